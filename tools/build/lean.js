// Rewrites of the source that cost nothing in meaning, and make every build smaller.
const ts = require("typescript");

const TYPE_ONLY_FUNCTIONS = ["whenValid", "whenInvalid"];

/** `whenValid(x)` is `x`. */
function inlineTypeOnlyCalls(context) {
  return function visit(original) {
    const node = ts.visitEachChild(original, visit, context);
    const isTypeOnly = ts.isCallExpression(node) && TYPE_ONLY_FUNCTIONS.includes(node.expression.text);
    return isTypeOnly ? node.arguments[0] : node;
  };
}

/** No import has a side effect, so a call that only makes a module's constant may go when the constant is unused. */
function markConstantsPure() {
  function mark(node) {
    if (ts.isFunctionLike(node) || ts.isClassLike(node)) return;
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      ts.addSyntheticLeadingComment(node, ts.SyntaxKind.MultiLineCommentTrivia, "#__PURE__");
    }
    ts.forEachChild(node, mark);
  }
  return (file) => {
    file.statements.filter(ts.isVariableStatement).forEach(mark);
    return file;
  };
}

/** `let` is shorter than `const`. A module's own constants stay, as engines fold those. */
function letInFunctions(context) {
  return function visit(original) {
    const node = ts.visitEachChild(original, visit, context);
    const isLocalConst =
      ts.isVariableDeclarationList(node) &&
      node.flags & ts.NodeFlags.Const &&
      ts.findAncestor(ts.getOriginalNode(node), ts.isFunctionLike);
    return isLocalConst ? context.factory.createVariableDeclarationList(node.declarations, ts.NodeFlags.Let) : node;
  };
}

module.exports = { letInFunctions, LEAN_TRANSFORMERS: [markConstantsPure, inlineTypeOnlyCalls] };
