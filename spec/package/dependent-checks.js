// Runs real packages that depend on Luxon, in a project where "luxon" is an alias of Daymark.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { launchChromium } = require("../engines/chromium");
const { NODES, run, bundle } = require("./commands");

const DEPENDENTS = {
  "@date-io/luxon": "3.2.0",
  "chart.js": "4.6.3",
  "chartjs-adapter-luxon": "1.3.1",
  cron: "4.4.2",
  "cron-parser": "5.10.7",
};

async function drawnLabels(script) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    page.on("pageerror", (error) => console.error(error));
    await page.addScriptTag({ path: script });
    return await page.evaluate("[...new Set(drawnLabels)]");
  } finally {
    await browser.close();
  }
}

async function checkDependents(check, directory) {
  fs.cpSync(path.join(__dirname, "dependents"), directory, { recursive: true });

  await check("the only luxon installed is Daymark", () => {
    const { packages } = JSON.parse(fs.readFileSync(path.join(directory, "package-lock.json"), "utf8"));
    const copies = Object.keys(packages).filter((folder) => folder.endsWith("node_modules/luxon"));
    assert.deepEqual(
      copies.map((folder) => packages[folder].name),
      ["daymark"],
    );
  });

  for (const node of NODES) {
    const version = run(directory, node, "--version").trim();
    for (const file of ["cron.cjs", "cron-parser.cjs", "date-io.cjs"]) {
      await check(`${file} on Node ${version}`, () => run(directory, node, file));
    }
  }

  await check("chartjs-adapter-luxon draws a time axis in Chromium", async () => {
    const { file } = await bundle(directory, "./chart.mjs");
    const expected = ["00:00", "01:00", "03:00", "04:00", "05:00"].map((time) => `31. März ${time}`);
    assert.deepEqual(await drawnLabels(file), expected);
  });
}

module.exports = { DEPENDENTS, checkDependents };
