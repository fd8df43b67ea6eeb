import { excerpt } from "../../errors/errors";
import type { Fields } from "../fields";
import { RANGE_WORD } from "./everyday-words";
import { type Cause, leftOver, type Piece, RANGE, shapeOf } from "./pieces";

const NO_DAY: Cause = "has no day";
export const NO_YEAR: Cause = "has no year";

// These rules are shapes (see `Piece`) of a date without its spaces and its other words.

/** What has no part in a date's shape. A time stays only if it starts a range, as in "12 June 14:00 - 16". */
const IGNORED = /[ wjt_]|\.(?= ?[-~/])|T(?![ _]*[-~] ?n[ _]*$)/g;
/** "June 12-14", "3-4/2025", "5 Mar – 14" */
const HAS_SPAN = /([nmd]|n\.?N)[-~][nmd]|[nmdN]~N|^l[-~]l$|T/;
/** "5-3-24" has no span, as it has one sign throughout. The Kyrgyz "19-21-июн." has one. */
const WITH_ONE_SIGN = /(?!n.n.N)\w([-~])\w\1\w/;
/** "9/10, 18" and "6月12日 10" end with an hour, and "mar 12/11" starts with a weekday. */
const ENDS_APART = /n(\W*)n(?!\1n)\W*n|N(\W*)n(?!\2n)[./]n|m\W*d\W*n/;

/** The three pieces of the date, or none. Any other piece that is still unused refuses the text. */
export function findDate(pieces: Piece[], fields: Fields): Piece[] | Cause {
  const ofKind = (kinds: RegExp): Piece[] => pieces.filter(({ kind }: Piece) => kinds.test(kind));
  // Spanish has "mar" for both Tuesday and March. It is the weekday if the date is whole without it.
  const [twofold] = ofKind(/N/).filter(({ weekday }: Piece) => weekday);
  if (twofold && ofKind(/[nlymdN]/)[3]) twofold.kind = "w";

  const parts = ofKind(/[nlymdN]/);
  const [weekday, otherWeekday] = ofKind(/w/);
  const [unknown] = ofKind(/x/);
  const spare = ofKind(/[cHMSpPoz]/)[0] ?? otherWeekday ?? ofKind(/N/)[1] ?? parts[3];
  // Scandinavians write "14/8-25".
  const shape = shapeOf(pieces).replace(IGNORED, "").replace("n/n-n", "n/n/n");
  if (ofKind(/x/).some(({ text }: Piece) => RANGE_WORD.test(text))) return RANGE;
  if (unknown) return `has the unknown word "${excerpt(unknown.text)}"`;
  // The Vietnamese "tháng 6-8" is June to August.
  if (/N-n(?!-)/.test(shape) && /\d/.test(ofKind(/N/)[0].text)) return RANGE;
  if ((spare ? /[-~]/ : HAS_SPAN).test(shape.replace(WITH_ONE_SIGN, ""))) return RANGE;
  if (spare) return leftOver(spare.text);
  if (!parts[0]) return fields.hour === undefined || weekday ? "has no date" : parts;
  if (ENDS_APART.test(shape) || (!parts[2] && !/[ly]/.test(shape))) return NO_YEAR;
  if (!parts[2]) {
    // A month and a year mean the first day, unless a time before them may have taken the day for its minute.
    if (!/[mN]/.test(shape) || weekday || /T.*[mN]/.test(shapeOf(pieces))) return NO_DAY;
    parts.splice(/[ly]/.test(parts[0].kind) ? 2 : 1, 0, { kind: "d", text: "1" });
  }
  // A name that two days share is not checked.
  fields.weekday = [1, 2, 4, 8, 16, 32, 64].indexOf(weekday?.weekday ?? 0) + 1 || undefined;
  return parts;
}
