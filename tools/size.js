// Prints what each entry point costs a user, minified and gzipped, and fails when one is past its ceiling.
//   npm run size -- slim umd    only the rows that have one of these words
const fs = require("node:fs");
const path = require("node:path");
const { promisify } = require("node:util");
const { gzipSync } = require("node:zlib");
const webpack = require("webpack");
const { ROOT, ENTRIES } = require("./build/entries");

const UMD = path.join(ROOT, "dist/umd");
const CLASSES = "DateTime, Duration, Interval";

/** A row fails past its ceiling. Where that is above the target, the row says by how much it misses. */
const LIMITS = {
  main: { targetBytes: 41_000, ceilingBytes: 51_500 },
  slim: { targetBytes: 29_000, ceilingBytes: 37_500 },
  "daymark.min.js": { targetBytes: 46_000, ceilingBytes: 58_300 },
  "daymark-tzdb.min.js": { ceilingBytes: 50_000 },
  pack: { ceilingBytes: 4_000 },
};

function gzippedBytes(file) {
  return gzipSync(fs.readFileSync(file), { level: 9 }).length;
}

/** What an application pays for some imports, built by webpack with its production defaults. */
async function bundledBytes(...imports) {
  const directory = fs.mkdtempSync(path.join(ROOT, "build/size-"));
  try {
    const entry = path.join(directory, "entry.mjs");
    const lines = imports.map(([names, from]) => `import { ${names} } from "${from}"; console.log(${names});`);
    fs.writeFileSync(entry, lines.join("\n"));
    const externalsPresets = { node: true };
    const stats = await promisify(webpack)({
      mode: "production",
      entry,
      externalsPresets,
      output: { path: directory },
    });
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
    return gzippedBytes(path.join(directory, "main.js"));
  } finally {
    fs.rmSync(directory, { recursive: true });
  }
}

let coreBytes;
const measureCore = () => (coreBytes ??= bundledBytes([CLASSES, "daymark"]));

const added = (from, names) => ({
  label: `${from}: ${names}, added to the core`,
  measure: async () => (await bundledBytes([CLASSES, "daymark"], [names, from])) - (await measureCore()),
});

const script = (file) => ({
  label: `umd/${file}`,
  measure: () => gzippedBytes(path.join(UMD, file)),
  ...LIMITS[file],
});

function largestPack() {
  const packs = fs.readdirSync(path.join(UMD, "locales"));
  return Math.max(...packs.map((file) => gzippedBytes(path.join(UMD, "locales", file))));
}

const ROWS = [
  { label: `daymark, the main entry: ${CLASSES}`, measure: measureCore, ...LIMITS.main },
  { label: `daymark/slim: ${CLASSES}`, measure: () => bundledBytes([CLASSES, "daymark/slim"]), ...LIMITS.slim },
  added("daymark/tzdb", "tzdb"),
  added("daymark/zoneinfo", "ZoneinfoZoneProvider"),
  added("daymark/locales", "BundledLocaleProvider"),
  added("daymark/zones", "WindowsZoneProvider"),
  added("daymark/zones", "ICalendarZoneProvider"),
  added("daymark/zones", "ReloadableZoneProvider"),
  added("daymark/plain", "PlainDate, PlainTime"),
  added("daymark/work", "WorkCalendar"),
  added("daymark/scope", "withContext"),
  added("daymark/moment", "fromMomentFormat"),
  added("daymark/testing", "checkZoneProvider, checkLocaleProvider"),
  ...ENTRIES.filter((entry) => entry.umd).map((entry) => script(entry.umd.file)),
  { label: "umd/locales/*.js, the largest", measure: largestPack, ...LIMITS.pack },
];

async function main(words) {
  if (!fs.existsSync(UMD)) throw new Error("The sizes are those of dist/. Run `npm run build` first.");
  const chosen = ROWS.filter(({ label }) => words.length === 0 || words.some((word) => label.includes(word)));
  if (chosen.length === 0) throw new Error(`no row has the word ${words.join(" or ")}`);
  for (const { label, measure, targetBytes, ceilingBytes } of chosen) {
    const bytes = await measure();
    const miss = bytes > targetBytes ? `  MISSES the target of ${targetBytes / 1000} kB` : "";
    console.log(`${label.padEnd(76)}${(bytes / 1000).toFixed(2).padStart(6)} kB${miss}`);
    if (bytes > ceilingBytes) {
      console.error(`  is ${bytes - ceilingBytes} bytes over its ceiling of ${ceilingBytes / 1000} kB`);
      process.exitCode = 1;
    }
  }
}

main(process.argv.slice(2));
