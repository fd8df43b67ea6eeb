// Vitest 3, whose fake timers wrap parts of Intl.
const assert = require("node:assert/strict");
const { run } = require("../commands");

module.exports = async function ({ check, installed }) {
  const project = installed("luxon", { vite: "7.3.8", vitest: "3.2.7" });
  project.copy("dependents/fake-timers.test.mjs");
  await check("a user's tests with fake timers and spies pass, as they do on Luxon", () =>
    project.besideLuxon(() => {
      const report = run(project.directory, process.execPath, "node_modules/vitest/vitest.mjs", "run", "--no-color");
      assert.match(report, /Tests +\d+ passed/);
    }),
  );
};
