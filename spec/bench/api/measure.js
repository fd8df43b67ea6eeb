const path = require("node:path");
const makeInputs = require("../inputs");
const { runNode } = require("../measure");
const { libraryOf, untimedMembers } = require("./operations");

const SAMPLE_COUNT = 100;
// An operation has only moments to warm up, which a compiler on another thread can miss on a busy machine.
const FLAGS = ["--no-concurrent-recompilation"];

/**
 * Gives a row `{ name, kind, daymark, luxon, wrong }` for each operation and load whose name matches `filter`: the best
 * nanoseconds of all rounds, and the first answer that differs from Luxon's.
 */
function measureApi(filter, rounds, onProgress) {
  const untimed = untimedMembers(libraryOf("daymark"));
  if (untimed.length) throw new Error(`no operation in spec/bench/api calls ${untimed.join(", ")}`);
  const inputs = makeInputs.warm().slice(0, SAMPLE_COUNT);
  const loads = Object.keys(require("./loads")(libraryOf("daymark"))).filter((name) => new RegExp(filter).test(name));
  const rows = new Map();
  for (let round = 1; round <= rounds; round++) {
    for (const load of [undefined, ...loads]) {
      onProgress(`round ${round} of ${rounds}: ${load ?? "the whole API"}`);
      const [luxon, daymark] = ["luxon", "daymark"].map((libraryId) =>
        runNode(process.execPath, path.join(__dirname, "worker.js"), { libraryId, load, filter, inputs }, FLAGS),
      );
      for (const [name, { kind, value, answers }] of Object.entries(daymark)) {
        const best = rows.get(name) ?? { daymark: Infinity, luxon: Infinity };
        const index = luxon[name] ? answers.findIndex((answer, at) => answer !== luxon[name].answers[at]) : -1;
        rows.set(name, {
          name,
          kind,
          daymark: Math.min(best.daymark, value),
          luxon: Math.min(best.luxon, luxon[name]?.value),
          wrong: index < 0 ? undefined : { actual: answers[index], expected: luxon[name].answers[index] },
        });
      }
    }
  }
  return [...rows.values()];
}

module.exports = { measureApi };
