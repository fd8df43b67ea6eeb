import { js } from "../harness/code";
import { member } from "../harness/probe";
import { creationOptions, DATE_FIELDS, dateTime, fields, TIME_FIELDS } from "../inputs/date-times";
import { epochMs, nearTransition } from "../inputs/instants";
import { BAD_WEEK_SETTINGS } from "../inputs/locales";
import { WRONG } from "../inputs/wrong-types";

const EDGES_MS = [0, -0, -1, 8.64e15, -8.64e15, 8.64e15 + 1, -8.64e15 - 1, 1e20, 1.5, -1.5];

function positional(random) {
  const values = Object.values({ ...DATE_FIELDS, ...TIME_FIELDS }).map((field) => random.draw(field));
  return [...values.slice(0, random.int(0, 7)), creationOptions(random)];
}

function wallTimeAtTransition(random) {
  const { zone, epochMs } = nearTransition(random);
  const date = new Date(epochMs);
  const day = { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
  return [{ ...day, hour: random.pick([0, 1, 2, 3, 23]), minute: random.pick([0, 15, 30, 59]) }, { zone }];
}

const timestamp = (random) => random.mostly(epochMs, [...EDGES_MS, ...WRONG], 0.25);
const candidates = (random) =>
  random.list(0, 4, () => random.mostly(dateTime, [js`Luxon.DateTime.utc(2000)`, ...WRONG], 0.06));

export const creation = [
  member("DateTime.now", 40, () => []),
  member("DateTime.local", 500, positional),
  member("DateTime.utc", 400, positional),
  member("DateTime.fromObject", 1500, (random) => [random.mostly(fields, WRONG, 0.03), creationOptions(random)]),
  member("DateTime.fromObject at a transition", 400, wallTimeAtTransition),
  member("DateTime.fromObject with bad week settings", 30, (random) => [
    {},
    { weekSettings: random.pick(BAD_WEEK_SETTINGS) },
  ]),
  member("DateTime.fromMillis", 400, (random) => [timestamp(random), creationOptions(random)]),
  member("DateTime.fromSeconds", 300, (random) => [
    random.mostly(() => epochMs(random) / 1000, [8.64e12, 8.64e12 + 1, 1.0005, ...WRONG], 0.2),
    creationOptions(random),
  ]),
  member("DateTime.fromJSDate", 250, (random) => [
    random.mostly([js`new Date(${timestamp(random)})`], WRONG),
    creationOptions(random),
  ]),
  member("DateTime.invalid", 60, (random) => [
    random.mostly(["because"], WRONG, 0.4),
    random.pick([undefined, "of this", null, ""]),
  ]),
  member("DateTime.isDateTime", 80, (random) => [
    random.mostly(
      dateTime,
      [...WRONG, { isLuxonDateTime: true }, js`Luxon.DateTime.utc(1)`, js`Duration.fromMillis(1)`],
      0.8,
    ),
  ]),
  member("DateTime.min", 150, candidates),
  member("DateTime.max", 150, candidates),
  member("DateTime.resetCache", 2, () => []),
];
