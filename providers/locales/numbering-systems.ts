import { entryOf, type Table } from "./pack-format";

/** The code of each numbering system's zero. Its other digits follow, except in "hanidec". */
export const ZERO_CODES: Table<number> = {
  latn: 0x30,
  arab: 0x660,
  arabext: 0x6f0,
  bali: 0x1b50,
  beng: 0x9e6,
  deva: 0x966,
  fullwide: 0xff10,
  gujr: 0xae6,
  guru: 0xa66,
  hanidec: 0x3007,
  khmr: 0x17e0,
  knda: 0xce6,
  laoo: 0xed0,
  limb: 0x1946,
  mlym: 0xd66,
  mong: 0x1810,
  mtei: 0xabf0,
  mymr: 0x1040,
  nkoo: 0x7c0,
  olck: 0x1c50,
  orya: 0xb66,
  tamldec: 0xbe6,
  telu: 0xc66,
  thai: 0xe50,
  tibt: 0xf20,
};

/** Whether packs can print a numbering system. */
export function isKnownSystem(system: string): boolean {
  return entryOf(ZERO_CODES, system) !== undefined;
}

/** The text with its digits in a known numbering system. */
export function inSystem(text: string, system: string): string {
  if (system === "latn") return text;
  return text.replace(/\d/g, (digit: string) =>
    system === "hanidec" ? "〇一二三四五六七八九".charAt(+digit) : String.fromCharCode(ZERO_CODES[system] + +digit),
  );
}
