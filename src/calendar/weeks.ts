import { dateOf, epochDayOf, weekdayOf, yearOf } from "./gregorian";

/** How weeks are numbered. Monday is 1 and Sunday is 7. */
export interface WeekNumbering {
  readonly firstDay: number;
  readonly minimalDays: number;
}

export const ISO_WEEKS: WeekNumbering = { firstDay: 1, minimalDays: 4 };

export interface WeekDate {
  weekYear: number;
  weekNumber: number;
  weekday: number;
}

/** The day's place in its week, from 1. */
export function dayInWeek(epochDay: number, weeks: WeekNumbering): number {
  return weekdayOf(epochDay + 1 - weeks.firstDay);
}

/** The week number and weekday may overflow. */
export function epochDayOfWeek(weekYear: number, weekNumber: number, weekday: number, weeks: WeekNumbering): number {
  const dayInFirstWeek = epochDayOf(weekYear, 1, weeks.minimalDays);
  return dayInFirstWeek - dayInWeek(dayInFirstWeek, weeks) + (weekNumber - 1) * 7 + weekday;
}

export function weekDateOf(epochDay: number, weeks: WeekNumbering): WeekDate {
  const weekday = dayInWeek(epochDay, weeks);
  // A week belongs to the year that holds this one of its days: Thursday, in ISO 8601.
  const decidingDay = epochDay - weekday + 8 - weeks.minimalDays;
  const weekYear = yearOf(dateOf(decidingDay));
  return { weekYear, weekNumber: Math.floor((decidingDay - epochDayOf(weekYear, 1, 1)) / 7) + 1, weekday };
}

export function weeksInYear(weekYear: number, weeks: WeekNumbering): number {
  return (epochDayOfWeek(weekYear + 1, 1, 1, weeks) - epochDayOfWeek(weekYear, 1, 1, weeks)) / 7;
}
