// The program and its dependent have one copy: a provider that the one sets serves the other.
const assert = require("node:assert/strict");
const { CronExpressionParser } = require("cron-parser");
const { Settings } = require("luxon");
const { tzdb } = require("luxon/tzdb");

Settings.zoneProvider = { name: "everywhere is Tokyo", find: () => tzdb.find("Asia/Tokyo") };
const noons = CronExpressionParser.parse("0 12 * * *", { currentDate: "2024-01-01T00:00:00Z", tz: "Europe/Paris" });
assert.equal(noons.next().toISOString(), "2024-01-01T03:00:00.000Z");
