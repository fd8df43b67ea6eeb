// Takes the build through native Temporal. Run it with Node 26 or later, after `npm run build`.
const assert = require("node:assert/strict");
const { test } = require("node:test");
const daymark = require("../../dist/index.js");
const { temporalCases } = require("./cases");

const { Temporal } = globalThis;
assert.ok(Temporal, `Node ${process.version} has no native Temporal`);

for (const [name, check] of Object.entries(temporalCases(daymark, Temporal))) test(name, check);

test("toTemporal finds the global Temporal", () => {
  assert.ok(daymark.DateTime.now().toTemporal() instanceof Temporal.ZonedDateTime);
  assert.ok(daymark.Duration.fromMillis(1).toTemporal() instanceof Temporal.Duration);
});
