// What the playground has to do. Offsets and transitions are those that zdump gives.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");

const ROOT = path.resolve(__dirname, "../..");
const PAGE_URL = pathToFileURL(path.join(ROOT, "docs/playground/index.html")).href;
const MARKUP = '<img src=x onerror="window.ran=1">';

async function enter(page, values) {
  for (const [name, value] of Object.entries(values)) {
    const field = page.locator(`[name=${name}]`);
    await ((await field.evaluate((node) => node.tagName)) === "SELECT" ? field.selectOption(value) : field.fill(value));
  }
}

const shows = (page, selector, text) => page.locator(selector, { hasText: text }).waitFor();
const outputs = (page, name, text) => shows(page, `dt:text-is("${name}") + dd`, text);
const claims = (page, feature) => page.locator("tr", { hasText: feature }).locator("td").allTextContents();
const press = (page, name) => page.getByRole("button", { name }).click();

async function assertFitsWidth(page) {
  const { width } = page.viewportSize();
  assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= width, "the page scrolls sideways");
}

const CASES = [
  {
    name: "opens with a result, a timeline and capabilities",
    async check(page) {
      await outputs(page, "ISO 8601", "2024-03-31T14:07:00.000+02:00[Europe/Berlin]");
      await outputs(page, "HTTP", "Sun, 31 Mar 2024 12:07:00 GMT");
      await outputs(page, "Your pattern", "Sunday, March 31st 2024, 14:07 +02:00");
      assert.deepEqual(await page.locator("#transitions li").allTextContents(), [
        "At 2024-03-31 02:00 the clocks go forward to 03:00, from +01:00 to +02:00.",
        "At 2024-10-27 03:00 the clocks go back to 02:00, from +02:00 to +01:00.",
      ]);
      const levels = (await page.locator(".steps").getAttribute("d")).match(/(?<=V)[\d.]+/g).map(Number);
      assert.ok(levels.length === 3 && levels[0] === levels[2] && levels[1] < levels[0], "summer is drawn higher");
      await shows(page, "tr", "Abbreviations");
      assert.deepEqual(await claims(page, "Abbreviations"), ["no", "yes", "no"]);
      assert.deepEqual(await claims(page, "Other calendars"), ["yes", "no", "no"]);
    },
  },
  {
    name: "reads each format",
    async check(page) {
      const texts = {
        fromISO: "2021-01-01T12:00Z",
        fromRFC2822: "Sat, 02 Jan 2021 12:00 +0000",
        fromHTTP: "Sun, 03 Jan 2021 12:00:00 GMT",
        fromSQL: "2021-01-04 12:00:00+00",
        fromFormat: "Tuesday, January 5th 2021, 12:00 +00:00",
      };
      for (const [index, [reader, text]] of Object.entries(texts).entries()) {
        await enter(page, { reader, text });
        await outputs(page, "SQL", `2021-01-0${index + 1} 13:00:00.000 +01:00`);
      }
    },
  },
  {
    name: "explains what it cannot read",
    async check(page) {
      await press(page, "Ambiguous");
      await shows(page, "#headline", "Invalid: ambiguous date");
      await press(page, "Skipped time");
      await shows(page, "#explanation", "gap of America/New_York");
      await shows(page, "#year-title", "America/New_York in 2024");
      await enter(page, { locale: "not a tag", disambiguation: "" });
      await shows(page, "#headline", "Error");
      await enter(page, { locale: "en-US", reader: "fromFormat", pattern: "d MMM yyyy", text: "31 Apr 2024" });
      await outputs(page, "Fields read", "day: 31");
      await enter(page, { text: "5 March 2024" });
      await outputs(page, "Text that fits", "5 Mar 2024");
    },
  },
  {
    name: "switches providers",
    async check(page) {
      await enter(page, { zone: "Australia/Sydney", locale: "de-AT", text: "2024-01-05", zoneProvider: "tzdb" });
      await outputs(page, "Zone", "AEDT");
      await enter(page, { localeProvider: "fallback" });
      await shows(page, "#headline", "January");
      await enter(page, { localeProvider: "packs" });
      await shows(page, "#headline", "Jänner");
      await enter(page, { zoneProvider: "fallback" });
      await shows(page, "#headline", "unsupported zone");
      assert.equal(await page.locator("#year").isVisible(), false);
      await enter(page, { zone: "" });
      await shows(page, "#transitions", "The offset is +09:00 all year.");

      const packs = fs.readdirSync(path.join(ROOT, "dist/umd/locales")).filter((file) => file.endsWith(".js"));
      const offered = await page.locator("#locales option").evaluateAll((all) => all.map(({ value }) => `${value}.js`));
      assert.deepEqual(offered.sort(), packs.sort());
    },
  },
  {
    name: "works without Intl",
    before: (page) => page.addInitScript(() => delete window.Intl),
    async check(page) {
      await press(page, "No Intl");
      await shows(page, "#headline", "вторник, 5 марта 2024");
      await shows(page, "#transitions", "At 2024-03-01 00:00 the clocks go back to 2024-02-29 23:00");
      assert.deepEqual(await claims(page, "Named zones"), ["no", "yes", "no"]);
    },
  },
  {
    name: "keeps typed text as text",
    async check(page) {
      await enter(page, { pattern: `'${MARKUP}'` });
      await outputs(page, "Your pattern", MARKUP);
      await enter(page, { zone: MARKUP });
      await shows(page, "#explanation", MARKUP);
      await enter(page, { zone: "utc", reader: "fromISO", text: MARKUP });
      await shows(page, "#explanation", MARKUP);
      assert.equal(await page.locator("img").count(), 0);
      assert.equal(await page.evaluate(() => window.ran), undefined);
    },
  },
  {
    name: "works by keyboard",
    async check(page) {
      const { keyboard } = page;
      await keyboard.press("Tab");
      assert.match(await page.evaluate(() => document.activeElement.textContent), /Manual/);
      await keyboard.press("Tab");
      await keyboard.type("2020-02-29 10:00\n");
      await outputs(page, "SQL", "2020-02-29 10:00:00.000 +01:00");
      for (const key of ["Tab", "Tab", "Enter"]) await keyboard.press(key);
      await outputs(page, "SQL", "2024-10-27 02:30:00.000 +01:00");

      const reached = [];
      for (let count = 0; count < 10; count++) {
        await keyboard.press("Tab");
        reached.push(await page.evaluate(() => document.activeElement.name));
        if (reached.at(-1) === "disambiguation") await keyboard.press("ArrowUp");
      }
      const fields = ["reader", "disambiguation", "pattern", "zone", "locale", "zoneProvider", "localeProvider"];
      assert.deepEqual(reached.filter(Boolean), fields);
      await outputs(page, "SQL", "2024-10-27 02:30:00.000 +02:00");
    },
  },
  {
    name: "fits a phone",
    device: { viewport: { width: 320, height: 640 }, isMobile: true, hasTouch: true, colorScheme: "dark" },
    async check(page) {
      await enter(page, { text: "x".repeat(300) });
      await shows(page, "#echo", "Invalid");
      await assertFitsWidth(page);
      await press(page, "Lost day");
      await shows(page, "#transitions", "At 2011-12-30 00:00 the clocks go forward to 2011-12-31 00:00");
      await assertFitsWidth(page);
    },
  },
  {
    name: "says so when the UMD files are missing",
    before: (page) => page.route("**/dist/umd/*", (route) => route.abort()),
    check: (page) => shows(page, "#unbuilt", "npm ci"),
  },
];

module.exports = { CASES, PAGE_URL };
