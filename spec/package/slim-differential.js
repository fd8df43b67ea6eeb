// Puts daymark/slim through the differential suite, as bundlers get it: from the ES modules, with their short names.
const { spawnSync } = require("node:child_process");
const path = require("node:path");
const { rollup } = require("rollup");

const ROOT = path.resolve(__dirname, "../..");

async function main() {
  const file = path.join(ROOT, "build/slim-for-tests.js");
  const modules = await rollup({ input: path.join(ROOT, "dist/esm/slim.mjs") });
  await modules.write({ file, format: "cjs" });
  const args = ["spec/differential/run.js", "--library", file, ...process.argv.slice(2)];
  const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit" });
  process.exitCode = status ?? 1;
}

main();
