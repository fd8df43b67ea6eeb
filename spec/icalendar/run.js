// Compares the built ICalendarZoneProvider with ical.js, on every zone of a published set and on generated rules.
const assert = require("node:assert/strict");
const { createRequire } = require("node:module");
const path = require("node:path");
const { test } = require("node:test");
const fc = require("fast-check");

require("../engines/install")(__dirname);
const ICAL = require("ical.js");
const published = require("timezones-ical-library");
// This folder is a package of its own, in which "daymark" means nothing.
const fromRoot = createRequire(path.join(__dirname, "../../package.json"));
const { checkZoneProvider } = fromRoot("daymark/testing");
const { ICalendarZoneProvider } = fromRoot("daymark/zones");

const DAY_MS = 86_400_000;

/** ical.js gives the offset of a wall time. Only those that the clocks show once are asked about. */
function compare(text, rules, fromYear, toYear) {
  const peer = new ICAL.Timezone(new ICAL.Component(ICAL.parse(text)));
  const check = (epochMs) => {
    const offsetSeconds = rules.offsetSecondsAt(epochMs);
    const wall = new Date(epochMs + offsetSeconds * 1000).toISOString().slice(0, 19);
    assert.equal(offsetSeconds, peer.utcOffset(ICAL.Time.fromDateTimeString(wall)), `${wall} in\n${text}`);
  };
  const [fromMs, toMs] = [Date.UTC(fromYear, 0), Date.UTC(toYear, 0)];
  // The last first, so that ical.js expands its rules once.
  for (let epochMs = toMs; epochMs > fromMs; epochMs -= 29 * DAY_MS) {
    if (rules.offsetSecondsAt(epochMs - DAY_MS) === rules.offsetSecondsAt(epochMs + DAY_MS)) check(epochMs);
  }
  let changeCount = 0;
  for (let ms = rules.transitionAfter(fromMs); ms < toMs; ms = rules.transitionAfter(ms), changeCount++) {
    const foldMs = Math.max(0, rules.offsetSecondsAt(ms - 1) - rules.offsetSecondsAt(ms)) * 1000;
    check(ms - foldMs - 1000);
    check(ms + foldMs);
  }
  return changeCount;
}

test("every zone of timezones-ical-library, in one file", (context) => {
  const names = published.tzlib_get_timezones();
  const blocks = names.map((name) => published.tzlib_get_ical_block(name));
  const provider = new ICalendarZoneProvider(blocks.map(([text]) => text).join("\r\n"));
  assert.deepEqual(provider.problems(), []);
  assert.deepEqual(checkZoneProvider(provider, { zones: provider.names() }).failures, []);

  let changeCount = 0;
  // The set's zones start in 1970, and ical.js takes the offset to be 0 before a zone's first change.
  for (const [text, parameter] of blocks) changeCount += compare(text, provider.find(parameter.slice(5)), 1971, 2050);
  assert.ok(names.length > 590 && changeCount > 25_000);
  context.diagnostic(`${names.length} zones, ${changeCount} transitions`);
});

test("generated rules", () => {
  const weekday = fc.constantFrom("MO", "TU", "WE", "TH", "FR", "SA", "SU");
  const week = (first) => Array.from({ length: 7 }, (_, index) => first + index);
  const days = fc.oneof(
    fc.tuple(fc.constantFrom(1, 2, 3, 4, -1, -2), weekday).map(([ordinal, day]) => `BYDAY=${ordinal}${day}`),
    fc.tuple(fc.integer({ min: 1, max: 22 }), weekday).map(([first, day]) => `BYDAY=${day};BYMONTHDAY=${week(first)}`),
    fc.integer({ min: 1, max: 28 }).map((day) => `BYMONTHDAY=${day}`),
  );
  const end = fc.oneof(
    fc.constant(""),
    fc.integer({ min: 1, max: 40 }).map((count) => `;COUNT=${count}`),
    fc.integer({ min: 1991, max: 2020 }).map((year) => `;UNTIL=${year}0701T000000Z`),
  );
  const part = (kind, from, to, months) =>
    fc
      .tuple(fc.constantFrom(...months), days, end, fc.constantFrom("000000", "020000", "233000"))
      .map(([month, picked, ending, time]) => [
        `BEGIN:${kind}`,
        `TZOFFSETFROM:${from}`,
        `TZOFFSETTO:${to}`,
        `DTSTART:1990${String(month).padStart(2, "0")}01T${time}`,
        `RRULE:FREQ=YEARLY;BYMONTH=${month};${picked}${ending}`,
        `END:${kind}`,
      ]);
  const parts = fc.tuple(
    part("DAYLIGHT", "-0330", "-0230", [2, 3, 4]),
    part("STANDARD", "-0230", "-0330", [9, 10, 11]),
  );
  const property = fc.property(parts, (lines) => {
    const text = ["BEGIN:VTIMEZONE", "TZID:Generated", ...lines.flat(), "END:VTIMEZONE"].join("\r\n");
    compare(text, new ICalendarZoneProvider(text).find("Generated"), 1991, 2035);
  });
  fc.assert(property, { seed: 5545, numRuns: 200 });
});
