import type { DatePart } from "../../contracts/locale-provider";
import { sampleInstant } from "../../locale/names";
import { MACROS } from "../../locale/presets";
import type { Wording } from "../../locale/wording";
import type { Token } from "./tokenize";

const LETTERS: Record<string, string | undefined> = {
  year: "y",
  month: "M",
  day: "d",
  weekday: "E",
  minute: "m",
  second: "s",
  timeZoneName: "Z",
};

/** The token for one part, or undefined if there is none for its style. */
function tokenFor({ type, value }: DatePart, options: Intl.DateTimeFormatOptions, hour12: boolean): Token | undefined {
  // White space in a macro is not marked as literal, and matches any kind of space.
  if (type === "literal") return /^\s+$/.test(value) ? { literal: false, val: " " } : { literal: true, val: value };
  if (/^dayperiod$/i.test(type)) return { literal: false, val: "a" };
  const letter = type === "hour" ? (hour12 ? "h" : "H") : LETTERS[type];
  const style = (options as Record<string, string | undefined>)[type];
  let length = ["", "numeric", "2-digit", "short", "long"].indexOf(style!);
  // Some languages write a month as a number however long a name was asked for.
  if (letter === "M" && length > 2 && /^\d+$/.test(value)) length = 1;
  if ((letter === "y" && length === 1) || (letter === "Z" && length === 4)) length = 5;
  return letter && length > 0 ? { literal: false, val: new Array(length + 1).join(letter) } : undefined;
}

/** The tokens that read what these options print. A part that has no token is undefined. */
export function tokensForOptions(wording: Wording, options: Intl.DateTimeFormatOptions): (Token | undefined)[] {
  const formatter = wording.dateFormatter(options);
  const hour12 = !!formatter.resolvedOptions().hour12;
  const parts = formatter.formatToParts(sampleInstant(2019, 4, 18, 9_155_555));
  return parts.map((part: DatePart): Token | undefined => tokenFor(part, options, hour12));
}

export function macroOptions({ literal, val }: Token): Intl.DateTimeFormatOptions | undefined {
  return literal || val === "do" ? undefined : MACROS[val.charAt(0)]?.[val.length - 1];
}

/** Whether the locale prints whole dates in a calendar of its own, such as the Buddhist, while tokens are Gregorian. */
export function hasOwnCalendar(wording: Wording): boolean {
  return !wording.hasOtherCalendar && !/^(gregory|iso8601)$/.test(wording.dateFormatter({}).resolvedOptions().calendar);
}

/** Replaces each macro token with the tokens that it stands for in the locale. With `keepsDates`, only macros of time. */
export function expandMacros(tokens: Token[], wording: Wording, keepsDates?: boolean): Token[] {
  const expanded: Token[] = [];
  for (const token of tokens) {
    const options = macroOptions(token);
    const parts = options && !(keepsDates && options.year) ? tokensForOptions(wording, options) : undefined;
    for (const part of parts?.every(Boolean) ? parts : [token]) expanded.push(part!);
  }
  return expanded;
}
