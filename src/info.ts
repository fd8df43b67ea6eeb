import { merged } from "./collections/objects";
import { contextOf } from "./context/context";
import type { LocaleCapabilities, WeekRules } from "./contracts/locale-provider";
import type { ZoneCapabilities } from "./contracts/zone-provider";
import { DateTime } from "./datetime/datetime";
import { type Locale, localeFor, type LocaleRequest } from "./locale/locale";
import { dayPeriods, eraNames, monthNames, weekdayNames } from "./locale/names";
import type { CalendarSystem, NumberingSystem, StringUnitLength, UnitLength, WeekdayNumbers } from "./locale/options";
import type { Wording } from "./locale/wording";
import { zoneNamed } from "./zone/iana-zone";
import { normalizeZone } from "./zone/normalize-zone";
import type { Zone } from "./zone/zone";
import { askProvider } from "./zone/zone-source";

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

type Request = LocaleRequest & { locObj?: object | null | undefined };

function localeOf(owner: unknown, options: Request | undefined, calendar?: string): Locale {
  const {
    locale,
    numberingSystem,
    outputCalendar = /-ca-/.test(locale!) ? null : calendar,
    weekSettings,
  } = (options?.locObj ?? options ?? {}) as LocaleRequest;
  return localeFor(contextOf(owner), { locale, numberingSystem, outputCalendar, weekSettings });
}

function weekRulesOf(owner: unknown, input: Info.LocaleInput | undefined): WeekRules {
  return localeOf(owner, input).weekRules;
}

/** A copy, as the tables are shared. A length that does not exist gives null, as in Luxon. */
function namesOf<Length extends string>(
  locale: Locale,
  length: Length,
  inDate: boolean,
  table: (wording: Wording, length: Length, inDate: boolean) => string[],
): string[] {
  const isName = /^(narrow|short|long)$/.test(length);
  if (table === weekdayNames && length === "numeric")
    return [1, 2, 3, 4, 5, 6, 7].map((day: number) => locale.wording.number(day, 1));
  return isName || (table === monthNames && /^(numeric|2-digit)$/.test(length))
    ? table(locale.wording.hasOtherCalendar ? locale.wording : locale.wording.gregorian, length, inDate).slice()
    : (null as never);
}

/** Facts about zones, languages and the active providers. */
export class Info {
  /** Whether a zone has another offset in June than in December of this year. */
  static hasDST(zone?: string | Zone): boolean {
    const context = contextOf(this);
    const target = normalizeZone(context, zone);
    if (!target.isValid || target.isUniversal) return false;
    const now = DateTime.now.call(context).setZone(target);
    return Math.abs(now.set({ month: 12 }).offset - now.set({ month: 6 }).offset) > 0;
  }

  /** Whether the zone provider knows the name. */
  static isValidIANAZone(name: string): boolean {
    return zoneNamed(contextOf(this), name).valid;
  }

  /** The zone for a name, an offset in minutes or a zone; the default zone for nothing. */
  static normalizeZone(input?: string | Zone | number): Zone {
    return normalizeZone(contextOf(this), input);
  }

  /**
   * The zones that the zone provider lists, sorted. Empty if it has no list.
   * @example
   * ```js
   * Info.zoneNames().includes("Europe/Berlin"); // => true
   * ```
   */
  static zoneNames(): string[] {
    const provider = contextOf(this).zoneProvider;
    return askProvider(provider.name, "*", () => provider.names?.() ?? [])
      .slice()
      .sort();
  }

  /** The day on which the locale's week starts. Monday is 1 and Sunday is 7. */
  static getStartOfWeek(input?: Info.LocaleInput): WeekdayNumbers {
    return weekRulesOf(this, input).firstDay as WeekdayNumbers;
  }

  /** How many days of a year the locale's first week has at least. */
  static getMinimumDaysInFirstWeek(input?: Info.LocaleInput): WeekdayNumbers {
    return weekRulesOf(this, input).minimalDays as WeekdayNumbers;
  }

  /** The days of the locale's weekend. Monday is 1 and Sunday is 7. */
  static getWeekendWeekdays(input?: Info.LocaleInput): WeekdayNumbers[] {
    return weekRulesOf(this, input).weekend.slice() as WeekdayNumbers[];
  }

  /**
   * The months' names as they stand alone.
   * @example
   * ```js
   * Info.months("long", { locale: "pl" })[0]; // => "styczeń"
   * Info.monthsFormat("long", { locale: "pl" })[0]; // => "stycznia"
   * ```
   */
  static months(length: UnitLength = "long", options?: InfoCalendarOptions): string[] {
    return namesOf(localeOf(this, options, "gregory"), length, false, monthNames);
  }

  /** The months' names as they stand in a date. */
  static monthsFormat(length: UnitLength = "long", options?: InfoCalendarOptions): string[] {
    return namesOf(localeOf(this, options, "gregory"), length, true, monthNames);
  }

  /** The weekdays' names as they stand alone, from Monday. */
  static weekdays(length: StringUnitLength = "long", options?: InfoUnitOptions): string[] {
    return namesOf(localeOf(this, options), length, false, weekdayNames);
  }

  /** The weekdays' names as they stand in a date, from Monday. */
  static weekdaysFormat(length: StringUnitLength = "long", options?: InfoUnitOptions): string[] {
    return namesOf(localeOf(this, options), length, true, weekdayNames);
  }

  /** The words for before and after noon. */
  static meridiems(options?: InfoOptions): string[] {
    const periods = dayPeriods(localeOf(this, options).wording);
    return [periods[9], periods[19]];
  }

  /** The names of the two Gregorian eras, the earlier first. */
  static eras(length: StringUnitLength = "short", options?: InfoOptions): string[] {
    return namesOf(localeOf(this, { locale: options?.locale }, "gregory"), length, false, eraNames);
  }

  /** What the active providers can do, and the versions of their data. */
  static features(): Required<Features> {
    const { zoneProvider, localeProvider } = contextOf(this);
    const zones: ZoneCapabilities = merged(zoneProvider.capabilities, {});
    const locales: LocaleCapabilities = merged(localeProvider.capabilities, {});
    return {
      relative: !!locales.relativeTime,
      localeWeek: !!locales.weekRules,
      intl: !!locales.languages,
      intlTokens: !!locales.languages,
      zones: zones.namedZones ?? zoneNamed(contextOf(this), "America/New_York").valid,
      zoneProvider: { name: zoneProvider.name, capabilities: zones },
      localeProvider: { name: localeProvider.name, capabilities: locales },
    };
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
