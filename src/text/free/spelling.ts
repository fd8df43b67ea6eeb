import type { Wording } from "../../locale/wording";
import { nameKey, plainText } from "../plain-text";

/** The zero of each script's digits. The other nine follow it. */
const ZEROS = "٠۰०০੦૦୦௦౦೦൦๐໐༠၀០᠐";

/** Engines from before ES2015 cannot do this, and there a word needs its accents. */
function normalized(text: string, form: "NFC" | "NFD"): string {
  return (text as { normalize?(form: string): string }).normalize?.(form) ?? text;
}

function inAscii(character: string): string {
  const code = character.charCodeAt(0);
  for (const zero of ZEROS.split("")) {
    const digit = code - zero.charCodeAt(0);
    if (digit >= 0 && digit < 10) return "" + digit;
  }
  // Full-width letters, digits and signs.
  return /[！-～]/.test(character) ? String.fromCharCode(code - 0xfee0) : character;
}

/** The text with one kind of digit, space, hyphen and apostrophe. */
export function plainSpelling(text: string, wording: Wording): string {
  return plainText(normalized(text, "NFC"), wording)
    .replace(/[^ -~]/g, inAscii)
    .replace(/[\u2010-\u2012]/g, "-")
    .replace(/[‘’]/g, "'")
    .replace(/[\s\u200b\ufeff]+/g, " ");
}

/** What is left of a word without its letter case, accents and dots. */
export function wordKey(word: string): string {
  return nameKey(normalized(word, "NFD").replace(/[\u0300-\u036f\u064b-\u0655]|\. /g, ""))
    .replace(/Ł/g, "L")
    .replace(/Ø/g, "O");
}
