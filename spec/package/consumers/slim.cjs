const assert = require("node:assert/strict");
const full = require("daymark");
const slim = require("daymark/slim");
const { tzdb } = require("daymark/tzdb");

const { DateTime, Settings } = slim;
const dt = DateTime.fromISO("2024-03-31T01:00Z", { zone: "Europe/Berlin", locale: "de" });
assert.equal(dt.toFormat("d. MMMM HH:mm"), "31. März 03:00");

Settings.zoneProvider = { name: "everywhere is Tokyo", find: () => tzdb.find("Asia/Tokyo") };
assert.equal(dt.setZone("Europe/Paris").hour, 10);

for (const [owner, name] of [
  [(api) => api, "FallbackLocaleProvider"],
  [(api) => api.DateTime, "fromText"],
  [(api) => api.DateTime.prototype, "roundTo"],
  [(api) => api.Duration.prototype, "humanize"],
]) {
  assert.deepEqual([name in owner(full), name in owner(slim)], [true, false], name);
}
