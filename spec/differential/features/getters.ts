import { js } from "../harness/code";
import { member } from "../harness/probe";
import { dateTime, localizedDateTime } from "../inputs/date-times";
import { intlOptions } from "../inputs/intl-options";
import { locale, localeOptions, PRESETS, weekSettings } from "../inputs/locales";
import { FLAG, WRONG } from "../inputs/wrong-types";

const PLAIN =
  `isValid invalidReason invalidExplanation zone zoneName year quarter month day hour minute second millisecond
  weekYear weekNumber weekday ordinal offset isOffsetFixed isInLeapYear daysInMonth daysInYear weeksInWeekYear valueOf
  toMillis toSeconds toUnixInteger toJSDate toBSON`.split(/\s+/);
const LOCALIZED = `locale numberingSystem outputCalendar monthShort monthLong weekdayShort weekdayLong offsetNameShort
  offsetNameLong`.split(/\s+/);
const LOCALE_WEEKS = "isWeekend localWeekday localWeekNumber localWeekYear weeksInLocalWeekYear".split(" ");

function aroundNewYear(random) {
  const options = random.some({ locale, weekSettings }, 0.6);
  return js`DateTime.fromMillis(${Date.UTC(random.int(1995, 2030), 0, random.int(-8, 9), 12)}, ${options})`;
}

export const getters = [
  ...PLAIN.map((name) => member(`DateTime#${name}`, 60, (random) => [dateTime(random)])),
  ...LOCALIZED.map((name) => member(`DateTime#${name}`, 120, (random) => [localizedDateTime(random)])),
  ...LOCALE_WEEKS.map((name) =>
    member(`DateTime#${name}`, 150, (random) => [random.mostly(aroundNewYear, localizedDateTime, 0.4)]),
  ),
  ...PRESETS.map((name) => member(`DateTime.${name}`, 1, () => [])),
  member("DateTime#isInDST", 300, (random) => [dateTime(random)]),
  member("DateTime#getPossibleOffsets", 400, (random) => [dateTime(random)]),
  member("DateTime#get", 150, (random) => [
    dateTime(random),
    random.mostly(PLAIN.slice(0, 23), ["years", "Year", "ts", ...WRONG], 0.2),
  ]),
  member("DateTime#toObject", 150, (random) => [
    localizedDateTime(random),
    random.options({ includeConfig: FLAG }, 0.6),
  ]),
  member("DateTime#resolvedLocaleOptions", 200, (random) => [
    localizedDateTime(random),
    random.pick([undefined, localeOptions(random), intlOptions(random)]),
  ]),
];
