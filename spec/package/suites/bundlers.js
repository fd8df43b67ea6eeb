// Builds by webpack 5, which reads the "exports" of package.json, and webpack 4, which does not.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const vm = require("node:vm");
const { WEBPACKS, bundle, run } = require("../commands");

function resultOf(file, preamble = "") {
  return JSON.parse(vm.runInNewContext(`${preamble}; ${fs.readFileSync(file, "utf8")}; JSON.stringify(result)`));
}

module.exports = async function ({ check, installed }) {
  const [daymark, luxon] = [installed("daymark"), installed("luxon", { "cron-parser": "4.9.0" })];
  const expected = { texts: ["März 03:00", "mars 03:00"], due: "2024-04-02T00:00:00.000+09:00", oneCopy: true };

  for (const [version, webpack] of Object.entries(WEBPACKS)) {
    const unminified = { optimization: { minimize: false } };
    for (const project of [daymark, luxon]) {
      await check(`webpack ${version}, as ${project.name}, run without Intl`, async () => {
        const options = project === luxon ? {} : unminified;
        const { file, sources } = await bundle(
          project.directory,
          project.copy("consumers/bundled.js"),
          options,
          webpack,
        );
        assert.ok(sources.some((source) => source.endsWith(version === "5" ? "esm/index.mjs" : "dist/index.js")));
        assert.deepEqual(resultOf(file, "delete globalThis.Intl"), expected);
      });
    }

    await check(`webpack ${version} builds the entry points for Node`, async () => {
      const options = { ...unminified, target: "node" };
      const { file } = await bundle(luxon.directory, luxon.copy("consumers/bundled-for-node.js"), options, webpack);
      run(luxon.directory, process.execPath, file);
    });

    await check(`webpack ${version} gives slim to a program and its dependent by an alias`, async () => {
      const options = { ...unminified, resolve: { alias: { luxon$: "luxon/slim" } } };
      const { file, sources } = await bundle(luxon.directory, luxon.copy("consumers/aliased.js"), options, webpack);
      const cores = sources.filter((source) => /luxon\/dist\/.*\.m?js$/.test(source));
      assert.ok(cores.length > 0 && cores.every((source) => /\/slim[\w-]*\.m?js$/.test(source)), String(cores));
      assert.deepEqual(resultOf(file), { next: "2024-11-03T12:00:00.000-05:00", hasFromText: false });
    });
  }

  await check("webpack 4 builds one copy from the paths with dist/", async () => {
    const program = fs.readFileSync(luxon.path(luxon.copy("consumers/bundled.js")), "utf8");
    const entry = luxon.write("with-dist.js", program.replaceAll('"luxon/', '"luxon/dist/'));
    const { file } = await bundle(luxon.directory, entry, { optimization: { minimize: false } }, WEBPACKS[4]);
    assert.deepEqual(resultOf(file), expected);
  });
};
