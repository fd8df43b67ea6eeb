// Counting workdays, on days since 1970-01-01.

import { weekdayOf } from "../calendar/gregorian";
import { bisect, floorMod } from "../calendar/time";
import { checkIdle, checkWalk, MAX_EPOCH_DAY } from "./limits";

export interface Workdays {
  has(epochDay: number): boolean;
  /** How many there are from `fromDay` up to `toDay`, which is left out and is not the earlier. */
  count(fromDay: number, toDay: number): number;
  /** The one so many after a day or, for a negative count, before it. Out of range if there is none in range. */
  after(epochDay: number, count: number): number;
}

function isWorkingWeekday(weekend: readonly number[], epochDay: number): boolean {
  return weekend.indexOf(weekdayOf(epochDay)) < 0;
}

/** Numbers the workdays in order, by whole weeks and a search of the holidays, so that distance costs nothing. */
export function workdaysByList(weekend: readonly number[], holidays: readonly number[]): Workdays {
  const lostDays = holidays
    .filter((day: number): boolean => isWorkingWeekday(weekend, day))
    .sort((first: number, second: number): number => first - second)
    .filter((day: number, index: number, days: number[]): boolean => day !== days[index - 1]);
  // For each day of the week that starts on day 0, and for its end.
  const workdaysBefore = [0];
  for (let day = 0; day < 7; day++) workdaysBefore.push(workdaysBefore[day] + (isWorkingWeekday(weekend, day) ? 1 : 0));

  const lostBefore = (day: number): number =>
    bisect(-1, lostDays.length, (index: number): boolean => lostDays[index] >= day);
  /** The number of the first workday on or after a day. */
  const numberAt = (day: number): number =>
    Math.floor(day / 7) * workdaysBefore[7] + workdaysBefore[floorMod(day, 7)] - lostBefore(day);

  return {
    has: (day: number): boolean => isWorkingWeekday(weekend, day) && lostDays[lostBefore(day)] !== day,
    count: (fromDay: number, toDay: number): number => numberAt(toDay) - numberAt(fromDay),
    after(epochDay: number, count: number): number {
      const wanted = count > 0 ? numberAt(epochDay + 1) + count - 1 : numberAt(epochDay) + count;
      return bisect(-MAX_EPOCH_DAY - 2, MAX_EPOCH_DAY + 1, (day: number): boolean => numberAt(day + 1) > wanted);
    },
  };
}

/** Asks about each day that is not in the weekend. */
export function workdaysByRule(weekend: readonly number[], isHoliday: (epochDay: number) => boolean): Workdays {
  const has = (day: number): boolean =>
    isWorkingWeekday(weekend, day) && (Math.abs(day) > MAX_EPOCH_DAY || !isHoliday(day));
  return {
    has,
    count(fromDay: number, toDay: number): number {
      checkWalk(toDay - fromDay);
      let count = 0;
      for (let day = fromDay; day < toDay; day++) if (has(day)) count++;
      return count;
    },
    after(epochDay: number, count: number): number {
      let day = epochDay;
      let lastWorkday = epochDay;
      for (let left = Math.abs(count); left > 0;) {
        checkWalk(Math.abs(day - epochDay) + left);
        checkIdle(Math.abs(day - lastWorkday));
        day += count > 0 ? 1 : -1;
        if (!has(day)) continue;
        lastWorkday = day;
        left--;
      }
      return day;
    },
  };
}
