// Writes providers/intl/minimal-days.ts from CLDR's week data. Run `npm ci` in this folder first.
const { writeFileSync } = require("node:fs");
const path = require("node:path");
const { version, weekData } = require("cldr-core/supplemental/weekData.json").supplemental;

const regionsWith = (isWanted) => Object.keys(weekData.minDays).filter((region) => isWanted(+weekData.minDays[region]));

if (weekData.minDays["001"] !== "1" || regionsWith((days) => days !== 1 && days !== 4).length) {
  throw new Error("CLDR's minimal days are no longer 4 in some regions and 1 in all others");
}

writeFileSync(
  path.join(__dirname, "../../providers/intl/minimal-days.ts"),
  `// Generated from CLDR ${version._cldrVersion} by tools/cldr/minimal-days.js. The licence is in ../locales/data/LICENSE.

/** The regions whose first week has at least four days of its year. In all others one is enough. */
export const FOUR_DAY_REGIONS =
  "${regionsWith((days) => days === 4).join(" ")}";
`,
);
