// The polyfills take a quarter of a gigabyte, so they are installed only for this test.
const { spawnSync } = require("node:child_process");
const path = require("node:path");

require("../engines/install")(__dirname);
const test = spawnSync(process.execPath, ["--test", path.join(__dirname, "formatjs.mjs")], { stdio: "inherit" });
process.exitCode = test.status ?? 1;
