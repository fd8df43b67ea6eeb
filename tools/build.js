// Builds the package: dist/, and the few files that users expect elsewhere.
// Name steps to run only those: `npm run build -- modules`.
const fs = require("node:fs");
const path = require("node:path");
const { Worker, isMainThread, workerData } = require("node:worker_threads");
const { ROOT } = require("./build/entries");

const STEPS = ["modules", "locale-packs", "notices", "types", "umd"];
const WHOLLY_BUILT_FOLDERS = ["dist", "locales"];

function runStep(step, outDir) {
  return new Promise((resolve) => {
    new Worker(__filename, { workerData: { step, outDir } })
      .on("error", (error) => console.error(`The step "${step}" failed: ${error.message}`))
      .on("exit", (code) => resolve(code === 0));
  });
}

function filesIn(directory) {
  return fs
    .readdirSync(directory, { recursive: true })
    .filter((name) => fs.statSync(path.join(directory, name)).isFile());
}

/** Each file is replaced in one move, so a test that runs meanwhile never meets a missing or half-written one. */
function moveIntoPlace(staging, { removeOthers }) {
  const built = new Set(filesIn(staging));
  for (const name of built) {
    fs.mkdirSync(path.dirname(path.join(ROOT, name)), { recursive: true });
    fs.renameSync(path.join(staging, name), path.join(ROOT, name));
  }
  for (const folder of removeOthers ? WHOLLY_BUILT_FOLDERS : []) {
    const present = filesIn(path.join(ROOT, folder)).map((name) => path.join(folder, name));
    for (const name of present) if (!built.has(name)) fs.rmSync(path.join(ROOT, name));
  }
}

async function build(chosenSteps) {
  const unknown = chosenSteps.find((step) => !STEPS.includes(step));
  if (unknown) throw new Error(`there is no step "${unknown}"; the steps are ${STEPS.join(", ")}`);
  const steps = chosenSteps.length > 0 ? chosenSteps : STEPS;
  fs.mkdirSync(path.join(ROOT, "build"), { recursive: true });
  const staging = fs.mkdtempSync(path.join(ROOT, "build/staging-"));
  const succeeded = (await Promise.all(steps.map((step) => runStep(step, staging)))).every(Boolean);
  if (succeeded) moveIntoPlace(staging, { removeOthers: steps === STEPS });
  else process.exitCode = 1;
  fs.rmSync(staging, { recursive: true });
}

if (isMainThread) build(process.argv.slice(2));
else require(`./build/${workerData.step}`)(workerData.outDir);
