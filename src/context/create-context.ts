import { seal } from "../collections/sealed";
import type { LocaleProvider } from "../contracts/locale-provider";
import type { ZoneProvider } from "../contracts/zone-provider";
import { DateTime } from "../datetime/datetime";
import { Duration } from "../duration/duration";
import { excerpt, InvalidArgumentError } from "../errors/errors";
import { Info } from "../info";
import { Interval } from "../interval/interval";
import type { WeekSettings } from "../locale/options";
import { FixedOffsetZone } from "../zone/fixed-offset-zone";
import { IANAZone } from "../zone/iana-zone";
import { InvalidZone } from "../zone/invalid-zone";
import { SystemZone } from "../zone/system-zone";
import { Zone } from "../zone/zone";
import { classBinder, staticsOf } from "./bound-class";
import { Context } from "./context";
import { Settings } from "./settings";

/**
 * Anything that {@link Settings} has. What is left out takes the library's default in {@link createContext}, and is
 * inherited in `withContext`.
 */
export interface ContextOptions {
  /** The source of zones. */
  zoneProvider?: ZoneProvider | undefined;
  /** The source of languages. */
  localeProvider?: LocaleProvider | undefined;
  /** The clock, in milliseconds since 1970. */
  now?: (() => number) | undefined;
  /** The zone of new values that are given none. */
  defaultZone?: Zone | string | undefined;
  /** The locale of new values that are given none. */
  defaultLocale?: string | undefined;
  /** The digits of new values that are given none. */
  defaultNumberingSystem?: string | undefined;
  /** The output calendar of new values that are given none. */
  defaultOutputCalendar?: string | undefined;
  /** The week rules of new values that are given none. */
  defaultWeekSettings?: WeekSettings | null | undefined;
  /** The last two-digit year that is read as 20xx. */
  twoDigitCutoffYear?: number | undefined;
  /** Whether an error is thrown in place of making an invalid value. */
  throwOnInvalid?: boolean | undefined;
}

/** The library's classes, bound to one set of providers, clock and defaults. */
export interface DaymarkContext {
  /** Makes values of this context. */
  readonly DateTime: typeof DateTime;
  /** Makes durations of this context. */
  readonly Duration: typeof Duration;
  /** Makes intervals of this context. */
  readonly Interval: typeof Interval;
  /** Answers from this context's providers. */
  readonly Info: typeof Info;
  /** Reads and changes this context alone. */
  readonly Settings: typeof Settings;
  /** Looks zones up with this context's provider. */
  readonly IANAZone: typeof IANAZone;
  /** The machine's zone by this context's provider. */
  readonly SystemZone: typeof SystemZone;
  /** The global class, which needs no context. */
  readonly FixedOffsetZone: typeof FixedOffsetZone;
  /** The global class, which needs no context. */
  readonly InvalidZone: typeof InvalidZone;
  /** The global class, which needs no context. */
  readonly Zone: typeof Zone;
}

const bindDateTime = /* @__PURE__ */ classBinder(DateTime);
const bindDuration = /* @__PURE__ */ classBinder(Duration);
const bindInterval = /* @__PURE__ */ classBinder(Interval);
const bindInfo = /* @__PURE__ */ classBinder(Info);
const bindSettings = /* @__PURE__ */ classBinder(Settings);
const bindIANAZone = /* @__PURE__ */ classBinder(IANAZone);
const bindSystemZone = /* @__PURE__ */ classBinder(SystemZone);

/** The setters of `Settings`, taken before a test can replace one. */
const SETTINGS = /* @__PURE__ */ staticsOf(Settings);
const SETTING_NAMES = Object.keys(SETTINGS).filter((key: string) => SETTINGS[key]!.set) as (keyof ContextOptions)[];

/** Sets the options that are given, with the checks of `Settings`. */
export function applyOptions(context: Context, options: ContextOptions): void {
  for (const key of Object.keys(options)) {
    if (!SETTINGS[key]?.set) throw new InvalidArgumentError(`unknown setting ${excerpt(key)}`);
  }
  // Each is read by name, as a class of configuration has getters in place of fields.
  for (const key of SETTING_NAMES) if (options[key] !== undefined) SETTINGS[key]!.set!.call(context, options[key]);
}

/**
 * Classes with providers, a clock and defaults of their own. Their values are ordinary values, and everything derived
 * from one stays in its context.
 * @param options - The settings. Those left out have the library's defaults, whatever the global `Settings` say.
 * @example
 * ```js
 * const tenant = createContext({ defaultZone: "Asia/Tokyo", now: () => 0 });
 * tenant.DateTime.now().toISO(); // => "1970-01-01T09:00:00.000+09:00"
 * ```
 */
export function createContext(options: ContextOptions = {}): DaymarkContext {
  const context = new Context();
  applyOptions(context, options);
  const sealed = seal(context);
  const settings = bindSettings(sealed);
  context.clock = settings;
  return {
    DateTime: bindDateTime(sealed),
    Duration: bindDuration(sealed),
    Interval: bindInterval(sealed),
    Info: bindInfo(sealed),
    Settings: settings,
    IANAZone: bindIANAZone(sealed),
    SystemZone: bindSystemZone(sealed),
    FixedOffsetZone,
    InvalidZone,
    Zone,
  };
}
