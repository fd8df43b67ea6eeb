import { call, js } from "../harness/code";
import { member } from "../harness/probe";
import {
  amounts,
  duration,
  durationLike,
  durationOptions,
  goodUnit,
  looseAmounts,
  unit,
  UNITS,
} from "../inputs/durations";
import { isoDuration, isoTime, sloppy } from "../inputs/technical-text";
import { FLAG, WRONG } from "../inputs/wrong-types";

const GETTERS = [...UNITS, "locale", "numberingSystem", "isValid", "invalidReason", "invalidExplanation"];
const MAPPERS = [
  js`(x) => x * 2`,
  js`(x, u) => (u === "days" ? -x : x / 4)`,
  js`() => NaN`,
  js`String`,
  js`() => undefined`,
];
const WIDTHS = ["long", "short", "narrow"];

function durationFormat(random) {
  const token = () => random.mostly([..."yMwdhmsS"], [..."qHDYx"], 0.05).repeat(random.pick([1, 1, 2, 2, 3, 5]));
  return random
    .list(1, 4, token)
    .reduce((text, next) => text + random.pick([":", ":", " ", ".", "", " 'and' ", "''"]) + next);
}

const humanOptions = (random) => ({
  ...random.some({ listStyle: WIDTHS, unitDisplay: WIDTHS, showZeros: FLAG }, 0.3),
  ...random.some(
    {
      maximumFractionDigits: [0, 1],
      minimumIntegerDigits: [2],
      signDisplay: ["always", "never"],
      notation: ["compact"],
      useGrouping: [false],
      type: ["unit", "disjunction"],
      locale: ["fr"],
    },
    0.04,
  ),
});

const timeOfDay = (random) =>
  call("Duration.fromObject", [
    random.some(
      {
        hours: [0, 1, 11, 23, 24, 1.5],
        minutes: [0, 5, 59, 90, -5],
        seconds: [0, 7, 59.5],
        milliseconds: [0, 1, 999, 0.5],
      },
      0.55,
    ),
    durationOptions(random, 0.3),
  ]);

export const durations = [
  member("Duration.fromObject", 400, (random) => [random.mostly(looseAmounts, WRONG), durationOptions(random, 0.3)]),
  member("Duration.fromMillis", 100, (random) => [
    random.mostly(() => random.int(-1e9, 1e9), WRONG, 0.4),
    durationOptions(random),
  ]),
  member("Duration.fromDurationLike", 150, (random) => [durationLike(random)]),
  member("Duration.fromISO", 900, (random) => [sloppy(isoDuration)(random), durationOptions(random)]),
  member("Duration.fromISOTime", 400, (random) => [
    sloppy(() => random.mostly([""], ["T"], 0.3) + isoTime(random))(random),
    durationOptions(random),
  ]),
  member("Duration.invalid", 40, (random) => [
    random.mostly(["because"], WRONG, 0.4),
    random.pick([undefined, "of this"]),
  ]),
  member("Duration.isDuration", 60, (random) => [durationLike(random)]),
  member("Duration.normalizeUnit", 100, (random) => [random.mostly(unit, WRONG, 0.2)]),
  ...GETTERS.map((name) => member(`Duration#${name}`, 40, (random) => [duration(random, 0.4)])),
  ...["toObject", "toJSON", "toString", "valueOf", "negate", "removeZeros"].map((name) =>
    member(`Duration#${name}`, 120, (random) => [duration(random)]),
  ),
  ...["toISO", "toMillis", "normalize", "rescale", "shiftToAll"].map((name) =>
    member(`Duration#${name}`, 600, (random) => [duration(random)]),
  ),
  member("Duration#shiftTo", 1800, (random) => [
    duration(random),
    ...random.list(0, 4, () => random.mostly(goodUnit, unit)),
  ]),
  member("Duration#as", 600, (random) => [duration(random), unit(random)]),
  member("Duration#get", 100, (random) => [duration(random), unit(random)]),
  member("Duration#set", 200, (random) => [duration(random), random.mostly(looseAmounts, WRONG)]),
  member("Duration#plus", 400, (random) => [duration(random), durationLike(random)]),
  member("Duration#minus", 400, (random) => [duration(random), durationLike(random)]),
  member("Duration#mapUnits", 120, (random) => [duration(random), random.pick(MAPPERS)]),
  member("Duration#reconfigure", 200, (random) => [duration(random, 0.4), durationOptions(random, 0.5)]),
  member("Duration#equals", 250, (random) => {
    const values = amounts(random);
    const like = () =>
      call("Duration.fromObject", [{ ...random.some({ days: [0, 1] }, 0.2), ...values }, durationOptions(random)]);
    return [random.mostly(like, duration), random.mostly(like, durationLike, 0.2)];
  }),
  member("Duration#toFormat", 1500, (random) => [
    duration(random, 0.25),
    durationFormat(random),
    random.options({ floor: FLAG, round: FLAG, signMode: ["negative", "all", "negativeLargestOnly"] }, 0.3),
  ]),
  member("Duration#toHuman", 600, (random) => [duration(random, 0.5), random.mostly(humanOptions, [undefined], 0.2)]),
  member("Duration#toISOTime", 500, (random) => [
    random.mostly(timeOfDay, duration, 0.2),
    random.options(
      {
        suppressMilliseconds: FLAG,
        suppressSeconds: FLAG,
        includePrefix: FLAG,
        format: ["basic", "extended"],
        includeOffset: [true],
        precision: ["minute"],
      },
      0.25,
    ),
  ]),
];
