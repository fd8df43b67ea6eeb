// Adding to a date and the difference of two, each the inverse of the other. Both count from the same date, in either
// direction, and take a part of a month from the month in which it falls.

import { dateOf, dayOf, epochDayInMonth, monthOf, yearOf } from "../calendar/gregorian";
import { truncate } from "../calendar/time";
import type { Amounts, Unit } from "../calendar/units";
import { InvalidArgumentError } from "../index";

/** From the largest: the unit, its months and its days. */
const STEPS: readonly (readonly [Unit, number, number])[] = [
  ["years", 12, 0],
  ["quarters", 3, 0],
  ["months", 1, 0],
  ["weeks", 0, 7],
  ["days", 0, 1],
];

/** More than the rounding error in any number of weeks, and far less than a part of a day that someone means. */
const DAY_TOLERANCE = 1e-7;

/** A day that the month lacks becomes its last. */
function monthsLater(epochDay: number, months: number): number {
  if (!months) return epochDay;
  const date = dateOf(epochDay);
  return epochDayInMonth(yearOf(date), monthOf(date) + months, dayOf(date), true);
}

function monthIndex(epochDay: number): number {
  const date = dateOf(epochDay);
  return yearOf(date) * 12 + monthOf(date);
}

export function addToDay(epochDay: number, amounts: Amounts, sign: 1 | -1): number {
  let months = 0;
  let days = 0;
  let daysOfPartMonths = 0;
  for (const [unit, stepMonths, stepDays] of STEPS) {
    const amount = sign * (amounts[unit] ?? 0);
    months += truncate(amount) * stepMonths;
    days += amount * stepDays;
    if (!stepMonths || amount % 1 === 0) continue;
    const next = monthsLater(epochDay, months + (amount < 0 ? -stepMonths : stepMonths));
    daysOfPartMonths += Math.abs(amount % 1) * (next - monthsLater(epochDay, months));
  }
  if (Math.abs(days - Math.round(days)) > DAY_TOLERANCE) {
    throw new InvalidArgumentError(`${sign * days} is not a whole number of days, and a PlainDate has no time of day`);
  }
  return monthsLater(epochDay, months) + Math.round(days) + Math.round(daysOfPartMonths);
}

/** As many of each unit as fit, from the largest, and the rest as a fraction of the last. */
export function daysApart(fromDay: number, toDay: number, units: readonly Unit[]): Amounts {
  const sign = toDay < fromDay ? -1 : 1;
  const steps = STEPS.filter(([unit]): boolean => units.indexOf(unit) >= 0);
  const amounts: Amounts = {};
  let months = 0;
  let reachedDay = fromDay;
  steps.forEach(([unit, stepMonths, stepDays], index: number): void => {
    const dayAfter = (count: number): number =>
      stepMonths ? monthsLater(fromDay, months + count * stepMonths) : reachedDay + count * stepDays;
    // The months give a count that is right, or one too far by the day of the month.
    let count = truncate(
      stepMonths ? (monthIndex(toDay) - monthIndex(reachedDay)) / stepMonths : (toDay - reachedDay) / stepDays,
    );
    if ((dayAfter(count) - toDay) * sign > 0) count -= sign;
    const day = dayAfter(count);
    amounts[unit] = index < steps.length - 1 ? count : count + (toDay - day) / Math.abs(dayAfter(count + sign) - day);
    months += count * stepMonths;
    reachedDay = day;
  });
  return amounts;
}
