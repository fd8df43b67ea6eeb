// Loads the built package anew for each example. Node's own loader would read and compile every file each time.
const fs = require("node:fs");
const { createRequire } = require("node:module");
const path = require("node:path");
const vm = require("node:vm");
const { ROOT } = require("../../tools/build/entries");

const DIST = path.join(ROOT, "dist") + path.sep;
const compiled = new Map();

function compile(filename) {
  if (!compiled.has(filename)) {
    const source = fs.readFileSync(filename, "utf8");
    compiled.set(filename, vm.compileFunction(source, ["exports", "require", "module"], { filename }));
  }
  return compiled.get(filename);
}

/** A `require` with its own copy of each file in dist/. All other modules are shared. */
function freshRequire() {
  const modules = new Map();
  const requireFrom = (parent) => (specifier) => {
    const usual = createRequire(parent);
    const file = usual.resolve(specifier);
    if (!file.startsWith(DIST)) return usual(specifier);
    if (!modules.has(file)) {
      const module = { exports: {} };
      modules.set(file, module);
      compile(file).call(module.exports, module.exports, requireFrom(file), module);
    }
    return modules.get(file).exports;
  };
  return requireFrom(__filename);
}

module.exports = { freshRequire };
