// Follows the manual's lines for each package manager, in a project with a package that depends on Luxon.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { ROOT, run, runWith, tool } = require("../commands");
const { Project } = require("../project");

const MANUAL = fs.readFileSync(path.join(ROOT, "docs/install.md"), "utf8");
const node = process.execPath;

/** The first block in a language after a heading of the manual. */
function blockOf(heading, language) {
  return new RegExp(`^#+ ${heading}\\n[^]*?^\`\`\`${language}\\n([^]*?)^\`\`\``, "m").exec(MANUAL)[1];
}

const YARN_4 = [node, tool("@yarnpkg/cli-dist/bin/yarn.js")];
const MANAGERS = [
  { title: "npm", heading: "npm and Bun", command: ["npm"] },
  { title: "Bun", heading: "npm and Bun", command: [tool("@oven/bun-linux-x64/bin/bun")] },
  { title: "pnpm 10", heading: "pnpm", command: [node, tool("pnpm10/bin/pnpm.cjs")], hasWorkspaceFile: true },
  { title: "pnpm 12", heading: "pnpm", command: [tool("@pnpm/exe.linux-x64/pnpm")], hasWorkspaceFile: true },
  { title: "Yarn 1", heading: "Yarn", command: [node, tool("yarn1/bin/yarn.js")] },
  { title: "Yarn 4, with Plug'n'Play", heading: "Yarn", command: YARN_4, runtime: [...YARN_4, "node"] },
];

module.exports = async function ({ check, scratch, tarball }) {
  const registry = run(scratch, "npm", "config", "get", "registry").trim();
  const env = { YARN_NPM_REGISTRY_SERVER: registry, YARN_ENABLE_TELEMETRY: "0", npm_config_registry: registry, CI: "" };
  const withPath = (text) => text.replaceAll(/\/path\/to\/daymark-[\d.]+tgz/g, tarball);
  const [, oneLineCheck] = /^node -p "(.*)"$/m.exec(blockOf("Checking the switch", "sh"));

  for (const { title, heading, command, hasWorkspaceFile, runtime = [node] } of MANAGERS) {
    await check(title, () => {
      const project = new Project(scratch, "luxon");
      const inProject = (...args) => runWith({ cwd: project.directory, env }, ...args).stdout;
      const manifest = JSON.parse(withPath(blockOf(heading, "json")));
      manifest.dependencies["cron-parser"] = "5.10.7";
      project.write("package.json", JSON.stringify({ private: true, ...manifest }));
      if (hasWorkspaceFile) project.write("pnpm-workspace.yaml", withPath(blockOf(heading, "yaml")));
      if (title === "Yarn 1") project.write(".yarnrc", `registry "${registry}"\ncache-folder "./cache"\n`);
      inProject(...command, "install");
      assert.equal(inProject(...runtime, "-p", oneLineCheck).trim(), "daymark");
      inProject(...runtime, project.copy("dependents/cron-parser.cjs"));
      inProject(...runtime, project.copy("dependents/shared-settings.cjs"));
    });
  }

  await check("the one-line check tells when a dependent has kept Luxon", () => {
    const project = new Project(scratch, "luxon");
    const dependencies = { luxon: `file:${tarball}`, "cron-parser": "5.10.7" };
    project.write("package.json", JSON.stringify({ private: true, dependencies }));
    runWith({ cwd: project.directory, env }, ...MANAGERS[2].command, "install");
    assert.equal(run(project.directory, node, "-p", oneLineCheck).trim(), "luxon");
  });
};
