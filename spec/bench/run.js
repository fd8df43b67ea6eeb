const { execSync } = require("node:child_process");
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { parseArgs } = require("node:util");
const { chart } = require("./chart");
const LIBRARIES = require("./libraries");
const { measure, nodeFor } = require("./measure");
const { report } = require("./report");
const WORKLOADS = require("./workloads");

const ROOT = path.join(__dirname, "../..");
const PAGE = path.join(ROOT, "docs/performance.md");
const GENERATED = /(<!-- results:start -->)[\s\S]*(<!-- results:end -->)/;
const ids = (list) => list.map(({ id }) => id).join(", ");

const USAGE = `Usage: npm run bench -- [options]
  --only a,b      libraries: ${ids(LIBRARIES)}
  --workload a,b  "main" for the twelve, "extra", or: ${ids(WORKLOADS)}
  --rounds n      processes per library, of which the best counts (3)
  --write         put the results of a full run into docs/performance.md and its chart`;

function refuse(problem) {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

function readOptions() {
  const text = { type: "string" };
  const flag = { type: "boolean" };
  try {
    return parseArgs({ options: { only: text, workload: text, rounds: text, write: flag, help: flag } }).values;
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

async function writePage(markdown, svg) {
  const prettier = require("prettier");
  const page = readFileSync(PAGE, "utf8");
  if (!GENERATED.test(page)) throw new Error(`${PAGE} has lost the markers around its results`);
  const figure = "![Time per operation for Daymark, Luxon and the fastest other peer](performance.svg)";
  const updated = page.replace(GENERATED, (_, start, end) => [start, figure, markdown, end].join("\n\n"));
  writeFileSync(PAGE, await prettier.format(updated, { ...(await prettier.resolveConfig(PAGE)), filepath: PAGE }));
  writeFileSync(path.join(ROOT, "docs/performance.svg"), svg);
}

async function main() {
  const options = readOptions();
  if (options.help) return console.log(USAGE);
  const rounds = Number(options.rounds ?? 3);
  if (!Number.isInteger(rounds) || rounds < 1) refuse("--rounds takes a whole number from 1.");
  if (options.write && (options.only ?? options.workload) !== undefined) refuse("--write needs a full run.");
  const workloads = select(WORKLOADS, options.workload);
  const wanted = select(LIBRARIES, options.only);
  if (wanted.some(({ id }) => id === "daymark") && !existsSync(path.join(ROOT, "dist/index.js"))) {
    refuse("The benchmark measures dist/. Run `npm run build` first.");
  }

  installPeers();
  const libraries = wanted.filter(nodeFor);
  if (libraries.length < wanted.length) console.error("Native Temporal is left out: it needs Node 26 or Linux on x64.");

  const results = measure(libraries, workloads, rounds, (step) => process.stderr.isTTY && console.error(step));
  const markdown = report(results, libraries, workloads, rounds);
  console.log(markdown);

  // A missed target may be a busy machine, but a wrong answer is a fault.
  if (Object.values(results).some((row) => row.daymark?.wrong.length)) process.exitCode = 1;
  else if (options.write) await writePage(markdown, chart(results, libraries, workloads));
}

main();
