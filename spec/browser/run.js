// Tests the playground and the site in Chromium, from file URLs.
// With `--screenshots FOLDER`, it also saves the last view of each test.
const path = require("node:path");
const { parseArgs } = require("node:util");
require("../engines/install")(path.join(__dirname, "../engines"));
const { launchChromium } = require("../engines/chromium");
const { CASES, PAGE_URL } = require("./playground-cases");
const { buildSite, SITE_CASES } = require("./site-cases");

const { screenshots } = parseArgs({ options: { screenshots: { type: "string" } } }).values;
const DESKTOP = { viewport: { width: 1280, height: 900 }, locale: "en-US", timezoneId: "Asia/Tokyo" };

async function runCase(browser, { name, url = PAGE_URL, device, before, check }) {
  const page = await browser.newPage({ ...DESKTOP, ...device });
  page.setDefaultTimeout(15_000);
  const faults = [];
  page.on("pageerror", (error) => faults.push(`uncaught: ${error.message}`));
  page.on("request", (request) => /^(file|data):/.test(request.url()) || faults.push(`fetched ${request.url()}`));
  try {
    await before?.(page);
    await page.goto(url);
    await check(page);
  } catch (error) {
    faults.push(error.stack);
  }
  if (screenshots) {
    await page.screenshot({ path: path.join(screenshots, `${name.replace(/\W+/g, "-")}.png`), fullPage: true });
  }
  await page.close();
  console.log([`${faults.length ? "FAIL" : "ok  "} ${name}`, ...faults].join("\n"));
  if (faults.length) process.exitCode = 1;
}

async function main() {
  buildSite();
  const browser = await launchChromium();
  try {
    for (const testCase of [...CASES, ...SITE_CASES]) await runCase(browser, testCase);
  } finally {
    await browser.close();
  }
}

main();
