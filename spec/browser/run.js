// Tests the playground in Chromium, from a file URL. With `--screenshots FOLDER`, it also saves each test's last view.
const path = require("node:path");
const { parseArgs } = require("node:util");
require("../engines/install")(path.join(__dirname, "../engines"));
const { launchChromium } = require("../engines/chromium");
const { CASES, PAGE_URL } = require("./playground-cases");

const { screenshots } = parseArgs({ options: { screenshots: { type: "string" } } }).values;
const DESKTOP = { viewport: { width: 1280, height: 900 }, locale: "en-US", timezoneId: "Asia/Tokyo" };

async function runCase(browser, { name, device, before, check }) {
  const page = await browser.newPage({ ...DESKTOP, ...device });
  page.setDefaultTimeout(15_000);
  const faults = [];
  page.on("pageerror", (error) => faults.push(`uncaught: ${error.message}`));
  page.on("request", (request) => /^(file|data):/.test(request.url()) || faults.push(`fetched ${request.url()}`));
  try {
    await before?.(page);
    await page.goto(PAGE_URL);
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
  const browser = await launchChromium();
  try {
    for (const testCase of CASES) await runCase(browser, testCase);
  } finally {
    await browser.close();
  }
}

main();
