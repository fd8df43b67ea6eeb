// The ESLint rule that keeps imports pointing one way. Imports of types are free, as they leave no trace at run time.
const { isBuiltin } = require("node:module");
const path = require("node:path");

const ROOT = path.resolve(__dirname, "..");

/** From the top down. A file may import its own layer and those below. */
const LAYERS = [
  { name: "entry points", pattern: /^src\/(index$|moment(\/|$))/ },
  { name: "public classes", pattern: /^src\/((datetime|duration|interval)(\/|$)|(info|settings|create-context)$)/ },
  { name: "text", pattern: /^src\/text(\/|$)/ },
  { name: "zone and locale", pattern: /^src\/(zone|locale)(\/|$)/ },
  { name: "context", pattern: /^src\/(context|defaults)$/ },
  { name: "providers", pattern: /^providers\// },
  { name: "shared helpers", pattern: /^src\/[^/]+$/, except: /^src\/(contracts|calendar)$/ },
  { name: "contracts", pattern: /^src\/contracts(\/|$)/ },
  { name: "calendar", pattern: /^src\/calendar(\/|$)/ },
];
const MAY_CHOOSE_PROVIDERS = ["src/defaults", "src/index"];
const MAY_USE_NODE = /^providers\/zoneinfo\//;

function moduleName(file) {
  const name = path.relative(ROOT, file).replaceAll(path.sep, "/").replace(/\.ts$/, "");
  return name === "src" ? "src/index" : name;
}

function layerOf(name) {
  return LAYERS.find(({ pattern, except }) => pattern.test(name) && !except?.test(name));
}

function problemWith(file, specifier) {
  const from = moduleName(file);
  if (isBuiltin(specifier)) return MAY_USE_NODE.test(from) ? undefined : "only providers/zoneinfo uses Node's modules";
  if (!specifier.startsWith(".")) return "Daymark has no runtime dependencies";
  const to = moduleName(path.resolve(path.dirname(file), specifier));
  const [upper, lower] = [layerOf(from), layerOf(to)];
  if (!upper || !lower) return `${upper ? to : from} is in none of the layers in tools/import-direction.js`;
  if (LAYERS.indexOf(upper) > LAYERS.indexOf(lower)) return `${upper.name} may not import ${lower.name}`;
  if (lower.name === "providers" && upper !== lower && !MAY_CHOOSE_PROVIDERS.includes(from)) {
    return "in the core, only src/defaults.ts and src/index.ts import providers";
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
      const problem = problemWith(context.filename, String(node.source.value));
      if (problem) context.report({ node: node.source, message: `Cannot import "${node.source.value}": ${problem}.` });
    }
    return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check };
  },
};
