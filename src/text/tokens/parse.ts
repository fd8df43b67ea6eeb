import { MINUTE_MS, SECOND_MS } from "../../calendar/time";
import { BoundedCache } from "../../collections/bounded-cache";
import { perContext } from "../../context/context";
import { ConflictingSpecificationError } from "../../errors/errors";
import type { Locale } from "../../locale/locale";
import type { Wording } from "../../locale/wording";
import { toGregorian } from "../calendar-dates";
import { Fields, fractionMs, fullYear } from "../fields";
import { plainText } from "../plain-text";
import { expandMacros, hasOwnCalendar, macroOptions } from "./macros";
import { type Reader, readerFor } from "./readers";
import { type Token, tokenize } from "./tokenize";

/** The values that were read, under their tokens' letters. */
export type Matches = Record<string, number | string | undefined>;

/** Only a pattern with hundreds of adjacent tokens of no fixed width comes near this. */
const MAX_STEPS = 100_000;

/** A pattern, ready to read text in one locale. */
export class PatternParser {
  readonly tokens: Token[];
  readonly readers: Reader[];
  /** Text, a meridiem and an era name no time by themselves. */
  private readonly namesTime: boolean;
  /** Tokens are Gregorian, but a macro prints a whole date in the locale's own calendar. */
  private readonly calendar: Wording;

  constructor(
    pattern: string,
    readonly wording: Wording,
  ) {
    const tokens = tokenize(pattern);
    const hasDateMacro = tokens.some((token: Token): boolean => !!macroOptions(token)?.year);
    this.calendar = hasDateMacro && hasOwnCalendar(wording) ? wording : wording.gregorian;
    this.tokens = expandMacros(tokens, this.calendar);
    this.readers = this.tokens.map((token: Token): Reader => readerFor(token, this.calendar));
    this.namesTime = this.readers.some((reader: Reader): boolean => /[^aG ]/.test(reader.key));
  }

  /**
   * Where each token starts in `text`, and last where the text ends. Each token takes as much as lets the rest match.
   * A token is tried once at a position, so that no input makes the search exponential.
   */
  split(text: string): number[] | undefined {
    const { readers } = this;
    const starts = [0];
    let failed: boolean[][] | undefined;
    let index = 0;
    let limit = text.length;
    for (let steps = 0; steps < MAX_STEPS; steps++) {
      const start = starts[index];
      if (index === readers.length && start === text.length) return starts;
      const end = index < readers.length && !failed?.[index]?.[start] ? readers[index].end(text, start, limit) : -1;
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

  /** Undefined if the text does not fit the pattern. */
  match(input: string, cutoffYear: number): Matches | undefined {
    const text = plainText(input, this.calendar);
    const starts = this.split(text);
    if (!starts || !this.namesTime) return undefined;
    const matches: Matches = {};
    for (let index = 0; index < this.readers.length; index++) {
      const reader = this.readers[index];
      if (!reader.key) continue;
      const value = reader.value(text, starts[index], starts[index + 1]);
      const token = this.tokens[index].val;
      const isShortYear = token === "yy" || token === "kk" || token === "ii";
      matches[reader.key] = isShortYear ? fullYear(value as number, cutoffYear) : value;
    }
    return settle(matches as Record<string, number | undefined>) ? matches : undefined;
  }

  read(input: string, cutoffYear: number): Fields | undefined {
    const matches = this.match(input, cutoffYear);
    return matches && this.fieldsOf(matches);
  }

  fieldsOf(matches: Matches): Fields | undefined {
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
    const isOwnCalendar = this.calendar !== this.calendar.gregorian;
    return isOwnCalendar && !toGregorian(fields, this.calendar) ? undefined : fields;
  }
}

/** Folds the tokens that qualify others into those. False if they contradict each other. */
function settle(matches: Record<string, number | undefined>): boolean {
  const { a, h, q, u, G, y, Z } = matches;
  if (a !== undefined && matches.H !== undefined) {
    throw new ConflictingSpecificationError("Can't include meridiem when specifying 24-hour format");
  }
  if (q !== undefined && matches.M === undefined && matches.L === undefined) matches.M = (q - 1) * 3 + 1;
  if (h !== undefined && a !== undefined && h <= 12) matches.h = (h % 12) + a * 12;
  if (G === 0 && y! > 0) matches.y = -y!;
  if (u !== undefined) matches.S = fractionMs("" + u);
  return !(a === 0 && h! > 12) && !isNaN(Z ?? 0);
}

const parsersOf = perContext(() => new BoundedCache<string, PatternParser>(160));

export function parserFor(pattern: string, { context, wording }: Locale): PatternParser {
  const parsers = parsersOf(context);
  const parserAt = (key: string): PatternParser =>
    parsers.get(key) ?? parsers.set(key, new PatternParser(pattern, wording), 1 + (pattern.length >> 4));
  // One entry per pattern makes the common lookup a single one; other locales' parsers have longer keys.
  const first = parserAt(pattern);
  return first.wording === wording ? first : parserAt(`${wording.fullTag}\0${pattern}`);
}
