import fc from "fast-check";
import { DateTime, Duration, Interval } from "../../src";
import { between, DAY_MS, instantsIn, law, MAX_MS, timeAt, UNITS, zones } from "./arbitraries";
import { Temporal } from "./temporal";

const DATE_FIELDS = {
  year: "year",
  month: "month",
  day: "day",
  ordinal: "dayOfYear",
  weekday: "dayOfWeek",
  weekNumber: "weekOfYear",
  weekYear: "yearOfWeek",
  daysInMonth: "daysInMonth",
  isInLeapYear: "inLeapYear",
};

describe("years 0 to 99 and negative years", () => {
  const instants = fc.oneof(instantsIn(-1, 1), instantsIn(0, 100), instantsIn(-271_000, 0));

  law("have Temporal's fields", [instants], (epochMs) => {
    const theirs = Temporal.Instant.fromEpochMilliseconds(epochMs).toZonedDateTimeISO("UTC");
    const time = timeAt(epochMs, "utc");
    expect(Object.keys(DATE_FIELDS).map((name) => time[name])).toEqual(
      Object.values(DATE_FIELDS).map((name) => theirs[name]),
    );
  });

  law("are built again from each kind of date", [instants, zones], (epochMs, zone) => {
    const start = timeAt(epochMs, zone).startOf("day");
    const { year, month, day, ordinal, weekYear, weekNumber, weekday } = start;
    for (const fields of [
      { year, month, day },
      { year, ordinal },
      { weekYear, weekNumber, weekday },
    ]) {
      expect([+DateTime.fromObject(fields, { zone }), +timeAt(0, zone).startOf("day").set(fields)]).toEqual([
        +start,
        +start,
      ]);
    }
  });
});

describe("the ends of the Date range", () => {
  test.each([-MAX_MS, MAX_MS])("%d is the last valid instant", (epochMs) => {
    const time = timeAt(epochMs, "utc");
    expect(time.toISO()).toBe(new Date(epochMs).toISOString());
    expect([
      +DateTime.fromISO(time.toISO()!, { zone: "utc" }),
      +DateTime.fromObject(time.toObject(), { zone: "utc" }),
    ]).toEqual([epochMs, epochMs]);
    expect([time.plus(Math.sign(epochMs)).isValid, timeAt(epochMs + Math.sign(epochMs), "utc").isValid]).toEqual([
      false,
      false,
    ]);
  });

  const nearEnds = fc
    .tuple(fc.constantFrom(-1, 1), fc.oneof(between(0, 2 * DAY_MS), between(0, 400 * DAY_MS)), zones)
    .map(([sign, insideMs, zone]) => timeAt(sign * (MAX_MS - insideMs), zone))
    .filter((time) => time.isValid);

  law("text reads back", [nearEnds], (time) => {
    const { zone } = time;
    const read = [
      DateTime.fromISO(time.toISO()!, { zone }),
      DateTime.fromISO(time.toISO({ extendedZone: true })!, { zone }),
      DateTime.fromSQL(time.toSQL()!, { zone }),
    ];
    expect(read.map(Number)).toEqual([+time, +time, +time]);
  });

  law("a bound is right or invalid", [nearEnds, fc.constantFrom(...UNITS)], (time, unit) => {
    for (const bound of [time.startOf(unit as never), time.endOf(unit as never)]) {
      expect(time.hasSame(bound, unit as never)).toBe(bound.isValid);
    }
  });

  law("differences, counts and wording stay finite", [nearEnds, nearEnds, fc.constantFrom(...UNITS)], (a, b, unit) => {
    const interval = Interval.fromDateTimes(DateTime.min(a, b), DateTime.max(a, b));
    expect([interval.length(unit), interval.count(unit)].filter((amount) => !Number.isFinite(amount))).toEqual([]);
    const texts = [
      a.toRelative({ base: b }),
      a.toRelativeCalendar({ base: b }),
      a.toFormat("FFFF kkkk-WW o"),
      interval.toLocaleString(),
    ];
    expect(texts.join()).not.toMatch(/NaN|undefined|Invalid|∞/);
  });

  test.each([1e9, -1e17, 1e300, Number.MAX_VALUE])("an amount of %d is valid only inside the range", (amount) => {
    const time = timeAt(0, "Europe/Paris");
    const results = [
      time.plus({ years: amount }),
      time.minus({ days: amount }),
      time.set({ year: amount }),
      time.set({ month: amount }),
      time.set({ weekYear: amount }),
      DateTime.utc(amount),
      DateTime.fromObject({ weekYear: amount }),
    ];
    expect(results.filter((result) => result.isValid)).toEqual([]);
  });

  test("a year that would wrap around 32 bits is invalid", () => {
    expect([2 ** 32 + 2020, 2 ** 23 + 2020].map((year) => DateTime.utc(year).isValid)).toEqual([false, false]);
  });
});

law(
  "a fractional timestamp is cut as Date cuts it",
  [fc.oneof(between(-3, 3), between(-2e12, 2e12)), between(1, 99)],
  (whole, hundredths) => {
    const epochMs = whole + hundredths / 100;
    expect(timeAt(epochMs, "utc")).toEqual(timeAt(+new Date(epochMs), "utc"));
    expect(timeAt(epochMs, "utc").toISO()).toBe(new Date(epochMs).toISOString());
  },
);

describe("locale corners, against Intl", () => {
  const [startMs, endMs] = [Date.UTC(2024, 2, 5, 20), Date.UTC(2024, 2, 5, 22)];

  test.each([
    ["UTC+5:30", "Asia/Kolkata"],
    ["UTC+5:45", "Asia/Kathmandu"],
    ["UTC-9:30", "Pacific/Marquesas"],
  ])("an interval at %s", (zone, timeZone) => {
    const interval = Interval.fromDateTimes(timeAt(startMs, zone), timeAt(endMs, zone));
    const format = new Intl.DateTimeFormat("en-US", { ...DateTime.DATETIME_MED, timeZone });
    expect(interval.toLocaleString(DateTime.DATETIME_MED)).toBe(format.formatRange(startMs, endMs));
  });

  test("full-width digits are read", () => {
    const time = DateTime.fromFormat("２０２４/０３/０５", "yyyy/MM/dd", { locale: "ja", numberingSystem: "fullwide" });
    expect(time.toISODate()).toBe("2024-03-05");
  });

  law(
    "month names follow the output calendar",
    [instantsIn(1950, 2050), fc.constantFrom("islamic-umalqura", "hebrew", "persian", "coptic", "indian", "buddhist")],
    (epochMs, calendar) => {
      const time = DateTime.fromMillis(epochMs, { zone: "Asia/Tokyo", locale: "en-US", outputCalendar: calendar });
      const nameOf = (month) =>
        new Intl.DateTimeFormat("en-US", { month, calendar, timeZone: "Asia/Tokyo" }).format(epochMs);
      expect([time.monthLong, time.monthShort]).toEqual([nameOf("long"), nameOf("short")]);
    },
    100,
  );

  test.each(UNITS)("toHuman has words for %s", (unit) => {
    // Intl has no name for quarters.
    const expected = unit === "quarters" ? "6 months" : `2 ${unit}`;
    expect(Duration.fromObject({ [unit]: 2 }, { locale: "en-US" }).toHuman()).toBe(expected);
  });
});
