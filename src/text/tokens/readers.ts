import { dictionary } from "../../collections/objects";
import { dayPeriods, eraNames, monthTokenText, ordinalDays, weekdayNames } from "../../locale/names";
import type { Wording } from "../../locale/wording";
import { calendarMonthNames } from "../calendar-dates";
import { HYPHEN, ZERO } from "../character-codes";
import { escapeRegExp, nameKey, plainText } from "../plain-text";
import { NAME_LENGTHS } from "./print";
import type { Token } from "./tokenize";

/** Reads one token. */
export interface Reader {
  /** The letter under which the value is reported. Empty for text that has no value. */
  readonly key: string;
  /** What it accepts, as a regular expression, for `fromFormatExplain`. */
  readonly source: string;
  /** The end of the longest match from `start` that does not pass `limit`, or -1. */
  end(text: string, start: number, limit: number): number;
  value(text: string, start: number, end: number): number | string;
}

/** No name, offset or zone is longer, which bounds the work at each position. */
const MAX_WORD_LENGTH = 64;

function patternReader(
  key: string,
  source: string,
  value: (word: string) => number | string,
  maxLength: number = MAX_WORD_LENGTH,
): Reader {
  const pattern = new RegExp(`^(?:${source})`, "i");
  return {
    key,
    source,
    end(text: string, start: number, limit: number): number {
      const match = pattern.exec(text.slice(start, Math.min(limit, start + maxLength)));
      return match?.[0] ? start + match[0].length : -1;
    },
    value: (text: string, start: number, end: number) => value(text.slice(start, end)),
  };
}

function literalReader(original: string, wording: Wording): Reader {
  const literal = plainText(original, wording);
  const source = escapeRegExp(literal);
  const code = literal.charCodeAt(0);
  const upper = literal.toUpperCase();
  const isOneSign = literal.length === 1 && upper === literal.toLowerCase();
  return {
    key: "",
    source,
    end(text: string, start: number, limit: number): number {
      const end = start + literal.length;
      if (end > limit) return -1;
      return (isOneSign ? text.charCodeAt(start) === code : text.slice(start, end).toUpperCase() === upper) ? end : -1;
    },
    value: () => "",
  };
}

function digitsReader(key: string, min: number, max: number, wording: Wording): Reader {
  const isSigned = /[ykiXx]/.test(key) && min !== 2;
  const digit = wording.digits ? `[0-9${wording.digits.join("")}]` : "\\d";
  return {
    key,
    source: (isSigned ? "-?" : "") + digit + (max === 1 ? "" : min === max ? `{${min}}` : `{${min},${max}}`),
    end(text: string, start: number, limit: number): number {
      if (isSigned && text.charCodeAt(start) === HYPHEN) start++;
      const last = Math.min(limit, start + max);
      let end = start;
      while (end < last && (text.charCodeAt(end) - ZERO) >>> 0 < 10) end++;
      return end - start >= min ? end : -1;
    },
    value(text: string, start: number, end: number): number | string {
      // A fraction's leading zeros count.
      if (key === "u") return text.slice(start, end);
      const isNegative = text.charCodeAt(start) === HYPHEN;
      let value = 0;
      for (let at = isNegative ? start + 1 : start; at < end; at++) value = value * 10 + text.charCodeAt(at) - ZERO;
      return isNegative ? 0 - value : value;
    },
  };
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
  const source = names
    .map((name: string, index: number) => ({ name, index }))
    .sort((a, b) => b.name.length - a.name.length || a.index - b.index)
    .map(({ name }): string => escapeRegExp(name).replace(/\\\./g, "\\.?"))
    .join("|");
  return patternReader(key, source, (word: string): number => values[nameKey(word)]!);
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

export function readerFor({ literal, val }: Token, wording: Wording): Reader {
  if (literal) return literalReader(val, wording);
  const key = val.charAt(0);
  const counts = /^[a-z]+$/i.test(val) && (DIGIT_COUNTS[val] ?? (/^([qMLdWnHhms])\1?$/.test(val) && [val.length, 2]));
  if (counts) return digitsReader(key, counts[0], counts[1], wording);

  const length = NAME_LENGTHS[val.length - 3];
  if (/^([ML])\1{2,3}$/.test(val)) {
    const names = calendarMonthNames(wording, length, key === "M");
    const isEnglish = /^en\b/.test(wording.resolvedTag);
    const lists = isEnglish
      ? withSeptembers(names)
      : [names, names.map((name: string) => monthTokenText(wording, name))];
    return namesReader(key, lists, 1, wording);
  }
  if (/^([Ec])\1{2,3}$/.test(val)) {
    return namesReader(key, [weekdayNames(wording, length, true), weekdayNames(wording, length, false)], 1, wording);
  }
  if (/^GG?$/.test(val)) return namesReader(key, [eraNames(wording, NAME_LENGTHS[val.length - 1])], 0, wording);
  if (val === "do") return namesReader(key, [ordinalDays(wording)], 1, wording);
  if (val === "a") return namesReader(key, meridiemLists(wording), 0, wording);
  if (/^ZZ?$/.test(val)) return patternReader(key, "([+-]\\d{1,2})(?::(\\d{2}))?|Z", offsetMinutesOf);
  if (val === "ZZZ") return patternReader(key, "([+-](?:\\d(?=\\d{2}(?!\\d))|\\d{1,2}))(\\d{2})?|Z", offsetMinutesOf);
  if (val === "ZZZZ") return patternReader(val, "\\S+(?: [+-]\\S+)?", String);
  if (val === "z") return patternReader(key, "[a-z][\\w+\\-/:]*", String);
  return val === " " ? patternReader(val, "[^\\S\\n\\r]", String) : literalReader(val, wording);
}
