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
import { IS_SLIM } from "../../src/edition";
import { FallbackLocaleProvider } from "../fallback/fallback-locale-provider";
import {
  attempt,
  hostDataVersion,
  hostIntl,
  type IntlProviderOptions,
  type PartialIntl,
  printsParts,
} from "../host/host-intl";
import { intlRevision, lookForStubs } from "../host/intl-stubs";
import { englishList, englishRelative } from "../wording/english-phrases";
import { intlDateFormatter } from "./intl-date-formatter";
import { hasCalendars, hasMonthNames, hasOtherLanguage, hasUnits, ignoresHourCycle } from "./intl-probes";
import { hasWeekRules, intlWeekRules } from "./intl-weeks";
import { IntlZoneProvider } from "./intl-zone-provider";

/** What has come from one revision of Intl. */
class Kept {
  /** Each takes about 30 kB outside the heap, and naming a zone takes one for each zone and locale. */
  readonly dateFormats: BoundedCache<string, Intl.DateTimeFormat> = new BoundedCache(2000);
  readonly others: BoundedCache<string, unknown> = new BoundedCache(5000);
  capabilities: LocaleCapabilities | undefined = undefined;

  constructor(readonly revision: number) {}
}

// For the dates and numbers that an old engine's Intl cannot print.
const ENGLISH = /* @__PURE__ */ new FallbackLocaleProvider();

/** Takes languages from `Intl`, and gives English for each feature that this engine's Intl lacks. The default. */
export class IntlLocaleProvider implements LocaleProvider {
  /** "intl". */
  readonly name: string = "intl";
  private readonly givenIntl: PartialIntl | undefined;
  private readonly zones: ZoneProvider;
  // In a box, so that a frozen provider works.
  private readonly last: { kept: Kept } = { kept: new Kept(NaN) };

  /**
   * Makes the provider, on the global `Intl` unless given another.
   * @param options - What to use in place of the global `Intl`.
   * @example
   * ```js
   * const { DateTime } = createContext({ localeProvider: new IntlLocaleProvider() });
   * DateTime.utc(2024, 3, { locale: "de" }).monthLong; // => "März"
   * ```
   */
  constructor(options?: IntlProviderOptions) {
    this.givenIntl = options?.intl as PartialIntl | undefined;
    this.zones = new IntlZoneProvider(options);
  }

  /** Grows when a part of the global `Intl` is replaced, and is NaN while a test's stub stands in for one. */
  get revision(): number {
    return this.givenIntl ? 0 : intlRevision();
  }

  /** What this engine's Intl knows. */
  get capabilities(): LocaleCapabilities {
    return (this.kept.capabilities ??= this.findCapabilities());
  }

  /**
   * The locale that Intl would use, or undefined if it has no data for the language.
   * @param tag - A BCP 47 tag. Left out, it asks for the default locale.
   * @example
   * ```js
   * new IntlLocaleProvider().resolve("de-AT"); // => "de-AT"
   * ```
   */
  resolve(tag?: string): string | undefined {
    const resolved = this.once(tag === undefined ? "default" : "resolve " + tag, (): string => {
      const { intl } = this;
      const isStubbed = isNaN(this.revision);
      const ask = (): string | undefined => attempt(() => new intl.DateTimeFormat!(tag).resolvedOptions().locale);
      // A stub may have `resolvedOptions` alone, to choose the default, and give that answer for every tag.
      if (isStubbed && tag === undefined) return ask() ?? "";
      if (!IS_SLIM && !printsParts(intl)) return ENGLISH.resolve(tag) ?? "";
      const known = tag === undefined ? ask() : attempt(() => intl.DateTimeFormat!.supportedLocalesOf(tag))?.[0];
      const locale = isStubbed ? (known ?? (!intl.DateTimeFormat!.supportedLocalesOf && ask())) : known && ask();
      return (locale && this.hasNames(tag) && locale) || "";
    });
    return resolved || (tag === undefined ? "en-US" : undefined);
  }

  /**
   * A date formatter. Throws a `RangeError` for a malformed tag or option, as Intl does.
   * @param tag - A BCP 47 tag.
   * @param options - Those of `Intl.DateTimeFormat`, without `timeZone`.
   * @example
   * ```js
   * const months = new IntlLocaleProvider().dateFormatter("de", { month: "long" });
   * months.format({ epochMs: 0, offsetSeconds: 0 }); // => "Januar"
   * ```
   */
  dateFormatter(tag: string, options: Intl.DateTimeFormatOptions): DateFormatter {
    const { intl, givenIntl } = this;
    if (!IS_SLIM && !printsParts(intl)) return ENGLISH.dateFormatter(tag, options);
    const copy = merged(options, {});
    // Engines older than `hourCycle` know only `hour12`.
    if (!IS_SLIM && copy.hourCycle && this.once("hours", () => ignoresHourCycle(intl)))
      copy.hour12 ??= /h1/.test(copy.hourCycle);
    const shownTag = this.hasNames(tag) ? tag : "en-US";
    const { dateFormats, revision } = this.kept;
    const prefix = tag + JSON.stringify(copy);
    let lastZone: string | undefined;
    let key: string;
    const formatIn = (timeZone: string): Intl.DateTimeFormat => {
      // A key that is joined anew has to be hashed anew.
      if (timeZone !== lastZone) key = prefix + (lastZone = timeZone);
      return (
        dateFormats.get(key) ?? dateFormats.set(key, new intl.DateTimeFormat!(shownTag, merged(copy, { timeZone })))
      );
    };
    return intlDateFormatter(formatIn, copy, this.zones, () => !!givenIntl || intlRevision(true) === revision);
  }

  /**
   * A number formatter.
   * @param tag - A BCP 47 tag.
   * @param options - Those of `Intl.NumberFormat`.
   * @example
   * ```js
   * new IntlLocaleProvider().numberFormatter("de", {}).format(1234.5); // => "1.234,5"
   * ```
   */
  numberFormatter(tag: string, options: Intl.NumberFormatOptions): NumberFormatter {
    const { NumberFormat } = this.intl;
    if (!IS_SLIM && (!NumberFormat || (options.style === "unit" && !this.once("units", () => hasUnits(this.intl))))) {
      return ENGLISH.numberFormatter(tag, options);
    }
    return this.once("number " + tag + JSON.stringify(options), () => new NumberFormat!(tag, options));
  }

  /**
   * A formatter of relative time.
   * @param tag - A BCP 47 tag.
   * @param options - The length of the wording, and whether it may use words for numbers.
   * @example
   * ```js
   * const relative = new IntlLocaleProvider().relativeFormatter("de", { style: "long", numeric: "auto" });
   * relative.format(1, "day"); // => "morgen"
   * ```
   */
  relativeFormatter(tag: string, options: RelativeOptions): RelativeFormatter {
    const { RelativeTimeFormat } = this.intl;
    if (RelativeTimeFormat) {
      return this.once("relative " + tag + JSON.stringify(options), () => new RelativeTimeFormat(tag, options));
    }
    const numbers = this.numberFormatter("en-US", {});
    return { format: (count: number, unit: RelativeUnit): string => englishRelative(count, unit, options, numbers) };
  }

  /**
   * A formatter of lists.
   * @param tag - A BCP 47 tag.
   * @param options - The kind of list, and the length of its joining words.
   * @example
   * ```js
   * const list = new IntlLocaleProvider().listFormatter("de", { style: "long", type: "conjunction" });
   * list.format(["A", "B"]); // => "A und B"
   * ```
   */
  listFormatter(tag: string, options: ListOptions): ListFormatter {
    const { ListFormat } = this.intl;
    if (!ListFormat) return { format: (items: string[]): string => englishList(items, options) };
    return this.once("list " + tag + JSON.stringify(options), () => new ListFormat(tag, options));
  }

  /**
   * The week rules of the tag's region, or those of ISO 8601 where Intl has none.
   * @param tag - A BCP 47 tag.
   * @example
   * ```js
   * new IntlLocaleProvider().weekRules("en-US").firstDay; // => 7
   * ```
   */
  weekRules(tag: string): WeekRules {
    return this.once("weeks " + tag, () => Object.freeze(intlWeekRules(this.intl, tag)));
  }

  /** For questions to Intl, whose answers may be kept: so first any stub has to be found. */
  private get intl(): PartialIntl {
    if (!this.givenIntl) lookForStubs();
    return this.givenIntl ?? hostIntl();
  }

  private get kept(): Kept {
    const { revision, last } = this;
    return revision === last.kept.revision ? last.kept : (last.kept = new Kept(revision));
  }

  private once<T>(key: string, make: () => T): T {
    const { others } = this.kept;
    return (others.get(key) ?? others.set(key, make())) as T;
  }

  private findCapabilities(): LocaleCapabilities {
    const { intl } = this;
    const hasDates = IS_SLIM || printsParts(intl);
    const languages = hasDates && (!!this.resolve("fr") || (!IS_SLIM && hasOtherLanguage(intl, this)));
    return {
      languages,
      numberingSystems: hasDates && !!intl.NumberFormat,
      calendars: IS_SLIM || (hasDates && hasCalendars(intl)),
      zoneNames: hasDates && !!this.zones.capabilities?.namedZones,
      relativeTime: languages && !!intl.RelativeTimeFormat,
      units: languages && (IS_SLIM || hasUnits(intl)) && !!intl.ListFormat,
      weekRules: hasWeekRules(intl),
      dataVersion: intl === hostIntl() ? hostDataVersion("cldr") : undefined,
    };
  }

  private hasNames(tag: string | undefined): boolean {
    return IS_SLIM || this.once("names " + tag, (): boolean => hasMonthNames(this.intl, tag));
  }
}
