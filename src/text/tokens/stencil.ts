import type { Locale } from "../../locale/locale";
import type { ZonedTime } from "../../zone/zoned-time";
import { ZERO } from "../character-codes";
import { numberOf, widthOf } from "./numbers";
import type { Token } from "./tokenize";

/**
 * A pattern whose text always has the same length, such as "yyyy-MM-dd HH:mm". Writing the digits into its gaps makes
 * the text in one step, which is twice as quick as joining pieces.
 */
export interface Stencil {
  readonly codes: number[];
  readonly gaps: { readonly letter: string; readonly start: number; readonly width: number }[];
}

/** Engines limit the arguments of a call, and each character is one. */
const MAX_LENGTH = 100;

/** Undefined unless the pattern holds nothing but padded numbers and the tokens for which `isText` holds. */
export function stencilOf(tokens: Token[], isText: (token: Token) => boolean): Stencil | undefined {
  const { codes, gaps }: Stencil = { codes: [], gaps: [] };
  for (const token of tokens) {
    const { val } = token;
    const width = isText(token) ? val.length : widthOf(val);
    if (codes.length + width > MAX_LENGTH) return undefined;
    if (!isText(token)) {
      if (width < 2) return undefined;
      gaps.push({ letter: val.charAt(0), start: codes.length, width });
    }
    for (let index = 0; index < width; index++) codes.push(val.charCodeAt(index) | 0);
  }
  return { codes, gaps };
}

/** The text in ASCII digits, or undefined if a number does not fit its gap. */
export function fillStencil({ codes, gaps }: Stencil, time: ZonedTime, locale: Locale): string | undefined {
  for (let index = 0; index < gaps.length; index++) {
    const { letter, start, width } = gaps[index];
    let rest = numberOf(letter, width, time, locale);
    if (rest < 0) return undefined;
    for (let at = start + width - 1; at >= start; at--) {
      const tens = (rest / 10) | 0;
      codes[at] = (ZERO + rest - tens * 10) | 0;
      rest = tens;
    }
    if (rest) return undefined;
  }
  return String.fromCharCode.apply(null, codes);
}
