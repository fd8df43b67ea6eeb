import { AsyncLocalStorage } from "node:async_hooks";
import { type ContextOptions, type DaymarkContext, InvalidArgumentError, Settings } from "../index";
import { applyOptions, clockThroughSettings, Context, contextOfClass, currentContext, followScopes } from "../internal";

interface Scope {
  context: Context;
  /** Whether the context is one that the caller gave, and so may serve other scopes too. */
  isShared: boolean;
}

let storage: AsyncLocalStorage<Scope> | undefined;

/** Called on first use, so that until then the global classes look for no scope. */
function startScopes(): AsyncLocalStorage<Scope> {
  const scopes = new AsyncLocalStorage<Scope>();
  followScopes({
    toRead: (): Context | undefined => scopes.getStore()?.context,
    toChange(): Context | undefined {
      const scope = scopes.getStore();
      if (scope?.isShared) {
        scope.context = inherit(scope.context, {});
        scope.isShared = false;
      }
      return scope?.context;
    },
  });
  return scopes;
}

/** A new context with these options, and the parent's present settings for the rest. */
function inherit(parent: Context, options: ContextOptions): Context {
  const context = new Context();
  // The options come first, as a provider that is set over itself counts as changed and loses its caches.
  applyOptions(context, options);
  if (options.zoneProvider === undefined) context.chosenZoneProvider = parent.chosenZoneProvider;
  if (options.localeProvider === undefined) context.chosenLocaleProvider = parent.chosenLocaleProvider;
  if (options.defaultZone === undefined) context.defaultZone = parent.defaultZone;
  if (options.defaultLocale === undefined) context.defaultLocale = parent.defaultLocale;
  if (options.defaultNumberingSystem === undefined) context.defaultNumberingSystem = parent.defaultNumberingSystem;
  if (options.defaultOutputCalendar === undefined) context.defaultOutputCalendar = parent.defaultOutputCalendar;
  if (options.defaultWeekSettings === undefined) context.defaultWeekSettings = parent.defaultWeekSettings;
  if (options.twoDigitCutoffYear === undefined) context.twoDigitCutoffYear = parent.twoDigitCutoffYear;
  if (options.throwOnInvalid === undefined) context.throwOnInvalid = parent.throwOnInvalid;
  if (options.now === undefined) {
    // The global clock is inherited with its regard for a test's spy on `Settings.now`.
    const isGlobalClock = Object.getPrototypeOf(parent.clock) === Settings;
    context.now = isGlobalClock ? parent.now : parent.clock.now;
    if (isGlobalClock) context.clock = clockThroughSettings(context);
  }
  return context;
}

function scopeOf(given: DaymarkContext | ContextOptions): Scope {
  if (typeof given !== "object" || !given || Array.isArray(given) || "then" in given)
    throw new InvalidArgumentError("withContext needs a context or options as its first argument");
  if (!("Settings" in given)) return { context: inherit(currentContext(), given), isShared: false };
  const context = given.Settings && contextOfClass(given.Settings);
  if (!context) throw new InvalidArgumentError("withContext needs a context from createContext of the same package");
  const stray = Object.keys(given).filter((key: string) => Object.getOwnPropertyDescriptor(Settings, key)?.set)[0];
  if (stray) throw new InvalidArgumentError(`withContext takes a context or options, not a context with ${stray}`);
  return { context, isShared: true };
}

/**
 * Runs a function with other settings. Inside it, and in all that it awaits or schedules, the global classes and
 * `Settings` are those of the context, also for libraries that import them. Writes to `Settings` stay inside, scopes
 * nest, and values keep their context afterwards.
 * @param contextOrOptions - A context from `createContext`, or settings. Those left out are what the enclosing scope or
 * the global `Settings` have at the time of the call.
 * @param run - The work to do, which may be asynchronous.
 * @returns What `run` returns.
 * @example
 * ```js
 * const { withContext } = require("daymark/scope");
 *
 * withContext({ defaultZone: "Asia/Tokyo", now: () => 0 }, () => DateTime.now().hour); // => 9
 * ```
 */
export function withContext<Result>(contextOrOptions: DaymarkContext | ContextOptions, run: () => Result): Result {
  const scope = scopeOf(contextOrOptions);
  if (typeof run !== "function") throw new InvalidArgumentError("withContext needs a function to run");
  return (storage ??= startScopes()).run(scope, run);
}
