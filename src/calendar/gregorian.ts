// The proleptic Gregorian calendar on days since 1970-01-01. Years are counted from March inside the conversions,
// so that the leap day comes last and the months' lengths follow one formula.

const DAYS_IN_400_YEARS = 146_097;
const DAYS_FROM_MARCH_OF_YEAR_0 = 719_468;
// Added to keep every quotient positive over the range of `Date`, where `| 0` is then a floor.
const BIAS_CYCLES = 700;

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInYear(year: number): number {
  return isLeapYear(year) ? 366 : 365;
}

/** `month` is 1 to 12. */
export function daysInMonth(year: number, month: number): number {
  return month === 2 ? (isLeapYear(year) ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
}

/** `month` is 1 to 12; `day` may overflow it. NaN for a year far outside the range of `Date`. */
export function epochDayOf(year: number, month: number, day: number): number {
  if (!(year > -280_000 && year < 280_000)) return NaN;
  const years = (month > 2 ? year : year - 1) + BIAS_CYCLES * 400;
  const centuries = (years / 100) | 0;
  const daysBeforeYear = years * 365 + (years >> 2) - centuries + (centuries >> 2);
  const daysBeforeMonth = ((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0;
  return daysBeforeYear + daysBeforeMonth + day - 1 - DAYS_FROM_MARCH_OF_YEAR_0 - BIAS_CYCLES * DAYS_IN_400_YEARS;
}

/** A year, month and day in one small integer, so that a date needs no object. */
export type PackedDate = number;

/** The date of a day in the range of `Date`. */
export function dateOf(epochDay: number): PackedDate {
  const quarterDays = 4 * ((epochDay | 0) + DAYS_FROM_MARCH_OF_YEAR_0 + BIAS_CYCLES * DAYS_IN_400_YEARS) + 3;
  const century = (quarterDays / DAYS_IN_400_YEARS) | 0;
  const quarterDaysInCentury = (quarterDays - century * DAYS_IN_400_YEARS) | 3;
  const yearInCentury = (quarterDaysInCentury / 1461) | 0;
  const dayFromMarch = (quarterDaysInCentury - yearInCentury * 1461) >> 2;
  const monthFromMarch = ((5 * dayFromMarch + 2) / 153) | 0;
  const day = dayFromMarch - (((153 * monthFromMarch + 2) / 5) | 0) + 1;
  const year = century * 100 + yearInCentury - BIAS_CYCLES * 400;
  return monthFromMarch < 10
    ? (year << 9) | ((monthFromMarch + 3) << 5) | day
    : ((year + 1) << 9) | ((monthFromMarch - 9) << 5) | day;
}

export function yearOf(date: PackedDate): number {
  return date >> 9;
}

export function monthOf(date: PackedDate): number {
  return (date >> 5) & 15;
}

export function dayOf(date: PackedDate): number {
  return date & 31;
}

/** Monday is 1 and Sunday is 7. */
export function weekdayOf(epochDay: number): number {
  // The cycles are whole weeks. They keep the sum a positive integer, whose remainder is quick.
  return (((epochDay + 3 + 1000 * DAYS_IN_400_YEARS) | 0) % 7) + 1;
}

/** A day in a month that may overflow its year. With `clamp`, a day past the month's end means its last. */
export function epochDayInMonth(year: number, month: number, day: number, clamp: boolean): number {
  const carriedYears = Math.floor((month - 1) / 12);
  year += carriedYears;
  month -= carriedYears * 12;
  return epochDayOf(year, month, clamp ? Math.min(day, daysInMonth(year, month)) : day);
}
