import { DAY_MS } from "../calendar/time";
import { amountOf, type Amounts, readAmounts, type Unit, unitNamed, UNITS } from "../calendar/units";
import { inspectAs, isClone } from "../collections/objects";
import { type Context, contextOf } from "../context/context";
import { excerpt, InvalidArgumentError, InvalidDurationError, type Invalidity } from "../errors/errors";
import {
  type CanBeInvalid,
  type DefaultValidity,
  givenInvalidity,
  type IfValid,
  textToParse,
  unparsable,
  whenInvalid,
  whenValid,
} from "../errors/validity";
import { type Locale, localeFor, type LocaleHandle, localeOf } from "../locale/locale";
import { amountsFromTemporal, temporalFields } from "../temporal/durations";
import { type GlobalTemporal, type TemporalLike, temporalToUse } from "../temporal/temporal-like";
import { isoDuration, parseIsoDuration } from "../text/iso/duration";
import { parseIsoTime } from "../text/iso/parse";
import { isoClock } from "../text/iso/print";
import { hasMixedSigns, isWithin, mapAmounts, negated, sum } from "./amounts";
import { durationOfClone } from "./clones";
import { formatDuration } from "./format";
import { amountsInWords, humanize, measureOf } from "./humanize";
import { CASUAL, type ConversionAccuracy, type ConversionMatrix, LONG_TERM } from "./matrix";
import type {
  DurationFormatOptions,
  DurationLikeObject,
  DurationObjectUnits,
  DurationOptions,
  DurationUnit,
  HumanizeOptions,
  ToHumanDurationOptions,
  ToISOTimeDurationOptions,
} from "./options";
import { parseDuration } from "./parse";
import { lengthIn, shift } from "./shift";

/** A duration, its amounts, or a number of milliseconds. */
export type DurationLike = Duration | DurationLikeObject | number;
/**
 * The same as {@link DurationLike}.
 * @deprecated Use {@link DurationLike}.
 */
export type DurationInput = Duration | number | DurationLikeObject;
/** A duration whose `isValid` tells which of the two it is. */
export type DurationMaybeValid = CanBeInvalid extends true ? Duration<true> | Duration<false> : Duration;

type Rates = Pick<DurationOptions, "conversionAccuracy" | "matrix">;

const INVALID = "Invalid Duration";
const ALL_BUT_QUARTERS = UNITS.filter((unit: Unit): boolean => unit !== "quarters");

/** A length of time as amounts of units, such as "1 month and 3 hours". It is immutable. */
export class Duration<IsValid extends boolean = DefaultValidity> {
  /** @internal */
  readonly values: Amounts;
  /** @internal */
  readonly loc: LocaleHandle;
  /** @internal */
  readonly conversionAccuracy: ConversionAccuracy;
  /** @internal */
  readonly matrix: ConversionMatrix;
  /** @internal */
  readonly invalid: Invalidity | null;
  /**
   * An own property, as programs test it with `hasOwnProperty`.
   * @internal
   */
  readonly isLuxonDuration: boolean;

  private constructor(values: Amounts, loc: LocaleHandle, options: Rates | undefined, invalid: Invalidity | null) {
    if (invalid === undefined) {
      // Luxon's constructor is private too, but JavaScript can call it with `{ values, loc }`, as subclasses do.
      const config = values as Partial<Duration>;
      options = config;
      values = amountsOfObject(config.values ?? {});
      loc = localeFor(contextOf(loc), config.loc).handle;
      invalid = config.invalid ?? null;
    }
    this.values = values;
    this.loc = loc;
    this.conversionAccuracy = options?.conversionAccuracy === "longterm" ? "longterm" : "casual";
    this.matrix = matrixFor(options);
    this.invalid = invalid;
    this.isLuxonDuration = true;
  }

  /**
   * A duration of so many milliseconds. They stay milliseconds until you convert them.
   * @param count - The milliseconds, which may be negative.
   * @param options - The locale's settings, and the rates by which units convert.
   * @example
   * ```js
   * Duration.fromMillis(90000).rescale().toObject(); // => { minutes: 1, seconds: 30 }
   * ```
   * @group Create
   */
  static fromMillis(count: number, options?: DurationOptions): Duration<true> {
    return create(this, count == null ? {} : { milliseconds: amountOf(count) }, options);
  }

  /**
   * A duration of these amounts. Throws for an unknown unit or an amount that is not a number.
   * @param amounts - Numbers under the singular or plural names of units. They may be negative or have fractions.
   * @param options - The locale's settings, and the rates by which units convert.
   * @example
   * ```js
   * Duration.fromObject({ hours: 2, minutes: 7 }).toISO(); // => "PT2H7M"
   * ```
   * @group Create
   */
  static fromObject(amounts: DurationLikeObject, options?: DurationOptions): Duration<true> {
    return create(this, amountsOfObject(amounts), options);
  }

  /**
   * A duration from a duration, an object of amounts or a number of milliseconds.
   * @param durationLike - Any of the three. Anything else throws.
   * @example
   * ```js
   * Duration.fromDurationLike(1500).as("seconds"); // => 1.5
   * ```
   * @group Create
   */
  static fromDurationLike(durationLike: DurationLike): Duration<true> {
    // Luxon's types call the result valid whatever was given.
    if (durationLike instanceof Duration) return durationLike as Duration<true>;
    if (!Duration.isDuration(durationLike)) return create(this, amountsOf(durationLike), undefined);
    // Luxon's own, or another copy's.
    const { invalid, values } = durationLike as Duration;
    return invalid ? invalidDuration(contextOf(this), invalid) : create(this, values, durationLike as DurationOptions);
  }

  /**
   * Reads an ISO 8601 duration.
   * @param text - Text such as "P1Y2M" or "-PT90M".
   * @param options - The locale's settings, and the rates by which units convert.
   * @example
   * ```js
   * Duration.fromISO("P1DT2.5S").toObject(); // => { days: 1, seconds: 2, milliseconds: 500 }
   * ```
   * @group Parse
   */
  static fromISO(text: string, options?: DurationOptions): DurationMaybeValid {
    const amounts = parseIsoDuration(textToParse(text));
    return amounts ? create(this, amounts, options) : invalidDuration(contextOf(this), unparsable(text, "ISO 8601"));
  }

  /**
   * Reads an ISO 8601 time of day, such as "11:22:33", as the time since midnight.
   * @param text - The time of day, with or without colons.
   * @param options - The locale's settings, and the rates by which units convert.
   * @example
   * ```js
   * Duration.fromISOTime("01:30").as("minutes"); // => 90
   * ```
   * @group Parse
   */
  static fromISOTime(text: string, options?: DurationOptions): DurationMaybeValid {
    const time = parseIsoTime(textToParse(text));
    if (!time) return invalidDuration(contextOf(this), unparsable(text, "ISO 8601"));
    const amounts = { hours: time.hour, minutes: time.minute, seconds: time.second, milliseconds: time.millisecond };
    return create(this, amountsOfObject(amounts), options);
  }

  /**
   * A duration from a `Temporal.Duration`. Microseconds and nanoseconds become a fraction of a millisecond.
   * @param value - A duration of the engine's `Temporal` or of a polyfill.
   * @param options - The locale's settings, and the rates by which units convert.
   * @example
   * ```js
   * const { Temporal } = require("temporal-polyfill");
   * Duration.fromTemporal(Temporal.Duration.from("PT1H30M")).as("minutes"); // => 90
   * ```
   * @group Create
   * @daymark
   */
  static fromTemporal(value: object, options?: DurationOptions): Duration<true> {
    return create(this, amountsFromTemporal(value), options);
  }

  /**
   * Reads what {@link Duration.toFormat} prints, in any of its ways of writing signs. Only the largest unit may
   * overflow. Throws for a pattern that has no unit, or one twice.
   * @param text - The text to read, all of which must fit the pattern.
   * @param pattern - The tokens y, M, w, d, h, m, s and S. Literal text goes in single quotes.
   * @param options - The locale's settings, and the rates by which units convert.
   * @example
   * ```js
   * Duration.fromFormat("125:00", "h:mm").toObject(); // => { hours: 125, minutes: 0 }
   * Duration.fromFormat("-1:30", "h:mm").as("minutes"); // => -90
   * Duration.fromFormat("1:75", "h:mm").isValid; // => false
   * ```
   * @group Parse
   * @daymark
   */
  static fromFormat(text: string, pattern: string, options?: DurationOptions): DurationMaybeValid {
    const context = contextOf(this);
    const locale = localeFor(context, options);
    const amounts = parseDuration(matrixFor(options), textToParse(text), locale.wording, pattern);
    return amounts
      ? durationOf(amounts, locale, options)
      : invalidDuration(context, unparsable(text, "format " + excerpt(pattern)));
  }

  /**
   * The duration that a structured clone was made of, as by `postMessage` or IndexedDB. Clones of Luxon's durations
   * work too. Anything else gives an invalid duration.
   * @param copy - The clone.
   * @example
   * ```js
   * Duration.fromClone(structuredClone(Duration.fromISO("P1DT2H"))).toISO(); // => "P1DT2H"
   * ```
   * @group Create
   * @daymark
   */
  static fromClone(copy: unknown): DurationMaybeValid {
    const context = contextOf(this);
    const span = durationOfClone(context, copy);
    return "reason" in span ? invalidDuration(context, span) : durationOf(span.amounts, span.locale, span.rates);
  }

  /**
   * An invalid duration, for reporting a fault of your own in the way that Daymark does.
   * @param reason - A short code, which becomes `invalidReason`.
   * @param explanation - A sentence, which becomes `invalidExplanation`.
   * @example
   * ```js
   * Duration.invalid("no estimate").invalidReason; // => "no estimate"
   * ```
   * @group Create
   */
  static invalid(reason: string, explanation?: string): Duration<false> {
    return invalidDuration(contextOf(this), givenInvalidity("Duration", reason, explanation));
  }

  /**
   * The plural, lower-case name of a unit. Throws for an unknown one.
   * @param unit - A unit's name, singular or plural, in any case.
   * @example
   * ```js
   * Duration.normalizeUnit("Hour"); // => "hours"
   * ```
   * @group Read
   */
  static normalizeUnit(unit: string): keyof DurationObjectUnits {
    return unitNamed(unit);
  }

  /**
   * Whether a value is a duration, of Daymark or of Luxon.
   * @param value - Anything.
   * @example
   * ```js
   * Duration.isDuration({ hours: 1 }); // => false
   * ```
   * @group Read
   */
  static isDuration(value: unknown): value is Duration {
    return !!(value as Duration | undefined)?.isLuxonDuration && !isClone(value as object);
  }

  /** The locale's tag, such as "de-AT". @group Read */
  get locale(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(this.loc.locale) : whenInvalid(null);
  }

  /** The numbering system, if one was chosen. @group Read */
  get numberingSystem(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(this.loc.numberingSystem!) : whenInvalid(null);
  }

  /** Whether the duration is valid. @group Read */
  get isValid(): IsValid {
    return (this.invalid === null) as IsValid;
  }

  /** A short code for why the duration is invalid, or null if it is valid. @group Read */
  get invalidReason(): IfValid<null, string, IsValid> {
    return this.invalid ? whenInvalid(this.invalid.reason) : whenValid(null);
  }

  /** A sentence on why the duration is invalid, or null if there is none. @group Read */
  get invalidExplanation(): IfValid<null, string | null, IsValid> {
    return this.invalid ? whenInvalid(this.invalid.explanation as string | null) : whenValid(null);
  }

  /** The amount of years, as it was given. @group Read */
  get years(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.values.years || 0) : whenInvalid(NaN);
  }

  /** The amount of quarters, as it was given. @group Read */
  get quarters(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.values.quarters || 0) : whenInvalid(NaN);
  }

  /** The amount of months, as it was given. @group Read */
  get months(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.values.months || 0) : whenInvalid(NaN);
  }

  /** The amount of weeks, as it was given. @group Read */
  get weeks(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.values.weeks || 0) : whenInvalid(NaN);
  }

  /** The amount of days, as it was given. @group Read */
  get days(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.values.days || 0) : whenInvalid(NaN);
  }

  /**
   * The amount of hours, as it was given. See {@link Duration.as} for the whole length.
   * @example
   * ```js
   * Duration.fromObject({ days: 1, hours: 2 }).hours; // => 2
   * ```
   * @group Read
   */
  get hours(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.values.hours || 0) : whenInvalid(NaN);
  }

  /** The amount of minutes, as it was given. @group Read */
  get minutes(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.values.minutes || 0) : whenInvalid(NaN);
  }

  /** The amount of seconds, as it was given. @group Read */
  get seconds(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.values.seconds || 0) : whenInvalid(NaN);
  }

  /** The amount of milliseconds, as it was given. @group Read */
  get milliseconds(): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.values.milliseconds || 0) : whenInvalid(NaN);
  }

  /**
   * The amount of one unit, without conversion. See {@link Duration.as} for the whole length.
   * @param unit - A unit's name, singular or plural.
   * @example
   * ```js
   * Duration.fromObject({ minutes: 90 }).get("hours"); // => 0
   * ```
   * @group Read
   */
  get(unit: DurationUnit): IfValid<number, number, IsValid> {
    const name = unitNamed(unit);
    return this.isValid ? whenValid(this.values[name] || 0) : whenInvalid(NaN);
  }

  /**
   * The whole length in one unit.
   * @param unit - A unit's name, singular or plural.
   * @example
   * ```js
   * Duration.fromObject({ days: 1, hours: 12 }).as("days"); // => 1.5
   * ```
   * @group Read
   */
  as(unit: DurationUnit): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(lengthIn(this.matrix, this.values, unitNamed(unit))) : whenInvalid(NaN);
  }

  /**
   * The whole length in milliseconds. Months and years convert by the duration's rates.
   * @example
   * ```js
   * Duration.fromObject({ minutes: 1, seconds: 30 }).toMillis(); // => 90000
   * ```
   * @group Read
   */
  toMillis(): IfValid<number, number, IsValid> {
    return this.as("milliseconds");
  }

  /**
   * The whole length in milliseconds, which lets `<` and `>` compare durations.
   * @example
   * ```js
   * Duration.fromObject({ minutes: 90 }) > Duration.fromObject({ hours: 1 }); // => true
   * ```
   * @group Compare
   */
  valueOf(): IfValid<number, number, IsValid> {
    return this.toMillis();
  }

  /**
   * The amounts as a new object, under the plural names of their units.
   * @example
   * ```js
   * Duration.fromObject({ hour: 1, minute: 90 }).toObject(); // => { hours: 1, minutes: 90 }
   * ```
   * @group Read
   */
  toObject(): DurationObjectUnits {
    return { ...this.values };
  }

  /**
   * The ISO 8601 form, to the millisecond. Quarters are written as months.
   * @example
   * ```js
   * Duration.fromObject({ quarters: 1, seconds: 1.5 }).toISO(); // => "P3MT1.5S"
   * ```
   * @group Print
   */
  toISO(): IfValid<string, null, IsValid> {
    return this.isValid ? whenValid(isoDuration(this.values)) : whenInvalid(null);
  }

  /**
   * The length as an ISO 8601 time of day, or null if it is negative or 24 hours or more.
   * @param options - Which parts to write, and whether with separators.
   * @example
   * ```js
   * Duration.fromObject({ minutes: 90 }).toISOTime({ suppressSeconds: true }); // => "01:30"
   * ```
   * @group Print
   */
  toISOTime(options: ToISOTimeDurationOptions = {}): IfValid<string, null, IsValid> {
    const lengthMs: number = this.toMillis();
    // Luxon's types promise text for every valid duration, and its code does not.
    if (!(lengthMs >= 0 && lengthMs < DAY_MS)) return whenInvalid(null);
    return whenValid(isoClock(Math.floor(lengthMs), options, options.includePrefix));
  }

  /**
   * The ISO 8601 form, for `JSON.stringify`.
   * @example
   * ```js
   * JSON.stringify({ timeout: Duration.fromObject({ seconds: 30 }) }); // => '{"timeout":"PT30S"}'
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
   * `every ${Duration.fromObject({ weeks: 2 })}`; // => "every P2W"
   * ```
   * @group Print
   */
  toString(): IfValid<string, null, IsValid> {
    return this.toISO();
  }

  /**
   * Prints the length in the units of a pattern: y, M, w, d, h, m, s and S. A repeated letter pads with zeros.
   * @param pattern - The tokens. Literal text goes in single quotes.
   * @param options - Whether a fraction is shown, and where signs go.
   * @example
   * ```js
   * Duration.fromObject({ minutes: 135 }, { locale: "en" }).toFormat("hh:mm"); // => "02:15"
   * ```
   * @group Print
   */
  toFormat(pattern: string, options: DurationFormatOptions = {}): IfValid<string, "Invalid Duration", IsValid> {
    if (!this.isValid) return whenInvalid(INVALID);
    return whenValid(formatDuration(this.matrix, this.values, localeOf(this).wording, pattern, options));
  }

  /**
   * Lists the amounts in words, as they are. See {@link Duration.humanize} for a rounded length.
   * @param options - `listStyle`, `showZeros`, and options of `Intl.NumberFormat` such as `unitDisplay`.
   * @example
   * ```js
   * Duration.fromObject({ hours: 1, minutes: 90 }, { locale: "en" }).toHuman(); // => "1 hour, 90 minutes"
   * ```
   * @group Print
   */
  toHuman(options: ToHumanDurationOptions = {}): string {
    return this.isValid ? amountsInWords(this.values, localeOf(this).wording, options) : INVALID;
  }

  /**
   * The length in words, balanced and rounded to its largest units. It has no sign, and uses no weeks.
   * @param options - How many `units` to keep, the language, and the length of the words.
   * @example
   * ```js
   * Duration.fromObject({ minutes: 135 }).humanize({ units: 2, locale: "en" }); // => "2 hours, 15 minutes"
   * ```
   * @group Print
   * @daymark
   */
  humanize(options?: HumanizeOptions): string {
    if (!this.isValid) return INVALID;
    return humanize(this.matrix, measureOf(this.matrix, this.values), localeOf(this).derive(options).wording, options);
  }

  /**
   * A `Temporal.Duration`, made with the global `Temporal` or the one given. Throws for an invalid duration, and
   * for months of one sign beside days or less of the other.
   * @param temporal - A polyfill's `Temporal`, for engines that have none.
   * @example
   * ```js
   * const { Temporal } = require("temporal-polyfill");
   * Duration.fromObject({ hours: 1.5 }).toTemporal(Temporal).minutes; // => 30
   * ```
   * @group Read
   * @daymark
   */
  toTemporal<T extends TemporalLike = GlobalTemporal>(temporal?: T): ReturnType<T["Duration"]["from"]> {
    if (this.invalid) throw new InvalidDurationError(this.invalid);
    const { Duration: Span } = temporalToUse<unknown, ReturnType<T["Duration"]["from"]>>(temporal);
    return Span.from(temporalFields(this.matrix, this.values));
  }

  /**
   * The sum, unit by unit. Nothing is carried into a larger unit until you call {@link Duration.normalize}.
   * @param duration - A `Duration`, amounts such as `{ days: 1 }`, or a number of milliseconds.
   * @example
   * ```js
   * Duration.fromISO("PT1H45M").plus({ minutes: 30 }).toISO(); // => "PT1H75M"
   * ```
   * @group Change
   */
  plus(duration: DurationLike): this {
    return this.isValid ? withAmounts(this, sum(this.values, amountsOf(duration), 1)) : this;
  }

  /**
   * The difference, unit by unit. The amounts can then have both signs.
   * @param duration - A `Duration`, amounts such as `{ days: 1 }`, or a number of milliseconds.
   * @example
   * ```js
   * Duration.fromISO("PT2H").minus({ minutes: 30 }).toObject(); // => { hours: 2, minutes: -30 }
   * ```
   * @group Change
   */
  minus(duration: DurationLike): this {
    return this.isValid ? withAmounts(this, sum(this.values, amountsOf(duration), -1)) : this;
  }

  /**
   * Changes each amount with a function.
   * @param change - It gets an amount and its unit, and returns the new amount.
   * @example
   * ```js
   * Duration.fromISO("PT1H20M").mapUnits((amount) => amount * 2).toISO(); // => "PT2H40M"
   * ```
   * @group Change
   */
  mapUnits(change: (amount: number, unit: DurationUnit) => number): this {
    return withAmounts(
      this,
      mapAmounts(this.values, (amount: number, unit: Unit) => amountOf(change(amount, unit))),
    );
  }

  /**
   * Replaces some of the amounts.
   * @param amounts - The amounts to replace. The others stay.
   * @example
   * ```js
   * Duration.fromISO("PT1H20M").set({ minutes: 5 }).toISO(); // => "PT1H5M"
   * ```
   * @group Change
   */
  set(amounts: DurationLikeObject): this {
    return this.isValid ? withAmounts(this, readAmounts(amounts, { ...this.values })) : this;
  }

  /**
   * The same amounts with another locale or other rates.
   * @param options - The settings to replace. The others stay.
   * @example
   * ```js
   * Duration.fromISO("P1Y").reconfigure({ conversionAccuracy: "longterm" }).as("days"); // => 365.2425
   * ```
   * @group Change
   */
  reconfigure(options: DurationOptions = {}): this {
    if (!this.isValid) return this;
    const { locale, numberingSystem, conversionAccuracy = this.conversionAccuracy } = options;
    const isCustom = this.matrix !== CASUAL && this.matrix !== LONG_TERM;
    const rates = { conversionAccuracy, matrix: options.matrix ?? (isCustom ? this.matrix : undefined) };
    return withAmounts(this, this.values, localeOf(this).derive({ locale, numberingSystem }).handle, rates);
  }

  /**
   * The same length in the same units, with overflow carried up, fractions moved down, and one sign.
   * @example
   * ```js
   * Duration.fromObject({ hours: 12, minutes: -45 }).normalize().toObject(); // => { hours: 11, minutes: 15 }
   * ```
   * @group Change
   */
  normalize(): this {
    // The copy keeps the units in the order in which they were given.
    return withAmounts(this, shift(this.matrix, this.values, Object.keys(this.values), { ...this.values }));
  }

  /**
   * The same length in the largest units that fit, without zeros.
   * @example
   * ```js
   * Duration.fromObject({ minutes: 1500 }).rescale().toObject(); // => { days: 1, hours: 1 }
   * ```
   * @group Change
   */
  rescale(): this {
    return (hasMixedSigns(this.values) ? this.normalize() : this).shiftToAll().removeZeros();
  }

  /**
   * The same length in the units given. Only the smallest may have a fraction.
   * @param units - The units of the result, as separate arguments in any order.
   * @example
   * ```js
   * Duration.fromObject({ hours: 1.5 }).shiftTo("hours", "minutes").toObject(); // => { hours: 1, minutes: 30 }
   * ```
   * @group Change
   */
  shiftTo(...units: DurationUnit[]): this {
    return this.isValid && units.length ? withAmounts(this, shift(this.matrix, this.values, units)) : this;
  }

  /**
   * The same length in every unit but quarters, with a zero for each unit that is not needed.
   * @example
   * ```js
   * const { days, hours, minutes } = Duration.fromObject({ hours: 50 }).shiftToAll().toObject();
   * [days, hours, minutes]; // => [2, 2, 0]
   * ```
   * @group Change
   */
  shiftToAll(): this {
    return withAmounts(this, shift(this.matrix, this.values, ALL_BUT_QUARTERS));
  }

  /**
   * Every amount with the other sign.
   * @example
   * ```js
   * Duration.fromObject({ hours: 1, minutes: -5 }).negate().toObject(); // => { hours: -1, minutes: 5 }
   * ```
   * @group Change
   */
  negate(): this {
    return withAmounts(this, negated(this.values));
  }

  /**
   * The duration without its amounts of zero.
   * @example
   * ```js
   * Duration.fromObject({ days: 0, hours: 2 }).removeZeros().toObject(); // => { hours: 2 }
   * ```
   * @group Change
   */
  removeZeros(): this {
    return withAmounts(
      this,
      mapAmounts(this.values, (amount: number) => amount || undefined),
    );
  }

  /**
   * Whether both are valid and have the same amounts and locale. One hour does not equal 60 minutes.
   * @param other - The duration to compare with.
   * @example
   * ```js
   * Duration.fromISO("PT1H").equals(Duration.fromISO("PT60M")); // => false
   * +Duration.fromISO("PT1H") === +Duration.fromISO("PT60M"); // => true
   * ```
   * @group Compare
   */
  equals(other: Duration): IfValid<boolean, false, IsValid> {
    if (!this.isValid) return whenInvalid(false);
    return whenValid(
      !!(other.isValid && other.values) &&
        isWithin(this.values, other.values) &&
        isWithin(other.values, this.values) &&
        (this.loc === other.loc || localeOf(this).equals(other.loc)),
    );
  }
}

inspectAs(Duration.prototype as Duration, (duration: Duration): string =>
  duration.isValid
    ? `Duration { values: ${JSON.stringify(duration.values)} }`
    : `Duration { Invalid, reason: ${duration.invalidReason} }`,
);

// The constructor is private to users, and not to this module.
const RawDuration = Duration as unknown as new (
  values: Amounts,
  loc: LocaleHandle,
  options: Rates | undefined,
  invalid: Invalidity | null,
) => Duration<never>;

export function durationOf(values: Amounts, locale: Locale, options?: DurationOptions): Duration<never> {
  return new RawDuration(values, locale.handle, options, null);
}

export function invalidDuration(context: Context, invalid: Invalidity): Duration<never> {
  if (context.throwOnInvalid) throw new InvalidDurationError(invalid);
  return new RawDuration({}, localeFor(context, null).handle, undefined, invalid);
}

function withAmounts<T extends Duration<boolean>>(
  duration: T,
  values: Amounts,
  loc: LocaleHandle = duration.loc,
  rates: Rates = duration,
): T {
  // Luxon's types have it that a derived value is of the class and the validity of the one it came from.
  return duration.isValid ? (new RawDuration(values, loc, rates, null) as Duration<boolean> as T) : duration;
}

function matrixFor(options: Rates | undefined): ConversionMatrix {
  return options?.matrix ?? (options?.conversionAccuracy === "longterm" ? LONG_TERM : CASUAL);
}

function create(owner: unknown, amounts: Amounts, options: DurationOptions | undefined): Duration<never> {
  return durationOf(amounts, localeFor(contextOf(owner), options), options);
}

function amountsOfObject(amounts: unknown): Amounts {
  if (amounts == null || typeof amounts !== "object") {
    const type = amounts === null ? "null" : typeof amounts;
    throw new InvalidArgumentError(`Duration.fromObject: argument expected to be an object, got ${type}`);
  }
  return readAmounts(amounts, {});
}

/** Anything that may be given as a duration, as an object whose keys are not yet checked. An invalid duration throws. */
export function stepOf(durationLike: DurationLike): object {
  if (typeof durationLike === "number") return { milliseconds: amountOf(durationLike) };
  if (Duration.isDuration(durationLike)) return durationLike.isValid ? durationLike.values : { days: amountOf(NaN) };
  if (typeof durationLike === "object") return durationLike ?? amountsOfObject(durationLike);
  throw new InvalidArgumentError(`Unknown duration argument ${excerpt(durationLike)} of type ${typeof durationLike}`);
}

export function amountsOf(durationLike: DurationLike): Amounts {
  return durationLike instanceof Duration && durationLike.isValid
    ? durationLike.values
    : amountsOfObject(stepOf(durationLike));
}
