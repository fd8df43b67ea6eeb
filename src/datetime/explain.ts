import { textToParse } from "../errors/validity";
import type { Locale } from "../locale/locale";
import { Fields } from "../text/fields";
import { plainText } from "../text/plain-text";
import { PatternParser } from "../text/tokens/parse";
import type { Reader } from "../text/tokens/readers";
import { type Token, tokenize } from "../text/tokens/tokenize";
import type { Zone } from "../zone/zone";
import { writtenZone } from "./from-parsed";
import { chooseParser, fieldsOfMatches, type PatternOptions } from "./from-pattern";

/** How a text was read against a pattern. As in Luxon's types, its values can be read as any type. */
export interface ExplainedFormat {
  /** The text. */
  input: string;
  /** The pattern's tokens, with macros expanded. */
  tokens: { literal: boolean; val: string }[];
  /** What the pattern accepts. It is for reading: the parser itself does not run it. */
  regex?: RegExp | undefined;
  /** The text, then each token's part of it; null if it does not match. */
  rawMatches?: RegExpMatchArray | null | undefined;
  /** The values that were read, under their tokens' letters. */
  matches?: Record<string, ReturnType<JSON["parse"]>> | undefined;
  /** The fields that they give. */
  result?: Record<string, ReturnType<JSON["parse"]>> | null | undefined;
  /** The zone or fixed offset that the text names. */
  zone?: Zone | null | undefined;
  /** The offset that the text names, in minutes. */
  specificOffset?: number | undefined;
  /** Set only if the locale provider lacks the `inputCalendar`. */
  invalidReason?: string | undefined;
}

function rawMatchesOf(
  input: string,
  text: string,
  starts: number[],
  { readers, calendar }: PatternParser,
): RegExpMatchArray {
  // The text as given, unless preparing it has moved its parts.
  const plain = text.length === input.length ? input : plainText(input, calendar);
  const source = text.length === plain.length ? plain : text;
  const raw: (string | undefined)[] = [input];
  readers.forEach(({ key, pattern }: Reader, index: number): void => {
    const part = source.slice(starts[index], starts[index + 1]);
    raw.push(part);
    if (key !== "Z") return;
    const groups = pattern!.exec(part) ?? [];
    raw.push(groups[1], groups[2]);
  });
  const matches = raw as RegExpMatchArray & { groups: undefined };
  matches.index = 0;
  matches.input = input;
  matches.groups = undefined;
  return matches;
}

export function explain(input: string, pattern: string, locale: Locale, options?: PatternOptions): ExplainedFormat {
  const parser = chooseParser(textToParse(input), pattern, locale, options);
  if (!(parser instanceof PatternParser)) {
    return { input, tokens: tokenize(pattern), invalidReason: parser.explanation! };
  }
  const text = parser.prepare(textToParse(input));
  const starts = parser.split(text);
  const matches = (starts && parser.match(text, starts, locale.context.twoDigitCutoffYear)) ?? {};
  const read = starts && fieldsOfMatches(parser, matches, input, locale, options);
  const fields = read instanceof Fields ? read : undefined;
  const result: Record<string, unknown> = {};
  for (const name in fields) {
    const value = fields[name as keyof Fields];
    if (typeof value === "number" && name !== "offsetMs") result[name] = value;
  }
  if (matches.q !== undefined) result.quarter = matches.q;
  return {
    input,
    tokens: parser.tokens.map(({ literal, val }: Token): Token => ({ literal, val })),
    regex: new RegExp(`^${parser.readers.map((reader: Reader): string => `(${reader.source})`).join("")}$`, "i"),
    rawMatches: starts ? rawMatchesOf(input, text, starts, parser) : null,
    matches,
    result,
    zone: (fields && writtenZone(fields, locale.context)) ?? null,
    specificOffset: matches.Z as number | undefined,
  };
}
