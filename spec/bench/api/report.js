const { figure, table } = require("../report");
const { geometricMean } = require("../targets");

const ratioOf = ({ luxon, daymark }) => luxon / daymark;
const ofKinds = (rows, ...kinds) => rows.filter(({ kind }) => kinds.includes(kind));
const meanOf = (rows) => geometricMean(ofKinds(rows, "operation", "memoized").map(ratioOf));

function tableOf(heading, rows) {
  const cells = rows.map((row) => [
    row.kind === "load" ? row.name : row.name.replace(/^\w+[.#]\w+/, "`$&`"),
    ...[row.daymark, row.luxon].map((value) => figure(value ? { value, wrong: [] } : undefined)),
    row.luxon ? ratioOf(row).toFixed(1) : "–",
  ]);
  return rows.length ? table([heading, "Daymark", "Luxon", "Luxon ÷ Daymark"], cells) : "";
}

/** The mean and the loads, as Markdown. */
function apiSummary(rows) {
  const count = ofKinds(rows, "operation", "memoized").length;
  const mean = `Over ${count} operations, which cover the whole of Luxon's API but for plain reads of a field, the geometric mean of Luxon's time divided by Daymark's is ${meanOf(rows).toFixed(1)}.`;
  return [count ? mean : "", tableOf("Load, ns per item", ofKinds(rows, "load"))].filter(Boolean).join("\n\n");
}

/** Every operation, as Markdown. */
function apiTables(rows) {
  return [
    tableOf("Operation, ns", ofKinds(rows, "operation")),
    tableOf("Read that Luxon keeps on the value, ns", ofKinds(rows, "memoized")),
    tableOf("Read of a field, ns", ofKinds(rows, "read")),
    tableOf("Member that Luxon lacks, ns", ofKinds(rows, "addition")),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** The targets for the whole API, as `{ goal, measured, isMet }`. */
function judgeApi(rows) {
  const mean = meanOf(rows);
  const slower = ofKinds(rows, "operation", "load").filter((row) => ratioOf(row) < 1);
  return [
    { goal: "geometric mean of the whole API: 8× Luxon", measured: `${mean.toFixed(2)}×`, isMet: mean >= 8 },
    { goal: "no operation or load slower than Luxon", measured: `${slower.length} slower`, isMet: !slower.length },
    ...slower.map((row) => ({ goal: `${row.name}: 1× Luxon`, measured: `${ratioOf(row).toFixed(2)}×`, isMet: false })),
  ];
}

module.exports = { apiSummary, apiTables, judgeApi };
