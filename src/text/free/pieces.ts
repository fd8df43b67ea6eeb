import { merged } from "../../collections/objects";
import { excerpt } from "../../errors/errors";
import { wordKey } from "./spelling";
import { type Meaning, NOON, type Vocabulary } from "./words";

/**
 * A piece of a text. Its kind is one character, so that the kinds in a row are the text's shape, and a rule about what
 * stands beside what is a pattern of shapes. "Tue 5th of March 2024, 2:07 pm" has the shape "w d j N l, c p".
 *
 * | Kind          | Piece                                                                 |
 * | ------------- | --------------------------------------------------------------------- |
 * | `n` `l`       | a number of up to two digits, and a longer one                        |
 * | `y` `m` `d`   | a number marked as a year, a month or a day: '25, 8月, 5th            |
 * | `H` `M` `S`   | a number marked as an hour, a minute or a second: 18 Uhr, 7分         |
 * | `c`           | a clock time: 14:07:09                                                |
 * | `N` `w`       | the name of a month, and of a weekday                                 |
 * | `p` `P`       | a period of the day, and noon                                         |
 * | `j` `t`       | a word that joins the pieces of a date, and one that goes with a time |
 * | `o` `z`       | an offset, and a zone of the tz database                              |
 * | `x`           | anything unknown                                                      |
 * | space `.` `/` | themselves                                                            |
 * | `-` `~` `,`   | a hyphen, a dash, and any other separator                             |
 * | `T` `_`       | what rules have used: the time of day, and anything else              |
 */
export interface Piece extends Meaning {
  kind: string;
  readonly text: string;
}

/** Why a text is refused, as the end of a sentence about it. */
export type Cause = string;

export const RANGE: Cause = "is a range";
export const RUNS_INTO_TIME: Cause = "has a number that runs into its time";

export function leftOver(text: string): Cause {
  return `has "${excerpt(text)}" left over`;
}

export function shapeOf(pieces: Piece[]): string {
  return pieces.map(({ kind }: Piece): string => kind).join("");
}

/** The pieces other than words by their kinds, in the order in which they are tried. The last takes what is left. */
const PATTERNS: [kind: string, pattern: RegExp][] = [
  // SQL Server puts a colon before the milliseconds.
  ["c", /^T?\d\d?:\d\d?(:\d\d?([.,]\d+|:\d{3})?)?(?!\d)/i],
  ["y", /^'\d\d(?!\d)/],
  ["l", /^\d{3,}/],
  ["n", /^\d+/],
  // No zone is more than twelve hours west. Finnish has "UTC+5.30". A zone's name in brackets may end the text.
  // MuJS allows no more groups than these nine.
  [
    "o",
    /^((UTC?|GMT|Z)( ?[-+]\d{1,2}(:?\d{2}|\.00|\.30|\.45)?)?|(\+\d{2}|-0\d|-1[0-2])(:?\d{2}){0,2}|\+\d(:\d{2})?)(?![\w:])( ?\((?![ap]\.?m\b)\D*([-+][\d:]+)?\)$)?/i,
  ],
  ["z", /^[a-z]+\/[a-z][\w+\-/]*/i],
  // Kazakh in Arabic letters has a hyphen and a space after the day.
  ["~", /^([–—]|- (?![\u0600-\u06ff]))/],
  // Web servers' logs put a colon before the hour, and Go ends with the reading of its monotonic clock.
  [",", /^([,،、;·・•|_"«»()[\]]|:(?= |\d\d:)|m=[-+][\d.]+$)/],
  // These are their own kinds.
  ["", /^[- ./]/],
  ["x", /^([A-Za-zÀ-ԯ]+|\S+)/],
];

/** A word does not end inside a number or, in the alphabets that use spaces, a word. Basque and Mongolian inflect months. */
// Rhino cannot take this range of letters with the flag i.
const INSIDE_WORD = /^([. ]|m=|\d\d|[A-Za-zÀ-ԯ](?!ren |REN |ын|ЫН)[A-Za-zÀ-ԯ])/;

/** A hyphen that touches a piece of a date is no minus sign. "18.30" after a date is no such piece. */
const ENDS_IN_DATE = /^(?!.*[nl].* (n\.n(\.n)?|Hn)$).*[nlymdNwj]\.?$/;

/** The longest word that a text starts with. `shape` is that of what comes before. */
function wordAt(text: string, shape: string, { words }: Vocabulary): Piece | undefined {
  let word: Piece | undefined;
  for (let end = 1, meaning; text[end - 1] && (meaning = words[wordKey(text.slice(0, end))]) !== undefined; end++) {
    if (!meaning || INSIDE_WORD.test(text.slice(end - 1))) continue;
    const { month, weekday, hours, literal, unit } = meaning;
    // "am" also joins in German and Welsh: where no number is before it, or a time or a date such as "5. März" follows.
    const isPeriod = hours && (!literal || (/[cn] ?$/.test(shape) && !/^ \d\d?([.:h]|$)/.test(text.slice(end))));
    // The mark of an hour also follows a whole time, as in "18:30 h".
    const otherKind = literal ?? (unit === "H" && /c ?$/.test(shape) ? "t" : "x");
    const kind = month ? "N" : weekday ? "w" : isPeriod ? (hours === NOON ? "P" : "p") : otherKind;
    word = merged(meaning, { kind, text: text.slice(0, end) });
  }
  return word;
}

/** Cuts a text into pieces, of which a unit such as "Uhr" becomes part of its number. */
export function cut(input: string, vocabulary: Vocabulary): Piece[] {
  const pieces: Piece[] = [];
  // "3時半" is half past three.
  for (let text = input.replace(/([時点點시]) ?[半반]/, "$1 30"); text;) {
    const shape = shapeOf(pieces);
    // "CET" is not the Bosnian "čet" without its accent.
    let piece = /^CET/.test(text) ? undefined : wordAt(text, shape, vocabulary);
    for (const [kind, pattern] of PATTERNS) {
      const match = !(kind === "o" && text[0] === "-" && ENDS_IN_DATE.test(shape)) && pattern.exec(text);
      if (match) piece ??= { kind: kind || match[0], text: match[0] };
    }
    const { unit, weekday } = piece!;
    text = text.slice(piece!.text.length);
    // The marks of month and day are names of weekdays too, as in "2025/8/18 月".
    const number = unit && !(weekday && /[-./]n $/.test(shape)) && /[nl][ .]?$/.exec(shape);
    // A minute or a second follows an hour. Elsewhere "m." is Lithuanian for a year.
    const isUnit = number && (!/[MS]/.test(unit) || /H/.test(shape));
    if (isUnit) {
      pieces.length = number.index + 1;
      pieces[number.index].kind = unit;
    } else {
      pieces.push(piece!);
    }
  }
  return pieces;
}
