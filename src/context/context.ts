import type { LocaleProvider, WeekRules } from "../contracts/locale-provider";
import type { ZoneProvider } from "../contracts/zone-provider";
import { defaultLocaleProvider, defaultZoneProvider } from "./defaults";

/** The providers, clock and defaults behind one `Settings`. */
export class Context {
  /** Undefined stands for the default provider, which is picked on first use. */
  chosenZoneProvider: ZoneProvider | undefined = undefined;
  chosenLocaleProvider: LocaleProvider | undefined = undefined;
  // `Date.now` is looked up on each call, so that fake timers are followed.
  now: () => number = () => Date.now();
  /** Where `now` is read. `Settings` puts itself here, so that a spy on `Settings.now` is obeyed. */
  clock: { now(): number } = this;
  defaultZone: unknown = undefined;
  defaultLocale: string | null = null;
  defaultNumberingSystem: string | null = null;
  defaultOutputCalendar: string | null = null;
  defaultWeekSettings: WeekRules | null = null;
  twoDigitCutoffYear: number = 60;
  throwOnInvalid: boolean | undefined = undefined;
  /** The `SystemZone`, which outlives the caches. */
  systemZone: unknown = undefined;
  /** See `perContext`. Replaced as a whole to forget everything. */
  caches: unknown[] = [];

  /** Lets a context stand as the `this` of a static method. */
  get daymarkContext(): Context {
    return this;
  }

  get zoneProvider(): ZoneProvider {
    return this.chosenZoneProvider ?? defaultZoneProvider();
  }

  get localeProvider(): LocaleProvider {
    return this.chosenLocaleProvider ?? defaultLocaleProvider();
  }
}

export const defaultContext: Context = new Context();

/** The context of the global classes. */
export function currentContext(): Context {
  return defaultContext;
}

/** What a static method has as `this` when it is called on a bound class. */
export interface ContextOwner {
  readonly daymarkContext: Context;
}

/** The context of a static method's `this`, which is anything at all when the method was passed unbound. */
export function contextOf(owner: unknown): Context {
  return (owner as ContextOwner | undefined)?.daymarkContext ?? currentContext();
}

let slotCount = 0;

/** Declares a cache of which each context has its own, made on first use and collected with the context. */
export function perContext<T>(create: (context: Context) => T): (context: Context) => T {
  const slot = slotCount++;
  return (context: Context): T => (context.caches[slot] ??= create(context)) as T;
}
