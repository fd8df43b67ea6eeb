import { InvalidArgumentError } from "../../errors/errors";

/** Tokens are English unless a locale is chosen, so that they do not vary from machine to machine. */
export const PATTERN_LOCALE = "en-US";

/** One piece of a pattern. */
export interface Token {
  /** Whether it was quoted or is white space. Letters that are no token are text as well, but are not marked. */
  literal: boolean;
  /** Its characters. */
  val: string;
}

/** Cuts a pattern into quoted text and runs of one character. Two quotes stand for one, inside quotes or out. */
export function tokenize(pattern: string): Token[] {
  if (typeof pattern !== "string") throw new InvalidArgumentError(`a format must be a string, not ${typeof pattern}`);
  const tokens: Token[] = [];
  const piece = /''|'((?:[^']|'')*)'?|(do(?!o))|([\s\S])\3*/g;
  for (let match = piece.exec(pattern); match; match = piece.exec(pattern)) {
    const isQuoted = match[0].charAt(0) === "'";
    const val = match[0] === "''" ? "'" : isQuoted ? match[1].replace(/''/g, "'") : match[0];
    if (val) tokens.push({ literal: isQuoted || /^\s/.test(val), val });
  }
  return tokens;
}

/**
 * The pattern that means these tokens. Quotes go around each match of `toQuote` in the text between them, which by
 * default is the part from the first letter to the last.
 */
export function patternOf(tokens: Token[], toQuote: RegExp = /[a-z](?:[\s\S]*[a-z])?'*/i): string {
  let pattern = "";
  let text = "";
  const flush = (): void => {
    pattern += text.replace(/'/g, "''").replace(toQuote, "'$&'");
    text = "";
  };
  for (const token of tokens) {
    if (token.literal) {
      text += token.val;
    } else {
      flush();
      pattern += token.val;
    }
  }
  flush();
  return pattern;
}

/** The characters that a cache of compiled patterns holds: enough for over a thousand of the usual length. */
export const CACHED_PATTERN_LENGTH = 50_000;

/** A pattern's share of such a cache, with a little for the entry itself. Very long ones are rare, and get less room. */
export function cacheWeightOf(pattern: string): number {
  return pattern.length * (pattern.length > 100 ? 2 : 1) + 8;
}
