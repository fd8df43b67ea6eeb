import { dictionary } from "../../collections/objects";
import { IS_SLIM } from "../../edition";
import { dayPeriods, eraNames, monthTokenText, ordinalDays, weekdayNames } from "../../locale/names";
import type { StringUnitLength } from "../../locale/options";
import { perWording, type Wording } from "../../locale/wording";
import { calendarEraNames, calendarMonthNames, hasShortYears } from "../calendar-dates";
import { HYPHEN, ZERO } from "../character-codes";
import { escapeRegExp, foldCase, nameKey, plainText } from "../plain-text";
import { momentMonthNames } from "./moment-months";
import { NAME_LENGTHS } from "./print";
import type { Token } from "./tokenize";

/** Reads one token: digits, a word or fixed text. The kinds share one shape, which keeps the parser's loop quick. */
export class Reader {
  /** The least and the most digits of a number. */
  minDigits: number = 0;
  maxDigits: number = 0;
  isSigned: boolean = false;
  isShortYear: boolean = false;
  /** Matches a word at the start of a text, and gives its value. */
  pattern: RegExp | undefined = undefined;
  valueOfWord: (word: string) => number | string = String;
  /** Fixed text, in capitals. */
  literal: string = "";

  constructor(
    /** The letter under which the value is reported. Empty for text that has no value. */
    readonly key: string,
    /** What it accepts, as a regular expression, for `fromFormatExplain`. */
    readonly source: string,
  ) {}
}

/** No name, offset or zone is longer, which bounds the work at each position. */
const MAX_WORD_LENGTH = 64;

/** The end of the longest match from `start` that does not pass `limit`, or -1. */
export function endOf(reader: Reader, text: string, start: number, limit: number): number {
  const { maxDigits, pattern, literal } = reader;
  if (maxDigits) {
    if (reader.isSigned && text.charCodeAt(start) === HYPHEN) start++;
    const last = Math.min(limit, start + maxDigits);
    let end = start;
    while (end < last && (text.charCodeAt(end) - ZERO) >>> 0 < 10) end++;
    return end - start >= reader.minDigits ? end : -1;
  }
  if (pattern) {
    const match = pattern.exec(text.slice(start, Math.min(limit, start + MAX_WORD_LENGTH)));
    return match?.[0] ? start + match[0].length : -1;
  }
  const end = start + literal.length;
  if (end > limit) return -1;
  const isSameSign = literal.length === 1 && text.charCodeAt(start) === literal.charCodeAt(0);
  return isSameSign || text.slice(start, end).toUpperCase() === literal ? end : -1;
}

export function valueOf(reader: Reader, text: string, start: number, end: number): number | string {
  // A fraction stays text, as its leading zeros count.
  if (!reader.maxDigits || reader.key === "u") return reader.valueOfWord(text.slice(start, end));
  const isNegative = text.charCodeAt(start) === HYPHEN;
  let value = 0;
  for (let at = isNegative ? start + 1 : start; at < end; at++) value = value * 10 + (text.charCodeAt(at) - ZERO);
  return isNegative ? 0 - value : value;
}

function wordReader(key: string, source: string, value: Reader["valueOfWord"], matched: string = source): Reader {
  const reader = new Reader(key, source);
  reader.pattern = new RegExp(`^(?:${matched})`, "i");
  reader.valueOfWord = value;
  return reader;
}

function literalReader(original: string, wording: Wording): Reader {
  const literal = plainText(original, wording);
  const reader = new Reader("", escapeRegExp(literal));
  reader.literal = foldCase(literal);
  return reader;
}

function digitsReader(key: string, [min, max]: number[], wording: Wording): Reader {
  const isShortYear = /[yki]/.test(key) && min === 2;
  const isSigned = /[ykiXx]/.test(key) && !isShortYear;
  // The years of a young era are printed without padding.
  if (!IS_SLIM && key === "y" && !isShortYear && hasShortYears(wording)) min = 1;
  const digit = wording.digits ? `[0-9${wording.digits.join("")}]` : "\\d";
  const count = max === 1 ? "" : min === max ? `{${min}}` : `{${min},${max}}`;
  const reader = new Reader(key, (isSigned ? "-?" : "") + digit + count);
  reader.minDigits = min;
  reader.maxDigits = max;
  reader.isSigned = isSigned;
  reader.isShortYear = isShortYear;
  return reader;
}

/** Matches the longest of the names. Their dots are optional. */
function anyOf(names: string[]): string {
  return names
    .map((name: string, index: number) => ({ name, index, letters: name.replace(/\./g, "").length }))
    .sort((a, b) => b.letters - a.letters || b.name.length - a.name.length || a.index - b.index)
    .map(({ name }): string => escapeRegExp(name).replace(/\\\./g, "\\.?"))
    .join("|");
}

/** Each list holds names in the order of their values, which start at `first`. The first list wins a tie. */
function namesReader(key: string, lists: string[][], first: number, wording: Wording): Reader {
  const values = dictionary<number>();
  const names: string[] = [];
  for (const list of lists) {
    list.forEach((original: string, index: number): void => {
      const name = plainText(original, wording);
      values[nameKey(name)] ??= first + index;
      if (name && names.indexOf(name) < 0) names.push(name);
    });
  }
  const value = (word: string): number => values[word.toUpperCase()] ?? values[nameKey(word)]!;
  return wordReader(key, anyOf(names), value, anyOf(names.map(foldCase)));
}

/** The least and the most digits of each numeric token. A single letter that is not here takes one digit or two. */
const DIGIT_COUNTS: Record<string, [number, number] | undefined> = {
  y: [1, 6],
  yy: [2, 4],
  yyyy: [4, 4],
  yyyyy: [4, 6],
  yyyyyy: [6, 6],
  kk: [2, 4],
  kkkk: [4, 4],
  ii: [2, 4],
  iiii: [4, 4],
  o: [1, 3],
  ooo: [3, 3],
  S: [1, 3],
  SSS: [3, 3],
  u: [1, 9],
  uu: [1, 2],
  uuu: [1, 1],
  E: [1, 1],
  c: [1, 1],
  X: [1, 13],
  x: [1, 16],
};

export function offsetMinutesOf(word: string): number {
  const match = /([+-])(\d\d?)(?::?(\d\d))?$/.exec(word);
  if (!match) return 0;
  const minutes = +match[2] > 23 || +match[3] > 59 ? NaN : +match[2] * 60 + +(match[3] || 0);
  return match[1] === "-" ? 0 - minutes : minutes;
}

/** Morning and afternoon in turn, for each of the twelve hours, as some languages name more than two periods. */
export function meridiemLists(wording: Wording): string[][] {
  const periods = dayPeriods(wording);
  return [9, 7, 0, 1, 2, 3, 4, 5, 6, 8, 10, 11].map((hour: number): string[] => [periods[hour], periods[hour + 12]]);
}

/** CLDR has had both "Sep" and "Sept" for English, so either is read. */
export function withSeptembers(names: string[]): string[][] {
  return [names].concat(
    ["Sep", "Sept"].map((form: string) => names.map((name: string) => name.replace(/^Sept?\b/, form))),
  );
}

function monthLists(letter: string, length: StringUnitLength, wording: Wording): string[][] {
  const lists = [calendarMonthNames(wording, length, letter === "M")];
  if (letter === "b") {
    lists.push(calendarMonthNames(wording, length, true));
    if (wording === wording.gregorian) lists.push(momentMonthNames(wording, length, ""));
  }
  // Before a year, Persian joins a mark to some names.
  if (/^fa\b/.test(wording.resolvedTag)) lists.push(lists[0].map((name: string): string => name + "\u0654"));
  if (/^en\b/.test(wording.resolvedTag)) return lists.concat(withSeptembers(lists[0]));
  return lists.concat([lists[0].map((name: string): string => monthTokenText(wording, name))]);
}

/** Stands for `ZZ` or `ZZZ` where either form of an offset may be read. */
const ANY_OFFSET = "ZZ?";

function makeReader(val: string, wording: Wording): Reader {
  const key = val.charAt(0);
  const counts = /^[a-z]+$/i.test(val) && (DIGIT_COUNTS[val] ?? (/^([qMLdWnHhms])\1?$/.test(val) && [val.length, 2]));
  if (counts) return digitsReader(key, counts, wording);

  const length = NAME_LENGTHS[val.length - 3];
  if (/^[MLb]{3,4}$/.test(val))
    return namesReader(key === "L" ? key : "M", monthLists(key, length, wording), 1, wording);
  if (/^[Ec]{3,4}$/.test(val)) {
    const names = (inDate: boolean, isYearless?: boolean): string[] =>
      weekdayNames(wording, length, inDate, isYearless);
    return namesReader(key, [names(true), names(false), names(true, true)], 1, wording);
  }
  if (/^GG?$/.test(val)) {
    const lists =
      IS_SLIM || wording === wording.gregorian
        ? [eraNames(wording, NAME_LENGTHS[val.length - 1])]
        : NAME_LENGTHS.map((era: StringUnitLength): string[] => calendarEraNames(wording, era));
    return namesReader(key, lists, 0, wording);
  }
  if (val === "do") return namesReader(key, [ordinalDays(wording)], 1, wording);
  if (val === "a" || val === "aaa") return namesReader(key, meridiemLists(wording), 0, wording);
  if (/^ZZ?$/.test(val)) return wordReader(key, "([+-]\\d{1,2})(?::(\\d{2}))?|Z", offsetMinutesOf);
  if (val === "ZZZ" || val === ANY_OFFSET) {
    const minutes = val === "ZZZ" ? "(\\d{2})?" : "(?::?(\\d{2}))?";
    return wordReader(key, `([+-](?:\\d(?=\\d{2}(?!\\d))|\\d{1,2}))${minutes}|Z`, offsetMinutesOf);
  }
  if (val === "ZZZZ") return wordReader(val, "\\S+(?: [+-]\\S+)?", String);
  if (val === "z") return wordReader(key, "[a-z][\\w+\\-/:]*", String);
  return val === " " ? wordReader(val, "[^\\S\\n\\r]", String) : literalReader(val, wording);
}

const readersOf = /* @__PURE__ */ perWording(() => dictionary<Reader>());

/** The reader of a token that `next` follows. */
export function readerFor({ literal, val }: Token, wording: Wording, next: Token | undefined): Reader {
  // The other form could take digits or a colon that belong to what follows.
  if (!literal && /^ZZZ?$/.test(val) && !(next && (next.literal ? /^[\d:]/ : /^[\w:]/).test(next.val)))
    val = ANY_OFFSET;
  const readers = readersOf(wording);
  const name = literal ? "'" + val : val;
  const reader = readers[name] ?? (literal ? literalReader(val, wording) : makeReader(val, wording));
  // Tokens and ASCII signs are few, so patterns can share their readers.
  if (reader.key || /^'?[ -~]$/.test(name)) readers[name] = reader;
  return reader;
}
