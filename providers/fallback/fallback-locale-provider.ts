import type {
  DateFormatter,
  ListFormatter,
  ListOptions,
  LocaleCapabilities,
  LocaleProvider,
  NumberFormatter,
  RelativeFormatter,
  RelativeOptions,
  RelativeUnit,
  WeekRules,
} from "../../src/contracts/locale-provider";
import { englishList, englishRelative, isoWeekRules } from "../wording/english-phrases";
import { englishDateFormatter } from "./english-date-formatter";
import { englishNumber } from "./english-number";

/** American English for engines without Intl. It answers in English whatever tag it is given. */
export class FallbackLocaleProvider implements LocaleProvider {
  /** "fallback". */
  readonly name: string = "fallback";

  /** None: it knows one language, one calendar and one set of digits. */
  readonly capabilities: LocaleCapabilities = {};

  /**
   * "en-US" for any English tag and for no tag; otherwise undefined.
   * @param tag - A BCP 47 tag. Left out, it asks for the default locale.
   * @example
   * ```js
   * new FallbackLocaleProvider().resolve("en-GB"); // => "en-US"
   * ```
   */
  resolve(tag: string = "en"): string | undefined {
    return /^en(-|$)/i.test(tag) ? "en-US" : undefined;
  }

  /**
   * A formatter for any combination of date options.
   * @param tag - A BCP 47 tag.
   * @param options - Those of `Intl.DateTimeFormat`, without `timeZone`.
   * @example
   * ```js
   * const months = new FallbackLocaleProvider().dateFormatter("en", { month: "long" });
   * months.format({ epochMs: 0, offsetSeconds: 0 }); // => "January"
   * ```
   */
  dateFormatter(tag: string, options: Intl.DateTimeFormatOptions): DateFormatter {
    return englishDateFormatter(tag, options);
  }

  /**
   * A formatter of numbers and units. It reads the options for signs, grouping, and integer and fraction digits.
   * @param _tag - A BCP 47 tag.
   * @param options - Those of `Intl.NumberFormat`.
   * @example
   * ```js
   * new FallbackLocaleProvider().numberFormatter("en", {}).format(1234.5); // => "1,234.5"
   * ```
   */
  numberFormatter(_tag: string, options: Intl.NumberFormatOptions): NumberFormatter {
    return { format: (value: number): string => englishNumber(value, options) };
  }

  /**
   * A formatter of relative time.
   * @param _tag - A BCP 47 tag.
   * @param options - The length of the wording, and whether it may use words for numbers.
   * @example
   * ```js
   * const relative = new FallbackLocaleProvider().relativeFormatter("en", { style: "long", numeric: "auto" });
   * relative.format(1, "day"); // => "tomorrow"
   * ```
   */
  relativeFormatter(_tag: string, options: RelativeOptions): RelativeFormatter {
    const numbers = this.numberFormatter("en-US", {});
    return { format: (count: number, unit: RelativeUnit): string => englishRelative(count, unit, options, numbers) };
  }

  /**
   * A formatter of lists.
   * @param _tag - A BCP 47 tag.
   * @param options - The kind of list, and the length of its joining words.
   * @example
   * ```js
   * const list = new FallbackLocaleProvider().listFormatter("en", { style: "long", type: "conjunction" });
   * list.format(["A", "B"]); // => "A and B"
   * ```
   */
  listFormatter(_tag: string, options: ListOptions): ListFormatter {
    return { format: (items: string[]): string => englishList(items, options) };
  }

  /**
   * The weeks of ISO 8601, with Saturday and Sunday as the weekend, in every region.
   * @param _tag - A BCP 47 tag.
   * @example
   * ```js
   * new FallbackLocaleProvider().weekRules("en-US").firstDay; // => 1
   * ```
   */
  weekRules(_tag: string): WeekRules {
    return isoWeekRules();
  }
}
