import * as daymark from "../../src/index";

const { DateTime, Duration, Interval } = daymark.createContext({ throwOnInvalid: true, defaultZone: "utc" });

test.each([
  ["InvalidDateTimeError", () => DateTime.local(2023, 2, 29), /29.*day/],
  ["InvalidDateTimeError", () => DateTime.fromObject({ weekYear: 2024.5 }), /2024\.5.*weekYear/],
  ["InvalidDateTimeError", () => DateTime.fromMillis(8.64e15).plus(1), /invalid input/],
  ["InvalidDurationError", () => Duration.fromISO("1 day"), /"1 day"/],
  ["InvalidIntervalError", () => Interval.fromISO("2024/2023"), /end before start/],
  ["InvalidUnitError", () => DateTime.now().plus({ fortnights: 1 }), /fortnights/],
  ["InvalidUnitError", () => DateTime.now().startOf("constructor"), /constructor/],
  ["InvalidArgumentError", () => DateTime.now().plus({ days: NaN }), /NaN/],
  ["InvalidArgumentError", () => Duration.fromObject({ days: 1 }, { matrix: {} }).as("hours"), /matrix/],
  ["ConflictingSpecificationError", () => DateTime.fromObject({ weekNumber: 1, month: 1 }), /weekNumber/],
  ["ZoneIsAbstractError", () => new daymark.Zone().offset(0), /abstract/],
])("an %s names the cause (%#)", (name, attempt, message) => {
  expect(attempt).toThrow(daymark[name]);
  expect(attempt).toThrow(Error);
  expect(attempt).toThrow(message);
});

test("an unknown timeZone option is a RangeError, as in Intl", () => {
  expect(() => DateTime.now().toLocaleString({ timeZone: "No/Where" })).toThrow(RangeError);
});

test("a clock that gives no number gives invalid values", () => {
  const stopped = daymark.createContext({ now: () => NaN }).DateTime;
  expect([stopped.now().isValid, stopped.fromObject({ hour: 3 }).isValid]).toEqual([false, false]);
  expect(stopped.utc(2024).toRelative()).toBeNull();
});
