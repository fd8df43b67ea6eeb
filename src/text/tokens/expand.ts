import { IS_SLIM } from "../../edition";
import type { Locale } from "../../locale/locale";
import type { Wording } from "../../locale/wording";
import { quoteWords, respellWords } from "./bare-words";
import { replaceMacros, macroTokens, tokensForOptions } from "./macros";
import { PATTERN_LOCALE, patternOf, type Token, tokenize } from "./tokenize";

/** The pattern with its macros spelled out. */
export function expandPattern(pattern: string, locale: Locale): string {
  if (typeof pattern === "string" && !/[DtTfF']/.test(pattern)) return pattern;
  const { wording } = locale;
  // Macros follow the machine's locale where none is chosen, but the result will be read in English.
  const reader = locale.derive(null, PATTERN_LOCALE).wording;
  const tokens = replaceMacros(
    tokenize(quoteWords(pattern, reader)),
    // Tokens are Gregorian unless a calendar is chosen, so the era of the locale's own has no place among them.
    (options: Intl.DateTimeFormatOptions): Token[] | undefined =>
      macroTokens(wording, options) ??
      (!IS_SLIM && wording.hasOtherCalendar ? macroTokens(wording, options, true) : undefined) ??
      macroTokens(wording.gregorian, options, true),
  );
  const quoted = patternOf(tokens);
  return /'/.test(quoted) ? respellWords(quoted, reader, false) : quoted;
}

/** The pattern that reads what these options print. Parts that have no token are left out. */
export function patternForOptions(options: Intl.DateTimeFormatOptions, wording: Wording): string {
  const tokens = tokensForOptions(wording, options).filter((token: Token | undefined): token is Token => !!token);
  // No pattern reads a zone's name back, so that one has no need of quotes and stays as Luxon has it.
  return options.timeZoneName ? tokens.map((token: Token): string => token.val).join("") : patternOf(tokens);
}
