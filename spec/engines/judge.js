// Compares an engine's report with the expected values.
const GLOBALS = [
  "daymark",
  "daymarkLocaleData",
  "daymarkLocales",
  "daymarkPlain",
  "daymarkTzdb",
  "daymarkWork",
  "daymarkZones",
];
const LOADERS_WITH_GLOBALS = ["script", "script tag"];

function share(found, total) {
  return found === total ? "yes" : found === 0 ? "no" : "some";
}

/** Gives the faults, the number of checks, and what the engine turned out to know without packs. */
module.exports = function judge(report, expected, loader) {
  const faults = [];
  let checks = 0;

  /** Counts the exact answers. `standIn(label)` is the one other answer that is no fault. */
  function compare(group, standIn) {
    const entries = Object.entries(expected[group]);
    const exact = entries.filter(([label, value]) => {
      const actual = report.results[group][label];
      checks++;
      if (actual !== value && actual !== standIn(label)) faults.push(`${label}: ${actual}, but expected ${value}`);
      return actual === value;
    });
    return share(exact.length, entries.length);
  }

  for (const group of ["core", "tzdb", "transitions", "packs"]) compare(group, () => null);
  const zones = compare("hostZones", () => '"unsupported zone"');
  // Anything but the language or English, such as the month "M01", is a fault.
  const languages = compare("hostLanguages", (label) => expected.english[label]);

  for (const { label, actual, expected: stated } of report.stated) {
    checks++;
    if (actual !== stated) faults.push(`${label}: ${actual}, but expected ${stated}`);
  }

  checks++;
  if (String(report.changedGlobals) !== String(LOADERS_WITH_GLOBALS.includes(loader) ? GLOBALS : [])) {
    faults.push(`globals added or built-ins changed: [${report.changedGlobals}]`);
  }
  return { faults, checks, features: [report.hasIntl ? "yes" : "no", zones, languages] };
};
