import { DateTime, Duration, Interval, InvalidDateTimeError, InvalidDurationError } from "../../src";

const time = DateTime.utc(2021, 3, 8);
const duration = Duration.fromObject({ hours: 1 });
const interval = Interval.after(time, { days: 1 });
const [badTime, badDuration, badInterval] = [DateTime.invalid("why"), Duration.invalid("why"), Interval.invalid("why")];

/** Arguments for each method that needs some, with the names that share them. */
function argumentsBy(table: Record<string, unknown[]>): Map<string, unknown[]> {
  return new Map(
    Object.entries(table).flatMap(([names, args]) => names.split(" ").map((name) => [name, args] as const)),
  );
}

const TIME_ARGUMENTS = argumentsBy({
  get: ["year"],
  "startOf endOf": ["day"],
  "plus minus": [duration],
  set: [{ hour: 1 }],
  setZone: ["Europe/Paris"],
  setLocale: ["fr"],
  reconfigure: [{ locale: "fr" }],
  toFormat: ["yyyy"],
  "diff until equals": [time],
  "hasSame isBefore isAfter": [time, "day"],
});
const DURATION_ARGUMENTS = argumentsBy({
  "get as shiftTo": ["hours"],
  "plus minus equals": [duration],
  set: [{ hours: 1 }],
  mapUnits: [(amount) => amount],
  toFormat: ["h"],
});
const INTERVAL_ARGUMENTS = argumentsBy({
  "length count hasSame": ["days"],
  "isAfter isBefore contains splitAt": [time],
  "overlaps abutsStart abutsEnd engulfs equals intersection union difference": [interval],
  mapEndpoints: [(end) => end],
  splitBy: [duration],
  divideEqually: [2],
  toFormat: ["yyyy"],
});

// These describe the fault or the value's settings, are internal, or have a test of their own below.
const NOT_ANSWERS = /^(constructor|invalidReason|zone|resolvedLocaleOptions|context|withAmounts|toTemporal)$/;

function isDegenerate(answer): boolean {
  if (answer == null || answer === false || Number.isNaN(answer)) return true;
  if (typeof answer === "string") return /^Invalid (DateTime|Duration|Interval)$/.test(answer);
  if (typeof answer !== "object") return false;
  if (answer instanceof Date) return Number.isNaN(+answer);
  return "isValid" in answer ? !answer.isValid : Object.values(answer).every(isDegenerate);
}

describe.each([
  ["DateTime", badTime, TIME_ARGUMENTS],
  ["DateTime in an unknown zone", DateTime.fromMillis(0, { zone: "Mars/Olympus" }), TIME_ARGUMENTS],
  ["Duration", badDuration, DURATION_ARGUMENTS],
  ["Interval", badInterval, INTERVAL_ARGUMENTS],
])("an invalid %s", (_, value, args) => {
  const names = Object.getOwnPropertyNames(Object.getPrototypeOf(value)).filter(
    (name) => !NOT_ANSWERS.test(name) && !/^isLuxon|^invalidExplanation$/.test(name),
  );

  test("gives an empty answer from every member", () => {
    const answerOf = (name) =>
      typeof value[name] === "function" ? value[name](...(args.get(name) ?? [])) : value[name];
    expect(names.length).toBeGreaterThan(30);
    expect(names.filter((name) => !isDegenerate(answerOf(name)))).toEqual([]);
  });
});

test("an invalid argument gives an empty answer", () => {
  const answers = [
    ...["diff", "until", "equals"].map((name) => time[name](badTime)),
    ...["hasSame", "isBefore", "isAfter"].map((name) => time[name](badTime, "day")),
    ...["toRelative", "toRelativeCalendar", "toCalendar"].map((name) => time[name]({ base: badTime })),
    ...["isAfter", "isBefore", "contains"].map((name) => interval[name](badTime)),
    ...["overlaps", "abutsStart", "abutsEnd", "engulfs", "equals", "intersection", "union"].map((name) =>
      interval[name](badInterval),
    ),
    duration.equals(badDuration),
    interval.splitBy(badDuration),
    interval.set({ end: badTime }),
    Interval.after(badTime, duration),
    Interval.merge([badInterval]),
    Interval.xor([badInterval]),
  ];
  expect(answers.filter((answer) => !isDegenerate(answer))).toEqual([]);
});

test("Temporal has no invalid values, so converting one throws", () => {
  expect(() => badTime.toTemporal()).toThrow(InvalidDateTimeError);
  expect(() => badDuration.toTemporal()).toThrow(InvalidDurationError);
});
