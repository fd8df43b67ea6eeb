// Runs the probes in Luxon and in Daymark on any seeds, without the cost of Jest's sandbox.
// Usage: node spec/differential/run.js [--only PATTERN] [--scale FACTOR] [--library dist/slim.js] [SEED...]
const fs = require("node:fs");
const { parseArgs } = require("node:util");

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" }, scale: { type: "string", default: "1" }, library: { type: "string" } },
});
if (options.library) process.env.DIFFERENTIAL_LIBRARY = options.library;

require.extensions[".ts"] ??= (module, file) => {
  const compilerOptions = { module: "commonjs", target: "es2020", esModuleInterop: true };
  module._compile(require("typescript").transpile(fs.readFileSync(file, "utf8"), compilerOptions, file), file);
};

const { FEATURES } = require("./features");
const { report } = require("./harness/compare");

// Thousands of cases throw, and nothing reads their stacks.
Error.stackTraceLimit = 0;

const wanted = new RegExp(options.only ?? "");
const probes = Object.entries(FEATURES).flatMap(([feature, list]) =>
  list.filter(({ title }) => wanted.test(feature) || wanted.test(title)),
);
if (probes.length === 0) throw new Error(`no feature or probe matches ${wanted}`);
if (!(options.scale > 0)) throw new Error(`the scale must be a positive number, not "${options.scale}"`);

for (const seed of positionals.length > 0 ? positionals : ["daymark"]) {
  let failed = 0;
  for (const probe of probes) {
    const differences = report(probe, seed, Number(options.scale));
    if (!differences) continue;
    console.log(`${probe.title}\n${differences}`);
    failed++;
    process.exitCode = 1;
  }
  console.log(`Seed ${seed}: ${probes.length - failed} of ${probes.length} probes agree with Luxon.`);
}
