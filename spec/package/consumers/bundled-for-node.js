// The entry points that need Node's own modules.
import assert from "assert";
import { DateTime } from "daymark";
import { withContext } from "daymark/scope";
import { ZoneinfoZoneProvider } from "daymark/zoneinfo";

const tokyo = { zoneProvider: new ZoneinfoZoneProvider(), defaultZone: "Asia/Tokyo" };
assert.strictEqual(
  withContext(tokyo, () => DateTime.fromMillis(0).hour),
  9,
);
