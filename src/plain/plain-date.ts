import { dateOf, dayOf, monthOf, weekdayOf, yearOf } from "../calendar/gregorian";
import { DAY_MS } from "../calendar/time";
import { hide, inspectAs } from "../collections/objects";
import type { Invalidity } from "../errors/errors";
import { optionsOf, invalidity, whenInvalid, whenValid } from "../errors/validity";
import {
  type CanBeInvalid,
  DateTime,
  type DateTimeFormatOptions,
  type DateTimeMaybeValid,
  type DayNumbers,
  type DefaultValidity,
  type DiffOptions,
  type Duration,
  type EndOfOptions,
  type HasSameOptions,
  type IfValid,
  InvalidArgumentError,
  InvalidDateTimeError,
  type LocaleOptions,
  type MonthNumbers,
  type PossibleDaysInMonth,
  type PossibleDaysInYear,
  type PossibleWeeksInYear,
  type QuarterNumbers,
  type StartOfOptions,
  type ToISODateOptions,
  type WeekdayNumbers,
  type WeekNumbers,
} from "../index";
import { durationOf, invalidDuration, localeOf, temporalToUse } from "../internal";
import type { LocaleHandle } from "../locale/locale";
import { addToDay, daysApart } from "./date-math";
import { amountsOfKind, DATE, fieldsOfKind, TIME, unitOfKind, unitsOfKind } from "./kinds";
import type {
  GlobalPlainTemporal,
  PlainDateFields,
  PlainDateToDateTimeOptions,
  PlainDateUnit,
  PlainDurationLike,
  PlainNowOptions,
  PlainParseOptions,
  PlainTemporalLike,
  SingularOrPlural,
} from "./options";
import { checkKind, inUtc, isOfKind, startOfDayMs, utcAt, wallMsOf } from "./plain-value";
import { localeText, patternText } from "./print";
import { currentLocale, readDateTime, readFormat, readIso, readObject, readTemporal, readText } from "./read";
import { counterpartOf, joinInZone, startInZone } from "./to-zone";

/** A date whose `isValid` tells which of the two it is. */
export type PlainDateMaybeValid = CanBeInvalid extends true ? PlainDate<true> | PlainDate<false> : PlainDate;

const INVALID = "Invalid PlainDate";

/** A day of the calendar with no time and no zone, such as a birthday or a due date. It is immutable. */
export class PlainDate<IsValid extends boolean = DefaultValidity> {
  /** @internal */
  readonly wallMs: number;
  /** @internal */
  readonly loc: LocaleHandle;
  /** @internal */
  readonly invalid: Invalidity | null;

  private constructor(source: DateTime<boolean>) {
    if (!DateTime.isDateTime(source))
      throw new InvalidArgumentError("make a PlainDate with fromISO, fromObject or their kin");
    this.wallMs = startOfDayMs(wallMsOf(source));
    this.loc = source.loc;
    this.invalid = source.invalid;
  }

  /**
   * The date that it is now in a zone.
   * @param options - The `zone`, and the locale of the value.
   * @example
   * ```js
   * Settings.now = () => Date.UTC(2024, 2, 5, 20);
   * PlainDate.today({ zone: "Asia/Tokyo" }).toISO(); // => "2024-03-06"
   * ```
   * @group Create
   */
  static today(options?: PlainNowOptions): PlainDate<true> {
    return make(DateTime.local(optionsOf(options)));
  }

  /**
   * The date that the fields name. They must have a year; smaller fields that are left out start from 1.
   * @param fields - A Gregorian, ordinal or week date. A field of the clock throws.
   * @param options - The locale, digits, output calendar and week rules of the value.
   * @example
   * ```js
   * PlainDate.fromObject({ weekYear: 2024, weekNumber: 10 }).toISO(); // => "2024-03-04"
   * ```
   * @group Create
   */
  static fromObject(fields: PlainDateFields, options?: LocaleOptions): PlainDateMaybeValid {
    return make(readObject(DATE, fields, currentLocale(options)));
  }

  /**
   * The date that a `DateTime` shows in its own zone. It keeps that value's locale and context.
   * @param dateTime - A value of Daymark or of Luxon.
   * @example
   * ```js
   * PlainDate.fromDateTime(DateTime.utc(2024, 3, 5, 20).setZone("Asia/Tokyo")).toISO(); // => "2024-03-06"
   * ```
   * @group Create
   */
  static fromDateTime<T extends DateTime<boolean>>(
    dateTime: T,
  ): T extends DateTime<true> ? PlainDate<true> : PlainDateMaybeValid;
  static fromDateTime(dateTime: DateTime): PlainDate<boolean> {
    return make(readDateTime(dateTime));
  }

  /**
   * The date of a `Temporal.PlainDate`, `PlainDateTime` or `ZonedDateTime`, in the ISO calendar.
   * @param value - The Temporal value. Any other kind throws.
   * @param options - The locale, digits, output calendar and week rules of the value.
   * @example
   * ```js
   * const { Temporal } = require("temporal-polyfill");
   * PlainDate.fromTemporal(Temporal.PlainDate.from("2024-03-05")).day; // => 5
   * ```
   * @group Create
   */
  static fromTemporal(value: object, options?: LocaleOptions): PlainDateMaybeValid {
    return make(readTemporal(DATE, value, currentLocale(options)));
  }

  /**
   * Reads an ISO 8601 calendar, week or ordinal date. A time after it is dropped, but text with an offset or a zone is
   * invalid, as its date depends on where it is read.
   * @param text - The text.
   * @param options - The locale, digits, output calendar and week rules of the value.
   * @example
   * ```js
   * PlainDate.fromISO("2024-W10-2").toISO(); // => "2024-03-05"
   * PlainDate.fromISO("2024-03-05T23:00Z").invalidReason; // => "unexpected offset"
   * ```
   * @group Parse
   */
  static fromISO(text: string, options?: LocaleOptions): PlainDateMaybeValid {
    return make(readIso(DATE, text, currentLocale(options)));
  }

  /**
   * Reads text by a pattern of tokens, in English unless a locale is chosen.
   * @param text - The text.
   * @param pattern - Tokens of a date, with a year among them. A token of a time or a zone throws.
   * @param options - The locale, digits and calendar of the text.
   * @example
   * ```js
   * PlainDate.fromFormat("5 mars 2024", "d MMMM yyyy", { locale: "fr" }).toISO(); // => "2024-03-05"
   * ```
   * @group Parse
   */
  static fromFormat(text: string, pattern: string, options?: PlainParseOptions): PlainDateMaybeValid {
    return make(readFormat(DATE, text, pattern, options));
  }

  /**
   * Reads a date as people type it, by the rules of `DateTime.fromText`. Text with an offset or a zone is invalid.
   * @param text - The text.
   * @param options - The locale, which settles the order of numbers, and the digits and calendar of the text.
   * @example
   * ```js
   * PlainDate.fromText("March 5th, 2024").toISO(); // => "2024-03-05"
   * ```
   * @group Parse
   */
  static fromText(text: string, options?: PlainParseOptions): PlainDateMaybeValid {
    return make(readText(DATE, text, options));
  }

  /**
   * An invalid date.
   * @param reason - A short code.
   * @param explanation - A sentence for people.
   * @example
   * ```js
   * PlainDate.invalid("not given").invalidReason; // => "not given"
   * ```
   * @group Create
   */
  static invalid(reason: string, explanation?: string): PlainDate<false> {
    return make(DateTime.invalid(reason, explanation));
  }

  /**
   * Whether a value is a `PlainDate`.
   * @param value - Anything.
   * @example
   * ```js
   * PlainDate.isPlainDate("2024-03-05"); // => false
   * ```
   * @group Compare
   */
  static isPlainDate(value: unknown): value is PlainDate {
    return isOfKind(DATE, value);
  }

  /**
   * Whether the value is valid.
   * @group Read
   */
  get isValid(): IsValid {
    return (this.invalid === null) as IsValid;
  }

  /**
   * A short code for why the value is invalid.
   * @group Read
   */
  get invalidReason(): IfValid<null, string, IsValid> {
    return this.invalid ? whenInvalid(this.invalid.reason) : whenValid(null);
  }

  /**
   * A sentence on why the value is invalid.
   * @group Read
   */
  get invalidExplanation(): IfValid<null, string | null, IsValid> {
    return this.invalid ? whenInvalid(this.invalid.explanation ?? null) : whenValid(null);
  }

  /**
   * The locale's tag.
   * @group Read
   */
  get locale(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(this.loc.locale) : whenInvalid(null);
  }

  /**
   * The year. The one before 1 is 0.
   * @group Read
   */
  get year(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(yearOf(dateOf(this.wallMs / DAY_MS))) : whenInvalid(NaN);
  }

  /**
   * The quarter, 1 to 4.
   * @group Read
   */
  get quarter(): IfValid<QuarterNumbers, number, IsValid> {
    return this.isValid ? whenValid(inUtc(this).quarter) : whenInvalid(NaN);
  }

  /**
   * The month, 1 to 12.
   * @group Read
   */
  get month(): IfValid<MonthNumbers, number, IsValid> {
    return this.isValid ? whenValid(monthOf(dateOf(this.wallMs / DAY_MS)) as MonthNumbers) : whenInvalid(NaN);
  }

  /**
   * The day of the month.
   * @group Read
   */
  get day(): IfValid<DayNumbers, number, IsValid> {
    return this.isValid ? whenValid(dayOf(dateOf(this.wallMs / DAY_MS)) as DayNumbers) : whenInvalid(NaN);
  }

  /**
   * The day of the year, from 1.
   * @group Read
   */
  get ordinal(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(inUtc(this).ordinal) : whenInvalid(NaN);
  }

  /**
   * The year that the ISO week belongs to.
   * @group Read
   */
  get weekYear(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(inUtc(this).weekYear) : whenInvalid(NaN);
  }

  /**
   * The ISO week, 1 to 53.
   * @group Read
   */
  get weekNumber(): IfValid<WeekNumbers, number, IsValid> {
    return this.isValid ? whenValid(inUtc(this).weekNumber) : whenInvalid(NaN);
  }

  /**
   * The day of the week. Monday is 1 and Sunday is 7.
   * @group Read
   */
  get weekday(): IfValid<WeekdayNumbers, number, IsValid> {
    return this.isValid ? whenValid(weekdayOf(this.wallMs / DAY_MS) as WeekdayNumbers) : whenInvalid(NaN);
  }

  /**
   * The year that the locale's week belongs to.
   * @group Read
   */
  get localWeekYear(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(inUtc(this).localWeekYear) : whenInvalid(NaN);
  }

  /**
   * The week by the locale's rules.
   * @group Read
   */
  get localWeekNumber(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(inUtc(this).localWeekNumber) : whenInvalid(NaN);
  }

  /**
   * The day of the week. The first day of the locale's week is 1.
   * @group Read
   */
  get localWeekday(): IfValid<WeekdayNumbers, number, IsValid> {
    return this.isValid ? whenValid(inUtc(this).localWeekday) : whenInvalid(NaN);
  }

  /**
   * Whether the day is in the locale's weekend.
   * @group Read
   */
  get isWeekend(): IfValid<boolean, false, IsValid> {
    return this.isValid ? whenValid(inUtc(this).isWeekend) : whenInvalid(false);
  }

  /**
   * The month's short name, such as "Mar".
   * @group Read
   */
  get monthShort(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(inUtc(this).monthShort) : whenInvalid(null);
  }

  /**
   * The month's name, such as "March".
   * @group Read
   */
  get monthLong(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(inUtc(this).monthLong) : whenInvalid(null);
  }

  /**
   * The weekday's short name, such as "Tue".
   * @group Read
   */
  get weekdayShort(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(inUtc(this).weekdayShort) : whenInvalid(null);
  }

  /**
   * The weekday's name, such as "Tuesday".
   * @group Read
   */
  get weekdayLong(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(inUtc(this).weekdayLong) : whenInvalid(null);
  }

  /**
   * The length of the month in days.
   * @group Read
   */
  get daysInMonth(): IfValid<PossibleDaysInMonth, number, IsValid> {
    return this.isValid ? whenValid(inUtc(this).daysInMonth) : whenInvalid(NaN);
  }

  /**
   * The length of the year in days.
   * @group Read
   */
  get daysInYear(): IfValid<PossibleDaysInYear, number, IsValid> {
    return this.isValid ? whenValid(inUtc(this).daysInYear) : whenInvalid(NaN);
  }

  /**
   * The length of the ISO week year in weeks.
   * @group Read
   */
  get weeksInWeekYear(): IfValid<PossibleWeeksInYear, number, IsValid> {
    return this.isValid ? whenValid(inUtc(this).weeksInWeekYear) : whenInvalid(NaN);
  }

  /**
   * The length of the locale's week year in weeks.
   * @group Read
   */
  get weeksInLocalWeekYear(): IfValid<PossibleWeeksInYear, number, IsValid> {
    return this.isValid ? whenValid(inUtc(this).weeksInLocalWeekYear) : whenInvalid(NaN);
  }

  /**
   * Whether the year has a 29 February.
   * @group Read
   */
  get isInLeapYear(): IfValid<boolean, false, IsValid> {
    return this.isValid ? whenValid(inUtc(this).isInLeapYear) : whenInvalid(false);
  }

  /**
   * Moves later, by the largest units first. A day that the month lacks becomes its last.
   * @param duration - Years, quarters, months, weeks and days. A unit of the clock, or a part of a day, throws.
   * @example
   * ```js
   * PlainDate.fromISO("2024-01-31").plus({ months: 1 }).toISO(); // => "2024-02-29"
   * ```
   * @group Change
   */
  plus(duration: PlainDurationLike<PlainDateUnit>): this {
    return moved(this, duration, 1);
  }

  /**
   * Moves earlier, by the rules of {@link PlainDate.plus}.
   * @param duration - Years, quarters, months, weeks and days. A unit of the clock, or a part of a day, throws.
   * @example
   * ```js
   * PlainDate.fromISO("2024-03-05").minus({ weeks: 1 }).toISO(); // => "2024-02-27"
   * ```
   * @group Change
   */
  minus(duration: PlainDurationLike<PlainDateUnit>): this {
    return moved(this, duration, -1);
  }

  /**
   * Replaces fields, as `DateTime#set` does.
   * @param fields - The fields to replace. A field of the clock throws.
   * @example
   * ```js
   * PlainDate.fromISO("2024-02-29").set({ year: 2025 }).toISO(); // => "2025-02-28"
   * ```
   * @group Change
   */
  set(fields: PlainDateFields): this {
    fieldsOfKind(DATE, fields);
    return this.isValid ? make(inUtc(this).set(fields)) : this;
  }

  /**
   * The first day of the unit.
   * @param unit - A unit of the calendar.
   * @param options - With `useLocaleWeeks`, weeks start on the locale's first day.
   * @example
   * ```js
   * PlainDate.fromISO("2024-03-05").startOf("week").toISO(); // => "2024-03-04"
   * ```
   * @group Change
   */
  startOf(unit: PlainDateUnit, options?: StartOfOptions): this {
    unitOfKind(DATE, unit);
    return this.isValid ? make(inUtc(this).startOf(unit, options)) : this;
  }

  /**
   * The last day of the unit.
   * @param unit - A unit of the calendar.
   * @param options - With `useLocaleWeeks`, weeks start on the locale's first day.
   * @example
   * ```js
   * PlainDate.fromISO("2024-03-05").endOf("month").toISO(); // => "2024-03-31"
   * ```
   * @group Change
   */
  endOf(unit: PlainDateUnit, options?: EndOfOptions): this {
    return unitOfKind(DATE, unit) !== "days" && this.isValid ? make(inUtc(this).endOf(unit, options)) : this;
  }

  /**
   * The same date with another locale, digits, output calendar or week rules.
   * @param options - The settings to replace.
   * @example
   * ```js
   * PlainDate.fromISO("2024-03-05").reconfigure({ locale: "de" }).monthLong; // => "März"
   * ```
   * @group Change
   */
  reconfigure(options: LocaleOptions): this {
    return this.isValid ? make(inUtc(this).reconfigure(options)) : this;
  }

  /**
   * The same date in another locale.
   * @param locale - A BCP 47 tag.
   * @example
   * ```js
   * PlainDate.fromISO("2024-03-05").setLocale("fr").weekdayLong; // => "mardi"
   * ```
   * @group Change
   */
  setLocale(locale: string): this {
    return this.reconfigure({ locale });
  }

  /**
   * This date in a zone: its first instant, also where midnight is skipped, or the time given.
   * @param options - The `zone`, the `time`, and the `disambiguation` of a time that the clocks skip or repeat.
   * @example
   * ```js
   * PlainDate.fromISO("2024-03-05").toDateTime({ zone: "Europe/Berlin", time: "09:30" }).toISO();
   * // => "2024-03-05T09:30:00.000+01:00"
   * ```
   * @group Change
   */
  toDateTime(options?: PlainDateToDateTimeOptions): DateTimeMaybeValid {
    const { zone, time, disambiguation } = optionsOf(options);
    return time == null
      ? startInZone(this, zone, disambiguation)
      : joinInZone(this, counterpartOf(this, TIME, time), zone, disambiguation);
  }

  /**
   * What takes `other` to this date: `other.plus(date.diff(other, units))` is `date`, whichever is the earlier.
   * @param other - The date to count from.
   * @param units - Units of the calendar, of which only the smallest may get a fraction. Days by default.
   * @param options - The `conversionAccuracy` of the result.
   * @example
   * ```js
   * PlainDate.fromISO("2024-03-05").diff(PlainDate.fromISO("1990-07-20"), ["years", "days"]).years; // => 33
   * ```
   * @group Compare
   */
  diff(
    other: PlainDate,
    units: SingularOrPlural<PlainDateUnit> | readonly SingularOrPlural<PlainDateUnit>[] = "days",
    options?: DiffOptions,
  ): Duration<IsValid> {
    checkKind(DATE, other);
    const wanted = unitsOfKind(DATE, units);
    const locale = localeOf(this);
    if (this.invalid || other.invalid) {
      return invalidDuration(locale.context, invalidity("created by diffing an invalid PlainDate"));
    }
    return durationOf(
      daysApart(other.wallMs / DAY_MS, this.wallMs / DAY_MS, wanted),
      locale.forDurations(undefined),
      options,
    );
  }

  /**
   * Whether both are valid and the same day, whatever their locales.
   * @param other - The date to compare with.
   * @example
   * ```js
   * PlainDate.fromISO("2024-03-05").equals(PlainDate.fromISO("2024-065")); // => true
   * ```
   * @group Compare
   */
  equals(other: PlainDate): boolean {
    return isOfKind(DATE, other) && this.wallMs === other.wallMs;
  }

  /**
   * Whether both are valid and in the same unit of the calendar, such as the same month of the same year.
   * @param other - The date to compare with.
   * @param unit - A unit of the calendar.
   * @param options - With `useLocaleWeeks`, weeks start on the locale's first day.
   * @example
   * ```js
   * PlainDate.fromISO("2024-03-05").hasSame(PlainDate.fromISO("2024-03-31"), "month"); // => true
   * ```
   * @group Compare
   */
  hasSame(other: PlainDate, unit: PlainDateUnit, options?: HasSameOptions): boolean {
    checkKind(DATE, other);
    unitOfKind(DATE, unit);
    return !this.invalid && !other.invalid && inUtc(this).hasSame(inUtc(other), unit, options);
  }

  /**
   * Prints a pattern of tokens, as `DateTime#toFormat` does.
   * @param pattern - Tokens of a date. A token of a time or a zone throws.
   * @param options - The locale, digits and output calendar, in place of the value's own.
   * @example
   * ```js
   * PlainDate.fromISO("2024-03-05").toFormat("MMMM do, yyyy"); // => "March 5th, 2024"
   * ```
   * @group Print
   */
  toFormat(pattern: string, options?: LocaleOptions): IfValid<string, "Invalid PlainDate", IsValid> {
    return this.isValid ? whenValid(patternText(DATE, this, pattern, options)) : whenInvalid(INVALID);
  }

  /**
   * Prints in the locale's own way.
   * @param formatOptions - A preset of `DateTime`, or options of `Intl.DateTimeFormat`. Those of a time throw.
   * @param options - The locale, digits and output calendar, in place of the value's own.
   * @example
   * ```js
   * PlainDate.fromISO("2024-03-05").toLocaleString(DateTime.DATE_FULL, { locale: "de" }); // => "5. März 2024"
   * ```
   * @group Print
   */
  toLocaleString(
    formatOptions?: DateTimeFormatOptions,
    options?: LocaleOptions,
  ): IfValid<string, "Invalid PlainDate", IsValid> {
    return this.isValid ? whenValid(localeText(DATE, this, formatOptions, options)) : whenInvalid(INVALID);
  }

  /**
   * The ISO 8601 form.
   * @param options - The `format`, and the `precision`, which is a unit of the calendar.
   * @example
   * ```js
   * PlainDate.fromISO("2024-03-05").toISO({ format: "basic" }); // => "20240305"
   * ```
   * @group Print
   */
  toISO(options?: ToISODateOptions): IfValid<string, null, IsValid> {
    if (options?.precision) unitOfKind(DATE, options.precision);
    return this.isValid ? whenValid(inUtc(this).toISODate(options ?? {})) : whenInvalid(null);
  }

  /**
   * The ISO 8601 form, for `JSON.stringify`.
   * @example
   * ```js
   * JSON.stringify(PlainDate.fromISO("2024-03-05")); // => '"2024-03-05"'
   * ```
   * @group Print
   */
  toJSON(): IfValid<string, null, IsValid> {
    return this.toISO();
  }

  /**
   * The ISO 8601 form.
   * @example
   * ```js
   * String(PlainDate.fromISO("2024-03-05")); // => "2024-03-05"
   * ```
   * @group Print
   */
  toString(): IfValid<string, "Invalid PlainDate", IsValid> {
    return this.isValid ? whenValid(this.toISO()!) : whenInvalid(INVALID);
  }

  /**
   * The year, month and day as a new object, which is empty for an invalid value.
   * @example
   * ```js
   * PlainDate.fromISO("2024-03-05").toObject(); // => { year: 2024, month: 3, day: 5 }
   * ```
   * @group Read
   */
  toObject(): IfValid<Record<"year" | "month" | "day", number>, PlainDateFields, IsValid> {
    const { year, month, day } = this;
    return this.isValid ? whenValid({ year, month, day }) : whenInvalid({});
  }

  /**
   * Milliseconds from 1970-01-01 in days of 24 hours, which lets `<` and `>` compare dates.
   * @example
   * ```js
   * PlainDate.fromISO("2024-03-05") < PlainDate.fromISO("2024-03-06"); // => true
   * ```
   * @group Compare
   */
  valueOf(): number {
    return this.wallMs;
  }

  /**
   * A `Temporal.PlainDate`. Throws for an invalid value.
   * @param temporal - A polyfill's `Temporal`. The global one by default.
   * @example
   * ```js
   * const { Temporal } = require("temporal-polyfill");
   * PlainDate.fromISO("2024-03-05").toTemporal(Temporal).month; // => 3
   * ```
   * @group Change
   */
  toTemporal<T extends PlainTemporalLike = GlobalPlainTemporal>(temporal?: T): ReturnType<T["PlainDate"]["from"]> {
    if (this.invalid) throw new InvalidDateTimeError(this.invalid);
    // The compiler does not follow a call through a type parameter to its result.
    return (temporalToUse(temporal) as T).PlainDate.from(this.toISO()!) as ReturnType<T["PlainDate"]["from"]>;
  }
}

hide(PlainDate.prototype, DATE.flag, true);
inspectAs(PlainDate.prototype as PlainDate, (value: PlainDate): string =>
  value.isValid
    ? `PlainDate { date: ${value.toISO()}, locale: ${value.locale} }`
    : `PlainDate { Invalid, reason: ${value.invalidReason} }`,
);

// The constructor is private to users, and not to this module.
const RawPlainDate = PlainDate as unknown as new (source: DateTime<boolean>) => PlainDate<boolean>;

/** The date on the wall clock of `source`. It is as valid as that is, which only the caller's type can say. */
function make<T extends PlainDate<boolean>>(source: DateTime<boolean>): T {
  return new RawPlainDate(source) as T;
}

function moved<T extends PlainDate<boolean>>(date: T, duration: PlainDurationLike<PlainDateUnit>, sign: 1 | -1): T {
  if (date.invalid) return date;
  return make(utcAt(addToDay(date.wallMs / DAY_MS, amountsOfKind(DATE, duration), sign) * DAY_MS, date.loc));
}
