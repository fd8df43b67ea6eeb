import type { LocaleProvider } from "../contracts/locale-provider";
import type { ZoneProvider } from "../contracts/zone-provider";
import { InvalidArgumentError } from "../errors/errors";
import type { WeekSettings } from "../locale/options";
import { readWeekSettings } from "../locale/week-settings";
import { defaultZoneOf } from "../zone/normalize-zone";
import type { Zone, ZoneMaybeValid } from "../zone/zone";
import { type Context, contextOf, defaultContext } from "./context";
import { forgetDefaultProviders } from "./defaults";

function checked<T>(provider: T | null | undefined, kind: string, methods: (keyof T & string)[]): T | undefined {
  for (const method of provider == null ? [] : methods) {
    if (typeof provider![method] !== "function" || Array.isArray(provider))
      throw new InvalidArgumentError(`a ${kind} provider needs a ${method} method`);
  }
  return provider ?? undefined;
}

/** The providers, clock and defaults of the global classes, or of those of one context. */
export class Settings {
  /** The clock: a function that gives milliseconds since 1970. By default it asks `Date.now`. */
  static get now(): () => number {
    return contextOf(this).now;
  }
  static set now(clock: () => number) {
    contextOf(this).now = clock;
  }

  /** The zone of new values that are given none. By default, and when set to "system", the machine's. */
  static get defaultZone(): ZoneMaybeValid {
    return defaultZoneOf(contextOf(this)) as ZoneMaybeValid;
  }
  static set defaultZone(zone: Zone | string) {
    contextOf(this).defaultZone = zone;
  }

  /** The locale of new values that are given none. Null, the default, means the machine's. */
  static get defaultLocale(): string {
    return contextOf(this).defaultLocale as string;
  }
  static set defaultLocale(tag: string) {
    contextOf(this).defaultLocale = tag;
  }

  /** The digits of new values that are given none. Null, the default, means the locale's. */
  static get defaultNumberingSystem(): string {
    return contextOf(this).defaultNumberingSystem as string;
  }
  static set defaultNumberingSystem(numberingSystem: string) {
    contextOf(this).defaultNumberingSystem = numberingSystem;
  }

  /** The output calendar of new values that are given none. Null, the default, means the locale's. */
  static get defaultOutputCalendar(): string {
    return contextOf(this).defaultOutputCalendar as string;
  }
  static set defaultOutputCalendar(calendar: string) {
    contextOf(this).defaultOutputCalendar = calendar;
  }

  /** The week rules of new values that are given none. Null, the default, means the locale's. */
  static get defaultWeekSettings(): WeekSettings | null {
    return contextOf(this).defaultWeekSettings as WeekSettings | null;
  }
  static set defaultWeekSettings(settings: WeekSettings | null) {
    contextOf(this).defaultWeekSettings = readWeekSettings(settings);
  }

  /** The last two-digit year that is read as 20xx. 60 by default. */
  static get twoDigitCutoffYear(): number {
    return contextOf(this).twoDigitCutoffYear;
  }
  static set twoDigitCutoffYear(year: number) {
    contextOf(this).twoDigitCutoffYear = year % 100;
  }

  /** Whether an error is thrown in place of making an invalid value. */
  static get throwOnInvalid(): boolean {
    return contextOf(this).throwOnInvalid as boolean;
  }
  static set throwOnInvalid(shouldThrow: boolean) {
    contextOf(this).throwOnInvalid = shouldThrow;
  }

  /** The source of zones. A new one serves new lookups, and existing values keep their rules. Null restores the default. */
  static get zoneProvider(): ZoneProvider {
    return contextOf(this).zoneProvider;
  }
  static set zoneProvider(provider: ZoneProvider | null | undefined) {
    const context: Context = contextOf(this);
    context.chosenZoneProvider = checked(provider, "zone", ["find"]);
    context.systemZone = undefined;
    context.caches = [];
  }

  /** The source of languages. A new one serves existing values too. Null restores the default. */
  static get localeProvider(): LocaleProvider {
    return contextOf(this).localeProvider;
  }
  static set localeProvider(provider: LocaleProvider | null | undefined) {
    const context: Context = contextOf(this);
    context.chosenLocaleProvider = checked(provider, "locale", [
      "resolve",
      "dateFormatter",
      "numberFormatter",
      "relativeFormatter",
      "listFormatter",
      "weekRules",
    ]);
    context.caches = [];
  }

  /** Forgets the zones, formatters and patterns that were kept, and probes the host for default providers again. */
  static resetCaches(): void {
    forgetDefaultProviders();
    contextOf(this).caches = [];
  }
}

defaultContext.clock = Settings;
