// A user's project, in a folder outside the checkout.
const fs = require("node:fs");
const path = require("node:path");
const { ROOT, runWith } = require("./commands");

class Project {
  /** `name` is the name that Daymark is installed under. */
  constructor(scratch, name) {
    this.directory = fs.mkdtempSync(path.join(scratch, `${name}-`));
    this.name = name;
  }

  path(file) {
    return path.join(this.directory, file);
  }

  write(file, text) {
    fs.writeFileSync(this.path(file), text);
    return `./${file}`;
  }

  /** Copies a file of this folder in, with its imports of "daymark" under the installed name. */
  copy(file, target = path.basename(file)) {
    const text = fs.readFileSync(path.join(__dirname, file), "utf8");
    return this.write(target, text.replace(/(?<=["`])daymark(?=["`/$])/g, this.name));
  }

  /** Installs with npm, and gives its warnings. */
  install(specifier, dependencies) {
    const overrides = this.name === "luxon" ? { luxon: "$luxon" } : {};
    const manifest = { private: true, dependencies: { [this.name]: specifier, ...dependencies }, overrides };
    this.write("package.json", JSON.stringify(manifest));
    return runWith({ cwd: this.directory }, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund").stderr;
  }

  /** Gives the result of `action` on Daymark, and with the real Luxon in its place. */
  async besideLuxon(action) {
    const [installed, aside] = [this.path("node_modules/luxon"), this.path("set-aside")];
    const actual = await action();
    fs.renameSync(installed, aside);
    try {
      fs.cpSync(path.join(ROOT, "node_modules/luxon"), installed, { recursive: true });
      return { actual, expected: await action() };
    } finally {
      fs.rmSync(installed, { recursive: true, force: true });
      fs.renameSync(aside, installed);
    }
  }
}

module.exports = { Project };
