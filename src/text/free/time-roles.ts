import { type Fields, fractionMs, withoutLeapSecond } from "../fields";
import { type Cause, leftOver, type Piece, RANGE, RUNS_INTO_TIME, shapeOf } from "./pieces";

// Each rule is a shape (see `Piece`), whose first group is what comes before the time and whose second is the time.

/** "2:07" is a time wherever it stands. */
const CLOCK = /^(.*?)(c)/;
/** "18 Uhr", "18.30 h", "15 h 07 min 09 s" */
const WITH_UNITS = /^(.*?)(n\.H|H(( ?n|[ .]*M)([ .]*S)?)?)/;
/** "14.07" after a day and a month. Before them it could be a date. */
const DOTTED_AFTER_DATE = /^(.*?[nlymdN].*?[nlymdN].*?[-~ ,t]\.?)(n\.n(\.n(\.[nl])?)?)(?!\.[nl])/;
/** "2 pm", "2.07 pm" */
const BEFORE_PERIOD = /^(|.*?[-~ ,t])(n(\.n)?) ?[pP]/;
/** "at 11", "at 1830" and "下午 3" after a day and a month. */
const AFTER_TIME_WORD = /^(.*?[nlymdN].*?[nlymdN].*?(?:t[ .]*|p[ .]*(?!l)))([nl])/;
const NOON_ALONE = /^(.*?)()P/;

/** The first rule that fits picks the time. */
const RULES = [CLOCK, WITH_UNITS, DOTTED_AFTER_DATE, AFTER_TIME_WORD, BEFORE_PERIOD, NOON_ALONE];

/** "14.08.25-16.08.25" ends with a date, not with a time, and "10.00-12.00" has no offset. */
const DOTTED_RANGE = /n\.n([ .j]*[-~] ?n|o)\.[nH]/;
/** A period of the day counts only beside its time. The match ends with it. */
const PERIOD_BESIDE = /T[ .t]*[pP]|[pP](?=[ .]*T)/;

/** Finds the time of day, if there is one, and puts one piece of the kind "T" in its place. */
export function readTime(pieces: Piece[], fields: Fields): Cause | undefined {
  const shape = shapeOf(pieces);
  if (DOTTED_RANGE.test(shape)) return RANGE;
  const match = RULES.map((rule: RegExp) => rule.exec(shape)).filter(Boolean)[0];
  // In "GMT-523时" the offset has swallowed the hour.
  if (!match) return /ot/.test(shape) ? RUNS_INTO_TIME : undefined;
  const [, before, time] = match;
  const written = pieces.splice(before.length, time.length, { kind: "T", text: "" }).map(({ text }: Piece) => text);
  // "0930 hrs" has its minute too.
  const [hour, minute, second, fraction] = written
    .join(" ")
    .replace(/^\d\d(?=\d\d$)/, "$& ")
    .match(/\d+/g) ?? ["12"];
  // "1.5 h" is no hour and minute.
  if (/\./.test(time) && !minute[1]) return leftOver(minute);
  // With `hour12: false`, many engines print the start of a day as "3/25/2024, 24:00".
  if (hour === "24" && (!minute || /[,t] $/.test(before))) return "has the hour 24, which may start or end the day";
  fields.hour = +hour;
  fields.minute = +(minute || 0);
  if (second) fields.second = withoutLeapSecond(+second);
  fields.millisecond = fractionMs(fraction || "0");

  const beside = PERIOD_BESIDE.exec(shapeOf(pieces));
  if (beside) {
    const period = pieces[beside.index + beside[0].length - 1];
    const readings = +hour > 12 ? [+hour] : [+hour % 12, (+hour % 12) + 12];
    const covered = readings.filter((reading: number) => (period.hours! >> reading) & 1);
    // A period that does not settle the hour is left over.
    if (covered.length === 1) {
      fields.hour = covered[0];
      period.kind = "_";
    }
  }
  return undefined;
}
