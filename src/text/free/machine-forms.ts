import { HOUR_MS, MINUTE_MS, msOfTime } from "../../calendar/time";
import type { Context } from "../../context/context";
import type { Fields } from "../fields";
import { parseIso } from "../iso/parse";
import { isoClock } from "../iso/print";
import { parseHttp } from "../standards/http";
import { parseRfc2822 } from "../standards/mail";
import { parseSql } from "../standards/sql";
import type { Cause } from "./pieces";

/** Text that would pass for ISO 8601 and may be something else. The rules for written dates decide. */
const NOT_ISO = [
  // Bare digits are ISO 8601 only as a year or a whole date, and "05-03" is not five o'clock at an offset.
  /^((\d\d|\d{6})([.,]\d+)?$|\d\d[-+]|\d{4}(-\d\d)?-\d{4})/,
  // A date and a time with a hyphen between them. Only "2025-08-14-05:00" is XML's date with an offset.
  /^\d{4}-?\d\d-?\d\d-(?!((0\d|1[0-2]):00|0[23]:30)$)/,
  // Ranges: "14:00-16:00", "2025-08-14T14:00-16:00", "09:00:00-11:00:00". Old offsets do have seconds.
  /^\d\d:\d\d-|[ T]\d\d(:?\d\d)?-(1[3-9]|2)/,
  /^(?!1\d{3}).*:\d\d-\d\d:\d\d:\d\d$/,
];

/** Text that would pass for a stamp and may be something else. */
const NOT_A_STAMP = [
  // Twelve digits that may start with a year of two, and a time that may be an offset.
  /^\d\d(0\d|1[0-2])\d{8}(?!\d)|^\d{8}-(0\d|1[0-2])00$/,
  // Ranges: "2025-08-14 14-16", "2025.08.14-08.16", "2025-08-14 1400-1600".
  / \d\d-\d\d(?!-)|\.\d\d-\d\d\.\d\d$| \d{4}-/,
];

// Each half of a stamp has one sign throughout, or none. MuJS allows 16 character classes in an expression.
const STAMP_DATE = /^(?:D:)?(\d{4})([-:._]?)(\d\d)\2(\d\d)/;
const STAMP_TIME = /^(?:--|[-_T :.])?(\d\d)([-:._]?)(\d\d)(?:\2(\d\d)(?:[-_]?(\d{3})(?=Z|$))?)?(?!\d)/i;

/** The longest range over midnight whose end is not taken for the offset of an SQL time. */
const LONGEST_NIGHT_HOURS = 12;

function fitsAny(patterns: RegExp[], text: string): boolean {
  return patterns.some((pattern: RegExp) => pattern.test(text));
}

/** Whether what follows the hyphen in "2025-08-14 09:00-11:00" is more like the end of a range than like an offset. */
function mayBeSqlRange(text: string): boolean {
  const [, start, minute = 0, end, endMinute] = / (\d\d):?(\d\d)?-(\d\d):?(\d\d)?/.exec(text) ?? [];
  const mayBeNight = +minute % 15 === 0 && +end + 24 - +start <= LONGEST_NIGHT_HOURS;
  // The offsets west of Greenwich are whole and half hours.
  return +end >= +start || mayBeNight || +endMinute % 30 > 0;
}

/** ISO 8601 as `fromISO` takes it, for text with a space for its "T" or a fraction of the hour or the minute. */
function asIso(text: string): string {
  const asClock = (_: string, hour: string, minute: string, digits: string): string => {
    // The small amount makes up for the error of binary fractions.
    const fractionMs = Math.floor(+("." + digits) * (minute ? MINUTE_MS : HOUR_MS) + 1e-6);
    return isoClock(msOfTime(+hour, +minute, 0, fractionMs), {}, true);
  };
  // MuJS passes a replacer no group after one that did not match, so the minute matches as empty.
  return text
    .replace(/w(?=\d)/, "W")
    .replace(/T(\d\d):?([0-5]\d|)[.,](\d+)(?![.\d])/i, asClock)
    .replace(/^([-+\dW]{7,}) (?=\d\d(:|\d\d))/, "$1T");
}

/** Reads the standard formats, where their parsers cannot take one thing for another. */
export function parseStandard(text: string, context: Context): Fields | undefined {
  return (
    (fitsAny(NOT_ISO, text) || mayBeSqlRange(text) ? undefined : parseIso(asIso(text))) ??
    (/ (BC|UTC)$/.test(text) ? parseSql(text) : undefined) ??
    // HTTP takes the form of C's asctime for GMT, but programs print their local time in it.
    (/GMT$/.test(text) ? parseHttp(text, context) : undefined) ??
    // Mail takes any letter for UTC, and drops a "(PM)" as a comment.
    (/[ \d][a-y]( ?\(|$)|\([ap]\.?m\b/i.test(text) ? undefined : parseRfc2822(text, true))
  );
}

/** Puts the usual signs into the stamps of cameras, file names and PDF, which run from the year down. */
export function withStampSpeltOut(text: string): string {
  const date = STAMP_DATE.exec(text);
  if (!date || fitsAny(NOT_A_STAMP, text)) return text;
  let rest = text.slice(date[0].length);
  const [time, hour, , minute, second, digits] = STAMP_TIME.exec(rest) ?? [];
  if (time)
    rest = ` ${hour}:${minute}${second ? ":" + second : ""}${digits ? "." + digits : ""}${rest.slice(time.length)}`;
  // PDF writes an offset as +02'00'.
  return `${date[1]}-${date[3]}-${date[4]}${rest.replace(/(Z)00'00'?|(\d)'/g, "$1$2")}`;
}

/** Why a number that counts days or seconds is refused. Its text does not tell from when it counts. */
export function bareNumberCause(text: string): Cause | undefined {
  if (/^\d{5}([.,]\d+)?$/.test(text)) return "looks like a spreadsheet's serial number";
  return /^\d{10}(\d{3}|\.\d+)?$/.test(text) ? "looks like a timestamp" : undefined;
}
