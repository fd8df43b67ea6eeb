import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { DateTime, Settings } from "daymark";
import de from "daymark/locales/de";

const require = createRequire(import.meta.url);

for (const entry of [
  "",
  "/tzdb",
  "/zoneinfo",
  "/locales",
  "/testing",
  "/moment",
  "/slim",
  "/scope",
  "/zones",
  "/plain",
  "/work",
]) {
  const imported = await import(`daymark${entry}`);
  const required = require(`daymark${entry}`);
  assert.deepEqual(Object.keys(imported).sort(), Object.keys(required).sort());
  for (const name of Object.keys(required)) assert.equal(imported[name], required[name], name);
}
assert.deepEqual(de, require("daymark/locales/de"));

Settings.defaultZone = "Asia/Tokyo";
assert.equal(require("daymark").DateTime.fromMillis(0).toISO(), "1970-01-01T09:00:00.000+09:00");
assert.ok(require("daymark").DateTime.now() instanceof DateTime);
