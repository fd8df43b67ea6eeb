// MUI X's date fields take patterns apart by their own rules, so they lean on the very text of `expandFormat`.
const assert = require("node:assert/strict");
const { runWith } = require("../commands");

const DEPENDENCIES = {
  "@emotion/react": "11.14.0",
  "@emotion/styled": "11.14.1",
  "@mui/material": "7.3.11",
  "@mui/x-date-pickers": "8.29.5",
  react: "19.3.1",
  "react-dom": "19.3.1",
};

const MAY_IN_PERSIAN = new Intl.DateTimeFormat("fa", { calendar: "gregory", month: "long" }).format(
  Date.UTC(2024, 4, 15),
);

/** The differences that the manual lists: the cases, a piece of Luxon's text, and what Daymark has in its place. */
const DIFFERENCES = [
  // Luxon leaves the locale's one-letter words bare, so they are printed as fields.
  [/^eu /, "(PM)", "(a)"],
  [/^fr-CA /, "14 02 07", "14 h 07"],
  [/^fr-CA /, "min 09 09", "min 09 s"],
  [/^lt /, "2024 07.", "2024 m."],
  [/^lt /, "15 15.", "15 d."],
  // Luxon puts the Persian calendar's month beside the Gregorian day and year.
  [/^fa /, /اردیبهشت(?! ۱۴۰۳)/, MAY_IN_PERSIAN],
  // A month that the locale writes as a number is a number's token, which MUI pads.
  [/^(cs|fi|ja|sk|zh-\w+) (DD+|ff)$/, /\b5\b/, "05"],
];

function expectedOf(label, onLuxon) {
  // Luxon cannot, in a few languages.
  if (label.endsWith("reads its own text")) return "2024-05-15T14:07";
  return DIFFERENCES.filter(([cases]) => cases.test(label) && typeof onLuxon === "string").reduce(
    (text, [, piece, replacement]) => text.replace(piece, replacement),
    onLuxon,
  );
}

module.exports = async function ({ check, installed }) {
  const project = installed("luxon", DEPENDENCIES);
  const program = project.copy("dependents/mui-fields.cjs");
  const options = { cwd: project.directory, env: { NODE_ENV: "production" } };
  const { actual, expected } = await project.besideLuxon(() =>
    JSON.parse(runWith(options, process.execPath, program).stdout),
  );
  const cases = Object.keys(expected);
  const languages = new Set(cases.map((label) => label.split(/[- ]/)[0]));

  await check(`${cases.length} fields and labels in ${languages.size} languages are as on Luxon, or corrected`, () => {
    assert.ok(languages.size >= 40);
    assert.match(expected["es DDD"], /15.* de .*mayo/);
    const faults = cases.flatMap((label) => {
      const [shown, wanted] = [actual[label], expectedOf(label, expected[label])].map((one) => JSON.stringify(one));
      return shown === wanted ? [] : `${label}: ${shown}, but expected ${wanted}`;
    });
    assert.ok(faults.length === 0, faults.join("\n"));
  });
};
