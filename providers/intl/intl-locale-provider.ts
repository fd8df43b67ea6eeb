import type {
  DateFormatter,
  ListFormatter,
  ListOptions,
  LocaleCapabilities,
  LocaleProvider,
  NumberFormatter,
  RelativeFormatter,
  RelativeOptions,
  WeekRules,
} from "../../src/contracts/locale-provider";
import { FallbackLocaleProvider } from "../fallback/fallback-locale-provider";
import type { IntlProviderOptions } from "../host/host-intl";
import { IntlLocales } from "./intl-locales";

/** Takes languages from `Intl`, and gives English for each feature that this engine's Intl lacks. The default. */
export class IntlLocaleProvider implements LocaleProvider {
  /** "intl". */
  readonly name: string = "intl";
  private readonly locales: LocaleProvider;

  /** Makes the provider, on the global `Intl` unless given another. */
  constructor(options?: IntlProviderOptions) {
    this.locales = new IntlLocales(options, new FallbackLocaleProvider());
  }

  /** What this engine's Intl knows. */
  get capabilities(): LocaleCapabilities {
    return this.locales.capabilities!;
  }

  /** The locale that Intl would use, or undefined if it has no data for the language. */
  resolve(tag?: string): string | undefined {
    return this.locales.resolve(tag);
  }

  /** A date formatter. Throws a `RangeError` for a malformed tag or option, as Intl does. */
  dateFormatter(tag: string, options: Intl.DateTimeFormatOptions): DateFormatter {
    return this.locales.dateFormatter(tag, options);
  }

  /** A number formatter. */
  numberFormatter(tag: string, options: Intl.NumberFormatOptions): NumberFormatter {
    return this.locales.numberFormatter(tag, options);
  }

  /** A formatter of relative time. */
  relativeFormatter(tag: string, options: RelativeOptions): RelativeFormatter {
    return this.locales.relativeFormatter(tag, options);
  }

  /** A formatter of lists. */
  listFormatter(tag: string, options: ListOptions): ListFormatter {
    return this.locales.listFormatter(tag, options);
  }

  /** The week rules of the tag's region, or those of ISO 8601 where Intl has none. */
  weekRules(tag: string): WeekRules {
    return this.locales.weekRules(tag);
  }
}
