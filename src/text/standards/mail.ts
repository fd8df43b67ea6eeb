import { offsetText, pad } from "../../calendar/digits";
import { dayOf, monthOf, weekdayOf, yearOf } from "../../calendar/gregorian";
import { HOUR_MS, MINUTE_MS, SECOND_MS, truncate } from "../../calendar/time";
import { wallDayOf, type ZonedTime } from "../../zone/zoned-time";
import type { Fields } from "../fields";
import { atWholeMinutes, isoClock } from "../iso/print";
import { IsoScanner } from "../iso/scanner";

// These names are part of the syntax, not of a language.
const WEEKDAYS = "MonTueWedThuFriSatSun";
const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

/** From 1, or 0 for no name. */
function numberIn(names: string, name: string): number {
  const index = names.toLowerCase().indexOf(name.toLowerCase());
  return index % 3 ? 0 : index / 3 + 1;
}

function nameIn(names: string, number: number): string {
  return names.slice(number * 3 - 3, number * 3);
}

/** The fields of the pieces that mail and HTTP dates share. `time` is "hh:mm" or "hh:mm:ss". */
export function messageFields(
  weekday: string | undefined,
  day: string,
  month: string,
  year: number,
  time: string,
): Fields | undefined {
  const scanner = new IsoScanner(time);
  const { fields } = scanner;
  scanner.time();
  fields.year = year;
  fields.month = numberIn(MONTHS, month);
  fields.day = +day;
  fields.offsetMs = 0;
  if (weekday) fields.weekday = numberIn(WEEKDAYS, weekday);
  // Unlike ISO 8601, these end the day at 23:59:60.
  return fields.month && fields.weekday !== 0 && fields.hour !== 24 ? fields : undefined;
}

/**
 * The zone names of RFC 5322 section 4.3. Military letters, which were defined with the wrong sign, and the names that
 * it does not list count as UTC.
 */
function obsoleteZoneMs(name: string, onlyListed: boolean | undefined): number | undefined {
  const match = /^(?:([ECMP])([SD])T|UT|GMT|[A-IK-Z])$/.exec(name.toUpperCase());
  // "PM" and "BC" are no zones, and would change the time that was meant.
  if (!match) return onlyListed || /^(j|[ap]m|bce?)$/i.test(name) ? undefined : 0;
  return match[1] ? ((match[2] === "D" ? -4 : -5) - "ECMP".indexOf(match[1])) * HOUR_MS : 0;
}

/** Comments nest, and a backslash quotes the character after it. */
function withoutComments(text: string): string {
  let depth = 0;
  const kept = text.replace(/\\[\s\S]|[()]|[^\\()]+/g, (piece: string): string => {
    if (piece === "(") depth++;
    else if (piece === ")" && depth) depth--;
    else if (!depth) return piece;
    return " ";
  });
  return depth ? "" : kept;
}

// The obsolete syntax allows space around a colon, and needs none around the month or before a zone's name.
// MuJS allows 16 character classes in an expression, so white space is made plain first.
const DATE =
  /^(?:([a-z]{3}) ?, ?)?(\d{1,2}) ?([a-z]{3})(?: ?(\d{2,6})| (-\d{4,6})) (\d{2}(?: ?: ?\d{2}){1,2})(?: ([+-]\d{2}[0-5]\d)| ?([a-z]+))$/i;

/** With `onlyListedZones`, a name such as "CEST", which the RFC says to read as UTC, is refused. */
export function parseRfc2822(text: string, onlyListedZones?: boolean): Fields | undefined {
  const match = DATE.exec(text) ?? DATE.exec(withoutComments(text).replace(/\s+/g, " ").trim());
  if (!match) return undefined;
  const year = match[4] || match[5];
  const century = year.length > 3 ? 0 : year.length === 2 && +year < 50 ? 2000 : 1900;
  const fields = messageFields(match[1], match[2], match[3], parseInt(year, 10) + century, match[6].replace(/ /g, ""));
  // The digits are hours and minutes, so each hundred has 40 too many.
  const digits = parseInt(match[7], 10);
  const offsetMs = match[8]
    ? obsoleteZoneMs(match[8], onlyListedZones)
    : (digits - truncate(digits / 100) * 40) * MINUTE_MS + 0;
  if (!fields || offsetMs === undefined) return undefined;
  fields.offsetMs = offsetMs;
  return fields;
}

/** "Tue, 25 May 1982 09:30:52 ", to which mail and HTTP each add their zone. */
export function messageDate(time: ZonedTime): string {
  const { packedDate: date } = time;
  const weekday = nameIn(WEEKDAYS, weekdayOf(wallDayOf(time)));
  const clock = isoClock(time.msOfDay - (time.msOfDay % SECOND_MS), { suppressMilliseconds: true });
  return `${weekday}, ${pad(dayOf(date), 2)} ${nameIn(MONTHS, monthOf(date))} ${pad(yearOf(date), 4)} ${clock} `;
}

export function rfc2822Text(time: ZonedTime): string {
  const written = atWholeMinutes(time);
  return messageDate(written) + offsetText(written.offsetMs / MINUTE_MS, "");
}
