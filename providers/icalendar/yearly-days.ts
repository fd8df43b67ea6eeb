import {
  dateOf,
  dayOf,
  daysInMonth,
  daysInYear,
  epochDayOf,
  isLeapYear,
  monthOf,
  weekdayOf,
  yearOf,
} from "../../src/calendar/gregorian";
import { Fault, type Property } from "./content-lines";
import type { NthWeekday, Recurrence } from "./recurrence";

const ALL_MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
// A zone's rule picks one.
const MAX_DAYS_A_YEAR = 12;
// Each of the 14 calendars that a year can have comes back within 40 years, and their order repeats after 400.
const MAX_GAP_YEARS = 40;
const CYCLE_YEARS = 400;
const CYCLE_DAYS = 146_097;

/** Positions from 1 on, for a list that may count back from -1 at the end. Undefined, as no list, allows them all. */
function positionsOf(list: number[] | undefined, length: number): boolean[] | undefined {
  if (!list) return undefined;
  const isListed: boolean[] = [];
  for (const item of list) isListed[Math.max(0, item > 0 ? item : length + 1 + item)] = true;
  return isListed;
}

/** The same for the weekdays of a month or a year that begins on `firstDay`. */
function weekdayPositionsOf(list: NthWeekday[], firstDay: number, length: number): boolean[] {
  const isListed: boolean[] = [];
  for (const { weekday, ordinal } of list) {
    const first = ((weekday - weekdayOf(firstDay) + 7) % 7) + 1;
    const count = Math.floor((length - first) / 7) + 1;
    if (ordinal) isListed[Math.max(0, first + 7 * (ordinal > 0 ? ordinal - 1 : count + ordinal))] = true;
    else for (let week = 0; week < count; week++) isListed[first + 7 * week] = true;
  }
  return isListed;
}

/** The days of a year that a rule picks, ascending and counted from 0. */
function daysPicked(rule: Recurrence, year: number, startDay: number): number[] {
  // A rule that names no day repeats the date on which it starts.
  const namesDays = rule.weekdays ?? rule.monthDays ?? rule.yearDays;
  const months = rule.months ?? (namesDays ? ALL_MONTHS : [monthOf(dateOf(startDay))]);
  const monthDays = namesDays ? rule.monthDays : [dayOf(dateOf(startDay))];
  const newYear = epochDayOf(year, 1, 1);
  const byYearDay = positionsOf(rule.yearDays, daysInYear(year));
  // Weekdays are counted through the year if the rule names no month.
  const byYearWeekday = rule.weekdays && !rule.months && weekdayPositionsOf(rule.weekdays, newYear, daysInYear(year));
  const days: number[] = [];
  for (const month of ALL_MONTHS) {
    if (months.indexOf(month) < 0) continue;
    const firstDay = epochDayOf(year, month, 1);
    const length = daysInMonth(year, month);
    const byMonthDay = positionsOf(monthDays, length);
    const byWeekday = rule.weekdays && rule.months && weekdayPositionsOf(rule.weekdays, firstDay, length);
    for (let day = 1, yearDay = firstDay - newYear + 1; day <= length; day++, yearDay++) {
      const fitsMonth = (!byMonthDay || byMonthDay[day]) && (!byWeekday || byWeekday[day]);
      const fitsYear = (!byYearDay || byYearDay[yearDay]) && (!byYearWeekday || byYearWeekday[yearDay]);
      if (fitsMonth && fitsYear) days.push(yearDay - 1);
    }
  }
  const byPosition = positionsOf(rule.positions, days.length);
  return byPosition ? days.filter((_: number, index: number) => byPosition[index + 1]) : days;
}

function calendarOf(year: number): number {
  return weekdayOf(epochDayOf(year, 1, 1)) + (isLeapYear(year) ? 6 : -1);
}

/** The days that a yearly rule picks, with no start or end. All are counted from 1970-01-01. */
export class YearlyDays {
  private readonly byCalendar: number[][] = [];

  /** `property` is the line to blame for a rule that picks too many days, or none. */
  constructor(rule: Recurrence, startDay: number, property: Property) {
    // These years have all the calendars.
    for (let year = 2001; year <= 2028; year++) {
      const days = (this.byCalendar[calendarOf(year)] ??= daysPicked(rule, year, startDay));
      if (days.length > MAX_DAYS_A_YEAR)
        throw new Fault(property, `the RRULE picks more than the limit of ${MAX_DAYS_A_YEAR} days a year`);
    }
    if (this.byCalendar.every((days: number[]) => !days.length))
      throw new Fault(property, "the RRULE picks no day in any year");
  }

  /** The nearest day from `fromDay` on (1) or back (-1), which may be that day. Infinite far past the range of `Date`. */
  nearest(fromDay: number, direction: 1 | -1): number {
    for (let year = yearOf(dateOf(fromDay)), tried = 0; tried <= MAX_GAP_YEARS; year += direction, tried++) {
      const newYear = epochDayOf(year, 1, 1);
      const days = this.byCalendar[calendarOf(year)];
      for (let index = 0; index < days.length; index++) {
        const day = newYear + days[direction > 0 ? index : days.length - 1 - index];
        if ((day - fromDay) * direction >= 0) return day;
      }
    }
    return direction * Infinity;
  }

  /** The last of `count` days, of which `firstDay` is the first. */
  lastOf(count: number, firstDay: number): number {
    const firstYear = yearOf(dateOf(firstDay));
    const index = count - 1 + this.byCalendar[calendarOf(firstYear)].indexOf(firstDay - epochDayOf(firstYear, 1, 1));
    return this.dayAt(index, firstYear);
  }

  /** Counts from 0 at the first day that is picked in `firstYear`. */
  private dayAt(index: number, firstYear: number): number {
    let passed = 0;
    for (let year = firstYear; year < firstYear + CYCLE_YEARS; year++) {
      const days = this.byCalendar[calendarOf(year)];
      if (index < passed + days.length) return epochDayOf(year, 1, 1) + days[index - passed];
      passed += days.length;
    }
    return Math.floor(index / passed) * CYCLE_DAYS + this.dayAt(index % passed, firstYear);
  }
}
