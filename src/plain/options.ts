import type {
  DateObjectUnits,
  DateTimeOptions,
  DisambiguationOptions,
  Duration,
  LocaleOptions,
  TemporalLike,
  ToISOTimeDurationOptions,
  Zone,
} from "../index";

/** A unit of the calendar. */
export type PlainDateUnit = "year" | "quarter" | "month" | "week" | "day";
/** A unit of the clock. */
export type PlainTimeUnit = "hour" | "minute" | "second" | "millisecond";
/** A unit under its singular or its plural name. */
export type SingularOrPlural<Unit extends string> = Unit | `${Unit}s`;

/** The fields of a date: Gregorian, ordinal, an ISO week date or a week date of the locale. */
export type PlainDateFields = Omit<DateObjectUnits, PlainTimeUnit>;
/** The fields of a time of day. */
export type PlainTimeFields = Pick<DateObjectUnits, PlainTimeUnit>;

/** A duration, or its amounts in the given units. */
export type PlainDurationLike<Unit extends string> =
  Duration | { [Name in SingularOrPlural<Unit>]?: number | undefined };

/** Options of `fromFormat` and `fromText`: those of `DateTime` that do not concern a zone. */
export type PlainParseOptions = Omit<DateTimeOptions, "zone" | "setZone" | "keepZone" | "disambiguation">;

/** Options of {@link PlainDate.today} and {@link PlainTime.now}. */
export interface PlainNowOptions extends LocaleOptions {
  /** The zone whose clocks are read. `Settings.defaultZone` by default. */
  zone?: string | Zone | undefined;
}

/** Options of {@link PlainTime.toISO}. */
export interface PlainTimeToISOOptions extends ToISOTimeDurationOptions {
  /** The last unit to write. */
  precision?: SingularOrPlural<PlainTimeUnit> | undefined;
}

/** Options of {@link PlainDate.toDateTime}. */
export interface PlainDateToDateTimeOptions extends DisambiguationOptions {
  /** The zone of the result. `Settings.defaultZone` by default. */
  zone?: string | Zone | undefined;
  /** A `PlainTime`, its fields or its ISO text. By default, the first instant of the day. */
  time?: PlainTimeFields | string | undefined;
}

/** Options of {@link PlainTime.toDateTime}. */
export interface PlainTimeToDateTimeOptions extends DisambiguationOptions {
  /** The zone of the result. `Settings.defaultZone` by default. */
  zone?: string | Zone | undefined;
  /** A `PlainDate`, its fields or its ISO text. By default, today in the zone. */
  date?: PlainDateFields | { year: number; month: number; day: number } | string | undefined;
}

/** What the plain types use of `Temporal`, native or polyfilled. */
export interface PlainTemporalLike extends TemporalLike {
  /** `Temporal.PlainDate`. */
  readonly PlainDate: { from(text: string): unknown };
  /** `Temporal.PlainTime`. */
  readonly PlainTime: { from(text: string): unknown };
}

/** The global `Temporal`, as far as the compiler knows of one. */
export type GlobalPlainTemporal = typeof globalThis extends { Temporal: infer T extends PlainTemporalLike }
  ? T
  : PlainTemporalLike;
