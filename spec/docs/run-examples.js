// Runs the instrumented examples on standard input against the built package, and prints the faults of each as JSON.
// It is a process of its own so that the caller can choose the machine's zone and locale.
const fs = require("node:fs");
const path = require("node:path");
const { inspect, isDeepStrictEqual } = require("node:util");
const { ENTRIES, ROOT, specifierOf } = require("../../tools/build/entries");

/** Every export of every entry point, newly loaded, so that no example sees the Settings of another. */
function freshExports() {
  for (const file of Object.keys(require.cache)) {
    if (file.startsWith(path.join(ROOT, "dist"))) delete require.cache[file];
  }
  return Object.assign({}, ...ENTRIES.map((entry) => require(specifierOf(entry))));
}

/** Intl's thin and no-break spaces look like spaces on a page, and vary with its version. */
const asPrinted = (value) => (typeof value === "string" ? value.replace(/[\u00a0\u2009\u202f]/g, " ") : value);

function faultsOf({ program, resultCount }) {
  const faults = [];
  let checkCount = 0;
  const scope = {
    ...freshExports(),
    require,
    exports: {},
    console: { log() {} },
    __shows(text, evaluate, expected) {
      checkCount++;
      const actual = asPrinted(evaluate());
      if (!isDeepStrictEqual(actual, asPrinted(expected))) {
        faults.push(`${text} gives ${inspect(actual)}, not ${inspect(expected)}`);
      }
    },
    __throws(text, evaluate, errorName) {
      checkCount++;
      try {
        evaluate();
        faults.push(`${text} does not throw`);
      } catch (error) {
        if (!(error instanceof (scope[errorName] ?? globalThis[errorName]))) faults.push(`${text} throws ${error}`);
      }
    },
  };
  try {
    // The inner block lets an example declare the names that it imports.
    new Function(...Object.keys(scope), `{${program}\n}`)(...Object.values(scope));
    if (checkCount < resultCount) faults.push(`only ${checkCount} of ${resultCount} results were checked`);
  } catch (error) {
    faults.push(`throws ${error}`);
  }
  return faults;
}

process.stdout.write(JSON.stringify(JSON.parse(fs.readFileSync(0, "utf8")).map(faultsOf)));
