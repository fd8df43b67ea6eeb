// Rewrites two patterns in the compiler's ES5 output that the minifier cannot shorten by itself.
const ts = require("typescript");

const { factory, SyntaxKind } = ts;

// `x !== null && x !== void 0` and `x === null || x === void 0`, by their joining operator.
const NULLISH_TESTS = {
  [SyntaxKind.AmpersandAmpersandToken]: [SyntaxKind.ExclamationEqualsEqualsToken, SyntaxKind.ExclamationEqualsToken],
  [SyntaxKind.BarBarToken]: [SyntaxKind.EqualsEqualsEqualsToken, SyntaxKind.EqualsEqualsToken],
};

/** The test that `??` and `?.` compile to becomes one `== null`. Only `document.all` can tell them apart. */
function looseNullishTest(node) {
  const isGenerated = ts.isBinaryExpression(node) && ts.getOriginalNode(node).pos < 0;
  const [strict, loose] = (isGenerated && NULLISH_TESTS[node.operatorToken.kind]) || [];
  const compares = (side, kind) =>
    ts.isBinaryExpression(side) && side.operatorToken.kind === strict && side.right.kind === kind;
  return strict && compares(node.left, SyntaxKind.NullKeyword) && compares(node.right, SyntaxKind.VoidExpression)
    ? factory.createBinaryExpression(node.left.left, loose, factory.createNull())
    : undefined;
}

/** `function Zone() {}` becomes `var Zone = function Zone() {}`: the name stays, and each use of it can be mangled. */
function constructorInVariable(block) {
  const constructor = ts.isBlock(block) && block.statements.find(isConstructor);
  if (!constructor) return undefined;
  const { name, parameters, body } = constructor;
  const value = factory.createFunctionExpression(undefined, undefined, name, undefined, parameters, undefined, body);
  // Carries over the compiler's note that `this` in the body stands for what the base constructor returned.
  ts.setOriginalNode(value, constructor);
  const variable = factory.createVariableStatement(undefined, [
    factory.createVariableDeclaration(name, undefined, undefined, value),
  ]);
  return factory.updateBlock(block, [variable, ...block.statements.filter((other) => other !== constructor)]);
}

function isConstructor(statement) {
  return ts.isFunctionDeclaration(statement) && /^[A-Z]/.test(statement.name.text);
}

module.exports = function compactEs5(context) {
  function visit(original) {
    const node = ts.visitEachChild(original, visit, context);
    return looseNullishTest(node) ?? constructorInVariable(node) ?? node;
  }
  return visit;
};
