import { ZERO } from "../character-codes";
import { Fields } from "../fields";
import type { Reader } from "./readers";

/** Whether `readInOnePass` can read the token: it is one character of text, or a number that is a field by itself. */
export function isSimple({ key, literal, pattern, isShortYear }: Reader): boolean {
  return key ? /^[yMdHmsS]$/.test(key) && !pattern && !isShortYear : literal.length === 1;
}

/**
 * Reads a pattern such as "dd/MM/yyyy HH:mm" with each number as long as it can be, which is the first way that the
 * general search would try, in a third of its time. Undefined leaves the text to that search.
 */
export function readInOnePass(readers: Reader[], text: string): Fields | undefined {
  const fields = new Fields();
  let at = 0;
  for (let index = 0; index < readers.length; index++) {
    const { key, literal, minDigits, maxDigits } = readers[index];
    if (at === text.length) return undefined;
    if (!maxDigits) {
      if (text.charCodeAt(at++) !== literal.charCodeAt(0)) return undefined;
      continue;
    }
    const start = at;
    let value = 0;
    for (const last = Math.min(start + maxDigits, text.length); at < last; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit >>> 0 > 9) break;
      value = value * 10 + digit;
    }
    if (at - start < minDigits) return undefined;
    if (key === "y") fields.year = value;
    else if (key === "M") fields.month = value;
    else if (key === "d") fields.day = value;
    else if (key === "H") fields.hour = value;
    else if (key === "m") fields.minute = value;
    else if (key === "s") fields.second = value;
    else fields.millisecond = value;
  }
  return at === text.length ? fields : undefined;
}
