import { pad } from "../../calendar/digits";
import { MINUTE_MS } from "../../calendar/time";
import { UPPER_T } from "../character-codes";
import type { Fields } from "../fields";
import { IsoScanner, readOffsetMs } from "./scanner";

// A key that starts with "_" belongs to an experiment, which a reader that is no part of it must refuse.
const SUFFIXES = /^(?:\[(!?)([\w+\-./:]+)\])?((?:\[!?[a-z][a-z\d_-]*=[a-zA-Z\d]+(?:-[a-zA-Z\d]+)*\])*)$/;

// A critical tag must be obeyed. The only one that can be is the calendar that the date is written in anyway, and then
// no tag on either side of it may name another.
const CANNOT_OBEY = /!(?!u-ca=(?:iso8601|gregory)\])|^(?=.*!(u-ca=\w+\])).*[[!](?!\1)u-ca=/;

/** The bracketed suffixes of RFC 9557: a zone, then tags. */
function readSuffixes(text: string, fields: Fields): boolean {
  const match = SUFFIXES.exec(text);
  if (!match || CANNOT_OBEY.test(match[3])) return false;
  const zone = match[2] as string | undefined;
  // Java names fixed offsets in the form "GMT+02:00".
  const offset = zone && /^(?:(?:UTC?|GMT)(?=[+-]\d\d:))?([+-].*)/.exec(zone);
  fields.isCritical = !!match[1];
  fields.zone = offset ? readOffsetMs(offset[1])! / MINUTE_MS : zone === "UT" ? "UTC" : zone;
  return !offset || !isNaN(fields.zone as number);
}

function finish(scanner: IsoScanner): Fields | undefined {
  const isWhole = scanner.offset() && (scanner.isAtEnd || readSuffixes(scanner.rest(), scanner.fields));
  return isWhole ? scanner.fields : undefined;
}

/** A date with or without a time, or else a time alone. */
export function parseIso(text: string): Fields | undefined {
  const scanner = new IsoScanner(text);
  return scanner.timestamp(UPPER_T) ? finish(scanner) : parseOtherForms(text);
}

function parseOtherForms(input: string): Fields | undefined {
  // Java writes an expanded year with as few as four digits.
  const short = /^([+-])(\d{4,5})(-\d\d-\d\d.*)$/.exec(input);
  const text = short ? short[1] + pad(+short[2], 6) + short[3] : input;
  const scanner = new IsoScanner(text);
  const hasDate = scanner.date();
  if (hasDate && scanner.isAtEnd) return scanner.fields;
  if (hasDate && scanner.skipT()) return scanner.time() ? finish(scanner) : undefined;

  const timeScanner = new IsoScanner(text);
  timeScanner.skipT();
  const time = timeScanner.time() ? finish(timeScanner) : undefined;
  return time ?? (hasDate && isAtOffsetOfDate(scanner) ? finish(scanner) : undefined);
}

/**
 * `toISO` with a precision of days or months writes an offset right after the date, with seconds only before a bracket.
 * No zone has had seconds since 1972, so "2019-07-19-14:30:00" is a time with the wrong separator.
 */
function isAtOffsetOfDate(scanner: IsoScanner): boolean {
  const { year, weekYear } = scanner.fields;
  const match = /^(?:z|\[|[+-]\d\d:?\d\d(:?\d\d$)?)/i.exec(scanner.rest());
  return !!match && (!match[1] || (weekYear ?? year)! <= 1972);
}

/** A time of day and nothing else, as a length of time: it has no leap second. */
export function parseIsoTime(text: string): Fields | undefined {
  const scanner = new IsoScanner(text);
  scanner.skipT();
  return scanner.time(true) && scanner.isAtEnd ? scanner.fields : undefined;
}
