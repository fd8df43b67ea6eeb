// Luxon's `expandFormat` leaves the words of a locale's patterns bare, as in "d de MMMM de yyyyy", and programs count on
// that: MUI X quotes them itself. So that such a pattern keeps its meaning, these words are text in their own locale,
// between the kinds of token that they have there.
import { dictionary } from "../../collections/objects";
import { MACROS } from "../../locale/presets";
import { perWording, type Wording } from "../../locale/wording";
import { escapeRegExp } from "../plain-text";
import { macroTokens } from "./macros";
import { patternOf, type Token } from "./tokenize";

/** Text with the tokens beside it, as in "d de M" and "d 'de' M". */
type Phrase = [bare: Spelling, quoted: Spelling];

interface Spelling {
  readonly text: string;
  /** Matches the text, and other quoted text in order to skip it. */
  readonly pattern: RegExp;
}

/** A word that a date field would take for its own tokens. It is never left bare. */
const FIELD_TOKENS = /\b[yLMdcEaHhms]+\b'*/g;

/** False for most patterns, which then need no locale to be understood. */
export function mayHaveBareWords(pattern: string): boolean {
  const unquoted = pattern.replace(/'[^']*'/g, " ");
  // A word that is spelled like one token, such as the Polish "o", is text only in a pattern that a macro gave.
  const words = /yyyyy/.test(unquoted) ? unquoted : unquoted.replace(/\b(do|([fiknoqtuxz])\2*)\b/g, "");
  return /[befgi-lnopqrt-xz]/.test(words);
}

function spelling(text: string): Spelling {
  return { text, pattern: new RegExp(escapeRegExp(text) + "|'[^']*'?", "g") };
}

const phrasesOf = /* @__PURE__ */ perWording((wording: Wording): Phrase[] => {
  const phrases: Phrase[] = [];
  const seen = dictionary<boolean>();
  const add = (token: Token, index: number, tokens: Token[]): void => {
    if (!token.literal) return;
    const isLikeToken = /^[^a-z]*([a-z]|do)[^a-z]*$/i.test(token.val);
    const [before, after] = [tokens[index - 1]?.val ?? "", tokens[index + 1]?.val ?? ""];
    const spell = (toQuote?: RegExp): string =>
      (isLikeToken ? before : before.slice(-1)) + patternOf([token], toQuote) + (isLikeToken ? after : after.charAt(0));
    const bare = spell(FIELD_TOKENS);
    if (!seen[bare] && mayHaveBareWords(bare)) phrases.push([spelling(bare), spelling(spell())]);
    seen[bare] = true;
  };
  for (const letter of ["D", "t", "T", "f", "F"]) {
    for (const options of MACROS[letter]!) macroTokens(wording, options, true)?.forEach(add);
  }
  return phrases;
});

/** The pattern with its locale's words in quotes, or else without. */
export function respellWords(pattern: string, wording: Wording, isQuoted: boolean): string {
  for (const phrase of phrasesOf(wording.gregorian)) {
    const from = phrase[+!isQuoted];
    if (pattern.indexOf(from.text) < 0) continue;
    pattern = pattern.replace(from.pattern, (match: string) => (match === from.text ? phrase[+isQuoted].text : match));
  }
  return pattern;
}

/** The pattern with the words that it has of the locale's own patterns in quotes. */
export function quoteWords(pattern: string, wording: Wording): string {
  return typeof pattern === "string" && mayHaveBareWords(pattern) ? respellWords(pattern, wording, true) : pattern;
}
