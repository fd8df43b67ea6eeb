// Runs the compiler for declarations, then api-extractor on each entry point.
const fs = require("node:fs");
const path = require("node:path");
const { CompilerState, Extractor, ExtractorConfig } = require("@microsoft/api-extractor");
const { writeDeclarations } = require("./declarations");
const { ROOT } = require("./entries");

/** `settingsFor(entry)` gives what to add to api-extractor.json. Returns the entries that failed. */
function extractEach(settingsFor, invokeOptions) {
  fs.mkdirSync(path.join(ROOT, "build"), { recursive: true });
  const declarations = fs.mkdtempSync(path.join(ROOT, "build/declarations-"));
  try {
    const entryFiles = writeDeclarations(declarations);
    const [entries, files] = [[...entryFiles.keys()], [...entryFiles.values()]];
    const configPath = path.join(ROOT, "api-extractor.json");
    const configs = entries.map((entry, index) => {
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
    return entries.filter(
      (_, index) => !Extractor.invoke(configs[index], { compilerState, ...invokeOptions }).succeeded,
    );
  } finally {
    fs.rmSync(declarations, { recursive: true });
  }
}

module.exports = { extractEach };
