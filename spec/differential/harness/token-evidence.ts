// What the deliberate rules ask before they accept a difference in reading text with tokens.
import { js } from "./code";
import { luxon } from "./library";

/** Each format joined to a text that Luxon printed with it. */
export const PRINTED = new Set<string>();

const DIGITS = new Map(
  Intl.supportedValuesOf("numberingSystem").flatMap((numberingSystem) => {
    const digits = new Intl.NumberFormat("en", { numberingSystem, useGrouping: false }).format(9876543210);
    return [...digits].map((digit, index) => [digit, String(9 - index)] as const);
  }),
);

const asciiDigits = (text: string) => [...text].map((letter) => DIGITS.get(letter) ?? letter).join("");

/** The text with ASCII digits and spaces, and no marks of direction. */
export const plainText = (text: string) =>
  asciiDigits(text)
    .replace(/\s/g, " ")
    .replace(/[\u200e\u200f\u061c]/g, "");

const NO_TOKEN_CALL = new Error("not a call of a token parser");

/** The text, format and options of a case that reads with tokens. Throws for any other case. */
export function tokenCall({ member, args: [text, format, options], settings }) {
  if (!/^DateTime\.from(Format|String)/.test(member)) throw NO_TOKEN_CALL;
  return {
    text,
    format: member.endsWith("Parser") ? luxon.evaluate(js`${format}.format`, settings) : format,
    options,
    settings: { ...settings, throwOnInvalid: false },
  };
}

/** Whether Luxon, given the value that the library reads from the case's text, prints that text again. */
export function printsBack(library, testCase, outputCalendar = undefined) {
  const { text, format, options, settings } = tokenCall(testCase);
  const reading = js`DateTime.fromFormat(${text}, ${format}, ${{ ...options, setZone: true }})`;
  if (library.outcome(reading, settings).is !== "DateTime") return false;
  const read = library.evaluate(reading, settings);
  const zone = { fixed: read.offset, iana: read.zoneName }[read.zone.type] ?? options?.zone;
  const printing = js`DateTime.fromMillis(${read.toMillis()}, ${{ ...options, zone }}).toFormat(${format}, ${{ outputCalendar }})`;
  const loosely = (anyText) =>
    plainText(anyText)
      .toLowerCase()
      .replace(/\d+/g, Number as any);
  return loosely(luxon.evaluate(printing, settings)) === loosely(text);
}

/** The calendar that a locale prints in unless told otherwise. */
export const ownCalendar = (locale?: string) => new Intl.DateTimeFormat(locale || undefined).resolvedOptions().calendar;

export const groupCount = (pattern: string) =>
  new RegExp(pattern.slice(1, pattern.lastIndexOf("/")) + "|").exec("").length;
