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
import { englishList, englishRelative, isoWeekRules } from "../wording/english-phrases";
import { intlDateFormatter } from "./intl-date-formatter";
import { intlWeekRules } from "./intl-weeks";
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

  /** Makes the provider, on the global `Intl` unless given another. */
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

  /** The locale that Intl would use, or undefined if it has no data for the language. */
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

  /** A date formatter. Throws a `RangeError` for a malformed tag or option, as Intl does. */
  dateFormatter(tag: string, options: Intl.DateTimeFormatOptions): DateFormatter {
    const { intl, givenIntl } = this;
    if (!IS_SLIM && !printsParts(intl)) return ENGLISH.dateFormatter(tag, options);
    const copy = merged(options, {});
    const ignoresCycle = (): boolean => /M/.test(this.formatSample("en", { hour: "numeric", hourCycle: "h23" }));
    // Engines older than `hourCycle` know only `hour12`.
    if (!IS_SLIM && copy.hourCycle && this.once("hours", ignoresCycle)) copy.hour12 ??= /h1/.test(copy.hourCycle);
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

  /** A number formatter. */
  numberFormatter(tag: string, options: Intl.NumberFormatOptions): NumberFormatter {
    const { NumberFormat } = this.intl;
    if (!IS_SLIM && (!NumberFormat || (options.style === "unit" && !this.hasUnits()))) {
      return ENGLISH.numberFormatter(tag, options);
    }
    return this.once("number " + tag + JSON.stringify(options), () => new NumberFormat!(tag, options));
  }

  /** A formatter of relative time. */
  relativeFormatter(tag: string, options: RelativeOptions): RelativeFormatter {
    const { RelativeTimeFormat } = this.intl;
    if (RelativeTimeFormat) {
      return this.once("relative " + tag + JSON.stringify(options), () => new RelativeTimeFormat(tag, options));
    }
    const numbers = this.numberFormatter("en-US", {});
    return { format: (count: number, unit: RelativeUnit): string => englishRelative(count, unit, options, numbers) };
  }

  /** A formatter of lists. */
  listFormatter(tag: string, options: ListOptions): ListFormatter {
    const { ListFormat } = this.intl;
    if (!ListFormat) return { format: (items: string[]): string => englishList(items, options) };
    return this.once("list " + tag + JSON.stringify(options), () => new ListFormat(tag, options));
  }

  /** The week rules of the tag's region, or those of ISO 8601 where Intl has none. */
  weekRules(tag: string): WeekRules {
    const find = (): WeekRules => (this.hasWeekRules() ? intlWeekRules(this.intl.Locale!, tag) : isoWeekRules());
    return this.once("weeks " + tag, () => Object.freeze(find()));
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
    const hasDates = printsParts(intl);
    const languages = hasDates && this.hasLanguages();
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

  /** Intl has no list of its languages, and a polyfill may hold any one beside English. */
  private hasLanguages(): boolean {
    if (this.resolve("fr")) return true;
    const codes = ["fil"];
    // In base 36 the letters are the digits from 10 up.
    for (let index = 370; index < 1296; index++) if (index % 36 > 9) codes.push(index.toString(36));
    const known = attempt(() => this.intl.DateTimeFormat!.supportedLocalesOf(codes, { localeMatcher: "lookup" })) ?? [];
    return known.some((code: string): boolean => !/^en/.test(this.resolve(code) ?? "en"));
  }

  private formatSample(tag: string | undefined, options: Intl.DateTimeFormatOptions): string {
    return attempt(() => new this.intl.DateTimeFormat!(tag, options).format(1705e9)) ?? "";
  }

  /** Builds with English data alone print "M01" for the January of other languages. Some, such as kkj, have "M11". */
  private hasNames(tag: string | undefined): boolean {
    const language = tag?.replace(/-u-.*/, "");
    const probe = (): boolean => !/^M\d\d$/.test(this.formatSample(language, { month: "long" }));
    return /^en\b/.test(language ?? "") || this.once("names " + language, probe);
  }

  private hasUnits(): boolean {
    const probe = (): string => new this.intl.NumberFormat!("en", { style: "unit", unit: "day" }).format(1);
    return this.once("units", (): boolean => attempt(probe) === "1 day");
  }

  private hasWeekRules(): boolean {
    const prototype: object = this.intl.Locale?.prototype ?? {};
    return "weekInfo" in prototype || "getWeekInfo" in prototype;
  }
}
