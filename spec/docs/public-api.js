// Reads the doc comments of what the entry points export, and lists what the reference and editors would lack.
const ts = require("typescript");

// A group that the site does not know would be listed after the presets.
const GROUPS = require("../../typedoc.json").groupOrder;

const tagsOf = (node, name) => ts.getJSDocTags(node).filter(({ tagName }) => tagName.text === name);
const textOf = (tag) => (ts.getTextOfJSDocComment(tag.comment) ?? "").replace(/^-\s*/, "").trim();
const isDescribed = (node) => ts.getJSDocCommentsAndTags(node).some((doc) => ts.isJSDoc(doc) && textOf(doc));
const isHidden = (node) =>
  ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
  tagsOf(node, "internal").length > 0;

/** What the files export, or the text `standIn` in their place. No library is loaded, as no type is needed. */
function exportsOf(files, standIn) {
  const options = { noLib: true, types: [], module: ts.ModuleKind.Preserve };
  const host = ts.createCompilerHost(options);
  if (standIn) host.readFile = () => standIn;
  const program = ts.createProgram(files, options, host);
  const checker = program.getTypeChecker();
  const symbols = files
    .flatMap((file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))))
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
  return [...new Set(symbols)].map((symbol) => ({ name: symbol.name, nodes: symbol.declarations ?? [] }));
}

/** A class's public members, each with all its overloads or accessors. */
function membersOf(owner, members) {
  const byName = new Map();
  for (const member of members.filter((node) => node.name || ts.isConstructorDeclaration(node))) {
    const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
    const name = `${owner}${isStatic ? "." : "#"}${member.name?.getText() ?? "constructor"}`;
    byName.set(name, [...(byName.get(name) ?? []), member]);
  }
  return [...byName].filter(([, nodes]) => !nodes.some(isHidden)).map(([name, nodes]) => ({ name, nodes }));
}

/** Users see the overloads of a function that has any, and not its implementation. */
function signaturesOf(nodes) {
  const all = nodes.filter((node) => ts.isFunctionLike(node) && !ts.isAccessor(node));
  return all.length > 1 ? all.filter((node) => !node.body) : all;
}

function gapsOfSignature(name, node, needsExample) {
  const described = tagsOf(node, "param").filter(textOf);
  const parameters = node.parameters.filter((parameter) => parameter.name.getText() !== "this");
  const gaps = parameters
    // A destructured parameter has no name of its own, so its tag is known by its place.
    .filter(({ name }, index) =>
      ts.isIdentifier(name) ? !described.some((tag) => tag.name.getText() === name.text) : !described[index],
    )
    .map((parameter) => `${name} does not describe ${parameter.name.getText()}`);
  const hasExample = tagsOf(node, "example").some((tag) => /```[jt]s\n/.test(textOf(tag)));
  return needsExample && !hasExample ? [...gaps, `${name} has no example`] : gaps;
}

/** The members of an interface, and those of the object types in an alias, are where options are declared. */
function declaredIn(node) {
  if (ts.isTypeAliasDeclaration(node)) return declaredIn(node.type);
  if (ts.isIntersectionTypeNode(node) || ts.isUnionTypeNode(node)) return node.types.flatMap(declaredIn);
  return ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node) ? [...node.members] : [];
}

/**
 * Functions and methods need an example and described parameters. A constructor or a method of an interface needs
 * only the latter. Every member needs a description, and those of the classes in `grouped` also need a group.
 */
function gapsOf(exported, grouped) {
  return exported.flatMap(({ name, nodes }) => {
    if (nodes.some(isHidden)) return [];
    const own = signaturesOf(nodes).flatMap((node) => gapsOfSignature(name, node, true));
    const members = membersOf(name, nodes.flatMap(declaredIn));
    const ofMembers = members.flatMap((member) => {
      const gaps = signaturesOf(member.nodes).flatMap((node) =>
        gapsOfSignature(member.name, node, ts.isMethodDeclaration(node)),
      );
      if (!member.nodes.some(isDescribed)) gaps.push(`${member.name} has no description`);
      const hasGroup = member.nodes.some((node) => tagsOf(node, "group").some((tag) => GROUPS.includes(textOf(tag))));
      return grouped.includes(name) && !hasGroup ? [...gaps, `${member.name} has no group`] : gaps;
    });
    return [...own, ...ofMembers];
  });
}

module.exports = { exportsOf, gapsOf };
