// What makes daymark/slim of the core's source.
const path = require("node:path");
const ts = require("typescript");
const { ROOT } = require("./entries");

const DEFAULTS = path.join(ROOT, "src/context/defaults.ts");
const EDITION = path.join(ROOT, "src/edition.ts");
const SLIM_DEFAULTS = path.join(ROOT, "src/context/slim-defaults.ts");

const isTagged = (node) => node.jsDoc?.some(({ tags }) => tags?.some((tag) => tag.tagName.text === "daymark"));

/** Overloads and a pair of accessors are one member, whichever of them has the tag. */
function identityOf(member) {
  const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
  return `${isStatic} ${member.name?.getText()}`;
}

/** Source or declarations without the members of classes and interfaces that are tagged `@daymark`. */
function withoutTaggedMembers(code) {
  if (!code.includes("@daymark")) return code;
  const dropped = [];
  (function visit(node) {
    if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) {
      const tagged = node.members.filter(isTagged).map(identityOf);
      dropped.unshift(...node.members.filter((member) => tagged.includes(identityOf(member))).reverse());
    } else ts.forEachChild(node, visit);
  })(ts.createSourceFile("source.ts", code, ts.ScriptTarget.Latest, true));
  return dropped.reduce((rest, { pos, end }) => rest.slice(0, pos) + rest.slice(end), code);
}

/** The Rollup plugin. It goes before the compiler's. */
function slim() {
  return {
    name: "slim",
    async resolveId(specifier, importer) {
      const resolved = await this.resolve(specifier, importer);
      return resolved?.id === DEFAULTS && importer !== SLIM_DEFAULTS ? SLIM_DEFAULTS : resolved;
    },
    load: (file) => (file === EDITION ? "export const IS_SLIM = true;" : null),
    transform: (code, file) => (file.endsWith(".ts") ? withoutTaggedMembers(code) : null),
  };
}

module.exports = { slim, withoutTaggedMembers };
