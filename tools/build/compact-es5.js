// Rewrites the patterns in the compiler's ES5 output that the minifier cannot shorten by itself.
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

/** The compiler marks the call that makes a class with a comment, which minifiers do not know. */
function pureClass(node) {
  const isClass = ts.getSyntheticLeadingComments(node)?.some(({ text }) => text === "* @class ");
  const pure = { kind: SyntaxKind.MultiLineCommentTrivia, text: "#__PURE__", pos: -1, end: -1 };
  return isClass ? ts.setSyntheticLeadingComments(node, [pure]) : undefined;
}

const isClassMember = (node) => !!node && ts.isFunctionExpression(node) && ts.isClassElement(ts.getOriginalNode(node));

/** The members that one statement of a class adds, as parts of an object literal, and what it adds them to. */
function membersIn(statement) {
  const node = ts.isExpressionStatement(statement) && ts.skipPartiallyEmittedExpressions(statement.expression);
  if (!node) return undefined;
  if (ts.isBinaryExpression(node) && ts.isPropertyAccessExpression(node.left) && isClassMember(node.right)) {
    return { target: node.left.expression, parts: [factory.createPropertyAssignment(node.left.name, node.right)] };
  }
  if (!ts.isCallExpression(node) || node.expression.name?.text !== "defineProperty") return undefined;
  const [target, { text: name }, { properties = [] }] = node.arguments;
  const parts = properties
    .filter(({ initializer }) => isClassMember(initializer))
    .map(({ initializer: { parameters, body } }) =>
      parameters.length === 0
        ? factory.createGetAccessorDeclaration(undefined, name, [], undefined, body)
        : factory.createSetAccessorDeclaration(undefined, name, parameters, body),
    );
  return parts.length > 0 ? { target, parts } : undefined;
}

/** A class's statement for each method and accessor becomes one call for its prototype and one for its statics. */
function groupedMembers(block) {
  if (!ts.isBlock(block) || !block.statements.some(isConstructor)) return block;
  const groups = new Map();
  const statements = block.statements.map((statement) => {
    const members = membersIn(statement);
    if (!members) return () => statement;
    const isStatic = ts.isIdentifier(members.target);
    const isFirst = !groups.has(isStatic);
    groups.set(isStatic, [...(groups.get(isStatic) ?? []), ...members.parts]);
    const call = () =>
      factory.createCallExpression(factory.createIdentifier("__members"), undefined, [
        members.target,
        factory.createObjectLiteralExpression(groups.get(isStatic), true),
      ]);
    return () => (isFirst ? factory.createExpressionStatement(call()) : []);
  });
  return factory.updateBlock(
    block,
    statements.flatMap((make) => make()),
  );
}

module.exports = function compactEs5(context) {
  function visit(original) {
    const node = ts.visitEachChild(original, visit, context);
    return looseNullishTest(node) ?? constructorInVariable(groupedMembers(node)) ?? pureClass(node) ?? node;
  }
  return (file) => {
    const result = visit(file);
    const helper = factory.createImportSpecifier(false, undefined, factory.createIdentifier("__members"));
    const clause = factory.createImportClause(false, undefined, factory.createNamedImports([helper]));
    const importing = factory.createImportDeclaration(undefined, clause, factory.createStringLiteral("tslib"));
    return factory.updateSourceFile(result, [importing, ...result.statements]);
  };
};
