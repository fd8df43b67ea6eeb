// What the package is made of. The "exports" of package.json name the files that the build makes from these.
const path = require("node:path");

const ROOT = path.resolve(__dirname, "../..");

/** `name` is the file's name in dist/. An entry with `umd` is also built for ES5. */
const ENTRIES = [
  { name: "index", source: "src/index.ts", umd: { file: "daymark.min.js", global: "daymark" } },
  { name: "tzdb", source: "providers/tzdb/index.ts", umd: { file: "daymark-tzdb.min.js", global: "daymarkTzdb" } },
  { name: "zoneinfo", source: "providers/zoneinfo/index.ts" },
  {
    name: "locales",
    source: "providers/locales/index.ts",
    umd: { file: "daymark-locales.min.js", global: "daymarkLocales" },
  },
  { name: "testing", source: "providers/testing/index.ts" },
  { name: "moment", source: "src/moment/index.ts" },
];

const PACKER = { name: "daymark-pack", source: "tools/pack/cli.ts" };

module.exports = { ROOT, ENTRIES, PACKER };
