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

// The entry points on top of the core share its classes and its settings.
const { PlainDate } = require("daymark/plain");
const { withContext } = require("daymark/scope");
const { WorkCalendar } = require("daymark/work");
const { WindowsZoneProvider } = require("daymark/zones");

const tokyo = { zoneProvider: new WindowsZoneProvider(tzdb), defaultZone: "Tokyo Standard Time", now: () => 0 };
const due = withContext(tokyo, () => new WorkCalendar({ weekend: [6, 7] }).plusWorkdays(PlainDate.today(), 2));
assert.ok(due instanceof PlainDate && due.toDateTime() instanceof DateTime);
assert.equal(due.toDateTime().toISO(), "1970-01-05T00:00:00.000+09:00");

const umdPlain = require("daymark/dist/umd/daymark-plain.min.js");
assert.ok(umdPlain.PlainDate.fromISO("2024-03-31").toDateTime() instanceof umd.DateTime);

// What they use of the core is no part of its API.
assert.deepEqual(Object.keys(umd).sort(), Object.keys(require("daymark")).sort());
assert.doesNotMatch(Object.keys(umd).join(), /internal/);
assert.throws(() => require("daymark/internal"), { code: "ERR_PACKAGE_PATH_NOT_EXPORTED" });
