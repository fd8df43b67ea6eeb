import fc from "fast-check";
import { DateTime, Duration, InvalidArgumentError, InvalidUnitError } from "../../src";
import { between, instantsIn, law, timeAt } from "../correctness/arbitraries";
import { Temporal } from "../correctness/temporal";

const MODES = { round: "halfExpand", floor: "floor", ceil: "ceil" } as const;
const STEPS = [
  ["days", 1],
  ...[1, 2, 3, 8, 12].map((count) => ["hours", count]),
  ...[1, 5, 15, 20, 30].map((count) => ["minutes", count]),
  ...[1, 10].map((count) => ["seconds", count]),
  ...[1, 250].map((count) => ["milliseconds", count]),
] as [any, number][];

// Gaps and folds at 02:00, at midnight and of half an hour, and an offset of 45 minutes.
const zones = fc.constantFrom("America/New_York", "America/Sao_Paulo", "Australia/Lord_Howe", "Pacific/Chatham");
const nearChanges = fc
  .tuple(instantsIn(2008, 2017), zones, fc.constantFrom(1, 60_000, 450_000, 1_800_000), between(-60, 60))
  .map(([epochMs, zone, stepMs, steps]) =>
    timeAt(epochMs, zone)
      .nextTransition()!
      .plus(stepMs * steps),
  );
const anywhere = fc.tuple(instantsIn(1950, 1990), zones).map(([epochMs, zone]) => timeAt(epochMs, zone));

law(
  "a time is rounded as Temporal rounds it",
  [fc.oneof(nearChanges, nearChanges, anywhere), fc.constantFrom(...STEPS), fc.constantFrom(...Object.keys(MODES))],
  (time, [unit, count], rounding: any) => {
    const zoned = Temporal.Instant.fromEpochMilliseconds(+time).toZonedDateTimeISO(time.zoneName!);
    const expected = zoned.round({ smallestUnit: unit, roundingIncrement: count, roundingMode: MODES[rounding] });
    expect(+time.roundTo({ [unit]: count }, { rounding })).toBe(expected.epochMilliseconds);
  },
  1000,
);

test("halfway goes later, and the zone and the locale stay", () => {
  const time = DateTime.fromISO("1969-03-05T14:07:30", { zone: "Asia/Kolkata", locale: "de" });
  expect(time.roundTo(Duration.fromISO("PT15M")).equals(time.set({ minute: 15, second: 0 }))).toBe(true);
  expect(time.roundTo({ hours: 0, minute: 60 }).equals(time.startOf("hour"))).toBe(true);
});

test.each([
  { minutes: 7 },
  { minutes: 90 },
  { hours: 5 },
  { days: 2 },
  { weeks: 1 },
  { months: 1 },
  { minutes: 0 },
  { minutes: -15 },
  { minutes: 1.5 },
  { hours: 1, minutes: 30 },
  {},
  null,
  "15 minutes",
])("the step %j is refused", (step: any) => {
  expect(() => DateTime.utc(2024).roundTo(step)).toThrow(InvalidArgumentError);
});

test("an unknown unit or way of rounding is refused, and an invalid value stays invalid", () => {
  expect(() => DateTime.utc(2024).roundTo({ fortnights: 1 } as any)).toThrow(InvalidUnitError);
  expect(() => DateTime.utc(2024).roundTo({ hours: 1 }, { rounding: "abs" as any })).toThrow(/rounding must be/);
  expect(DateTime.invalid("because").roundTo({ hours: 1 }).invalidReason).toBe("because");
});

test("where the clocks go back over midnight, the next day starts at the first one", () => {
  // St John's went from 00:01 on 7 November 2010 back to 23:01.
  const round = (text, rounding) =>
    DateTime.fromISO(text, { zone: "America/St_Johns" }).roundTo({ days: 1 }, { rounding });
  const start = (date) => Temporal.PlainDate.from(date).toZonedDateTime("America/St_Johns").epochMilliseconds;
  for (const text of ["2010-11-06T18:00", "2010-11-06T23:30-03:30"]) {
    expect([+round(text, "floor"), +round(text, "round")]).toEqual([start("2010-11-06"), start("2010-11-07")]);
  }
});

test("a mode in the place of the options is refused", () => {
  expect(() => DateTime.utc(2024).roundTo({ minutes: 15 }, "floor")).toThrow(InvalidArgumentError);
});
