// What the package is made of. The "exports" of package.json name the files that the build makes from these.
const path = require("node:path");

const ROOT = path.resolve(__dirname, "../..");

const CORE = { name: "index", source: "src/index.ts", umd: { file: "daymark.min.js", global: "daymark" } };
const PLAIN = {
  name: "plain",
  source: "src/plain/index.ts",
  needs: [CORE],
  umd: { file: "daymark-plain.min.js", global: "daymarkPlain" },
};

/**
 * `name` is the file's name in dist/. An entry with `umd` is also built for ES5. One with `needs` holds no copy of
 * those entries, but loads them, and refers to their types.
 */
const ENTRIES = [
  CORE,
  { name: "tzdb", source: "providers/tzdb/index.ts", umd: { file: "daymark-tzdb.min.js", global: "daymarkTzdb" } },
  { name: "zoneinfo", source: "providers/zoneinfo/index.ts" },
  {
    name: "locales",
    source: "providers/locales/index.ts",
    umd: { file: "daymark-locales.min.js", global: "daymarkLocales" },
  },
  { name: "testing", source: "providers/testing/index.ts" },
  { name: "moment", source: "src/moment/index.ts" },
  { name: "scope", source: "src/scope/index.ts", needs: [CORE] },
  { name: "zones", source: "providers/zones/index.ts", umd: { file: "daymark-zones.min.js", global: "daymarkZones" } },
  PLAIN,
  {
    name: "work",
    source: "src/work/index.ts",
    needs: [CORE, PLAIN],
    umd: { file: "daymark-work.min.js", global: "daymarkWork" },
  },
];

/** A second build of the core, so it is not among the entries that work together. */
const SLIM = { name: "slim", source: "src/slim.ts" };

const PACKER = { name: "daymark-pack", source: "tools/pack/cli.ts" };

/** What the entries on top of the core use of it besides its API, and the hidden export that carries that. */
const BARREL = { source: "src/internal.ts", key: "__internal" };

const sourceOf = (entry) => path.join(ROOT, entry.source);
const specifierOf = ({ name }) => (name === "index" ? "daymark" : `daymark/${name}`);

module.exports = { ROOT, CORE, ENTRIES, SLIM, PACKER, BARREL, sourceOf, specifierOf };
