import { dayOf, epochDayOf, monthOf, weekdayOf, yearOf } from "../../calendar/gregorian";
import { HOUR_MS, MINUTE_MS, SECOND_MS } from "../../calendar/time";
import { ISO_WEEKS, type WeekDate, weekDateOf } from "../../calendar/weeks";
import { BoundedCache } from "../../collections/bounded-cache";
import { perContext } from "../../context/context";
import type { Locale } from "../../locale/locale";
import {
  dayPeriods,
  eraNames,
  monthNameAt,
  monthNames,
  monthTokenText,
  ordinalDays,
  weekdayNames,
} from "../../locale/names";
import type { StringUnitLength } from "../../locale/options";
import { MACROS } from "../../locale/presets";
import type { Wording } from "../../locale/wording";
import type { ZoneOffsetFormat } from "../../zone/zone";
import { wallDayOf, type ZonedTime } from "../../zone/zoned-time";
import { bareInstant, localeText } from "../locale-print";
import { PATTERN_LOCALE, type Token, tokenize } from "./tokenize";

/** Names and digits come from `wording`. Macros and weeks follow `locale`, which may be the machine's. */
type Printer = (time: ZonedTime, wording: Wording, locale: Locale) => string;
type Field = (time: ZonedTime, locale: Locale) => number;

/** The lengths of names, for tokens of three, four and five letters. */
export const NAME_LENGTHS: readonly StringUnitLength[] = ["short", "long", "narrow"];

const year: Field = (time) => yearOf(time.packedDate);
const hour: Field = (time) => (time.msOfDay / HOUR_MS) | 0;
const millisecond: Field = (time) => time.msOfDay % SECOND_MS;
const weekday = (time: ZonedTime): number => weekdayOf(wallDayOf(time));
const isoWeek = (time: ZonedTime): WeekDate => weekDateOf(wallDayOf(time), ISO_WEEKS);
const localWeek = (time: ZonedTime, locale: Locale): WeekDate => weekDateOf(wallDayOf(time), locale.weekRules);

/** Numbers by letter: the field, and the lengths that the token comes in. The length is the least width. */
const NUMBERS: Record<string, [Field, ...number[]] | undefined> = {
  y: [year, 1, 2, 4, 5, 6],
  q: [(time): number => Math.ceil(monthOf(time.packedDate) / 3), 1, 2],
  M: [(time): number => monthOf(time.packedDate), 1, 2],
  L: [(time): number => monthOf(time.packedDate), 1, 2],
  d: [(time): number => dayOf(time.packedDate), 1, 2],
  o: [(time): number => wallDayOf(time) - epochDayOf(yearOf(time.packedDate), 1, 0), 1, 3],
  k: [(time): number => isoWeek(time).weekYear, 2, 4],
  W: [(time): number => isoWeek(time).weekNumber, 1, 2],
  i: [(time, locale): number => localWeek(time, locale).weekYear, 2, 4],
  n: [(time, locale): number => localWeek(time, locale).weekNumber, 1, 2],
  E: [weekday, 1],
  c: [weekday, 1],
  H: [hour, 1, 2],
  h: [(time, locale): number => hour(time, locale) % 12 || 12, 1, 2],
  m: [(time): number => ((time.msOfDay / MINUTE_MS) | 0) % 60, 1, 2],
  s: [(time): number => ((time.msOfDay / SECOND_MS) | 0) % 60, 1, 2],
  S: [millisecond, 1, 3],
  X: [(time): number => Math.floor(time.ts / SECOND_MS), 1],
  x: [(time): number => time.ts, 1],
};

function numberPrinter(letter: string, length: number): Printer | undefined {
  if (letter === "u" && length <= 3) {
    return (time, wording, locale) =>
      wording.number(Math.floor(millisecond(time, locale) / 10 ** (length - 1)), 4 - length);
  }
  const entry = NUMBERS[letter];
  if (!entry || entry.indexOf(length) < 0) return undefined;
  const field = entry[0];
  // "yyyyy" is what macros expand to: a year of four digits or more.
  const width = length === 5 ? 4 : length;
  if (length === 2 && /[yki]/.test(letter))
    return (time, wording, locale) => wording.number(Math.abs(field(time, locale)) % 100, 2);
  return (time, wording, locale) => wording.number(field(time, locale), width);
}

/** The options with which the provider prints a token in another calendar, and the type of the part. */
function calendarPart(letter: string, length: number): [Intl.DateTimeFormatOptions, string] | undefined {
  const digits = length === 2 ? "2-digit" : "numeric";
  if (letter === "y") return [{ year: digits }, "year"];
  if (letter === "d") return [{ day: digits }, "day"];
  if (letter === "G") return [{ era: NAME_LENGTHS[length === 5 ? 2 : length - 1] }, "era"];
  if (length > 2 || (letter !== "M" && letter !== "L")) return undefined;
  return [letter === "L" ? { month: digits, day: "numeric" } : { month: digits }, "month"];
}

export function monthName(time: ZonedTime, wording: Wording, length: StringUnitLength, inDate: boolean): string {
  if (wording.hasOtherCalendar) return monthNameAt(wording, bareInstant(time), length, inDate);
  return monthNames(wording.gregorian, length, inDate)[monthOf(time.packedDate) - 1];
}

export function weekdayName(time: ZonedTime, wording: Wording, length: StringUnitLength, inDate: boolean): string {
  return weekdayNames(wording, length, inDate)[weekday(time) - 1];
}

function namePrinter(token: string, letter: string, length: number): Printer | undefined {
  const name = NAME_LENGTHS[length - 3] as StringUnitLength | undefined;
  const macro = MACROS[letter]?.[length - 1];
  if (macro) return (time, _, locale) => localeText(time, locale.derive({}), macro);
  if (name && /[ML]/.test(letter))
    return (time, wording) => monthTokenText(wording, monthName(time, wording, name, letter === "M"));
  if (name && /[Ec]/.test(letter)) return (time, wording) => weekdayName(time, wording, name, letter === "E");
  if (token === "a") return (time, wording, locale) => dayPeriods(wording)[hour(time, locale)];
  if (token === "z") return (time) => time._zone.name;
  if (/^(GG?|G{5})$/.test(token)) {
    const era = NAME_LENGTHS[length === 5 ? 2 : length - 1];
    return (time, wording) => eraNames(wording.gregorian, era)[yearOf(time.packedDate) > 0 ? 1 : 0];
  }
  if (letter !== "Z" || length > 5) return undefined;
  if (length > 3) {
    const format = NAME_LENGTHS[length - 4] as "short" | "long";
    return (time, wording) => time._zone.offsetName(time.ts, { format, locale: wording.tag }) as string;
  }
  const format = ["narrow", "short", "techie"][length - 1] as ZoneOffsetFormat;
  return (time) => time._zone.formatOffset(time.ts, format);
}

/** A printer, or the text itself if the token is none. */
function compileToken({ literal, val }: Token): Printer | string {
  if (literal) return val;
  if (val === "do") {
    return (time, wording, locale) => {
      const day = wording.hasOtherCalendar && printTokens(time, locale, "d");
      return day || ordinalDays(wording)[dayOf(time.packedDate) - 1];
    };
  }
  const letter = val.charAt(0);
  const printer = numberPrinter(letter, val.length) ?? namePrinter(val, letter, val.length);
  const part = printer && calendarPart(letter, val.length);
  if (!part) return printer ?? val;
  return (time, wording, locale) =>
    wording.hasOtherCalendar
      ? (wording.part(bareInstant(time), part[0], part[1]) ?? printer(time, wording, locale))
      : printer(time, wording, locale);
}

const compiledPatterns = perContext(() => new BoundedCache<string, (Printer | string)[]>(256));

export function printTokens(time: ZonedTime, locale: Locale, pattern: string): string {
  const cache = compiledPatterns(locale.context);
  const steps =
    cache.get(pattern) ?? cache.set(pattern, tokenize(pattern).map(compileToken), 1 + (pattern.length >> 4));
  const { wording } = locale.derive(null, PATTERN_LOCALE);
  let text = "";
  for (const step of steps) text += typeof step === "string" ? step : step(time, wording, locale);
  return text;
}
