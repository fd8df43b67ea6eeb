import { dictionary } from "../../collections/objects";
import type { DatePart } from "../../contracts/locale-provider";
import { monthNames, ordinalDays, sampleInstant, weekdayNames } from "../../locale/names";
import { DATE_MED, DATE_SHORT, DATETIME_FULL, DATETIME_HUGE } from "../../locale/presets";
import type { Wording } from "../../locale/wording";
import { escapeRegExp, nameKey, plainText } from "../plain-text";
import { meridiemLists, withSeptembers } from "../tokens/readers";

/** What a word may mean. One that means none of these, such as "at", only joins the others. */
export interface Meaning {
  month?: number;
  weekday?: number;
  /** 0 before noon and 1 after. */
  meridiem?: number;
}

/** The words of dates in one language and in English. */
export interface Vocabulary {
  /** Matches the longest word at the start of upper-case text. */
  readonly pattern: RegExp;
  readonly meanings: Record<string, Meaning | undefined>;
  /** The locale's order of day, month and year, such as "dmy". Empty if the provider lacks the locale. */
  readonly order: string;
  /** `SAMPLE_YEAR` in the locale's calendar. */
  readonly year: number;
}

export const SAMPLE_YEAR = 2019;

function partsOf(wording: Wording, options: Intl.DateTimeFormatOptions): DatePart[] {
  return wording.dateFormatter(options).formatToParts(sampleInstant(SAMPLE_YEAR, 4, 18));
}

/** Adds one language's words, except those that an earlier language has. */
function learn(wording: Wording, meanings: Vocabulary["meanings"], sources: string[]): void {
  const own = dictionary<Meaning>();
  const add = (word: string, kind?: keyof Meaning, value?: number): void => {
    const name = plainText(word, wording).trim();
    const key = nameKey(name);
    if (!/[^ -@]/.test(key) || /^\d/.test(key) || (meanings[key] && !own[key])) return;
    const meaning = (meanings[key] = own[key] ??= {});
    if (kind) meaning[kind] ??= value;
    sources.push(escapeRegExp(nameKey(name.replace(/\.(?!$)/g, "\0"))).replace(/\0/g, "\\.?"));
  };
  const addAll = (lists: string[][], kind: keyof Meaning, first: number): void => {
    for (const list of lists) list.forEach((name: string, index: number) => add(name, kind, first + index));
  };
  for (const length of ["long", "short"] as const) {
    for (const inDate of [true, false]) {
      addAll(withSeptembers(monthNames(wording, length, inDate)), "month", 1);
      addAll([weekdayNames(wording, length, inDate)], "weekday", 1);
    }
  }
  addAll(meridiemLists(wording).concat([["a.m", "p.m"]]), "meridiem", 0);
  for (const options of [DATETIME_HUGE, DATETIME_FULL, DATE_MED, { hour: "numeric" } as const]) {
    for (const part of partsOf(wording, options)) {
      if (part.type === "literal") for (const word of part.value.split(/[\s,()]/)) add(word);
    }
  }
  for (const day of ordinalDays(wording)) add(plainText(day, wording).replace(/^\d+\W?/, ""));
  for (const word of ["at", "of", "on", "the"]) add(word);
  addAll([["", "Tues", "", "Thurs"]], "weekday", 1);
}

export function vocabularyOf(wording: Wording, english: Wording): Vocabulary {
  return wording.once("vocabulary", (): Vocabulary => {
    const meanings = dictionary<Meaning>();
    const sources: string[] = [];
    learn(wording.gregorian, meanings, sources);
    learn(english, meanings, sources);
    sources.sort((a: string, b: string): number => b.length - a.length);
    // American English stands in for what a provider lacks, and its order would be a guess.
    const { provider, tag } = wording;
    const isKnown = /^en(-US|$)/i.test(tag) || !/^(en|en-US|undefined)$/.test("" + provider.resolve(tag));
    const order = (isKnown ? partsOf(wording.gregorian, DATE_SHORT) : [])
      .map((part: DatePart): string => (/^(year|month|day)$/.test(part.type) ? part.type.charAt(0) : ""))
      .join("");
    const year = +plainText(
      wording.part(sampleInstant(SAMPLE_YEAR, 4, 18), { year: "numeric" }, "year") ?? "-",
      wording,
    );
    // A word must end where it ends, in the alphabets that put spaces between words.
    return { pattern: new RegExp(`^(?:${sources.join("|")})(?![A-ZÀ-ԯ])`), meanings, order, year };
  });
}
