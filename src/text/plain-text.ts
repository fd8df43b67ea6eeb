import type { Wording } from "../locale/wording";

/** Takes the differences that carry no meaning out of text to read: kinds of space, direction marks, the locale's digits. */
export function plainText(text: string, wording: Wording): string {
  if (!/[^ -~]/.test(text)) return text;
  let plain = text
    .replace(/[\u00a0\u2000-\u200a\u202f]/g, " ")
    .replace(/[\u061c\u200e\u200f]/g, "")
    .replace(/\u2212/g, "-");
  wording.digitsToRead?.forEach((digit: string, value: number): void => {
    plain = plain.split(digit).join("" + value);
  });
  return plain;
}

/**
 * Capitals in which no language's rules of case make a difference: the Turkish dotted and dotless i are one letter, ß is
 * SS, and Greek has no accents, as its capitals are written without them. The length may change.
 */
export function foldCase(text: string): string {
  const upper = text.toUpperCase();
  if (!/[\u0300-\u03ffİẞ]/.test(upper)) return upper;
  // The capital ß becomes SS only by way of the small one.
  return text
    .toLowerCase()
    .toUpperCase()
    .replace(/([Α-Ω])[\u0301\u0308]+|\u0307/g, "$1")
    .replace(/[İΆ-ΏΪΫ]/g, (letter: string): string => "IΑΕΗΙΟΥΩΙΥ".charAt("İΆΈΉΊΌΎΏΪΫ".indexOf(letter)) || letter);
}

/** What is left of a name without its letter case and dots. */
export function nameKey(name: string): string {
  return foldCase(name.replace(/\./g, ""));
}

export function escapeRegExp(text: string): string {
  return text.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, "\\$&");
}
