import { excerpt } from "../errors/errors";
import { InvalidArgumentError } from "../index";
import { quoteWords, tokenize } from "../internal";
import type { Locale } from "../locale/locale";
import type { Token } from "../text/tokens/tokenize";
import { DATE, type Kind } from "./kinds";

// Tokens by their letters. "f" and "F" hold both a date and a time, and the longer time macros name the zone.
const DATE_TOKEN = /^([yqMLdokWinEcGDfF]|bbb)/;
const TIME_TOKEN = /^[HhmsSuatTfF]/;
const ZONE_TOKEN = /^([ZzXx]|ttt|TTT)/;

/** The tokens of a pattern, without the locale's own words. Throws for one that a value of the kind cannot print or read. */
export function tokensOfKind(kind: Kind, pattern: string, locale: Locale): string[] {
  const foreign = kind === DATE ? TIME_TOKEN : DATE_TOKEN;
  return tokenize(quoteWords(pattern, locale.wording))
    .filter((token: Token): boolean => !token.literal)
    .map(({ val }: Token): string => {
      const lacked = foreign.test(val) ? kind.lacks : ZONE_TOKEN.test(val) && "zone or offset";
      if (!lacked) return val;
      throw new InvalidArgumentError(
        `Invalid token "${excerpt(val)}" in the format "${excerpt(pattern)}": a ${kind.name} has no ${lacked}`,
      );
    });
}

/** Whether the tokens give a date its year, or a time its hour. */
export function hasLargestUnit(kind: Kind, tokens: string[]): boolean {
  return (kind === DATE ? /[ykiD]/ : /[HhtT]/).test(tokens.join(""));
}
