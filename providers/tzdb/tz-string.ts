// The TZ strings of POSIX, such as "CET-1CEST,M3.5.0,M10.5.0/3", with the extensions of RFC 9636 section 3.3.

import { daysInMonth, epochDayOf, isLeapYear, weekdayOf } from "../../src/calendar/gregorian";
import { DAY_MS, floorMod, SECOND_MS } from "../../src/calendar/time";
import { excerpt } from "../../src/errors/errors";
import { PosixRule, type YearlyChange } from "./posix-rule";
import type { LocalTimeType } from "./local-time-type";
import { isOffsetInRange } from "./zone-history";

/** One local time for ever, or two with a rule. */
export interface TzString {
  readonly standard: LocalTimeType;
  readonly rule: PosixRule | undefined;
}

const TYPES = /^([A-Za-z]+|<[A-Za-z\d+-]+>)([\d:+-]+)(?:([A-Za-z]+|<[A-Za-z\d+-]+>)([\d:+-]+)?)?$/;
const TIME = /^([+-]?)(\d{1,3})(?::([0-5]?\d)(?::([0-5]?\d))?)?$/;
const CHANGE = /^(?:M([1-9]|1[0-2])\.([1-5])\.([0-6])|(J?)(\d{1,3}))(?:\/(.+))?$/;
const MAX_HOURS = 167;

/** Throws for text that is not a whole TZ string. */
export function parseTzString(text: string): TzString {
  const parsed = read(text);
  if (!parsed) throw new Error(`"${excerpt(text)}" is not a valid TZ rule`);
  return parsed;
}

function read(text: string): TzString | undefined {
  const fields = text.split(",");
  const match = TYPES.exec(fields[0]);
  if (!match || fields.length !== (match[3] ? 3 : 1)) return undefined;

  // POSIX counts offsets westwards.
  const standard = typeOf(match[1], 0 - secondsOf(match[2]));
  if (!standard) return undefined;
  if (!match[3]) return { standard, rule: undefined };

  const daylight = typeOf(match[3], match[4] ? 0 - secondsOf(match[4]) : standard.offsetSeconds + 3600);
  const start = changeOf(fields[1], standard);
  const end = daylight && changeOf(fields[2], daylight);
  return daylight && start && end && { standard, rule: new PosixRule(text, standard, daylight, start, end) };
}

function typeOf(name: string, offsetSeconds: number): LocalTimeType | undefined {
  // `| 0` keeps the offset a small integer, which engines return without allocating.
  return isOffsetInRange(offsetSeconds)
    ? { offsetSeconds: offsetSeconds | 0, abbreviation: name.replace(/[<>]/g, "") }
    : undefined;
}

/** NaN for a malformed time. */
function secondsOf(time: string): number {
  const match = TIME.exec(time);
  if (!match || +match[2] > MAX_HOURS) return NaN;
  const seconds = +match[2] * 3600 + +(match[3] || 0) * 60 + +(match[4] || 0);
  return match[1] === "-" ? -seconds : seconds;
}

function changeOf(field: string, before: LocalTimeType): YearlyChange | undefined {
  const match = CHANGE.exec(field);
  if (!match) return undefined;
  const timeMs = (secondsOf(match[6] || "2") - before.offsetSeconds) * SECOND_MS;
  if (isNaN(timeMs)) return undefined;
  if (match[1]) return (year: number): number => nthWeekday(year, +match[1], +match[2], +match[3]) * DAY_MS + timeMs;

  // "J60" is 1 March in every year; a bare number counts from 0 and includes 29 February.
  const skipsLeapDay = match[4] === "J";
  const day = +match[5];
  if (day > 365 || (skipsLeapDay && day === 0)) return undefined;
  return (year: number): number =>
    epochDayOf(year, 1, skipsLeapDay && (day < 60 || !isLeapYear(year)) ? day : day + 1) * DAY_MS + timeMs;
}

/** Week 5 is the last one, and weekday 0 is Sunday. */
function nthWeekday(year: number, month: number, week: number, weekday: number): number {
  const firstDay = epochDayOf(year, month, 1);
  const days = floorMod(weekday - weekdayOf(firstDay), 7) + (week - 1) * 7;
  return firstDay + (days < daysInMonth(year, month) ? days : days - 7);
}
