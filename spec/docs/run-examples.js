// Runs the examples on standard input against the built package, and prints the faults of each as JSON.
// It is a process of its own so that the caller can choose the machine's zone and locale.
const fs = require("node:fs");
const { inspect, isDeepStrictEqual } = require("node:util");
const { ENTRIES, specifierOf } = require("../../tools/build/entries");
const { countResults } = require("./extract");
const { freshRequire } = require("./fresh-require");
const { instrument } = require("./instrument");

const SPECIFIER_BY_EXPORT = new Map(
  ENTRIES.map(specifierOf).flatMap((specifier) => Object.keys(require(specifier)).map((name) => [name, specifier])),
);

/** The exports, of any entry point, that an example names. */
function exportsNamedIn(code, load) {
  const names = [...new Set(code.match(/\w+/g))].filter((word) => SPECIFIER_BY_EXPORT.has(word));
  return Object.fromEntries(names.map((name) => [name, load(SPECIFIER_BY_EXPORT.get(name))[name]]));
}

/** Intl's thin and no-break spaces look like spaces on a page, and vary with its version. */
const asPrinted = (value) => (typeof value === "string" ? value.replace(/[\u00a0\u2009\u202f]/g, " ") : value);

function faultsOf(code) {
  const resultCount = countResults(code);
  // Each example gets a package of its own, so that it does not see the Settings of another.
  const load = freshRequire();
  const faults = [];
  let checkCount = 0;
  const scope = {
    ...exportsNamedIn(code, load),
    require: load,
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
    new Function(...Object.keys(scope), `{${instrument(code)}\n}`)(...Object.values(scope));
    if (checkCount < resultCount) faults.push(`only ${checkCount} of ${resultCount} results were checked`);
  } catch (error) {
    faults.push(`throws ${error}`);
  }
  return faults;
}

process.stdout.write(JSON.stringify(JSON.parse(fs.readFileSync(0, "utf8")).map(faultsOf)));
