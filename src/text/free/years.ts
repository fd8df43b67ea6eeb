import type { Wording } from "../../locale/wording";
import { calendarOf, toGregorian } from "../calendar-dates";
import { Fields, fullYear } from "../fields";
import type { Cause, Piece } from "./pieces";
import { SAMPLE_YEAR } from "./words";

/**
 * Makes the date a Gregorian one with a whole year. `calendar` is the one that the caller named, if `isNamed`, or else the
 * locale's own, which the text may or may not be in.
 */
export function settleYear(
  [{ text }, { kind, source = 3 }]: Piece[],
  fields: Fields,
  calendar: Wording,
  isNamed: boolean,
  cutoffYear: number,
): Fields | Cause {
  const isShort = !/\d{3}/.test(text);
  const written = { isMonthNamed: kind === "N", cutoffYear: isShort ? cutoffYear : undefined };
  const year = isShort ? fullYear(fields.year!, cutoffYear) : fields.year!;
  // A month's name tells the calendar if only one has it.
  let isOwn = calendarOf(calendar) !== "gregory" && (isNamed || source & 1);
  if (isOwn && !isNamed && source > 1) {
    // Thai and Persian count years from elsewhere, and a year belongs to the count in which it is nearer to our time.
    const own = new Fields();
    own.year = fields.year!;
    isOwn = toGregorian(own, calendar, written) && Math.abs(own.year - SAMPLE_YEAR) < Math.abs(year - SAMPLE_YEAR);
    if (isShort && !(isOwn && written.isMonthNamed)) return "has a year of either calendar; pass inputCalendar";
  }
  if (!isOwn) fields.year = year;
  return !isOwn || toGregorian(fields, calendar, written) ? fields : "is no day of its calendar";
}
