// Rollup over the TypeScript source.
const { isBuiltin } = require("node:module");
const path = require("node:path");
const { rollup } = require("rollup");
const ts = require("typescript");
const { ROOT } = require("./entries");
const { LEAN_TRANSFORMERS, letInFunctions } = require("./lean");
const { shortenNames } = require("./short-names");

const { options: COMPILER_OPTIONS } = ts.convertCompilerOptionsFromJson(
  ts.readConfigFile(path.join(ROOT, "tsconfig.json"), ts.sys.readFile).config.compilerOptions,
  ROOT,
);

/** The file that a relative import names. */
function resolveSource(specifier, importer) {
  const base = path.resolve(path.dirname(importer), specifier);
  return [base + ".ts", path.join(base, "index.ts"), base].find((file) => ts.sys.fileExists(file));
}

// Most files go into several bundles.
const compiled = new Map();

/** The Rollup plugin that compiles to the syntax of `target`. Comments stay, as purity annotations are among them. */
function typescript(target, { forMinifying = false } = {}) {
  return {
    name: "typescript",
    resolveId: (specifier, importer) => (importer ? resolveSource(specifier, importer) : null),
    transform(code, fileName) {
      if (fileName.startsWith("\0")) return null;
      if (fileName.endsWith(".json")) return `export default ${JSON.stringify(JSON.parse(code))};`;
      const key = target + forMinifying + code;
      if (compiled.has(key)) return compiled.get(key);
      const { outputText, diagnostics } = ts.transpileModule(code, {
        fileName,
        compilerOptions: { ...COMPILER_OPTIONS, target: ts.ScriptTarget[target] },
        transformers: forMinifying
          ? { before: [...LEAN_TRANSFORMERS, letInFunctions, shortenNames], after: [shortenNames] }
          : { before: LEAN_TRANSFORMERS },
        reportDiagnostics: true,
      });
      if (diagnostics.length > 0) this.error(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n"));
      compiled.set(key, outputText);
      return outputText;
    },
  };
}

/** Gives the chunks. */
async function bundle(input, plugins, outputOptions) {
  const build = await rollup({
    input,
    plugins,
    external: (specifier) => isBuiltin(specifier),
    makeAbsoluteExternalsRelative: false,
    treeshake: { moduleSideEffects: false },
    onwarn(warning) {
      if (warning.code !== "CIRCULAR_DEPENDENCY") throw new Error(warning.message);
    },
  });
  return (await build.generate({ generatedCode: { preset: "es2015", symbols: false }, ...outputOptions })).output;
}

function withoutComments(code) {
  const file = ts.createSourceFile("bundle.js", code, ts.ScriptTarget.Latest);
  return ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed }).printFile(file);
}

module.exports = { bundle, resolveSource, typescript, withoutComments };
