import { dayOf, epochDayOf, monthOf, weekdayOf, yearOf } from "../../calendar/gregorian";
import { HOUR_MS, MINUTE_MS, SECOND_MS } from "../../calendar/time";
import { ISO_WEEKS, weekDateOf } from "../../calendar/weeks";
import type { Locale } from "../../locale/locale";
import { wallDayOf, type ZonedTime } from "../../zone/zoned-time";

/** The least number of digits that a token prints, or 0 if it prints no number. */
export function widthOf(token: string): number {
  const { length } = token;
  if (/^u{1,3}$/.test(token)) return 4 - length;
  if (!/^([yqMLdWnHhms]{1,2}|y{4,6}|[oSEcXx]|[oS]{3}|([ki]{2}){1,2})$/.test(token)) return 0;
  // "yyyyy" is what macros expand to: a year of four digits or more.
  return length === 5 ? 4 : length;
}

function yearIn(width: number, year: number): number {
  return width === 2 ? Math.abs(year) % 100 : year;
}

/** The number that a token of this letter and width prints. */
export function numberOf(letter: string, width: number, time: ZonedTime, locale: Locale): number {
  const { packedDate, msOfDay } = time;
  switch (letter) {
    case "y":
      return yearIn(width, yearOf(packedDate));
    case "M":
    case "L":
      return monthOf(packedDate);
    case "d":
      return dayOf(packedDate);
    case "H":
      return (msOfDay / HOUR_MS) | 0;
    case "m":
      return ((msOfDay / MINUTE_MS) | 0) % 60;
    case "s":
      return ((msOfDay / SECOND_MS) | 0) % 60;
    case "h":
      return ((msOfDay / HOUR_MS) | 0) % 12 || 12;
    case "S":
      return msOfDay % SECOND_MS;
    default:
      return rarerNumberOf(letter, width, time, locale);
  }
}

/** Apart from the others, so that engines find those small enough to inline. */
function rarerNumberOf(letter: string, width: number, time: ZonedTime, locale: Locale): number {
  const epochDay = wallDayOf(time);
  switch (letter) {
    case "u":
      return Math.floor((time.msOfDay % SECOND_MS) / 10 ** (3 - width));
    case "q":
      return Math.ceil(monthOf(time.packedDate) / 3);
    case "o":
      return epochDay - epochDayOf(yearOf(time.packedDate), 1, 0);
    case "E":
    case "c":
      return weekdayOf(epochDay);
    case "X":
      return Math.floor(time.ts / SECOND_MS);
    case "x":
      return time.ts;
  }
  const week = weekDateOf(epochDay, letter === "k" || letter === "W" ? ISO_WEEKS : locale.weekRules);
  return letter === "k" || letter === "i" ? yearIn(width, week.weekYear) : week.weekNumber;
}
