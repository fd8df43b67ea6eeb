// One declaration file for each entry point.
const fs = require("node:fs");
const path = require("node:path");
const { extractEach } = require("./api-extractor");
const { ENTRIES, SLIM, specifierOf } = require("./entries");
const { writeFile } = require("./output");

/** The files of @types/luxon, which programs name in `import type` and `declare module`. See "typesVersions". */
const LUXON_FILES = ["_util", "datetime", "duration", "info", "interval", "luxon", "misc", "settings", "zone"];

module.exports = function buildTypes(outDir) {
  const fileOf = ({ name }) => path.join(outDir, `dist/${name}.d.ts`);
  const failed = extractEach((entry) => ({ dtsRollup: { enabled: true, untrimmedFilePath: fileOf(entry) } }), {
    localBuild: true,
    messageCallback(message) {
      message.handled = message.logLevel !== "error"; // `npm run api:check` reports the rest
    },
  });
  if (failed.length > 0) throw new Error(`no declarations for ${failed.map((entry) => entry.source).join(", ")}`);

  for (const entry of [...ENTRIES, SLIM]) {
    // By path, as the package may be installed under another name.
    for (const other of entry.needs ?? []) {
      const byName = new RegExp(`(?<=^(?:import|export) .* from )['"]${specifierOf(other)}['"]`, "gm");
      fs.writeFileSync(fileOf(entry), fs.readFileSync(fileOf(entry), "utf8").replace(byName, `"./${other.name}.js"`));
    }
    // Both kinds of module share the declarations, so a class is one type and TSSettings is one interface.
    writeFile(outDir, `dist/${entry.name}.d.mts`, `export * from "./${entry.name}.js";\n`);
  }

  for (const name of LUXON_FILES) {
    const own = name === "_util" ? "export type Valid = true;\nexport type Invalid = false;\n" : "";
    writeFile(outDir, `dist/luxon-src/${name}.d.ts`, `export * from "../index.js";\n${own}`);
  }
};
