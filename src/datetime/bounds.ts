import { epochDayInMonth, monthOf, yearOf } from "../calendar/gregorian";
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from "../calendar/time";
import type { Unit } from "../calendar/units";
import { matchWallTime, transitionBetween } from "../zone/wall-time";
import { offsetMsAt } from "../zone/zone-source";
import { wallDayOf, zonedTime, type ZonedTime } from "../zone/zoned-time";

/** How many months a unit is; 0 for one of fixed length on the wall. */
export function monthsIn(unit: Unit): number {
  return unit === "years" ? 12 : unit === "quarters" ? 3 : unit === "months" ? 1 : 0;
}

/** The length of a unit of the clock; 0 for one of the calendar. */
export function clockUnitMs(unit: Unit): number {
  return unit === "hours"
    ? HOUR_MS
    : unit === "minutes"
      ? MINUTE_MS
      : unit === "seconds"
        ? SECOND_MS
        : unit === "milliseconds"
          ? 1
          : 0;
}

/** Weeks are counted from the one that starts on this day. 1970-01-01 was a Thursday. */
function weekOriginDay(firstWeekday: number): number {
  return firstWeekday - 4;
}

/** Numbers the units along the wall clock, so that two times in one unit have one number. */
export function unitIndex(time: ZonedTime, unit: Unit, firstWeekday: number): number {
  const months = monthsIn(unit);
  if (months) return Math.floor((yearOf(time.packedDate) * 12 + monthOf(time.packedDate) - 1) / months);
  if (unit === "weeks") return Math.floor((wallDayOf(time) - weekOriginDay(firstWeekday)) / 7);
  return Math.floor((time.ts + time.offsetMs) / (clockUnitMs(unit) || DAY_MS));
}

function wallStartOf(index: number, unit: Unit, firstWeekday: number): number {
  const months = monthsIn(unit);
  if (months) return epochDayInMonth(0, index * months + 1, 1, false) * DAY_MS;
  if (unit === "weeks") return (index * 7 + weekOriginDay(firstWeekday)) * DAY_MS;
  return index * (clockUnitMs(unit) || DAY_MS);
}

/** The first instant of the unit that holds `time`, or with `isEnd` the last. */
export function boundOf(time: ZonedTime, unit: Unit, firstWeekday: number, isEnd: boolean): number {
  const { _zone: zone, offsetMs } = time;
  const index = unitIndex(time, unit, firstWeekday);
  const wallMs = isEnd ? wallStartOf(index + 1, unit, firstWeekday) - 1 : wallStartOf(index, unit, firstWeekday);
  // A repeated hour is two hours, while a day with two midnights is one day.
  if (clockUnitMs(unit) && offsetMsAt(zone, wallMs - offsetMs) === offsetMs) return wallMs - offsetMs;
  const { kind, earlierMs, laterMs } = matchWallTime(zone, wallMs);
  if (isNaN(earlierMs)) return wallMs - offsetMs;
  if (kind !== "gap") return isEnd ? laterMs : earlierMs;
  return transitionBetween(zone, earlierMs, laterMs) - (isEnd ? 1 : 0);
}

/** How many starts of the unit lie after `from` and up to `to`, in their one zone. Negative if `to` is first. */
export function unitsApart(from: ZonedTime, to: ZonedTime, unit: Unit, firstWeekday: number): number {
  const unitMs = clockUnitMs(unit);
  if (!unitMs) return unitIndex(to, unit, firstWeekday) - unitIndex(from, unit, firstWeekday);
  return (boundOf(to, unit, firstWeekday, false) - boundOf(from, unit, firstWeekday, false)) / unitMs;
}

/** How many units of the start's zone hold some of the time up to `endMs`. An empty span inside a unit touches that one. */
export function unitsTouched(start: ZonedTime, endMs: number, unit: Unit, firstWeekday: number): number {
  if (start.ts === endMs) return boundOf(start, unit, firstWeekday, false) === endMs ? 0 : 1;
  // Where the clocks move by half an hour, a short hour is still one.
  return Math.max(Math.ceil(unitsApart(start, zonedTime(start._zone, endMs - 1), unit, firstWeekday)), 0) + 1;
}

export function isInSameUnit(first: ZonedTime, second: ZonedTime, unit: Unit, firstWeekday: number): boolean {
  if (unitIndex(first, unit, firstWeekday) !== unitIndex(second, unit, firstWeekday)) return false;
  if (first.offsetMs === second.offsetMs || !first._zone.equals(second._zone)) return true;
  return (
    boundOf(first, unit, firstWeekday, false) <= second.ts && second.ts <= boundOf(first, unit, firstWeekday, true)
  );
}
