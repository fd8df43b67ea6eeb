// Lets Luxon judge a reading that it cannot make itself. Daymark says only where the text is cut. Each piece is then put
// into the English that Luxon reads, by way of what Luxon prints, and Luxon reads the whole.
import { DateTime } from "luxon";
import { js } from "./code";
import { daymark, luxon } from "./library";
import { agree } from "./outcomes";
import { plainText, tokenCall } from "./token-evidence";

/** The text that one token took. Literal text has no token. */
export interface Piece {
  token: string;
  text: string;
}

export const FILLER: Piece = { token: "", text: "|" };

const KEPT = /^(y{1,2}|y{4,6}|kk|kkkk|([qMLdWHhms])\2?|o|ooo|S|SSS|u{1,3}|[Ecz]|Z{1,3})$/;
const range = (length) => Array.from({ length }, (_, index) => index);

/** For each kind of name: its tokens, the patterns that print its forms, and a time for each of its values. */
const NAMES: [RegExp, (token: string) => string[], DateTime[]][] = [
  [/^(M{3,4}|L{3,4})$/, (token) => [token], range(12).map((index) => DateTime.utc(2024, index + 1, 5))],
  [
    /^(E{3,4}|c{3,4})$/,
    (token) => ["E", "c"].map((letter) => letter.repeat(token.length)),
    range(7).map((index) => DateTime.utc(2024, 1, index + 1)),
  ],
  [/^GG?$/, (token) => [token], [DateTime.utc(-40), DateTime.utc(2024)]],
  [/^a$/, (token) => [token], range(24).map((hour) => DateTime.utc(2024, 1, 1, (hour + 9) % 24))],
];

const loosely = (text: string) =>
  plainText(text)
    .toUpperCase()
    .replace(/\./g, "")
    .replace(/^SEPT$/, "SEP");

/** The pieces of a case that reads with tokens, as Daymark cuts them. Throws if its text does not fit. */
export function piecesOf(testCase): Piece[] {
  const { text, format, options, settings } = tokenCall(testCase);
  const { tokens, rawMatches } = daymark.evaluate(
    js`DateTime.fromFormatExplain(${text}, ${format}, ${options})`,
    settings,
  );
  let group = 1;
  const pieces = tokens.map(({ literal, val }) => {
    const piece = { token: val, text: rawMatches[group] };
    const isText = literal || !(KEPT.test(val) || NAMES.some(([kind]) => kind.test(val)));
    group += !isText && val[0] === "Z" ? 3 : 1;
    if (isText && loosely(piece.text) !== loosely(val)) throw new Error(`"${piece.text}" is not "${val}"`);
    return isText ? { ...piece, token: "" } : piece;
  });
  if (plainText(pieces.map((piece) => piece.text).join("")) !== plainText(text)) throw new Error("text was lost");
  return pieces;
}

function weekdayInDate(time, token: string, language) {
  const parts = time.toLocaleParts({ ...DateTime.DATE_HUGE, weekday: token[3] ? "long" : "short", ...language });
  return parts.find(({ type }) => type === "weekday").value;
}

function inEnglish({ token, text }: Piece, language): Piece {
  if (!token) return FILLER;
  if (KEPT.test(token)) return { token, text: plainText(text) };
  const [, formsOf, times] = NAMES.find(([kind]) => kind.test(token));
  const namesOf = (time) =>
    formsOf(token)
      .map((form) => time.toFormat(form, { ...language, outputCalendar: "gregory" }))
      // Finnish inflects a weekday only in a whole date.
      .concat(/^[Ec]/.test(token) ? weekdayInDate(time, token, language) : []);
  const time = times.find((each) => namesOf(each).map(loosely).includes(loosely(text)));
  return { token, text: time.toFormat(token, { locale: "en-US", outputCalendar: "gregory", numberingSystem: "latn" }) };
}

/** Whether Daymark's outcome is Luxon's for the same pieces in English, once the rules have respelled them. */
export function readsPieceByPiece(difference) {
  const { options, settings } = tokenCall(difference);
  const locale = options?.locale || settings["defaultLocale"] || DateTime.now().locale;
  const pieces = difference.rules.reduce(
    (all, rule) => rule.rereads?.(all) ?? all,
    piecesOf(difference).map((piece) => inEnglish(piece, { locale: locale.replace(/-[ux]-.*/, "") })),
  );
  const text = pieces.map((piece) => piece.text).join("");
  const format = pieces.map((piece) => piece.token || piece.text).join("");
  const english = { ...options, locale: "en-US", numberingSystem: "latn", outputCalendar: "gregory" };
  const theirs = luxon.outcome(js`DateTime.fromFormat(${text}, ${format}, ${english})`, {
    ...difference.settings,
    defaultLocale: null,
    defaultOutputCalendar: null,
  });
  return agree(theirs, difference.ours, /^\.locale$/);
}
