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
import { ISO_WEEKS, type WeekDate, weekDateOf, weeksInYear } from "../calendar/weeks";
import { inspectAs, isClone, merged } from "../collections/objects";
import { type Context, contextOf, currentContext, forgetCaches } from "../context/context";
import { Duration, type DurationLike, durationOf, invalidDuration, stepOf } from "../duration/duration";
import type { DurationLikeObject, DurationUnits } from "../duration/options";
import { excerpt, InvalidArgumentError, InvalidDateTimeError, type Invalidity } from "../errors/errors";
import {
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
  /** Milliseconds added to the distance first. */
  padding?: number | undefined;
}

const INVALID = "Invalid DateTime";

// The types are Luxon's, which say more than the compiler can derive: that a month is one of twelve numbers, that a
// valid value has a name for its offset. The casts and assertions inside `whenValid` and `whenInvalid` say the same.

/** An instant, with the zone and the locale in which it is shown. It is immutable. */
export class DateTime<IsValid extends boolean = DefaultValidity> {
  /** "3/5/2024" */
  static readonly DATE_SHORT: DateTimeFormatOptions = presets.DATE_SHORT;
  /** "Mar 5, 2024" */
  static readonly DATE_MED: DateTimeFormatOptions = presets.DATE_MED;
  /** "Tue, Mar 5, 2024" */
  static readonly DATE_MED_WITH_WEEKDAY: DateTimeFormatOptions = presets.DATE_MED_WITH_WEEKDAY;
  /** "March 5, 2024" */
  static readonly DATE_FULL: DateTimeFormatOptions = presets.DATE_FULL;
  /** "Tuesday, March 5, 2024" */
  static readonly DATE_HUGE: DateTimeFormatOptions = presets.DATE_HUGE;
  /** "2:07 PM" */
  static readonly TIME_SIMPLE: DateTimeFormatOptions = presets.TIME_SIMPLE;
  /** "2:07:09 PM" */
  static readonly TIME_WITH_SECONDS: DateTimeFormatOptions = presets.TIME_WITH_SECONDS;
  /** "2:07:09 PM EST" */
  static readonly TIME_WITH_SHORT_OFFSET: DateTimeFormatOptions = presets.TIME_WITH_SHORT_OFFSET;
  /** "2:07:09 PM Eastern Standard Time" */
  static readonly TIME_WITH_LONG_OFFSET: DateTimeFormatOptions = presets.TIME_WITH_LONG_OFFSET;
  /** "14:07" */
  static readonly TIME_24_SIMPLE: DateTimeFormatOptions = presets.TIME_24_SIMPLE;
  /** "14:07:09" */
  static readonly TIME_24_WITH_SECONDS: DateTimeFormatOptions = presets.TIME_24_WITH_SECONDS;
  /** "14:07:09 EST" */
  static readonly TIME_24_WITH_SHORT_OFFSET: DateTimeFormatOptions = presets.TIME_24_WITH_SHORT_OFFSET;
  /** "14:07:09 Eastern Standard Time" */
  static readonly TIME_24_WITH_LONG_OFFSET: DateTimeFormatOptions = presets.TIME_24_WITH_LONG_OFFSET;
  /** "3/5/2024, 2:07 PM" */
  static readonly DATETIME_SHORT: DateTimeFormatOptions = presets.DATETIME_SHORT;
  /** "3/5/2024, 2:07:09 PM" */
  static readonly DATETIME_SHORT_WITH_SECONDS: DateTimeFormatOptions = presets.DATETIME_SHORT_WITH_SECONDS;
  /** "Mar 5, 2024, 2:07 PM" */
  static readonly DATETIME_MED: DateTimeFormatOptions = presets.DATETIME_MED;
  /** "Mar 5, 2024, 2:07:09 PM" */
  static readonly DATETIME_MED_WITH_SECONDS: DateTimeFormatOptions = presets.DATETIME_MED_WITH_SECONDS;
  /** "Tue, Mar 5, 2024, 2:07 PM" */
  static readonly DATETIME_MED_WITH_WEEKDAY: DateTimeFormatOptions = presets.DATETIME_MED_WITH_WEEKDAY;
  /** "March 5, 2024 at 2:07 PM EST" */
  static readonly DATETIME_FULL: DateTimeFormatOptions = presets.DATETIME_FULL;
  /** "March 5, 2024 at 2:07:09 PM EST" */
  static readonly DATETIME_FULL_WITH_SECONDS: DateTimeFormatOptions = presets.DATETIME_FULL_WITH_SECONDS;
  /** "Tuesday, March 5, 2024 at 2:07 PM Eastern Standard Time" */
  static readonly DATETIME_HUGE: DateTimeFormatOptions = presets.DATETIME_HUGE;
  /** "Tuesday, March 5, 2024 at 2:07:09 PM Eastern Standard Time" */
  static readonly DATETIME_HUGE_WITH_SECONDS: DateTimeFormatOptions = presets.DATETIME_HUGE_WITH_SECONDS;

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

  /** Now, in the default zone. */
  static now(): DateTime<true> {
    const context = contextOf(this);
    return fromEpoch(context, +context.clock.now(), undefined);
  }

  /**
   * A wall time in the default zone, or in `options.zone`. Fields left out start from their least value.
   * @example
   * ```js
   * DateTime.local(2024, 3, 5, 14, { zone: "Europe/Berlin" }).toISO(); // => "2024-03-05T14:00:00.000+01:00"
   * ```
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
  /** The start of a second. */
  static local(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    options?: DateTimeJSOptions,
  ): DateTimeMaybeValid;
  /** The start of a minute. */
  static local(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    options?: DateTimeJSOptions,
  ): DateTimeMaybeValid;
  /** The start of an hour. */
  static local(year: number, month: number, day: number, hour: number, options?: DateTimeJSOptions): DateTimeMaybeValid;
  /** The start of a day. */
  static local(year: number, month: number, day: number, options?: DateTimeJSOptions): DateTimeMaybeValid;
  /** The start of a month. */
  static local(year: number, month: number, options?: DateTimeJSOptions): DateTimeMaybeValid;
  /** The start of a year. */
  static local(year: number, options?: DateTimeJSOptions): DateTimeMaybeValid;
  /** Now, in the default zone or in `options.zone`. */
  static local(options?: DateTimeJSOptions): DateTime<true>;
  static local(...args: unknown[]): DateTimeMaybeValid {
    return fromArguments(contextOf(this), args, undefined);
  }

  /** A time in UTC. Fields left out start from their least value. */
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
  /** The start of a second in UTC. */
  static utc(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    options?: LocaleOptions,
  ): DateTimeMaybeValid;
  /** The start of a minute in UTC. */
  static utc(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    options?: LocaleOptions,
  ): DateTimeMaybeValid;
  /** The start of an hour in UTC. */
  static utc(year: number, month: number, day: number, hour: number, options?: LocaleOptions): DateTimeMaybeValid;
  /** The start of a day in UTC. */
  static utc(year: number, month: number, day: number, options?: LocaleOptions): DateTimeMaybeValid;
  /** The start of a month in UTC. */
  static utc(year: number, month: number, options?: LocaleOptions): DateTimeMaybeValid;
  /** The start of a year in UTC. */
  static utc(year: number, options?: LocaleOptions): DateTimeMaybeValid;
  /** Now, in UTC. */
  static utc(options?: LocaleOptions): DateTime<true>;
  static utc(...args: unknown[]): DateTimeMaybeValid {
    return fromArguments(contextOf(this), args, UTC);
  }

  /** The instant of a `Date`. */
  static fromJSDate(date: Date, options?: DateTimeJSOptions): DateTimeMaybeValid {
    const epochMs = Object.prototype.toString.call(date) === "[object Date]" ? date.valueOf() : NaN;
    return isNaN(epochMs)
      ? failed(contextOf(this), invalidity("invalid input"))
      : fromEpoch(contextOf(this), epochMs, options);
  }

  /** The instant so many milliseconds after 1970-01-01T00:00Z. A fraction is dropped. */
  static fromMillis(milliseconds: number, options?: DateTimeJSOptions): DateTimeMaybeValid {
    if (typeof milliseconds !== "number") {
      throw new InvalidArgumentError(
        `fromMillis requires a numerical input, but received a ${typeof milliseconds} with value ${excerpt(milliseconds)}`,
      );
    }
    if (Math.abs(milliseconds) > MAX_EPOCH_MS) return failed(contextOf(this), invalidity("Timestamp out of range"));
    return fromEpoch(contextOf(this), milliseconds, options);
  }

  /** The instant so many seconds after 1970-01-01T00:00Z. */
  static fromSeconds(seconds: number, options?: DateTimeJSOptions): DateTimeMaybeValid {
    if (typeof seconds !== "number") throw new InvalidArgumentError("fromSeconds requires a numerical input");
    return fromEpoch(contextOf(this), snapToWhole(seconds * SECOND_MS), options);
  }

  /**
   * The time that the fields name. Those larger than the largest given are now's, and the others start from their
   * least value.
   * @example
   * ```js
   * DateTime.fromObject({ weekYear: 2024, weekNumber: 10 }).toISODate(); // => "2024-03-04"
   * ```
   */
  static fromObject(fields: DateObjectUnits, options?: DateTimeJSOptions): DateTimeMaybeValid {
    const context = contextOf(this);
    return fromFields(context, fieldsOfObject(fields), normalizeZone(context, options?.zone), options);
  }

  /**
   * Reads ISO 8601, RFC 3339 and RFC 9557 text.
   * @example
   * ```js
   * DateTime.fromISO("2024-03-05T14:07+01:00[Europe/Berlin]", { setZone: true }).zoneName; // => "Europe/Berlin"
   * ```
   */
  static fromISO(text: string, options?: DateTimeOptions): DateTimeMaybeValid {
    return fromParsed(contextOf(this), parseIso(textToParse(text)) ?? unparsable(text, "ISO 8601"), options);
  }

  /** Reads the date of a mail message, by RFC 5322 and its forerunner RFC 2822. */
  static fromRFC2822(text: string, options?: DateTimeOptions): DateTimeMaybeValid {
    return fromParsed(contextOf(this), parseRfc2822(textToParse(text)) ?? unparsable(text, "RFC 2822"), options);
  }

  /** Reads the date of an HTTP header, in any of the three forms of RFC 9110. */
  static fromHTTP(text: string, options?: DateTimeOptions): DateTimeMaybeValid {
    const context = contextOf(this);
    return fromParsed(context, parseHttp(textToParse(text), context) ?? unparsable(text, "HTTP"), options);
  }

  /** Reads an SQL date, time or timestamp, with or without an offset or zone. */
  static fromSQL(text: string, options?: DateTimeOptions): DateTimeMaybeValid {
    return fromParsed(contextOf(this), parseSql(textToParse(text)) ?? unparsable(text, "SQL"), options);
  }

  /**
   * Reads text by a pattern of tokens, in English unless a locale is chosen.
   * @example
   * ```js
   * DateTime.fromFormat("5 mars 2024", "d MMMM yyyy", { locale: "fr" }).toISODate(); // => "2024-03-05"
   * ```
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
   * @deprecated Use {@link DateTime.fromFormat}.
   */
  static fromString(text: string, pattern: string, options?: DateTimeOptions): DateTimeMaybeValid {
    return DateTime.fromFormat.call(this, text, pattern, options);
  }

  /** Shows how {@link DateTime.fromFormat} reads a text. */
  static fromFormatExplain(text: string, pattern: string, options?: DateTimeOptions): ExplainedFormat {
    return explain(text, pattern, parsingLocale(contextOf(this), options), options);
  }

  /**
   * The early name of {@link DateTime.fromFormatExplain}.
   * @deprecated Use {@link DateTime.fromFormatExplain}.
   */
  static fromStringExplain(text: string, pattern: string, options?: DateTimeOptions): ExplainedFormat {
    return DateTime.fromFormatExplain.call(this, text, pattern, options);
  }

  /** Fixes a pattern and a locale for {@link DateTime.fromFormatParser}. `fromFormat` is as fast without it. */
  static buildFormatParser(
    pattern: string,
    options?: LocaleOptions & Pick<DateTimeOptions, "inputCalendar">,
  ): TokenParser {
    const locale = parsingLocale(contextOf(this), options).handle;
    return { format: pattern, locale, inputCalendar: options?.inputCalendar };
  }

  /** Reads text with a prebuilt parser. The options must name the parser's locale. */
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
   * @example
   * ```js
   * DateTime.fromText("March 5th, 2024 at 2:07 PM", { zone: "utc" }).toISO(); // => "2024-03-05T14:07:00.000Z"
   * DateTime.fromText("03/05/2024").invalidReason; // => "ambiguous date"
   * DateTime.fromText("03/05/2024", { locale: "en-GB" }).toISODate(); // => "2024-05-03"
   * ```
   * @daymark
   */
  static fromText(text: string, options?: DateTimeOptions): DateTimeMaybeValid {
    const context = contextOf(this);
    return fromParsed(context, fieldsOfFreeText(context, text, options), options);
  }

  /**
   * Converts a `Temporal.ZonedDateTime`, which keeps its zone unless `options.zone` is given, an `Instant`, a
   * `PlainDateTime` or a `PlainDate`. Time below a millisecond is dropped.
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
   * @example
   * ```js
   * const copy = structuredClone(DateTime.local(2024, 3, 5, { zone: "Asia/Tokyo" }));
   * DateTime.fromClone(copy).toISO(); // => "2024-03-05T00:00:00.000+09:00"
   * ```
   * @daymark
   */
  static fromClone(copy: unknown): DateTimeMaybeValid {
    const context = contextOf(this);
    const time = timeOfClone(context, copy);
    return "reason" in time ? failed(context, time) : dateTimeOf(time.epochMs, time.zone, time.locale.handle);
  }

  /** An invalid value. */
  static invalid(reason: string, explanation?: string): DateTime<false> {
    return failed(contextOf(this), givenInvalidity("DateTime", reason, explanation));
  }

  /** Whether a value is a `DateTime`, of Daymark or of Luxon. */
  static isDateTime(value: unknown): value is DateTime {
    return !!(value as DateTime | undefined)?.isLuxonDateTime && !isClone(value as object);
  }

  /** The pattern that reads what `toLocaleString` prints with these options. */
  static parseFormatForOpts(formatOptions?: DateTimeFormatOptions, options?: LocaleOptions): string | null {
    if (!formatOptions) return null;
    return patternForOptions(formatOptions, localeFor(contextOf(this), options).wording);
  }

  /**
   * A pattern with its macro tokens spelled out for a locale. The tokens are Gregorian, also in a locale that has a
   * calendar of its own, and the locale's words, such as the Spanish "de", read as text in that locale.
   * @example
   * ```js
   * DateTime.expandFormat("D", { locale: "de" }); // => "d.M.yyyyy"
   * ```
   */
  static expandFormat(pattern: string, options?: LocaleOptions): string {
    return expandPattern(pattern, localeFor(contextOf(this), options));
  }

  /** Forgets the zones, formatters and patterns that were kept. */
  static resetCache(): void {
    forgetCaches(contextOf(this));
  }

  /** The earliest of the values. */
  static min<Values extends DateTime<boolean>[]>(...values: Values): PickedDateTime<Values> {
    return extreme("min", values);
  }

  /** The latest of the values. */
  static max<Values extends DateTime<boolean>[]>(...values: Values): PickedDateTime<Values> {
    return extreme("max", values);
  }

  /** Whether the value is valid. */
  get isValid(): IsValid {
    return (this.invalid === null) as IsValid;
  }

  /** A short code for why the value is invalid. */
  get invalidReason(): IfValid<null, string, IsValid> {
    return this.invalid ? whenInvalid(this.invalid.reason) : whenValid(null);
  }

  /** A sentence on why the value is invalid. */
  get invalidExplanation(): IfValid<null, string | null, IsValid> {
    return this.invalid ? whenInvalid(this.invalid.explanation as string | null) : whenValid(null);
  }

  /** The zone. */
  get zone(): Zone<IsValid> {
    // A value in an invalid zone is invalid, which the type of the field does not say.
    return this._zone as Zone<IsValid>;
  }

  /** The locale's tag. */
  get locale(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(this.loc.locale) : whenInvalid(null);
  }

  /** The numbering system, if one was chosen. */
  get numberingSystem(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(this.loc.numberingSystem!) : whenInvalid(null);
  }

  /** The output calendar, if one was chosen. */
  get outputCalendar(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(this.loc.outputCalendar!) : whenInvalid(null);
  }

  /** The zone's name. */
  get zoneName(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(this._zone.name) : whenInvalid(null);
  }

  /** The year. The one before 1 is 0. */
  get year(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(yearOf(this.packedDate)) : whenInvalid(NaN);
  }

  /** The quarter, 1 to 4. */
  get quarter(): IfValid<QuarterNumbers, number, IsValid> {
    return this.isValid ? whenValid(Math.ceil(monthOf(this.packedDate) / 3) as QuarterNumbers) : whenInvalid(NaN);
  }

  /** The month, 1 to 12. */
  get month(): IfValid<MonthNumbers, number, IsValid> {
    return this.isValid ? whenValid(monthOf(this.packedDate) as MonthNumbers) : whenInvalid(NaN);
  }

  /** The day of the month. */
  get day(): IfValid<DayNumbers, number, IsValid> {
    return this.isValid ? whenValid(dayOf(this.packedDate) as DayNumbers) : whenInvalid(NaN);
  }

  /** The hour, 0 to 23. */
  get hour(): IfValid<HourNumbers, number, IsValid> {
    return this.isValid ? whenValid(((this.msOfDay / HOUR_MS) | 0) as HourNumbers) : whenInvalid(NaN);
  }

  /** The minute, 0 to 59. */
  get minute(): IfValid<MinuteNumbers, number, IsValid> {
    return this.isValid ? whenValid((((this.msOfDay / MINUTE_MS) | 0) % 60) as MinuteNumbers) : whenInvalid(NaN);
  }

  /** The second, 0 to 59. */
  get second(): IfValid<SecondNumbers, number, IsValid> {
    return this.isValid ? whenValid((((this.msOfDay / SECOND_MS) | 0) % 60) as SecondNumbers) : whenInvalid(NaN);
  }

  /** The millisecond, 0 to 999. */
  get millisecond(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.msOfDay % SECOND_MS) : whenInvalid(NaN);
  }

  /** The day of the year, from 1. */
  get ordinal(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(wallDayOf(this) - epochDayOf(this.year, 1, 0)) : whenInvalid(NaN);
  }

  /** The year that the ISO week belongs to. */
  get weekYear(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(weekDateOf(wallDayOf(this), ISO_WEEKS).weekYear) : whenInvalid(NaN);
  }

  /** The ISO week, 1 to 53. */
  get weekNumber(): IfValid<WeekNumbers, number, IsValid> {
    return this.isValid
      ? whenValid(weekDateOf(wallDayOf(this), ISO_WEEKS).weekNumber as WeekNumbers)
      : whenInvalid(NaN);
  }

  /** The day of the week. Monday is 1 and Sunday is 7. */
  get weekday(): IfValid<WeekdayNumbers, number, IsValid> {
    return this.isValid ? whenValid(weekdayOf(wallDayOf(this)) as WeekdayNumbers) : whenInvalid(NaN);
  }

  /** The year that the locale's week belongs to. */
  get localWeekYear(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(localWeekOf(this).weekYear) : whenInvalid(NaN);
  }

  /** The week by the locale's rules. */
  get localWeekNumber(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(localWeekOf(this).weekNumber) : whenInvalid(NaN);
  }

  /** The day of the week. The first day of the locale's week is 1. */
  get localWeekday(): IfValid<WeekdayNumbers, number, IsValid> {
    return this.isValid ? whenValid(localWeekOf(this).weekday as WeekdayNumbers) : whenInvalid(NaN);
  }

  /** Whether the day is in the locale's weekend. */
  get isWeekend(): IfValid<boolean, false, IsValid> {
    return this.isValid ? whenValid(localeOf(this).weekRules.weekend.indexOf(this.weekday) >= 0) : whenInvalid(false);
  }

  /** The month's short name, such as "Mar". */
  get monthShort(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(monthName(this, localeOf(this).wording, "short", false)) : whenInvalid(null);
  }

  /** The month's name, such as "March". */
  get monthLong(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(monthName(this, localeOf(this).wording, "long", false)) : whenInvalid(null);
  }

  /** The weekday's short name, such as "Tue". */
  get weekdayShort(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(weekdayName(this, localeOf(this).wording, "short", false)) : whenInvalid(null);
  }

  /** The weekday's name, such as "Tuesday". */
  get weekdayLong(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(weekdayName(this, localeOf(this).wording, "long", false)) : whenInvalid(null);
  }

  /** The offset in minutes east of UTC. It has a fraction where the offset has seconds. */
  get offset(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.offsetMs / MINUTE_MS) : whenInvalid(NaN);
  }

  /** The locale's short name for the offset, such as "EST" or "GMT+10". */
  get offsetNameShort(): IfValid<string, null, IsValid> {
    return this.isValid
      ? whenValid(this._zone.offsetName(this.ts, { format: "short", locale: this.loc.locale })!)
      : whenInvalid(null);
  }

  /** The locale's name for the offset, such as "Eastern Standard Time". */
  get offsetNameLong(): IfValid<string, null, IsValid> {
    return this.isValid
      ? whenValid(this._zone.offsetName(this.ts, { format: "long", locale: this.loc.locale })!)
      : whenInvalid(null);
  }

  /**
   * The zone provider's abbreviation, such as "AEST". Where it has none, `offsetNameShort`.
   * @daymark
   */
  get zoneAbbreviation(): IfValid<string, null, IsValid> {
    return this.isValid
      ? whenValid(sourceOf(this._zone)?.abbreviationAt(this.ts) ?? this.offsetNameShort!)
      : whenInvalid(null);
  }

  /** Whether the zone's offset never changes. */
  get isOffsetFixed(): IfValid<boolean, null, IsValid> {
    return this.isValid ? whenValid(this._zone.isUniversal) : whenInvalid(null);
  }

  /** Whether the clocks are ahead for the season. It is false after a permanent change of offset. */
  get isInDST(): IfValid<boolean, false, IsValid> {
    return this.isValid ? whenValid(!this._zone.isUniversal && isDaylightTime(this)) : whenInvalid(false);
  }

  /** The length of the month in days. */
  get daysInMonth(): IfValid<PossibleDaysInMonth, undefined, IsValid> {
    return this.isValid ? whenValid(daysInMonth(this.year, this.month) as PossibleDaysInMonth) : whenInvalid(undefined);
  }

  /** The length of the year in days. */
  get daysInYear(): IfValid<PossibleDaysInYear, number, IsValid> {
    return this.isValid ? whenValid(daysInYear(this.year) as PossibleDaysInYear) : whenInvalid(NaN);
  }

  /** The length of the ISO week year in weeks. */
  get weeksInWeekYear(): IfValid<PossibleWeeksInYear, number, IsValid> {
    return this.isValid ? whenValid(weeksInYear(this.weekYear, ISO_WEEKS) as PossibleWeeksInYear) : whenInvalid(NaN);
  }

  /** The length of the locale's week year in weeks. */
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

  /** Whether the year has a 29 February. */
  get isInLeapYear(): boolean {
    return isLeapYear(this.year);
  }

  /** The value of a getter, by name. */
  get(unit: keyof DateTime): number {
    return this[unit] as number;
  }

  /** Both values with this wall time if the clocks repeat it, the earlier first; otherwise this one alone. */
  getPossibleOffsets(): this[] {
    const match = this.isValid ? matchWallTime(this._zone, this.ts + this.offsetMs) : undefined;
    return match?.kind === "fold" ? [moved(this, match.earlierMs), moved(this, match.laterMs)] : [this];
  }

  /**
   * The first instant after this one at which the zone has a new offset, or null if there is none.
   * @example
   * ```js
   * DateTime.local(2024, 1, 1, { zone: "Europe/Berlin" }).nextTransition().toISO(); // => "2024-03-31T03:00:00.000+02:00"
   * ```
   * @daymark
   */
  nextTransition(): this | null {
    return transitionFrom(this, 1);
  }

  /**
   * The last instant before this one at which the zone took a new offset, or null if there is none.
   * @daymark
   */
  previousTransition(): this | null {
    return transitionFrom(this, -1);
  }

  /** The locale, digits and calendar with which the value is really printed. */
  resolvedLocaleOptions(options: LocaleOptions | DateTimeFormatOptions = {}): ResolvedLocaleOptions {
    const formatter = formatterFor(localeOf(this).derive(options), options as DateTimeFormatOptions);
    const { locale, numberingSystem, calendar } = formatter.resolvedOptions();
    return { locale, numberingSystem, outputCalendar: calendar } as ResolvedLocaleOptions;
  }

  /**
   * The same instant in another zone or, with `keepLocalTime`, the same wall time.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 12).setZone("Asia/Tokyo").hour; // => 21
   * ```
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

  /** The same instant in UTC, or at so many minutes east of it. */
  toUTC(offsetMinutes: number = 0, options?: ZoneOptions): this {
    return alike(this.setZone(FixedOffsetZone.instance(offsetMinutes), options));
  }

  /** The same instant in the default zone. */
  toLocal(): this {
    return alike(this.setZone());
  }

  /** The same time with another locale, digits, calendar or week rules. */
  reconfigure(options: LocaleOptions): this {
    const { handle } = localeOf(this).derive(options ?? {});
    return alike(new DateTime(this.ts, this.offsetMs, this._zone, handle, this.invalid));
  }

  /** The same time in another locale. */
  setLocale(locale: string): this {
    return this.reconfigure({ locale });
  }

  /**
   * Replaces fields. A repeated wall time keeps this value's offset unless `disambiguation` says otherwise.
   * @example
   * ```js
   * DateTime.utc(2024, 1, 31).set({ month: 2 }).toISODate(); // => "2024-02-29"
   * ```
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
   * @example
   * ```js
   * const eve = DateTime.local(2024, 3, 30, 12, { zone: "Europe/Berlin" });
   * eve.plus({ days: 1 }).hour; // => 12
   * eve.plus({ hours: 24 }).hour; // => 13
   * ```
   */
  plus(duration: DurationLike): this {
    return this.isValid ? moved(this, add(this, stepOf(duration), 1)) : this;
  }

  /** Moves earlier, by the rules of {@link DateTime.plus}. */
  minus(duration: DurationLike): this {
    return this.isValid ? moved(this, add(this, stepOf(duration), -1)) : this;
  }

  /** The first instant of the unit, also where midnight is skipped or repeated. */
  startOf(unit: DateTimeUnit, options?: StartOfOptions): this {
    return this.isValid ? moved(this, boundOf(this, unitNamed(unit), firstWeekdayOf(this, options), false)) : this;
  }

  /** The last millisecond of the unit. */
  endOf(unit: DateTimeUnit, options?: EndOfOptions): this {
    return this.isValid ? moved(this, boundOf(this, unitNamed(unit), firstWeekdayOf(this, options), true)) : this;
  }

  /**
   * The nearest whole number of steps on the wall clock. A step is one day, or an amount of one smaller unit that
   * divides the next larger unit; any other throws.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 14, 8).roundTo({ minutes: 15 }).toISOTime(); // => "14:15:00.000Z"
   * DateTime.utc(2024, 3, 5, 14, 8).roundTo({ minutes: 15 }, { rounding: "floor" }).minute; // => 0
   * ```
   * @daymark
   */
  roundTo(step: Duration | DurationLikeObject, options?: RoundToOptions): this {
    return this.isValid ? moved(this, roundedInstant(this, stepOf(step), options?.rounding)) : this;
  }

  /**
   * Prints a pattern of tokens. Unless a locale is chosen, names are English and macro tokens follow the machine.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 14).toFormat("MMMM do 'at' h a"); // => "March 5th at 2 PM"
   * ```
   */
  toFormat(pattern: string, options?: LocaleOptions): IfValid<string, "Invalid DateTime", IsValid> {
    return this.isValid ? whenValid(printTokens(this, localeOf(this).derive(options), pattern)) : whenInvalid(INVALID);
  }

  /**
   * Prints in the locale's own way, by a preset or by options of `Intl.DateTimeFormat`.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5).toLocaleString(DateTime.DATE_FULL, { locale: "de" }); // => "5. März 2024"
   * ```
   */
  toLocaleString(
    formatOptions: DateTimeFormatOptions = presets.DATE_SHORT,
    options?: LocaleOptions,
  ): IfValid<string, "Invalid DateTime", IsValid> {
    return this.isValid
      ? whenValid(localeText(this, localeOf(this).derive(options), formatOptions ?? {}))
      : whenInvalid(INVALID);
  }

  /** What {@link DateTime.toLocaleString} prints, in typed pieces. */
  toLocaleParts(options: DateTimeFormatOptions = {}): Intl.DateTimeFormatPart[] {
    return (
      this.isValid ? localeParts(this, localeOf(this).derive(options), options) : []
    ) as Intl.DateTimeFormatPart[];
  }

  /** The ISO 8601 form, such as "2024-03-05T14:07:09.045+01:00". */
  toISO(options?: ToISOTimeOptions): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(isoDateTime(this, options)) : whenInvalid(null);
  }

  /** The ISO 8601 date, such as "2024-03-05". */
  toISODate(options: ToISODateOptions = {}): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(isoDate(this.packedDate, options)) : whenInvalid(null);
  }

  /** The ISO 8601 week date, such as "2024-W10-2". */
  toISOWeekDate(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(isoWeekDate(weekDateOf(wallDayOf(this), ISO_WEEKS))) : whenInvalid(null);
  }

  /** The ISO 8601 time, such as "14:07:09.045+01:00". */
  toISOTime(options: ToISOTimeOptions = {}): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(isoTime(this, options)) : whenInvalid(null);
  }

  /** The form of mail messages, such as "Tue, 05 Mar 2024 14:07:09 +0100". */
  toRFC2822(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(rfc2822Text(this)) : whenInvalid(null);
  }

  /** The form of HTTP headers, such as "Tue, 05 Mar 2024 13:07:09 GMT". */
  toHTTP(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(httpText(this.ts)) : whenInvalid(null);
  }

  /** The SQL date, such as "2024-03-05". */
  toSQLDate(): IfValid<string, null, IsValid> {
    return this.toISODate();
  }

  /** The SQL time, such as "14:07:09.045 +01:00". */
  toSQLTime(options?: ToSQLOptions): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(sqlText(this, false, options)) : whenInvalid(null);
  }

  /** The SQL timestamp, such as "2024-03-05 14:07:09.045 +01:00". */
  toSQL(options?: ToSQLOptions): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(sqlText(this, true, options)) : whenInvalid(null);
  }

  /** The ISO 8601 form. */
  toString(): IfValid<string, "Invalid DateTime", IsValid> {
    return this.isValid ? whenValid(this.toISO()!) : whenInvalid(INVALID);
  }

  /** Milliseconds since 1970, which lets `<` and `>` compare values. */
  valueOf(): IfValid<number, number, IsValid> {
    return this.toMillis();
  }

  /** Milliseconds since 1970-01-01T00:00Z. */
  toMillis(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.ts) : whenInvalid(NaN);
  }

  /** Seconds since 1970-01-01T00:00Z, with a fraction. */
  toSeconds(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.ts / SECOND_MS) : whenInvalid(NaN);
  }

  /** Whole seconds since 1970-01-01T00:00Z, rounded down. */
  toUnixInteger(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(Math.floor(this.ts / SECOND_MS)) : whenInvalid(NaN);
  }

  /** The ISO 8601 form, for `JSON.stringify`. */
  toJSON(): IfValid<string, null, IsValid> {
    return this.toISO();
  }

  /** A `Date`, for MongoDB's serializer. */
  toBSON(): Date {
    return this.toJSDate();
  }

  /** The instant as a `Date`. */
  toJSDate(): Date {
    return new Date(this.ts);
  }

  /** The fields from the year to the millisecond and, with `includeConfig`, the locale's settings. */
  toObject<IncludeConfig extends boolean | undefined>(options?: {
    includeConfig?: IncludeConfig;
  }): ToObjectOutput<IncludeConfig, IsValid> {
    // Which of its four forms the result has depends on two type parameters, neither of which the compiler narrows.
    return objectOf(this, options?.includeConfig) as ToObjectOutput<IncludeConfig, IsValid>;
  }

  /**
   * A `Temporal.ZonedDateTime`, made with the global `Temporal` or the one given. It is at a fixed offset if Temporal
   * lacks the zone or has another offset for it. Throws for an invalid value.
   * @daymark
   */
  toTemporal<T extends TemporalLike = GlobalTemporal>(
    temporal?: T,
  ): ReturnType<ReturnType<T["Instant"]["fromEpochMilliseconds"]>["toZonedDateTimeISO"]> {
    if (this.invalid) throw new InvalidDateTimeError(this.invalid);
    return toZonedDateTime(this, temporalToUse(temporal));
  }

  /**
   * The time from `other` to this value, in the units given.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5).diff(DateTime.utc(2024, 1, 1), ["months", "days"]).toObject(); // => { months: 2, days: 4 }
   * ```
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

  /** The time from now to this value, in the units given. */
  diffNow(units?: DurationUnits, options?: DiffOptions): Duration<true> {
    const context = contextOfValue(this);
    // Tests stub the global `DateTime.now`, which must not reach other contexts.
    const now = context === currentContext() ? DateTime.now() : fromEpoch(context, +context.clock.now(), undefined);
    // Luxon's types call the result valid whatever this value is.
    return this.diff(now, units, options) as Duration<true>;
  }

  /** The interval from this value to a later one. */
  until(end: DateTime): IfValid<Interval<true>, DateTime<false>, IsValid> {
    return this.isValid
      ? whenValid(Interval.fromDateTimes.call(contextOfValue(this), this as DateTime, end) as Interval<true>)
      : whenInvalid(this as DateTime<false>);
  }

  /** Whether both are in the same unit of the calendar, such as the same day, each on its own wall clock. */
  hasSame(other: DateTime, unit: DateTimeUnit, options?: HasSameOptions): IfValid<boolean, false, IsValid> {
    if (!this.isValid) return whenInvalid(false);
    const second = other instanceof DateTime ? other : adopt(other, contextOfValue(this));
    return whenValid(isInSameUnit(this, second, unitNamed(unit), firstWeekdayOf(this, options)) && second.isValid);
  }

  /**
   * Whether this value is earlier than `other` or, with a unit, whether all of its unit is.
   * @example
   * ```js
   * DateTime.utc(2024, 3, 5, 9).isBefore(DateTime.utc(2024, 3, 5, 17), "day"); // => false
   * ```
   * @daymark
   */
  isBefore(other: DateTime, unit: DateTimeUnit = "millisecond", options?: HasSameOptions): boolean {
    return this.isValid && boundOf(this, unitNamed(unit), firstWeekdayOf(this, options), true) < instantOf(other);
  }

  /**
   * Whether this value is later than `other` or, with a unit, whether all of its unit is.
   * @daymark
   */
  isAfter(other: DateTime, unit: DateTimeUnit = "millisecond", options?: HasSameOptions): boolean {
    return this.isValid && boundOf(this, unitNamed(unit), firstWeekdayOf(this, options), false) > instantOf(other);
  }

  /** Whether both are valid and have the same instant, zone and locale. Compare `+a === +b` for the instant alone. */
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
   * @example
   * ```js
   * const base = DateTime.utc(2024, 3, 5);
   * base.plus({ hours: 36 }).toRelative({ base, locale: "en" }); // => "in 1 day"
   * ```
   */
  toRelative(options: ToRelativeOptions = {}): IfValid<string, null, IsValid> {
    const base = baseFor(this, options);
    return base ? whenValid(relativeText(this, base, localeOf(this).derive(options), options)) : whenInvalid(null);
  }

  /** The distance in the calendar from today, or from `base`, such as "yesterday" or "next month". */
  toRelativeCalendar(options: ToRelativeCalendarOptions = {}): IfValid<string, null, IsValid> {
    const base = baseFor(this, options);
    return base
      ? whenValid(relativeCalendarText(this, base, localeOf(this).derive(options), options))
      : whenInvalid(null);
  }

  /**
   * The day and time as seen from today, or from `base`: by name for yesterday, today and tomorrow, by weekday within
   * six days, and otherwise the date alone. A past weekday has "last" in English, and its date in other languages.
   * @example
   * ```js
   * const base = DateTime.utc(2024, 1, 31);
   * DateTime.utc(2024, 2, 1, 12).toCalendar({ base, locale: "en" }); // => "tomorrow at 12:00 PM"
   * ```
   * @daymark
   */
  toCalendar(options: ToCalendarOptions = {}): IfValid<string, null, IsValid> {
    const base = baseFor(this, options);
    return base ? whenValid(calendarText(this, base, localeOf(this).derive(options))) : whenInvalid(null);
  }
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
  return dateTimeOf(truncate(+value), normalizeZone(context, ownZone), localeFor(context, loc).handle);
}

function instantOf(value: DateTime): number {
  const epochMs: unknown = value?.valueOf();
  if (typeof epochMs !== "number") throw new InvalidArgumentError(`expected a DateTime, got ${excerpt(value)}`);
  return epochMs;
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
  return value instanceof DateTime ? value.ts : +(value as AnyDateTime);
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
