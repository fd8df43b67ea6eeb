import { DAY_MS, floorMod, msOfTime } from "../calendar/time";
import { hide, inspectAs, merged } from "../collections/objects";
import type { Invalidity } from "../errors/errors";
import { optionsOf, invalidity, whenInvalid, whenValid } from "../errors/validity";
import {
  type CanBeInvalid,
  DateTime,
  type DateTimeFormatOptions,
  type DateTimeMaybeValid,
  type DefaultValidity,
  type DiffOptions,
  type Duration,
  type HourNumbers,
  type IfValid,
  InvalidArgumentError,
  InvalidDateTimeError,
  type LocaleOptions,
  type MinuteNumbers,
  type SecondNumbers,
} from "../index";
import { invalidDuration, localeOf, temporalToUse } from "../internal";
import type { LocaleHandle } from "../locale/locale";
import { amountsOfKind, DATE, fieldsOfKind, TIME, unitOfKind, unitsOfKind } from "./kinds";
import type {
  GlobalPlainTemporal,
  PlainDurationLike,
  PlainNowOptions,
  PlainParseOptions,
  PlainTemporalLike,
  PlainTimeFields,
  PlainTimeToDateTimeOptions,
  PlainTimeToISOOptions,
  PlainTimeUnit,
  SingularOrPlural,
} from "./options";
import { checkKind, inUtc, isOfKind, utcAt, wallMsOf } from "./plain-value";
import { localeText, patternText } from "./print";
import { currentLocale, readDateTime, readFormat, readIso, readObject, readTemporal, readText } from "./read";
import { counterpartOf, joinInZone, todayInZone } from "./to-zone";

/** A time whose `isValid` tells which of the two it is. */
export type PlainTimeMaybeValid = CanBeInvalid extends true ? PlainTime<true> | PlainTime<false> : PlainTime;

const INVALID = "Invalid PlainTime";

/** A time of day with no date and no zone, such as an opening hour. It wraps at midnight, and is immutable. */
export class PlainTime<IsValid extends boolean = DefaultValidity> {
  /** @internal */
  readonly wallMs: number;
  /** @internal */
  readonly loc: LocaleHandle;
  /** @internal */
  readonly invalid: Invalidity | null;

  private constructor(source: DateTime<boolean>) {
    if (!DateTime.isDateTime(source))
      throw new InvalidArgumentError("make a PlainTime with fromISO, fromObject or their kin");
    this.wallMs = floorMod(wallMsOf(source), DAY_MS);
    this.loc = source.loc;
    this.invalid = source.invalid;
  }

  /**
   * The time that a zone's clocks show now.
   * @param options - The `zone`, and the locale of the value.
   * @example
   * ```js
   * Settings.now = () => Date.UTC(2024, 2, 5, 20);
   * PlainTime.now({ zone: "Asia/Tokyo" }).hour; // => 5
   * ```
   * @group Create
   */
  static now(options?: PlainNowOptions): PlainTime<true> {
    return make(DateTime.local(optionsOf(options)));
  }

  /**
   * The time that the fields name. Those left out are zero.
   * @param fields - The hour, minute, second and millisecond. A field of the calendar throws.
   * @param options - The locale and digits of the value.
   * @example
   * ```js
   * PlainTime.fromObject({ hour: 9, minute: 30 }).toISO(); // => "09:30:00.000"
   * ```
   * @group Create
   */
  static fromObject(fields: PlainTimeFields, options?: LocaleOptions): PlainTimeMaybeValid {
    return make(readObject(TIME, fields, currentLocale(options)));
  }

  /**
   * The time that a `DateTime` shows in its own zone. It keeps that value's locale and context.
   * @param dateTime - A value of Daymark or of Luxon.
   * @example
   * ```js
   * PlainTime.fromDateTime(DateTime.utc(2024, 3, 5, 20).setZone("Asia/Tokyo")).hour; // => 5
   * ```
   * @group Create
   */
  static fromDateTime<T extends DateTime<boolean>>(
    dateTime: T,
  ): T extends DateTime<true> ? PlainTime<true> : PlainTimeMaybeValid;
  static fromDateTime(dateTime: DateTime): PlainTime<boolean> {
    return make(readDateTime(dateTime));
  }

  /**
   * The time of a `Temporal.PlainTime`, `PlainDateTime` or `ZonedDateTime`. Time below a millisecond is dropped.
   * @param value - The Temporal value. Any other kind throws.
   * @param options - The locale and digits of the value.
   * @example
   * ```js
   * const { Temporal } = require("temporal-polyfill");
   * PlainTime.fromTemporal(Temporal.PlainTime.from("14:30")).hour; // => 14
   * ```
   * @group Create
   */
  static fromTemporal(value: object, options?: LocaleOptions): PlainTimeMaybeValid {
    return make(readTemporal(TIME, value, currentLocale(options)));
  }

  /**
   * Reads an ISO 8601 time. A date before it is dropped, but text with an offset or a zone is invalid.
   * @param text - The text.
   * @param options - The locale and digits of the value.
   * @example
   * ```js
   * PlainTime.fromISO("1430").toISO(); // => "14:30:00.000"
   * PlainTime.fromISO("14:30Z").invalidReason; // => "unexpected offset"
   * ```
   * @group Parse
   */
  static fromISO(text: string, options?: LocaleOptions): PlainTimeMaybeValid {
    return make(readIso(TIME, text, currentLocale(options)));
  }

  /**
   * Reads text by a pattern of tokens, in English unless a locale is chosen.
   * @param text - The text.
   * @param pattern - Tokens of a time, with an hour among them. A token of a date or a zone throws.
   * @param options - The locale and digits of the text.
   * @example
   * ```js
   * PlainTime.fromFormat("2:30 PM", "h:mm a").hour; // => 14
   * ```
   * @group Parse
   */
  static fromFormat(text: string, pattern: string, options?: PlainParseOptions): PlainTimeMaybeValid {
    return make(readFormat(TIME, text, pattern, options));
  }

  /**
   * Reads a time as people type it, by the rules of `DateTime.fromText`. Text with an offset or a zone is invalid.
   * @param text - The text.
   * @param options - The locale and digits of the text.
   * @example
   * ```js
   * PlainTime.fromText("2:30 pm").toISO(); // => "14:30:00.000"
   * ```
   * @group Parse
   */
  static fromText(text: string, options?: PlainParseOptions): PlainTimeMaybeValid {
    return make(readText(TIME, text, options));
  }

  /**
   * An invalid time.
   * @param reason - A short code.
   * @param explanation - A sentence for people.
   * @example
   * ```js
   * PlainTime.invalid("not given").invalidReason; // => "not given"
   * ```
   * @group Create
   */
  static invalid(reason: string, explanation?: string): PlainTime<false> {
    return make(DateTime.invalid(reason, explanation));
  }

  /**
   * Whether a value is a `PlainTime`.
   * @param value - Anything.
   * @example
   * ```js
   * PlainTime.isPlainTime("14:30"); // => false
   * ```
   * @group Compare
   */
  static isPlainTime(value: unknown): value is PlainTime {
    return isOfKind(TIME, value);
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
   * The hour, 0 to 23.
   * @group Read
   */
  get hour(): IfValid<HourNumbers, number, IsValid> {
    return this.isValid ? whenValid(inUtc(this).hour) : whenInvalid(NaN);
  }

  /**
   * The minute, 0 to 59.
   * @group Read
   */
  get minute(): IfValid<MinuteNumbers, number, IsValid> {
    return this.isValid ? whenValid(inUtc(this).minute) : whenInvalid(NaN);
  }

  /**
   * The second, 0 to 59.
   * @group Read
   */
  get second(): IfValid<SecondNumbers, number, IsValid> {
    return this.isValid ? whenValid(inUtc(this).second) : whenInvalid(NaN);
  }

  /**
   * The millisecond, 0 to 999.
   * @group Read
   */
  get millisecond(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(inUtc(this).millisecond) : whenInvalid(NaN);
  }

  /**
   * Moves later, around midnight if need be, to the nearest millisecond.
   * @param duration - Hours and smaller units, or a number of milliseconds. A unit of the calendar throws.
   * @example
   * ```js
   * PlainTime.fromISO("14:30").plus({ hours: 12 }).toISO(); // => "02:30:00.000"
   * ```
   * @group Change
   */
  plus(duration: PlainDurationLike<PlainTimeUnit> | number): this {
    return moved(this, duration, 1);
  }

  /**
   * Moves earlier, by the rules of {@link PlainTime.plus}.
   * @param duration - Hours and smaller units, or a number of milliseconds. A unit of the calendar throws.
   * @example
   * ```js
   * PlainTime.fromISO("14:30").minus({ minutes: 45 }).toISO(); // => "13:45:00.000"
   * ```
   * @group Change
   */
  minus(duration: PlainDurationLike<PlainTimeUnit> | number): this {
    return moved(this, duration, -1);
  }

  /**
   * Replaces fields. One that is too large overflows into the next, and around midnight.
   * @param fields - The fields to replace. A field of the calendar throws.
   * @example
   * ```js
   * PlainTime.fromISO("14:30").set({ hour: 9 }).toISO(); // => "09:30:00.000"
   * ```
   * @group Change
   */
  set(fields: PlainTimeFields): this {
    fieldsOfKind(TIME, fields);
    return this.isValid ? make(inUtc(this).set(fields)) : this;
  }

  /**
   * The first millisecond of the unit.
   * @param unit - A unit of the clock.
   * @example
   * ```js
   * PlainTime.fromISO("14:30").startOf("hour").toISO(); // => "14:00:00.000"
   * ```
   * @group Change
   */
  startOf(unit: PlainTimeUnit): this {
    unitOfKind(TIME, unit);
    return this.isValid ? make(inUtc(this).startOf(unit)) : this;
  }

  /**
   * The last millisecond of the unit.
   * @param unit - A unit of the clock.
   * @example
   * ```js
   * PlainTime.fromISO("14:30").endOf("hour").toISO(); // => "14:59:59.999"
   * ```
   * @group Change
   */
  endOf(unit: PlainTimeUnit): this {
    unitOfKind(TIME, unit);
    return this.isValid ? make(inUtc(this).endOf(unit)) : this;
  }

  /**
   * The same time with another locale or other digits.
   * @param options - The settings to replace.
   * @example
   * ```js
   * PlainTime.fromISO("14:30").reconfigure({ locale: "de" }).toLocaleString(); // => "14:30"
   * ```
   * @group Change
   */
  reconfigure(options: LocaleOptions): this {
    return this.isValid ? make(inUtc(this).reconfigure(options)) : this;
  }

  /**
   * The same time in another locale.
   * @param locale - A BCP 47 tag.
   * @example
   * ```js
   * PlainTime.fromISO("14:30").setLocale("fr").locale; // => "fr"
   * ```
   * @group Change
   */
  setLocale(locale: string): this {
    return this.reconfigure({ locale });
  }

  /**
   * This time on a date in a zone.
   * @param options - The `date`, the `zone`, and the `disambiguation` of a time that the clocks skip or repeat.
   * @example
   * ```js
   * PlainTime.fromISO("14:30").toDateTime({ date: "2024-03-05", zone: "Europe/Berlin" }).toISO();
   * // => "2024-03-05T14:30:00.000+01:00"
   * ```
   * @group Change
   */
  toDateTime(options?: PlainTimeToDateTimeOptions): DateTimeMaybeValid {
    const { zone, date, disambiguation } = optionsOf(options);
    const day = date == null ? todayInZone(this, zone) : counterpartOf(this, DATE, date);
    return joinInZone(this, day, zone, disambiguation);
  }

  /**
   * What takes `other` to this time within one day. It is negative if this time is the earlier.
   * @param other - The time to count from.
   * @param units - Units of the clock, of which only the smallest may get a fraction. Milliseconds by default.
   * @param options - The `conversionAccuracy` of the result.
   * @example
   * ```js
   * PlainTime.fromISO("14:30").diff(PlainTime.fromISO("09:00"), "hours").hours; // => 5.5
   * ```
   * @group Compare
   */
  diff(
    other: PlainTime,
    units: SingularOrPlural<PlainTimeUnit> | readonly SingularOrPlural<PlainTimeUnit>[] = "milliseconds",
    options?: DiffOptions,
  ): Duration<IsValid> {
    checkKind(TIME, other);
    const wanted = unitsOfKind(TIME, units);
    if (this.invalid || other.invalid) {
      return invalidDuration(localeOf(this).context, invalidity("created by diffing an invalid PlainTime"));
    }
    return inUtc(this).diff(inUtc(other), wanted, options) as Duration<IsValid>;
  }

  /**
   * Whether both are valid and the same time, whatever their locales.
   * @param other - The time to compare with.
   * @example
   * ```js
   * PlainTime.fromISO("14:30").equals(PlainTime.fromText("2:30 pm")); // => true
   * ```
   * @group Compare
   */
  equals(other: PlainTime): boolean {
    return isOfKind(TIME, other) && this.wallMs === other.wallMs;
  }

  /**
   * Whether both are valid and in the same unit of the clock, such as the same minute of the same hour.
   * @param other - The time to compare with.
   * @param unit - A unit of the clock.
   * @example
   * ```js
   * PlainTime.fromISO("14:30").hasSame(PlainTime.fromISO("14:59"), "hour"); // => true
   * ```
   * @group Compare
   */
  hasSame(other: PlainTime, unit: PlainTimeUnit): boolean {
    checkKind(TIME, other);
    unitOfKind(TIME, unit);
    return !this.invalid && !other.invalid && inUtc(this).hasSame(inUtc(other), unit);
  }

  /**
   * Prints a pattern of tokens, as `DateTime#toFormat` does.
   * @param pattern - Tokens of a time. A token of a date or a zone throws.
   * @param options - The locale and digits, in place of the value's own.
   * @example
   * ```js
   * PlainTime.fromISO("14:30").toFormat("h:mm a"); // => "2:30 PM"
   * ```
   * @group Print
   */
  toFormat(pattern: string, options?: LocaleOptions): IfValid<string, "Invalid PlainTime", IsValid> {
    return this.isValid ? whenValid(patternText(TIME, this, pattern, options)) : whenInvalid(INVALID);
  }

  /**
   * Prints in the locale's own way, by default the hour and the minute.
   * @param formatOptions - A preset of `DateTime`, or options of `Intl.DateTimeFormat`. Those of a date throw.
   * @param options - The locale and digits, in place of the value's own.
   * @example
   * ```js
   * PlainTime.fromISO("14:30").toLocaleString(DateTime.TIME_WITH_SECONDS, { locale: "de" }); // => "14:30:00"
   * ```
   * @group Print
   */
  toLocaleString(
    formatOptions?: DateTimeFormatOptions,
    options?: LocaleOptions,
  ): IfValid<string, "Invalid PlainTime", IsValid> {
    return this.isValid ? whenValid(localeText(TIME, this, formatOptions, options)) : whenInvalid(INVALID);
  }

  /**
   * The ISO 8601 form.
   * @param options - The `format`, the `precision`, and which zeros to leave out.
   * @example
   * ```js
   * PlainTime.fromISO("14:30").toISO({ suppressSeconds: true }); // => "14:30"
   * ```
   * @group Print
   */
  toISO(options?: PlainTimeToISOOptions): IfValid<string, null, IsValid> {
    if (options?.precision) unitOfKind(TIME, options.precision);
    if (!this.isValid) return whenInvalid(null);
    return whenValid(inUtc(this).toISOTime(merged(options, { includeOffset: false, extendedZone: false })));
  }

  /**
   * The ISO 8601 form, for `JSON.stringify`.
   * @example
   * ```js
   * JSON.stringify(PlainTime.fromISO("14:30")); // => '"14:30:00.000"'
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
   * String(PlainTime.fromISO("14:30")); // => "14:30:00.000"
   * ```
   * @group Print
   */
  toString(): IfValid<string, "Invalid PlainTime", IsValid> {
    return this.isValid ? whenValid(this.toISO()!) : whenInvalid(INVALID);
  }

  /**
   * The hour, minute, second and millisecond as a new object, which is empty for an invalid value.
   * @example
   * ```js
   * PlainTime.fromISO("14:30").toObject(); // => { hour: 14, minute: 30, second: 0, millisecond: 0 }
   * ```
   * @group Read
   */
  toObject(): IfValid<Record<"hour" | "minute" | "second" | "millisecond", number>, PlainTimeFields, IsValid> {
    const { hour, minute, second, millisecond } = this;
    return this.isValid ? whenValid({ hour, minute, second, millisecond }) : whenInvalid({});
  }

  /**
   * Milliseconds since midnight, which lets `<` and `>` compare times.
   * @example
   * ```js
   * PlainTime.fromISO("14:30") < PlainTime.fromISO("17:00"); // => true
   * ```
   * @group Compare
   */
  valueOf(): number {
    return this.wallMs;
  }

  /**
   * A `Temporal.PlainTime`. Throws for an invalid value.
   * @param temporal - A polyfill's `Temporal`. The global one by default.
   * @example
   * ```js
   * const { Temporal } = require("temporal-polyfill");
   * PlainTime.fromISO("14:30").toTemporal(Temporal).minute; // => 30
   * ```
   * @group Change
   */
  toTemporal<T extends PlainTemporalLike = GlobalPlainTemporal>(temporal?: T): ReturnType<T["PlainTime"]["from"]> {
    if (this.invalid) throw new InvalidDateTimeError(this.invalid);
    // The compiler does not follow a call through a type parameter to its result.
    return (temporalToUse(temporal) as T).PlainTime.from(this.toISO()!) as ReturnType<T["PlainTime"]["from"]>;
  }
}

hide(PlainTime.prototype, TIME.flag, true);
inspectAs(PlainTime.prototype as PlainTime, (value: PlainTime): string =>
  value.isValid
    ? `PlainTime { time: ${value.toISO()}, locale: ${value.locale} }`
    : `PlainTime { Invalid, reason: ${value.invalidReason} }`,
);

// The constructor is private to users, and not to this module.
const RawPlainTime = PlainTime as unknown as new (source: DateTime<boolean>) => PlainTime<boolean>;

/** The time on the wall clock of `source`. It is as valid as that is, which only the caller's type can say. */
function make<T extends PlainTime<boolean>>(source: DateTime<boolean>): T {
  return new RawPlainTime(source) as T;
}

function moved<T extends PlainTime<boolean>>(
  time: T,
  duration: PlainDurationLike<PlainTimeUnit> | number,
  sign: 1 | -1,
): T {
  if (time.invalid) return time;
  const { hours = 0, minutes = 0, seconds = 0, milliseconds = 0 } = amountsOfKind(TIME, duration);
  // Whole days are taken off each amount first, so that the sum is exact however large they are.
  const lengthMs = msOfTime(hours % 24, minutes % 1440, seconds % 86_400, milliseconds % DAY_MS);
  return make(utcAt(time.wallMs + sign * Math.round(lengthMs), time.loc));
}
