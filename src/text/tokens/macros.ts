import type { DatePart } from "../../contracts/locale-provider";
import { IS_SLIM } from "../../edition";
import { sampleInstant } from "../../locale/names";
import { onceForOptions } from "../../locale/options-cache";
import { MACROS } from "../../locale/presets";
import { perWording, type Wording } from "../../locale/wording";
import { plainText } from "../plain-text";
import type { Token } from "./tokenize";

type Options = Intl.DateTimeFormatOptions;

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
function tokenFor({ type, value }: DatePart, options: Options, hour12: boolean): string | undefined {
  if (/^dayperiod$/i.test(type)) return "a";
  const letter = type === "hour" ? (hour12 ? "h" : "H") : LETTERS[type];
  const style = (options as Record<string, string | undefined>)[type];
  let length = ["", "numeric", "2-digit", "short", "long"].indexOf(style!);
  // Some languages write a month as a number however long a name was asked for.
  if (letter === "M" && length > 2 && /^\d+$/.test(value)) length = 1;
  if ((letter === "y" && length === 1) || (letter === "Z" && length === 4)) length = 5;
  return letter && length > 0 ? new Array(length + 1).join(letter) : undefined;
}

/** The token for a part that a calendar prints unasked: an era, a year that goes by another, a month's name for its number. */
function unaskedTokenFor({ type, value }: DatePart, { month }: Options, wording: Wording): string | undefined {
  if (type === "month") return month === "numeric" && isNaN(+plainText(value, wording)) ? "MMM" : undefined;
  return type === "era" ? "G" : type === "relatedYear" ? "yyyyy" : undefined;
}

function learnTokens(wording: Wording, options: Options, withUnasked: boolean): (Token | undefined)[] {
  const formatter = wording.dateFormatter(options);
  const hour12 = !!formatter.resolvedOptions().hour12;
  return formatter.formatToParts(sampleInstant(2019, 4, 18, 9_155_555)).map((part: DatePart): Token | undefined => {
    const { type, value } = part;
    // White space in a macro is not marked as literal, and matches any kind of space.
    if (type === "literal") return /^\s+$/.test(value) ? { literal: false, val: " " } : { literal: true, val: value };
    const val = (!IS_SLIM && withUnasked && unaskedTokenFor(part, options, wording)) || tokenFor(part, options, hour12);
    return val ? { literal: false, val } : undefined;
  });
}

const tokenCaches = /* @__PURE__ */ perWording((wording: Wording) =>
  [false, true].map((withUnasked: boolean) =>
    onceForOptions((options: Options) => learnTokens(wording, options, withUnasked)),
  ),
);

/** The tokens that read what these options print. A part that has no token is undefined. */
export function tokensForOptions(wording: Wording, options: Options, withUnasked?: boolean): (Token | undefined)[] {
  return tokenCaches(wording)[withUnasked ? 1 : 0](options);
}

export function macroOptions({ literal, val }: Token): Options | undefined {
  return literal || val === "do" ? undefined : MACROS[val.charAt(0)]?.[val.length - 1];
}

/** The tokens that a macro stands for, if each of its parts has one. */
export function macroTokens(wording: Wording, options: Options, withUnasked?: boolean): Token[] | undefined {
  const tokens = tokensForOptions(wording, options, withUnasked);
  return tokens.every((token: Token | undefined): token is Token => !!token) ? tokens : undefined;
}

/** Replaces each macro token for which `expand` has tokens. */
export function replaceMacros(tokens: Token[], expand: (options: Options) => Token[] | undefined): Token[] {
  const expanded: Token[] = [];
  for (const token of tokens) {
    const options = macroOptions(token);
    for (const part of (options && expand(options)) ?? [token]) expanded.push(part);
  }
  return expanded;
}
