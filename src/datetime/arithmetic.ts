import { dayOf, epochDayInMonth, epochDayOf, monthOf, yearOf } from "../calendar/gregorian";
import { DAY_MS, msOfTime, snapToWhole, truncate } from "../calendar/time";
import { epochDayOfWeek } from "../calendar/weeks";
import type { Locale } from "../locale/locale";
import type { Fields } from "../text/fields";
import type { Amounts } from "../text/iso/duration";
import { instantKeepingOffset } from "../zone/wall-time";
import type { ZonedTime } from "../zone/zoned-time";
import { fieldsAt, settleKindOfDate } from "./from-fields";

/** The same wall time so many months and days later. A day that the month lacks becomes its last. */
export function addCalendar(time: ZonedTime, months: number, days: number): number {
  if (!months && !days) return time.ts;
  const { packedDate: date } = time;
  const epochDay = epochDayInMonth(yearOf(date), monthOf(date) + months, dayOf(date), true) + days;
  return isNaN(epochDay) ? NaN : instantKeepingOffset(time._zone, epochDay * DAY_MS + time.msOfDay, time.offsetMs);
}

/** Whole days and larger units move the calendar. Their fractions, at casual lengths, and smaller units move the clock. */
export function add(time: ZonedTime, amounts: Amounts, sign: number): number {
  const { years = 0, quarters = 0, months = 0, weeks = 0, days = 0 } = amounts;
  const { hours = 0, minutes = 0, seconds = 0, milliseconds = 0 } = amounts;
  const wholeMonths = truncate(years) * 12 + truncate(quarters) * 3 + truncate(months);
  const wholeDays = truncate(weeks) * 7 + truncate(days);
  const partDays =
    fraction(years) * 365 + fraction(quarters) * 91 + fraction(months) * 30 + fraction(weeks) * 7 + fraction(days);
  const clockMs = partDays * DAY_MS + msOfTime(hours, minutes, seconds, milliseconds);
  const calendarMs = addCalendar(time, sign * wholeMonths, sign * wholeDays);
  if (Math.floor(clockMs) === clockMs) return calendarMs + sign * clockMs;
  // A fraction carries the rounding error of the whole amount that it was cut from.
  const scaleMs = Math.abs(clockMs) + (partDays && (Math.abs(wholeMonths) * 31 + Math.abs(wholeDays)) * DAY_MS);
  const exactMs = sign * snapToWhole(clockMs, scaleMs);
  return calendarMs + (calendarMs + exactMs < 0 ? Math.ceil(exactMs) : Math.floor(exactMs));
}

function fraction(amount: number): number {
  return amount - truncate(amount);
}

/** The wall time with some fields replaced. Fields overflow into the next larger one. */
export function wallTimeWith(time: ZonedTime, changes: Fields, locale: Locale): number {
  const weeks = settleKindOfDate(changes, locale);
  const current = fieldsAt(time, weeks);
  const field = (name: keyof typeof current): number => truncate(changes[name] ?? current[name]);
  let epochDay: number;
  if ((changes.weekYear ?? changes.weekNumber ?? changes.weekday) !== undefined) {
    epochDay = epochDayOfWeek(field("weekYear"), field("weekNumber"), field("weekday"), weeks);
  } else if (changes.ordinal !== undefined) {
    epochDay = epochDayOf(field("year"), 1, field("ordinal"));
  } else {
    epochDay = epochDayInMonth(field("year"), field("month"), field("day"), changes.day === undefined);
  }
  return epochDay * DAY_MS + msOfTime(field("hour"), field("minute"), field("second"), field("millisecond"));
}
