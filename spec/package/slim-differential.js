// Puts daymark/slim through the differential suite, as bundlers get it: from the ES modules, with their short names.
const { spawnSync } = require("node:child_process");
const path = require("node:path");
const { rollup } = require("rollup");

const ROOT = path.resolve(__dirname, "../..");

async function main() {
  const file = path.join(ROOT, "build/slim-for-tests.js");
  const modules = await rollup({ input: path.join(ROOT, "dist/esm/slim.mjs") });
  await modules.write({ file, format: "cjs" });
  const { status } = spawnSync("npx", ["jest", "spec/differential/luxon.spec.ts", ...process.argv.slice(2)], {
    cwd: ROOT,
    env: { ...process.env, DIFFERENTIAL_LIBRARY: file },
    stdio: "inherit",
  });
  process.exitCode = status ?? 1;
}

main();
