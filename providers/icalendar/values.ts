// The types of value that a VTIMEZONE holds (RFC 5545, section 3.3).
import { daysInMonth, epochDayOf } from "../../src/calendar/gregorian";
import { DAY_MS, msOfTime } from "../../src/calendar/time";
import { excerpt } from "../../src/errors/errors";
import { Fault, type Property } from "./content-lines";

export function unquote(text: string): string {
  return /^"[^"]*"$/.test(text) ? text.slice(1, -1) : text;
}

export function readText({ value }: Property): string {
  return unquote(value).replace(/\\([\\;,n])/gi, (_: string, escaped: string) => (/n/i.test(escaped) ? "\n" : escaped));
}

export function readOffsetSeconds(property: Property): number {
  const match = /^([+-])([01]\d|2[0-3])([0-5]\d)([0-5]\d)?$/.exec(property.value);
  if (!match) throw new Fault(property, `${property.name} "${excerpt(property.value)}" is not an offset such as -0500`);
  const seconds = +match[2] * 3600 + +match[3] * 60 + +(match[4] || 0);
  return match[1] === "-" ? 0 - seconds : seconds;
}

/** A time such as 19701025T030000, in milliseconds since 1970 on its own clock. Undefined if there is no such time. */
export function wallMsOf(text: string): number | undefined {
  const match = /^(\d{4})(0[1-9]|1[0-2])(0[1-9]|[1-3]\d)T([01]\d|2[0-3])([0-5]\d)([0-5]\d)$/i.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour, minute, second] = match.map(Number);
  if (day > daysInMonth(year, month)) return undefined;
  return epochDayOf(year, month, day) * DAY_MS + msOfTime(hour, minute, second, 0);
}

/** One of the times of a DTSTART or RDATE, which in a VTIMEZONE must be local. */
export function readWallMs(property: Property, text: string): number {
  if (/;TZID=/i.test(property.parameters))
    throw new Fault(property, `${property.name} must be a local time, without a TZID`);
  const wallMs = wallMsOf(text.trim());
  if (wallMs === undefined)
    throw new Fault(property, `${property.name} "${excerpt(text)}" is not a local time such as 19701025T030000`);
  return wallMs;
}
