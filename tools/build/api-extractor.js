// Runs the compiler for declarations, then api-extractor on each entry point.
const fs = require("node:fs");
const path = require("node:path");
const { CompilerState, Extractor, ExtractorConfig } = require("@microsoft/api-extractor");
const ts = require("typescript");
const { ROOT, ENTRIES } = require("./entries");

function emitDeclarations(outDir) {
  const { config } = ts.readConfigFile(path.join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const program = ts.createProgram(
    ENTRIES.map((entry) => path.join(ROOT, entry.source)),
    {
      ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
      noEmit: false,
      noCheck: true, // `npm run typecheck` does that
      declaration: true,
      emitDeclarationOnly: true,
      stripInternal: true,
      outDir,
    },
  );
  const { diagnostics } = program.emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

/** `settingsFor(entry)` gives what to add to api-extractor.json. Returns the entries that failed. */
function extractEach(settingsFor, invokeOptions) {
  fs.mkdirSync(path.join(ROOT, "build"), { recursive: true });
  const declarations = fs.mkdtempSync(path.join(ROOT, "build/declarations-"));
  try {
    emitDeclarations(declarations);
    const configPath = path.join(ROOT, "api-extractor.json");
    const files = ENTRIES.map((entry) => path.join(declarations, entry.source.replace(/\.ts$/, ".d.ts")));
    const configs = ENTRIES.map((entry, index) => {
      const configObject = ExtractorConfig.loadFile(configPath);
      configObject.mainEntryPointFilePath = files[index];
      configObject.compiler.overrideTsconfig.files = files;
      for (const [section, settings] of Object.entries(settingsFor(entry, declarations))) {
        Object.assign(configObject[section], settings);
      }
      const packageJsonFullPath = path.join(ROOT, "package.json");
      return ExtractorConfig.prepare({ configObject, configObjectFullPath: configPath, packageJsonFullPath });
    });
    const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: files });
    return ENTRIES.filter(
      (_, index) => !Extractor.invoke(configs[index], { compilerState, ...invokeOptions }).succeeded,
    );
  } finally {
    fs.rmSync(declarations, { recursive: true });
  }
}

module.exports = { extractEach };
