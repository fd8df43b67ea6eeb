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

  /** "en-US" for any English tag and for no tag; otherwise undefined. */
  resolve(tag: string = "en"): string | undefined {
    return /^en(-|$)/i.test(tag) ? "en-US" : undefined;
  }

  /** A formatter for any combination of date options. */
  dateFormatter(tag: string, options: Intl.DateTimeFormatOptions): DateFormatter {
    return englishDateFormatter(tag, options);
  }

  /** A formatter of numbers and units. It reads the options for signs, grouping, and integer and fraction digits. */
  numberFormatter(_tag: string, options: Intl.NumberFormatOptions): NumberFormatter {
    return { format: (value: number): string => englishNumber(value, options) };
  }

  /** A formatter of relative time. */
  relativeFormatter(_tag: string, options: RelativeOptions): RelativeFormatter {
    const numbers = this.numberFormatter("en-US", {});
    return { format: (count: number, unit: RelativeUnit): string => englishRelative(count, unit, options, numbers) };
  }

  /** A formatter of lists. */
  listFormatter(_tag: string, options: ListOptions): ListFormatter {
    return { format: (items: string[]): string => englishList(items, options) };
  }

  /** The weeks of ISO 8601, with Saturday and Sunday as the weekend, in every region. */
  weekRules(_tag: string): WeekRules {
    return isoWeekRules();
  }
}
