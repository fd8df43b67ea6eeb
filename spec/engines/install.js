const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

/** Installs the packages of a folder that has its own package.json, unless they are there and up to date. */
module.exports = function install(directory) {
  const changedMs = (file) => fs.statSync(path.join(directory, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (changedMs("node_modules/.package-lock.json") >= changedMs("package-lock.json") - 1000) return;
  execFileSync("npm", ["ci", "--no-audit", "--no-fund"], { cwd: directory, stdio: "inherit" });
};
