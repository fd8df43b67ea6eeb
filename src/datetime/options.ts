import type { ConversionAccuracy } from "../duration/matrix";
import type { ToISOTimeDurationOptions } from "../duration/options";
import type { CanBeInvalid } from "../errors/validity";
import type { LocaleOptions, WeekdayNumbers } from "../locale/options";
import type { DisambiguationOptions } from "../zone/disambiguation";
import type { Zone } from "../zone/zone";

/** A unit that has a start and an end. */
export type DateTimeUnit = "year" | "quarter" | "month" | "week" | "day" | "hour" | "minute" | "second" | "millisecond";
/** A unit of relative time. */
export type ToRelativeUnit = "years" | "quarters" | "months" | "weeks" | "days" | "hours" | "minutes" | "seconds";

/** 1 to 4. */
export type QuarterNumbers = 1 | 2 | 3 | 4;
/** 1 to 12. */
export type MonthNumbers = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12;
/** 1 to 53. */
// prettier-ignore
export type WeekNumbers =
  DayNumbers | 32 | 33 | 34 | 35 | 36 | 37 | 38 | 39 | 40 | 41 | 42 | 43 | 44 | 45 | 46 | 47 | 48 | 49 | 50 | 51 | 52 | 53;
/** 1 to 31. */
export type DayNumbers = Exclude<HourNumbers, 0> | 24 | 25 | 26 | 27 | 28 | 29 | 30 | 31;
/** 0 to 23. */
export type HourNumbers = 0 | MonthNumbers | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23;
/** 0 to 59. */
export type MinuteNumbers = 0 | WeekNumbers | 54 | 55 | 56 | 57 | 58 | 59;
/** 0 to 59. */
export type SecondNumbers = MinuteNumbers;
/** The lengths of months. */
export type PossibleDaysInMonth = 28 | 29 | 30 | 31;
/** The lengths of years. */
export type PossibleDaysInYear = 365 | 366;
/** The lengths of week years. */
export type PossibleWeeksInYear = 52 | 53;

/** The fields of {@link DateTime.toObject}. */
export type _ToObjectUnit = Exclude<DateTimeUnit, "quarter" | "week">;
/** What {@link DateTime.toObject} gives for a valid value. */
export type _ToObjectOutput<IncludeConfig extends boolean | undefined = undefined> = Record<_ToObjectUnit, number> &
  (IncludeConfig extends true ? LocaleOptions : unknown);
/** What {@link DateTime.toObject} gives. */
export type ToObjectOutput<
  IncludeConfig extends boolean | undefined = undefined,
  IsValid extends boolean | undefined = undefined,
> = IsValid extends true
  ? _ToObjectOutput<IncludeConfig>
  : CanBeInvalid extends false
    ? _ToObjectOutput<IncludeConfig>
    : Partial<_ToObjectOutput<IncludeConfig>>;

/** Options of the methods that read text. */
export interface DateTimeOptions extends LocaleOptions, DisambiguationOptions {
  /** The zone of the result, and of text that names none. `Settings.defaultZone` by default. */
  zone?: string | Zone | undefined;
  /** Whether the result stays in the zone or offset that the text names. False by default. */
  setZone?: boolean | undefined;
  /**
   * For `fromFormat` and `fromText`: the calendar in which the date is written, such as "persian" or "buddhist".
   * Gregorian by default.
   * @daymark
   */
  inputCalendar?: string | undefined;
  /**
   * The early name of `setZone`.
   * @deprecated Use `setZone`.
   */
  keepZone?: boolean | undefined;
}

/** Options of the methods that take numbers. */
export type DateTimeJSOptions = Omit<DateTimeOptions, "setZone" | "keepZone" | "inputCalendar">;

/** Options of {@link DateTime.setZone}. */
export interface ZoneOptions extends DisambiguationOptions {
  /** Whether the wall time stays and the instant changes. False by default. */
  keepLocalTime?: boolean | undefined;
  /**
   * The early name of `keepLocalTime`.
   * @deprecated Use `keepLocalTime`.
   */
  keepCalendarTime?: boolean | undefined;
}

/** The fields of a date and time. The date is Gregorian, ordinal, an ISO week date or a week date of the locale. */
export interface DateObjectUnits {
  /** The year. The one before 1 is 0. */
  year?: number | undefined;
  /** The month, 1 to 12. */
  month?: number | undefined;
  /** The day of the month. */
  day?: number | undefined;
  /** The day of the year. */
  ordinal?: number | undefined;
  /** The year that the ISO week belongs to. */
  weekYear?: number | undefined;
  /** The year that the locale's week belongs to. */
  localWeekYear?: number | undefined;
  /** The ISO week. */
  weekNumber?: number | undefined;
  /** The week by the locale's rules. */
  localWeekNumber?: number | undefined;
  /** The day of the week. Monday is 1 and Sunday is 7. */
  weekday?: WeekdayNumbers | undefined;
  /** The day of the week. The first day of the locale's week is 1. */
  localWeekday?: WeekdayNumbers | undefined;
  /** The hour, 0 to 23, or 24 for the end of the day. */
  hour?: number | undefined;
  /** The minute, 0 to 59. */
  minute?: number | undefined;
  /** The second, 0 to 59. */
  second?: number | undefined;
  /** The millisecond, 0 to 999. */
  millisecond?: number | undefined;
}

/** Options of {@link DateTime.toISODate}. */
export interface ToISODateOptions extends Pick<ToISOTimeDurationOptions, "format"> {
  /** The last unit to write. "day" by default. */
  precision?: "year" | "years" | "month" | "months" | "day" | "days" | undefined;
}

/** Options of {@link DateTime.toISO} and {@link DateTime.toISOTime}. */
export interface ToISOTimeOptions extends ToISOTimeDurationOptions {
  /** Whether to write the offset. True by default. */
  includeOffset?: boolean | undefined;
  /** Whether to add the zone in brackets, as in RFC 9557. False by default. */
  extendedZone?: boolean | undefined;
  /** The last unit to write. "millisecond" by default. */
  precision?: _ToObjectUnit | `${_ToObjectUnit}s` | undefined;
}

/**
 * The same as {@link ToISOTimeOptions}.
 * @deprecated Use {@link ToISOTimeOptions}.
 */
export type ISOTimeOptions = ToISOTimeOptions;

/** A value in a preset. */
export type DateTimeFormatPresetValue = "numeric" | "short" | "long";
/** A preset, such as `DateTime.DATE_MED`. */
export type DateTimeFormatPreset = Intl.DateTimeFormatOptions;

/** Options of {@link DateTime.diff}. */
export interface DiffOptions {
  /** How the resulting duration converts, "casual" by default. The difference itself always follows the calendar. */
  conversionAccuracy?: ConversionAccuracy | undefined;
}

/** The option of the methods that take a week as a unit. */
export interface _UseLocaleWeekOption {
  /** Whether weeks start on the locale's first day, and not on Monday. False by default. */
  useLocaleWeeks?: boolean;
}
/** Options of {@link DateTime.hasSame}. */
export type HasSameOptions = _UseLocaleWeekOption;
/** Options of {@link DateTime.startOf}. */
export type StartOfOptions = _UseLocaleWeekOption;
/** Options of {@link DateTime.endOf}. */
export type EndOfOptions = _UseLocaleWeekOption;

/** Options of {@link DateTime.roundTo}. */
export interface RoundToOptions {
  /** "round", the default, takes the nearer step, and the later one from halfway. "floor" goes back and "ceil" forward. */
  rounding?: "round" | "floor" | "ceil" | undefined;
}
