import fc from "fast-check";
import { DateTime, Interval } from "../../src";
import { between, instantsIn, law, timeAt, UNITS, zones } from "../correctness/arbitraries";

// `hasSame`, `equals`, `diff` and `toRelative`, which is built on it, are left out: Luxon defines them by both zones.
const OPERATIONS: Record<string, (time, other, unit) => unknown> = {
  toRelativeCalendar: (time, base) => time.toRelativeCalendar({ base }),
  "toRelativeCalendar in a unit": (time, base, unit) => time.toRelativeCalendar({ base, unit }),
  toCalendar: (time, base) => time.toCalendar({ base }),
  "isBefore and isAfter": (time, other, unit) => [time.isBefore(other, unit), time.isAfter(other, unit)],
  "min and max": (time, other) => [+DateTime.min(time, other), +DateTime.max(time, other)],
  count: (start, end, unit) => Interval.fromDateTimes(start, end).count(unit, { useLocaleWeeks: true }),
  length: (start, end, unit) => Interval.fromDateTimes(start, end).length(unit),
  humanize: (start, end) => Interval.fromDateTimes(start, end).humanize({ units: 3 }),
  toLocaleString: (start, end) => Interval.fromDateTimes(start, end).toLocaleString(DateTime.DATETIME_MED),
  splitBy: (start, end) =>
    Interval.fromDateTimes(start, end)
      .splitBy({ months: 1 })
      .map(({ end }) => +end!),
  contains: (start, other) => Interval.after(start, { days: 1 }).contains(other),
};

// Zones matter most at the turn of a month.
const times = fc
  .tuple(instantsIn(1990, 2030), zones, between(-30, 30))
  .map(([epochMs, zone, hours]) => timeAt(epochMs, zone).startOf("month").plus({ hours }));
const distancesMs = fc.tuple(between(-9, 30), fc.constantFrom(0, 60_000, 3_600_000, 86_400_000, 2_592_000_000));

for (const [name, operation] of Object.entries(OPERATIONS)) {
  law(
    `${name} does not depend on the other value's zone`,
    [times, distancesMs, zones, fc.constantFrom(...UNITS)],
    (time, [count, stepMs], zone, unit) => {
      const other = time.plus(count * stepMs);
      expect(operation(time, other.setZone(zone as string), unit)).toEqual(operation(time, other, unit));
    },
    150,
  );
}

test("five minutes after the base is today, though the base's zone is in another year", () => {
  const base = DateTime.utc(2025, 1, 1, 2, { locale: "en-US" });
  expect(base.plus({ minutes: 5 }).setZone("America/New_York").toRelativeCalendar({ base })).toBe("today");
});

test("an interval is counted in the zone of its start", () => {
  const start = DateTime.fromISO("2024-05-01", { zone: "America/New_York" });
  expect(Interval.fromDateTimes(start, start.plus({ days: 3 }).toUTC()).count("days")).toBe(3);
  const late = DateTime.utc(2024, 5, 31, 16);
  expect(Interval.fromDateTimes(late, late.plus({ minutes: 1 }).setZone("Asia/Tokyo")).count("months")).toBe(1);
});
