import { MINUTE_MS } from "../../calendar/time";
import type { Context } from "../../context/context";
import { excerpt, type Invalidity } from "../../errors/errors";
import { invalidity, unparsable } from "../../errors/validity";
import { type Locale, localeFor } from "../../locale/locale";
import { toGregorian } from "../calendar-dates";
import { Fields, fractionMs, fullYear, withoutLeapSecond } from "../fields";
import { parseIso } from "../iso/parse";
import { readOffsetMs } from "../iso/scanner";
import { nameKey, plainText } from "../plain-text";
import { parseHttp } from "../standards/http";
import { parseRfc2822 } from "../standards/mail";
import { parseSql } from "../standards/sql";
import { offsetMinutesOf } from "../tokens/readers";
import { type Meaning, SAMPLE_YEAR, type Vocabulary, vocabularyOf } from "./words";

/** What a text holds, before its numbers are given their places. */
interface Pieces {
  readonly fields: Fields;
  /** The numbers of the date. A month's name stands among them as "". */
  readonly numbers: string[];
  month?: Meaning;
  meridiem?: number;
}

const TIME = /^T?(\d\d?)(?::| ?H ?|[時时])(\d\d)(?:分|:(\d\d)(?:[.,](\d+))?)?(?!\d)/;
const DOTTED_TIME = /^(\d\d?)\.(\d\d)(?:\.(\d\d)(?:\.(\d+))?)?(?!\d)/;
const OFFSET = /^(?:(?:UTC?|GMT|Z)(?: ?[+-]\d\d?(?::?\d\d)?)?|[+-]\d\d(?::?\d\d){0,2})(?![\w:])(?: ?\(.*\)$)?/;

function readTime(match: RegExpExecArray, fields: Fields): number {
  fields.hour = +match[1];
  fields.minute = +match[2];
  fields.second = withoutLeapSecond(+(match[3] || 0));
  fields.millisecond = fractionMs(match[4] || "0");
  return match[0].length;
}

function readWord(meaning: Meaning, pieces: Pieces): boolean {
  const { fields, numbers } = pieces;
  if (meaning.meridiem !== undefined) {
    if (pieces.meridiem !== undefined) return false;
    pieces.meridiem = meaning.meridiem;
    // In "March 5, 2024 2 pm" the hour has been taken for a number of the date.
    if (fields.hour === undefined && numbers.length % 3 === 1) fields.hour = +numbers.pop()!;
  } else if (meaning.month) {
    if (pieces.month) {
      // The first was a weekday after all: Spanish has "mar" for both Tuesday and March.
      if (!pieces.month.weekday || fields.weekday) return false;
      fields.weekday = pieces.month.weekday;
      numbers.splice(numbers.indexOf(""), 1);
    }
    pieces.month = meaning;
    numbers.push("");
  } else if (meaning.weekday) {
    if (fields.weekday) return false;
    fields.weekday = meaning.weekday;
  }
  return true;
}

/** Reads the piece at the start of `text` and gives its length, or 0 if it has no place in a date. */
function readPiece(text: string, pieces: Pieces, vocabulary: Vocabulary): number {
  const { fields, numbers } = pieces;
  const upper = text.slice(0, 80).toUpperCase().replace(/İ/g, "I");
  const hasTime = fields.hour !== undefined;
  let match = hasTime ? null : (TIME.exec(upper) ?? (numbers.length === 3 ? DOTTED_TIME.exec(upper) : null));
  if (match) return readTime(match, fields);

  const hasZone = fields.offsetMs !== undefined || fields.zone !== undefined || fields.abbreviation !== undefined;
  if (!hasZone && (match = OFFSET.exec(upper)) && (hasTime || /^[UG]/.test(upper))) {
    const offset = match[0].replace(/ ?\(.*/, "");
    fields.offsetMs = readOffsetMs(offset) ?? offsetMinutesOf(offset) * MINUTE_MS;
    return isNaN(fields.offsetMs) ? 0 : match[0].length;
  }
  // A meridiem before the time stands next to it, unlike the German "am" of "am 5. März".
  if (!hasTime && pieces.meridiem !== undefined && /^\d/.test(text)) return 0;
  // These marks of year, month and day are names of weekdays too.
  if ((match = /^(\d+)[年月日년월일]?/.exec(upper))) return numbers.push(match[1]) <= 4 ? match[0].length : 0;
  if ((match = vocabulary.pattern.exec(upper))) {
    return readWord(vocabulary.meanings[nameKey(match[0])]!, pieces) ? match[0].length : 0;
  }
  if (hasTime && fields.zone === undefined && (match = /^\[?([a-z]+\/[\w+\-/]+)\]?/i.exec(text))) {
    fields.zone = match[1];
    fields.isCritical = true;
    return match[0].length;
  }
  if (hasTime && !hasZone && (match = /^[A-Z]{2,5}\b/.exec(upper))) {
    fields.abbreviation = match[0];
    return match[0].length;
  }
  // Go writes the zone's abbreviation after its offset.
  if (/^(UTC|GMT)$/.test(upper) ? fields.offsetMs === 0 : /^([A-Z]{2,4}T|MSK|WIB|WITA)$/.test(text) && fields.offsetMs)
    return text.length;
  // After a space, "-05:00" is an offset with no time, not a hyphen and five o'clock.
  if (/^-\d\d:/.test(text)) return 0;
  // Web servers' logs put a colon between the year and the hour.
  return /^[ ,./\-–،@()[\]]|^:\d\d:/.test(text) ? 1 : 0;
}

/** Puts the numbers in the one order that they can have, or else in the locale's. */
function placeNumbers({ fields, numbers, month }: Pieces, localeOrder: string, cutoffYear: number): string | undefined {
  const isMonthAndYear = month && numbers.length === 2 && numbers.join("").length === 4;
  if (isMonthAndYear) numbers.splice(0, 2, numbers.join(""), "", "1");
  if (numbers.length !== 3) return "unparsable";
  const dateIn = (order: string): string[] => ["y", "m", "d"].map((letter: string) => numbers[order.indexOf(letter)]);
  const fits = (order: string): boolean => {
    const [year, monthText, day] = dateIn(order);
    return /^(\d\d|\d{4})$/.test(year) && /^\d\d?$/.test(day) && (month ? !monthText : monthText.length <= 2);
  };
  const isInRange = (order: string): boolean => +dateIn(order)[1] <= 12 && +dateIn(order)[2] <= 31;
  const possible = ["dmy", "mdy", "ymd"].filter(fits);
  if (!possible.length) return "unparsable";
  const likely = possible.filter(isInRange);
  let order = likely[0] ?? possible[0];
  if (!month && likely.indexOf(localeOrder) >= 0) order = localeOrder;
  // Beside a month's name the day comes first, as in a spreadsheet's "05-Mar-24".
  else if (!month && likely.some((other) => "" + dateIn(other).map(Number) !== "" + dateIn(order).map(Number)))
    return "ambiguous date";

  const [year, monthText, day] = dateIn(order);
  fields.year = year.length === 2 ? fullYear(+year, cutoffYear) : +year;
  fields.month = month?.month ?? +monthText;
  fields.day = +day;
  return undefined;
}

function parseTechnical(text: string, context: Context): Fields | undefined {
  // Bare digits are ISO 8601 only as a year or a whole date, and "05-03" is not five o'clock at an offset.
  if (/^(\d\d|\d{6}|\d\d[+-].*)$/.test(text)) return undefined;
  const iso = parseIso(text.replace(/w(?=\d)/, "W").replace(/^([-+\dW]{7,}) (?=\d\d(:|\d\d))/, "$1T"));
  return (
    iso ??
    (/ (BC|[\w]+\/[\w+\-/]+|UTC)$/.test(text) ? parseSql(text) : undefined) ??
    parseHttp(text, context) ??
    parseRfc2822(text)
  );
}

/** Reads a date as people and programs write it. The locale settles the order of numbers only if `isLocaleGiven`. */
export function parseFreeText(input: string, locale: Locale, isLocaleGiven: boolean): Fields | Invalidity {
  const { context } = locale;
  // Some systems store a letter and its accent apart.
  const composed = (input as { normalize?(): string }).normalize?.() ?? input;
  const text = plainText(composed, locale.wording)
    .replace(/[！-～]/g, (wide: string): string => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    // Upper case lengthens these, which would shift the positions of what follows.
    .replace(/[ßΐΰ]/g, (letter: string): string => letter.toUpperCase())
    .replace(/[\u2010-\u2012]/g, "-")
    .replace(/[\s\u200b\ufeff]+/g, " ")
    .trim();
  const technical = parseTechnical(text, context);
  if (technical) return technical;

  const vocabulary = vocabularyOf(locale.wording, localeFor(context, { locale: "en-US" }).wording.gregorian);
  const pieces: Pieces = { fields: new Fields(), numbers: [] };
  const { fields, numbers } = pieces;
  for (let rest = text; rest;) {
    const count = numbers.length;
    const length = readPiece(rest, pieces, vocabulary);
    if (!length) return unparsable(rest, "part of a date; it is left over");
    // A hyphen within the date starts no offset.
    rest = rest.slice(numbers.length > count && rest.charAt(length) === "-" ? length + 1 : length);
  }
  if (numbers.length > 3) return unparsable(numbers[3], "part of a date; it is left over");

  const { meridiem } = pieces;
  if (meridiem !== undefined) {
    if (!(fields.hour! <= (meridiem ? 23 : 12))) return unparsable(input, "a time of day");
    if (fields.hour! <= 12) fields.hour = (fields.hour! % 12) + meridiem * 12;
  }
  if (!numbers.length && !fields.weekday && fields.hour !== undefined) return fields;
  const problem = placeNumbers(pieces, isLocaleGiven ? vocabulary.order : "", context.twoDigitCutoffYear);
  // Thai and Persian count years from elsewhere, and a year belongs to the count that it is nearer to.
  const mayBeOwnYear = !locale.wording.hasOtherCalendar && (!pieces.month || fields.year! > SAMPLE_YEAR);
  const isOwnYear = mayBeOwnYear && Math.abs(fields.year! - vocabulary.year) < Math.abs(fields.year! - SAMPLE_YEAR);
  const isYearInDoubt =
    mayBeOwnYear && vocabulary.year !== SAMPLE_YEAR && numbers.every((digits: string) => digits.length < 4);
  if (!problem && !isYearInDoubt && (!isOwnYear || toGregorian(fields, locale.wording))) return fields;
  if (problem !== "ambiguous date") return unparsable(input, "a date with a year, a month and a day");
  return invalidity(problem, `"${excerpt(input)}" reads in more than one order; pass a locale that settles it`);
}
