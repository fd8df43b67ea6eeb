// Measures the built files, minified and gzipped, and fails when one is past its limit.
const fs = require("node:fs");
const path = require("node:path");
const { promisify } = require("node:util");
const { gzipSync } = require("node:zlib");
const webpack = require("webpack");
const { ROOT } = require("./build/entries");

const UMD = path.join(ROOT, "dist/umd");

function gzippedBytes(file) {
  return gzipSync(fs.readFileSync(file), { level: 9 }).length;
}

/** What an application pays for some imports, built by webpack with its production defaults. */
async function importedBytes(names) {
  const directory = fs.mkdtempSync(path.join(ROOT, "build/size-"));
  try {
    const entry = path.join(directory, "entry.mjs");
    fs.writeFileSync(entry, `import { ${names} } from "daymark"; console.log(${names});`);
    const stats = await promisify(webpack)({ mode: "production", entry, output: { path: directory } });
    if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
    return gzippedBytes(path.join(directory, "main.js"));
  } finally {
    fs.rmSync(directory, { recursive: true });
  }
}

async function main() {
  const packs = fs
    .readdirSync(path.join(UMD, "locales"))
    .map((file) => ({ file, bytes: gzippedBytes(path.join(UMD, "locales", file)) }))
    .sort((a, b) => b.bytes - a.bytes);
  // The core misses its targets, so it is held to a ceiling just above its size. See docs/performance.md.
  const rows = [
    ["import { DateTime, Duration, Interval }", await importedBytes("DateTime, Duration, Interval"), 36_000, 28_000],
    ["daymark.min.js", gzippedBytes(path.join(UMD, "daymark.min.js")), 41_500, 34_000],
    ["daymark-tzdb.min.js", gzippedBytes(path.join(UMD, "daymark-tzdb.min.js")), 50_000],
    ["daymark-locales.min.js", gzippedBytes(path.join(UMD, "daymark-locales.min.js"))],
    [`locales/${packs[0].file}, the largest of ${packs.length} packs`, packs[0].bytes, 4_000],
  ];
  for (const [label, bytes, limitBytes, targetBytes] of rows) {
    const verdict = limitBytes ? `${bytes > limitBytes ? "OVER" : "within"} ${limitBytes / 1000} kB` : "";
    const miss = bytes > targetBytes ? `; MISSES the target of ${targetBytes / 1000} kB` : "";
    console.log(`${label.padEnd(48)}${(bytes / 1000).toFixed(2).padStart(6)} kB  ${verdict}${miss}`);
    if (bytes > limitBytes) process.exitCode = 1;
  }
}

main();
