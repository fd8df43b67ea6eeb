// The ES modules, for bundlers and for import maps.
const { bundle, typescript, withoutComments } = require("./bundle");
const { CORE, ENTRIES, SLIM, sourceOf } = require("./entries");
const { writeFile, toAscii } = require("./output");
const { slim } = require("./slim");

async function writeChunks(outDir, entries, plugins) {
  const input = Object.fromEntries(entries.map((entry) => [entry.name, sourceOf(entry)]));
  const chunks = await bundle(input, [...plugins, typescript("ES2020", { forMinifying: true })], {
    format: "es",
    entryFileNames: "[name].mjs",
    chunkFileNames: "shared/[name].mjs",
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  });
  for (const chunk of chunks) writeFile(outDir, `dist/esm/${chunk.fileName}`, chunk.code);
}

module.exports = async function writeEsModules(outDir) {
  await writeChunks(outDir, ENTRIES, []);
  await writeChunks(outDir, [SLIM], [slim()]);
  const [whole] = await bundle(sourceOf(CORE), [typescript("ES2020")], { format: "es" });
  writeFile(outDir, "build/es6/luxon.mjs", toAscii(withoutComments(whole.code)));
};
