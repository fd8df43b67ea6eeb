// A workload names an operation in libraries/ and a set in inputs.js. Workloads of one group share a process.
// `method` is how worker.js measures it: "warm" passes, one "cold" pass, "load" time or "heap".

const main = (id, title) => ({ id, title, group: "main", operation: id, inputs: "warm", method: "warm", unit: "ns" });
const extra = (id, title, rest) => ({ ...main(id, title), group: "extra", ...rest });
const alone = (id, title, rest) => extra(id, title, { group: id, method: id, ...rest });

/** The milliseconds that the spans cover, plus one for each run of spans that overlap or touch. */
function mergedWeight(spans) {
  let weight = 0;
  let reachMs = -Infinity;
  for (const [startMs, endMs] of [...spans].sort((a, b) => a[0] - b[0])) {
    weight += startMs > reachMs ? endMs - startMs + 1 : Math.max(0, endMs - reachMs);
    reachMs = Math.max(reachMs, endMs);
  }
  return weight;
}

module.exports = [
  main("parseIso", "parse ISO to millis"),
  main("toIso", "millis to ISO, UTC"),
  main("systemHour", "hour in the system zone"),
  main("namedHour", "hour in a named zone"),
  main("wallToInstant", "wall time to instant"),
  main("plus", "plus a month and three days"),
  main("startOfDay", "start of day"),
  main("diffDays", "diff in days"),
  main("toFormat", "print with a pattern"),
  main("fromFormat", "parse with a pattern"),
  main("localized", "localized text in German"),
  main("duration", "duration from ISO and back"),

  alone("cold", "hour in any zone, nothing cached", { operation: "namedHour", inputs: "cold" }),
  alone("load", "load and first UTC operation", { operation: "toIso", unit: "ms" }),
  alone("heap", "heap per DateTime", { operation: "create", unit: "bytes" }),

  extra("zoneName", "zone name (ZZZZ)"),
  extra("relative", "relative time"),
  extra("context", "hour in a named zone, bound context"),
  extra("tzdb", "hour in a named zone, tzdb provider"),
  extra("merge10k", "merge 10,000 intervals", { operation: "merge", inputs: "spans10k", unit: "ms" }),
  // Luxon needs most of a minute for this one, so the expected answer is worked out without it.
  extra("merge100k", "merge 100,000 intervals", {
    operation: "merge",
    inputs: "spans100k",
    unit: "ms",
    answerOf: mergedWeight,
  }),
];
