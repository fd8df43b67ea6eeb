// Engines that Debian lacks and their makers do not publish on npm come from conda-forge, by way of micromamba.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const CACHE = path.join(__dirname, "node_modules/.cache/conda-forge");

/** The path of a program from the packages, which are given as "name=version" and installed on first use. */
module.exports = function condaProgram(program, packages) {
  const prefix = path.join(CACHE, packages.join("_").replaceAll("=", "-"));
  // Written last, so that an install that was cut short is done again.
  const marker = path.join(prefix, "installed");
  if (!fs.existsSync(marker)) {
    fs.rmSync(prefix, { recursive: true, force: true });
    const args = ["create", "--quiet", "--yes", "--prefix", prefix, "--override-channels", "--channel", "conda-forge"];
    try {
      execFileSync("micromamba", [...args, ...packages], { stdio: "inherit" });
    } catch (error) {
      if (error.code !== "ENOENT") throw error;
      throw new Error(`micromamba must be on the PATH, to install ${packages.join(" and ")}`, { cause: error });
    }
    fs.writeFileSync(marker, "");
  }
  return path.join(prefix, "bin", program);
};
