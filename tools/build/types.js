// One declaration file for each entry point.
const fs = require("node:fs");
const path = require("node:path");
const { extractEach } = require("./api-extractor");
const { ENTRIES, SLIM, specifierOf } = require("./entries");
const { writeFile } = require("./output");

/** The files of @types/luxon, which programs name in `import type` and `declare module`. See "typesVersions". */
const LUXON_FILES = ["_util", "datetime", "duration", "info", "interval", "luxon", "misc", "settings", "zone"];

function finished(declarations, { needs = [] }) {
  // By path, as the package may be installed under another name.
  const text = needs.reduce((all, other) => {
    const byName = new RegExp(`(?<=^(?:import|export) .* from )['"]${specifierOf(other)}['"]`, "gm");
    return all.replace(byName, `"./${other.name}.js"`);
  }, declarations);
  // A project that targets ES5 lacks this one type.
  return text.includes("Intl.DateTimeFormatPart") ? `/// <reference lib="es2017.intl" />\n${text}` : text;
}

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
    fs.writeFileSync(fileOf(entry), finished(fs.readFileSync(fileOf(entry), "utf8"), entry));
    // Both kinds of module share the declarations, so a class is one type and TSSettings is one interface.
    writeFile(outDir, `dist/${entry.name}.d.mts`, `export * from "./${entry.name}.js";\n`);
  }

  for (const name of LUXON_FILES) {
    const own = name === "_util" ? "export type Valid = true;\nexport type Invalid = false;\n" : "";
    writeFile(outDir, `dist/luxon-src/${name}.d.ts`, `export * from "../index.js";\n${own}`);
  }
};
