const { readFileSync } = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { meanOfTwelve, speedup } = require("./targets");

/** A Markdown table, padded so that it reads in a terminal too. */
function table(header, rows) {
  const widths = header.map((_, column) => Math.max(3, ...[header, ...rows].map((row) => row[column].length)));
  const line = (cells) =>
    `| ${cells.map((cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))).join(" | ")} |`;
  const rule = widths.map((width, column) => "-".repeat(width - 1) + (column ? ":" : "-"));
  return [header, rule, ...rows].map(line).join("\n");
}

function figure(result, unit) {
  if (!result) return "–";
  const value = unit === "ms" ? result.value / 1e6 : result.value;
  return value.toLocaleString("en-US", { maximumSignificantDigits: 3 }) + (result.wrong.length ? "*" : "");
}

function resultTable(heading, results, libraries, workloads, titleOf) {
  const shown = libraries.filter(({ id }) => workloads.some((workload) => results[workload.id][id]));
  const rows = workloads.map((workload) => {
    const row = results[workload.id];
    const ratio = speedup(row, "luxon");
    const figures = shown.map(({ id }) => figure(row[id], workload.unit));
    return [titleOf(workload), ...figures, Number.isNaN(ratio) ? "–" : ratio.toFixed(1)];
  });
  return rows.length ? table([heading, ...shown.map(({ title }) => title), "Luxon ÷ Daymark"], rows) : "";
}

function wrongAnswers(results, libraries, workloads) {
  const notes = workloads.flatMap((workload) =>
    libraries.flatMap(({ id, title }) => {
      const wrong = results[workload.id][id]?.wrong ?? [];
      if (wrong.length === 0) return [];
      const { index, actual, expected } = wrong[0];
      return `- ${title}, ${workload.title}: ${wrong.length}, such as \`${actual}\` for \`${expected}\` on input ${index}`;
    }),
  );
  return notes.length ? `\\* Answers that differ from Luxon's:\n\n${notes.join("\n")}` : "Every answer equals Luxon's.";
}

function setting(libraries, rounds) {
  const versions = libraries
    .filter(({ packageName }) => packageName)
    .map(({ title, packageName, isNative }) => {
      if (isNative && globalThis.Temporal) return `${title} ${process.versions.node}`;
      const manifest = readFileSync(path.join(__dirname, "node_modules", packageName, "package.json"), "utf8");
      return `${title} ${JSON.parse(manifest).version}`;
    });
  const machine = `${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores, ${os.type()} ${os.arch()}`;
  const peers = versions.length ? ` Peers: ${versions.join(", ")}.` : "";
  return `Best of ${rounds} ${rounds === 1 ? "round" : "rounds"} on Node ${process.versions.node} (${machine}).${peers}`;
}

/** The results, as Markdown. */
function report(results, libraries, workloads, rounds) {
  const main = workloads.filter(({ group }) => group === "main");
  const rest = workloads.filter(({ group }) => group !== "main");
  const mean = meanOfTwelve(results);
  return [
    resultTable("ns per operation", results, libraries, main, ({ title }) => title),
    Number.isNaN(mean) ? "" : `The geometric mean of the last column is ${mean.toFixed(1)}.`,
    resultTable("Other measures", results, libraries, rest, ({ title, unit }) => `${title}, ${unit}`),
    wrongAnswers(results, libraries, workloads),
    setting(libraries, rounds),
  ]
    .filter(Boolean)
    .join("\n\n");
}

function verdictTable(verdicts) {
  const rows = verdicts.map(({ goal, measured, isMet }) => [goal, measured, isMet ? "met" : "missed"]);
  return table(["Target", "Measured", "Verdict"], rows);
}

module.exports = { figure, report, table, verdictTable };
