import type { DatePart, ZonedInstant } from "../../src/contracts/locale-provider";
import type { DateOptions } from "./date-options";
import { padDigits } from "./decimal";
import { hourInCycle, wallFieldsOf } from "./wall-fields";

const MONTHS = "January February March April May June July August September October November December";
const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday";

/** Whether a width asks for digits and not for a name. */
export function isNumeric(width: unknown): boolean {
  return width === "numeric" || width === "2-digit";
}

function nameIn(names: string, position: number, width: unknown): string {
  return names.split(" ")[position - 1].slice(0, width === "long" ? 9 : width === "short" ? 3 : 1);
}

function zoneLabel(at: ZonedInstant, style: string): string {
  const isLong = /^l/.test(style);
  if (at.label !== undefined) return at.label;
  if (/^(long|short)$/.test(style) && /^(Etc\/)?UTC$/i.test(at.zoneName ?? "") && !at.offsetSeconds) {
    return isLong ? "Coordinated Universal Time" : "UTC";
  }
  if (style === "short" && at.abbreviation) return at.abbreviation;
  const clock = new Date(Math.abs(at.offsetSeconds) * 1000).toISOString().slice(11, 19);
  return (at.offsetSeconds < 0 ? "GMT-" : "GMT+") + clock.replace(isLong ? /:00$/ : /^0|(:00)+$/g, "");
}

function dayPeriodName(hour: number, isNoon: boolean, width: unknown): string {
  if (isNoon) return width === "narrow" ? "n" : "noon";
  return hour > 20 ? "at night" : "in the " + (hour < 12 ? "morning" : hour < 18 ? "afternoon" : "evening");
}

/** An instant in American English. The options are expanded ones, with `hourCycle` set. */
export function englishDateParts(at: ZonedInstant, options: DateOptions): DatePart[] {
  const { era, year, month, day, weekday, hour, minute, second, fractionalSecondDigits, dayPeriod } = options;
  const wall = wallFieldsOf(at);
  const parts: DatePart[] = [];
  let joiner = "";
  const add = (isShown: unknown, separator: string, type: string, value: string): void => {
    if (!isShown) return;
    if (parts.length) parts.push({ type: "literal", value: joiner || separator });
    parts.push({ type, value });
    joiner = "";
  };
  const digits = (value: number, width: unknown): string =>
    width === "2-digit" ? padDigits(value % 100, 2) : String(value);
  const slash = isNumeric(month) && "/";
  const isCommonEra = wall.year > 0;

  add(weekday && month && day, "", "weekday", nameIn(WEEKDAYS, wall.weekday, weekday));
  add(month, ", ", "month", slash ? digits(wall.month, month) : nameIn(MONTHS, wall.month, month));
  add(day, slash || " ", "day", digits(wall.day, day));
  add(year, slash || (day ? ", " : " "), "year", digits(isCommonEra ? wall.year : 1 - wall.year, year));
  const eraNames = era === "long" ? ["Before Christ", "Anno Domini"] : era === "short" ? ["BC", "AD"] : ["B", "A"];
  add(era, " ", "era", eraNames[+isCommonEra]);
  add(weekday && !(month && day), " ", "weekday", nameIn(WEEKDAYS, wall.weekday, weekday));

  joiner = month === "long" ? " at " : era || year || month || day || options.timeZoneName ? ", " : " ";
  const hasPeriod = /h1/.test(options.hourCycle as string);
  const showsSecond = second || (minute && fractionalSecondDigits);
  const isNoon = wall.hour === 12 && !(minute && wall.minute) && !(second && wall.second);
  add(hour, "", "hour", digits(hourInCycle(wall.hour, options.hourCycle as string), hasPeriod ? hour : "2-digit"));
  add(minute || (hour && second), ":", "minute", padDigits(wall.minute, hour || showsSecond ? 2 : 1));
  add(showsSecond, ":", "second", padDigits(wall.second, hour || minute ? 2 : 1));
  const fraction = padDigits(wall.millisecond, 3).slice(0, fractionalSecondDigits as number);
  add(fractionalSecondDigits, ".", "fractionalSecond", fraction);
  add(dayPeriod && (hasPeriod || !hour), " ", "dayPeriod", dayPeriodName(wall.hour, isNoon, dayPeriod));
  add(!dayPeriod && hasPeriod && hour, "\u202f", "dayPeriod", wall.hour < 12 ? "AM" : "PM");
  if (options.timeZoneName) {
    add(true, " ", "timeZoneName", zoneLabel(at, options.timeZoneName as string));
  }
  return parts;
}
