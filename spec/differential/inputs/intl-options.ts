import { Code } from "../harness/code";
import { locale, numberingSystem, outputCalendar, PRESETS } from "./locales";

const DIGITS = ["numeric", "2-digit"];
const WIDTHS = ["narrow", "short", "long"];
const STYLES = ["full", "long", "medium", "short"];
const FIELDS = {
  weekday: WIDTHS,
  year: DIGITS,
  month: [...DIGITS, ...WIDTHS],
  day: DIGITS,
  hour: DIGITS,
  minute: DIGITS,
  second: DIGITS,
};
const EXTRAS = {
  era: WIDTHS,
  timeZoneName: ["short", "long", "short", "long", "shortOffset", "longOffset", "shortGeneric", "longGeneric"],
  hour12: [true, false],
  hourCycle: ["h11", "h12", "h23", "h24"],
};
const RARE = {
  fractionalSecondDigits: [1, 2, 3],
  dayPeriod: WIDTHS,
  timeZone: ["UTC", "Asia/Tokyo", "America/Chicago"],
  calendar: outputCalendar,
  outputCalendar,
  numberingSystem,
  locale,
};

/** A preset, or options for `Intl.DateTimeFormat`. */
export function intlOptions(random) {
  if (random.chance(0.45)) return new Code(`DateTime.${random.pick(PRESETS)}`);
  if (random.chance(0.1)) return random.pick([undefined, {}]);
  if (random.chance(0.2)) return random.some({ dateStyle: STYLES, timeStyle: STYLES }, 0.7);
  return { ...random.some(FIELDS), ...random.some(EXTRAS, 0.15), ...random.some(RARE, 0.03) };
}
