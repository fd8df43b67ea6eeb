// One declaration file for each entry point.
const path = require("node:path");
const { extractEach } = require("./api-extractor");
const { ENTRIES } = require("./entries");
const { writeFile } = require("./output");

module.exports = function buildTypes(outDir) {
  const failed = extractEach(
    (entry) => ({ dtsRollup: { enabled: true, untrimmedFilePath: path.join(outDir, `${entry.name}.d.ts`) } }),
    {
      localBuild: true,
      messageCallback(message) {
        message.handled = message.logLevel !== "error"; // `npm run api:check` reports the rest
      },
    },
  );
  if (failed.length > 0) throw new Error(`no declarations for ${failed.map((entry) => entry.source).join(", ")}`);
  // Both kinds of module share the declarations, so a class is one type and TSSettings is one interface.
  for (const { name } of ENTRIES) writeFile(outDir, `${name}.d.mts`, `export * from "./${name}.js";\n`);
};
