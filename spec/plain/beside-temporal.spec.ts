import fc from "fast-check";
import { PlainDate, PlainTime } from "../../src/plain";
import { between, CALENDAR_UNITS, CLOCK_UNITS, DAY_MS, law } from "../correctness/arbitraries";
import { Temporal } from "../correctness/temporal";

const RUNS = 100;
const dayAt = (days: number) => Temporal.PlainDate.from("1970-01-01").add({ days });
const monthEnds = fc
  .tuple(between(2019, 2025), between(1, 12), between(28, 31))
  .map(([year, month, day]) => Temporal.PlainDate.from({ year, month, day }));
const dates = fc.oneof(monthEnds, monthEnds, between(-30_000, 30_000).map(dayAt), between(-9e7, 9e7).map(dayAt));
const times = between(0, DAY_MS - 1).map((milliseconds) => new Temporal.PlainTime().add({ milliseconds }));
const date = (value) => PlainDate.fromISO(value.toString());
const time = (value) => PlainTime.fromISO(value.toString());
const timeText = (value) => value.toString({ fractionalSecondDigits: 3 });

describe("PlainDate", () => {
  law(
    "has Temporal's fields and text",
    [dates],
    (a) => {
      const ours = date(a);
      expect(ours).toMatchObject({
        year: a.year,
        month: a.month,
        day: a.day,
        weekday: a.dayOfWeek,
        ordinal: a.dayOfYear,
        weekNumber: a.weekOfYear,
        weekYear: a.yearOfWeek,
        daysInMonth: a.daysInMonth,
        daysInYear: a.daysInYear,
        isInLeapYear: a.inLeapYear,
      });
      expect(ours.toISO()).toBe(a.toString());
      expect(PlainDate.fromObject(ours.toObject())).toEqual(ours);
      expect(ours.toTemporal(Temporal).equals(a)).toBe(true);
      expect(PlainDate.fromTemporal(a)).toEqual(ours);
    },
    RUNS,
  );

  const count = between(0, 40);
  law(
    "adds and subtracts as Temporal does",
    [dates, fc.record({ years: count, months: count, weeks: count, days: count })],
    (a, amounts) => {
      expect(date(a).plus(amounts).toISO()).toBe(a.add(amounts).toString());
      expect(date(a).minus(amounts).toISO()).toBe(a.subtract(amounts).toString());
    },
    RUNS,
  );

  law(
    "orders as Temporal does",
    [dates, dates],
    (a, b) => {
      const order = Temporal.PlainDate.compare(a, b);
      expect([date(a) < date(b), date(a).equals(date(b)), date(a) > date(b)]).toEqual([order < 0, !order, order > 0]);
      expect(date(a).hasSame(date(b), "month")).toBe(a.year === b.year && a.month === b.month);
    },
    RUNS,
  );

  law(
    "sets fields and finds bounds as Temporal does",
    [dates, between(1, 12)],
    (a, month) => {
      expect(date(a).set({ month }).toISO()).toBe(a.with({ month }).toString());
      expect(date(a).endOf("month").toISO()).toBe(a.with({ day: 31 }).toString());
      expect(date(a).startOf("week").toISO()).toBe(a.subtract({ days: a.dayOfWeek - 1 }).toString());
    },
    RUNS,
  );

  law(
    "a plus the difference is b, in any units and either direction",
    [dates, dates, fc.shuffledSubarray([...CALENDAR_UNITS], { minLength: 1 })],
    (a, b, units) => {
      const difference = date(b).diff(date(a), units);
      expect(date(a).plus(difference).toISO()).toBe(b.toString());
      expect(date(a).minus(difference.negate()).toISO()).toBe(b.toString());
      const sign = Temporal.PlainDate.compare(b, a);
      for (const amount of Object.values(difference.toObject())) expect([0, sign]).toContain(Math.sign(amount));
    },
    400,
  );

  law(
    "the difference is Temporal's, but that a shorter month's last day completes a month",
    [dates, dates],
    (a, b) => {
      expect(date(b).diff(date(a)).toObject()).toEqual({ days: a.until(b).days });
      const isClamped = Temporal.PlainDate.compare(a, b) < 0 && b.day === b.daysInMonth && a.day > b.day;
      const { years, months, days } = (isClamped ? a.with({ day: b.day }) : a).until(b, { largestUnit: "years" });
      expect(date(b).diff(date(a), ["years", "months", "days"]).toObject()).toEqual({ years, months, days });
    },
    RUNS,
  );

  law(
    "a part of a month is Temporal's total",
    [between(0, 3000).map(dayAt), between(0, 3000).map(dayAt)],
    (a, b) => {
      const total = a.until(b).total({ unit: "months", relativeTo: a });
      expect(date(b).diff(date(a), "months").months).toBeCloseTo(total, 9);
    },
    RUNS,
  );

  // Midnights that were skipped or repeated, a gap across midnight, whole days skipped and repeated, and ordinary DST.
  const oddDays = fc.constantFrom(
    ["America/Sao_Paulo", "2017-10-15"],
    ["America/Sao_Paulo", "2018-02-17"],
    ["America/Havana", "2023-11-05"],
    ["America/Toronto", "1919-03-31"],
    ["America/St_Johns", "2006-10-29"],
    ["Pacific/Apia", "2011-12-30"],
    ["Pacific/Kwajalein", "1969-09-30"],
    ["Australia/Lord_Howe", "2023-10-01"],
    ["Europe/Berlin", "2024-10-27"],
  );
  law(
    "is placed in a zone as Temporal places it",
    [
      oddDays,
      between(-1, 1),
      fc.constantFrom(0, 0.5, 1.5, 2.25, 12, 23.75),
      fc.constantFrom(undefined, "earlier", "later"),
    ],
    ([zone, text], days, hours, disambiguation) => {
      const day = Temporal.PlainDate.from(text).add({ days });
      expect(+date(day).toDateTime({ zone })).toBe(day.toZonedDateTime(zone).epochMilliseconds);
      const at = new Temporal.PlainTime().add({ minutes: hours * 60 });
      const expected = day.toPlainDateTime(at).toZonedDateTime(zone, { disambiguation });
      const placed = date(day).toDateTime({ zone, time: time(at), disambiguation });
      expect(+placed).toBe(expected.epochMilliseconds);
      expect(time(at).toDateTime({ zone, date: date(day), disambiguation })).toEqual(placed);
      for (const back of [PlainDate.fromDateTime(placed), PlainDate.fromTemporal(expected)]) {
        expect(back.toISO()).toBe(expected.toPlainDate().toString());
      }
      expect(PlainTime.fromDateTime(placed).toISO()).toBe(timeText(expected.toPlainTime()));
      expect(PlainTime.fromTemporal(expected).toISO()).toBe(timeText(expected.toPlainTime()));
    },
    RUNS,
  );

  test("the ends of the range work, and past them a date is invalid", () => {
    const [first, last] = ["-271821-04-20", "+275760-09-13"].map((text) => PlainDate.fromISO(text));
    expect([first.toFormat("y-M-d"), last.toFormat("y-M-d")]).toEqual(["-271821-4-20", "275760-9-13"]);
    expect(last.endOf("day")).toEqual(last);
    expect(first.plus(last.diff(first, "years"))).toEqual(last);
    expect(last.plus(first.diff(last, "weeks"))).toEqual(first);
    expect(+last.toDateTime({ zone: "utc" })).toBe(8.64e15);
    const beyond = [last.plus({ days: 1 }), first.minus({ months: 1 }), last.plus({ years: 1e300 })];
    expect(beyond.map((value) => value.invalidReason)).toEqual(Array(3).fill("invalid input"));
  });
});

describe("PlainTime", () => {
  law(
    "has Temporal's fields, text and order",
    [times, times],
    (a, b) => {
      const { hour, minute, second, millisecond } = a;
      expect(time(a).toObject()).toEqual({ hour, minute, second, millisecond });
      expect(time(a).toISO()).toBe(timeText(a));
      expect(time(a).toTemporal(Temporal).equals(a)).toBe(true);
      expect(PlainTime.fromTemporal(a)).toEqual(PlainTime.fromObject({ hour, minute, second, millisecond }));
      expect(time(a) < time(b)).toBe(Temporal.PlainTime.compare(a, b) < 0);
      expect(time(a).startOf("minute").toISO()).toBe(
        timeText(a.round({ smallestUnit: "minute", roundingMode: "floor" })),
      );
    },
    RUNS,
  );

  const count = fc.oneof(between(0, 100), between(0, 1e12));
  law(
    "wraps at midnight as Temporal does",
    [times, fc.record({ hours: count, minutes: count, seconds: count, milliseconds: count })],
    (a, amounts) => {
      expect(time(a).plus(amounts).toISO()).toBe(timeText(a.add(amounts)));
      expect(time(a).minus(amounts).toISO()).toBe(timeText(a.subtract(amounts)));
    },
    RUNS,
  );

  law(
    "the difference is Temporal's, and a plus it is b in any units",
    [times, times, fc.shuffledSubarray([...CLOCK_UNITS], { minLength: 1 })],
    (a, b, units) => {
      const { hours, minutes, seconds, milliseconds } = a.until(b);
      expect(time(b).diff(time(a), CLOCK_UNITS).toObject()).toEqual({ hours, minutes, seconds, milliseconds });
      expect(time(a).plus(time(b).diff(time(a), units))).toEqual(time(b));
    },
    RUNS,
  );
});

test("the bridge reads annotated dates and finer times, and refuses what has no such value", () => {
  const annotated = Temporal.PlainDate.from("2024-03-05").withCalendar("gregory");
  expect(PlainDate.fromTemporal(annotated).toISO()).toBe("2024-03-05");
  const fine = Temporal.PlainDateTime.from("-000005-03-05T23:59:59.999999999");
  expect([PlainDate.fromTemporal(fine), PlainTime.fromTemporal(fine)].join()).toBe("-000005-03-05,23:59:59.999");
  expect(() => PlainDate.fromTemporal(Temporal.Instant.from("2024-03-05T00:00Z"))).toThrow(/Temporal.Instant/);
  expect(() => PlainDate.fromTemporal(new Temporal.PlainTime())).toThrow(/Temporal.PlainTime/);
  expect(() => PlainTime.fromTemporal(annotated)).toThrow(/Temporal.PlainDate/);
  expect(() => PlainDate.invalid("lost").toTemporal(Temporal)).toThrow(/lost/);
  expect(() => PlainTime.invalid("lost").toTemporal(Temporal)).toThrow(/lost/);
  expect(() => date(annotated).plus(Temporal.Duration.from("P1D"))).toThrow(/expected a Duration/);
});
