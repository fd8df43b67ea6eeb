import { dateOf, type PackedDate } from "../calendar/gregorian";
import { DAY_MS } from "../calendar/time";
import type { Zone } from "./zone";
import { offsetMsAt } from "./zone-source";

/** An instant as a zone's clocks show it. A `DateTime` is one, and the algorithms need no more of it. */
export interface ZonedTime {
  /** Milliseconds since 1970-01-01T00:00Z, under Luxon's name for them. */
  readonly ts: number;
  readonly _zone: Zone;
  readonly offsetMs: number;
  readonly packedDate: PackedDate;
  readonly msOfDay: number;
}

export function zonedTime(zone: Zone, epochMs: number, offsetMs: number = offsetMsAt(zone, epochMs)): ZonedTime {
  const epochDay = Math.floor((epochMs + offsetMs) / DAY_MS);
  return {
    ts: epochMs,
    _zone: zone,
    offsetMs,
    packedDate: dateOf(epochDay),
    msOfDay: epochMs + offsetMs - epochDay * DAY_MS,
  };
}

/** The wall date, in days since 1970-01-01. */
export function wallDayOf(time: ZonedTime): number {
  return Math.floor((time.ts + time.offsetMs) / DAY_MS);
}
