import type { DatePart } from "../../src/contracts/locale-provider";

/** The parts as one text. */
export function joinParts(parts: DatePart[]): string {
  let text = "";
  for (const part of parts) text += part.value;
  return text;
}

/** The parts as one text, with the plain space that V8's `format` has for U+202F. */
export function plainText(parts: DatePart[]): string {
  return joinParts(parts).replace(/\u202f/g, " ");
}
