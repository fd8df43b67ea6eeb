import fc from "fast-check";
import { DateTime, Interval } from "../../src";
import { between, CALENDAR_UNITS, CLOCK_UNITS, DAY_MS, law, timeAt, times, zones } from "./arbitraries";
import { Temporal } from "./temporal";

const plainDate = (time) => new Temporal.PlainDate(time.year, time.month, time.day);

function calendarLabel(time, unit) {
  const date = plainDate(time);
  if (unit === "weeks") return date.subtract({ days: date.dayOfWeek - 1 }).toString();
  const within = { years: 0, quarters: Math.ceil(date.month / 3), months: date.month, days: date.dayOfYear };
  return `${date.year} ${within[unit]}`;
}

const calendarUnits = fc.constantFrom(...CALENDAR_UNITS);
const shiftsMs = fc.oneof(between(-2 * DAY_MS, 2 * DAY_MS), between(-400 * DAY_MS, 400 * DAY_MS));

law(
  "a calendar unit's bounds are in it, and their neighbours are not",
  [times, calendarUnits],
  (time, unit) => {
    const [start, end] = [time.startOf(unit as never), time.endOf(unit as never)];
    const isInside = (other) => calendarLabel(other, unit) === calendarLabel(time, unit);
    expect([start.minus(1), start, end, end.plus(1)].map(isInside)).toEqual([false, true, true, false]);
    expect(+start <= +time && +time <= +end).toBe(true);
  },
  2000,
);

law(
  "a clock unit's bounds hold the time, and their neighbours are in other units",
  [times, fc.constantFrom(...CLOCK_UNITS)],
  (time, unit) => {
    const [start, end] = [time.startOf(unit as never), time.endOf(unit as never)];
    expect(+start <= +time && +time <= +end).toBe(true);
    const hasSame = (other) => time.hasSame(other, unit as never);
    expect([start.minus(1), start, end, end.plus(1)].map(hasSame)).toEqual([false, true, true, false]);
  },
  3000,
);

law(
  "hasSame compares calendar dates",
  [times, shiftsMs, zones, calendarUnits],
  (time, shiftMs, zone, unit) => {
    for (const other of [time.plus(shiftMs), timeAt(+time + shiftMs, zone)]) {
      expect(time.hasSame(other, unit as never)).toBe(calendarLabel(time, unit) === calendarLabel(other, unit));
    }
  },
  2000,
);

law(
  "count gives the dates that an interval touches",
  [times, between(2 * DAY_MS, 40 * DAY_MS)],
  (time, lengthMs) => {
    for (const interval of [Interval.after(time, lengthMs), Interval.before(time, lengthMs)]) {
      const apart = plainDate(interval.start).until(plainDate(interval.lastDateTime)).days;
      expect(interval.count("days")).toBe(apart + 1);
    }
  },
  1500,
);

test("count leaves out a skipped day that the interval ends at", () => {
  expect(Interval.fromISO("2011-12-28/2011-12-31", { zone: "Pacific/Apia" }).count("days")).toBe(2);
});

law("toRelativeCalendar counts dates", [times, between(-5 * DAY_MS, 5 * DAY_MS)], (base, shiftMs) => {
  const time = base.plus(shiftMs);
  const days = plainDate(base).until(plainDate(time)).days;
  const expected = new Intl.RelativeTimeFormat("en-US", { numeric: "auto" }).format(days, "day");
  expect(time.toRelativeCalendar({ base, unit: "days" })).toBe(expected);
});

// The flags are those of Python's zoneinfo.
test.each([
  ["Europe/Moscow", "2011-08-01", false],
  ["Europe/Moscow", "2014-08-01", false],
  ["Europe/Moscow", "2010-08-01", true],
  ["Asia/Pyongyang", "2018-08-01", false],
  ["Asia/Pyongyang", "2015-03-01", false],
  ["America/Caracas", "2007-03-01", false],
  ["Pacific/Apia", "2012-07-01", false],
  ["Pacific/Apia", "2012-01-15", true],
  ["Pacific/Fakaofo", "2011-12-31", false],
  ["Asia/Amman", "2022-12-01", false],
  ["Asia/Almaty", "2024-02-01", false],
  ["America/Whitehorse", "2020-12-01", false],
  ["Europe/Volgograd", "2018-12-01", false],
  ["Africa/Juba", "2021-01-15", false],
  ["America/Sao_Paulo", "2019-01-15", true],
  ["Australia/Lord_Howe", "2024-01-15", true],
  ["Australia/Sydney", "2024-07-15", false],
])("isInDST in %s on %s is %s", (zone, date, expected) => {
  expect(DateTime.fromISO(`${date}T12:00`, { zone }).isInDST).toBe(expected);
});
