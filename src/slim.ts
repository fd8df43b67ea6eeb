/**
 * Luxon's API with the provider settings, on `Intl` alone.
 * @packageDocumentation
 */

// The build leaves out the members that are tagged as Daymark's own, and takes context/slim-defaults.ts for defaults.

export type * from "./contracts/locale-provider";
export type * from "./contracts/zone-provider";
export type * from "./datetime/options";
export type * from "./duration/options";
export type * from "./locale/options";
export {
  ConflictingSpecificationError,
  DateTime,
  Duration,
  FixedOffsetZone,
  IANAZone,
  Info,
  Interval,
  IntlLocaleProvider,
  IntlZoneProvider,
  InvalidArgumentError,
  InvalidDateTimeError,
  InvalidDurationError,
  InvalidIntervalError,
  InvalidUnitError,
  InvalidZone,
  Settings,
  SystemZone,
  VERSION,
  Zone,
  ZoneIsAbstractError,
  ZoneProviderError,
} from "./index";
export type {
  CanBeInvalid,
  ConversionAccuracy,
  ConversionMatrix,
  CountOptions,
  DateInput,
  DateTimeMaybeValid,
  DefaultValidity,
  Disambiguation,
  DisambiguationOptions,
  DurationInput,
  DurationLike,
  DurationMaybeValid,
  ExplainedFormat,
  Features,
  IfValid,
  InfoCalendarOptions,
  InfoOptions,
  InfoUnitOptions,
  IntervalMaybeValid,
  IntervalObject,
  IntlLike,
  IntlProviderOptions,
  Invalidity,
  PickedDateTime,
  TokenParser,
  ToRelativeCalendarOptions,
  ToRelativeOptions,
  ToSQLOptions,
  TSSettings,
  UnitOptions,
  ZoneMaybeValid,
  ZoneOffsetFormat,
  ZoneOffsetOptions,
} from "./index";
