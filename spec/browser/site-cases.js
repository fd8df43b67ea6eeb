// What the site has to do. It is built anew, so that the test does not race `npm run docs` for build/site.
const assert = require("node:assert/strict");
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { ENTRIES, ROOT, SLIM, specifierOf } = require("../../tools/build/entries");

const SITE = path.join(ROOT, "build/tested-site");
const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

const urlOf = (file) => pathToFileURL(path.join(SITE, file)).href;
const pagesIn = (folder) => fs.readdirSync(path.join(SITE, folder)).map((name) => `${folder}/${name}`);
const textsOf = async (locator) => (await locator.allTextContents()).map((text) => text.trim());

function buildSite() {
  execFileSync("npm", ["run", "--silent", "docs", "--", "--out", SITE], { cwd: ROOT, stdio: "inherit" });
}

/** The start of each element's text that is past the edge of its column, or that has to be scrolled to. */
function cutOffTexts() {
  const column = document.querySelector(".col-content");
  const right = Math.min(column.getBoundingClientRect().right, document.documentElement.clientWidth);
  const isCutOff = (node) => node.getBoundingClientRect().right > right + 1 || node.scrollWidth > node.clientWidth + 1;
  const blocks = [column, ...column.querySelectorAll("pre, table, img, h1, .tsd-signature")];
  return blocks.filter(isCutOff).map((node) => `${node.tagName} ${node.textContent.trim().slice(0, 40)}`);
}

async function assertPagesFit(page) {
  const faults = [];
  for (const file of ["index.html", ...["documents", "classes"].flatMap(pagesIn)]) {
    await page.goto(urlOf(file));
    // Typedoc hides a page until its script has run, and a hidden page would fit any screen.
    await page.locator(".col-content").waitFor();
    for (const width of [1280, PHONE.viewport.width]) {
      await page.setViewportSize({ width, height: 900 });
      faults.push(...(await page.evaluate(cutOffTexts)).map((text) => `${file} at ${width} px: ${text}`));
    }
  }
  assert.deepEqual(faults, []);
}

async function goToPlaygroundAndBack(page) {
  await page.locator("header").getByRole("link", { name: "Playground" }).click();
  await page.locator("#headline", { hasText: "2024" }).waitFor();
  await page.getByRole("link", { name: "Manual" }).click();
  await page.waitForURL(urlOf("index.html"));
}

const SITE_CASES = [
  {
    name: "the sidebar has its sections, with every page and entry point",
    url: urlOf("index.html"),
    async check(page) {
      const sections = page.locator("#tsd-nav-container > li > details");
      await sections.first().waitFor();
      const titles = await textsOf(sections.locator("> summary"));
      assert.deepEqual(titles, ["Start", "Guides", "Providers", "Switching", "Reference"]);
      const links = await sections.locator("a").evaluateAll((nodes) => nodes.map((node) => node.href));
      const unlisted = pagesIn("documents").filter((file) => !links.includes(urlOf(file)));
      assert.deepEqual(unlisted, []);
      const modules = await textsOf(sections.last().locator("a[href*='modules/']", { hasText: "daymark" }));
      assert.deepEqual(modules.sort(), [...ENTRIES, SLIM].map(specifierOf).sort());
    },
  },
  {
    name: "a class lists its members by task, with the presets last",
    url: urlOf("classes/daymark.DateTime.html"),
    async check(page) {
      const groups = await textsOf(page.locator(".tsd-member-group > summary h2"));
      assert.deepEqual(groups, ["Create", "Parse", "Read", "Change", "Compare", "Print", "Presets"]);
    },
  },
  { name: "the header leads to the playground and back", url: urlOf("index.html"), check: goToPlaygroundAndBack },
  {
    name: "so does the header of an inner page, on a phone",
    url: urlOf("classes/daymark.Duration.html"),
    device: PHONE,
    check: goToPlaygroundAndBack,
  },
  { name: "the manual and the classes fit a desktop and a phone", url: urlOf("index.html"), check: assertPagesFit },
];

module.exports = { buildSite, SITE_CASES };
