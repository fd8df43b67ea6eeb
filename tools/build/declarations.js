// The compiler's declaration files, arranged so that api-extractor can roll up each entry point.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");
const { ROOT, ENTRIES, SLIM, sourceOf, specifierOf } = require("./entries");
const { writeFile } = require("./output");
const { withoutTaggedMembers } = require("./slim");

const declarationOf = (entry) => entry.source.replace(/\.ts$/, ".d.ts");

/** Gives the text of each file by its path from the root, and the names that each entry exports. */
function compile() {
  const { config } = ts.readConfigFile(path.join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const program = ts.createProgram([...ENTRIES, SLIM].map(sourceOf), {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options,
    noEmit: false,
    noCheck: true, // `npm run typecheck` does that
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
  });
  const files = new Map();
  const { diagnostics } = program.emit(undefined, (file, text) => files.set(path.relative(ROOT, file), text));
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  const checker = program.getTypeChecker();
  const moduleOf = (entry) => checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry)));
  return { files, exportsOf: (entry) => checker.getExportsOfModule(moduleOf(entry)).map(({ name }) => name) };
}

/** Makes a file import what other entries export from the package, as api-extractor copies all that it finds nearer. */
function referringToPackage(text, packageOf) {
  return text
    .replace(/^(import|export) (?:type )?\{([^}]*)\} from ("\.[^"]*");$/gm, (_, keyword, list, specifier) =>
      list
        .split(",")
        .map((part) => part.trim().replace(/^type /, ""))
        .filter(Boolean)
        .map((part) => `${keyword} { ${part} } from ${packageOf(part.split(" ")[0]) ?? specifier};`)
        .join("\n"),
    )
    .replace(
      /import\(("\.[^"]*")\)\.(\w+)/g,
      (_, specifier, name) => `import(${packageOf(name) ?? specifier}).${name}`,
    );
}

/** A `Pick` may name an option that is dropped. */
function slimmed(text) {
  return withoutTaggedMembers(text).replace(/\bPick<(\w+), ("[^<>]*")>/g, "Pick<$1, keyof $1 & ($2)>");
}

/** Writes them under `directory`, and gives the file of each entry. */
function writeDeclarations(directory) {
  const { files, exportsOf } = compile();
  const entryFiles = new Map();
  function writeTree(tree, entries, rewrite) {
    for (const [file, text] of files) writeFile(directory, path.join(tree, file), rewrite(text));
    for (const entry of entries) entryFiles.set(entry, path.join(directory, tree, declarationOf(entry)));
  }

  writeTree("whole", ENTRIES, (text) => text);
  writeTree("slim", [SLIM], slimmed);
  for (const entry of ENTRIES.filter(({ needs }) => needs)) {
    const packages = new Map();
    for (const other of entry.needs.toReversed()) {
      for (const name of exportsOf(other)) packages.set(name, JSON.stringify(specifierOf(other)));
      const target = path.join(directory, "whole", other.source.replace(/\.ts$/, ""));
      writeFile(directory, `node_modules/daymark/${other.name}.d.ts`, `export * from ${JSON.stringify(target)};\n`);
    }
    writeTree(entry.name, [entry], (text) => referringToPackage(text, (name) => packages.get(name)));
  }
  // Without a package of their own, the files would take "daymark" for the name of the package that they are in.
  fs.writeFileSync(path.join(directory, "package.json"), "{}");
  return entryFiles;
}

module.exports = { writeDeclarations };
