// Uses the installed package as applications do. `name` is the name it is installed under.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");
const { NODES, run, compileTypeScript, bundle } = require("./commands");

const RESOLUTIONS = [
  { extension: "cts", flags: ["--module", "node16"] },
  { extension: "mts", flags: ["--module", "node16"] },
  { extension: "ts", flags: ["--module", "esnext", "--moduleResolution", "bundler"] },
  { extension: "ts", flags: ["--module", "commonjs", "--ignoreDeprecations", "6.0", "--moduleResolution", "node10"] },
];

module.exports = async function checkConsumers(check, directory, name) {
  function copy(file, target = file) {
    const text = fs.readFileSync(path.join(__dirname, "consumers", file), "utf8");
    fs.writeFileSync(path.join(directory, target), text.replace(/(?<=["`])daymark/g, name));
    return `./${target}`;
  }

  for (const node of NODES) {
    const version = run(directory, node, "--version").trim();
    for (const file of ["commonjs.cjs", "esm.mjs"]) {
      await check(`${file} on Node ${version}`, () => run(directory, node, copy(file)));
    }
    await check(`daymark-pack on Node ${version}`, () => {
      assert.match(run(directory, node, "node_modules/.bin/daymark-pack", "--help"), /daymark-pack/);
    });
  }

  for (const { extension, flags } of RESOLUTIONS) {
    await check(`TypeScript in .${extension} files, resolving as ${flags.at(-1)}`, () => {
      for (const file of ["typed", "augmented"]) {
        compileTypeScript(directory, ...flags, copy(`${file}.ts`, `${file}.${extension}`));
      }
    });
  }

  await check("webpack, run without Intl", async () => {
    const { file, sources } = await bundle(directory, copy("bundled.js"));
    assert.ok(sources.some((source) => source.endsWith(path.join("dist", "esm", "index.mjs"))));
    const result = vm.runInNewContext(
      `delete globalThis.Intl; ${fs.readFileSync(file, "utf8")}; JSON.stringify(result)`,
    );
    assert.deepEqual(JSON.parse(result), { texts: ["März 03:00", "mars 03:00"], oneCopy: true });
  });
};
