// Uses the installed package as applications do, under both of its names.
const assert = require("node:assert/strict");
const { NODES, run } = require("../commands");

module.exports = async function ({ check, installed }) {
  for (const name of ["daymark", "luxon"]) {
    const project = installed(name);
    for (const node of NODES) {
      const where = `as ${name} on Node ${run(project.directory, node, "--version").trim()}`;
      for (const file of ["commonjs.cjs", "esm.mjs", "slim.cjs"]) {
        await check(`${file} ${where}`, () => run(project.directory, node, project.copy(`consumers/${file}`)));
      }
      await check(`daymark-pack ${where}`, () => {
        assert.match(run(project.directory, node, "node_modules/.bin/daymark-pack", "--help"), /daymark-pack/);
      });
    }
  }
};
