import { offsetText, pad } from "../../calendar/digits";
import { MINUTE_MS } from "../../calendar/time";
import type { ZonedTime } from "../../zone/zoned-time";
import { SPACE } from "../character-codes";
import type { Fields } from "../fields";
import { atWholeMinutes, isoClock, isoDate } from "../iso/print";
import { IsoScanner } from "../iso/scanner";

/** Options of {@link DateTime.toSQL} and {@link DateTime.toSQLTime}. */
export interface ToSQLOptions {
  /** Whether to write the offset. True by default. */
  includeOffset?: boolean | undefined;
  /** Whether to write the zone's name in place of the offset. */
  includeZone?: boolean | undefined;
  /** Whether a space comes before the offset or zone. True by default. */
  includeOffsetSpace?: boolean | undefined;
}

export function parseSql(input: string): Fields | undefined {
  // PostgreSQL writes the years before 1 and after 9999 in these ways.
  const isBc = / BC$/.test(input);
  const text = input.replace(/ BC$/, "").replace(/^\d{5,6}(?=-\d\d-)/, (year: string): string => "+" + pad(+year, 6));
  const scanner = new IsoScanner(text);
  const { fields } = scanner;
  if (/^(\d{4}|[+-]\d{6})-\d\d-\d\d/.test(text)) {
    scanner.date();
    if (isBc) fields.year = 1 - fields.year!;
    if (scanner.isAtEnd) return fields;
    if (!scanner.skip(SPACE)) return undefined;
  } else if (isBc) {
    return undefined;
  }
  if (!scanner.time()) return undefined;
  scanner.skip(SPACE);
  if (/^[a-z][\w+\-/:]+$/i.test(scanner.rest())) {
    fields.zone = scanner.rest();
    return fields;
  }
  return scanner.offset() && scanner.isAtEnd ? fields : undefined;
}

export function sqlText(time: ZonedTime, withDate: boolean, options: ToSQLOptions = {}): string {
  const { includeOffset = true, includeZone, includeOffsetSpace = true } = options;
  // The name of a fixed offset has no seconds, so the offset is written in its place.
  const isNamed = includeZone && !(time._zone.isUniversal && time.offsetMs % MINUTE_MS);
  const {
    _zone: zone,
    packedDate: date,
    msOfDay,
    offsetMs,
  } = (includeOffset || includeZone) && !isNamed ? atWholeMinutes(time) : time;
  const text = (withDate ? isoDate(date, {}) + " " : "") + isoClock(msOfDay, {});
  if (!includeZone && !includeOffset) return text;
  const suffix = isNamed ? zone.name : zone.isUniversal && !offsetMs ? "Z" : offsetText(offsetMs / MINUTE_MS, ":");
  return text + (includeOffsetSpace ? " " : "") + suffix;
}
