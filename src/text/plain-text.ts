import type { Wording } from "../locale/wording";

/** Takes the differences that carry no meaning out of text to read: kinds of space, direction marks, the locale's digits. */
export function plainText(text: string, wording: Wording): string {
  if (!/[^ -~]/.test(text)) return text;
  let plain = text
    .replace(/[\u00a0\u2000-\u200a\u202f]/g, " ")
    .replace(/[\u061c\u200e\u200f]/g, "")
    .replace(/\u2212/g, "-");
  wording.digits?.forEach((digit: string, value: number): void => {
    plain = plain.split(digit).join("" + value);
  });
  return plain;
}

/** What is left of a name without its letter case and dots. */
export function nameKey(name: string): string {
  return name.replace(/\./g, "").toUpperCase().replace(/İ/g, "I");
}

export function escapeRegExp(text: string): string {
  return text.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, "\\$&");
}
