import { BoundedCache } from "../../src/collections/bounded-cache";
import { merged } from "../../src/collections/objects";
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
import type { ZoneProvider } from "../../src/contracts/zone-provider";
import {
  attempt,
  hostDataVersion,
  hostIntl,
  type IntlProviderOptions,
  type PartialIntl,
  printsParts,
} from "../host/host-intl";
import { englishList, englishRelative, isoWeekRules } from "../wording/english-phrases";
import { intlDateFormatter } from "./intl-date-formatter";
import { IntlZoneProvider } from "./intl-zone-provider";

interface LocaleWithWeeks {
  weekInfo?: Partial<WeekRules>;
  getWeekInfo?(): Partial<WeekRules>;
}

/** Takes languages from `Intl`, and gives English for each feature that this engine's Intl lacks. The default. */
export class IntlLocales implements LocaleProvider {
  /** "intl". */
  readonly name: string = "intl";
  private readonly intl: PartialIntl;
  private readonly zones: ZoneProvider;
  private readonly made: BoundedCache<string, unknown> = new BoundedCache(1000);

  /** Makes the provider, on the global `Intl` unless given another. */
  constructor(
    options?: IntlProviderOptions,
    private readonly english?: LocaleProvider,
  ) {
    this.intl = (options?.intl as PartialIntl | undefined) ?? hostIntl();
    this.zones = new IntlZoneProvider(options);
  }

  /** What this engine's Intl knows. */
  get capabilities(): LocaleCapabilities {
    const intl = this.intl;
    const hasDates = printsParts(intl);
    const languages = hasDates && this.resolve("fr") !== undefined;
    return {
      languages,
      numberingSystems: hasDates && !!intl.NumberFormat,
      calendars: hasDates && /5784/.test(this.formatSample("en-u-ca-hebrew", { year: "numeric" })),
      zoneNames: hasDates && !!this.zones.capabilities?.namedZones,
      relativeTime: languages && !!intl.RelativeTimeFormat,
      units: languages && this.hasUnits() && !!intl.ListFormat,
      weekRules: this.hasWeekRules(),
      dataVersion: intl === hostIntl() ? hostDataVersion("cldr") : undefined,
    };
  }

  /** The locale that Intl would use, or undefined if it has no data for the language. */
  resolve(tag?: string): string | undefined {
    if (this.english && !printsParts(this.intl)) return this.english.resolve(tag);
    const resolved = this.once(["resolve", tag], (): string => {
      const { DateTimeFormat } = this.intl;
      const isKnown = tag === undefined || attempt(() => DateTimeFormat!.supportedLocalesOf(tag).length);
      return isKnown && this.hasNames(tag) ? new DateTimeFormat!(tag).resolvedOptions().locale : "";
    });
    return resolved || (tag === undefined ? "en-US" : undefined);
  }

  /** A date formatter. Throws a `RangeError` for a malformed tag or option, as Intl does. */
  dateFormatter(tag: string, options: Intl.DateTimeFormatOptions): DateFormatter {
    if (this.english && !printsParts(this.intl)) return this.english.dateFormatter(tag, options);
    const copy = merged(options, {});
    // Engines older than `hourCycle` know only `hour12`.
    if (
      copy.hourCycle &&
      /M/.test(this.once(["hours"], () => this.formatSample("en", { hour: "numeric", hourCycle: "h23" })))
    ) {
      copy.hour12 ??= /h1/.test(copy.hourCycle);
    }
    const key = JSON.stringify(copy);
    const formatIn = (timeZone: string): Intl.DateTimeFormat =>
      this.once(
        [timeZone, tag, key],
        () => new this.intl.DateTimeFormat!(this.hasNames(tag) ? tag : "en-US", merged(copy, { timeZone })),
      );
    return intlDateFormatter(formatIn, copy, this.zones);
  }

  /** A number formatter. */
  numberFormatter(tag: string, options: Intl.NumberFormatOptions): NumberFormatter {
    const { NumberFormat } = this.intl;
    if (this.english && (!NumberFormat || (options.style === "unit" && !this.hasUnits()))) {
      return this.english.numberFormatter(tag, options);
    }
    return this.once(["number", tag, JSON.stringify(options)], () => new NumberFormat!(tag, options));
  }

  /** A formatter of relative time. */
  relativeFormatter(tag: string, options: RelativeOptions): RelativeFormatter {
    const { RelativeTimeFormat } = this.intl;
    if (!RelativeTimeFormat)
      return {
        format: (count: number, unit: RelativeUnit): string =>
          englishRelative(count, unit, options, this.numberFormatter("en-US", {})),
      };
    return this.once(["relative", tag, JSON.stringify(options)], () => new RelativeTimeFormat(tag, options));
  }

  /** A formatter of lists. */
  listFormatter(tag: string, options: ListOptions): ListFormatter {
    const { ListFormat } = this.intl;
    if (!ListFormat) return { format: (items: string[]): string => englishList(items, options) };
    return this.once(["list", tag, JSON.stringify(options)], () => new ListFormat(tag, options));
  }

  /** The week rules of the tag's region, or those of ISO 8601 where Intl has none. */
  weekRules(tag: string): WeekRules {
    if (!this.hasWeekRules()) return isoWeekRules();
    return this.once(["weeks", tag], (): WeekRules => {
      const locale = new this.intl.Locale!(tag) as LocaleWithWeeks;
      // Newer engines leave out `minimalDays`.
      return merged(isoWeekRules(), locale.getWeekInfo ? locale.getWeekInfo() : locale.weekInfo);
    });
  }

  private once<T>(keys: (string | undefined)[], make: () => T): T {
    const key = keys.join("|");
    return (this.made.get(key) ?? this.made.set(key, make())) as T;
  }

  private formatSample(tag: string | undefined, options: Intl.DateTimeFormatOptions): string {
    return new this.intl.DateTimeFormat!(tag, options).format(17e11);
  }

  /** Builds with English data alone print "M01" for the months of other languages. */
  private hasNames(tag: string | undefined): boolean {
    const language = tag?.replace(/-u-.*/, "");
    return this.once(["names", language], () => !/^M\d\d$/.test(this.formatSample(language, { month: "long" })));
  }

  private hasUnits(): boolean {
    const probe = (): string => new this.intl.NumberFormat!("en", { style: "unit", unit: "day" }).format(1);
    return this.once(["units"], (): boolean => attempt(probe) === "1 day");
  }

  private hasWeekRules(): boolean {
    const prototype: object = this.intl.Locale?.prototype ?? {};
    return "weekInfo" in prototype || "getWeekInfo" in prototype;
  }
}
