// The CommonJS and ES modules, in modern syntax.
const { isBuiltin } = require("node:module");
const path = require("node:path");
const { rollup } = require("rollup");
const ts = require("typescript");
const { ROOT, ENTRIES, PACKER } = require("./entries");
const { writeFile, toAscii } = require("./output");

const CORE_SOURCE = path.join(ROOT, "src/index.ts");
const ERRORS_SOURCE = path.join(ROOT, "src/errors/errors.ts");
const CORE_FILE = "./index.js";
const { options: COMPILER_OPTIONS } = ts.convertCompilerOptionsFromJson(
  ts.readConfigFile(path.join(ROOT, "tsconfig.json"), ts.sys.readFile).config.compilerOptions,
  ROOT,
);

function resolveSource(specifier, importer) {
  const base = path.resolve(path.dirname(importer), specifier);
  return [base + ".ts", path.join(base, "index.ts"), base].find((file) => ts.sys.fileExists(file));
}

function typescript({ removeComments }) {
  return {
    name: "typescript",
    resolveId: (specifier, importer) => (importer ? resolveSource(specifier, importer) : null),
    transform(code, fileName) {
      if (fileName.startsWith("\0")) return null;
      if (fileName.endsWith(".json")) return `export default ${JSON.stringify(JSON.parse(code))};`;
      const compilerOptions = { ...COMPILER_OPTIONS, removeComments };
      const { outputText, diagnostics } = ts.transpileModule(code, {
        fileName,
        compilerOptions,
        reportDiagnostics: true,
      });
      if (diagnostics.length > 0) this.error(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n"));
      return outputText;
    },
  };
}

/**
 * Makes another entry take its error classes from the core's file, so that `instanceof` holds across entries.
 * A chunk shared by both would do that too, but every load of the core would pay for a second file.
 */
function errorsFromCore(coreExports) {
  const bridge = "\0errors-from-core";
  const classes = coreExports.filter((name) => name.endsWith("Error"));
  return {
    name: "errors-from-core",
    resolveId(specifier, importer) {
      if (specifier === CORE_FILE) return { id: CORE_FILE, external: true };
      if (importer === bridge) return specifier;
      const source = importer && resolveSource(specifier, importer);
      if (source === CORE_SOURCE) return { id: CORE_FILE, external: true };
      return source === ERRORS_SOURCE ? bridge : null;
    },
    load: (id) =>
      id === bridge
        ? `export * from ${JSON.stringify(ERRORS_SOURCE)}; export { ${classes} } from "${CORE_FILE}";`
        : null,
  };
}

async function bundle(input, plugins, outputOptions) {
  const build = await rollup({
    input,
    plugins,
    external: (specifier) => isBuiltin(specifier),
    makeAbsoluteExternalsRelative: false,
    treeshake: { moduleSideEffects: "no-external" },
    onwarn(warning) {
      if (warning.code !== "CIRCULAR_DEPENDENCY") throw new Error(warning.message);
    },
  });
  return (await build.generate({ generatedCode: { preset: "es2015", symbols: false }, ...outputOptions })).output;
}

async function writeCommonJs(outDir, entry, plugins) {
  const [chunk] = await bundle(path.join(ROOT, entry.source), [...plugins, typescript({ removeComments: true })], {
    format: "cjs",
    exports: "named",
    esModule: true,
    interop: "auto",
  });
  writeFile(outDir, `${entry.name}.js`, toAscii(chunk.code));
  return chunk.exports;
}

/**
 * Node's `import` gets the CommonJS build, so that both ways of loading give the same classes and `Settings`.
 * It goes through a one-line file: Node scans what it imports for export names, which takes longer than running it.
 */
function writeNodeWrapper(outDir, { name }, exportNames) {
  writeFile(outDir, `bridges/${name}.js`, `exports.entry = require("../${name}.js");\n`);
  writeFile(
    outDir,
    `${name}.mjs`,
    `import { entry } from "./bridges/${name}.js";\nexport const { ${exportNames.join(", ")} } = entry;\n`,
  );
}

async function writeEsModules(outDir) {
  const input = Object.fromEntries(ENTRIES.map((entry) => [entry.name, path.join(ROOT, entry.source)]));
  // Comments stay, as bundlers read the purity annotations among them.
  const chunks = await bundle(input, [typescript({ removeComments: false })], {
    format: "es",
    entryFileNames: "[name].mjs",
    chunkFileNames: "shared/[name].mjs",
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  });
  for (const chunk of chunks) writeFile(outDir, `esm/${chunk.fileName}`, chunk.code);
}

module.exports = async function buildModules(outDir) {
  const [core, ...others] = ENTRIES;
  const coreExports = await writeCommonJs(outDir, core, []);
  writeNodeWrapper(outDir, core, coreExports);
  for (const entry of others) {
    writeNodeWrapper(outDir, entry, await writeCommonJs(outDir, entry, [errorsFromCore(coreExports)]));
  }
  await writeCommonJs(outDir, PACKER, [errorsFromCore(coreExports)]);
  await writeEsModules(outDir);
};
