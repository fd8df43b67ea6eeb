// The CommonJS and ES modules.
const writeCommonJs = require("./commonjs");
const { CORE, ENTRIES, SLIM } = require("./entries");
const writeEsModules = require("./es-modules");
const { writeForwarder } = require("./output");

module.exports = async function buildModules(outDir) {
  await writeCommonJs(outDir);
  await writeEsModules(outDir);
  for (const entry of [...ENTRIES, SLIM]) if (entry !== CORE) writeForwarder(outDir, entry.name);
};
