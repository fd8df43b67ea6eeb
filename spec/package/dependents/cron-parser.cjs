const assert = require("node:assert/strict");
const { CronExpressionParser } = require("cron-parser");

const noons = CronExpressionParser.parse("0 12 * * *", { currentDate: "2024-11-02T00:00:00", tz: "America/New_York" });
assert.deepEqual(
  noons.take(3).map((date) => date.toISOString()),
  ["2024-11-02T16:00:00.000Z", "2024-11-03T17:00:00.000Z", "2024-11-04T17:00:00.000Z"],
);
