// Runs real packages that depend on Luxon, in a project where "luxon" is an alias of Daymark.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { NODES, run, bundle, inChromium } = require("../commands");

const DEPENDENTS = {
  "@date-io/luxon": "3.2.0",
  "chart.js": "4.6.3",
  "chartjs-adapter-luxon": "1.3.1",
  cron: "4.4.2",
  "cron-parser": "5.10.7",
  "ical-generator": "10.2.0",
  react: "19.3.1",
  "react-big-calendar": "1.20.0",
  "react-dom": "19.3.1",
};

const CHART_ENTRY = 'import Chart from "chart.js/auto"; import "chartjs-adapter-luxon"; window.Chart = Chart;';

module.exports = async function ({ check, installed }) {
  const project = installed("luxon", DEPENDENTS);
  const runFile = (file, node = process.execPath) => run(project.directory, node, project.copy(`dependents/${file}`));

  await check("the only luxon installed is Daymark", () => {
    const { packages } = JSON.parse(fs.readFileSync(project.path("package-lock.json"), "utf8"));
    const copies = Object.keys(packages).filter((folder) => folder.endsWith("node_modules/luxon"));
    assert.deepEqual(
      copies.map((folder) => packages[folder].name),
      ["daymark"],
    );
  });

  for (const node of NODES) {
    const version = run(project.directory, node, "--version").trim();
    for (const file of ["cron.cjs", "cron-parser.cjs", "date-io.cjs"]) {
      await check(`${file} on Node ${version}`, () => runFile(file, node));
    }
  }

  for (const file of ["big-calendar.cjs", "ical-generator.cjs"]) {
    await check(`${file} prints what it does on Luxon`, async () => {
      const { actual, expected } = await project.besideLuxon(() => runFile(file).split("\n"));
      assert.ok(expected.length > 50);
      assert.deepEqual(actual, expected);
    });
  }

  await check("chartjs-adapter-luxon draws a time axis in Chromium", async () => {
    project.copy("dependents/draw-chart.js");
    const entry = project.write("chart.mjs", CHART_ENTRY);
    const { file } = await bundle(project.directory, entry, { optimization: { minimize: false } });
    const labels = await inChromium(async (page) => {
      await page.addScriptTag({ path: file });
      await page.addScriptTag({ path: project.path("draw-chart.js") });
      return page.evaluate("drawChart()");
    });
    const expected = ["00:00", "01:00", "03:00", "04:00", "05:00"].map((time) => `31. März ${time}`);
    assert.deepEqual(labels, expected);
  });
};
