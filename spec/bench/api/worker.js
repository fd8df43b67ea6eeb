// Times one library on the whole API or on one load. Reads { libraryId, load, filter, inputs } from stdin, and writes
// { kind, value, answers } by name, where a value is nanoseconds per operation.

const { readFileSync } = require("node:fs");
const { libraryOf, operationsOf } = require("./operations");

const OPERATION_BUDGET_NS = 40e6;
const LOAD_BUDGET_NS = 1.5e9;
const LEAST_PASSES = 3;
// Long enough for the clock's own cost to vanish, and short enough for many passes to run undisturbed.
const LEAST_PASS_NS = 100e3;

function cpuNs() {
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}

function time(operation, inputs, budgetNs) {
  // A fresh copy of the loop, so that what the engine learnt from one operation does not slow the next.
  delete require.cache[require.resolve("./pass")];
  const { timePasses } = require("./pass");
  // Fractions of a day or an hour may differ in the last digit.
  const round = (_, value) => (typeof value === "number" ? +value.toPrecision(13) : value);
  const textOf = (answer) => (answer?.toISO ? answer.toISO() : Array.isArray(answer) ? answer.map(textOf) : answer);
  const answers = inputs.map((input) => JSON.stringify(textOf(operation(input)) ?? null, round));
  let bestNs = Infinity;
  let repeats = 1;
  const endNs = cpuNs() + budgetNs;
  for (let passes = 0; cpuNs() < endNs || passes < LEAST_PASSES; passes++) {
    const elapsedNs = timePasses(operation, inputs, repeats);
    bestNs = Math.min(bestNs, elapsedNs / repeats / inputs.length);
    if (elapsedNs < LEAST_PASS_NS) repeats *= 2;
  }
  return { value: bestNs, answers };
}

const { libraryId, load, filter, inputs } = JSON.parse(readFileSync(0, "utf8"));
const library = libraryOf(libraryId);
const results = {};
if (load) {
  const [own, operation] = require("./loads")(library)[load];
  results[load] = { kind: "load", ...time(operation, own, LOAD_BUDGET_NS) };
} else {
  const samples = require("./samples")(library, inputs);
  const chosen = operationsOf(library).filter(({ name }) => new RegExp(filter).test(name));
  // Without this, the first operations would spend their time on compiling the code that all of them share.
  for (const { operation } of chosen) time(operation, samples, OPERATION_BUDGET_NS / 2);
  for (const { name, kind, operation } of chosen) {
    results[name] = { kind, ...time(operation, samples, OPERATION_BUDGET_NS) };
  }
}
process.stdout.write(JSON.stringify(results));
