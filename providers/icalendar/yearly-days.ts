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
import type { NthWeekday, Recurrence } from "./recurrence";

const ALL_MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
// Each of the 14 calendars that a year can have comes back within 40 years, and their order repeats after 400.
const MAX_GAP_YEARS = 40;
const CYCLE_YEARS = 400;
const CYCLE_DAYS = 146_097;

/** Whether a list has a position, counted from 1 at the start or from -1 at the end. No list has them all. */
function allows(list: number[] | undefined, position: number, length: number): boolean {
  return !list || list.indexOf(position) >= 0 || list.indexOf(position - length - 1) >= 0;
}

function isNthWeekday({ weekday, ordinal }: NthWeekday, epochDay: number, position: number, length: number): boolean {
  if (weekday !== weekdayOf(epochDay)) return false;
  return !ordinal || Math.abs(ordinal) === Math.ceil((ordinal > 0 ? position : length - position + 1) / 7);
}

/** The days of a year that a rule picks, ascending and counted from 0. */
function daysPicked(rule: Recurrence, year: number, startDay: number): number[] {
  // A rule that names no day repeats the date on which it starts.
  const namesDays = rule.weekdays ?? rule.monthDays ?? rule.yearDays;
  const months = rule.months ?? (namesDays ? ALL_MONTHS : [monthOf(dateOf(startDay))]);
  const monthDays = namesDays ? rule.monthDays : [dayOf(dateOf(startDay))];
  const newYear = epochDayOf(year, 1, 1);
  const yearLength = daysInYear(year);
  const days: number[] = [];
  for (const month of ALL_MONTHS) {
    const monthLength = months.indexOf(month) < 0 ? 0 : daysInMonth(year, month);
    for (let day = 1; day <= monthLength; day++) {
      const epochDay = epochDayOf(year, month, day);
      const yearDay = epochDay - newYear + 1;
      const isWeekday = (wanted: NthWeekday): boolean =>
        isNthWeekday(wanted, epochDay, rule.months ? day : yearDay, rule.months ? monthLength : yearLength);
      const isDate = allows(monthDays, day, monthLength) && allows(rule.yearDays, yearDay, yearLength);
      if (isDate && (!rule.weekdays || rule.weekdays.some(isWeekday))) days.push(yearDay - 1);
    }
  }
  return days.filter((_: number, index: number) => allows(rule.positions, index + 1, days.length));
}

/** The days that a yearly rule picks, with no start or end. All are counted from 1970-01-01. */
export class YearlyDays {
  private readonly daysIn: (year: number) => number[];

  constructor(rule: Recurrence, startDay: number) {
    // In a closure, so that the rules of a zone can be frozen.
    const byCalendar: number[][] = [];
    this.daysIn = (year: number): number[] =>
      (byCalendar[weekdayOf(epochDayOf(year, 1, 1)) + (isLeapYear(year) ? 6 : -1)] ??= daysPicked(
        rule,
        year,
        startDay,
      ));
  }

  /** The nearest day from `fromDay` on (1) or back (-1), which may be that day. Infinite if the rule picks none. */
  nearest(fromDay: number, direction: 1 | -1): number {
    for (let year = yearOf(dateOf(fromDay)), tried = 0; tried <= MAX_GAP_YEARS; year += direction, tried++) {
      const newYear = epochDayOf(year, 1, 1);
      const days = this.daysIn(year);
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
    const index = count - 1 + this.daysIn(firstYear).indexOf(firstDay - epochDayOf(firstYear, 1, 1));
    return this.dayAt(index, firstYear);
  }

  /** Counts from 0 at the first day that is picked in `firstYear`. */
  private dayAt(index: number, firstYear: number): number {
    let passed = 0;
    for (let year = firstYear; year < firstYear + CYCLE_YEARS; year++) {
      const days = this.daysIn(year);
      if (index < passed + days.length) return epochDayOf(year, 1, 1) + days[index - passed];
      passed += days.length;
    }
    return Math.floor(index / passed) * CYCLE_DAYS + this.dayAt(index % passed, firstYear);
  }
}
