// The CommonJS modules, which Node loads for `import` too. Their syntax is ES2019, the newest that webpack 4 parses.
const path = require("node:path");
const { bundle, resolveSource, typescript, withoutComments } = require("./bundle");
const { ROOT, CORE, ENTRIES, SLIM, PACKER, BARREL, sourceOf } = require("./entries");
const { writeFile, toAscii } = require("./output");
const { slim } = require("./slim");

const ERRORS_SOURCE = path.join(ROOT, "src/errors/errors.ts");
const fileOf = (entry) => `./${entry.name}.js`;

/** Adds the barrel to the core's file. A file of its own would be a second one for every program to load. */
function withBarrel() {
  return {
    name: "with-barrel",
    transform: (code, file) =>
      file === sourceOf(CORE) ? `${code}\nexport * as ${BARREL.key} from ${JSON.stringify(sourceOf(BARREL))};` : null,
    renderChunk: (code) =>
      code.replace(
        new RegExp(`^exports\\.${BARREL.key} = (.+);$`, "m"),
        `Object.defineProperty(exports, "${BARREL.key}", { value: $1 });`,
      ),
  };
}

/** Makes an entry load the others in place of holding them, down to the error classes, so that `instanceof` holds. */
function onTopOfOthers(coreExports) {
  const [errors, barrel] = ["\0errors-from-core", "barrel-from-core"];
  const errorClasses = coreExports.filter((name) => name.endsWith("Error"));
  return {
    name: "on-top-of-others",
    resolveId(specifier, importer) {
      if (specifier === fileOf(CORE)) return { id: specifier, external: true };
      if (importer === errors) return specifier;
      const source = importer && resolveSource(specifier, importer);
      const other = ENTRIES.find((entry) => sourceOf(entry) === source && entry.needs);
      if (other || source === sourceOf(CORE)) return { id: fileOf(other ?? CORE), external: true };
      if (source === sourceOf(BARREL)) return { id: barrel, external: true };
      return source === ERRORS_SOURCE ? errors : null;
    },
    load: (id) =>
      id === errors
        ? `export * from ${JSON.stringify(ERRORS_SOURCE)}; export { ${errorClasses} } from "${fileOf(CORE)}";`
        : null,
    renderChunk: (code) => code.replace(`require('${barrel}')`, `require('${fileOf(CORE)}').${BARREL.key}`),
  };
}

/** Gives the names that the entry exports. */
async function writeModule(outDir, entry, plugin) {
  const [chunk] = await bundle(sourceOf(entry), [plugin, typescript("ES2019")], {
    format: "cjs",
    exports: "named",
    esModule: true,
    interop: "auto",
    paths: (id) => id.replace(/^node:/, ""), // webpack 4 and Node 14.0 do not know the prefix
  });
  writeFile(outDir, `dist/${entry.name}.js`, toAscii(withoutComments(chunk.code)));
  return chunk.exports.filter((name) => name !== BARREL.key);
}

/**
 * Node's `import` gets the CommonJS build, so that both ways of loading give the same classes and `Settings`.
 * It goes through a one-line file: Node scans what it imports for export names, which takes longer than running it.
 */
function writeNodeWrapper(outDir, { name }, exportNames) {
  writeFile(outDir, `dist/bridges/${name}.js`, `exports.entry = require("../${name}.js");\n`);
  writeFile(
    outDir,
    `dist/${name}.mjs`,
    `import bridge from "./bridges/${name}.js";\nexport const { ${exportNames.join(", ")} } = bridge.entry;\n`,
  );
}

module.exports = async function writeCommonJs(outDir) {
  const coreExports = await writeModule(outDir, CORE, withBarrel());
  writeNodeWrapper(outDir, CORE, coreExports);
  writeNodeWrapper(outDir, SLIM, await writeModule(outDir, SLIM, slim()));
  for (const entry of ENTRIES.filter((other) => other !== CORE)) {
    writeNodeWrapper(outDir, entry, await writeModule(outDir, entry, onTopOfOthers(coreExports)));
  }
  await writeModule(outDir, PACKER, onTopOfOthers(coreExports));
};
