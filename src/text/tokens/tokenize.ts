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

/** The pattern that means these tokens. */
export function patternOf(tokens: Token[]): string {
  let pattern = "";
  let text = "";
  const flush = (): void => {
    // The quotes go around the part from the first letter to the last, in which they change the meaning.
    pattern += text.replace(/'/g, "''").replace(/[a-z](?:[\s\S]*[a-z])?'*/i, "'$&'");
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
