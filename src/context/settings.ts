import { isList } from "../collections/objects";
import type { LocaleProvider } from "../contracts/locale-provider";
import type { ZoneProvider } from "../contracts/zone-provider";
import { InvalidArgumentError } from "../errors/errors";
import type { WeekSettings } from "../locale/options";
import { readWeekSettings } from "../locale/week-settings";
import { defaultZoneOf } from "../zone/normalize-zone";
import type { Zone, ZoneMaybeValid } from "../zone/zone";
import { type Context, contextOf, contextToChange, defaultContext, forgetCaches, forgetProvider } from "./context";
import { forgetDefaultProviders } from "./defaults";

/** Checks a context's next provider, and forgets what came from the last. */
function admit<T extends object>(
  context: Context,
  provider: T | null | undefined,
  kind: string,
  methods: (keyof T & string)[],
): T | undefined {
  if (provider != null) {
    for (const method of methods) {
      if (typeof provider[method] !== "function" || isList(provider))
        throw new InvalidArgumentError(`a ${kind} provider needs a ${method} method`);
    }
    // A program that has changed its provider sets it again. A new context leaves what the provider has kept.
    const isSetAgain = provider === context.chosenZoneProvider || provider === context.chosenLocaleProvider;
    if (isSetAgain || context === defaultContext) forgetProvider(provider);
  }
  context.caches = [];
  return provider ?? undefined;
}

/**
 * The providers, clock and defaults of the global classes, or of those of one context. Inside `withContext`, the
 * global `Settings` are that scope's.
 * @example
 * ```js
 * Settings.defaultZone = "Asia/Tokyo";
 * DateTime.now().zoneName; // => "Asia/Tokyo"
 * ```
 */
export class Settings {
  /**
   * The clock: a function that gives milliseconds since 1970. By default it asks `Date.now`.
   * @example
   * ```js
   * Settings.now = () => Date.UTC(2030, 0, 1);
   * DateTime.utc().toISODate(); // => "2030-01-01"
   * ```
   */
  static get now(): () => number {
    return contextOf(this).now;
  }
  static set now(clock: () => number) {
    contextToChange(this).now = clock;
  }

  /**
   * The zone of new values that are given none. By default, and when set to "system", the machine's.
   * @example
   * ```js
   * Settings.defaultZone = "Europe/Berlin";
   * DateTime.local(2024, 7, 1).toISO(); // => "2024-07-01T00:00:00.000+02:00"
   * Settings.defaultZone.name; // => "Europe/Berlin"
   * ```
   */
  static get defaultZone(): ZoneMaybeValid {
    return defaultZoneOf(contextOf(this)) as ZoneMaybeValid;
  }
  static set defaultZone(zone: Zone | string) {
    contextToChange(this).defaultZone = zone;
  }

  /**
   * The locale of new values that are given none. Null, the default, means the machine's.
   * @example
   * ```js
   * Settings.defaultLocale = "fr";
   * DateTime.local(2024, 3, 5).monthLong; // => "mars"
   * ```
   */
  static get defaultLocale(): string {
    return contextOf(this).defaultLocale as string;
  }
  static set defaultLocale(tag: string) {
    contextToChange(this).defaultLocale = tag;
  }

  /**
   * The digits of new values that are given none. Null, the default, means the locale's.
   * @example
   * ```js
   * Settings.defaultNumberingSystem = "deva";
   * DateTime.local(2024, { locale: "en" }).toFormat("yyyy"); // => "२०२४"
   * ```
   */
  static get defaultNumberingSystem(): string {
    return contextOf(this).defaultNumberingSystem as string;
  }
  static set defaultNumberingSystem(numberingSystem: string) {
    contextToChange(this).defaultNumberingSystem = numberingSystem;
  }

  /**
   * The output calendar of new values that are given none. Null, the default, means the locale's.
   * @example
   * ```js
   * Settings.defaultOutputCalendar = "buddhist";
   * DateTime.local(2024, { locale: "en" }).toLocaleString({ year: "numeric" }); // => "2567 BE"
   * ```
   */
  static get defaultOutputCalendar(): string {
    return contextOf(this).defaultOutputCalendar as string;
  }
  static set defaultOutputCalendar(calendar: string) {
    contextToChange(this).defaultOutputCalendar = calendar;
  }

  /**
   * The week rules of new values that are given none. Null, the default, means the locale's.
   * @example
   * ```js
   * Settings.defaultWeekSettings = { firstDay: 6, minimalDays: 1, weekend: [5, 6] };
   * DateTime.local(2024, 3, 5).startOf("week", { useLocaleWeeks: true }).toISODate(); // => "2024-03-02"
   * ```
   */
  static get defaultWeekSettings(): WeekSettings | null {
    return contextOf(this).defaultWeekSettings as WeekSettings | null;
  }
  static set defaultWeekSettings(settings: WeekSettings | null) {
    contextToChange(this).defaultWeekSettings = readWeekSettings(settings);
  }

  /**
   * The last two-digit year that is read as 20xx. 60 by default.
   * @example
   * ```js
   * Settings.twoDigitCutoffYear = 30;
   * ["30", "31"].map((text) => DateTime.fromFormat(text, "yy").year); // => [2030, 1931]
   * ```
   */
  static get twoDigitCutoffYear(): number {
    return contextOf(this).twoDigitCutoffYear;
  }
  static set twoDigitCutoffYear(year: number) {
    contextToChange(this).twoDigitCutoffYear = year % 100;
  }

  /**
   * Whether an error is thrown in place of making an invalid value.
   * @example
   * ```js
   * Settings.throwOnInvalid = true;
   * DateTime.fromISO("2024-02-30"); // throws InvalidDateTimeError
   * ```
   */
  static get throwOnInvalid(): boolean {
    return contextOf(this).throwOnInvalid as boolean;
  }
  static set throwOnInvalid(shouldThrow: boolean) {
    contextToChange(this).throwOnInvalid = shouldThrow;
  }

  /**
   * The source of zones. A new one serves new lookups, and existing values keep their rules. Null restores the
   * default.
   * @example
   * ```js
   * Settings.zoneProvider = new FixedOffsetZoneProvider({ "Acme/HQ": 330 });
   * DateTime.local({ zone: "Acme/HQ" }).offset; // => 330
   * ```
   */
  static get zoneProvider(): ZoneProvider {
    return contextOf(this).zoneProvider;
  }
  static set zoneProvider(provider: ZoneProvider | null | undefined) {
    const context: Context = contextToChange(this);
    context.chosenZoneProvider = admit(context, provider, "zone", ["find"]);
    context.systemZone = undefined;
  }

  /**
   * The source of languages. A new one serves existing values too. Null restores the default.
   * @example
   * ```js
   * Settings.localeProvider = new FallbackLocaleProvider();
   * DateTime.local(2024, 3, 5, { locale: "fr" }).monthLong; // => "March"
   * ```
   */
  static get localeProvider(): LocaleProvider {
    return contextOf(this).localeProvider;
  }
  static set localeProvider(provider: LocaleProvider | null | undefined) {
    const context: Context = contextToChange(this);
    context.chosenLocaleProvider = admit(context, provider, "locale", [
      "resolve",
      "dateFormatter",
      "numberFormatter",
      "relativeFormatter",
      "listFormatter",
      "weekRules",
    ]);
  }

  /**
   * Forgets the zones, formatters and patterns that were kept, and probes the host for default providers again. On
   * the global `Settings`, outside any scope, it reaches every context. Existing values keep their zone's rules.
   * @example
   * ```js
   * const before = IANAZone.create("Asia/Tokyo");
   * Settings.resetCaches();
   * IANAZone.create("Asia/Tokyo") === before; // => false
   * ```
   */
  static resetCaches(): void {
    forgetDefaultProviders();
    forgetCaches(contextOf(this));
  }
}

/** A clock that obeys a spy on the global `Settings.now`, and otherwise reads this context in whatever scope. */
export function clockThroughSettings(context: Context): Context["clock"] {
  const clock = Object.create(Settings) as typeof Settings & { daymarkContext: Context };
  clock.daymarkContext = context;
  return clock;
}

defaultContext.clock = clockThroughSettings(defaultContext);
