import { type Context, contextOf, perContext } from "./context/context";
import type { LocaleCapabilities, WeekRules } from "./contracts/locale-provider";
import type { ZoneCapabilities } from "./contracts/zone-provider";
import { DateTime } from "./datetime/datetime";
import { hasKey, type Locale, localeFor, type LocaleRequest } from "./locale/locale";
import { dayPeriods, eraNames, monthNames, weekdayNames } from "./locale/names";
import type { CalendarSystem, NumberingSystem, StringUnitLength, UnitLength, WeekdayNumbers } from "./locale/options";
import type { Wording } from "./locale/wording";
import { zoneNamed } from "./zone/iana-zone";
import { normalizeZone } from "./zone/normalize-zone";
import type { Zone } from "./zone/zone";
import { listZones } from "./zone/zone-list";

/** The language of names. */
export interface InfoOptions {
  /** A BCP 47 tag. */
  locale?: string | undefined;
}

/** The language and digits of names. */
export interface InfoUnitOptions extends InfoOptions {
  /** The digits of numeric names. */
  numberingSystem?: NumberingSystem | undefined;
}

/**
 * The same as {@link InfoUnitOptions}.
 * @deprecated Use {@link InfoUnitOptions}.
 */
export type UnitOptions = InfoUnitOptions;

/** The language, digits and calendar of months' names. */
export interface InfoCalendarOptions extends InfoUnitOptions {
  /** "gregory" by default. */
  outputCalendar?: CalendarSystem | undefined;
}

/** What the active providers can do. */
export interface Features {
  /** Relative time is localized. */
  relative: boolean;
  /** Week rules follow the locale. */
  localeWeek: boolean;
  /** Dates are printed in languages other than English. */
  intl?: boolean;
  /** Tokens are printed and read in languages other than English. */
  intlTokens?: boolean;
  /** Zones of the tz database are known. */
  zones?: boolean;
  /** The zone provider, with its claims and the version of its data. */
  zoneProvider?: { name: string; capabilities: ZoneCapabilities };
  /** The locale provider, with its claims and the version of its data. */
  localeProvider?: { name: string; capabilities: LocaleCapabilities };
}

type Request = LocaleRequest & { locObj?: LocaleRequest | null | undefined };

/** `calendar` stands in for one that neither the options nor their tag choose. */
function localeOf(owner: unknown, options: Request | undefined, calendar?: string): Locale {
  const request = options?.locObj ?? options;
  const hasCalendar = !calendar || request?.outputCalendar !== undefined || hasKey(request?.locale, "-ca-");
  return localeFor(
    contextOf(owner),
    hasCalendar
      ? request
      : { locale: request?.locale, numberingSystem: request?.numberingSystem, outputCalendar: calendar },
  );
}

/** A copy, as the tables are shared. A length that does not exist gives null, as in Luxon. */
function namesOf<Length extends string>(
  { wording }: Locale,
  length: Length,
  inDate: boolean,
  table: (wording: Wording, length: Length, inDate: boolean) => string[],
): string[] {
  const isName = length === "long" || length === "short" || length === "narrow";
  if (isName || (table === monthNames && (length === "numeric" || length === "2-digit"))) {
    return table(wording.hasOtherCalendar ? wording : wording.gregorian, length, inDate).slice();
  }
  if (table === weekdayNames && length === "numeric") {
    return [1, 2, 3, 4, 5, 6, 7].map((day: number): string => wording.number(day, 1));
  }
  // The types rule such a length out, and so have no null.
  return null as unknown as string[];
}

function describe<Claims>(name: string, claims: Claims): { name: string; capabilities: Claims } {
  return Object.freeze({ name, capabilities: Object.freeze(claims) });
}

function weekRulesOf(owner: unknown, input: Request | undefined): WeekRules {
  return localeFor(contextOf(owner), input?.locObj ?? input).weekRules;
}

function featuresOf(context: Context): Required<Features> {
  const { zoneProvider, localeProvider } = context;
  const zones: ZoneCapabilities = { ...zoneProvider.capabilities };
  const locales: LocaleCapabilities = { ...localeProvider.capabilities };
  return {
    relative: !!locales.relativeTime,
    localeWeek: !!locales.weekRules,
    intl: !!locales.languages,
    intlTokens: !!locales.languages,
    zones: zones.namedZones ?? zoneNamed(context, "America/New_York").valid,
    zoneProvider: describe(zoneProvider.name, zones),
    localeProvider: describe(localeProvider.name, locales),
  };
}

const keptFeatures = /* @__PURE__ */ perContext((): { revision?: number; features?: Required<Features> } => ({}));

/** Facts about zones, languages and the active providers. */
export class Info {
  /**
   * Whether a zone has another offset in June than in December of this year.
   * @param zone - A zone or its name. The default zone if left out.
   * @example
   * ```js
   * Info.hasDST("Europe/Berlin"); // => true
   * Info.hasDST("Asia/Tokyo"); // => false
   * ```
   * @group Zones
   */
  static hasDST(zone?: string | Zone): boolean {
    const context = contextOf(this);
    const target = normalizeZone(context, zone);
    if (!target.isValid || target.isUniversal) return false;
    const now = DateTime.now.call(context).setZone(target);
    return Math.abs(now.set({ month: 12 }).offset - now.set({ month: 6 }).offset) > 0;
  }

  /**
   * Whether the zone provider knows a name.
   * @param name - A name such as "Europe/Berlin".
   * @example
   * ```js
   * Info.isValidIANAZone("Europe/Berlin"); // => true
   * Info.isValidIANAZone("Europe/Atlantis"); // => false
   * ```
   * @group Zones
   */
  static isValidIANAZone(name: string): boolean {
    return zoneNamed(contextOf(this), name).valid;
  }

  /**
   * The zone that a `zone` option would mean. It is an invalid zone if the input names none.
   * @param input - A name, an offset in minutes or a zone. The default zone if left out.
   * @example
   * ```js
   * Info.normalizeZone("Asia/Tokyo").type; // => "iana"
   * Info.normalizeZone(330).name; // => "UTC+5:30"
   * ```
   * @group Zones
   */
  static normalizeZone(input?: string | Zone | number): Zone {
    return normalizeZone(contextOf(this), input);
  }

  /**
   * The zones that the zone provider lists, with UTC and their current names, sorted. Empty if it has no list.
   * @example
   * ```js
   * Info.zoneNames().includes("Europe/Berlin"); // => true
   * ```
   * @group Zones
   * @daymark
   */
  static zoneNames(): string[] {
    return listZones(contextOf(this));
  }

  /**
   * The day on which the locale's week starts. Monday is 1 and Sunday is 7.
   * @param input - The locale. The default locale if left out.
   * @example
   * ```js
   * Info.getStartOfWeek({ locale: "en-US" }); // => 7
   * Info.getStartOfWeek({ locale: "en-GB" }); // => 1
   * ```
   * @group Weeks
   */
  static getStartOfWeek(input?: Info.LocaleInput): WeekdayNumbers {
    return weekRulesOf(this, input).firstDay as WeekdayNumbers;
  }

  /**
   * How many days of a year the locale's first week has at least.
   * @param input - The locale. The default locale if left out.
   * @example
   * ```js
   * Info.getMinimumDaysInFirstWeek({ locale: "en-US" }); // => 1
   * Info.getMinimumDaysInFirstWeek({ locale: "de" }); // => 4
   * ```
   * @group Weeks
   */
  static getMinimumDaysInFirstWeek(input?: Info.LocaleInput): WeekdayNumbers {
    return weekRulesOf(this, input).minimalDays as WeekdayNumbers;
  }

  /**
   * The days of the locale's weekend. Monday is 1 and Sunday is 7.
   * @param input - The locale. The default locale if left out.
   * @example
   * ```js
   * Info.getWeekendWeekdays({ locale: "he" }); // => [5, 6]
   * ```
   * @group Weeks
   */
  static getWeekendWeekdays(input?: Info.LocaleInput): WeekdayNumbers[] {
    return weekRulesOf(this, input).weekend.slice() as WeekdayNumbers[];
  }

  /**
   * The months' names as they stand alone, as in a calendar's heading.
   * @param length - "long", "short", "narrow", "numeric" or "2-digit".
   * @param options - The language, digits and calendar.
   * @example
   * ```js
   * Info.months("long", { locale: "pl" })[0]; // => "styczeń"
   * ```
   * @group Names
   */
  static months(length: UnitLength = "long", options?: InfoCalendarOptions): string[] {
    return namesOf(localeOf(this, options, "gregory"), length, false, monthNames);
  }

  /**
   * The months' names as they stand in a date, where some languages inflect them.
   * @param length - "long", "short", "narrow", "numeric" or "2-digit".
   * @param options - The language, digits and calendar.
   * @example
   * ```js
   * Info.monthsFormat("long", { locale: "pl" })[0]; // => "stycznia"
   * ```
   * @group Names
   */
  static monthsFormat(length: UnitLength = "long", options?: InfoCalendarOptions): string[] {
    return namesOf(localeOf(this, options, "gregory"), length, true, monthNames);
  }

  /**
   * The weekdays' names as they stand alone, from Monday.
   * @param length - "long", "short" or "narrow".
   * @param options - The language.
   * @example
   * ```js
   * Info.weekdays("long", { locale: "es" })[0]; // => "lunes"
   * ```
   * @group Names
   */
  static weekdays(length: StringUnitLength = "long", options?: InfoUnitOptions): string[] {
    return namesOf(localeOf(this, options), length, false, weekdayNames);
  }

  /**
   * The weekdays' names as they stand in a date, from Monday.
   * @param length - "long", "short" or "narrow".
   * @param options - The language.
   * @example
   * ```js
   * Info.weekdaysFormat("short", { locale: "de" })[0]; // => "Mo."
   * ```
   * @group Names
   */
  static weekdaysFormat(length: StringUnitLength = "long", options?: InfoUnitOptions): string[] {
    return namesOf(localeOf(this, options), length, true, weekdayNames);
  }

  /**
   * The words for before and after noon.
   * @param options - The language.
   * @example
   * ```js
   * Info.meridiems({ locale: "ja" }); // => ["午前", "午後"]
   * ```
   * @group Names
   */
  static meridiems(options?: InfoOptions): string[] {
    const periods = dayPeriods(localeOf(this, options).wording);
    return [periods[9], periods[19]];
  }

  /**
   * The names of the two Gregorian eras, the earlier first.
   * @param length - "long", "short" or "narrow".
   * @param options - The language.
   * @example
   * ```js
   * Info.eras("short", { locale: "en" }); // => ["BC", "AD"]
   * ```
   * @group Names
   */
  static eras(length: StringUnitLength = "short", options?: InfoOptions): string[] {
    return namesOf(localeOf(this, { locale: options?.locale }, "gregory"), length, false, eraNames);
  }

  /**
   * What the active providers can do, and the versions of their data.
   * @example
   * ```js
   * Info.features().relative; // => true
   * Info.features().localeProvider.name; // => "intl"
   * ```
   * @group Providers
   */
  static features(): Required<Features> {
    const context = contextOf(this);
    if (context.chosenZoneProvider || context.chosenLocaleProvider) return featuresOf(context);
    // What the default providers can do changes only with Intl.
    const kept = keptFeatures(context);
    const revision = context.localeProvider.revision ?? NaN;
    if (revision !== kept.revision || !kept.features?.zones) kept.features = featuresOf(context);
    kept.revision = revision;
    // Spelled out, as a spread takes twice as long.
    const { relative, localeWeek, intl, intlTokens, zones, zoneProvider, localeProvider } = kept.features;
    return { relative, localeWeek, intl, intlTokens, zones, zoneProvider, localeProvider };
  }
}

/** The types of `Info`. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- Luxon's types have this name
export declare namespace Info {
  /** The locale whose week rules are asked for. */
  interface LocaleInput {
    /** A BCP 47 tag. */
    locale?: string | null | undefined;
    /** A value's internal locale, in place of a tag. */
    locObj?: object | null | undefined;
  }
}
