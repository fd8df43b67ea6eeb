// What the tarball holds.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { run, tool } = require("../commands");
const { Project } = require("../project");

function runTool(cwd, packageName, ...args) {
  const [program] = Object.values(require(tool(`${packageName}/package.json`)).bin);
  return run(cwd, process.execPath, tool(`${packageName}/${program}`), ...args);
}

function brokenLinks(page) {
  const prose = fs.readFileSync(page, "utf8").replace(/^```[\s\S]*?^```/gm, "");
  const links = [...prose.matchAll(/\]\((?!https?:)([^)\s#]+)/g)].map(([, link]) => link);
  return links
    .filter((link) => !fs.existsSync(path.resolve(path.dirname(page), link)))
    .map((link) => `${path.basename(page)}: ${link}`);
}

module.exports = async function ({ check, scratch, tarball, packedFiles }) {
  await check("it holds the built files, the manual and the licences, and nothing else", () => {
    const built = /^(dist\/.*\.(m?js|d\.m?ts|js\.map)|(locales\/)?[\w-]+\.js|docs\/.*)$/;
    assert.deepEqual(packedFiles.filter((file) => !built.test(file)).sort(), [
      "LICENSE",
      "README.md",
      "build/es6/luxon.mjs",
      "build/global/luxon.js",
      "build/global/luxon.min.js",
      "dist/NOTICES.md",
      "package.json",
    ]);
  });
  await check("publint --strict", () => runTool(scratch, "publint", "run", tarball, "--strict"));
  await check("attw", () =>
    runTool(scratch, "@arethetypeswrong/cli", tarball, "--include-entrypoints", "./locales/de", "./locales/en-GB"),
  );

  const project = new Project(scratch, "daymark");
  await check("npm installs it with no warning", () => assert.doesNotMatch(project.install(`file:${tarball}`), /warn/));
  await check("the links of the README and the manual lead to installed files", () => {
    const pages = packedFiles.filter((file) => file.endsWith(".md"));
    assert.deepEqual(
      pages.flatMap((page) => brokenLinks(project.path(`node_modules/daymark/${page}`))),
      [],
    );
  });
};
