// The ES modules, for bundlers and for import maps.
const path = require("node:path");
const { bundle, typescript, withoutComments } = require("./bundle");
const { ROOT, CORE, ENTRIES, SLIM, sourceOf } = require("./entries");
const { writeFile, toAscii } = require("./output");
const { slim } = require("./slim");

async function writeChunks(outDir, entries, plugins, manualChunks) {
  const input = Object.fromEntries(entries.map((entry) => [entry.name, sourceOf(entry)]));
  const chunks = await bundle(input, [...plugins, typescript("ES2020", { forMinifying: true })], {
    format: "es",
    entryFileNames: "[name].mjs",
    chunkFileNames: "shared/[name].mjs",
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    manualChunks,
  });
  for (const chunk of chunks) writeFile(outDir, `dist/esm/${chunk.fileName}`, chunk.code);
}

module.exports = async function writeEsModules(outDir) {
  await writeChunks(outDir, ENTRIES, []);
  // With the values in a file of their own, a bundle that does not use Settings or Info leaves them out.
  await writeChunks(outDir, [SLIM], [slim()], { "slim-values": [path.join(ROOT, "src/datetime/datetime.ts")] });
  const [whole] = await bundle(sourceOf(CORE), [typescript("ES2020")], { format: "es" });
  writeFile(outDir, "build/es6/luxon.mjs", toAscii(withoutComments(whole.code)));
};
