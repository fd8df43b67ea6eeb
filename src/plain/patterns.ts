import { excerpt } from "../errors/errors";
import { InvalidArgumentError } from "../index";
import { tokenize } from "../internal";
import type { Token } from "../text/tokens/tokenize";
import { DATE, type Kind } from "./kinds";

// Tokens by their letters. "f" and "F" hold both a date and a time, and the longer time macros name the zone.
const DATE_TOKEN = /^[yqMLdokWinEcGDfF]/;
const TIME_TOKEN = /^[HhmsSuatTfF]/;
const ZONE_TOKEN = /^([ZzXx]|ttt|TTT)/;

/** The tokens of a pattern. Throws for one that a value of the kind cannot print or read. */
export function tokensOfKind(kind: Kind, pattern: string): string[] {
  const foreign = kind === DATE ? TIME_TOKEN : DATE_TOKEN;
  return tokenize(pattern)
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
