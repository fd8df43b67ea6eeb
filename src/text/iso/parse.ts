import { pad } from "../../calendar/digits";
import { MINUTE_MS } from "../../calendar/time";
import type { Fields } from "../fields";
import { IsoScanner, readOffsetMs } from "./scanner";

/** The bracketed suffixes of RFC 9557: a zone, then tags. */
function readSuffixes(text: string, fields: Fields): boolean {
  const match = /^(?:\[(!?)([\w+\-./:]+)\])?((?:\[!?[a-z_][a-z\d_-]*=[a-zA-Z\d-]+\])*)$/.exec(text);
  // A critical tag must be obeyed, and the only one that can be is the calendar that the date is written in anyway.
  if (!match || /!(?!u-ca=(iso8601|gregory)\])/.test(match[3])) return false;
  // Java names fixed offsets in the form "GMT+02:00".
  const zone = (match[2] as string | undefined)?.replace(/^(UTC?|GMT)(?=[+-]\d\d:)/, "").replace(/^UT$/, "UTC");
  fields.isCritical = !!match[1];
  fields.zone = zone;
  if (!zone || !/^[+-]/.test(zone)) return true;
  fields.zone = readOffsetMs(zone)! / MINUTE_MS;
  return !isNaN(fields.zone);
}

function finish(scanner: IsoScanner): Fields | undefined {
  const isWhole = scanner.offset() && (scanner.isAtEnd || readSuffixes(scanner.rest(), scanner.fields));
  return isWhole ? scanner.fields : undefined;
}

/** A date with or without a time, or else a time alone. */
export function parseIso(text: string): Fields | undefined {
  const scanner = new IsoScanner(text);
  return scanner.timestamp() ? finish(scanner) : parseOtherForms(text);
}

function parseOtherForms(input: string): Fields | undefined {
  // Java writes an expanded year with as few as four digits.
  const text = input.replace(
    /^([+-])(\d{4,5})(?=-\d\d-\d\d)/,
    (_: string, sign: string, year: string) => sign + pad(+year, 6),
  );
  const scanner = new IsoScanner(text);
  const hasDate = scanner.date();
  if (hasDate && scanner.isAtEnd) return scanner.fields;
  if (hasDate && scanner.skipT()) return scanner.time() ? finish(scanner) : undefined;

  const timeScanner = new IsoScanner(text);
  timeScanner.skipT();
  const time = timeScanner.time() ? finish(timeScanner) : undefined;
  // `toISO` with a precision of days or months writes an offset right after the date.
  return time ?? (hasDate && /^(z|[+-]\d\d:?\d\d|\[)/i.test(scanner.rest()) ? finish(scanner) : undefined);
}

/** A time of day and nothing else, as a length of time: it has no leap second. */
export function parseIsoTime(text: string): Fields | undefined {
  const scanner = new IsoScanner(text);
  scanner.skipT();
  return scanner.time(true) && scanner.isAtEnd ? scanner.fields : undefined;
}
