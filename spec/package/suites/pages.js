// Pages in Chromium that load Luxon's files by their paths.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { inChromium } = require("../commands");

const DEPENDENCIES = {
  "@fullcalendar/luxon3": "6.1.21",
  "chart.js": "4.6.3",
  "chartjs-adapter-luxon": "1.3.1",
  fullcalendar: "6.1.21",
  "tabulator-tables": "6.7.1",
};
const PLUGINS = [
  "chart.js/dist/chart.umd.min.js",
  "chartjs-adapter-luxon/dist/chartjs-adapter-luxon.umd.min.js",
  "fullcalendar/index.global.min.js",
  "@fullcalendar/luxon3/index.global.min.js",
  "tabulator-tables/dist/js/tabulator.min.js",
];
const COMPANIONS = ["daymark-tzdb.min", "daymark-locales.min", "locales/de", "daymark-plain.min"];

module.exports = async function ({ check, installed }) {
  const project = installed("luxon", DEPENDENCIES);
  const own = [project.copy("dependents/draw-chart.js"), project.copy("dependents/page-widgets.js")];
  const tags = (files) => files.map((file) => `<script src="${file}"></script>`).join("\n");
  const installedTags = (files) => tags(files.map((file) => `node_modules/${file}`));

  // The project's files are handed to the browser in place of a server's, as modules do not load from file: URLs.
  const evaluate = (html, expression) =>
    inChromium(async (page) => {
      project.write("index.html", `<!doctype html><meta charset="utf-8"><body>${html}`);
      await page.route("**/*", (route) => {
        const file = project.path(new URL(route.request().url()).pathname);
        return route.fulfill(fs.existsSync(file) ? { path: file } : { status: 404 });
      });
      await page.goto("http://localhost/index.html");
      return page.evaluate(expression);
    });

  for (const script of ["luxon/build/global/luxon.min.js", "luxon/build/global/luxon.js"]) {
    await check(`Chart.js, FullCalendar and Tabulator on ${script} show what they do on Luxon`, async () => {
      const html = installedTags([script, ...PLUGINS]) + tags(own);
      const { actual, expected } = await project.besideLuxon(() =>
        evaluate(html, "Promise.all([drawChart(), drawCalendar(), drawTable()])"),
      );
      assert.deepEqual(
        expected.map((texts) => texts.length),
        [5, 4, 8],
      );
      assert.deepEqual(actual, expected);
    });

    await check(`${script} works with the other scripts, without Intl`, async () => {
      const companions = COMPANIONS.map((name) => `luxon/dist/umd/${name}.js`);
      const text = await evaluate(
        `<script>delete window.Intl</script>${installedTags([script, ...companions])}`,
        `luxon.Settings.zoneProvider = daymarkTzdb.tzdb;
        luxon.Settings.localeProvider = new daymarkLocales.BundledLocaleProvider([daymarkLocaleData.de]);
        daymarkPlain.PlainDate.fromISO("2024-03-31").toDateTime({ zone: "Europe/Berlin" }).setLocale("de").toFormat("MMMM ZZ")`,
      );
      assert.equal(text, "März +01:00");
    });

    await check(`the providers' scripts throw the error classes of ${script}`, async () => {
      const html = installedTags([script, "luxon/dist/umd/daymark-zones.min.js"]);
      const probe =
        "try { new daymarkZones.ReloadableZoneProvider() } catch (e) { e instanceof luxon.InvalidArgumentError }";
      assert.equal(await evaluate(html, probe), true);
    });

    await check(`${script} sets its global beside a module loader`, async () => {
      const loader = "<script>function define() {} define.amd = {}; var module = {}, exports = {};</script>";
      assert.equal(await evaluate(loader + installedTags([script]), "luxon.DateTime.utc(2024).daysInYear"), 366);
    });
  }

  await check("build/es6/luxon.mjs, copied alone, serves an import map", async () => {
    fs.copyFileSync(project.path("node_modules/luxon/build/es6/luxon.mjs"), project.path("luxon.mjs"));
    const text = await evaluate(
      '<script type="importmap">{ "imports": { "luxon": "/luxon.mjs" } }</script>',
      'import("luxon").then(({ DateTime }) => DateTime.fromMillis(0).toISO())',
    );
    assert.equal(text, "1969-12-31T16:00:00.000-08:00");
  });
};
