// Prints what Luxon gives in the suite: `node luxon-results.js <the suite's files>`.
/* global engineTest */
const luxon = require("luxon");

for (const file of process.argv.slice(2)) require(file);

// Luxon reads a repeated wall time by the season it is now. In summer that is the first one, as Daymark always has it.
luxon.Settings.now = () => Date.UTC(2021, 6, 1);

const results = { english: engineTest.runGroup("hostLanguages", luxon, { forceEnglish: true }) };
for (const name of ["core", "hostZones", "hostLanguages", "tzdb", "packs"]) {
  results[name] = engineTest.runGroup(name, luxon, { ...engineTest.input, isLuxon: true });
}
console.log(JSON.stringify(results));
