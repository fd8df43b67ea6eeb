/**
 * Converts Moment's patterns to Daymark's.
 * @packageDocumentation
 */

import { excerpt, InvalidArgumentError } from "../errors/errors";
import { EQUIVALENTS, LONGEST_TOKEN } from "./tokens";

/** A token of a Moment pattern, or all the literal text between two tokens. */
interface Piece {
  readonly isToken: boolean;
  text: string;
}

const MOMENT_DEFAULT = "YYYY-MM-DDTHH:mm:ssZ";

function tokenAt(pattern: string, index: number): string | undefined {
  for (let length = LONGEST_TOKEN; length > 0; length--) {
    const text = pattern.slice(index, index + length);
    if (Object.prototype.hasOwnProperty.call(EQUIVALENTS, text)) return text;
  }
  return undefined;
}

/** As in Moment, a bracket closes at the last "]" before the next "[". Gives -1 for one that never closes. */
function closingBracket(pattern: string, openIndex: number): number {
  let closeIndex = -1;
  for (let index = openIndex + 1; index < pattern.length && pattern.charAt(index) !== "["; index++) {
    if (pattern.charAt(index) === "]") closeIndex = index;
  }
  return closeIndex;
}

function split(pattern: string): Piece[] {
  const pieces: Piece[] = [];
  const addText = (text: string): void => {
    const last = pieces[pieces.length - 1];
    if (last && !last.isToken) last.text += text;
    else if (text) pieces.push({ isToken: false, text });
  };
  let index = 0;
  while (index < pattern.length) {
    const closeIndex = pattern.charAt(index) === "[" ? closingBracket(pattern, index) : -1;
    if (closeIndex >= 0) {
      addText(pattern.slice(index + 1, closeIndex));
      index = closeIndex + 1;
      continue;
    }
    const isEscaped = pattern.charAt(index) === "\\";
    if (isEscaped) index++;
    const token = tokenAt(pattern, index);
    const text = token ?? pattern.charAt(index);
    index += text.length;
    if (token && !isEscaped) pieces.push({ isToken: true, text });
    // Outside brackets, Moment prints neither backslashes nor line ends.
    else addText(text.replace(/[\\\n\r\u2028\u2029]/, ""));
  }
  return pieces;
}

/** Quotes from the first letter to the last, so that "YYYY-MM" stays as readable as it was. */
function quote(text: string): string {
  return text.replace(/'/g, "''").replace(/[a-z](?:[\s\S]*[a-z])?/i, "'$&'");
}

function wouldMerge(left: string, right: string): boolean {
  const last = left.charAt(left.length - 1);
  return last === right.charAt(0) || (last === "d" && right.charAt(0) === "o");
}

/**
 * Turns a Moment pattern into one for `toFormat` and `fromFormat`.
 *
 * Words and localized formats come from Daymark's locale provider, so they can differ from Moment's: in English,
 * `L` gives "3/5/2024" for "03/05/2024". Years agree from 1 to 9999.
 * `S` tokens of four or more digits print the same, but read only text whose further digits are zeros.
 *
 * @param pattern - A pattern of Moment's tokens. An empty one stands for Moment's default, as in `format("")`.
 * @throws `InvalidArgumentError`, naming the token, if a token has no equivalent.
 * @example
 * ```js
 * fromMomentFormat("dddd, MMMM Do YYYY [at] h:mm A"); // => "EEEE, bbbb do yyyy 'at' h:mm a"
 * ```
 */
export function fromMomentFormat(pattern: string): string {
  if (typeof pattern !== "string") {
    throw new InvalidArgumentError(`a Moment pattern must be a string, but this is of the type ${typeof pattern}`);
  }
  const pieces = split(pattern || MOMENT_DEFAULT);
  const output: string[] = [];
  pieces.forEach(({ isToken, text }: Piece, index: number): void => {
    if (!isToken) {
      output.push(quote(text));
      return;
    }
    const refuse = (why: string): never => {
      throw new InvalidArgumentError(`the Moment token "${text}" in "${excerpt(pattern)}" has no equivalent${why}`);
    };
    const choices = EQUIVALENTS[text];
    if (choices.length === 0) refuse("");
    // A pattern has no empty literal to keep two tokens apart, so neighbours need different letters.
    const fitting = choices.filter(
      (choice: string) => !pieces[index - 1]?.isToken || !wouldMerge(output[index - 1], choice),
    );
    output.push(fitting[0] ?? refuse(` directly after "${pieces[index - 1].text}"; put a separator between them`));
  });
  return output.join("");
}
