const assert = require("node:assert/strict");
const exported = require("@date-io/luxon");
const { DateTime } = require("luxon");

const adapter = new (exported.default ?? exported)({ locale: "de" });
const date = adapter.parse("29.02.2024", "dd.MM.yyyy");
assert.ok(date instanceof DateTime);
assert.equal(adapter.format(date, "monthAndYear"), "Februar 2024");
assert.equal(adapter.addYears(date, 1).toISODate(), "2025-02-28");
assert.equal(adapter.getDiff(adapter.addWeeks(date, 2), date, "days"), 14);
assert.deepEqual(
  adapter.getWeekArray(date).map((week) => week[0].toISODate()),
  ["2024-01-29", "2024-02-05", "2024-02-12", "2024-02-19", "2024-02-26"],
);
