import { sampleInstant } from "../../locale/names";
import type { Wording } from "../../locale/wording";
import { cut, type Piece, shapeOf } from "./pieces";
import { plainSpelling } from "./spelling";
import { SAMPLE_YEAR, type Vocabulary } from "./words";

/** Two or three numbers of up to two digits, of which the last could be an hour. */
const ENDS_WITH_AN_HOUR = /^\D*(\d\d?\D+){1,2}([01]?\d|2[0-3])\D*$/;

/** A shape without its weekday, its dots and all spaces but the last. */
function outlineOf(pieces: Piece[]): string {
  return shapeOf(pieces).replace(/^w\W*|\W*w|[.j](?!$)| (?!n[ ,t]*$)/g, "");
}

/** Whether the locale prints a day and an hour just so, as many do with "9 October, 18". */
export function mayLackYear(written: Piece[], wording: Wording, vocabulary: Vocabulary): boolean {
  // A zone may follow an hour.
  const pieces = written.filter(({ kind }: Piece) => kind !== "_");
  // Few write a year as in "9 October, 18", so there a clock of 24 hours counts in every locale.
  const hourCycle = /n N\.?,/.test(shapeOf(pieces)) ? "h23" : undefined;
  const isPrintedSo = (month: string, weekday?: string): boolean => {
    const options = { weekday, month, day: "numeric", hour: "numeric", hourCycle } as Intl.DateTimeFormatOptions;
    const sample = wording.dateFormatter(options).format(sampleInstant(SAMPLE_YEAR, 4, 18));
    return outlineOf(pieces) === outlineOf(cut(plainSpelling(sample, wording), vocabulary));
  };
  return (
    ENDS_WITH_AN_HOUR.test(pieces.map(({ text }: Piece) => text).join(" ")) &&
    ["long", "short", "numeric"].some((month: string) => isPrintedSo(month) || isPrintedSo(month, "long"))
  );
}
