import fc from "fast-check";
import moment from "moment";
import { DateTime, InvalidArgumentError, InvalidUnitError } from "../../src/index";

const UNITS = [undefined, "year", "quarter", "month", "week", "day", "hour", "minute", "second", "millisecond"];
const at = (iso, zone = "utc") => DateTime.fromISO(iso, { zone });

test("isBefore and isAfter agree with Moment for every unit, whatever the other value's zone", () => {
  const instants = fc.integer({ min: -2e12, max: 4e12 });
  const distances = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: 0, max: 10 }));
  const offsets = fc.constantFrom(0, -300, 330, 765);
  const property = fc.property(
    instants,
    distances,
    offsets,
    offsets,
    (epochMs, [count, power], offset, otherOffset) => {
      const otherMs = epochMs + count * 10 ** power;
      const [ours, other] = [
        DateTime.fromMillis(epochMs).toUTC(offset),
        DateTime.fromMillis(otherMs).toUTC(otherOffset),
      ];
      const theirs = moment.utc(epochMs).utcOffset(offset);
      for (const unit of UNITS) {
        const momentUnit = unit === "week" ? "isoWeek" : unit;
        expect([unit, ours.isBefore(other, unit), ours.isAfter(other, unit)]).toEqual([
          unit,
          theirs.isBefore(moment.utc(otherMs), momentUnit),
          theirs.isAfter(moment.utc(otherMs), momentUnit),
        ]);
      }
    },
  );
  fc.assert(property, { seed: 7, numRuns: 300 });
});

test("the last millisecond of a day is before the next day, and not after its own", () => {
  const last = at("2024-03-05T23:59:59.999");
  expect(last.isBefore(last.plus(1), "days")).toBe(true);
  expect(last.isAfter(at("2024-03-05"), "day")).toBe(false);
  expect([last.isBefore(last), last.isAfter(last)]).toEqual([false, false]);
});

test("the two passes of a repeated hour are different hours of one day", () => {
  const first = at("2024-11-03T01:50-04:00", "America/New_York");
  const second = at("2024-11-03T01:10-05:00", "America/New_York");
  expect([first.isBefore(second, "hour"), second.isAfter(first, "hour")]).toEqual([true, true]);
  expect([first.isBefore(second, "day"), second.isAfter(first, "day")]).toEqual([false, false]);
});

test("weeks may be the locale's", () => {
  const saturday = at("2024-03-09").setLocale("en-US");
  const sunday = at("2024-03-10");
  expect(saturday.isBefore(sunday, "week")).toBe(false);
  expect(saturday.isBefore(sunday, "week", { useLocaleWeeks: true })).toBe(true);
});

test("an invalid value is neither before nor after anything", () => {
  const [valid, invalid] = [at("2024-03-05"), DateTime.invalid("because")];
  for (const unit of [undefined, "day"]) {
    expect([valid.isBefore(invalid, unit), valid.isAfter(invalid, unit)]).toEqual([false, false]);
    expect([invalid.isBefore(valid, unit), invalid.isAfter(valid, unit)]).toEqual([false, false]);
  }
});

test("text, nothing and unknown units are errors", () => {
  const value = at("2024-03-05");
  expect(() => value.isBefore("2025-01-01")).toThrow(InvalidArgumentError);
  expect(() => value.isAfter(undefined)).toThrow(InvalidArgumentError);
  expect(() => value.isAfter(value, "fortnight")).toThrow(InvalidUnitError);
});
