import type { NumberingSystem, StringUnitLength } from "../locale/options";
import type { ConversionAccuracy, ConversionMatrix } from "./matrix";

/** How a duration converts and prints. */
export interface DurationOptions {
  /** A BCP 47 tag, such as "de-AT". By default it is `Settings.defaultLocale`, or else the machine's. */
  locale?: string | undefined;
  /** The digits with which numbers are printed. By default they are the locale's. */
  numberingSystem?: NumberingSystem | undefined;
  /** How long months and years are taken to be. "casual" by default. */
  conversionAccuracy?: ConversionAccuracy | undefined;
  /** Rates of your own, such as days of eight hours. By default they are those of `conversionAccuracy`. */
  matrix?: ConversionMatrix | undefined;
}

/** The amounts of a duration. */
export interface DurationObjectUnits {
  /** Years. */
  years?: number | undefined;
  /** Quarters. */
  quarters?: number | undefined;
  /** Months. */
  months?: number | undefined;
  /** Weeks. */
  weeks?: number | undefined;
  /** Days. */
  days?: number | undefined;
  /** Hours. */
  hours?: number | undefined;
  /** Minutes. */
  minutes?: number | undefined;
  /** Seconds. */
  seconds?: number | undefined;
  /** Milliseconds. */
  milliseconds?: number | undefined;
}

/** The amounts of a duration, under singular or plural names. */
export interface DurationLikeObject extends DurationObjectUnits {
  /** Years. */
  year?: number | undefined;
  /** Quarters. */
  quarter?: number | undefined;
  /** Months. */
  month?: number | undefined;
  /** Weeks. */
  week?: number | undefined;
  /** Days. */
  day?: number | undefined;
  /** Hours. */
  hour?: number | undefined;
  /** Minutes. */
  minute?: number | undefined;
  /** Seconds. */
  second?: number | undefined;
  /** Milliseconds. */
  millisecond?: number | undefined;
}

/** A unit of a duration, singular or plural. */
export type DurationUnit = keyof DurationLikeObject;
/** One unit or several. */
export type DurationUnits = DurationUnit | DurationUnit[];
/** "basic" leaves out the hyphens and colons that "extended" has. */
export type ToISOFormat = "basic" | "extended";

/** How a time of day is written in ISO 8601. */
export interface ToISOTimeDurationOptions {
  /** Whether "T" comes first. False by default. */
  includePrefix?: boolean | undefined;
  /** Whether to leave out milliseconds that are zero. False by default. */
  suppressMilliseconds?: boolean | undefined;
  /** Whether to leave out seconds and milliseconds when both are zero. False by default. */
  suppressSeconds?: boolean | undefined;
  /** "basic" leaves out the hyphens and colons. "extended" by default. */
  format?: ToISOFormat | undefined;
}

/** Options of {@link Duration.toHuman}: those of `Intl.NumberFormat`, and two more. */
// eslint-disable-next-line no-restricted-globals -- a type, not the object
export interface ToHumanDurationOptions extends Intl.NumberFormatOptions {
  /** How the amounts are joined. "narrow" by default. */
  listStyle?: StringUnitLength | undefined;
  /** Whether amounts of zero are shown. True by default. */
  showZeros?: boolean | undefined;
}

/** Options of {@link Duration.humanize} and {@link Interval.humanize}. */
export interface HumanizeOptions {
  /** How many units to keep, counted from the largest that is not zero. One by default. */
  units?: number | undefined;
  /** The language, in place of the value's own. */
  locale?: string | undefined;
  /** The length of the units' names. "long" by default. */
  unitDisplay?: StringUnitLength | undefined;
  /** How the amounts are joined. "narrow" by default. */
  listStyle?: StringUnitLength | undefined;
}

/** Options of {@link Duration.toFormat}. */
export interface DurationFormatOptions {
  /** Whether the smallest unit loses its fraction. True by default; otherwise it has up to three decimals. */
  floor?: boolean | undefined;
  /** Which amounts have a sign: the negative ones (the default), all, or only the largest of a negative duration. */
  signMode?: "negative" | "all" | "negativeLargestOnly" | undefined;
}
