// The Time Zone Information Format of RFC 9636, versions 1 to 4.

import { MAX_EPOCH_MS, SECOND_MS } from "../../src/calendar/time";
import { parseTzString } from "../tzdb/tz-string";
import type { LocalTimeType } from "../tzdb/local-time-type";
import { countUpTo, isOffsetInRange, type ZoneHistory } from "../tzdb/zone-history";

export const TZIF_MAGIC = "TZif";

const HEADER_BYTES = 44;
const TYPE_BYTES = 6;

/** The sections of one header and its data. */
interface Block {
  /** 4 in the block of version 1, and 8 in the one after it. */
  readonly timeBytes: number;
  readonly times: Buffer;
  readonly typeIndexes: Buffer;
  readonly types: Buffer;
  readonly abbreviations: Buffer;
  readonly leapSeconds: Buffer;
  /** Everything after the block. */
  readonly rest: Buffer;
}

/** Throws for a damaged file, with a message that names the damage. */
export function readTzif(file: Buffer): ZoneHistory {
  const first = splitBlock(file, 4);
  const version = file.toString("latin1", 4, 5);
  if (version === "\0") {
    if (first.rest.length > 0) throw new Error("it is of version 1 but goes on after its data");
    return readTable(first);
  }
  // Later versions are meant to stay readable as the earlier ones.
  if (version < "2" || version > "9") throw new Error(`its version byte is ${file[4]}`);
  const second = splitBlock(first.rest, 8);
  return withFooter(readTable(second), second.rest);
}

function splitBlock(bytes: Buffer, timeBytes: number): Block {
  let position = 0;
  const take = (length: number): Buffer => {
    if (position + length > bytes.length) throw new Error("it ends before its data does");
    return bytes.subarray(position, (position += length));
  };
  const header = take(HEADER_BYTES);
  if (header.toString("latin1", 0, 4) !== TZIF_MAGIC) throw new Error(`a header does not start with "${TZIF_MAGIC}"`);
  const [utCount, standardCount, leapCount, timeCount, typeCount, charCount] = [20, 24, 28, 32, 36, 40].map(
    (at: number): number => header.readUInt32BE(at),
  );
  return {
    timeBytes,
    times: take(timeCount * timeBytes),
    typeIndexes: take(timeCount),
    types: take(typeCount * TYPE_BYTES),
    abbreviations: take(charCount),
    // The indicators after the leap seconds say how the source spelled each time, which changes no instant.
    leapSeconds: take(leapCount * (timeBytes + 4) + standardCount + utCount).subarray(0, leapCount * (timeBytes + 4)),
    rest: bytes.subarray(position),
  };
}

function secondsAt(bytes: Buffer, at: number, timeBytes: number): number {
  return timeBytes === 4 ? bytes.readInt32BE(at) : Number(bytes.readBigInt64BE(at));
}

function readTypes(block: Block): LocalTimeType[] {
  const types: LocalTimeType[] = [];
  for (let at = 0; at < block.types.length; at += TYPE_BYTES) {
    const offsetSeconds = block.types.readInt32BE(at);
    if (!isOffsetInRange(offsetSeconds)) throw new Error(`the offset of ${offsetSeconds} seconds is a day or more`);
    if (block.types[at + 4] > 1) throw new Error("a daylight flag is neither 0 nor 1");
    const start = block.types[at + 5];
    const abbreviation = /^([ -~]*)\0/.exec(block.abbreviations.toString("latin1", start, start + 256));
    if (!abbreviation) throw new Error("an abbreviation is not terminated ASCII text");
    types.push({ offsetSeconds, abbreviation: abbreviation[1] });
  }
  if (types.length === 0) throw new Error("it has no local time types");
  return types;
}

/** Files such as those under right/ count leap seconds in their times, and `Date` does not. */
function readLeapCorrection({ leapSeconds, timeBytes }: Block): (fileSeconds: number) => number {
  const startsSeconds: number[] = [];
  const correctionsSeconds = [0];
  for (let at = 0; at < leapSeconds.length; at += timeBytes + 4) {
    const startSeconds = secondsAt(leapSeconds, at, timeBytes);
    const correctionSeconds = leapSeconds.readInt32BE(at + timeBytes);
    // Version 4 may cut off the start of the table, so the first correction can be any number.
    const index = startsSeconds.length;
    if (
      index > 0 &&
      (startSeconds <= startsSeconds[index - 1] || Math.abs(correctionSeconds - correctionsSeconds[index]) > 1)
    ) {
      throw new Error("its leap seconds are out of order");
    }
    startsSeconds.push(startSeconds);
    correctionsSeconds.push(correctionSeconds);
  }
  return (fileSeconds: number): number => correctionsSeconds[countUpTo(startsSeconds, fileSeconds)];
}

interface Table extends ZoneHistory {
  /** The type after the file's last transition, even one outside the range of `Date`. */
  readonly finalType: LocalTimeType | undefined;
  readonly outlastsDate: boolean;
}

function readTable(block: Block): Table {
  const palette = readTypes(block);
  const correctionAt = readLeapCorrection(block);
  const transitionsMs: number[] = [];
  const types = [palette[0]];
  let finalType: LocalTimeType | undefined;
  let previousMs = -Infinity;
  for (let index = 0; index < block.typeIndexes.length; index++) {
    const fileSeconds = secondsAt(block.times, index * block.timeBytes, block.timeBytes);
    const epochMs = (fileSeconds - correctionAt(fileSeconds)) * SECOND_MS;
    if (epochMs <= previousMs) throw new Error("its transitions are out of order");
    previousMs = epochMs;
    finalType = palette[block.typeIndexes[index]];
    if (!finalType) throw new Error("a transition names a local time type that does not exist");
    if (epochMs <= -MAX_EPOCH_MS) types[0] = finalType;
    else if (epochMs <= MAX_EPOCH_MS) {
      transitionsMs.push(epochMs);
      types.push(finalType);
    }
  }
  return { transitionsMs, types, rule: undefined, finalType, outlastsDate: previousMs > MAX_EPOCH_MS };
}

function withFooter(table: Table, bytes: Buffer): ZoneHistory {
  const footer = /^\n(.*)\n/.exec(bytes.toString("latin1"));
  if (!footer) throw new Error("its footer is missing or cut short");
  if (footer[1] === "") return table;

  const { standard, rule } = parseTzString(footer[1]);
  if (!table.finalType) return { transitionsMs: [], types: [standard], rule };
  const finalSeconds = table.finalType.offsetSeconds;
  if (finalSeconds !== standard.offsetSeconds && finalSeconds !== rule?.daylight.offsetSeconds) {
    throw new Error("its footer contradicts its last transition");
  }
  return table.outlastsDate ? table : { transitionsMs: table.transitionsMs, types: table.types, rule };
}
