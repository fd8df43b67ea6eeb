// The working hours on the wall clock of one day.

import { weekdayOf } from "../calendar/gregorian";
import { DAY_MS } from "../calendar/time";
import type { Workdays } from "./workdays";

/** Milliseconds after a midnight. The end of a shift that runs past the next one is more than a day. */
export interface Shift {
  readonly startMs: number;
  readonly endMs: number;
}

/** The shifts that start on each weekday, from Monday at index 0. */
export type WeekOfShifts = readonly (readonly Shift[])[];

/** In order, and with those that overlap made one, so that no time counts twice. */
function joined(shifts: Shift[]): Shift[] {
  const result: Shift[] = [];
  for (const shift of shifts.sort((first: Shift, second: Shift): number => first.startMs - second.startMs)) {
    const last = result[result.length - 1];
    if (!last || shift.startMs > last.endMs) result.push(shift);
    else result[result.length - 1] = { startMs: last.startMs, endMs: Math.max(last.endMs, shift.endMs) };
  }
  return result;
}

/** The working time from a day's midnight to the next. A shift is worked, whole, if it starts on a workday. */
export function shiftsOn(epochDay: number, week: WeekOfShifts, workdays: Workdays): Shift[] {
  const found: Shift[] = [];
  for (const daysAgo of [1, 0]) {
    const parts = week[weekdayOf(epochDay - daysAgo) - 1]
      .map(({ startMs, endMs }: Shift): Shift => ({
        startMs: Math.max(startMs - daysAgo * DAY_MS, 0),
        endMs: Math.min(endMs - daysAgo * DAY_MS, DAY_MS),
      }))
      .filter(({ startMs, endMs }: Shift): boolean => startMs < endMs);
    if (parts.length && workdays.has(epochDay - daysAgo)) for (const part of parts) found.push(part);
  }
  return joined(found);
}
