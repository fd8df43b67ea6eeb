const { execFileSync } = require("node:child_process");

// Years on which every recent tz release agrees, and years that only the recurring rule reaches.
const SPANS = [
  ["America/New_York", "2005,2009"],
  ["America/New_York", "2090,2091"],
  ["Europe/London", "1967,1973"],
  ["Australia/Sydney", "2007,2009"],
  ["Australia/Sydney", "2099,2101"],
  ["Europe/Moscow", "2010,2016"],
];

/** The last second before each transition and the first after it, as zdump reads the machine's tz database. */
module.exports = function zdumpSamples() {
  return SPANS.flatMap(([zone, years]) => {
    const lines = execFileSync("zdump", ["-V", "-c", years, zone], { encoding: "utf8" }).trim().split("\n");
    return lines.map((line) => {
      const [, utc, abbreviation, offsetSeconds] = /^\S+ +(.+) UT = .* (\S+) isdst=\d gmtoff=(-?\d+)$/.exec(line);
      return { zone, epochMs: Date.parse(`${utc} UTC`), offsetSeconds: Number(offsetSeconds), abbreviation };
    });
  });
};
