import { dayOf, monthOf, weekdayOf, yearOf } from "../../calendar/gregorian";
import { BoundedCache } from "../../collections/bounded-cache";
import { dictionary } from "../../collections/objects";
import { IS_SLIM } from "../../edition";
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
import { calendarNumber } from "../calendar-dates";
import { bareInstant, localeText } from "../locale-print";
import { mayHaveBareWords, respellWords } from "./bare-words";
import { momentMonthNames } from "./moment-months";
import { numberOf, widthOf } from "./numbers";
import { fillStencil, type Stencil, stencilOf } from "./stencil";
import { CACHED_PATTERN_LENGTH, cacheWeightOf, PATTERN_LOCALE, type Token, tokenize } from "./tokenize";

/** Names and digits come from `wording`. Macros and weeks follow `locale`, which may be the machine's. */
type Printer = (time: ZonedTime, wording: Wording, locale: Locale, pattern: string) => string;

/** The lengths of names, for tokens of three, four and five letters. */
export const NAME_LENGTHS: readonly StringUnitLength[] = ["short", "long", "narrow"];

/** The options with which the provider prints a token in another calendar, and the type of the part. */
function calendarPart(letter: string, length: number): [Intl.DateTimeFormatOptions, string] | undefined {
  const digits = length === 2 ? "2-digit" : "numeric";
  if (letter === "y") return [{ year: digits }, "year"];
  if (letter === "d") return [{ day: digits }, "day"];
  if (letter === "G") return [{ era: NAME_LENGTHS[length === 5 ? 2 : length - 1], year: digits }, "era"];
  if (length > 2 || (letter !== "M" && letter !== "L")) return undefined;
  return [letter === "L" ? { month: digits, day: "numeric" } : { month: digits }, "month"];
}

export function monthName(time: ZonedTime, wording: Wording, length: StringUnitLength, inDate: boolean): string {
  if (wording.hasOtherCalendar) return monthNameAt(wording, bareInstant(time), length, inDate);
  return monthNames(wording.gregorian, length, inDate)[monthOf(time.packedDate) - 1];
}

export function weekdayName(time: ZonedTime, wording: Wording, length: StringUnitLength, inDate: boolean): string {
  return weekdayNames(wording, length, inDate, inDate)[weekdayOf(wallDayOf(time)) - 1];
}

/** What a token prints in the Gregorian calendar. Months' names are right in any. */
function gregorianPrinter(token: string, letter: string, length: number): Printer | undefined {
  const width = widthOf(token);
  if (width) return (time, wording, locale) => wording.number(numberOf(letter, width, time, locale), width);
  const name = NAME_LENGTHS[length - 3] as StringUnitLength | undefined;
  const macro = MACROS[letter]?.[length - 1];
  if (macro) return (time, _, locale) => localeText(time, locale.derive({}), macro);
  if (name && /[ML]/.test(letter))
    return (time, wording) => monthTokenText(wording, monthName(time, wording, name, letter === "M"));
  if (name && /^bbbb?$/.test(token)) {
    return (time, wording, _, pattern) =>
      wording.hasOtherCalendar
        ? monthName(time, wording, name, false)
        : momentMonthNames(wording.gregorian, name, pattern)[monthOf(time.packedDate) - 1];
  }
  if (name && /[Ec]/.test(letter)) return (time, wording) => weekdayName(time, wording, name, letter === "E");
  if (token === "a" || token === "aaa") {
    return (time, wording, locale) => {
      const period = dayPeriods(wording)[numberOf("H", 1, time, locale)];
      return name ? period.toLowerCase() : period;
    };
  }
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

function makePrinter(token: string): Printer | undefined {
  if (token === "do") {
    return (time, wording, locale) =>
      wording.hasOtherCalendar ? printTokens(time, locale, "d") : ordinalDays(wording)[dayOf(time.packedDate) - 1];
  }
  const letter = token.charAt(0);
  const printer = gregorianPrinter(token, letter, token.length);
  const part = printer && calendarPart(letter, token.length);
  if (!part) return printer;
  return (time, wording, locale) =>
    (wording.hasOtherCalendar
      ? (wording.part(bareInstant(time), part[0], part[1]) ?? (letter === "y" ? unnamedYear(time, wording) : undefined))
      : undefined) ?? printer(time, wording, locale, token);
}

/** Some languages have only a name for a Chinese year. Its number is the one that `inputCalendar` reads. */
function unnamedYear(time: ZonedTime, wording: Wording): string | undefined {
  const year = IS_SLIM ? NaN : calendarNumber(wording, wallDayOf(time), "year");
  return isNaN(year) ? undefined : wording.numberText(year, { useGrouping: false });
}

const printers = /* @__PURE__ */ dictionary<Printer>();

/** Undefined if the token is text. */
function printerFor({ literal, val }: Token): Printer | undefined {
  const printer = literal || val < "A" ? undefined : (printers[val] ?? makePrinter(val));
  return printer && (printers[val] = printer);
}

/** A pattern, ready to print in any locale. */
interface CompiledPattern {
  readonly steps: (Printer | string)[];
  readonly stencil: Stencil | undefined;
  readonly mayHaveWords: boolean;
}

const compiledPatterns = /* @__PURE__ */ new BoundedCache<string, CompiledPattern>(CACHED_PATTERN_LENGTH);

function compile(pattern: string): CompiledPattern {
  const tokens = tokenize(pattern);
  const compiled = {
    steps: tokens.map((token: Token): Printer | string => printerFor(token) ?? token.val),
    stencil: stencilOf(tokens, (token: Token): boolean => !printerFor(token)),
    mayHaveWords: mayHaveBareWords(pattern),
  };
  return compiledPatterns.set(pattern, compiled, cacheWeightOf(pattern));
}

export function printTokens(time: ZonedTime, locale: Locale, pattern: string): string {
  let compiled = compiledPatterns.get(pattern) ?? compile(pattern);
  const { wording } = locale.derive(null, PATTERN_LOCALE);
  if (compiled.mayHaveWords) {
    pattern = respellWords(pattern, wording, true);
    compiled = compiledPatterns.get(pattern) ?? compile(pattern);
  }
  const { stencil, steps } = compiled;
  let text = stencil?.gaps.length && !wording.digits && !wording.hasOtherCalendar && fillStencil(stencil, time, locale);
  if (text) return text;
  text = "";
  for (const step of steps) text += typeof step === "string" ? step : step(time, wording, locale, pattern);
  return text;
}
