import { dateOf, dayOf, monthOf, weekdayOf, yearOf } from "../../src/calendar/gregorian";
import { DAY_MS } from "../../src/calendar/time";
import type { ZonedInstant } from "../../src/contracts/locale-provider";

/** What a zone's clocks and calendars show at an instant. */
export interface WallFields {
  readonly epochDay: number;
  readonly year: number;
  readonly month: number;
  readonly day: number;
  /** Monday is 1. */
  readonly weekday: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
}

/** The fields of an instant. The wall time may lie just outside the range of `Date`. */
export function wallFieldsOf(at: ZonedInstant): WallFields {
  const wallMs = at.epochMs + at.offsetSeconds * 1000;
  const epochDay = Math.floor(wallMs / DAY_MS);
  const date = dateOf(epochDay);
  const time = new Date(wallMs - epochDay * DAY_MS);
  return {
    epochDay,
    year: yearOf(date),
    month: monthOf(date),
    day: dayOf(date),
    weekday: weekdayOf(epochDay),
    hour: time.getUTCHours(),
    minute: time.getUTCMinutes(),
    second: time.getUTCSeconds(),
    millisecond: time.getUTCMilliseconds(),
  };
}

/** An hour from 0 to 23 as a cycle such as "h12" counts it. */
export function hourInCycle(hour: number, cycle: string): number {
  return cycle === "h12" ? hour % 12 || 12 : cycle === "h11" ? hour % 12 : cycle === "h24" ? hour || 24 : hour;
}
