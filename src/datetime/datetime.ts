import {
  dateOf,
  dayOf,
  daysInMonth,
  daysInYear,
  epochDayOf,
  isLeapYear,
  monthOf,
  type PackedDate,
  weekdayOf,
  yearOf,
} from "../calendar/gregorian";
import { DAY_MS, HOUR_MS, MAX_EPOCH_MS, MINUTE_MS, SECOND_MS, snapToWhole, truncate } from "../calendar/time";
import { unitNamed } from "../calendar/units";
import { dayInWeek, ISO_WEEKS, type WeekDate, weekDateOf, weeksInYear } from "../calendar/weeks";
import { inspectAs, isClone, merged } from "../collections/objects";
import { type Context, contextOf, currentContext, forgetCaches } from "../context/context";
import { Duration, type DurationLike, durationOf, invalidDuration, stepOf } from "../duration/duration";
import type { DurationLikeObject, DurationUnits } from "../duration/options";
import { excerpt, InvalidArgumentError, InvalidDateTimeError, type Invalidity } from "../errors/errors";
import {
  optionsOf,
  type CanBeInvalid,
  type DefaultValidity,
  givenInvalidity,
  type IfValid,
  invalidity,
  textToParse,
  unparsable,
  whenInvalid,
  whenValid,
} from "../errors/validity";
import { Interval } from "../interval/interval";
import { contextOfValue, type Locale, localeBehind, localeFor, type LocaleHandle, localeOf } from "../locale/locale";
import type {
  DateTimeFormatOptions,
  LocaleOptions,
  NumberingSystem,
  ResolvedLocaleOptions,
  StringUnitLength,
  WeekdayNumbers,
} from "../locale/options";
import * as presets from "../locale/presets";
import { fieldsFromTemporal, toZonedDateTime } from "../temporal/date-times";
import { type GlobalTemporal, type TemporalLike, temporalToUse } from "../temporal/temporal-like";
import { Fields } from "../text/fields";
import { parseIso } from "../text/iso/parse";
import { isoDate, isoDateTime, isoTime, isoWeekDate } from "../text/iso/print";
import { epochMsOfTimestamp } from "../text/iso/timestamp";
import { formatterFor, localeParts, localeText } from "../text/locale-print";
import { httpText, parseHttp } from "../text/standards/http";
import { parseRfc2822, rfc2822Text } from "../text/standards/mail";
import { parseSql, sqlText, type ToSQLOptions } from "../text/standards/sql";
import { expandPattern, patternForOptions } from "../text/tokens/expand";
import { monthName, printTokens, weekdayName } from "../text/tokens/print";
import { PATTERN_LOCALE } from "../text/tokens/tokenize";
import { type DisambiguationOptions, type Outcome, resolveWallTime } from "../zone/disambiguation";
import { FixedOffsetZone, UTC } from "../zone/fixed-offset-zone";
import { defaultZoneOf, normalizeZone, zoneFault } from "../zone/normalize-zone";
import { findTransition, isDaylightTime } from "../zone/transitions";
import { instantKeepingOffset, matchWallTime } from "../zone/wall-time";
import type { Zone } from "../zone/zone";
import { sourceOf } from "../zone/zone-source";
import { wallDayOf } from "../zone/zoned-time";
import { add, wallTimeWith } from "./arithmetic";
import { boundOf, isInSameUnit } from "./bounds";
import { timeOfClone } from "./clones";
import { difference } from "./difference";
import { explain, type ExplainedFormat } from "./explain";
import { fieldsOfObject, instantOfFields } from "./from-fields";
import { fieldsOfFreeText } from "./from-free-text";
import { instantOfText, writtenZone } from "./from-parsed";
import { fieldsOfPattern } from "./from-pattern";
import type {
  _UseLocaleWeekOption,
  DateObjectUnits,
  DateTimeJSOptions,
  DateTimeOptions,
  DateTimeUnit,
  DayNumbers,
  DiffOptions,
  EndOfOptions,
  HasSameOptions,
  HourNumbers,
  MinuteNumbers,
  MonthNumbers,
  PossibleDaysInMonth,
  PossibleDaysInYear,
  PossibleWeeksInYear,
  QuarterNumbers,
  RoundToOptions,
  SecondNumbers,
  StartOfOptions,
  ToISODateOptions,
  ToISOTimeOptions,
  ToObjectOutput,
  ToRelativeUnit,
  WeekNumbers,
  ZoneOptions,
} from "./options";
import { calendarText, relativeCalendarText, relativeText } from "./relative";
import { roundedInstant } from "./round";

/** A value whose `isValid` tells which of the two it is. */
export type DateTimeMaybeValid = CanBeInvalid extends true ? DateTime<true> | DateTime<false> : DateTime;

/** What {@link DateTime.min} and {@link DateTime.max} give: one of the values, or undefined if there may be none. */
export type PickedDateTime<Values extends DateTime<boolean>[]> = Values extends []
  ? undefined
  : | (Values extends DateTime<infer Validity>[] ? (Validity extends true ? DateTime<true> : DateTime<false>) : never)
    | ([] extends Values ? undefined : never);

/** A pattern and a locale, for {@link DateTime.fromFormatParser}. */
export interface TokenParser {
  /** The pattern. */
  readonly format: string;
  /** @internal */
  readonly inputCalendar?: string | undefined;
  /** @internal */
  readonly locale: LocaleHandle;
}

/** Options of {@link DateTime.toRelativeCalendar}. */
export interface ToRelativeCalendarOptions {
  /** What to count from. Now by default. */
  base?: DateTime | undefined;
  /** The language, in place of the value's own. */
  locale?: string | undefined;
  /** The unit. By default, the largest of years, months and days in which the two differ. */
  unit?: ToRelativeUnit | undefined;
  /** The digits, in place of the value's own. */
  numberingSystem?: NumberingSystem | undefined;
}

/** Options of {@link DateTime.toCalendar}. */
export type ToCalendarOptions = Omit<ToRelativeCalendarOptions, "unit">;

/** Options of {@link DateTime.toRelative}. */
export interface ToRelativeOptions extends ToCalendarOptions {
  /** The length of the unit's name. "long" by default. */
  style?: StringUnitLength | undefined;
  /** The unit, or those to choose from. By default, the largest of which there is a whole one. */
  unit?: ToRelativeUnit | ToRelativeUnit[] | undefined;
  /** Whether the count is whole. True by default; otherwise it has up to two decimals. */
  round?: boolean | undefined;
  /** How the count is rounded. "trunc" by default. */
  rounding?: "trunc" | "expand" | "round" | "floor" | "ceil" | undefined;
  /** Milliseconds that are added to the distance before it is rounded. Zero by default. */
  padding?: number | undefined;
}

const INVALID = "Invalid DateTime";

// The types are Luxon's, which say more than the compiler can derive: that a month is one of twelve numbers, that a
// valid value has a name for its offset. The casts and assertions inside `whenValid` and `whenInvalid` say the same.

/** An instant, with the zone and the locale in which it is shown. It is immutable. */
export class DateTime<IsValid extends boolean = DefaultValidity> {
  /** @internal */
  readonly ts: number;
  /** @internal */
  readonly _zone: Zone;
  /** @internal */
  readonly loc: LocaleHandle;
  /** @internal */
  readonly invalid: Invalidity | null;
  /** @internal */
  readonly offsetMs: number;
  /** @internal */
  readonly packedDate: PackedDate;
  /** @internal */
  readonly msOfDay: number;
  /**
   * An own property, as programs test it with `hasOwnProperty`.
   * @internal
   */
  readonly isLuxonDateTime: boolean;

  private constructor(epochMs: number, offsetMs: number, zone: Zone, loc: LocaleHandle, invalid: Invalidity | null) {
    if (invalid === undefined) ({ ts: epochMs, offsetMs, _zone: zone, loc, invalid } = fromConfig(epochMs, offsetMs));
    const epochDay = Math.floor((epochMs + offsetMs) / DAY_MS);
    this.ts = epochMs;
    this._zone = zone;
    this.loc = loc;
    this.invalid = invalid;
    // `| 0` keeps these small integers, which take no heap of their own.
    this.offsetMs = offsetMs | 0;
    this.packedDate = dateOf(epochDay);
    this.msOfDay = (epochMs + offsetMs - epochDay * DAY_MS) | 0;
    this.isLuxonDateTime = true;
  }

  /**
   * Now, in the default zone. The time comes from `Settings.now`, which a test can replace.
   * @example
   * ```js
   * Settings.now = () => Date.UTC(2024, 2, 5, 14);
   * DateTime.now().toUTC().toISO(); // => "2024-03-05T14:00:00.000Z"
   * ```
   * @group Create
   */
  static now(): DateTime<true> {
    const context = contextOf(this);
    return fromEpoch(context, +context.clock.now(), undefined);
  }

  /**
   * A wall time in the default zone, or in `options.zone`. Fields left out start from their least value.
   * @param year - The year.
   * @param month - The month, 1 to 12.
   * @param day - The day of the month, from 1.
   * @param hour - The hour, 0 to 23.
   * @param minute - The minute, 0 to 59.
   * @param second - The second, 0 to 59.
   * @param millisecond - The millisecond, 0 to 999.
   * @param options - The `zone`, the locale's settings, and `disambiguation`.
   * @example
   * ```js
   * DateTime.local(2024, 3, 5, 14, 7, 9, 45, { zone: "Asia/Tokyo" }).toISOTime(); // => "14:07:09.045+09:00"
   * ```
   * @group Create
   */
  static local(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    millisecond: number,
    options?: DateTimeJSOptions,
  ): DateTimeMaybeValid;
  /**
   * The start of a second, in the default zone or in `options.zone`.
   * @param year - The year.
   * @param month - The month, 1 to 12.
   * @param day - The day of the month, from 1.
   * @param hour - The hour, 0 to 23.
   * @param minute - The minute, 0 to 59.
   * @param second - The second, 0 to 59.
   * @param options - The `zone`, the locale's settings, and `disambiguation`.
   * @example
   * ```js
   * DateTime.local(2024, 3, 5, 14, 7, 9).toFormat("HH:mm:ss.SSS"); // => "14:07:09.000"
   * ```
   */
  static local(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    options?: DateTimeJSOptions,
  ): DateTimeMaybeValid;
  /**
   * The start of a minute, in the default zone or in `options.zone`. A time that the clocks skip moves forward.
   * @param year - The year.
   * @param month - The month, 1 to 12.
   * @param day - The day of the month, from 1.
   * @param hour - The hour, 0 to 23.
   * @param minute - The minute, 0 to 59.
   * @param options - The `zone`, the locale's settings, and `disambiguation`.
   * @example
   * ```js
   * DateTime.local(2024, 3, 31, 2, 30, { zone: "Europe/Berlin" }).toFormat("HH:mm"); // => "03:30"
   * ```
   */
  static local(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    options?: DateTimeJSOptions,
  ): DateTimeMaybeValid;
  /**
   * The start of an hour, in the default zone or in `options.zone`.
   * @param year - The year.
   * @param month - The month, 1 to 12.
   * @param day - The day of the month, from 1.
   * @param hour - The hour, 0 to 23.
   * @param options - The `zone`, the locale's settings, and `disambiguation`.
   * @example
   * ```js
   * DateTime.local(2024, 3, 5, 14, { zone: "Europe/Berlin" }).toISO(); // => "2024-03-05T14:00:00.000+01:00"
   * ```
   */
  static local(year: number, month: number, day: number, hour: number, options?: DateTimeJSOptions): DateTimeMaybeValid;
  /**
   * The start of a day, in the default zone or in `options.zone`. A date that does not exist is invalid.
   * @param year - The year.
   * @param month - The month, 1 to 12.
   * @param day - The day of the month, from 1.
   * @param options - The `zone`, the locale's settings, and `disambiguation`.
   * @example
   * ```js
   * DateTime.local(2023, 2, 29).invalidReason; // => "unit out of range"
   * ```
   */
  static local(year: number, month: number, day: number, options?: DateTimeJSOptions): DateTimeMaybeValid;
  /**
   * The start of a month, in the default zone or in `options.zone`.
   * @param year - The year.
   * @param month - The month, 1 to 12.
   * @param options - The `zone`, the locale's settings, and `disambiguation`.
   * @example
   * ```js
   * DateTime.local(2024, 3).toISODate(); // => "2024-03-01"
   * ```
   */
  static local(year: number, month: number, options?: DateTimeJSOptions): DateTimeMaybeValid;
  /**
   * The start of a year, in the default zone or in `options.zone`.
   * @param year - The year.
   * @param options - The `zone`, the locale's settings, and `disambiguation`.
   * @example
   * ```js
   * DateTime.local(2024).toISODate(); // => "2024-01-01"
   * ```
   */
  static local(year: number, options?: DateTimeJSOptions): DateTimeMaybeValid;
  /**
   * Now, in the default zone or in `options.zone`.
   * @param options - The `zone` in which the instant is shown, and the locale's settings.
   * @example
   * ```js
   * DateTime.local({ zone: "Asia/Tokyo" }).offset; // => 540
   * ```
   */
  static local(options?: DateTimeJSOptions): DateTime<true>;
  static local(...args: unknown[]): DateTimeMaybeValid {
    return fromArguments(contextOf(this), args, undefined);
  }

  /**
   * A time in UTC. Fields left out start from their least value.
   * @param year - The year.
   * @param month - The month, 1 to 12.
   * @param day - The day of the month, from 1.
   * @param hour - The hour, 0 to 23.
   * @param minute - The minute, 0 to 59.
   * @param second - The second, 0 to 59.
   * @param millisecond - The millisecond, 0 to 999.
   * @param options - The locale's settings.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 14, 7, 9, 45).toISO(); // => "2024-03-05T14:07:09.045Z"
   * ```
   * @group Create
   */
  static utc(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    millisecond: number,
    options?: LocaleOptions,
  ): DateTimeMaybeValid;
  /**
   * The start of a second in UTC.
   * @param year - The year.
   * @param month - The month, 1 to 12.
   * @param day - The day of the month, from 1.
   * @param hour - The hour, 0 to 23.
   * @param minute - The minute, 0 to 59.
   * @param second - The second, 0 to 59.
   * @param options - The locale's settings.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 14, 7, 9).toISO(); // => "2024-03-05T14:07:09.000Z"
   * ```
   */
  static utc(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    options?: LocaleOptions,
  ): DateTimeMaybeValid;
  /**
   * The start of a minute in UTC.
   * @param year - The year.
   * @param month - The month, 1 to 12.
   * @param day - The day of the month, from 1.
   * @param hour - The hour, 0 to 23.
   * @param minute - The minute, 0 to 59.
   * @param options - The locale's settings.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 14, 7).toISO(); // => "2024-03-05T14:07:00.000Z"
   * ```
   */
  static utc(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    options?: LocaleOptions,
  ): DateTimeMaybeValid;
  /**
   * The start of an hour in UTC.
   * @param year - The year.
   * @param month - The month, 1 to 12.
   * @param day - The day of the month, from 1.
   * @param hour - The hour, 0 to 23.
   * @param options - The locale's settings.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 14).toISO(); // => "2024-03-05T14:00:00.000Z"
   * ```
   */
  static utc(year: number, month: number, day: number, hour: number, options?: LocaleOptions): DateTimeMaybeValid;
  /**
   * The start of a day in UTC.
   * @param year - The year.
   * @param month - The month, 1 to 12.
   * @param day - The day of the month, from 1.
   * @param options - The locale's settings.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, { locale: "fr" }).weekdayLong; // => "mardi"
   * ```
   */
  static utc(year: number, month: number, day: number, options?: LocaleOptions): DateTimeMaybeValid;
  /**
   * The start of a month in UTC.
   * @param year - The year.
   * @param month - The month, 1 to 12.
   * @param options - The locale's settings.
   * @example
   * ```js
   * DateTime.utc(2024, 3).toISODate(); // => "2024-03-01"
   * ```
   */
  static utc(year: number, month: number, options?: LocaleOptions): DateTimeMaybeValid;
  /**
   * The start of a year in UTC.
   * @param year - The year.
   * @param options - The locale's settings.
   * @example
   * ```js
   * DateTime.utc(1970).toMillis(); // => 0
   * ```
   */
  static utc(year: number, options?: LocaleOptions): DateTimeMaybeValid;
  /**
   * Now, in UTC.
   * @param options - The locale's settings.
   * @example
   * ```js
   * DateTime.utc().zoneName; // => "UTC"
   * ```
   */
  static utc(options?: LocaleOptions): DateTime<true>;
  static utc(...args: unknown[]): DateTimeMaybeValid {
    return fromArguments(contextOf(this), args, UTC);
  }

  /**
   * The instant of a `Date`.
   * @param date - A `Date`. An invalid one, or anything else, gives an invalid value.
   * @param options - The `zone` in which the instant is shown, and the locale's settings.
   * @example
   * ```js
   * DateTime.fromJSDate(new Date("2024-03-05T12:00Z"), { zone: "Asia/Tokyo" }).hour; // => 21
   * ```
   * @group Create
   */
  static fromJSDate(date: Date, options?: DateTimeJSOptions): DateTimeMaybeValid {
    const epochMs = Object.prototype.toString.call(date) === "[object Date]" ? date.valueOf() : NaN;
    return isNaN(epochMs)
      ? failed(contextOf(this), invalidity("invalid input"))
      : fromEpoch(contextOf(this), epochMs, options);
  }

  /**
   * The instant so many milliseconds after 1970-01-01T00:00Z. A fraction is dropped.
   * @param milliseconds - A number, negative before 1970. Any other type throws.
   * @param options - The `zone` in which the instant is shown, and the locale's settings.
   * @example
   * ```js
   * DateTime.fromMillis(1709647629045, { zone: "utc" }).toISO(); // => "2024-03-05T14:07:09.045Z"
   * ```
   * @group Create
   */
  static fromMillis(milliseconds: number, options?: DateTimeJSOptions): DateTimeMaybeValid {
    if (typeof milliseconds !== "number") {
      throw new InvalidArgumentError(
        `fromMillis requires a numerical input, but received a ${typeof milliseconds} with value ${excerpt(milliseconds)}`,
      );
    }
    if (Math.abs(milliseconds) > MAX_EPOCH_MS) return failed(contextOf(this), invalidity("Timestamp out of range"));
    return fromEpoch(contextOf(this), milliseconds, options);
  }

  /**
   * The instant so many seconds after 1970-01-01T00:00Z.
   * @param seconds - A Unix time, which may have a fraction. Any type but a number throws.
   * @param options - The `zone` in which the instant is shown, and the locale's settings.
   * @example
   * ```js
   * DateTime.fromSeconds(1709647629.5, { zone: "utc" }).toISO(); // => "2024-03-05T14:07:09.500Z"
   * ```
   * @group Create
   */
  static fromSeconds(seconds: number, options?: DateTimeJSOptions): DateTimeMaybeValid {
    if (typeof seconds !== "number") throw new InvalidArgumentError("fromSeconds requires a numerical input");
    return fromEpoch(contextOf(this), snapToWhole(seconds * SECOND_MS), options);
  }

  /**
   * The time that the fields name. Fields larger than the largest one given come from the present time, and the others
   * start from their least value.
   * @param fields - A Gregorian, ordinal or week date, and a time of day. Mixing two kinds of date throws.
   * @param options - The `zone`, the locale's settings, and `disambiguation`.
   * @example
   * ```js
   * DateTime.fromObject({ weekYear: 2024, weekNumber: 10 }).toISODate(); // => "2024-03-04"
   * ```
   * @group Create
   */
  static fromObject(fields: DateObjectUnits, options?: DateTimeJSOptions): DateTimeMaybeValid {
    const context = contextOf(this);
    return fromFields(context, fieldsOfObject(fields), normalizeZone(context, options?.zone), options);
  }

  /**
   * Reads ISO 8601, RFC 3339 and RFC 9557 text.
   * @param text - A date, a time or both, with or without an offset and a zone in brackets.
   * @param options - The `zone` of the result, or `setZone` to keep the one that the text names, and the locale's
   * settings.
   * @example
   * ```js
   * DateTime.fromISO("2024-03-05T14:07+01:00", { zone: "utc" }).hour; // => 13
   * DateTime.fromISO("2024-03-05T14:07[Europe/Berlin]", { setZone: true }).offset; // => 60
   * ```
   * @group Parse
   */
  static fromISO(text: string, options?: DateTimeOptions): DateTimeMaybeValid {
    const context = contextOf(this);
    const input = textToParse(text);
    const epochMs = options?.setZone || options?.keepZone ? NaN : epochMsOfTimestamp(input);
    if (!isNaN(epochMs)) return fromEpoch(context, epochMs, options);
    return fromParsed(context, parseIso(input) ?? unparsable(text, "ISO 8601"), options);
  }

  /**
   * Reads the date of a mail message, by RFC 5322 and its forerunner RFC 2822.
   * @param text - The value of a `Date` header.
   * @param options - The `zone` of the result, or `setZone` to keep the one that the text names, and the locale's
   * settings.
   * @example
   * ```js
   * DateTime.fromRFC2822("Tue, 05 Mar 2024 14:07:09 +0100", { zone: "utc" }).hour; // => 13
   * ```
   * @group Parse
   */
  static fromRFC2822(text: string, options?: DateTimeOptions): DateTimeMaybeValid {
    return fromParsed(contextOf(this), parseRfc2822(textToParse(text)) ?? unparsable(text, "RFC 2822"), options);
  }

  /**
   * Reads the date of an HTTP header, in any of the three forms of RFC 9110.
   * @param text - The value of a header such as `Last-Modified`.
   * @param options - The `zone` of the result, or `setZone` to keep the one that the text names, and the locale's
   * settings.
   * @example
   * ```js
   * DateTime.fromHTTP("Tue, 05 Mar 2024 13:07:09 GMT", { zone: "Europe/Berlin" }).hour; // => 14
   * ```
   * @group Parse
   */
  static fromHTTP(text: string, options?: DateTimeOptions): DateTimeMaybeValid {
    const context = contextOf(this);
    return fromParsed(context, parseHttp(textToParse(text), context) ?? unparsable(text, "HTTP"), options);
  }

  /**
   * Reads an SQL date, time or timestamp, with or without an offset or zone.
   * @param text - The text to read.
   * @param options - The `zone` of the result, or `setZone` to keep the one that the text names, and the locale's
   * settings.
   * @example
   * ```js
   * DateTime.fromSQL("2024-03-05 14:07:09", { zone: "utc" }).toISO(); // => "2024-03-05T14:07:09.000Z"
   * ```
   * @group Parse
   */
  static fromSQL(text: string, options?: DateTimeOptions): DateTimeMaybeValid {
    return fromParsed(contextOf(this), parseSql(textToParse(text)) ?? unparsable(text, "SQL"), options);
  }

  /**
   * Reads text by a pattern of tokens, in English unless a locale is chosen.
   * @param text - The text to read, all of which must fit the pattern.
   * @param pattern - Tokens such as "yyyy-MM-dd". Literal text goes in single quotes.
   * @param options - The `locale` and `inputCalendar` of the text, and the `zone` of the result.
   * @example
   * ```js
   * DateTime.fromFormat("5 mars 2024", "d MMMM yyyy", { locale: "fr" }).toISODate(); // => "2024-03-05"
   * ```
   * @group Parse
   */
  static fromFormat(text: string, pattern: string, options?: DateTimeOptions): DateTimeMaybeValid {
    if (typeof text !== "string" || typeof pattern !== "string") {
      throw new InvalidArgumentError("fromFormat requires an input string and a format");
    }
    const context = contextOf(this);
    return fromParsed(context, fieldsOfPattern(text, pattern, parsingLocale(context, options), options), options);
  }

  /**
   * The early name of {@link DateTime.fromFormat}.
   * @param text - The text to read.
   * @param pattern - Tokens such as "yyyy-MM-dd". Literal text goes in single quotes.
   * @param options - Those of `fromFormat`.
   * @example
   * ```js
   * DateTime.fromString("5.3.2024", "d.M.yyyy").toISODate(); // => "2024-03-05"
   * ```
   * @deprecated Use {@link DateTime.fromFormat}.
   * @group Parse
   */
  static fromString(text: string, pattern: string, options?: DateTimeOptions): DateTimeMaybeValid {
    return DateTime.fromFormat.call(this, text, pattern, options);
  }

  /**
   * Shows how {@link DateTime.fromFormat} reads a text, which helps to find why a pattern does not fit.
   * @param text - The text to read.
   * @param pattern - Tokens such as "yyyy-MM-dd". Literal text goes in single quotes.
   * @param options - Those of `fromFormat`.
   * @example
   * ```js
   * DateTime.fromFormatExplain("5 Mar", "d MMM").result; // => { day: 5, month: 3 }
   * ```
   * @group Parse
   */
  static fromFormatExplain(text: string, pattern: string, options?: DateTimeOptions): ExplainedFormat {
    return explain(text, pattern, parsingLocale(contextOf(this), options), options);
  }

  /**
   * The early name of {@link DateTime.fromFormatExplain}.
   * @param text - The text to read.
   * @param pattern - Tokens such as "yyyy-MM-dd". Literal text goes in single quotes.
   * @param options - Those of `fromFormat`.
   * @example
   * ```js
   * DateTime.fromStringExplain("5 Mar", "d MMM").result; // => { day: 5, month: 3 }
   * ```
   * @deprecated Use {@link DateTime.fromFormatExplain}.
   * @group Parse
   */
  static fromStringExplain(text: string, pattern: string, options?: DateTimeOptions): ExplainedFormat {
    return DateTime.fromFormatExplain.call(this, text, pattern, options);
  }

  /**
   * Fixes a pattern and a locale for {@link DateTime.fromFormatParser}. `fromFormat` is as fast without it.
   * @param pattern - Tokens such as "yyyy-MM-dd". Literal text goes in single quotes.
   * @param options - The `locale`, `numberingSystem` and `inputCalendar` of the texts.
   * @example
   * ```js
   * const parser = DateTime.buildFormatParser("d.M.yyyy");
   * ["5.3.2024", "1.4.2024"].map((text) => DateTime.fromFormatParser(text, parser).month); // => [3, 4]
   * ```
   * @group Parse
   */
  static buildFormatParser(
    pattern: string,
    options?: LocaleOptions & Pick<DateTimeOptions, "inputCalendar">,
  ): TokenParser {
    const locale = parsingLocale(contextOf(this), options).handle;
    return { format: pattern, locale, inputCalendar: options?.inputCalendar };
  }

  /**
   * Reads text with a prebuilt parser.
   * @param text - The text to read.
   * @param parser - What {@link DateTime.buildFormatParser} gave.
   * @param options - Those of `fromFormat`. Throws unless `locale` and `numberingSystem` are the parser's.
   * @example
   * ```js
   * const parser = DateTime.buildFormatParser("d MMMM yyyy", { locale: "fr" });
   * DateTime.fromFormatParser("5 mars 2024", parser, { locale: "fr" }).month; // => 3
   * ```
   * @group Parse
   */
  static fromFormatParser(text: string, parser: TokenParser, options?: DateTimeOptions): DateTimeMaybeValid {
    if (text === undefined || !parser?.locale) {
      throw new InvalidArgumentError("fromFormatParser requires an input string and a format parser");
    }
    const locale = parsingLocale(contextOf(this), options);
    if (locale.tag !== parser.locale.locale || locale.numberingSystem !== parser.locale.numberingSystem) {
      throw new InvalidArgumentError(
        `fromFormatParser called with a locale of ${locale}, but the format parser was created for ${localeBehind(parser.locale)}`,
      );
    }
    const { format, inputCalendar } = parser;
    const inherits = inputCalendar && !options?.inputCalendar;
    return DateTime.fromFormat.call(this, text, format, inherits ? merged(options, { inputCalendar }) : options);
  }

  /**
   * Reads a date as people type it and as spreadsheets and logs write it. It never guesses: numbers that read in two
   * orders are invalid, with the reason "ambiguous date", unless `options.locale` settles the order.
   * @param text - A date, with or without a time and a zone.
   * @param options - The `locale` and `inputCalendar` of the text, and the `zone` of the result.
   * @example
   * ```js
   * DateTime.fromText("March 5th, 2024 at 2:07 PM", { zone: "utc" }).toISO(); // => "2024-03-05T14:07:00.000Z"
   * DateTime.fromText("03/05/2024").invalidReason; // => "ambiguous date"
   * DateTime.fromText("03/05/2024", { locale: "en-GB" }).toISODate(); // => "2024-05-03"
   * ```
   * @group Parse
   * @daymark
   */
  static fromText(text: string, options?: DateTimeOptions): DateTimeMaybeValid {
    const context = contextOf(this);
    return fromParsed(context, fieldsOfFreeText(context, text, options), options);
  }

  /**
   * Converts a `Temporal.ZonedDateTime`, which keeps its zone unless `options.zone` is given, an `Instant`, a
   * `PlainDateTime` or a `PlainDate`. Time below a millisecond is dropped.
   * @param value - A value of the engine's `Temporal` or of a polyfill.
   * @param options - The `zone`, the locale's settings, and `disambiguation`.
   * @example
   * ```js
   * const { Temporal } = require("temporal-polyfill");
   * DateTime.fromTemporal(Temporal.ZonedDateTime.from("2024-03-05T09:00[Asia/Tokyo]")).offset; // => 540
   * ```
   * @group Create
   * @daymark
   */
  static fromTemporal(value: object, options?: DateTimeJSOptions): DateTimeMaybeValid {
    const fields = fieldsFromTemporal(value);
    if (options?.zone != null) fields.zone = undefined;
    return fromParsed(contextOf(this), fields, merged(options, { setZone: true }));
  }

  /**
   * The value that a structured clone was made of, as by `postMessage` or IndexedDB. Clones of Luxon's values work too.
   * Anything else gives an invalid value.
   * @param copy - The clone.
   * @example
   * ```js
   * const copy = structuredClone(DateTime.local(2024, 3, 5, { zone: "Asia/Tokyo" }));
   * DateTime.fromClone(copy).toISO(); // => "2024-03-05T00:00:00.000+09:00"
   * ```
   * @group Create
   * @daymark
   */
  static fromClone(copy: unknown): DateTimeMaybeValid {
    const context = contextOf(this);
    const time = timeOfClone(context, copy);
    return "reason" in time ? failed(context, time) : dateTimeOf(time.epochMs, time.zone, time.locale.handle);
  }

  /**
   * An invalid value, for reporting a fault of your own in the way that Daymark does.
   * @param reason - A short code, which becomes `invalidReason`.
   * @param explanation - A sentence, which becomes `invalidExplanation`.
   * @example
   * ```js
   * DateTime.invalid("no due date").invalidReason; // => "no due date"
   * ```
   * @group Create
   */
  static invalid(reason: string, explanation?: string): DateTime<false> {
    return failed(contextOf(this), givenInvalidity("DateTime", reason, explanation));
  }

  /**
   * Whether a value is a `DateTime`, of Daymark or of Luxon.
   * @param value - Anything.
   * @example
   * ```js
   * DateTime.isDateTime(new Date()); // => false
   * ```
   * @group Read
   */
  static isDateTime(value: unknown): value is DateTime {
    return !!(value as DateTime | undefined)?.isLuxonDateTime && !isClone(value as object);
  }

  /**
   * The pattern that reads what `toLocaleString` prints with these options.
   * @param formatOptions - A preset, or options of `Intl.DateTimeFormat`. Without them the result is null.
   * @param options - The `locale` whose pattern is wanted.
   * @example
   * ```js
   * DateTime.parseFormatForOpts(DateTime.DATE_MED, { locale: "en-US" }); // => "MMM d, yyyyy"
   * ```
   * @group Parse
   */
  static parseFormatForOpts(formatOptions?: DateTimeFormatOptions, options?: LocaleOptions): string | null {
    if (!formatOptions) return null;
    return patternForOptions(formatOptions, localeFor(contextOf(this), options).wording);
  }

  /**
   * A pattern with its macro tokens spelled out for a locale. The tokens are Gregorian, also in a locale that has a
   * calendar of its own, and the locale's words, such as the Spanish "de", read as text in that locale.
   * @param pattern - Tokens, among them macro tokens such as "D" and "t".
   * @param options - The `locale` whose pattern is wanted.
   * @example
   * ```js
   * DateTime.expandFormat("D", { locale: "de" }); // => "d.M.yyyyy"
   * ```
   * @group Parse
   */
  static expandFormat(pattern: string, options?: LocaleOptions): string {
    return expandPattern(pattern, localeFor(contextOf(this), options));
  }

  /**
   * Forgets the zones, formatters and patterns that were kept. Values that exist already are not affected.
   * @example
   * ```js
   * const before = DateTime.utc(2024, 3, 5);
   * DateTime.resetCache();
   * before.equals(DateTime.utc(2024, 3, 5)); // => true
   * ```
   * @group Create
   */
  static resetCache(): void {
    forgetCaches(contextOf(this));
  }

  /**
   * The earliest of the values.
   * @param values - The values, as separate arguments. With none, the result is undefined.
   * @example
   * ```js
   * DateTime.min(DateTime.utc(2025), DateTime.utc(2023), DateTime.utc(2024)).year; // => 2023
   * ```
   * @group Compare
   */
  static min<Values extends DateTime<boolean>[]>(...values: Values): PickedDateTime<Values> {
    return extreme("min", values);
  }

  /**
   * The latest of the values.
   * @param values - The values, as separate arguments. With none, the result is undefined.
   * @example
   * ```js
   * DateTime.max(DateTime.utc(2025), DateTime.utc(2023), DateTime.utc(2024)).year; // => 2025
   * ```
   * @group Compare
   */
  static max<Values extends DateTime<boolean>[]>(...values: Values): PickedDateTime<Values> {
    return extreme("max", values);
  }

  /** Whether the value is valid. @group Read */
  get isValid(): IsValid {
    return (this.invalid === null) as IsValid;
  }

  /**
   * A short code for why the value is invalid, or null if it is valid.
   * @example
   * ```js
   * DateTime.fromISO("2024-02-30").invalidReason; // => "unit out of range"
   * ```
   * @group Read
   */
  get invalidReason(): IfValid<null, string, IsValid> {
    return this.invalid ? whenInvalid(this.invalid.reason) : whenValid(null);
  }

  /** A sentence on why the value is invalid, or null if there is none. @group Read */
  get invalidExplanation(): IfValid<null, string | null, IsValid> {
    return this.invalid ? whenInvalid(this.invalid.explanation as string | null) : whenValid(null);
  }

  /** The zone. @group Read */
  get zone(): Zone<IsValid> {
    // A value in an invalid zone is invalid, which the type of the field does not say.
    return this._zone as Zone<IsValid>;
  }

  /** The locale's tag, such as "de-AT". @group Read */
  get locale(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(this.loc.locale) : whenInvalid(null);
  }

  /** The numbering system, if one was chosen. @group Read */
  get numberingSystem(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(this.loc.numberingSystem!) : whenInvalid(null);
  }

  /** The output calendar, if one was chosen. @group Read */
  get outputCalendar(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(this.loc.outputCalendar!) : whenInvalid(null);
  }

  /** The zone's name, such as "Europe/Berlin" or "UTC+2". @group Read */
  get zoneName(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(this._zone.name) : whenInvalid(null);
  }

  /** The year. The one before 1 is 0. @group Read */
  get year(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(yearOf(this.packedDate)) : whenInvalid(NaN);
  }

  /** The quarter, 1 to 4. @group Read */
  get quarter(): IfValid<QuarterNumbers, number, IsValid> {
    return this.isValid ? whenValid(Math.ceil(monthOf(this.packedDate) / 3) as QuarterNumbers) : whenInvalid(NaN);
  }

  /** The month, 1 to 12. @group Read */
  get month(): IfValid<MonthNumbers, number, IsValid> {
    return this.isValid ? whenValid(monthOf(this.packedDate) as MonthNumbers) : whenInvalid(NaN);
  }

  /** The day of the month. @group Read */
  get day(): IfValid<DayNumbers, number, IsValid> {
    return this.isValid ? whenValid(dayOf(this.packedDate) as DayNumbers) : whenInvalid(NaN);
  }

  /** The hour, 0 to 23. @group Read */
  get hour(): IfValid<HourNumbers, number, IsValid> {
    return this.isValid ? whenValid(((this.msOfDay / HOUR_MS) | 0) as HourNumbers) : whenInvalid(NaN);
  }

  /** The minute, 0 to 59. @group Read */
  get minute(): IfValid<MinuteNumbers, number, IsValid> {
    return this.isValid ? whenValid((((this.msOfDay / MINUTE_MS) | 0) % 60) as MinuteNumbers) : whenInvalid(NaN);
  }

  /** The second, 0 to 59. @group Read */
  get second(): IfValid<SecondNumbers, number, IsValid> {
    return this.isValid ? whenValid((((this.msOfDay / SECOND_MS) | 0) % 60) as SecondNumbers) : whenInvalid(NaN);
  }

  /** The millisecond, 0 to 999. @group Read */
  get millisecond(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.msOfDay % SECOND_MS) : whenInvalid(NaN);
  }

  /** The day of the year, from 1. @group Read */
  get ordinal(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(wallDayOf(this) - epochDayOf(this.year, 1, 0)) : whenInvalid(NaN);
  }

  /**
   * The year that the ISO week belongs to. Around New Year it can differ from `year`.
   * @example
   * ```js
   * DateTime.utc(2024, 12, 30).weekYear; // => 2025
   * ```
   * @group Read
   */
  get weekYear(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(weekDateOf(wallDayOf(this), ISO_WEEKS).weekYear) : whenInvalid(NaN);
  }

  /** The ISO week, 1 to 53. @group Read */
  get weekNumber(): IfValid<WeekNumbers, number, IsValid> {
    return this.isValid
      ? whenValid(weekDateOf(wallDayOf(this), ISO_WEEKS).weekNumber as WeekNumbers)
      : whenInvalid(NaN);
  }

  /** The day of the week. Monday is 1 and Sunday is 7. @group Read */
  get weekday(): IfValid<WeekdayNumbers, number, IsValid> {
    return this.isValid ? whenValid(weekdayOf(wallDayOf(this)) as WeekdayNumbers) : whenInvalid(NaN);
  }

  /** The year that the locale's week belongs to. @group Read */
  get localWeekYear(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(localWeekOf(this).weekYear) : whenInvalid(NaN);
  }

  /**
   * The week by the locale's rules.
   * @example
   * ```js
   * DateTime.utc(2023, 1, 1, { locale: "en-US" }).localWeekNumber; // => 1
   * DateTime.utc(2023, 1, 1, { locale: "de-DE" }).localWeekNumber; // => 52
   * ```
   * @group Read
   */
  get localWeekNumber(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(localWeekOf(this).weekNumber) : whenInvalid(NaN);
  }

  /**
   * The day of the week. The first day of the locale's week is 1.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 3, { locale: "en-US" }).localWeekday; // => 1
   * ```
   * @group Read
   */
  get localWeekday(): IfValid<WeekdayNumbers, number, IsValid> {
    return this.isValid
      ? whenValid(dayInWeek(wallDayOf(this), localeOf(this).weekRules) as WeekdayNumbers)
      : whenInvalid(NaN);
  }

  /**
   * Whether the day is in the locale's weekend.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 8, { locale: "he-IL" }).isWeekend; // => true
   * ```
   * @group Read
   */
  get isWeekend(): IfValid<boolean, false, IsValid> {
    return this.isValid ? whenValid(localeOf(this).weekRules.weekend.indexOf(this.weekday) >= 0) : whenInvalid(false);
  }

  /** The month's short name, such as "Mar". @group Read */
  get monthShort(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(monthName(this, localeOf(this).wording, "short", false)) : whenInvalid(null);
  }

  /** The month's name, such as "March". @group Read */
  get monthLong(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(monthName(this, localeOf(this).wording, "long", false)) : whenInvalid(null);
  }

  /** The weekday's short name, such as "Tue". @group Read */
  get weekdayShort(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(weekdayName(this, localeOf(this).wording, "short", false)) : whenInvalid(null);
  }

  /** The weekday's name, such as "Tuesday". @group Read */
  get weekdayLong(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(weekdayName(this, localeOf(this).wording, "long", false)) : whenInvalid(null);
  }

  /**
   * The offset in minutes east of UTC. It has a fraction where the offset has seconds.
   * @example
   * ```js
   * DateTime.local(2024, 3, 5, { zone: "America/New_York" }).offset; // => -300
   * ```
   * @group Read
   */
  get offset(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.offsetMs / MINUTE_MS) : whenInvalid(NaN);
  }

  /** The locale's short name for the offset, such as "EST" or "GMT+10". @group Read */
  get offsetNameShort(): IfValid<string, null, IsValid> {
    return this.isValid
      ? whenValid(this._zone.offsetName(this.ts, { format: "short", locale: this.loc.locale })!)
      : whenInvalid(null);
  }

  /** The locale's name for the offset, such as "Eastern Standard Time". @group Read */
  get offsetNameLong(): IfValid<string, null, IsValid> {
    return this.isValid
      ? whenValid(this._zone.offsetName(this.ts, { format: "long", locale: this.loc.locale })!)
      : whenInvalid(null);
  }

  /**
   * The zone provider's abbreviation, such as "AEST". Where the provider has none, this is `offsetNameShort`.
   * @group Read
   * @daymark
   */
  get zoneAbbreviation(): IfValid<string, null, IsValid> {
    return this.isValid
      ? whenValid(sourceOf(this._zone)?.abbreviationAt(this.ts) ?? this.offsetNameShort!)
      : whenInvalid(null);
  }

  /** Whether the zone's offset never changes. @group Read */
  get isOffsetFixed(): IfValid<boolean, null, IsValid> {
    return this.isValid ? whenValid(this._zone.isUniversal) : whenInvalid(null);
  }

  /**
   * Whether the clocks are ahead for the season. A zone that has moved its clocks ahead for good is not in DST.
   * @example
   * ```js
   * DateTime.local(2024, 1, 15, { zone: "Australia/Sydney" }).isInDST; // => true
   * ```
   * @group Read
   */
  get isInDST(): IfValid<boolean, false, IsValid> {
    return this.isValid ? whenValid(!this._zone.isUniversal && isDaylightTime(this)) : whenInvalid(false);
  }

  /** The length of the month in days. @group Read */
  get daysInMonth(): IfValid<PossibleDaysInMonth, undefined, IsValid> {
    return this.isValid ? whenValid(daysInMonth(this.year, this.month) as PossibleDaysInMonth) : whenInvalid(undefined);
  }

  /** The length of the year in days. @group Read */
  get daysInYear(): IfValid<PossibleDaysInYear, number, IsValid> {
    return this.isValid ? whenValid(daysInYear(this.year) as PossibleDaysInYear) : whenInvalid(NaN);
  }

  /** The length of the ISO week year in weeks. @group Read */
  get weeksInWeekYear(): IfValid<PossibleWeeksInYear, number, IsValid> {
    return this.isValid ? whenValid(weeksInYear(this.weekYear, ISO_WEEKS) as PossibleWeeksInYear) : whenInvalid(NaN);
  }

  /** The length of the locale's week year in weeks. @group Read */
  get weeksInLocalWeekYear(): IfValid<PossibleWeeksInYear, number, IsValid> {
    return this.isValid
      ? whenValid(weeksInYear(this.localWeekYear, localeOf(this).weekRules) as PossibleWeeksInYear)
      : whenInvalid(NaN);
  }

  /**
   * The fields, under the private name by which some programs read Luxon's.
   * @internal
   */
  get c(): object | null {
    return this.isValid ? this.toObject() : null;
  }

  /**
   * The offset, under the private name by which some programs read Luxon's.
   * @internal
   */
  get o(): number | null {
    return this.isValid ? this.offset : null;
  }

  /** Whether the year has a 29 February. @group Read */
  get isInLeapYear(): boolean {
    return isLeapYear(this.year);
  }

  /**
   * The value of a getter, by name.
   * @param unit - The getter's name, such as "month" or "weekNumber".
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5).get("ordinal"); // => 65
   * ```
   * @group Read
   */
  get(unit: keyof DateTime): number {
    return this[unit] as number;
  }

  /**
   * Both values with this wall time if the clocks repeat it, the earlier first; otherwise this one alone.
   * @example
   * ```js
   * const time = DateTime.local(2024, 10, 27, 2, 30, { zone: "Europe/Berlin" });
   * time.getPossibleOffsets().map((each) => each.offset); // => [120, 60]
   * ```
   * @group Read
   */
  getPossibleOffsets(): this[] {
    const match = this.isValid ? matchWallTime(this._zone, this.ts + this.offsetMs) : undefined;
    return match?.kind === "fold" ? [moved(this, match.earlierMs), moved(this, match.laterMs)] : [this];
  }

  /**
   * The first instant after this one at which the zone has a new offset, or null if there is none.
   * @example
   * ```js
   * const winter = DateTime.local(2024, 1, 1, { zone: "Europe/Berlin" });
   * winter.nextTransition().toISO(); // => "2024-03-31T03:00:00.000+02:00"
   * ```
   * @group Read
   * @daymark
   */
  nextTransition(): this | null {
    return transitionFrom(this, 1);
  }

  /**
   * The last instant before this one at which the zone took a new offset, or null if there is none.
   * @example
   * ```js
   * const winter = DateTime.local(2024, 1, 1, { zone: "Europe/Berlin" });
   * winter.previousTransition().toISO(); // => "2023-10-29T02:00:00.000+01:00"
   * ```
   * @group Read
   * @daymark
   */
  previousTransition(): this | null {
    return transitionFrom(this, -1);
  }

  /**
   * The locale, digits and calendar with which the value is really printed.
   * @param options - A locale, digits or a calendar in place of the value's own.
   * @example
   * ```js
   * DateTime.utc(2024, { locale: "th" }).resolvedLocaleOptions().outputCalendar; // => "buddhist"
   * ```
   * @group Read
   */
  resolvedLocaleOptions(options: LocaleOptions | DateTimeFormatOptions = {}): ResolvedLocaleOptions {
    const formatter = formatterFor(localeOf(this).derive(options), options as DateTimeFormatOptions);
    const { locale, numberingSystem, calendar } = formatter.resolvedOptions();
    return { locale, numberingSystem, outputCalendar: calendar } as ResolvedLocaleOptions;
  }

  /**
   * The same instant in another zone or, with `keepLocalTime`, the same wall time.
   * @param zone - A name such as "Europe/Berlin", "UTC+2" or "system", or a `Zone`. Left out, it is the default zone.
   * @param options - `keepLocalTime`, and the `disambiguation` for a wall time that the zone skips or repeats.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 12).setZone("Asia/Tokyo").hour; // => 21
   * DateTime.utc(2024, 3, 5, 12).setZone("Asia/Tokyo", { keepLocalTime: true }).hour; // => 12
   * ```
   * @group Change
   */
  setZone(zone?: string | Zone, options?: ZoneOptions): DateTimeMaybeValid {
    const context = contextOfValue(this);
    const target = normalizeZone(context, zone);
    const policy = options?.disambiguation;
    if (!this.isValid || (target === this._zone && !policy)) return alike(this);
    if (!target.isValid) return failed(context, zoneFault(target));
    if (!options?.keepLocalTime && !options?.keepCalendarTime) return dateTimeOf(this.ts, target, this.loc);
    const wallMs = this.ts + this.offsetMs;
    const isSameZone = !policy && this._zone.equals(target);
    const outcome = isSameZone
      ? instantKeepingOffset(target, wallMs, this.offsetMs)
      : resolveWallTime(context, target, wallMs, policy);
    return dateTimeOf(outcome, target, this.loc);
  }

  /**
   * The same instant in UTC, or at so many minutes east of it.
   * @param offsetMinutes - The fixed offset of the result, 0 by default.
   * @param options - With `keepLocalTime`, the wall time stays and the instant changes.
   * @example
   * ```js
   * DateTime.local(2024, 3, 5, 9, { zone: "Asia/Tokyo" }).toUTC().toISO(); // => "2024-03-05T00:00:00.000Z"
   * ```
   * @group Change
   */
  toUTC(offsetMinutes: number = 0, options?: ZoneOptions): this {
    return alike(this.setZone(FixedOffsetZone.instance(offsetMinutes), options));
  }

  /**
   * The same instant in the default zone, which is the machine's unless `Settings.defaultZone` names another.
   * @example
   * ```js
   * Settings.defaultZone = "America/New_York";
   * DateTime.utc(2024, 3, 5, 12).toLocal().hour; // => 7
   * ```
   * @group Change
   */
  toLocal(): this {
    return alike(this.setZone());
  }

  /**
   * The same time with another locale, digits, calendar or week rules.
   * @param options - The settings to replace. The others stay.
   * @example
   * ```js
   * DateTime.utc(2024).reconfigure({ locale: "en", numberingSystem: "deva" }).toFormat("yyyy"); // => "२०२४"
   * ```
   * @group Change
   */
  reconfigure(options: LocaleOptions): this {
    const { handle } = localeOf(this).derive(options ?? {});
    return alike(new DateTime(this.ts, this.offsetMs, this._zone, handle, this.invalid));
  }

  /**
   * The same time in another locale.
   * @param locale - A BCP 47 tag, such as "de-AT".
   * @example
   * ```js
   * DateTime.utc(2024, 1, 5).setLocale("de-AT").monthLong; // => "Jänner"
   * ```
   * @group Change
   */
  setLocale(locale: string): this {
    return this.reconfigure({ locale });
  }

  /**
   * Replaces fields. A repeated wall time keeps this value's offset unless `disambiguation` says otherwise.
   * @param fields - The fields to replace. If the month changes and lacks the day, its last day is taken.
   * @param options - The `disambiguation` for a wall time that the zone skips or repeats.
   * @example
   * ```js
   * DateTime.utc(2024, 1, 31).set({ month: 2 }).toISODate(); // => "2024-02-29"
   * ```
   * @group Change
   */
  set(fields: DateObjectUnits, options?: DisambiguationOptions): this {
    if (!this.isValid) return this;
    const locale = localeOf(this);
    const wallMs = wallTimeWith(this, fieldsOfObject(fields), locale);
    const policy = options?.disambiguation;
    if (!policy) return moved(this, instantKeepingOffset(this._zone, wallMs, this.offsetMs));
    return moved(this, resolveWallTime(locale.context, this._zone, wallMs, policy));
  }

  /**
   * Moves later. Days and larger units keep the wall time, and hours and smaller ones are elapsed time.
   * @param duration - A `Duration`, amounts such as `{ days: 1 }`, or a number of milliseconds.
   * @example
   * ```js
   * const eve = DateTime.local(2024, 3, 30, 12, { zone: "Europe/Berlin" });
   * eve.plus({ days: 1 }).hour; // => 12
   * eve.plus({ hours: 24 }).hour; // => 13
   * ```
   * @group Change
   */
  plus(duration: DurationLike): this {
    return this.isValid ? moved(this, add(this, stepOf(duration), 1)) : this;
  }

  /**
   * Moves earlier, by the rules of {@link DateTime.plus}.
   * @param duration - A `Duration`, amounts such as `{ days: 1 }`, or a number of milliseconds.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 31).minus({ months: 1 }).toISODate(); // => "2024-02-29"
   * ```
   * @group Change
   */
  minus(duration: DurationLike): this {
    return this.isValid ? moved(this, add(this, stepOf(duration), -1)) : this;
  }

  /**
   * The first instant of the unit, also where midnight is skipped or repeated.
   * @param unit - A unit from "year" to "millisecond". A week starts on Monday.
   * @param options - With `useLocaleWeeks`, a week starts on the locale's first day.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 14).startOf("week").toISO(); // => "2024-03-04T00:00:00.000Z"
   * ```
   * @group Change
   */
  startOf(unit: DateTimeUnit, options?: StartOfOptions): this {
    return this.isValid ? moved(this, boundOf(this, unitNamed(unit), firstWeekdayOf(this, options), false)) : this;
  }

  /**
   * The last millisecond of the unit.
   * @param unit - A unit from "year" to "millisecond". A week ends on Sunday.
   * @param options - With `useLocaleWeeks`, a week starts on the locale's first day.
   * @example
   * ```js
   * DateTime.utc(2024, 2, 5).endOf("month").toISO(); // => "2024-02-29T23:59:59.999Z"
   * ```
   * @group Change
   */
  endOf(unit: DateTimeUnit, options?: EndOfOptions): this {
    return this.isValid ? moved(this, boundOf(this, unitNamed(unit), firstWeekdayOf(this, options), true)) : this;
  }

  /**
   * The nearest whole number of steps on the wall clock. A step is one day, or an amount of one smaller unit that
   * divides the next larger unit; any other throws.
   * @param step - One amount, such as `{ minutes: 15 }`.
   * @param options - The direction of `rounding`.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 14, 8).roundTo({ minutes: 15 }).toISOTime(); // => "14:15:00.000Z"
   * DateTime.utc(2024, 3, 5, 14, 8).roundTo({ minutes: 15 }, { rounding: "floor" }).minute; // => 0
   * ```
   * @group Change
   * @daymark
   */
  roundTo(step: Duration | DurationLikeObject, options?: RoundToOptions): this {
    return this.isValid ? moved(this, roundedInstant(this, stepOf(step), optionsOf(options).rounding)) : this;
  }

  /**
   * Prints a pattern of tokens. Unless a locale is chosen, names are English and macro tokens follow the machine.
   * @param pattern - Tokens such as "yyyy-MM-dd". Literal text goes in single quotes.
   * @param options - A locale, digits or a calendar in place of the value's own.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 14).toFormat("MMMM do 'at' h a"); // => "March 5th at 2 PM"
   * ```
   * @group Print
   */
  toFormat(pattern: string, options?: LocaleOptions): IfValid<string, "Invalid DateTime", IsValid> {
    return this.isValid ? whenValid(printTokens(this, localeOf(this).derive(options), pattern)) : whenInvalid(INVALID);
  }

  /**
   * Prints in the locale's own way, by a preset or by options of `Intl.DateTimeFormat`.
   * @param formatOptions - A preset, or options of `Intl.DateTimeFormat`. `DateTime.DATE_SHORT` by default.
   * @param options - A locale, digits or a calendar in place of the value's own.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5).toLocaleString(DateTime.DATE_FULL, { locale: "de" }); // => "5. März 2024"
   * ```
   * @group Print
   */
  toLocaleString(
    formatOptions: DateTimeFormatOptions = presets.DATE_SHORT,
    options?: LocaleOptions,
  ): IfValid<string, "Invalid DateTime", IsValid> {
    return this.isValid
      ? whenValid(localeText(this, localeOf(this).derive(options), formatOptions ?? {}))
      : whenInvalid(INVALID);
  }

  /**
   * What {@link DateTime.toLocaleString} prints, in typed pieces.
   * @param options - A preset, or options of `Intl.DateTimeFormat`.
   * @example
   * ```js
   * const parts = DateTime.utc(2024, 3, 5, { locale: "de" }).toLocaleParts(DateTime.DATE_FULL);
   * parts.find((part) => part.type === "month").value; // => "März"
   * ```
   * @group Print
   */
  toLocaleParts(options: DateTimeFormatOptions = {}): Intl.DateTimeFormatPart[] {
    return (
      this.isValid ? localeParts(this, localeOf(this).derive(options), options) : []
    ) as Intl.DateTimeFormatPart[];
  }

  /**
   * The ISO 8601 form, or null for an invalid value.
   * @param options - Which parts to write, and whether with separators.
   * @example
   * ```js
   * const time = DateTime.local(2024, 3, 5, 14, { zone: "Asia/Tokyo" });
   * time.toISO(); // => "2024-03-05T14:00:00.000+09:00"
   * time.toISO({ precision: "minute", extendedZone: true }); // => "2024-03-05T14:00+09:00[Asia/Tokyo]"
   * ```
   * @group Print
   */
  toISO(options?: ToISOTimeOptions): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(isoDateTime(this, options)) : whenInvalid(null);
  }

  /**
   * The ISO 8601 date in the value's zone.
   * @param options - The `format`, and the last unit to write as `precision`.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5).toISODate(); // => "2024-03-05"
   * DateTime.utc(2024, 3, 5).toISODate({ format: "basic" }); // => "20240305"
   * ```
   * @group Print
   */
  toISODate(options: ToISODateOptions = {}): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(isoDate(this.packedDate, options)) : whenInvalid(null);
  }

  /**
   * The ISO 8601 week date: the week's year, the week and the weekday.
   * @example
   * ```js
   * DateTime.utc(2024, 12, 31).toISOWeekDate(); // => "2025-W01-2"
   * ```
   * @group Print
   */
  toISOWeekDate(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(isoWeekDate(weekDateOf(wallDayOf(this), ISO_WEEKS))) : whenInvalid(null);
  }

  /**
   * The ISO 8601 time of day.
   * @param options - Which parts to write, and whether with separators.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 14, 7).toISOTime(); // => "14:07:00.000Z"
   * DateTime.utc(2024, 3, 5, 14, 7).toISOTime({ suppressSeconds: true, includeOffset: false }); // => "14:07"
   * ```
   * @group Print
   */
  toISOTime(options: ToISOTimeOptions = {}): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(isoTime(this, options)) : whenInvalid(null);
  }

  /**
   * The form of mail messages, with the value's offset.
   * @example
   * ```js
   * DateTime.local(2024, 3, 5, 9, { zone: "Asia/Tokyo" }).toRFC2822(); // => "Tue, 05 Mar 2024 09:00:00 +0900"
   * ```
   * @group Print
   */
  toRFC2822(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(rfc2822Text(this)) : whenInvalid(null);
  }

  /**
   * The form of HTTP headers, which is always in GMT.
   * @example
   * ```js
   * DateTime.local(2024, 3, 5, 9, { zone: "Asia/Tokyo" }).toHTTP(); // => "Tue, 05 Mar 2024 00:00:00 GMT"
   * ```
   * @group Print
   */
  toHTTP(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(httpText(this.ts)) : whenInvalid(null);
  }

  /**
   * The SQL date in the value's zone.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 14).toSQLDate(); // => "2024-03-05"
   * ```
   * @group Print
   */
  toSQLDate(): IfValid<string, null, IsValid> {
    return this.toISODate();
  }

  /**
   * The SQL time of day.
   * @param options - Whether the offset or the zone follows the time.
   * @example
   * ```js
   * DateTime.local(2024, 3, 5, 14, { zone: "Asia/Tokyo" }).toSQLTime(); // => "14:00:00.000 +09:00"
   * ```
   * @group Print
   */
  toSQLTime(options?: ToSQLOptions): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(sqlText(this, false, options)) : whenInvalid(null);
  }

  /**
   * The SQL timestamp, with the offset unless the options leave it out.
   * @param options - Whether the offset or the zone follows the time.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 14).toSQL({ includeOffset: false }); // => "2024-03-05 14:00:00.000"
   * ```
   * @group Print
   */
  toSQL(options?: ToSQLOptions): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(sqlText(this, true, options)) : whenInvalid(null);
  }

  /**
   * The ISO 8601 form, or "Invalid DateTime".
   * @example
   * ```js
   * `due ${DateTime.utc(2024, 3, 5)}`; // => "due 2024-03-05T00:00:00.000Z"
   * ```
   * @group Print
   */
  toString(): IfValid<string, "Invalid DateTime", IsValid> {
    return this.isValid ? whenValid(this.toISO()!) : whenInvalid(INVALID);
  }

  /**
   * Milliseconds since 1970, which lets `<` and `>` compare values.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5) < DateTime.utc(2024, 3, 6); // => true
   * ```
   * @group Compare
   */
  valueOf(): IfValid<number, number, IsValid> {
    return this.toMillis();
  }

  /**
   * Milliseconds since 1970-01-01T00:00Z.
   * @example
   * ```js
   * DateTime.utc(1970, 1, 2).toMillis(); // => 86400000
   * ```
   * @group Read
   */
  toMillis(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.ts) : whenInvalid(NaN);
  }

  /**
   * Seconds since 1970-01-01T00:00Z, with a fraction.
   * @example
   * ```js
   * DateTime.fromMillis(1500).toSeconds(); // => 1.5
   * ```
   * @group Read
   */
  toSeconds(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.ts / SECOND_MS) : whenInvalid(NaN);
  }

  /**
   * Whole seconds since 1970-01-01T00:00Z, rounded down.
   * @example
   * ```js
   * DateTime.fromMillis(1500).toUnixInteger(); // => 1
   * ```
   * @group Read
   */
  toUnixInteger(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(Math.floor(this.ts / SECOND_MS)) : whenInvalid(NaN);
  }

  /**
   * The ISO 8601 form, for `JSON.stringify`. It has the offset, but not the zone's name or the locale.
   * @example
   * ```js
   * JSON.stringify({ due: DateTime.utc(2024, 3, 5) }); // => '{"due":"2024-03-05T00:00:00.000Z"}'
   * ```
   * @group Print
   */
  toJSON(): IfValid<string, null, IsValid> {
    return this.toISO();
  }

  /**
   * A `Date`, for MongoDB's serializer.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5).toBSON(); // => new Date("2024-03-05T00:00Z")
   * ```
   * @group Read
   */
  toBSON(): Date {
    return this.toJSDate();
  }

  /**
   * The instant as a `Date`, which has no zone or locale.
   * @example
   * ```js
   * DateTime.local(2024, 3, 5, 9, { zone: "Asia/Tokyo" }).toJSDate(); // => new Date("2024-03-05T00:00Z")
   * ```
   * @group Read
   */
  toJSDate(): Date {
    return new Date(this.ts);
  }

  /**
   * The fields from the year to the millisecond. An invalid value gives an empty object.
   * @param options - Whether to add the locale's settings.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 14).toObject();
   * // => { year: 2024, month: 3, day: 5, hour: 14, minute: 0, second: 0, millisecond: 0 }
   * ```
   * @group Read
   */
  toObject<IncludeConfig extends boolean | undefined>(options?: {
    /** Whether to add `locale`, `numberingSystem` and `outputCalendar`. False by default. */
    includeConfig?: IncludeConfig;
  }): ToObjectOutput<IncludeConfig, IsValid> {
    // Which of its four forms the result has depends on two type parameters, neither of which the compiler narrows.
    return objectOf(this, options?.includeConfig) as ToObjectOutput<IncludeConfig, IsValid>;
  }

  /**
   * A `Temporal.ZonedDateTime`, made with the global `Temporal` or the one given. It is at a fixed offset if Temporal
   * lacks the zone or has another offset for it. Throws for an invalid value.
   * @param temporal - A polyfill's `Temporal`, for engines that have none.
   * @example
   * ```js
   * const { Temporal } = require("temporal-polyfill");
   * DateTime.utc(2024, 3, 5).toTemporal(Temporal).toString(); // => "2024-03-05T00:00:00+00:00[UTC]"
   * ```
   * @group Read
   * @daymark
   */
  toTemporal<T extends TemporalLike = GlobalTemporal>(
    temporal?: T,
  ): ReturnType<ReturnType<T["Instant"]["fromEpochMilliseconds"]>["toZonedDateTimeISO"]> {
    if (this.invalid) throw new InvalidDateTimeError(this.invalid);
    return toZonedDateTime(this, temporalToUse(temporal));
  }

  /**
   * The time from `other` to this value, counted on the calendar. It is negative if `other` is later.
   * @param other - The value to count from.
   * @param units - One unit or several, "milliseconds" by default. Only the smallest has a fraction.
   * @param options - The `conversionAccuracy` of the resulting duration.
   * @example
   * ```js
   * const start = DateTime.utc(2024, 1, 1);
   * DateTime.utc(2024, 3, 5).diff(start, ["months", "days"]).toObject(); // => { months: 2, days: 4 }
   * ```
   * @group Compare
   */
  diff(other: DateTime, units: DurationUnits = "milliseconds", options?: DiffOptions): Duration<IsValid> {
    const locale = localeOf(this);
    if (!this.isValid || !other.isValid) {
      return invalidDuration(locale.context, invalidity("created by diffing an invalid DateTime"));
    }
    const wanted = Array.isArray(units) ? (units.length ? units : [undefined]).map(unitNamed) : [unitNamed(units)];
    return durationOf(
      difference(adopt(other, locale.context), this, wanted),
      locale.forDurations(options as LocaleOptions),
      options,
    );
  }

  /**
   * The time from now to this value. It is negative for a value in the past.
   * @param units - One unit or several, "milliseconds" by default.
   * @param options - The `conversionAccuracy` of the resulting duration.
   * @example
   * ```js
   * Settings.now = () => Date.UTC(2024, 2, 5);
   * DateTime.utc(2024, 3, 4, 18).diffNow("hours").hours; // => -6
   * ```
   * @group Compare
   */
  diffNow(units?: DurationUnits, options?: DiffOptions): Duration<true> {
    const context = contextOfValue(this);
    // Tests stub the global `DateTime.now`, which must not reach other contexts.
    const now = context === currentContext() ? DateTime.now() : fromEpoch(context, +context.clock.now(), undefined);
    // Luxon's types call the result valid whatever this value is.
    return this.diff(now, units, options) as Duration<true>;
  }

  /**
   * The interval from this value to a later one.
   * @param end - The end, which the interval does not include.
   * @example
   * ```js
   * DateTime.utc(2024, 2, 1).until(DateTime.utc(2024, 3, 1)).length("days"); // => 29
   * ```
   * @group Compare
   */
  until(end: DateTime): IfValid<Interval<true>, DateTime<false>, IsValid> {
    return this.isValid
      ? whenValid(Interval.fromDateTimes.call(contextOfValue(this), this as DateTime, end) as Interval<true>)
      : whenInvalid(this as DateTime<false>);
  }

  /**
   * Whether both are in the same unit of the calendar, such as the same day, each on its own wall clock.
   * @param other - The value to compare with.
   * @param unit - The unit. The larger ones must agree too, so March of one year is not the same month as March of
   * another.
   * @param options - With `useLocaleWeeks`, a week starts on the locale's first day.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5).hasSame(DateTime.utc(2024, 3, 31), "month"); // => true
   * ```
   * @group Compare
   */
  hasSame(other: DateTime, unit: DateTimeUnit, options?: HasSameOptions): IfValid<boolean, false, IsValid> {
    if (!this.isValid) return whenInvalid(false);
    const second = other instanceof DateTime ? other : adopt(other, contextOfValue(this));
    return whenValid(isInSameUnit(this, second, unitNamed(unit), firstWeekdayOf(this, options)) && second.isValid);
  }

  /**
   * Whether this value is earlier than `other` or, with a unit, whether all of its unit is.
   * @param other - The value to compare with.
   * @param unit - A unit of the calendar in this value's zone, "millisecond" by default.
   * @param options - With `useLocaleWeeks`, a week starts on the locale's first day.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 9).isBefore(DateTime.utc(2024, 3, 5, 17), "day"); // => false
   * ```
   * @group Compare
   * @daymark
   */
  isBefore(other: DateTime, unit: DateTimeUnit = "millisecond", options?: HasSameOptions): boolean {
    return this.isValid && boundOf(this, unitNamed(unit), firstWeekdayOf(this, options), true) < instantOf(other);
  }

  /**
   * Whether this value is later than `other` or, with a unit, whether all of its unit is.
   * @param other - The value to compare with.
   * @param unit - A unit of the calendar in this value's zone, "millisecond" by default.
   * @param options - With `useLocaleWeeks`, a week starts on the locale's first day.
   * @example
   * ```js
   * DateTime.utc(2024, 4, 1).isAfter(DateTime.utc(2024, 3, 31), "month"); // => true
   * ```
   * @group Compare
   * @daymark
   */
  isAfter(other: DateTime, unit: DateTimeUnit = "millisecond", options?: HasSameOptions): boolean {
    return this.isValid && boundOf(this, unitNamed(unit), firstWeekdayOf(this, options), false) > instantOf(other);
  }

  /**
   * Whether both are valid and have the same instant, zone and locale. Compare `+a === +b` for the instant alone.
   * @param other - The value to compare with.
   * @example
   * ```js
   * const noon = DateTime.utc(2024, 3, 5, 12);
   * noon.equals(noon.setZone("Asia/Tokyo")); // => false
   * ```
   * @group Compare
   */
  equals(other: DateTime): IfValid<boolean, false, IsValid> {
    if (!this.isValid) return whenInvalid(false);
    return whenValid(
      !!other.isValid &&
        this.ts === other.valueOf() &&
        Math.abs(this.offset - other.offset) < 1 &&
        (this._zone === other.zone || this._zone.equals(other.zone)) &&
        (this.loc === other.loc || localeOf(this).equals(other.loc)),
    );
  }

  /**
   * The distance from now, or from `base`, in words.
   * @param options - The `base`, the `unit`, the rounding and the language.
   * @example
   * ```js
   * const base = DateTime.utc(2024, 3, 5);
   * base.plus({ hours: 36 }).toRelative({ base, locale: "en" }); // => "in 1 day"
   * ```
   * @group Print
   */
  toRelative(options: ToRelativeOptions = {}): IfValid<string, null, IsValid> {
    const base = baseFor(this, options);
    return base ? whenValid(relativeText(this, base, localeOf(this).derive(options), options)) : whenInvalid(null);
  }

  /**
   * The distance in the calendar from today, or from `base`, such as "yesterday" or "next month".
   * @param options - The `base`, the `unit` and the language.
   * @example
   * ```js
   * const base = DateTime.utc(2024, 3, 5, 23);
   * base.plus({ hours: 2 }).toRelativeCalendar({ base, locale: "en" }); // => "tomorrow"
   * ```
   * @group Print
   */
  toRelativeCalendar(options: ToRelativeCalendarOptions = {}): IfValid<string, null, IsValid> {
    const base = baseFor(this, options);
    return base
      ? whenValid(relativeCalendarText(this, base, localeOf(this).derive(options), options))
      : whenInvalid(null);
  }

  /**
   * The day and time as seen from today, or from `base`: by name for yesterday, today and tomorrow, by weekday within
   * six days, and otherwise the date alone. A past weekday has "last" in English, and its date in other languages.
   * @param options - The `base` and the language.
   * @example
   * ```js
   * const base = DateTime.utc(2024, 1, 31);
   * DateTime.utc(2024, 2, 1, 12).toCalendar({ base, locale: "en" }); // => "tomorrow at 12:00 PM"
   * ```
   * @group Print
   * @daymark
   */
  toCalendar(options: ToCalendarOptions = {}): IfValid<string, null, IsValid> {
    const base = baseFor(this, options);
    return base ? whenValid(calendarText(this, base, localeOf(this).derive(options))) : whenInvalid(null);
  }

  /** Prints as "3/5/2024" in en-US. @group Presets */
  static readonly DATE_SHORT: DateTimeFormatOptions = presets.DATE_SHORT;
  /** Prints as "Mar 5, 2024" in en-US. @group Presets */
  static readonly DATE_MED: DateTimeFormatOptions = presets.DATE_MED;
  /** Prints as "Tue, Mar 5, 2024" in en-US. @group Presets */
  static readonly DATE_MED_WITH_WEEKDAY: DateTimeFormatOptions = presets.DATE_MED_WITH_WEEKDAY;
  /** Prints as "March 5, 2024" in en-US. @group Presets */
  static readonly DATE_FULL: DateTimeFormatOptions = presets.DATE_FULL;
  /** Prints as "Tuesday, March 5, 2024" in en-US. @group Presets */
  static readonly DATE_HUGE: DateTimeFormatOptions = presets.DATE_HUGE;
  /** Prints as "2:07 PM" in en-US. @group Presets */
  static readonly TIME_SIMPLE: DateTimeFormatOptions = presets.TIME_SIMPLE;
  /** Prints as "2:07:09 PM" in en-US. @group Presets */
  static readonly TIME_WITH_SECONDS: DateTimeFormatOptions = presets.TIME_WITH_SECONDS;
  /** Prints as "2:07:09 PM EST" in en-US. @group Presets */
  static readonly TIME_WITH_SHORT_OFFSET: DateTimeFormatOptions = presets.TIME_WITH_SHORT_OFFSET;
  /** Prints as "2:07:09 PM Eastern Standard Time" in en-US. @group Presets */
  static readonly TIME_WITH_LONG_OFFSET: DateTimeFormatOptions = presets.TIME_WITH_LONG_OFFSET;
  /** Prints as "14:07" in en-US. @group Presets */
  static readonly TIME_24_SIMPLE: DateTimeFormatOptions = presets.TIME_24_SIMPLE;
  /** Prints as "14:07:09" in en-US. @group Presets */
  static readonly TIME_24_WITH_SECONDS: DateTimeFormatOptions = presets.TIME_24_WITH_SECONDS;
  /** Prints as "14:07:09 EST" in en-US. @group Presets */
  static readonly TIME_24_WITH_SHORT_OFFSET: DateTimeFormatOptions = presets.TIME_24_WITH_SHORT_OFFSET;
  /** Prints as "14:07:09 Eastern Standard Time" in en-US. @group Presets */
  static readonly TIME_24_WITH_LONG_OFFSET: DateTimeFormatOptions = presets.TIME_24_WITH_LONG_OFFSET;
  /** Prints as "3/5/2024, 2:07 PM" in en-US. @group Presets */
  static readonly DATETIME_SHORT: DateTimeFormatOptions = presets.DATETIME_SHORT;
  /** Prints as "3/5/2024, 2:07:09 PM" in en-US. @group Presets */
  static readonly DATETIME_SHORT_WITH_SECONDS: DateTimeFormatOptions = presets.DATETIME_SHORT_WITH_SECONDS;
  /** Prints as "Mar 5, 2024, 2:07 PM" in en-US. @group Presets */
  static readonly DATETIME_MED: DateTimeFormatOptions = presets.DATETIME_MED;
  /** Prints as "Mar 5, 2024, 2:07:09 PM" in en-US. @group Presets */
  static readonly DATETIME_MED_WITH_SECONDS: DateTimeFormatOptions = presets.DATETIME_MED_WITH_SECONDS;
  /** Prints as "Tue, Mar 5, 2024, 2:07 PM" in en-US. @group Presets */
  static readonly DATETIME_MED_WITH_WEEKDAY: DateTimeFormatOptions = presets.DATETIME_MED_WITH_WEEKDAY;
  /** Prints as "March 5, 2024 at 2:07 PM EST" in en-US. @group Presets */
  static readonly DATETIME_FULL: DateTimeFormatOptions = presets.DATETIME_FULL;
  /** Prints as "March 5, 2024 at 2:07:09 PM EST" in en-US. @group Presets */
  static readonly DATETIME_FULL_WITH_SECONDS: DateTimeFormatOptions = presets.DATETIME_FULL_WITH_SECONDS;
  /** Prints as "Tuesday, March 5, 2024 at 2:07 PM Eastern Standard Time" in en-US. @group Presets */
  static readonly DATETIME_HUGE: DateTimeFormatOptions = presets.DATETIME_HUGE;
  /** Prints as "Tuesday, March 5, 2024 at 2:07:09 PM Eastern Standard Time" in en-US. @group Presets */
  static readonly DATETIME_HUGE_WITH_SECONDS: DateTimeFormatOptions = presets.DATETIME_HUGE_WITH_SECONDS;
}

inspectAs(DateTime.prototype as DateTime, (value: DateTime): string =>
  value.isValid
    ? `DateTime { ts: ${value.toISO()}, zone: ${value.zoneName}, locale: ${value.locale} }`
    : `DateTime { Invalid, reason: ${value.invalidReason} }`,
);

type AnyDateTime = DateTime<boolean>;

// The constructor is private to users, and not to this module.
const RawDateTime = DateTime as unknown as new (
  epochMs: number,
  offsetMs: number,
  zone: Zone,
  loc: LocaleHandle,
  invalid: Invalidity | null,
) => DateTime<never>;

/** The one way in which values are made. */
export function dateTimeOf(outcome: Outcome, zone: Zone, loc: LocaleHandle): DateTime<never> {
  let invalid: Invalidity = outcome as Invalidity;
  if (typeof outcome === "number") {
    const isInRange = Math.abs(outcome) <= MAX_EPOCH_MS;
    const offsetMs = isInRange && zone.isValid ? Math.round(zone.offset(outcome) * MINUTE_MS) : NaN;
    if (Math.abs(outcome + offsetMs) <= MAX_EPOCH_MS && Math.abs(offsetMs) < 2 ** 31) {
      return new RawDateTime(outcome, offsetMs, zone, loc, null);
    }
    invalid = isInRange && isNaN(offsetMs) ? zoneFault(zone) : { reason: "invalid input", explanation: undefined };
  }
  if (localeBehind(loc).context.throwOnInvalid) throw new InvalidDateTimeError(invalid);
  return new RawDateTime(NaN, 0, zone, loc, invalid);
}

function failed(context: Context, invalid: Invalidity): DateTime<never> {
  return dateTimeOf(invalid, defaultZoneOf(context), localeFor(context, null).handle);
}

/** Luxon's constructor is private too, but JavaScript can call it with `{ ts, zone, loc }`, as subclasses do. */
function fromConfig(config: unknown, owner: unknown): DateTime {
  const context = contextOf(owner);
  const { ts = context.clock.now(), zone, loc, invalid } = (config ?? {}) as Partial<DateTime>;
  return invalid ? failed(context, invalid) : fromEpoch(context, ts, merged(loc as object, { zone }));
}

/** Luxon's types have it that a derived value is of the class and the validity of the one it came from. */
function alike<T extends AnyDateTime>(value: AnyDateTime): T {
  return value as T;
}

function moved<T extends AnyDateTime>(value: T, outcome: Outcome): T {
  return alike(dateTimeOf(outcome, value._zone, value.loc));
}

function fromEpoch(context: Context, epochMs: number, options: DateTimeJSOptions | undefined): DateTime<never> {
  return dateTimeOf(truncate(epochMs), normalizeZone(context, options?.zone), localeFor(context, options).handle);
}

function fromFields(
  context: Context,
  fields: Fields,
  zone: Zone,
  options: DateTimeJSOptions | undefined,
): DateTime<never> {
  const locale = localeFor(context, options);
  const outcome = instantOfFields(fields, zone, locale, options?.disambiguation);
  return typeof outcome === "number" ? dateTimeOf(outcome, zone, locale.handle) : failed(context, outcome);
}

/** The arguments of `local` and `utc`: up to seven numbers, then the options. */
function fromArguments(context: Context, args: unknown[], fixedZone: Zone | undefined): DateTime<never> {
  const options = (typeof args[args.length - 1] === "object" ? args.pop() : undefined) as DateTimeJSOptions | undefined;
  const zone = fixedZone ?? normalizeZone(context, options?.zone);
  if (args[0] === undefined)
    return dateTimeOf(truncate(+context.clock.now()), zone, localeFor(context, options).handle);
  const fields = new Fields();
  const numbers = args as (number | undefined)[];
  fields.year = numbers[0] ?? NaN;
  fields.month = numbers[1];
  fields.day = numbers[2];
  fields.hour = numbers[3];
  fields.minute = numbers[4];
  fields.second = numbers[5];
  fields.millisecond = numbers[6];
  return fromFields(context, fields, zone, options);
}

function fromParsed(
  context: Context,
  parsed: Fields | Invalidity,
  options: DateTimeOptions | undefined,
): DateTime<never> {
  if (!(parsed instanceof Fields)) return failed(context, parsed);
  const locale = localeFor(context, options);
  const written = writtenZone(parsed, context);
  const zone = written && (options?.setZone || options?.keepZone) ? written : normalizeZone(context, options?.zone);
  const outcome = instantOfText(parsed, written ?? zone, locale, options?.disambiguation);
  return typeof outcome === "number" ? dateTimeOf(outcome, zone, locale.handle) : failed(context, outcome);
}

function parsingLocale(context: Context, options: LocaleOptions | undefined): Locale {
  return localeFor(context, options, PATTERN_LOCALE);
}

/** One of ours for a value that may be Luxon's, or a `Date`. */
export function adopt(value: DateTime, context: Context): DateTime {
  if (value instanceof DateTime) return value;
  const { zone, loc, invalid } = value as DateTime;
  if (invalid) return failed(context, invalid);
  // The zone is looked up again, as the zone provider is the only source of offsets.
  const ownZone =
    zone?.type === "iana"
      ? zone.name
      : zone?.type === "system"
        ? "system"
        : zone?.type === "fixed"
          ? zone.offset(0)
          : zone;
  return dateTimeOf(truncate(epochMsOf(value)), normalizeZone(context, ownZone), localeFor(context, loc).handle);
}

function instantOf(value: DateTime): number {
  const epochMs: unknown = value?.valueOf();
  if (typeof epochMs !== "number") throw new InvalidArgumentError(`expected a DateTime, got ${excerpt(value)}`);
  return epochMsOf(value);
}

function extreme<Values extends AnyDateTime[]>(name: "min" | "max", values: Values): PickedDateTime<Values> {
  let best: AnyDateTime | undefined;
  let bestMs = NaN;
  for (const value of values) {
    if (!DateTime.isDateTime(value)) throw new InvalidArgumentError(`${name} requires all arguments be DateTimes`);
    const epochMs = epochMsOf(value);
    // An invalid value compares as NaN and so displaces the best, as in Luxon.
    if (name === "min" ? bestMs <= epochMs : bestMs >= epochMs) continue;
    best = value;
    bestMs = epochMs;
  }
  // The compiler does not follow a loop to the types of a tuple's members.
  return best as PickedDateTime<Values>;
}

/** `+value`, without the slow call of `valueOf` where the value is one of ours. NaN if there is no value. */
export function epochMsOf(value: AnyDateTime): number {
  if (value instanceof DateTime) return value.ts;
  // A plain value has a number too, which orders it among its kind and is no instant.
  if ((value as { wallMs?: number } | undefined)?.wallMs !== undefined) {
    throw new InvalidArgumentError("a plain date or time has no zone: convert it with toDateTime");
  }
  return +(value as AnyDateTime);
}

function objectOf(value: AnyDateTime, includeConfig: boolean | undefined): object {
  if (!value.isValid) return {};
  const { year, month, day, hour, minute, second, millisecond } = value;
  if (!includeConfig) return { year, month, day, hour, minute, second, millisecond };
  const { outputCalendar, numberingSystem, locale } = value;
  return { year, month, day, hour, minute, second, millisecond, outputCalendar, numberingSystem, locale };
}

function localWeekOf(value: AnyDateTime): WeekDate {
  return weekDateOf(wallDayOf(value), localeOf(value).weekRules);
}

export function firstWeekdayOf(value: AnyDateTime, options: _UseLocaleWeekOption | undefined): number {
  return options?.useLocaleWeeks ? localeOf(value).weekRules.firstDay : 1;
}

function transitionFrom<T extends AnyDateTime>(value: T, direction: 1 | -1): T | null {
  const epochMs = value.isValid ? findTransition(value._zone, value.ts, direction) : undefined;
  return epochMs === undefined ? null : moved(value, epochMs);
}

/** What relative time is counted from, or null if either end is invalid. */
function baseFor(value: AnyDateTime, { base }: ToCalendarOptions): DateTime | null {
  if (!value.isValid) return null;
  const context = contextOfValue(value);
  const from = base ? adopt(base, context) : moved(value, truncate(+context.clock.now()));
  return from.isValid ? from : null;
}
