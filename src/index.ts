/**
 * Immutable dates and times with the API of Luxon, on zone and locale providers that you can replace.
 * @packageDocumentation
 */

export { chainLocaleProviders } from "../providers/chain/chain-locale-providers";
export { chainZoneProviders } from "../providers/chain/chain-zone-providers";
export { FallbackLocaleProvider } from "../providers/fallback/fallback-locale-provider";
export { FallbackZoneProvider } from "../providers/fallback/fallback-zone-provider";
export { FixedOffsetZoneProvider } from "../providers/fixed-offset/fixed-offset-zone-provider";
export type { IntlLike, IntlProviderOptions } from "../providers/host/host-intl";
export { IntlLocaleProvider } from "../providers/intl/intl-locale-provider";
export { IntlZoneProvider } from "../providers/intl/intl-zone-provider";
export type * from "./contracts/locale-provider";
export type * from "./contracts/zone-provider";
export { type ContextOptions, createContext, type DaymarkContext } from "./context/create-context";
export {
  DateTime,
  type DateTimeMaybeValid,
  type PickedDateTime,
  type ToCalendarOptions,
  type TokenParser,
  type ToRelativeCalendarOptions,
  type ToRelativeOptions,
} from "./datetime/datetime";
export type { ExplainedFormat } from "./datetime/explain";
export type * from "./datetime/options";
export { Duration, type DurationInput, type DurationLike, type DurationMaybeValid } from "./duration/duration";
export type { ConversionAccuracy, ConversionMatrix } from "./duration/matrix";
export type * from "./duration/options";
export {
  ConflictingSpecificationError,
  InvalidArgumentError,
  InvalidDateTimeError,
  InvalidDurationError,
  InvalidIntervalError,
  type Invalidity,
  InvalidUnitError,
  ZoneIsAbstractError,
  ZoneProviderError,
} from "./errors/errors";
export {
  type Features,
  Info,
  type InfoCalendarOptions,
  type InfoOptions,
  type InfoUnitOptions,
  type UnitOptions,
} from "./info";
export {
  type CountOptions,
  type DateInput,
  Interval,
  type IntervalMaybeValid,
  type IntervalObject,
} from "./interval/interval";
export type * from "./locale/options";
export { Settings } from "./context/settings";
export type { GlobalTemporal, TemporalLike } from "./temporal/temporal-like";
export type { ToSQLOptions } from "./text/standards/sql";
export type { CanBeInvalid, DefaultValidity, IfValid, TSSettings } from "./errors/validity";
export type { Disambiguation, DisambiguationOptions } from "./zone/disambiguation";
export { FixedOffsetZone } from "./zone/fixed-offset-zone";
export { IANAZone } from "./zone/iana-zone";
export { InvalidZone } from "./zone/invalid-zone";
export { SystemZone } from "./zone/system-zone";
export { Zone, type ZoneMaybeValid, type ZoneOffsetFormat, type ZoneOffsetOptions } from "./zone/zone";

/** The package's version. Its first two numbers are those of the Luxon API that it has, so version checks pass. */
export const VERSION: string = "3.7.2";
