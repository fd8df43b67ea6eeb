import { js } from "../harness/code";
import { member } from "../harness/probe";
import { at, dateTime, dateTimePair, fields } from "../inputs/date-times";
import { durationLike, goodUnit, unit } from "../inputs/durations";
import { nearTransition } from "../inputs/instants";
import { locale, localeOptions } from "../inputs/locales";
import { FLAG, WRONG } from "../inputs/wrong-types";
import { anyZone } from "../inputs/zones";

const weekOptions = (random) => random.options({ useLocaleWeeks: FLAG });
const zoneOptions = (random) => random.options({ keepLocalTime: FLAG, keepCalendarTime: FLAG }, 0.3);
const diffOptions = (random) => random.options({ conversionAccuracy: ["casual", "longterm"] }, 0.2);
const diffUnits = (random) => random.mostly(() => random.list(random.chance(0.02) ? 0 : 1, 4, goodUnit), unit, 0.4);
const boundUnit = (random) => random.mostly(unit, ["week", "day"], 0.3);

function nearOffsetChange(random) {
  const { zone, epochMs } = nearTransition(random);
  return at(epochMs, { zone });
}

function comparands(random) {
  const [first, second] = dateTimePair(random);
  return [first, random.mostly([second], [...WRONG, js`Luxon.DateTime.utc(2020, 5, 6)`], 0.04)];
}

export const arithmetic = [
  ...["plus", "minus"].flatMap((name) => [
    member(`DateTime#${name}`, 900, (random) => [dateTime(random), durationLike(random)]),
    member(`DateTime#${name} across a transition`, 300, (random) => [
      nearOffsetChange(random),
      { [random.pick(["days", "days", "weeks", "months", "hours"])]: random.pick([1, -1, 0, 0.5]) },
    ]),
    member(`DateTime#${name} past the range`, 40, (random) => [
      dateTime(random),
      { [goodUnit(random)]: random.pick([1e9, -1e9, 1e16, 1e300]) },
    ]),
  ]),
  member("DateTime#set", 1200, (random) => [dateTime(random), random.mostly(fields, WRONG, 0.02)]),
  member("DateTime#set at a transition", 300, (random) => [
    nearOffsetChange(random),
    random.some({ hour: [0, 1, 2, 3, 23], minute: [0, 30] }, 0.7),
  ]),
  member("DateTime#startOf", 700, (random) => [dateTime(random), boundUnit(random), weekOptions(random)]),
  member("DateTime#endOf", 700, (random) => [dateTime(random), boundUnit(random), weekOptions(random)]),
  member("DateTime#setZone", 600, (random) => [dateTime(random), anyZone(random), zoneOptions(random)]),
  member("DateTime#toUTC", 200, (random) => [
    dateTime(random),
    random.pick([undefined, 0, 60, -210, 345]),
    zoneOptions(random),
  ]),
  member("DateTime#toLocal", 80, (random) => [dateTime(random)]),
  member("DateTime#setLocale", 100, (random) => [dateTime(random, 0.6), random.mostly(locale, [undefined, null, ""])]),
  member("DateTime#reconfigure", 200, (random) => [
    dateTime(random, 0.6),
    random.mostly(() => localeOptions(random, 0.7), [undefined]),
  ]),
  member("DateTime#diff", 1800, (random) => [...comparands(random), diffUnits(random), diffOptions(random)]),
  member("DateTime#diffNow", 200, (random) => [dateTime(random), diffUnits(random), diffOptions(random)]),
  member("DateTime#until", 150, comparands),
  member("DateTime#hasSame", 700, (random) => [...comparands(random), boundUnit(random), weekOptions(random)]),
  member("DateTime#equals", 200, comparands),
  member("DateTime#equals at one instant", 300, (random) => {
    const options = () => ({
      zone: random.pick(["utc", "UTC", "Etc/UTC", "Europe/Paris", "europe/paris", "UTC+1", "system"]),
      ...random.some(
        {
          locale: ["en-US", "fr"],
          numberingSystem: ["latn"],
          outputCalendar: ["gregory"],
          weekSettings: [{ firstDay: 1, minimalDays: 4, weekend: [6, 7] }],
        },
        0.15,
      ),
    });
    const shared = options();
    return [at(0, shared), at(0, random.chance(0.5) ? { ...options(), zone: shared.zone } : options())];
  }),
];
