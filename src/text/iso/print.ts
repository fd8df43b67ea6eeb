import { etcZoneName, offsetText, pad } from "../../calendar/digits";
import { dayOf, monthOf, type PackedDate, yearOf } from "../../calendar/gregorian";
import { DAY_MS, HOUR_MS, MAX_EPOCH_MS, MINUTE_MS, SECOND_MS } from "../../calendar/time";
import { unitNamed } from "../../calendar/units";
import type { WeekDate } from "../../calendar/weeks";
import { InvalidUnitError } from "../../errors/errors";
import { writtenZoneName } from "../../zone/printed-names";
import type { Zone } from "../../zone/zone";
import { zonedTime, type ZonedTime } from "../../zone/zoned-time";
import { COLON, DOT, HYPHEN, UPPER_T, UPPER_Z, ZERO } from "../character-codes";

export interface IsoOptions {
  readonly format?: string | undefined;
  readonly precision?: string | undefined;
  readonly suppressSeconds?: boolean | undefined;
  readonly suppressMilliseconds?: boolean | undefined;
  readonly includeOffset?: boolean | undefined;
  readonly includePrefix?: boolean | undefined;
  readonly extendedZone?: boolean | undefined;
}

const NO_OPTIONS: IsoOptions = {};
const PRECISIONS = ["years", "months", "days", "hours", "minutes", "seconds", "milliseconds"];
const MONTHS = 1;
const DAYS = 2;
const HOURS = 3;
const MINUTES = 4;
const SECONDS = 5;
const MILLISECONDS = 6;

function precisionOf(options: IsoOptions): number {
  if (options.precision === undefined) return MILLISECONDS;
  const precision = PRECISIONS.indexOf(unitNamed(options.precision));
  if (precision < 0) throw new InvalidUnitError(options.precision);
  return precision;
}

function isExtended(options: IsoOptions): boolean {
  return options.format === undefined || options.format === "extended";
}

/**
 * The same instant at an offset of whole minutes, which is all that ISO 8601 and the RFCs can write. The offset is
 * rounded up and the wall time moves with it, as in RFC 3339 section 5.8, or down where that would pass midnight.
 */
export function atWholeMinutes(time: ZonedTime): ZonedTime {
  const { offsetMs } = time;
  if (offsetMs % MINUTE_MS === 0) return time;
  const upMs = Math.ceil(offsetMs / MINUTE_MS) * MINUTE_MS + 0;
  return zonedTime(time._zone, time.ts, time.msOfDay + upMs - offsetMs < DAY_MS ? upMs : upMs - MINUTE_MS);
}

function yearText(year: number): string {
  return year < 0 ? pad(year, 6) : year > 9999 ? "+" + pad(year, 6) : pad(year, 4);
}

export function isoDate(date: PackedDate, options: IsoOptions): string {
  const precision = precisionOf(options);
  const separator = isExtended(options) ? "-" : "";
  let text = yearText(yearOf(date));
  if (precision >= MONTHS) text += separator + pad(monthOf(date), 2);
  return precision >= DAYS ? text + separator + pad(dayOf(date), 2) : text;
}

export function isoWeekDate({ weekYear, weekNumber, weekday }: WeekDate): string {
  return `${yearText(weekYear)}-W${pad(weekNumber, 2)}-${weekday}`;
}

/** A time of day, with "T" in front if `prefixed`. Empty for a precision of days or coarser. */
export function isoClock(msOfDay: number, options: IsoOptions, prefixed?: boolean): string {
  const precision = precisionOf(options);
  if (precision < HOURS) return "";
  const separator = isExtended(options) ? ":" : "";
  const msOfMinute = msOfDay % MINUTE_MS;
  const millisecond = msOfDay % SECOND_MS;
  let text = (prefixed ? "T" : "") + pad(Math.floor(msOfDay / HOUR_MS), 2);
  if (precision >= MINUTES) text += separator + pad(Math.floor(msOfDay / MINUTE_MS) % 60, 2);
  if (precision < SECONDS || (options.suppressSeconds && !msOfMinute)) return text;
  text += separator + pad(Math.floor(msOfMinute / SECOND_MS), 2);
  return precision < MILLISECONDS || (options.suppressMilliseconds && !millisecond)
    ? text
    : text + "." + pad(millisecond, 3);
}

function exactOffsetText(offsetMs: number, separator: string): string {
  const seconds = Math.round(Math.abs(offsetMs) / SECOND_MS) % 60;
  return offsetText(offsetMs / MINUTE_MS, separator) + (seconds ? separator + pad(seconds, 2) : "");
}

function bracketedZone(zone: Zone, offsetMs: number): string {
  const name = zone.type === "fixed" ? etcZoneName(offsetMs / MINUTE_MS) : writtenZoneName(zone);
  return name ?? exactOffsetText(offsetMs, ":");
}

function zoneSuffix({ _zone: zone, offsetMs }: ZonedTime, options: IsoOptions): string {
  const bracket = options.extendedZone ? `[${bracketedZone(zone, offsetMs)}]` : "";
  if (options.includeOffset !== undefined && !options.includeOffset) return bracket;
  if (!offsetMs && !bracket && zone.isUniversal) return "Z";
  return exactOffsetText(offsetMs, isExtended(options) ? ":" : "") + bracket;
}

/** With no offset there is nothing to round, and beside its zone an offset has to be that zone's. */
function asWritten(time: ZonedTime, options: IsoOptions): ZonedTime {
  const isExact = options.extendedZone || (options.includeOffset !== undefined && !options.includeOffset);
  const rounded = isExact ? time : atWholeMinutes(time);
  return rounded.ts + rounded.offsetMs > MAX_EPOCH_MS ? time : rounded;
}

export function isoTime(time: ZonedTime, options: IsoOptions): string {
  const written = asWritten(time, options);
  return isoClock(written.msOfDay, options, options.includePrefix) + zoneSuffix(written, options);
}

function digitCode(value: number, weight: number): number {
  return ZERO + (((value / weight) | 0) % 10);
}

/** The form that JSON uses, such as "2024-03-05T14:07:09.123Z". Made in one piece, it takes a third of the time. */
function timestamp(date: PackedDate, msOfDay: number, separator: number): string {
  const year = yearOf(date);
  const month = monthOf(date);
  const day = dayOf(date);
  const hour = (msOfDay / HOUR_MS) | 0;
  const minute = ((msOfDay / MINUTE_MS) | 0) % 60;
  const ms = msOfDay % MINUTE_MS;
  // prettier-ignore
  const text = String.fromCharCode(
    digitCode(year, 1000), digitCode(year, 100), digitCode(year, 10), digitCode(year, 1), HYPHEN,
    digitCode(month, 10), digitCode(month, 1), HYPHEN, digitCode(day, 10), digitCode(day, 1), separator,
    digitCode(hour, 10), digitCode(hour, 1), COLON, digitCode(minute, 10), digitCode(minute, 1), COLON,
    digitCode(ms, 10_000), digitCode(ms, 1000), DOT, digitCode(ms, 100), digitCode(ms, 10), digitCode(ms, 1), UPPER_Z,
  );
  return year >= 0 && year <= 9999 ? text : yearText(year) + text.slice(4);
}

/** The wall time to the millisecond, in the extended format. */
export function dateAndClock(time: ZonedTime, separator: number): string {
  return timestamp(time.packedDate, time.msOfDay, separator).slice(0, -1);
}

export function isoDateTime(time: ZonedTime, options: IsoOptions = NO_OPTIONS): string {
  const isPlain = options === NO_OPTIONS;
  if (isPlain && !time.offsetMs && time._zone.isUniversal) return timestamp(time.packedDate, time.msOfDay, UPPER_T);
  const written = asWritten(time, options);
  const wallText = isPlain
    ? dateAndClock(written, UPPER_T)
    : isoDate(written.packedDate, options) + isoClock(written.msOfDay, options, true);
  return wallText + zoneSuffix(written, options);
}
