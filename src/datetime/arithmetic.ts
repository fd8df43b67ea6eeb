import { dayOf, epochDayInMonth, epochDayOf, monthOf, yearOf } from "../calendar/gregorian";
import { DAY_MS, HOUR_MS, MINUTE_MS, msOfTime, SECOND_MS, snapToWhole, truncate } from "../calendar/time";
import { amountList } from "../calendar/units";
import { epochDayOfWeek, weekDateOf } from "../calendar/weeks";
import type { Locale } from "../locale/locale";
import type { Fields } from "../text/fields";
import { instantKeepingOffset } from "../zone/wall-time";
import { wallDayOf, type ZonedTime } from "../zone/zoned-time";
import { settleKindOfDate } from "./from-fields";

/** The same wall time so many months and days later. A day that the month lacks becomes its last. */
export function addCalendar(time: ZonedTime, months: number, days: number): number {
  if (!months && !days) return time.ts;
  const { packedDate: date } = time;
  const epochDay = epochDayInMonth(yearOf(date), monthOf(date) + months, dayOf(date), true) + days;
  return isNaN(epochDay) ? NaN : instantKeepingOffset(time._zone, epochDay * DAY_MS + time.msOfDay, time.offsetMs);
}

/** Whole days and larger units move the calendar. Their fractions, at casual lengths, and smaller units move the clock. */
export function add(time: ZonedTime, amounts: object, sign: number): number {
  const list = amountList(amounts);
  const { 0: years, 1: quarters, 2: months, 3: weeks, 4: days } = list;
  const wholeMonths = truncate(years) * 12 + truncate(quarters) * 3 + truncate(months);
  const wholeDays = truncate(weeks) * 7 + truncate(days);
  const partDays =
    fraction(years) * 365 + fraction(quarters) * 91 + fraction(months) * 30 + fraction(weeks) * 7 + fraction(days);
  const clockMs = partDays * DAY_MS + msOfTime(list[5], list[6], list[7], list[8]);
  const calendarMs = addCalendar(time, sign * wholeMonths, sign * wholeDays);
  if (Math.floor(clockMs) === clockMs) return calendarMs + sign * clockMs;
  // A fraction carries the rounding error of the whole amount that it was cut from.
  const scaleMs = Math.abs(clockMs) + (partDays && (Math.abs(wholeMonths) * 31 + Math.abs(wholeDays)) * DAY_MS);
  return truncate(calendarMs + sign * snapToWhole(clockMs, scaleMs));
}

function fraction(amount: number): number {
  return amount - truncate(amount);
}

/** The wall time with some fields replaced. Fields overflow into the next larger one. */
export function wallTimeWith(time: ZonedTime, changes: Fields, locale: Locale): number {
  const { packedDate: date, msOfDay } = time;
  const weeks = settleKindOfDate(changes, locale);
  const year = truncate(changes.year ?? yearOf(date));
  let epochDay: number;
  if ((changes.weekYear ?? changes.weekNumber ?? changes.weekday) !== undefined) {
    const current = weekDateOf(wallDayOf(time), weeks);
    const { weekYear = current.weekYear, weekNumber = current.weekNumber, weekday = current.weekday } = changes;
    epochDay = epochDayOfWeek(truncate(weekYear), truncate(weekNumber), truncate(weekday), weeks);
  } else if (changes.ordinal !== undefined) {
    epochDay = epochDayOf(year, 1, truncate(changes.ordinal));
  } else {
    const { month = monthOf(date), day } = changes;
    epochDay = epochDayInMonth(year, truncate(month), truncate(day ?? dayOf(date)), day === undefined);
  }
  return (
    epochDay * DAY_MS +
    msOfTime(
      truncate(changes.hour ?? msOfDay / HOUR_MS),
      truncate(changes.minute ?? (msOfDay % HOUR_MS) / MINUTE_MS),
      truncate(changes.second ?? (msOfDay % MINUTE_MS) / SECOND_MS),
      truncate(changes.millisecond ?? msOfDay % SECOND_MS),
    )
  );
}
