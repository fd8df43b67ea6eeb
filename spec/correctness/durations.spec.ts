import fc from "fast-check";
import { DateTime, Duration } from "../../src";
import { between, CLOCK_UNITS, law, UNITS } from "./arbitraries";
import { Temporal } from "./temporal";

const units = fc.constantFrom(...UNITS);
const targets = fc.subarray(UNITS, { minLength: 1 });
const accuracies = fc.constantFrom("casual", "longterm");
const amounts = fc.oneof(
  between(-2000, 2000),
  between(-1e7, 1e7),
  between(-99_999, 99_999).map((n) => n / 100),
);
const mixtures = (keys: readonly string[], values = between(-500, 500)) =>
  fc.dictionary(fc.constantFrom(...keys), values, { noNullPrototype: true });
const UNIT_MS = {
  weeks: 604_800_000,
  days: 86_400_000,
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  milliseconds: 1,
};
const EXACT_UNITS = Object.keys(UNIT_MS) as (keyof typeof UNIT_MS)[];
const exactMs = (values) => Object.keys(values).reduce((sum, unit) => sum + values[unit] * UNIT_MS[unit], 0);

function expectClose(actual, expected) {
  if (!(Math.abs(actual - expected) <= 1e-11 * Math.max(1, Math.abs(expected)))) expect(actual).toBe(expected);
}

/** Weeks beside days or less keep their number of days, though a month of the result counts as four weeks. */
function expectSameLength(changed, amount, unit) {
  const hasDays = ["days", ...CLOCK_UNITS].some((small) => small in changed.toObject());
  if (unit === "weeks" && hasDays) expectClose(changed.as("days"), amount * 7);
  else expectClose(changed.as(unit), amount);
}

describe("changing units", () => {
  law(
    "keeps the length in the unit that was given",
    [amounts, units, targets, accuracies],
    (amount, unit, to, conversionAccuracy) => {
      const duration = Duration.fromObject({ [unit]: amount }, { conversionAccuracy });
      for (const changed of [duration.shiftTo(...to), duration.shiftToAll(), duration.normalize()]) {
        expectSameLength(changed, amount, unit);
      }
      expect(duration.rescale().equals(duration.shiftToAll())).toBe(true);
    },
    4000,
  );

  law(
    "keeps it when the other units are there as zeros",
    [amounts, units, targets],
    (amount, unit, others) => {
      const duration = Duration.fromObject({
        ...Object.fromEntries(others.map((other) => [other, 0])),
        [unit]: amount,
      });
      expectSameLength(duration.normalize(), amount, unit);
    },
    2000,
  );

  law(
    "keeps the milliseconds of any mixture of weeks and less",
    [mixtures(EXACT_UNITS), fc.subarray(EXACT_UNITS, { minLength: 1 })],
    (values, to) => {
      const duration = Duration.fromObject(values);
      for (const changed of [duration.shiftTo(...to), duration.normalize()]) {
        expectClose(changed.toMillis(), exactMs(values));
      }
    },
    2000,
  );

  law(
    "keeps the length of any mixture at long-term rates",
    [mixtures(UNITS), targets],
    (values, to) => {
      const duration = Duration.fromObject(values, { conversionAccuracy: "longterm" });
      for (const changed of [duration.shiftTo(...to), duration.normalize(), duration.rescale()]) {
        expect(changed.as("days")).toBeCloseTo(duration.as("days"), 7);
      }
    },
    2000,
  );

  law(
    "gives one sign, and a fraction only in the last unit",
    [mixtures(UNITS), targets],
    (values, to) => {
      const parts = Object.values(
        Duration.fromObject(values)
          .shiftTo(...to)
          .toObject(),
      );
      expect(parts.some((part) => part > 0) && parts.some((part) => part < 0)).toBe(false);
      expect(parts.slice(0, -1).filter((part) => !Number.isInteger(part))).toEqual([]);
    },
    3000,
  );

  test("settles the sign at the rates of the result, as Luxon does", () => {
    expect(Duration.fromObject({ years: 1, days: -362 }).shiftTo("months", "days").toObject()).toEqual({
      months: 0,
      days: -2,
    });
  });

  law("balances clock units as Temporal does", [between(-1e12, 1e12)], (milliseconds) => {
    const balanced = Temporal.Duration.from({ milliseconds }).round({ largestUnit: "hours" });
    expect(
      Duration.fromMillis(milliseconds)
        .shiftTo(...CLOCK_UNITS)
        .toObject(),
    ).toEqual(Object.fromEntries(CLOCK_UNITS.map((unit) => [unit, balanced[unit]])));
  });
});

describe("decimal fractions lose no millisecond", () => {
  const wholeUnits = fc.constantFrom(...EXACT_UNITS.slice(0, -1));

  law(
    "in conversion or arithmetic",
    [between(-999_999, 999_999), wholeUnits, fc.constantFrom(0, 1.7e12, -1e12)],
    (thousandths, unit, epochMs) => {
      const duration = Duration.fromObject({ [unit]: thousandths / 1000 });
      const expectedMs = thousandths * (UNIT_MS[unit] / 1000);
      const time = DateTime.fromMillis(epochMs, { zone: "utc" });
      expect(duration.toMillis()).toBe(expectedMs);
      expect([+time.plus(duration) - epochMs, epochMs - +time.minus(duration)]).toEqual([expectedMs, expectedMs]);
      expect(
        Object.values(duration.shiftTo(...CLOCK_UNITS).toObject()).filter((part) => !Number.isInteger(part)),
      ).toEqual([]);
      expect(Object.values(duration.rescale().toObject()).filter((part) => !Number.isInteger(part))).toEqual([]);
    },
    4000,
  );

  law(
    "in formats",
    [between(0, 23_999), fc.constantFrom("hours", "minutes", "seconds")],
    (thousandths, unit) => {
      const duration = Duration.fromObject({ [unit]: thousandths / 1000 }, { locale: "en-US" });
      const expected = new Date(thousandths * (UNIT_MS[unit] / 1000)).toISOString().slice(11, -1);
      expect([duration.toFormat("hh:mm:ss.SSS"), duration.toISOTime()]).toEqual([expected, expected]);
    },
    2000,
  );

  law(
    "in ISO text",
    [between(0, 999_999), fc.constantFrom("H", "M", "S"), fc.constantFrom(".", ",")],
    (thousandths, letter, mark) => {
      const text = `PT${(thousandths / 1000).toFixed(3).replace(".", mark)}${letter}`;
      expect(Duration.fromISO(text).toMillis()).toBe(Temporal.Duration.from(text).total("milliseconds"));
    },
  );

  law(
    "in seconds since the epoch",
    [between(-4e12, 4e12)],
    (epochMs) => {
      expect(+DateTime.fromSeconds(epochMs / 1000)).toBe(epochMs);
    },
    2000,
  );
});

describe("ISO text reads back", () => {
  law("with whole amounts of any sign", [mixtures(UNITS.filter((unit) => unit !== "quarters"))], (values) => {
    const duration = Duration.fromObject(values);
    const read = Duration.fromISO(JSON.parse(JSON.stringify(duration)));
    const partsOf = (d) => [d.years, d.months, d.weeks, d.days, d.hours, d.minutes, d.seconds * 1000 + d.milliseconds];
    expect(partsOf(read)).toEqual(partsOf(duration));
  });

  law(
    "with any finite amount",
    [
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.constantFrom("years", "months", "weeks", "days", "hours", "minutes"),
    ],
    (amount, unit) => {
      expect(Duration.fromISO(Duration.fromObject({ [unit]: amount }).toISO()).get(unit)).toBe(amount + 0);
    },
  );

  law("with any safe number of milliseconds", [between(-8.64e15, 8.64e15)], (lengthMs) => {
    expect(Duration.fromISO(Duration.fromMillis(lengthMs).toISO()).toMillis()).toBe(lengthMs);
  });

  test("with more seconds than have milliseconds", () => {
    expect(Duration.fromISO(Duration.fromISO(`PT1${"0".repeat(306)}.5S`).toISO()).seconds).toBe(1e306);
  });

  law("in Temporal", [mixtures(CLOCK_UNITS, between(0, 1e6))], (values) => {
    expect(Temporal.Duration.from(Duration.fromObject(values).toISO()).total("milliseconds")).toBe(exactMs(values));
  });
});
