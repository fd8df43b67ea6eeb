import { offsetText } from "../../calendar/digits";
import { MINUTE_MS } from "../../calendar/time";
import { writtenZoneName } from "../../zone/printed-names";
import { sourceOf } from "../../zone/zone-source";
import type { ZonedTime } from "../../zone/zoned-time";
import { SPACE } from "../character-codes";
import type { Fields } from "../fields";
import { atWholeMinutes, dateAndClock, isoClock } from "../iso/print";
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

/** The zone or offset after a time. */
function finish(scanner: IsoScanner): Fields | undefined {
  scanner.skip(SPACE);
  const start = scanner.position;
  if (scanner.offset() && scanner.isAtEnd) return scanner.fields;
  const zone = scanner.text.slice(start);
  // A name such as "Zulu" starts like an offset.
  scanner.fields.offsetMs = undefined;
  scanner.fields.zone = zone;
  return /^[a-z_][\w+\-./:]+$/i.test(zone) ? scanner.fields : undefined;
}

export function parseSql(text: string): Fields | undefined {
  const scanner = new IsoScanner(text);
  return scanner.timestamp(SPACE) && !/ BC$/.test(text) ? finish(scanner) : parseOtherForms(text);
}

function parseOtherForms(input: string): Fields | undefined {
  // PostgreSQL writes the years before 1 and after 9999 in these ways.
  const isBc = / BC$/.test(input);
  const bare = isBc ? input.slice(0, -3) : input;
  const text = /^\d{5,6}-\d\d-/.test(bare) ? (bare.charAt(5) === "-" ? "+0" : "+") + bare : bare;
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
  return scanner.time() ? finish(scanner) : undefined;
}

/** Undefined where the offset is written in its place. The name of a fixed offset has no seconds. */
function zoneNameOf({ _zone: zone, offsetMs }: ZonedTime): string | undefined {
  if (zone.isUniversal && offsetMs % MINUTE_MS) return undefined;
  return sourceOf(zone) ? writtenZoneName(zone) : zone.name;
}

export function sqlText(time: ZonedTime, withDate: boolean, options: ToSQLOptions = {}): string {
  const { includeOffset = true, includeZone, includeOffsetSpace = true } = options;
  const name = includeZone ? zoneNameOf(time) : undefined;
  const hasOffset = name === undefined && (includeOffset || includeZone);
  const written = hasOffset ? atWholeMinutes(time) : time;
  const { _zone: zone, offsetMs } = written;
  const text = withDate ? dateAndClock(written, SPACE) : isoClock(written.msOfDay, {});
  if (!includeZone && !includeOffset) return text;
  const suffix = name ?? (zone.isUniversal && !offsetMs ? "Z" : offsetText(offsetMs / MINUTE_MS, ":"));
  return text + (includeOffsetSpace ? " " : "") + suffix;
}
