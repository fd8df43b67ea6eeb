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

module.exports = async function ({ check, installed }) {
  const project = installed("luxon", DEPENDENCIES);
  const program = project.copy("dependents/mui-fields.cjs");
  const options = { cwd: project.directory, env: { NODE_ENV: "production" } };
  const { actual, expected } = await project.besideLuxon(() =>
    JSON.parse(runWith(options, process.execPath, program).stdout),
  );
  const cases = Object.keys(expected);
  const languages = new Set(cases.map((label) => label.split(/[- ]/)[0]));

  await check(`${cases.length} fields and labels in ${languages.size} languages are as on Luxon`, () => {
    assert.match(expected["es DDD"], /15.* de .*mayo/);
    const show = (label) => `${label}: ${JSON.stringify(actual[label])}, on Luxon ${JSON.stringify(expected[label])}`;
    const differing = cases.filter((label) => JSON.stringify(actual[label]) !== JSON.stringify(expected[label]));
    assert.ok(differing.length === 0, differing.map(show).join("\n"));
  });
};
