// The polyfills take a quarter of a gigabyte, so they are installed only for this test.
const { execSync, spawnSync } = require("node:child_process");
const { existsSync } = require("node:fs");
const path = require("node:path");

if (!existsSync(path.join(__dirname, "node_modules/.package-lock.json"))) {
  execSync("npm ci --no-audit --no-fund", { cwd: __dirname, stdio: "inherit" });
}
const test = spawnSync(process.execPath, ["--test", path.join(__dirname, "formatjs.mjs")], { stdio: "inherit" });
process.exitCode = test.status ?? 1;
