import { createWeakTable, type WeakTable } from "../collections/weak-table";
import type { LocaleProvider, WeekRules } from "../contracts/locale-provider";
import type { ZoneProvider } from "../contracts/zone-provider";
import { defaultLocaleProvider, defaultZoneProvider } from "./defaults";

/** Counts the resets that reach every context. There is no list of contexts, so each compares it with its own. */
let resetCount = 0;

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
  private slots: unknown[] = [];
  private slotsResetCount: number = resetCount;

  /** See `perContext`. Replaced as a whole to forget everything, so its identity tells whether that has happened. */
  get caches(): unknown[] {
    if (this.slotsResetCount !== resetCount) this.caches = [];
    return this.slots;
  }
  set caches(slots: unknown[]) {
    this.slots = slots;
    this.slotsResetCount = resetCount;
  }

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

/** The calls of `withContext` that are under way. Outside them both methods give undefined. */
export interface Scopes {
  toRead(): Context | undefined;
  /** A context that nothing outside the scope shares. */
  toChange(): Context | undefined;
}

let scopes: Scopes | undefined;

export function followScopes(source: Scopes): void {
  scopes = source;
}

/** The context of the global classes. */
export function currentContext(): Context {
  return scopes?.toRead() ?? defaultContext;
}

/** What a static method has as `this` when it is called on a bound class. */
export interface ContextOwner {
  readonly daymarkContext: Context;
}

/** The context of a static method's `this`, which is anything at all when the method was passed unbound. */
export function contextOf(owner: unknown): Context {
  return (owner as ContextOwner | undefined)?.daymarkContext ?? currentContext();
}

/** The same for a static setter. */
export function contextToChange(owner: unknown): Context {
  return (owner as ContextOwner | undefined)?.daymarkContext ?? scopes?.toChange() ?? defaultContext;
}

let slotCount = 0;

/** Declares a cache of which each context has its own, made on first use and collected with the context. */
export function perContext<T>(create: (context: Context) => T): (context: Context) => T {
  const slot = slotCount++;
  return (context: Context): T => (context.caches[slot] ??= create(context)) as T;
}

let cachesByProvider: WeakTable<unknown[] | undefined> | undefined;

/**
 * Declares a cache that depends on a provider alone. All contexts share it, so a new one starts warm, and it is
 * collected with the provider. It must hold nothing of a context: no `Locale`, `Zone` or value.
 */
export function perProvider<Provider extends object, T>(create: (provider: Provider) => T): (provider: Provider) => T {
  const slot = slotCount++;
  return (provider: Provider): T => {
    let caches = (cachesByProvider ??= createWeakTable()).get(provider);
    if (!caches) cachesByProvider.set(provider, (caches = []));
    return (caches[slot] ??= create(provider)) as T;
  };
}

export function forgetProvider(provider: object): void {
  cachesByProvider?.set(provider, undefined);
}

/** Forgets what a context and its providers have kept. For the global context, that is what any has kept. */
export function forgetCaches(context: Context): void {
  if (context === defaultContext) {
    resetCount++;
    cachesByProvider = undefined;
  } else {
    context.caches = [];
    forgetProvider(context.zoneProvider);
    forgetProvider(context.localeProvider);
  }
}
