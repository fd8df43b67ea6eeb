import { js } from "../harness/code";
import { member } from "../harness/probe";
import { dateTime, dateTimePair, fields, parseOptions } from "../inputs/date-times";
import { durationLike, goodUnit, unit } from "../inputs/durations";
import { sensibleFormat } from "../inputs/formats";
import { epochMs } from "../inputs/instants";
import { gridInterval, gridPoint, interval } from "../inputs/intervals";
import { intlOptions } from "../inputs/intl-options";
import { localeOptions } from "../inputs/locales";
import { isoDateTime, isoDuration, sloppy } from "../inputs/technical-text";
import { FLAG, WRONG } from "../inputs/wrong-types";
import { isoOptions } from "./technical-formats";

const DAY_MS = 86_400_000;
const NULLARY = "start end lastDateTime isValid invalidReason invalidExplanation isEmpty toString toISODate".split(" ");
const RELATIONS = "overlaps abutsStart abutsEnd engulfs equals intersection union".split(" ");
const MAPPERS = [
  js`(d) => d.toUTC()`,
  js`(d) => d.plus({ days: 1 })`,
  js`(d) => d.toJSDate()`,
  js`(d) => d.set({ day: 15 })`,
  js`() => 5`,
];

const dateInput = (random) =>
  random.mostly(
    dateTime,
    [js`new Date(${epochMs(random)})`, fields(random), js`Luxon.DateTime.utc(2020, 5, 6)`, random.pick(WRONG)],
    0.4,
  );
const point = (random) =>
  random.mostly(gridPoint, [js`DateTime.invalid("because")`, js`new Date(1577851200000)`, 1577851200000, null]);

function isoInterval(random) {
  const full = () =>
    `${random.int(2019, 2022)}-0${random.int(1, 9)}-1${random.int(0, 9)}${random.pick(["", "T09:30", "T09:30:15Z", "T23:00+05:30", "T01:00[Europe/Paris]"])}`;
  const end = () => random.mostly(full, isoDateTime, 0.2);
  return random
    .pick([
      [end(), end()],
      [end(), end()],
      [end(), isoDuration(random)],
      [isoDuration(random), end()],
      [end()],
      [isoDuration(random), isoDuration(random)],
    ])
    .join("/");
}

// Luxon never returns from a step that does not advance, so every step here does.
function split(random) {
  const steps = [
    { hours: 7 },
    { days: 1 },
    { days: 1.5 },
    { weeks: 1 },
    { months: 1 },
    { days: 2, hours: -3 },
    DAY_MS,
    js`Duration.fromISO("P3D")`,
  ];
  return [
    interval(random, 0.1, random.int(0, 24) * (DAY_MS / 4)),
    random.mostly(steps, [0, {}, js`Duration.invalid("because")`, "day", null]),
  ];
}

export const intervals = [
  member("Interval.fromDateTimes", 400, (random) =>
    random.mostly(dateTimePair, () => random.list(2, 2, dateInput), 0.5),
  ),
  member("Interval.after", 250, (random) => [dateInput(random), durationLike(random)]),
  member("Interval.before", 250, (random) => [dateInput(random), durationLike(random)]),
  member("Interval.fromISO", 800, (random) => [sloppy(isoInterval)(random), parseOptions(random)]),
  member("Interval.invalid", 40, (random) => [
    random.mostly(["because"], WRONG, 0.4),
    random.pick([undefined, "of this"]),
  ]),
  member("Interval.isInterval", 40, (random) => [random.mostly(gridInterval, WRONG, 0.5)]),
  member("Interval.merge", 300, (random) => [random.list(0, 5, gridInterval)]),
  member("Interval.xor", 400, (random) => [random.list(0, 5, gridInterval)]),
  ...NULLARY.map((name) => member(`Interval#${name}`, 60, (random) => [interval(random)])),
  ...RELATIONS.map((name) => member(`Interval#${name}`, 200, (random) => random.list(2, 2, gridInterval))),
  ...["isAfter", "isBefore", "contains"].map((name) =>
    member(`Interval#${name}`, 100, (random) => [gridInterval(random), point(random)]),
  ),
  member("Interval#difference", 400, (random) => random.list(1, 4, gridInterval)),
  member("Interval#set", 150, (random) => [gridInterval(random), random.options({ start: point, end: point }, 0.6)]),
  member("Interval#splitAt", 300, (random) => [gridInterval(random), ...random.list(0, 4, point)]),
  member("Interval#splitBy", 200, split),
  member("Interval#divideEqually", 200, (random) => [
    interval(random),
    random.mostly([1, 2, 3, 4, 7], [2.5, 0.5, "3", 0, NaN, undefined]),
  ]),
  member("Interval#length", 400, (random) => [interval(random), unit(random)]),
  member("Interval#count", 700, (random) => [interval(random), unit(random), random.options({ useLocaleWeeks: FLAG })]),
  member("Interval#hasSame", 300, (random) => [interval(random), unit(random)]),
  member("Interval#toDuration", 300, (random) => [
    interval(random),
    random.mostly(unit, () => random.list(0, 3, goodUnit), 0.5),
    random.options({ conversionAccuracy: ["casual", "longterm"] }),
  ]),
  member("Interval#mapEndpoints", 100, (random) => [interval(random), random.pick(MAPPERS)]),
  member("Interval#toISO", 150, (random) => [interval(random), isoOptions(random)]),
  member("Interval#toISOTime", 150, (random) => [interval(random), isoOptions(random)]),
  member("Interval#toFormat", 150, (random) => [
    interval(random, 0.5),
    sensibleFormat(random),
    random.options({ separator: [" to ", "", undefined], locale: ["fr"] }),
  ]),
  member("Interval#toLocaleString", 500, (random) => [
    interval(random, 0.6),
    intlOptions(random),
    random.mostly([undefined], localeOptions, 0.3),
  ]),
];
