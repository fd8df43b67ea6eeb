import { HOUR_MS } from "../../calendar/time";
import { dictionary, merged } from "../../collections/objects";
import type { DatePart } from "../../contracts/locale-provider";
import { ordinalDays, sampleInstant, weekdayNames } from "../../locale/names";
import { MACROS } from "../../locale/presets";
import type { Wording } from "../../locale/wording";
import { calendarMonthNames } from "../calendar-dates";
import { JOINERS, PERIODS, TIME_WORDS, UNIT_MARKS } from "./everyday-words";
import { plainSpelling, wordKey } from "./spelling";

/** All that a word may mean. Its place in the text picks one. */
export interface Meaning {
  month?: number;
  /** Which of the three wordings have this month's name, as bits. */
  source?: number;
  /** The days of this name, as bits from Monday. Two names may differ only by an accent. */
  weekday?: number;
  /** The hours of the day that a word such as "PM" or "noon" covers, as bits. */
  hours?: number;
  /** The kind that it gives to the number before it. */
  unit?: string | undefined;
  /** "j" for a word that joins the pieces of a date, such as "of", and "t" for one that goes with a time, such as "at". */
  literal?: string;
}

export interface Vocabulary {
  /** By `wordKey`. The beginning of a word is null, so that a search knows when to go on. */
  readonly words: Record<string, Meaning | null | undefined>;
  /** How the locale prints dates: the sign after a number, then the initials of the parts, N for a month's name: "/dmy". */
  readonly orders: string[];
}

export const SAMPLE_YEAR = 2025;
/** The `source` of a name that only the last wording has. */
export const ENGLISH_ONLY = 1 << 2;
export const NOON = 1 << 12;

const TIME_UNITS: Record<string, string | undefined> = { hour: "H", minute: "M", second: "S" };

/**
 * The words of a locale in its own calendar, in the Gregorian one, and in English. Where two give a word different
 * values, the earlier wins.
 */
export function learnWords(wordings: Wording[]): Vocabulary {
  const words = dictionary<Meaning | null | undefined>();
  const plain = (text: string): string => plainSpelling(text, wordings[0]);
  const orders: string[] = [];

  /** Signs and digits alone are no word, and get an entry that is not kept. */
  const meaningOf = (word: string): Meaning => {
    const key = wordKey(plain(word).replace(/^\d+/, ""));
    if (!/[^ -?–]/.test(key)) return {};
    for (let end = 1; end < key.length; end++) words[key.slice(0, end)] ??= null;
    return (words[key] ??= {});
  };
  const addLiterals = (text: string, literal: string, unit?: string): void => {
    for (const meaning of (plain(text).match(/[^ ,،()[\]]+/g) ?? []).map(meaningOf)) {
      meaning.literal ??= literal;
      meaning.unit ??= unit;
    }
  };

  wordings.forEach((wording: Wording, index: number): void => {
    const learnFormat = (options: object, literal: string, hour: number = 0): void => {
      try {
        const parts = wording.dateFormatter(options).formatToParts(sampleInstant(SAMPLE_YEAR, 4, 18, hour * HOUR_MS));
        let order = /\d([-./])/.exec(plain(parts.map(({ value }: DatePart) => value).join("")))?.[1] ?? " ";
        parts.forEach(({ type, value }: DatePart, at: number): void => {
          if (/dayp/i.test(type)) meaningOf(value).hours! |= 1 << hour;
          else if (/literal|era/.test(type)) addLiterals(value, literal, TIME_UNITS[parts[at - 1]?.type]);
          else order += type === "month" && /[^ -?]/.test(plain(value + (parts[at + 1]?.value ?? ""))) ? "N" : type[0];
        });
        if (index < 2 && literal === "j") orders.push(order);
      } catch {
        // A provider need not have every format.
      }
    };
    for (const length of ["long", "short"] as const) {
      for (const inDate of [true, false]) {
        calendarMonthNames(wording, length, inDate).forEach((name: string, month: number): void => {
          // "Maerz", "tháng 06", "Sept"
          for (const spelling of [
            name,
            name.replace("ä", "ae"),
            name.replace(/ (?=\d$)/, " 0"),
            name.replace(/(Sept)ember/, "$1"),
          ]) {
            const meaning = meaningOf(spelling);
            // "8月" is a number and its unit.
            if (/^\d/.test(plain(name))) meaning.unit = "m";
            else meaning.month ??= month + 1;
            meaning.source! |= 1 << index;
          }
        });
        weekdayNames(wording, length, inDate).forEach((name: string, weekday: number): void => {
          meaningOf(name).weekday! |= 1 << weekday;
        });
      }
    }
    // The Czech "st" is Wednesday.
    for (const meaning of ordinalDays(wording).map(meaningOf)) if (!meaning.weekday) meaning.unit ??= "d";

    // Dates come first, so that a word that goes with a time is one that no date has.
    const styles = ["short", "medium", "long", "full"];
    for (const options of MACROS.D!) {
      learnFormat(options, "j");
      learnFormat(merged(options, { weekday: "short" }), "j");
    }
    for (const dateStyle of styles) learnFormat({ dateStyle }, "j");
    learnFormat({ hour: "numeric" }, "t");
    for (const dateStyle of styles) learnFormat({ dateStyle, timeStyle: dateStyle }, "t");
    for (let hour = 0; hour < 24; hour++) {
      learnFormat({ timeStyle: "short" }, "t", hour);
      for (const dayPeriod of ["long", "short", undefined])
        learnFormat({ hour: "numeric", hourCycle: "h12", dayPeriod }, "t", hour);
    }
  });

  // "am" is a period in English, so it joins only in German.
  if (/^de\b/.test(wordings[0].tag)) addLiterals("am", "j");
  // "em" is PM in Swedish, so it joins only in Portuguese.
  if (/^pt\b/.test(wordings[0].tag)) addLiterals("em", "j");
  // The Hungarian "de" is AM and nothing else.
  for (const meaning of JOINERS.split(" ").map(meaningOf)) if (!meaning.hours) meaning.literal ??= "j";
  addLiterals(TIME_WORDS, "t");
  for (const marks of UNIT_MARKS) {
    for (const meaning of marks.slice(2).split(" ").map(meaningOf)) meaning.unit ??= marks[0];
  }
  for (const [fromHour, untilHour, names] of PERIODS) {
    for (const meaning of names.split(" ").map(meaningOf)) meaning.hours = (1 << untilHour) - (1 << fromHour);
  }
  meaningOf("Tues").weekday = 1 << 1;
  meaningOf("Thur").weekday = meaningOf("Thurs").weekday = 1 << 3;
  // The first three letters stand for a month, as in "fév" and "сен", unless they are another's too or a word.
  const names = calendarMonthNames(wordings[1], "long", false).map(wordKey);
  for (const name of names) {
    const start = name.slice(0, 3);
    const isOnly = names.every((other: string) => other === name || other.indexOf(start) !== 0);
    if (isOnly && /[A-ZА-Я]{3}/.test(start)) words[start] ??= words[name];
  }
  return { words, orders };
}
