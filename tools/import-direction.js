// The ESLint rule that keeps imports pointing one way. Imports of types are free, as they leave no trace at run time.
const { isBuiltin } = require("node:module");
const path = require("node:path");

const ROOT = path.resolve(__dirname, "..");

/** From the top down. A file may import its own layer and those below. */
const LAYERS = [
  { name: "working time", pattern: /^src\/work(\/|$)/ },
  { name: "added entry points", pattern: /^src\/(moment|scope|plain)(\/|$)/ },
  { name: "the core's entry points", pattern: /^src\/(index|slim|internal)$/ },
  {
    name: "public classes",
    pattern: /^src\/((datetime|duration|interval|temporal)(\/|$)|(info|context\/(settings|create-context))$)/,
  },
  { name: "text", pattern: /^src\/text(\/|$)/ },
  { name: "zone and locale", pattern: /^src\/(zone|locale)(\/|$)/ },
  { name: "context", pattern: /^src\/context\// },
  { name: "providers", pattern: /^providers\/(?!host\/)/, isProvider: true },
  { name: "the host", pattern: /^providers\/host\//, isProvider: true },
  { name: "contracts", pattern: /^src\/contracts(\/|$)/ },
  { name: "calendar", pattern: /^src\/calendar(\/|$)/ },
  { name: "errors", pattern: /^src\/errors(\/|$)/ },
  { name: "collections", pattern: /^src\/collections(\/|$)/ },
  { name: "the edition", pattern: /^src\/edition$/ },
];
const MAY_CHOOSE_PROVIDERS = /^src\/(index|slim|context\/(slim-)?defaults)$/;
/** The entry points on top of the core. Any other import would put a second copy of its state into their files. */
const ON_TOP = {
  scope: /^src\/(index|internal|scope(\/.*)?)$/,
  plain: /^src\/(index|internal|plain(\/.*)?)$/,
  work: /^src\/(index|internal|plain(\/index)?|work(\/.*)?)$/,
};
/** These have no state, so a copy does no harm. The error classes are the exception, as `instanceof` would fail. */
const MAY_BE_COPIED = /^src\/(calendar\/(gregorian|time)|collections\/objects|errors\/(errors|validity))$/;
/** The converter of Moment's patterns works on text alone, so it serves the main entry and slim alike. */
const FOR_MOMENT = /^src\/(moment\/.*|errors\/errors)$/;
const MAY_USE_NODE = /^(providers\/zoneinfo|src\/scope)\//;

function moduleName(file) {
  const name = path.relative(ROOT, file).replaceAll(path.sep, "/").replace(/\.ts$/, "");
  return name === "src" ? "src/index" : name;
}

function layerOf(name) {
  return LAYERS.find(({ pattern }) => pattern.test(name));
}

function problemWith(file, specifier, names) {
  const from = moduleName(file);
  if (isBuiltin(specifier)) return MAY_USE_NODE.test(from) ? undefined : "only zoneinfo and scope use Node's modules";
  if (!specifier.startsWith(".")) return "Daymark has no runtime dependencies";
  const to = moduleName(path.resolve(path.dirname(file), specifier));
  const entry = /^src\/(\w+)\//.exec(from)?.[1];
  const mayCopy = MAY_BE_COPIED.test(to) && !names.some((name) => /Error$/.test(name));
  if (ON_TOP[entry]?.test(to) === false && !mayCopy)
    return `${entry} takes the rest from its entry points and src/internal.ts`;
  if (entry === "moment" && !FOR_MOMENT.test(to)) return "moment takes only the errors from the core";
  if (to === "src/internal" && !ON_TOP[entry]) return "src/internal.ts is for the entry points on top of the core";
  const [upper, lower] = [layerOf(from), layerOf(to)];
  if (!upper || !lower) return `${upper ? to : from} is in none of the layers in tools/import-direction.js`;
  if (LAYERS.indexOf(upper) > LAYERS.indexOf(lower)) return `${upper.name} may not import ${lower.name}`;
  if (lower.isProvider && !upper.isProvider && !MAY_CHOOSE_PROVIDERS.test(from)) {
    return "in the core, only the defaults and the entry points import providers";
  }
}

function isTypeOnly(node) {
  const isType = (part) => part.importKind === "type" || part.exportKind === "type";
  return isType(node) || (node.specifiers?.length > 0 && node.specifiers.every(isType));
}

module.exports = {
  meta: { type: "problem", schema: [] },
  create(context) {
    function check(node) {
      if (!node.source || isTypeOnly(node)) return;
      const names = node.specifiers?.map((part) => (part.imported ?? part.local).name) ?? [];
      const problem = problemWith(context.filename, String(node.source.value), names);
      if (problem) context.report({ node: node.source, message: `Cannot import "${node.source.value}": ${problem}.` });
    }
    return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check };
  },
};
