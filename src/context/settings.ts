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
      if (typeof provider[method] !== "function" || Array.isArray(provider))
        throw new InvalidArgumentError(`a ${kind} provider needs a ${method} method`);
    }
    // A program that has changed its provider sets it again. A new context leaves what the provider has kept.
    const isSetAgain = provider === context.chosenZoneProvider || provider === context.chosenLocaleProvider;
    if (isSetAgain || context === defaultContext) forgetProvider(provider);
  }
  context.caches = [];
  return provider ?? undefined;
}

/** The providers, clock and defaults of the global classes, or of those of one context. */
export class Settings {
  /** The clock: a function that gives milliseconds since 1970. By default it asks `Date.now`. */
  static get now(): () => number {
    return contextOf(this).now;
  }
  static set now(clock: () => number) {
    contextToChange(this).now = clock;
  }

  /** The zone of new values that are given none. By default, and when set to "system", the machine's. */
  static get defaultZone(): ZoneMaybeValid {
    return defaultZoneOf(contextOf(this)) as ZoneMaybeValid;
  }
  static set defaultZone(zone: Zone | string) {
    contextToChange(this).defaultZone = zone;
  }

  /** The locale of new values that are given none. Null, the default, means the machine's. */
  static get defaultLocale(): string {
    return contextOf(this).defaultLocale as string;
  }
  static set defaultLocale(tag: string) {
    contextToChange(this).defaultLocale = tag;
  }

  /** The digits of new values that are given none. Null, the default, means the locale's. */
  static get defaultNumberingSystem(): string {
    return contextOf(this).defaultNumberingSystem as string;
  }
  static set defaultNumberingSystem(numberingSystem: string) {
    contextToChange(this).defaultNumberingSystem = numberingSystem;
  }

  /** The output calendar of new values that are given none. Null, the default, means the locale's. */
  static get defaultOutputCalendar(): string {
    return contextOf(this).defaultOutputCalendar as string;
  }
  static set defaultOutputCalendar(calendar: string) {
    contextToChange(this).defaultOutputCalendar = calendar;
  }

  /** The week rules of new values that are given none. Null, the default, means the locale's. */
  static get defaultWeekSettings(): WeekSettings | null {
    return contextOf(this).defaultWeekSettings as WeekSettings | null;
  }
  static set defaultWeekSettings(settings: WeekSettings | null) {
    contextToChange(this).defaultWeekSettings = readWeekSettings(settings);
  }

  /** The last two-digit year that is read as 20xx. 60 by default. */
  static get twoDigitCutoffYear(): number {
    return contextOf(this).twoDigitCutoffYear;
  }
  static set twoDigitCutoffYear(year: number) {
    contextToChange(this).twoDigitCutoffYear = year % 100;
  }

  /** Whether an error is thrown in place of making an invalid value. */
  static get throwOnInvalid(): boolean {
    return contextOf(this).throwOnInvalid as boolean;
  }
  static set throwOnInvalid(shouldThrow: boolean) {
    contextToChange(this).throwOnInvalid = shouldThrow;
  }

  /** The source of zones. A new one serves new lookups, and existing values keep their rules. Null restores the default. */
  static get zoneProvider(): ZoneProvider {
    return contextOf(this).zoneProvider;
  }
  static set zoneProvider(provider: ZoneProvider | null | undefined) {
    const context: Context = contextToChange(this);
    context.chosenZoneProvider = admit(context, provider, "zone", ["find"]);
    context.systemZone = undefined;
  }

  /** The source of languages. A new one serves existing values too. Null restores the default. */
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

  /** Forgets the zones, formatters and patterns that were kept, and probes the host for default providers again. */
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
