// Puts one suite through the built UMD files on every engine.
//   npm run test:engines -- mujs rhino    only these engines
//   npm run test:engines -- --update      rewrite the table in docs/engines.md
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { parseArgs } = require("node:util");

require("./install")(__dirname);

const { ENGINES, luxonResults } = require("./engines");
const judge = require("./judge");
const { writeTable, tableMatches } = require("./manual-table");
const regExpLiterals = require("./regexp-literals");
const checkSystemZone = require("./system-zone");
const zdumpSamples = require("./zdump-samples");

const ROOT = path.resolve(__dirname, "../..");
const UMD = path.join(ROOT, "dist/umd");
const SUITE = ["watch-globals", "core-cases", "zone-cases", "locale-cases", "added-cases", "run-groups"];
/** In the order in which es5/run-groups.js takes them. */
const LIBRARY = ["daymark", "daymark-tzdb", "daymark-locales", "daymark-zones", "daymark-plain", "daymark-work"];
const FAULTS_SHOWN = 20;

const totals = { passed: 0, failed: 0 };
// A fault of the library shows on every engine. Printing it once leaves room for each engine's own.
const seenFaults = new Set();

function record(title, checks, faults) {
  console.log(`${faults.length > 0 ? "FAIL" : "ok  "} ${title}: ${checks - faults.length} of ${checks} checks`);
  for (const fault of faults.filter((text) => !seenFaults.has(text)).slice(0, FAULTS_SHOWN)) {
    console.log(`       ${fault}`);
  }
  for (const fault of faults) seenFaults.add(fault);
  totals.passed += checks - faults.length;
  totals.failed += faults.length;
}

function prepare(directory) {
  const tags = fs.readdirSync(path.join(UMD, "locales")).map((file) => path.basename(file, ".js"));
  const transitions = zdumpSamples();
  const regExps = regExpLiterals(LIBRARY.map((name) => path.join(UMD, `${name}.min.js`)));
  const input = { tags, transitions, regExps, zoneNames: Intl.supportedValuesOf("timeZone") };
  const inputFile = path.join(directory, "input.js");
  fs.writeFileSync(inputFile, `engineTest.input = ${JSON.stringify(input)};`);

  const suite = [...SUITE.map((name) => path.join(__dirname, `es5/${name}.js`)), inputFile];
  const library = [...LIBRARY.map((name) => `${name}.min`), ...tags.map((tag) => `locales/${tag}`)];
  const expected = luxonResults(suite);
  expected.transitions = Object.fromEntries(
    transitions.map((at) => [`${at.zone} ${at.epochMs}`, JSON.stringify([at.offsetSeconds, at.abbreviation])]),
  );
  return { expected, files: { library: library.map((name) => path.join(UMD, `${name}.js`)), suite, directory } };
}

function checkSyntax(library) {
  const { status, stdout, stderr } = spawnSync("npx", ["es-check", "es5", ...library], { cwd: ROOT, encoding: "utf8" });
  record(`ES5 syntax in ${library.length} files`, 1, status === 0 ? [] : [stdout + stderr]);
}

/** Gives the engine's row of the table. */
async function testEngine({ name, version, runs, zoneProgram }, { expected, files }) {
  let features = [];
  for (const [loader, run] of Object.entries(runs)) {
    const title = `${name} ${version}, ${loader}`;
    try {
      const verdict = judge(JSON.parse(await run(files)), expected, loader);
      record(title, verdict.checks, verdict.faults);
      features = verdict.features;
    } catch (error) {
      record(title, 1, [`${error.message} ${error.stdout ?? ""}`.slice(0, 2000)]);
    }
  }
  if (zoneProgram) {
    const { checks, faults } = checkSystemZone(zoneProgram, files);
    record(`${name} ${version}, the machine's zone`, checks, faults);
  }
  return [name, version, Object.keys(runs).join(", "), ...features];
}

async function main() {
  const { values, positionals } = parseArgs({ options: { update: { type: "boolean" } }, allowPositionals: true });
  const chosen = ENGINES.filter(({ name }) => positionals.length === 0 || positionals.includes(name.toLowerCase()));
  if (chosen.length === 0) throw new Error(`no engine is named ${positionals.join(" or ")}`);

  const directory = fs.mkdtempSync(path.join(os.tmpdir(), "daymark-engines-"));
  const rows = [];
  try {
    const prepared = prepare(directory);
    checkSyntax([
      ...prepared.files.library,
      ...["luxon.js", "luxon.min.js"].map((file) => path.join(ROOT, "build/global", file)),
    ]);
    for (const engine of chosen) rows.push(await testEngine(engine, prepared));
  } finally {
    fs.rmSync(directory, { recursive: true });
  }

  if (chosen.length === ENGINES.length && totals.failed === 0) {
    if (values.update) await writeTable(rows);
    record("docs/engines.md", 1, tableMatches(rows) ? [] : ["the table is stale; run again with --update"]);
  }
  console.log(`${totals.passed} passed, ${totals.failed} failed`);
  process.exitCode = totals.failed > 0 ? 1 : 0;
}

main();
