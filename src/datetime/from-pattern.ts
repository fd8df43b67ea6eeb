import { IS_SLIM } from "../edition";
import { excerpt, InvalidArgumentError, type Invalidity } from "../errors/errors";
import { invalidity, MAX_TEXT_LENGTH, unparsable } from "../errors/validity";
import type { Locale } from "../locale/locale";
import { calendarOf, calendarWording } from "../text/calendar-dates";
import type { Fields } from "../text/fields";
import { readInOnePass } from "../text/tokens/one-pass";
import { type Matches, cachedParser, PatternParser } from "../text/tokens/parse";
import { normalizeZone, zoneFault } from "../zone/normalize-zone";
import { wallDayOf, zonedTime } from "../zone/zoned-time";
import type { DateTimeOptions } from "./options";

export type PatternOptions = DateTimeOptions & { inputCalendar?: string | undefined };

/** The parser for a call's options, or why there is none. */
export function chooseParser(
  input: string,
  pattern: string,
  locale: Locale,
  options?: PatternOptions,
): PatternParser | Invalidity {
  if (!options?.inputCalendar) return cachedParser(pattern, locale.wording, false).forInput(input);
  if (IS_SLIM) throw new InvalidArgumentError("daymark/slim has no inputCalendar");
  const calendar = calendarWording(locale, options.inputCalendar);
  return "reason" in calendar ? calendar : cachedParser(pattern, calendar, true);
}

/** The Gregorian fields of what was read, or why there are none. */
export function fieldsOfMatches(
  parser: PatternParser,
  matches: Matches,
  text: string,
  { context }: Locale,
  options?: PatternOptions,
): Fields | Invalidity {
  let today: number | undefined;
  if (!IS_SLIM && options?.inputCalendar && matches.y === undefined) {
    const zone = normalizeZone(context, options.zone);
    if (!zone.isValid) return zoneFault(zone);
    today = wallDayOf(zonedTime(zone, Math.floor(+context.clock.now())));
  }
  return (
    parser.fieldsOf(matches, context.twoDigitCutoffYear, today) ??
    invalidity("unit out of range", `"${excerpt(text)}" is no date of the ${calendarOf(parser.calendar)} calendar`)
  );
}

/** What a text says when it is read by a pattern, or why it is refused. */
export function fieldsOfPattern(
  input: string,
  pattern: string,
  locale: Locale,
  options?: PatternOptions,
): Fields | Invalidity {
  if (input.length <= MAX_TEXT_LENGTH) {
    const parser = chooseParser(input, pattern, locale, options);
    if (!(parser instanceof PatternParser)) return parser;
    const fields = parser.isSimple && readInOnePass(parser.readers, input);
    if (fields) return fields;
    const text = parser.prepare(input);
    const starts = parser.split(text);
    const matches = starts && parser.match(text, starts, locale.context.twoDigitCutoffYear);
    if (matches) return fieldsOfMatches(parser, matches, input, locale, options);
  }
  return unparsable(input, "format " + excerpt(pattern));
}
