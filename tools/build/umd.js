// The ES5 files, as webpack.config.js describes them.
const fs = require("node:fs");
const path = require("node:path");
const { promisify } = require("node:util");
const webpack = require("webpack");
const config = require("../../webpack.config");
const { withoutComments } = require("./bundle");
const { CORE } = require("./entries");
const { writeFile, toAscii } = require("./output");

/** Luxon's script files, which set the global `luxon` even where a page has a module loader. */
function writeLuxonGlobals(outDir, umdDir) {
  const read = (file) => fs.readFileSync(path.join(umdDir, file), "utf8").replace(/\n\/\/# sourceMappingURL=.*/, "");
  writeFile(outDir, "build/global/luxon.js", toAscii(withoutComments(read("luxon.js"))));
  for (const file of ["luxon.js", "luxon.js.map"]) fs.rmSync(path.join(umdDir, file));
  const minified = `var luxon=function(module,exports){${read(CORE.umd.file)};return module.exports}({},{});\n`;
  writeFile(outDir, "build/global/luxon.min.js", minified);
}

module.exports = async function buildUmd(outDir) {
  const umdDir = path.join(outDir, "dist/umd");
  const stats = await promisify(webpack)({ ...config, output: { ...config.output, path: umdDir } });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString("errors-warnings"));
  writeLuxonGlobals(outDir, umdDir);
};
