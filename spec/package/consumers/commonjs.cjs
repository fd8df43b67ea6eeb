const assert = require("node:assert/strict");
const { DateTime, Settings, InvalidArgumentError, VERSION } = require("daymark");
const { BundledLocaleProvider } = require("daymark/locales");
const { fromMomentFormat } = require("daymark/moment");
const { checkZoneProvider } = require("daymark/testing");
const { tzdb } = require("daymark/tzdb");
const { ZoneinfoZoneProvider } = require("daymark/zoneinfo");

assert.equal(VERSION, require("daymark/package.json").version);
assert.equal(typeof checkZoneProvider, "function");
assert.throws(() => fromMomentFormat(1), InvalidArgumentError);

Settings.localeProvider = new BundledLocaleProvider([require("daymark/locales/de")]);
const umd = require("daymark/dist/umd/daymark.min.js");
assert.equal(umd.DateTime.utc(2024, 3, 31).toISODate(), "2024-03-31");

for (const provider of [Settings.zoneProvider, tzdb, new ZoneinfoZoneProvider()]) {
  Settings.zoneProvider = provider;
  const dt = DateTime.fromISO("2024-03-31T01:00Z", { zone: "Europe/Berlin", locale: "de" });
  assert.equal(dt.toFormat(fromMomentFormat("D. MMMM YYYY HH:mm Z")), "31. März 2024 03:00 +02:00");
}
