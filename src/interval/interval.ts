import { type Unit, unitNamed } from "../calendar/units";
import { hide, inspectAs } from "../collections/objects";
import { seal, type Seal, unseal } from "../collections/sealed";
import { type Context, contextOf, defaultContext } from "../context/context";
import { unitsTouched } from "../datetime/bounds";
import { type Clone, faultOfClone } from "../datetime/clones";
import { adopt, DateTime, dateTimeOf, epochMsOf, firstWeekdayOf } from "../datetime/datetime";
import { difference } from "../datetime/difference";
import type {
  _UseLocaleWeekOption,
  DateObjectUnits,
  DateTimeOptions,
  DateTimeUnit,
  DiffOptions,
  ToISOTimeOptions,
} from "../datetime/options";
import { Duration, type DurationLike, type DurationMaybeValid, invalidDuration } from "../duration/duration";
import { humanize } from "../duration/humanize";
import { CASUAL } from "../duration/matrix";
import type { DurationUnit, HumanizeOptions } from "../duration/options";
import { excerpt, InvalidArgumentError, InvalidIntervalError, type Invalidity } from "../errors/errors";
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
import { contextOfValue, localeOf } from "../locale/locale";
import type { LocaleOptions } from "../locale/options";
import { DATE_SHORT } from "../locale/presets";
import { completeIsoEnd, splitIsoInterval } from "../text/iso/interval";
import { localeRange } from "../text/locale-print";
import { coveredOnce, cutsBy, equalCuts, merge, sortedBy, type Span } from "./algebra";

/** The ends of an interval. */
export interface IntervalObject {
  /** The first instant. */
  start?: DateTime | undefined;
  /** The instant after the last. */
  end?: DateTime | undefined;
}

/** What may be given as an end of an interval. */
export type DateInput = DateTime | DateObjectUnits | Date;
/** Options of {@link Interval.count}. */
export type CountOptions = _UseLocaleWeekOption;
/** An interval whose `isValid` tells which of the two it is. */
export type IntervalMaybeValid = CanBeInvalid extends true ? Interval<true> | Interval<false> : Interval;

const INVALID = "Invalid Interval";

/** The time from a start up to, and not including, an end. It is immutable. */
export class Interval<IsValid extends boolean = DefaultValidity> {
  /**
   * Undefined, like `e`, when the interval is invalid. Comparisons with it are then false.
   * @internal
   */
  readonly s: DateTime<true>;
  /** @internal */
  readonly e: DateTime<true>;
  /** @internal */
  readonly invalid: Invalidity | null;
  /**
   * An own property, as Luxon's JSON of an interval has it.
   * @internal
   */
  readonly isLuxonInterval: boolean;
  /**
   * Only an invalid interval of another context than the global one has this, as it has no ends to tell its context.
   * @internal
   */
  declare readonly sealed?: Seal<Context>;

  private constructor(start: DateTime | undefined, end: DateTime | undefined, invalid: Invalidity | null) {
    if (invalid === undefined) {
      // Luxon's constructor is private too, but JavaScript can call it with `{ start, end }`, as subclasses do.
      const config = start as IntervalObject;
      ({ s: start, e: end, invalid } = between(contextOf(end), config.start!, config.end!));
    }
    this.s = start as DateTime<true>;
    this.e = end as DateTime<true>;
    this.invalid = invalid;
    this.isLuxonInterval = true;
  }

  /**
   * An invalid interval, for reporting a fault of your own in the way that Daymark does.
   * @param reason - A short code, which becomes `invalidReason`.
   * @param explanation - A sentence, which becomes `invalidExplanation`.
   * @example
   * ```js
   * Interval.invalid("not booked").invalidReason; // => "not booked"
   * ```
   * @group Create
   */
  static invalid(reason: string, explanation?: string): Interval<false> {
    return invalidInterval(contextOf(this), givenInvalidity("Interval", reason, explanation));
  }

  /**
   * The interval between two times. It is invalid if the end comes first.
   * @param start - The first instant: a `DateTime`, a `Date` or an object of fields.
   * @param end - The instant after the last: a `DateTime`, a `Date` or an object of fields.
   * @example
   * ```js
   * Interval.fromDateTimes(DateTime.utc(2024), DateTime.utc(2025)).length("days"); // => 366
   * Interval.fromDateTimes(DateTime.utc(2025), DateTime.utc(2024)).invalidReason; // => "end before start"
   * ```
   * @group Create
   */
  static fromDateTimes(start: DateInput, end: DateInput): IntervalMaybeValid {
    return between(contextOf(this), start, end);
  }

  /**
   * The interval that starts at a time and lasts a duration.
   * @param start - The first instant: a `DateTime`, a `Date` or an object of fields.
   * @param duration - A `Duration`, amounts such as `{ days: 1 }`, or a number of milliseconds.
   * @example
   * ```js
   * Interval.after(DateTime.utc(2024, 3, 5), { weeks: 1 }).toISODate(); // => "2024-03-05/2024-03-12"
   * ```
   * @group Create
   */
  static after(start: DateInput, duration: DurationLike): IntervalMaybeValid {
    const first = endpoint(contextOf(this), start);
    return between(contextOf(this), first, first.plus(duration));
  }

  /**
   * The interval that lasts a duration and ends at a time.
   * @param end - The instant after the last: a `DateTime`, a `Date` or an object of fields.
   * @param duration - A `Duration`, amounts such as `{ days: 1 }`, or a number of milliseconds.
   * @example
   * ```js
   * Interval.before(DateTime.utc(2024, 3, 5), { days: 5 }).toISODate(); // => "2024-02-29/2024-03-05"
   * ```
   * @group Create
   */
  static before(end: DateInput, duration: DurationLike): IntervalMaybeValid {
    const last = endpoint(contextOf(this), end);
    return between(contextOf(this), last.minus(duration), last);
  }

  /**
   * Reads an ISO 8601 interval: a start and an end, or either of them and a duration.
   * @param text - Two parts joined by "/". The end may leave out the leading fields that it shares with the start.
   * @param options - Those of {@link DateTime.fromISO}, which apply to both ends.
   * @example
   * ```js
   * Interval.fromISO("2024-03-05T09:00Z/17:30").length("hours"); // => 8.5
   * ```
   * @group Parse
   */
  static fromISO(text: string, options?: DateTimeOptions): IntervalMaybeValid {
    const context = contextOf(this);
    const [first, second] = splitIsoInterval(textToParse(text)) ?? ["", ""];
    const sideOf = (side: string): DateTime | Duration =>
      /^-?P/.test(side) ? Duration.fromISO.call(context, side) : DateTime.fromISO.call(context, side, options);
    const [start, end] = withoutThrowing(context, () => [sideOf(first), sideOf(completeIsoEnd(first, second))]);
    const invalid = start.invalid ?? end.invalid;
    if (invalid || (start instanceof Duration && end instanceof Duration)) {
      // A rejected wall time says which gap or fold it hit, and a provider's fault names the provider.
      return invalidInterval(
        context,
        invalid && (/ time$/.test(invalid.reason) || /zone provider/.test(invalid.explanation!))
          ? invalid
          : unparsable(text, "ISO 8601"),
      );
    }
    if (start instanceof Duration) return Interval.before.call(context, end as DateTime, start);
    return end instanceof Duration ? Interval.after.call(context, start, end) : between(context, start, end);
  }

  /**
   * The interval that a structured clone was made of, as by `postMessage` or IndexedDB. Clones of Luxon's intervals
   * work too. Anything else gives an invalid interval.
   * @param copy - The clone.
   * @example
   * ```js
   * Interval.fromClone(structuredClone(Interval.fromISO("2024-03-05T09:00Z/PT2H"))).length("hours"); // => 2
   * ```
   * @group Create
   * @daymark
   */
  static fromClone(copy: unknown): IntervalMaybeValid {
    const context = contextOf(this);
    const fault = faultOfClone(copy, "isLuxonInterval", "an Interval");
    if (fault) return invalidInterval(context, fault);
    const { s, e } = copy as Clone;
    const ends = withoutThrowing(context, () => [s, e].map((end: unknown) => DateTime.fromClone.call(context, end)));
    const invalid = ends[0].invalid ?? ends[1].invalid;
    return invalid ? invalidInterval(context, invalid) : between(context, ends[0], ends[1]);
  }

  /**
   * Whether a value is an interval, of Daymark or of Luxon.
   * @param value - Anything.
   * @example
   * ```js
   * Interval.isInterval("2024/2025"); // => false
   * ```
   * @group Read
   */
  static isInterval(value: unknown): value is Interval {
    return !!(value as Interval | undefined)?.isLuxonInterval;
  }

  /**
   * The fewest intervals that cover the same time, in order. Invalid ones follow them unchanged.
   * @param intervals - The intervals, in any order. Those that overlap or touch become one.
   * @example
   * ```js
   * const stays = ["2024-03-08/2024-03-10", "2024-03-05/2024-03-08"].map((text) => Interval.fromISO(text));
   * Interval.merge(stays).map((stay) => stay.toISODate()); // => ["2024-03-05/2024-03-10"]
   * ```
   * @group Change
   */
  static merge(intervals: Interval[]): IntervalMaybeValid[] {
    const invalid = intervals.filter((interval: Interval): boolean => !interval.isValid);
    return merge(spansOf(contextOf(this), intervals))
      .map(intervalOf)
      .concat(invalid.map(knownInvalid));
  }

  /**
   * The time that exactly one of the intervals covers, in order.
   * @param intervals - The intervals, in any order.
   * @example
   * ```js
   * const terms = [Interval.fromISO("2020/2024"), Interval.fromISO("2022/2026")];
   * Interval.xor(terms).map((part) => part.toFormat("yyyy")); // => ["2020 – 2022", "2024 – 2026"]
   * ```
   * @group Change
   */
  static xor(intervals: Interval[]): IntervalMaybeValid[] {
    return coveredOnce(spansOf(contextOf(this), intervals)).map(intervalOf);
  }

  /** The first instant. @group Read */
  get start(): IfValid<DateTime<true>, null, IsValid> {
    return this.isValid ? whenValid(this.s) : whenInvalid(null);
  }

  /** The instant after the last, which the interval does not include. @group Read */
  get end(): IfValid<DateTime<true>, null, IsValid> {
    return this.isValid ? whenValid(this.e) : whenInvalid(null);
  }

  /**
   * The last millisecond that the interval includes.
   * @example
   * ```js
   * Interval.fromISO("2024-02-01/P1M").lastDateTime.toISODate(); // => "2024-02-29"
   * ```
   * @group Read
   */
  get lastDateTime(): IfValid<DateTime<true>, null, IsValid> {
    return this.isValid ? whenValid(this.e.minus(1)) : whenInvalid(null);
  }

  /** Whether the interval is valid. @group Read */
  get isValid(): IsValid {
    return (this.invalid === null) as IsValid;
  }

  /** A short code for why the interval is invalid, or null if it is valid. @group Read */
  get invalidReason(): IfValid<null, string, IsValid> {
    return this.invalid ? whenInvalid(this.invalid.reason) : whenValid(null);
  }

  /** A sentence on why the interval is invalid, or null if there is none. @group Read */
  get invalidExplanation(): IfValid<null, string | null, IsValid> {
    return this.invalid ? whenInvalid(this.invalid.explanation as string | null) : whenValid(null);
  }

  /**
   * The length in a unit, with a fraction.
   * @param unit - The unit, "milliseconds" by default. Days and larger units are counted on the calendar.
   * @example
   * ```js
   * const day = Interval.fromISO("2024-03-31/P1D", { zone: "Europe/Berlin" });
   * [day.length("days"), day.length("hours")]; // => [1, 23]
   * ```
   * @group Read
   */
  length(unit: DurationUnit = "milliseconds"): IfValid<number, number, IsValid> {
    return this.isValid ? whenValid(this.toDuration(unit).get(unit)) : whenInvalid(NaN);
  }

  /**
   * How many units of the calendar the interval touches, in the zone of its start.
   * @param unit - The unit, "milliseconds" by default.
   * @param options - With `useLocaleWeeks`, a week starts on the locale's first day.
   * @example
   * ```js
   * Interval.fromISO("2024-03-05T23:00/2024-03-06T01:00").count("days"); // => 2
   * ```
   * @group Read
   */
  count(unit: DurationUnit = "milliseconds", options?: CountOptions): IfValid<number, number, IsValid> {
    if (!this.isValid) return whenInvalid(NaN);
    return whenValid(unitsTouched(this.s, this.e.ts, unitNamed(unit), firstWeekdayOf(this.s, options)));
  }

  /**
   * Whether the whole interval lies in one unit of the calendar.
   * @param unit - The unit, such as "day". An interval that ends at midnight does not reach the next day.
   * @example
   * ```js
   * Interval.fromISO("2024-03-05T22:00/2024-03-06T00:00").hasSame("day"); // => true
   * ```
   * @group Compare
   */
  hasSame(unit: DurationUnit): IfValid<boolean, false, IsValid> {
    return this.isValid
      ? whenValid(this.isEmpty() || this.e.minus(1).hasSame(this.s, unit as DateTimeUnit))
      : whenInvalid(false);
  }

  /**
   * Whether the start and the end are one instant.
   * @example
   * ```js
   * Interval.fromISO("2024-03-05/PT0S").isEmpty(); // => true
   * ```
   * @group Read
   */
  isEmpty(): boolean {
    return epochMsOf(this.s) === epochMsOf(this.e);
  }

  /**
   * Whether the interval starts after a time.
   * @param time - The instant to compare with.
   * @example
   * ```js
   * Interval.fromISO("2024-03-05/2024-03-08").isAfter(DateTime.local(2024, 3, 4)); // => true
   * ```
   * @group Compare
   */
  isAfter(time: DateTime): IfValid<boolean, false, IsValid> {
    return this.isValid ? whenValid(this.s.ts > epochMsOf(time)) : whenInvalid(false);
  }

  /**
   * Whether the interval is over at a time.
   * @param time - The instant to compare with.
   * @example
   * ```js
   * Interval.fromISO("2024-03-05/2024-03-08").isBefore(DateTime.local(2024, 3, 8)); // => true
   * ```
   * @group Compare
   */
  isBefore(time: DateTime): IfValid<boolean, false, IsValid> {
    return this.isValid ? whenValid(this.e.ts <= epochMsOf(time)) : whenInvalid(false);
  }

  /**
   * Whether a time is in the interval. The start is, and the end is not.
   * @param time - The instant to compare with.
   * @example
   * ```js
   * const stay = Interval.fromISO("2024-03-05/2024-03-08");
   * [stay.contains(stay.start), stay.contains(stay.end)]; // => [true, false]
   * ```
   * @group Compare
   */
  contains(time: DateTime): IfValid<boolean, false, IsValid> {
    return this.isValid ? whenValid(this.s.ts <= epochMsOf(time) && epochMsOf(time) < this.e.ts) : whenInvalid(false);
  }

  /**
   * Whether the two share any time. Intervals that only touch do not.
   * @param other - The other interval.
   * @example
   * ```js
   * Interval.fromISO("2020/2024").overlaps(Interval.fromISO("2023/2026")); // => true
   * Interval.fromISO("2020/2024").overlaps(Interval.fromISO("2024/2026")); // => false
   * ```
   * @group Compare
   */
  overlaps(other: Interval): boolean {
    return epochMsOf(this.e) > epochMsOf(other.s) && epochMsOf(this.s) < epochMsOf(other.e);
  }

  /**
   * Whether this one ends where the other starts.
   * @param other - The other interval.
   * @example
   * ```js
   * Interval.fromISO("2020/2024").abutsStart(Interval.fromISO("2024/2026")); // => true
   * ```
   * @group Compare
   */
  abutsStart(other: Interval): IfValid<boolean, false, IsValid> {
    return this.isValid ? whenValid(this.e.ts === epochMsOf(other.s)) : whenInvalid(false);
  }

  /**
   * Whether this one starts where the other ends.
   * @param other - The other interval.
   * @example
   * ```js
   * Interval.fromISO("2024/2026").abutsEnd(Interval.fromISO("2020/2024")); // => true
   * ```
   * @group Compare
   */
  abutsEnd(other: Interval): IfValid<boolean, false, IsValid> {
    return this.isValid ? whenValid(this.s.ts === epochMsOf(other.e)) : whenInvalid(false);
  }

  /**
   * Whether this one holds all of the other. They may share a start or an end.
   * @param other - The other interval.
   * @example
   * ```js
   * Interval.fromISO("2020/2026").engulfs(Interval.fromISO("2024/2026")); // => true
   * ```
   * @group Compare
   */
  engulfs(other: Interval): IfValid<boolean, false, IsValid> {
    return this.isValid
      ? whenValid(this.s.ts <= epochMsOf(other.s) && this.e.ts >= epochMsOf(other.e))
      : whenInvalid(false);
  }

  /**
   * Whether both are valid and their ends are equal, by {@link DateTime.equals}.
   * @param other - The other interval.
   * @example
   * ```js
   * Interval.fromISO("2024-03-05/P3D").equals(Interval.fromISO("2024-03-05/2024-03-08")); // => true
   * ```
   * @group Compare
   */
  equals(other: Interval): IfValid<boolean, false, IsValid> {
    return this.isValid
      ? whenValid(!!other.isValid && this.s.equals(other.s) && this.e.equals(other.e))
      : whenInvalid(false);
  }

  /**
   * Replaces the start, the end or both.
   * @param ends - The new `start`, the new `end`, or both.
   * @example
   * ```js
   * const stay = Interval.fromISO("2024-03-05/2024-03-08");
   * stay.set({ end: stay.end.plus({ days: 2 }) }).toISODate(); // => "2024-03-05/2024-03-10"
   * ```
   * @group Change
   */
  set({ start, end }: IntervalObject = {}): IntervalMaybeValid {
    return this.isValid ? between(contextOfInterval(this), start || this.s, end || this.e) : knownInvalid(this);
  }

  /**
   * Changes both ends with a function.
   * @param change - It gets the start and then the end, and returns what takes the place of each.
   * @example
   * ```js
   * const call = Interval.fromISO("2024-03-05T09:00Z/PT1H");
   * call.mapEndpoints((end) => end.setZone("Asia/Tokyo")).toFormat("HH:mm"); // => "18:00 – 19:00"
   * ```
   * @group Change
   */
  mapEndpoints(change: (end: DateTime) => DateTime): IntervalMaybeValid {
    return this.isValid ? between(contextOfInterval(this), change(this.s), change(this.e)) : knownInvalid(this);
  }

  /**
   * Cuts the interval at those of the times that it contains.
   * @param times - The instants at which to cut, as separate arguments in any order.
   * @example
   * ```js
   * const parts = Interval.fromISO("2020/2026").splitAt(DateTime.local(2024));
   * parts.map((part) => part.toFormat("yyyy")); // => ["2020 – 2024", "2024 – 2026"]
   * ```
   * @group Change
   */
  splitAt(...times: DateTime[]): IfValid<Interval[], [], IsValid> {
    if (!this.isValid) return whenInvalid([]);
    if (this.isEmpty()) return whenValid([]);
    const cuts = times
      .map((time: DateTime) => endpoint(contextOfInterval(this), time))
      .filter((time: DateTime) => this.contains(time));
    return whenValid(piecesAt(this.s, sortedBy(cuts, (time: DateTime): number => time.ts).concat([this.e])));
  }

  /**
   * Cuts the interval into steps from its start; the last may be shorter. A step of no length gives no pieces. Throws
   * for a step that goes backwards or is under a millisecond, and for more than 5 million pieces.
   * @param step - A `Duration`, amounts such as `{ days: 1 }`, or a number of milliseconds.
   * @example
   * ```js
   * const slots = Interval.fromISO("2024-03-05T09:00/10:15").splitBy({ minutes: 30 });
   * slots.map((slot) => slot.length("minutes")); // => [30, 30, 15]
   * ```
   * @group Change
   */
  splitBy(step: DurationLike): IfValid<Interval[], [], IsValid> {
    const duration: Duration = Duration.fromDurationLike.call(contextOfInterval(this), step);
    if (!this.isValid) return whenInvalid([]);
    const stepMs = duration.toMillis();
    if (!stepMs || this.isEmpty()) return whenValid([]);
    return whenValid(piecesAt(this.s, timesAt(this, cutsBy(this, duration.values, stepMs)).concat([this.e])));
  }

  /**
   * Cuts the interval into parts of equal length, to the millisecond. It has the limits of {@link Interval.splitBy}.
   * @param count - The number of parts.
   * @example
   * ```js
   * const shifts = Interval.fromISO("2024-03-05/P1D", { zone: "utc" }).divideEqually(3);
   * shifts.map((shift) => shift.start.hour); // => [0, 8, 16]
   * ```
   * @group Change
   */
  divideEqually(count: number): IfValid<Interval[], [], IsValid> {
    return this.isValid ? whenValid(piecesAt(this.s, timesAt(this, equalCuts(this, count)))) : whenInvalid([]);
  }

  /**
   * The time that both cover, or null if there is none.
   * @param other - The other interval.
   * @example
   * ```js
   * Interval.fromISO("2020/2024").intersection(Interval.fromISO("2022/2026")).length("years"); // => 2
   * ```
   * @group Change
   */
  intersection(other: Interval): Interval | null {
    if (!this.isValid || !other.isValid) return knownInvalid(this.isValid ? other : this);
    const start = epochMsOf(this.s) > epochMsOf(other.s) ? this.s : other.s;
    const end = epochMsOf(this.e) < epochMsOf(other.e) ? this.e : other.e;
    return epochMsOf(start) < epochMsOf(end) ? between(contextOfInterval(this), start, end) : null;
  }

  /**
   * The interval from the earlier start to the later end, with any gap between the two.
   * @param other - The other interval.
   * @example
   * ```js
   * Interval.fromISO("2020/2021").union(Interval.fromISO("2025/2026")).toFormat("yyyy"); // => "2020 – 2026"
   * ```
   * @group Change
   */
  union(other: Interval): IntervalMaybeValid {
    if (!this.isValid || !other.isValid) return knownInvalid(this.isValid ? other : this);
    return between(
      contextOfInterval(this),
      epochMsOf(this.s) < epochMsOf(other.s) ? this.s : other.s,
      epochMsOf(this.e) > epochMsOf(other.e) ? this.e : other.e,
    );
  }

  /**
   * The parts of this interval that none of the others covers.
   * @param others - The intervals to take out, as separate arguments.
   * @example
   * ```js
   * const free = Interval.fromISO("2024-03-05T09:00/17:00").difference(Interval.fromISO("2024-03-05T12:00/13:00"));
   * free.map((part) => part.toFormat("HH:mm")); // => ["09:00 – 12:00", "13:00 – 17:00"]
   * ```
   * @group Change
   */
  difference(...others: Interval[]): IntervalMaybeValid[] {
    if (!this.isValid) return [];
    return coveredOnce(spansOf(contextOfInterval(this), [this, ...others]))
      .map((piece: Span<DateTime>) => this.intersection(intervalOf(piece)))
      .filter((piece: Interval | null): piece is Interval<true> => !!piece);
  }

  /**
   * The length in the units given, by the calendar.
   * @param units - One unit or several, "milliseconds" by default. Only the smallest has a fraction.
   * @param options - The `conversionAccuracy` of the resulting duration.
   * @example
   * ```js
   * Interval.fromISO("2024-01-01/2024-03-05").toDuration(["months", "days"]).toISO(); // => "P2M4D"
   * ```
   * @group Read
   */
  toDuration(units?: DurationUnit | DurationUnit[], options?: DiffOptions): DurationMaybeValid {
    return this.invalid
      ? invalidDuration(contextOfInterval(this), invalidity(this.invalid.reason))
      : this.e.diff(this.s, units, options);
  }

  /**
   * The length in words, by the calendar and rounded to its largest units.
   * @param options - How many `units` to keep, the language, and the length of the words.
   * @example
   * ```js
   * Interval.fromISO("2023-02-01/2023-03-01").humanize({ locale: "en" }); // => "1 month"
   * ```
   * @group Print
   * @daymark
   */
  humanize(options?: HumanizeOptions): string {
    if (!this.isValid) return INVALID;
    const { s, e } = this;
    return humanize(CASUAL, (units: Unit[]) => difference(s, e, units), localeOf(s).derive(options).wording, options);
  }

  /**
   * Both ends in ISO 8601, for debugging: "[start – end)".
   * @example
   * ```js
   * String(Interval.fromISO("2024/2025", { zone: "utc" }));
   * // => "[2024-01-01T00:00:00.000Z – 2025-01-01T00:00:00.000Z)"
   * ```
   * @group Print
   */
  toString(): IfValid<string, "Invalid Interval", IsValid> {
    return this.isValid ? whenValid(`[${this.s.toISO()} – ${this.e.toISO()})`) : whenInvalid(INVALID);
  }

  /**
   * Prints the range in the locale's own way, in the zone of the start.
   * @param formatOptions - A preset, or options of `Intl.DateTimeFormat`. `DateTime.DATE_SHORT` by default.
   * @param options - A locale, digits or a calendar in place of those of the start.
   * @example
   * ```js
   * const stay = Interval.fromISO("2024-03-05/2024-03-08");
   * stay.toLocaleString(DateTime.DATE_FULL, { locale: "fr" }); // => "5–8 mars 2024"
   * ```
   * @group Print
   */
  toLocaleString(
    formatOptions: Intl.DateTimeFormatOptions = DATE_SHORT,
    options?: LocaleOptions,
  ): IfValid<string, "Invalid Interval", IsValid> {
    return this.isValid
      ? whenValid(localeRange(this.s, this.e, localeOf(this.s).derive(options), formatOptions ?? {}))
      : whenInvalid(INVALID);
  }

  /**
   * The ISO 8601 form, "start/end".
   * @param options - Those of {@link DateTime.toISO}, which apply to both ends.
   * @example
   * ```js
   * const call = Interval.after(DateTime.utc(2024, 3, 5, 9), { hours: 1 });
   * call.toISO({ suppressSeconds: true }); // => "2024-03-05T09:00Z/2024-03-05T10:00Z"
   * ```
   * @group Print
   */
  toISO(options?: ToISOTimeOptions): IfValid<string, "Invalid Interval", IsValid> {
    return joined(this, "/", (end: DateTime) => end.toISO(options));
  }

  /**
   * The two dates in ISO 8601.
   * @example
   * ```js
   * Interval.fromISO("2024-02-01/P1M").toISODate(); // => "2024-02-01/2024-03-01"
   * ```
   * @group Print
   */
  toISODate(): IfValid<string, "Invalid Interval", IsValid> {
    return joined(this, "/", (end: DateTime) => end.toISODate());
  }

  /**
   * The two times of day in ISO 8601.
   * @param options - Those of {@link DateTime.toISOTime}, which apply to both ends.
   * @example
   * ```js
   * Interval.after(DateTime.utc(2024, 3, 5, 9), { hours: 1 }).toISOTime(); // => "09:00:00.000Z/10:00:00.000Z"
   * ```
   * @group Print
   */
  toISOTime(options?: ToISOTimeOptions): IfValid<string, "Invalid Interval", IsValid> {
    return joined(this, "/", (end: DateTime) => end.toISOTime(options));
  }

  /**
   * Both ends by a pattern of tokens, joined by " – " or by `separator`.
   * @param pattern - The tokens of {@link DateTime.toFormat}.
   * @param options - What stands between the two ends.
   * @example
   * ```js
   * Interval.fromISO("2024-03-05T09:00/17:30").toFormat("H:mm", { separator: " to " }); // => "9:00 to 17:30"
   * ```
   * @group Print
   */
  toFormat(
    pattern: string,
    options: {
      /** The text between the ends. " – " by default. */
      separator?: string | undefined;
    } = {},
  ): IfValid<string, "Invalid Interval", IsValid> {
    const { separator = " – " } = options;
    return joined(this, separator, (end: DateTime) => end.toFormat(pattern));
  }
}

inspectAs(Interval.prototype as Interval, (interval: Interval): string =>
  interval.isValid
    ? `Interval { start: ${interval.s.toISO()}, end: ${interval.e.toISO()} }`
    : `Interval { Invalid, reason: ${interval.invalidReason} }`,
);

// The constructor is private to users, and not to this module.
const RawInterval = Interval as unknown as new (
  start: DateTime | undefined,
  end: DateTime | undefined,
  invalid: Invalidity | null,
) => Interval<never>;

/** A test of `isValid` narrows a union of the two kinds, and not an interval whose validity is a type parameter. */
function knownInvalid(interval: Interval<boolean>): Interval<false> {
  return interval as Interval<false>;
}

function spanning(start: DateTime, end: DateTime): Interval<never> {
  return new RawInterval(start, end, null);
}

function invalidInterval(context: Context, invalid: Invalidity): Interval<never> {
  if (context.throwOnInvalid) throw new InvalidIntervalError(invalid);
  const interval = new RawInterval(undefined, undefined, invalid);
  if (context !== defaultContext) hide(interval, "sealed", seal(context));
  return interval;
}

function contextOfInterval(interval: Interval<boolean>): Context {
  return interval.s ? contextOfValue(interval.s) : (unseal(interval.sealed) ?? defaultContext);
}

function endpoint(context: Context, input: DateInput): DateTime {
  if (input instanceof DateTime) return input;
  if (DateTime.isDateTime(input)) return adopt(input, context);
  if (input && typeof input.valueOf?.() === "number") return DateTime.fromJSDate.call(context, input as Date);
  if (input && typeof input === "object") return DateTime.fromObject.call(context, input as DateObjectUnits);
  throw new InvalidArgumentError(`Unknown datetime argument: ${excerpt(input)}, of type ${typeof input}`);
}

function between(context: Context, first: DateInput, second: DateInput): Interval<never> {
  const start = endpoint(context, first);
  const end = endpoint(context, second);
  if (start.ts <= end.ts) return spanning(start, end);
  if (!start.isValid || !end.isValid) {
    return invalidInterval(context, invalidity(`missing or invalid ${start.isValid ? "end" : "start"}`));
  }
  const explanation = `The end of an interval must be after its start, but you had start=${start.toISO()} and end=${end.toISO()}`;
  return invalidInterval(context, invalidity("end before start", explanation));
}

/** Lets the sides of an interval be invalid, so that the error is the interval's. */
function withoutThrowing<T>(context: Context, make: () => T): T {
  const { throwOnInvalid } = context;
  context.throwOnInvalid = false;
  try {
    return make();
  } finally {
    context.throwOnInvalid = throwOnInvalid;
  }
}

function spansOf(context: Context, intervals: Interval[]): Interval[] {
  return intervals
    .filter((interval: Interval): boolean => interval.isValid)
    .map((interval: Interval) =>
      interval.s instanceof DateTime ? interval : between(context, interval.s, interval.e),
    );
}

function intervalOf(span: Span<DateTime>): IntervalMaybeValid {
  return span instanceof Interval ? span : spanning(span.s, span.e);
}

function timesAt({ s, e }: Span<DateTime>, instants: number[]): DateTime[] {
  return instants.map((epochMs: number) => (epochMs === e.ts ? e : dateTimeOf(epochMs, s._zone, s.loc)));
}

function piecesAt(start: DateTime, ends: DateTime[]): Interval[] {
  return ends.map((end: DateTime, index: number) => spanning(index ? ends[index - 1] : start, end));
}

function joined<IsValid extends boolean>(
  interval: Interval<IsValid>,
  separator: string,
  print: (end: DateTime) => string | null,
): IfValid<string, "Invalid Interval", IsValid> {
  return interval.isValid ? whenValid(`${print(interval.s)}${separator}${print(interval.e)}`) : whenInvalid(INVALID);
}
