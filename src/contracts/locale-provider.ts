/** An instant to print. Its offset comes from the zone provider and is the only one a formatter may use. */
export interface ZonedInstant {
  /** Milliseconds since 1970-01-01T00:00Z. */
  readonly epochMs: number;
  /** Seconds east of UTC. The wall time to print is that of `epochMs + offsetSeconds * 1000` in UTC. */
  readonly offsetSeconds: number;
  /** The text to print as the zone's name, whatever the style. Set for users' zones and most fixed offsets. */
  readonly label?: string | undefined;
  /**
   * The zone's tz name, set when the format shows a zone and there is no `label`. A formatter prints its own name for
   * the zone only if that name is true of `offsetSeconds`, and otherwise an offset from GMT.
   */
  readonly zoneName?: string | undefined;
  /** The zone provider's abbreviation in letters, such as "AEST". A formatter may use it as the short name. */
  readonly abbreviation?: string | undefined;
}

/** One piece of a formatted date, as in `Intl.DateTimeFormat#formatToParts`. */
export interface DatePart {
  /** "year", "month", "dayPeriod", "timeZoneName", "literal" and so on. */
  type: string;
  /** The text of the piece. */
  value: string;
}

/** The choices a date formatter made. */
export interface ResolvedDateOptions {
  /** The tag of the locale whose data is in use. */
  locale: string;
  /** The digits in use, such as "latn". */
  numberingSystem: string;
  /** The calendar in use, such as "gregory". */
  calendar: string;
  /** Whether hours run to 12. Set when the format shows an hour. */
  hour12?: boolean | undefined;
}

/** Prints dates in one locale with one set of options. */
export interface DateFormatter {
  /**
   * The text. It may have a plain space where the parts have U+202F, as `Intl` does in V8.
   * @param at - The instant to print, with its offset.
   */
  format(at: ZonedInstant): string;
  /**
   * The text in typed pieces. The names that tokens print and parse are read from these.
   * @param at - The instant to print, with its offset.
   */
  formatToParts(at: ZonedInstant): DatePart[];
  /**
   * The text of a range, without repeating what the ends share.
   * @param start - The first instant, with its offset.
   * @param end - The last instant, with its offset.
   */
  formatRange(start: ZonedInstant, end: ZonedInstant): string;
  /** The choices the formatter made. */
  resolvedOptions(): ResolvedDateOptions;
}

/** Prints numbers, bare or with a unit of time. */
export interface NumberFormatter {
  /**
   * The text.
   * @param value - The number to print.
   */
  format(value: number): string;
}

/** A unit of relative time. */
export type RelativeUnit = "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second";

/** How to word relative time. */
export interface RelativeOptions {
  /** The length of the unit's name. */
  style: "long" | "short" | "narrow";
  /** "auto" allows words such as "tomorrow"; "always" gives "in 1 day". */
  numeric: "always" | "auto";
}

/** Prints phrases such as "in 3 days". */
export interface RelativeFormatter {
  /**
   * The text. A negative count, -0 included, lies in the past.
   * @param count - How many units away the time is.
   * @param unit - The unit, in the singular.
   */
  format(count: number, unit: RelativeUnit): string;
}

/** How to join a list. */
export interface ListOptions {
  /** The length of the joining words. */
  style: "long" | "short" | "narrow";
  /** The kind of list. Daymark asks for "conjunction" unless the user chooses another. */
  type: "conjunction" | "disjunction" | "unit";
}

/** Joins texts such as "2 hours" and "15 minutes". */
export interface ListFormatter {
  /**
   * The text.
   * @param items - The texts to join, in order.
   */
  format(items: string[]): string;
}

/** How a region counts weeks. Monday is 1 and Sunday is 7. */
export interface WeekRules {
  /** The day on which a week starts. */
  readonly firstDay: number;
  /** How many days of a year its first week has at least. */
  readonly minimalDays: number;
  /** The days of the weekend. */
  readonly weekend: readonly number[];
}

/** What a locale provider claims to know. A claim left out is not made. `checkLocaleProvider` runs each one. */
export interface LocaleCapabilities {
  /** It prints dates in languages other than English. */
  readonly languages?: boolean;
  /** It prints digits other than 0 to 9 when a tag asks for them. */
  readonly numberingSystems?: boolean;
  /** It prints calendars other than the Gregorian, such as the Hebrew, when a tag asks for them. */
  readonly calendars?: boolean;
  /** It has long zone names, such as "Eastern Standard Time". */
  readonly zoneNames?: boolean;
  /** It words relative time in the language asked for. */
  readonly relativeTime?: boolean;
  /** It words units, and lists of them, in the language asked for. */
  readonly units?: boolean;
  /** It knows each region's week rules. */
  readonly weekRules?: boolean;
  /** The version of its data, such as the CLDR release "48.0". */
  readonly dataVersion?: string | undefined;
}

/**
 * The source of all knowledge about languages.
 *
 * A tag is BCP 47, never a POSIX name, and may carry `-u-ca-`, `-u-nu-` and `-u-hc-` keys. Given a tag that it
 * does not know, a provider answers in its default language. Daymark keeps the formatters it is given and reuses them.
 */
export interface LocaleProvider {
  /** A short name for explanations and errors. */
  readonly name: string;
  /**
   * The tag of the locale that would serve `tag`, or undefined if the provider does not know the language.
   * Without a tag, the provider's default locale.
   * @param tag - A BCP 47 tag such as "de-AT".
   */
  resolve(tag?: string): string | undefined;
  /**
   * A date formatter.
   * @param tag - A BCP 47 tag such as "de-AT".
   * @param options - Those of `Intl.DateTimeFormat`, without `timeZone`.
   */
  dateFormatter(tag: string, options: Intl.DateTimeFormatOptions): DateFormatter;
  /**
   * A number formatter.
   * @param tag - A BCP 47 tag such as "de-AT".
   * @param options - Those of `Intl.NumberFormat`. Units run from "year" to "millisecond".
   */
  numberFormatter(tag: string, options: Intl.NumberFormatOptions): NumberFormatter;
  /**
   * A formatter of relative time.
   * @param tag - A BCP 47 tag such as "de-AT".
   * @param options - The length of the words, and whether "tomorrow" may stand for "in 1 day".
   */
  relativeFormatter(tag: string, options: RelativeOptions): RelativeFormatter;
  /**
   * A formatter of lists.
   * @param tag - A BCP 47 tag such as "de-AT".
   * @param options - The kind of list, and the length of its joining words.
   */
  listFormatter(tag: string, options: ListOptions): ListFormatter;
  /**
   * The week rules of the tag's region. Asked on every use, so a provider keeps what is costly to find. Only a frozen
   * answer from a provider with a `revision` is kept.
   * @param tag - A BCP 47 tag such as "de-AT".
   */
  weekRules(tag: string): WeekRules;
  /**
   * A number that grows when the provider's earlier answers no longer hold. Daymark then forgets the formatters and
   * names that it kept. It is read on every use, and while it is NaN nothing is kept.
   */
  readonly revision?: number | undefined;
  /** What the provider claims to know. */
  readonly capabilities?: LocaleCapabilities;
}
