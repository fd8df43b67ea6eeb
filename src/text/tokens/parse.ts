import { MINUTE_MS, SECOND_MS } from "../../calendar/time";
import { BoundedCache } from "../../collections/bounded-cache";
import { perProvider } from "../../context/context";
import { IS_SLIM } from "../../edition";
import { ConflictingSpecificationError } from "../../errors/errors";
import { perWording, type Wording } from "../../locale/wording";
import { calendarOf, toGregorian } from "../calendar-dates";
import { Fields, fractionMs, fullYear } from "../fields";
import { foldCase, plainText } from "../plain-text";
import { quoteWords } from "./bare-words";
import { replaceMacros, macroOptions, macroTokens } from "./macros";
import { isSimple } from "./one-pass";
import { endOf, type Reader, readerFor, valueOf } from "./readers";
import { CACHED_PATTERN_LENGTH, cacheWeightOf, type Token, tokenize } from "./tokenize";

/** The values that were read, under their tokens' letters. */
export type Matches = Record<string, number | string | undefined>;

/** Only a pattern with hundreds of adjacent tokens of no fixed width comes near this. */
const MAX_STEPS = 100_000;

/** A pattern, ready to read text in one locale. */
export class PatternParser {
  readonly tokens: Token[];
  readonly readers: Reader[];
  /** The locale in the calendar that is read. */
  readonly calendar: Wording;
  /** Whether `readInOnePass` applies. */
  readonly isSimple: boolean;
  /** Reads time macros as the Gregorian calendar prints them, where the locale has another: Thai then adds a word. */
  private readonly other: PatternParser | undefined;
  private readonly isGregorian: boolean;
  /** Text, a meridiem and an era name no time by themselves. */
  private readonly namesTime: boolean;

  /** With `isChosen`, dates are in the calendar of `wording`. */
  constructor(
    readonly pattern: string,
    readonly wording: Wording,
    isChosen: boolean,
    isOther?: boolean,
  ) {
    const tokens = tokenize(quoteWords(pattern, wording));
    // Tokens are Gregorian, but a macro prints a whole date in the locale's own calendar, such as the Buddhist.
    const hasOwnMacros =
      !isOther &&
      tokens.some(macroOptions) &&
      !wording.hasOtherCalendar &&
      !/^(gregory|iso8601)$/.test(calendarOf(wording));
    const isOwn = hasOwnMacros && tokens.some((token: Token): boolean => !!macroOptions(token)?.year);
    const calendar = (this.calendar = isChosen || isOwn ? wording : wording.gregorian);
    this.isGregorian = calendar === calendar.gregorian;
    this.tokens = replaceMacros(tokens, (options: Intl.DateTimeFormatOptions) =>
      macroTokens(hasOwnMacros ? wording : calendar, options, true),
    );
    this.other = hasOwnMacros && this.isGregorian ? new PatternParser(pattern, wording, false, true) : undefined;
    this.readers = this.tokens.map((token: Token, index: number, all: Token[]): Reader =>
      readerFor(token, calendar, all[index + 1]),
    );
    this.namesTime = this.readers.some((reader: Reader): boolean => /[^aG ]/.test(reader.key));
    this.isSimple = this.isGregorian && this.namesTime && this.readers.every(isSimple);
  }

  /** The parser to read this input with. */
  forInput(input: string): PatternParser {
    const { other } = this;
    return other?.split(other.prepare(input)) ? other : this;
  }

  /** The input as the readers take it. ASCII keeps its case, which the name of a zone needs. */
  prepare(input: string): string {
    if (!/[^ -~]/.test(input)) return input;
    const text = plainText(input, this.calendar).replace(/[^ -~]+/g, foldCase);
    // Japanese has a word for the first year of an era.
    const isJapanese = !IS_SLIM && !this.isGregorian && calendarOf(this.calendar) === "japanese";
    return isJapanese ? text.replace("元", "1") : text;
  }

  /**
   * Where each token starts in `text`, and last where the text ends. Each token takes as much as lets the rest match.
   * A token is tried once at a position, so that no input makes the search exponential.
   */
  split(text: string): number[] | undefined {
    const { readers } = this;
    const starts: number[] = new Array(readers.length + 1);
    starts[0] = 0;
    let failed: boolean[][] | undefined;
    let index = 0;
    let limit = text.length;
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      const start = starts[index];
      if (index === readers.length && start === text.length) return starts;
      const end = index < readers.length && !failed?.[index]?.[start] ? endOf(readers[index], text, start, limit) : -1;
      if (end >= 0) {
        starts[++index] = end;
        limit = text.length;
      } else {
        if (!index) return undefined;
        ((failed ??= [])[index--] ??= [])[start] = true;
        limit = start - 1;
      }
    }
    return undefined;
  }

  /** The values in a text that was split. Undefined if they contradict each other or name no time. */
  match(text: string, starts: number[], cutoffYear: number): Matches | undefined {
    const { readers } = this;
    const matches: Matches = {};
    for (let index = 0; index < readers.length; index++) {
      const reader = readers[index];
      if (!reader.key) continue;
      const value = valueOf(reader, text, starts[index], starts[index + 1]);
      const isShortYear = reader.isShortYear && (IS_SLIM || this.isGregorian || reader.key !== "y");
      matches[reader.key] = isShortYear ? fullYear(value as number, cutoffYear) : value;
    }
    return this.namesTime && settle(matches as Record<string, number | undefined>, this.isGregorian)
      ? matches
      : undefined;
  }

  /** Undefined if the calendar that is read has no such date. `today` is an epoch day, which only that calendar needs. */
  fieldsOf(matches: Matches, cutoffYear: number, today?: number): Fields | undefined {
    const fields = new Fields();
    const numbers = matches as Record<string, number | undefined>;
    fields.year = numbers.y;
    fields.month = numbers.M ?? numbers.L;
    fields.day = numbers.d;
    fields.ordinal = numbers.o;
    fields.weekYear = numbers.k;
    fields.weekNumber = numbers.W;
    fields.weekday = numbers.E ?? numbers.c;
    fields.localWeekYear = numbers.i;
    fields.localWeekNumber = numbers.n;
    fields.hour = numbers.H ?? numbers.h;
    fields.minute = numbers.m;
    fields.second = numbers.s;
    fields.millisecond = numbers.S;
    fields.zone = matches.z;
    fields.abbreviation = matches.ZZZZ as string | undefined;
    if (numbers.Z !== undefined) fields.offsetMs = numbers.Z * MINUTE_MS;
    fields.epochMs = numbers.X === undefined ? numbers.x : numbers.X * SECOND_MS + (numbers.S ?? 0);
    if (this.isGregorian || (fields.year ?? fields.month ?? fields.day ?? fields.ordinal) === undefined) return fields;

    if (IS_SLIM) return toGregorian(fields, this.calendar) ? fields : undefined;
    const lastReader = (key: string): Reader | undefined => this.readers.filter((reader) => reader.key === key).pop();
    const monthReader = lastReader("M") ?? lastReader("L");
    // Quarters and days of the year are printed as Gregorian in any calendar, so they cannot stand for a month.
    if (!monthReader && (numbers.q ?? numbers.o) !== undefined) return undefined;
    const written = {
      isMonthNamed: !!monthReader?.pattern,
      era: numbers.G,
      cutoffYear: lastReader("y")?.isShortYear ? cutoffYear : undefined,
      today,
    };
    return toGregorian(fields, this.calendar, written) ? fields : undefined;
  }
}

/** Folds the tokens that qualify others into those. False if they contradict each other. */
function settle(matches: Record<string, number | undefined>, isGregorian: boolean): boolean {
  const { a, h, q, u, G, y, Z } = matches;
  if (a !== undefined && matches.H !== undefined) {
    throw new ConflictingSpecificationError("Can't include meridiem when specifying 24-hour format");
  }
  if (q !== undefined && matches.M === undefined && matches.L === undefined) matches.M = (q - 1) * 3 + 1;
  if (h !== undefined && a !== undefined && h <= 12) matches.h = (h % 12) + a * 12;
  if (G === 0 && y! > 0 && isGregorian) matches.y = -y!;
  if (u !== undefined) matches.S = fractionMs("" + u);
  return !(a === 0 && h! > 12) && !isNaN(Z ?? 0);
}

// One cache for all of a provider's locales, so that memory is bounded however many are in use.
const parsersOfProvider = /* @__PURE__ */ perProvider(
  () => new BoundedCache<string, PatternParser>(CACHED_PATTERN_LENGTH),
);
const parsersOf = /* @__PURE__ */ perWording((wording: Wording) => parsersOfProvider(wording.provider));

/** With `isChosen`, the parser reads dates in the calendar of `wording`. */
export function cachedParser(pattern: string, wording: Wording, isChosen: boolean): PatternParser {
  const parsers = parsersOf(wording);
  let key = pattern;
  let parser = parsers.get(key);
  // The first locale to use a pattern finds it in one lookup. The others have longer keys.
  if (isChosen || (parser && parser.wording.fullTag !== wording.fullTag)) {
    parser = parsers.get((key = `${isChosen} ${wording.fullTag}\0${pattern}`));
  }
  if (parser?.wording === wording && parser.pattern === pattern) return parser;
  // The tag in a key counts too, as a parser keeps its locale's names in memory.
  return parsers.set(
    key,
    new PatternParser(pattern, wording, isChosen),
    cacheWeightOf(key) + (key === pattern ? 0 : 20),
  );
}
