import type { WeekRules } from "../../src/contracts/locale-provider";
import type { LocalePack } from "./locale-pack";

/** The newest format, which is the one the packer writes. */
export const PACK_FORMAT = 1;

/** A string-keyed table. Keys that come from users must be looked up with `entryOf`. */
export type Table<T> = Readonly<Record<string, T>>;

/** A table's own entry, so that a key such as "constructor" finds nothing. */
export function entryOf<T>(table: Table<T>, key: string): T | undefined {
  return Object.prototype.hasOwnProperty.call(table, key) ? table[key] : undefined;
}

/**
 * One calendar's date patterns. A pattern is text with fields in braces: `{d}` is a number, `{dd}` has two digits,
 * `{M3}` is a name from `names[3]`, and `{>d}` belongs to the end of a range. The letters are those of skeletons.
 */
export interface CalendarData {
  /** Patterns by skeleton, such as "y1M4d1", or by styles, such as "full/short/H". */
  readonly patterns: Table<string>;
  /** What joins a date `{0}` and a time `{1}`: for full, long, medium and short dates. */
  readonly dateTime: readonly string[];
  /** Patterns of ranges by skeleton and the largest field that differs, such as "y1M4d1-d". */
  readonly ranges: Table<string>;
}

/** Short zone names that some zones share. */
export interface ZoneNameGroup {
  /** The names by offset in minutes. */
  readonly names: Table<string>;
  /** By the first year in which the names hold: the zones, as "Europe/Berlin,Paris Africa/Ceuta". */
  readonly since: Table<string>;
}

/** How zones are named. Offset patterns have the fields `{H}` or `{HH}`, `{mm}` and `{ss}`. */
export interface ZoneData {
  /** UTC's short and long name. */
  readonly utc: readonly string[];
  /** The short pattern for zero, then for east and west in whole hours, in minutes and in seconds. */
  readonly shortOffsets: readonly string[];
  /** The long patterns, in the same order. */
  readonly longOffsets: readonly string[];
  readonly groups: readonly ZoneNameGroup[];
}

/** How numbers look in one numbering system. */
export interface NumberSymbols {
  readonly decimal: string;
  readonly group: string;
  /** The digits in each group before the last, which has three. */
  readonly groupSize: number;
  /** The fewest whole digits that are grouped. */
  readonly groupsFrom: number;
  readonly minus: string;
  readonly plus: string;
  readonly nan: string;
}

/** The index of a plural form for each whole number: one digit each for the first numbers, then "|" and a cycle. */
export type PluralSequence = string;

/** Which plural form a number takes. */
export interface PluralData {
  readonly whole: PluralSequence;
  /** The form of a multiple of a million. */
  readonly million: number;
  /** For whole numbers printed with zeros after the point. */
  readonly zeroFraction: PluralSequence;
  /** By the fraction's digits: for a whole part of 0, 1 and more, each with one, two and more fraction digits. */
  readonly fractions: readonly PluralSequence[];
  /** Whether zeros at the end of a fraction are dropped first. */
  readonly trimsZeros: boolean;
}

/** Patterns with `{0}` for a number, one for each plural form, joined by "|". An empty or missing one is the first. */
export type PluralForms = string;

/** The patterns of a list, with `{0}` and `{1}`. */
export interface ListData {
  /** For a pair, then for the start, middle and end of a longer list, joined by "|". */
  readonly patterns: string;
  /** The patterns in place of those when the last item starts in one of the ways in `LIST_CONDITIONS`. */
  readonly before?: Table<string>;
}

/** A pack of format 1. Arrays by width run long, short, narrow. */
export interface PackData extends LocalePack {
  /** The default calendar, a key of `calendars`. */
  readonly calendar: string;
  readonly hourCycle: string;
  readonly numberingSystem: string;
  readonly week: WeekRules;
  /** Names joined by "|": 12 months, 7 weekdays from Monday, the eras, or equal periods of the day. */
  readonly names: readonly string[];
  /** "gregory", and "buddhist" where that is the default. */
  readonly calendars: Table<CalendarData>;
  /** What joins the ends of a range that has no pattern of its own. */
  readonly range: string;
  readonly zones: ZoneData;
  /** For "latn", and for each numbering system whose symbols differ from those. */
  readonly symbols: Table<NumberSymbols>;
  readonly plurals: PluralData;
  /** By unit, then by width. */
  readonly units: Table<readonly PluralForms[]>;
  /** By unit, then by width: the past, the future, and the words for -2 to 2 joined by "|". */
  readonly relative: Table<readonly (readonly string[])[]>;
  /** By type, then by width. */
  readonly lists: Table<readonly ListData[]>;
}

/** The widths, in the order of a pack's arrays. */
export const WIDTHS = ["long", "short", "narrow"] as const;

/** The keys of `units`. */
export const UNITS = ["year", "month", "week", "day", "hour", "minute", "second", "millisecond"] as const;

/** The keys of `relative`. */
export const RELATIVE_UNITS = ["year", "quarter", "month", "week", "day", "hour", "minute", "second"] as const;

/** The keys of `lists`. */
export const LIST_TYPES = ["conjunction", "disjunction", "unit"] as const;

/** A pattern with its numbered places filled. The values stay plain text. */
export function fill(pattern: string, first: string, second: string = ""): string {
  return pattern.replace(/\{[01]\}/g, (place: string) => (place === "{0}" ? first : second));
}
