const { execSync } = require("node:child_process");
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { parseArgs } = require("node:util");
const { measureApi } = require("./api/measure");
const { apiSummary, apiTables, judgeApi } = require("./api/report");
const { chart } = require("./chart");
const LIBRARIES = require("./libraries");
const { measure, nodeFor } = require("./measure");
const { report, verdictTable } = require("./report");
const { judge } = require("./targets");
const WORKLOADS = require("./workloads");

const ROOT = path.join(__dirname, "../..");
const ids = (list) => list.map(({ id }) => id).join(", ");

const USAGE = `Usage: npm run bench -- [options]
  --only a,b      libraries: ${ids(LIBRARIES)}
  --workload a,b  "main" for the twelve, "extra", or: ${ids(WORKLOADS)}
  --api pattern   the operations and loads of the whole API whose names match; "." for all of them
  --rounds n      processes per library, of which the best counts (3)
  --write         put the results of a full run into docs/performance.md, its chart and docs/timings.md`;

function refuse(problem) {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readOptions() {
  const text = { type: "string" };
  const flag = { type: "boolean" };
  try {
    return parseArgs({ options: { only: text, workload: text, api: text, rounds: text, write: flag, help: flag } })
      .values;
  } catch (error) {
    return refuse(error.message);
  }
}

function select(list, names) {
  if (names === undefined) return list;
  const wanted = names.split(",");
  const matches = (item, name) => item.id === name || item.group === name;
  for (const name of wanted) if (!list.some((item) => matches(item, name))) refuse(`Unknown name "${name}".`);
  return list.filter((item) => wanted.some((name) => matches(item, name)));
}

function installPeers() {
  const isInstalled = ([name, version]) => {
    const manifest = path.join(__dirname, "node_modules", name, "package.json");
    return existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).version === version;
  };
  if (Object.entries(require("./package.json").dependencies).every(isInstalled)) return;
  execSync("npm ci --no-audit --no-fund", { cwd: __dirname, stdio: "inherit" });
}

async function writeBetweenMarkers(file, marker, markdown) {
  const prettier = require("prettier");
  const filepath = path.join(ROOT, file);
  const page = readFileSync(filepath, "utf8");
  const generated = new RegExp(`(<!-- ${marker}:start -->)[\\s\\S]*(<!-- ${marker}:end -->)`);
  if (!generated.test(page)) throw new Error(`${file} has lost the markers around its ${marker}`);
  const updated = page.replace(generated, (_, start, end) => [start, markdown, end].join("\n\n"));
  writeFileSync(filepath, await prettier.format(updated, { ...(await prettier.resolveConfig(filepath)), filepath }));
}

async function main() {
  const options = readOptions();
  if (options.help) return console.log(USAGE);
  const rounds = Number(options.rounds ?? 3);
  if (!Number.isInteger(rounds) || rounds < 1) refuse("--rounds takes a whole number from 1.");
  const isFull = (options.only ?? options.workload ?? options.api) === undefined;
  if (options.write && !isFull) refuse("--write needs a full run.");
  const workloads = options.api && !options.workload ? [] : select(WORKLOADS, options.workload);
  const wanted = select(LIBRARIES, options.only);
  if (wanted.some(({ id }) => id === "daymark") && !existsSync(path.join(ROOT, "dist/index.js"))) {
    refuse("The benchmark measures dist/. Run `npm run build` first.");
  }

  installPeers();
  const libraries = wanted.filter(nodeFor);
  if (libraries.length < wanted.length) console.error("Native Temporal is left out: it needs Node 26 or Linux on x64.");

  const onProgress = (step) => process.stderr.isTTY && console.error(step);
  const results = measure(libraries, workloads, rounds, onProgress);
  const rows = isFull || options.api ? measureApi(options.api ?? ".", rounds, onProgress) : [];
  const markdown = workloads.length ? report(results, libraries, workloads, rounds) : "";
  const verdicts = [...judge(results, libraries), ...(rows.length ? judgeApi(rows) : [])];
  console.log([markdown, apiTables(rows), apiSummary(rows), verdictTable(verdicts)].filter(Boolean).join("\n\n"));

  // A missed target may be a busy machine, but a wrong answer is a fault.
  const wrongRows = rows.filter(({ wrong }) => wrong);
  for (const { name, wrong } of wrongRows) console.error(`${name} gives ${wrong.actual}, and Luxon ${wrong.expected}`);
  if (wrongRows.length || Object.values(results).some((row) => row.daymark?.wrong.length)) {
    process.exitCode = 1;
  } else if (options.write) {
    const figure = "![Time per operation for Daymark, Luxon and the fastest other peer](performance.svg)";
    await writeBetweenMarkers("docs/performance.md", "results", `${figure}\n\n${markdown}`);
    await writeBetweenMarkers("docs/performance.md", "api", apiSummary(rows));
    await writeBetweenMarkers("docs/timings.md", "timings", apiTables(rows));
    writeFileSync(path.join(ROOT, "docs/performance.svg"), chart(results, libraries, workloads));
  }
}

main();
