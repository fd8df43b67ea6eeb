import { MINUTE_MS } from "../../calendar/time";
import type { Fields } from "../fields";
import { readOffsetMs } from "../iso/scanner";
import { offsetMinutesOf } from "../tokens/readers";
import { RANGE_WORD } from "./everyday-words";
import { type Cause, type Piece, RANGE, shapeOf } from "./pieces";

/** What the abbreviations of the tz database look like. */
const ABBREVIATION = /^([A-Z]{2,4}T|ChST|MSK|WIB|WITA)$/;
/** After a time, "MEZ" and "est" pass for abbreviations too. "sharp" is a word. */
const ABBREVIATION_AFTER_TIME = /^([A-Z]{2,5}|[A-Za-z]{1,3}[Tt])$/;

/** No range starts at an odd minute of the afternoon to end on the hour, over twelve hours later: "14:07-05:00". */
function isNoEndOfRange({ hour = 0, minute = 0 }: Fields, text: string): boolean {
  return hour > 12 && minute % 15 > 0 && /^-\d\d:00$/.test(text) && +text.slice(1, 3) + 12 > hour;
}

/** Finds an offset, a zone and an abbreviation, and gives their pieces the kind "_". */
export function readZone(pieces: Piece[], fields: Fields): Cause | undefined {
  let abbreviation: Piece | undefined;
  let hasFigures = false;
  for (const piece of pieces) {
    const before = shapeOf(pieces.slice(0, pieces.indexOf(piece)));
    const isAfterTime = /T/.test(before);
    const text = piece.text.replace(/ ?\(.*/, "").replace(".", ":");
    if (piece.kind === "o" && (isAfterTime || /^[ug]/i.test(text))) {
      // The end of "09:00-11:00" or "09:00:00-11:00:00" touches the start and is as precise. "-0500" is no end.
      const endShape = fields.second === undefined ? /^-\d\d\b/ : /^-.*:.*:/;
      if (endShape.test(text) && !/ $/.test(before) && !isNoEndOfRange(fields, text)) return RANGE;
      // No offset has a word of the clock after it: "9:00 -11:00 Uhr".
      if (text[0] === "-" && /o ?[tp]$/.test(shapeOf(pieces))) return RANGE;
      const offsetMs = readOffsetMs(text) ?? offsetMinutesOf(text) * MINUTE_MS;
      hasFigures ||= /\d/.test(text);
      // Go writes the offset twice where the zone has no abbreviation.
      if (offsetMs === (fields.offsetMs ??= offsetMs)) piece.kind = "_";
    } else if (piece.kind === "z" && isAfterTime && !fields.zone) {
      fields.zone = text;
      fields.isCritical = true;
      piece.kind = "_";
    } else if (piece.kind === "x" && (isAfterTime ? ABBREVIATION_AFTER_TIME : ABBREVIATION).test(text)) {
      if (RANGE_WORD.test(text)) return RANGE;
      abbreviation ??= piece;
    }
  }
  // Beside an offset, as Go and Rails write it, an abbreviation adds nothing.
  if (abbreviation && (fields.offsetMs === undefined || (hasFigures && ABBREVIATION.test(abbreviation.text)))) {
    if (!hasFigures) fields.abbreviation = abbreviation.text;
    abbreviation.kind = "_";
  }
  return undefined;
}
