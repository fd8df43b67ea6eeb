// A zone's text in pack format 1: "types|transitions|rule|checksum". docs/zone-data.md defines the fields.

import { MAX_EPOCH_MS, SECOND_MS } from "../../src/calendar/time";
import { parseTzString } from "./tz-string";
import type { LocalTimeType } from "./local-time-type";
import { DAY_SECONDS, isOffsetInRange, type ZoneHistory } from "./zone-history";

export const PACK_FORMAT = 1;

// The largest prime that four digits of base 36 hold, so that any one changed character changes the sum.
const CHECKSUM_MODULUS = 1_679_609;

export function checksumOf(text: string): string {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum = (sum * 131 + text.charCodeAt(index)) % CHECKSUM_MODULUS;
  return sum.toString(36);
}

/** Throws for damaged text. */
export function decodeZone(text: unknown): ZoneHistory {
  const fields = typeof text === "string" ? text.split("|") : [];
  if (fields.length !== 4) throw new Error("it does not have four fields");
  if (checksumOf(fields.slice(0, 3).join("|")) !== fields[3]) throw new Error("its checksum is wrong");

  const palette = fields[0].split(" ").map(decodeType);
  const types = [palette[0]];
  const transitionsMs: number[] = [];
  const lastTimesSeconds = palette.map((): number => 0);
  const transition = /(-?[\da-z]+)(?::([\da-z]+))?([A-Z]+)|[\s\S]/g;
  let wallDay = 0;
  let previousMs = -MAX_EPOCH_MS;
  for (let match = transition.exec(fields[1]); match; match = transition.exec(fields[1])) {
    const index = match[3] ? decodeIndex(match[3]) : NaN;
    if (!(index < palette.length)) throw new Error("a transition is malformed");
    if (match[2]) lastTimesSeconds[index] = parseInt(match[2], 36);
    wallDay += parseInt(match[1], 36);
    const wallSeconds = wallDay * DAY_SECONDS + lastTimesSeconds[index];
    const epochMs = (wallSeconds - types[types.length - 1].offsetSeconds) * SECOND_MS;
    if (!(epochMs > previousMs && epochMs <= MAX_EPOCH_MS)) throw new Error("its transitions are out of order");
    transitionsMs.push((previousMs = epochMs));
    types.push(palette[index]);
  }
  return { transitionsMs, types, rule: fields[2] ? parseTzString(fields[2]).rule : undefined };
}

function decodeType(text: string): LocalTimeType {
  const match = /^([\w+-]*),(-?[\da-z]+)$/.exec(text);
  const offsetSeconds = match ? parseInt(match[2], 36) : NaN;
  if (!match || !isOffsetInRange(offsetSeconds)) throw new Error("an offset is malformed");
  return { offsetSeconds: offsetSeconds | 0, abbreviation: match[1] };
}

/** Base 26, with "A" for 0. */
function decodeIndex(letters: string): number {
  let index = 0;
  for (let position = 0; position < letters.length; position++) index = index * 26 + letters.charCodeAt(position) - 65;
  return index;
}
