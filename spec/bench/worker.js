// Measures one library. Reads { libraryId, workloads, inputs } from stdin, and writes { value, answers } by workload,
// where a value is nanoseconds per operation or bytes.

const { readFileSync } = require("node:fs");

const BUDGET_NS = 200e6;
const HEAP_COPIES = 40;

const elapsedSince = (startNs) => Number(process.hrtime.bigint() - startNs);

function cold(load, inputs) {
  const operation = load();
  const startNs = process.hrtime.bigint();
  const answers = inputs.map((input) => operation(input));
  return { value: elapsedSince(startNs) / inputs.length, answers };
}

function warm(load, inputs) {
  // A fresh copy of the loop, so that what the engine learnt from one workload does not slow the next.
  delete require.cache[require.resolve("./pass")];
  const { timePass, weigh } = require("./pass");
  const first = cold(load, inputs);
  const expected = first.answers.reduce((sum, answer) => sum + weigh(answer), 0);
  const operation = load();
  let bestNs = first.value * inputs.length;
  let spentNs = 0;
  // After a first pass this long, the code is warm already and another would only cost time.
  while (spentNs < BUDGET_NS && bestNs < 2 * BUDGET_NS) {
    const { elapsedNs, checksum } = timePass(operation, inputs);
    if (!Object.is(checksum, expected)) throw new Error("the answers changed between passes");
    bestNs = Math.min(bestNs, elapsedNs);
    spentNs += elapsedNs;
  }
  return { value: bestNs / inputs.length, answers: first.answers };
}

function load(loadOperation, inputs) {
  const startNs = process.hrtime.bigint();
  const answer = loadOperation()(inputs[0]);
  return { value: elapsedSince(startNs), answers: [answer] };
}

function heap(load, inputs) {
  const create = load();
  const usedBytes = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  // The first values fill the caches, which are not part of a value's size.
  inputs.forEach((input) => create(input).hour);
  const kept = new Array(inputs.length * HEAP_COPIES).fill(null);
  const beforeBytes = usedBytes();
  let hours = 0;
  for (let index = 0; index < kept.length; index++) {
    kept[index] = create(inputs[index % inputs.length]);
    hours += kept[index].hour;
  }
  const value = (usedBytes() - beforeBytes) / kept.length;
  return { value, answers: [hours, kept.at(-1).toMillis()] };
}

const METHODS = { cold, warm, load, heap };

const job = JSON.parse(readFileSync(0, "utf8"));
const library = () => require(`./libraries/${job.libraryId}.js`);
const results = {};
for (const { id, method, operation, inputs } of job.workloads) {
  if (method !== "load" && !library()[operation]) continue;
  results[id] = METHODS[method](() => library()[operation], job.inputs[inputs]);
}
process.stdout.write(JSON.stringify(results));
