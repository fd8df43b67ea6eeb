import { DAY_MS, msOfTime, truncate } from "../calendar/time";
import { excerpt } from "../errors/errors";
import { invalidity } from "../errors/validity";
import {
  DateTime,
  type Duration,
  type DurationLike,
  InvalidArgumentError,
  InvalidUnitError,
  type Zone,
} from "../index";
import { adopt, amountsOf, dateTimeOf, durationOf, invalidDuration, localeOf, normalizeZone } from "../internal";
import { PlainDate } from "../plain/index";
import { noWork } from "./limits";
import type { WorkCalendarOptions } from "./options";
import { checkOptionNames, isRecord, readHours, readWeekend, readWorkdays } from "./read-options";
import { type Shift, shiftsOn, type WeekOfShifts } from "./shifts";
import { instantAfterWork, type Timetable, workMsBetween } from "./work-time";
import type { Workdays } from "./workdays";

const A_DAY = "a PlainDate or a DateTime";
const A_TIME = "a DateTime";
const EARLIER = { disambiguation: "earlier" } as const;

/** The days and hours in which work is done, for counting workdays and working time. It is immutable. */
export class WorkCalendar {
  /**
   * 1970-01-01, which holds the calendar's locale and context.
   * @internal
   */
  readonly dayZero: PlainDate<true>;
  /**
   * As it was given: a name is looked up on each use, so that the calendar follows new rules.
   * @internal
   */
  readonly givenZone: string | Zone | undefined;
  /** @internal */
  readonly weekendDays: readonly number[];
  /** @internal */
  readonly workdays: Workdays;
  /** @internal */
  readonly shifts: WeekOfShifts;

  /**
   * Makes a calendar. Throws for an option that it cannot read, and names it.
   * @param options - The `weekend`, `holidays`, `hours` and `zone`.
   * @example
   * ```js
   * const office = new WorkCalendar({ weekend: [6, 7], hours: [["09:00", "17:00"]], zone: "Europe/Berlin" });
   * office.isWorkday(PlainDate.fromISO("2024-03-09")); // => false
   * ```
   */
  constructor(options: WorkCalendarOptions = {}) {
    checkOptionNames(options);
    this.dayZero = PlainDate.fromObject({ year: 1970 }, { locale: options.locale }) as PlainDate<true>;
    this.givenZone = options.zone;
    this.weekendDays = readWeekend(options.weekend ?? localeOf(this.dayZero).weekRules.weekend);
    this.workdays = readWorkdays(this.weekendDays, options.holidays ?? [], this.dayZero);
    this.shifts = readHours(options.hours ?? [["00:00", "24:00"]]);
    if (zoneOf(this)?.isValid === false) {
      throw new InvalidArgumentError(`the zone "${excerpt(options.zone)}" is not supported`);
    }
  }

  /**
   * Whether a day is neither in the weekend nor a holiday. False for an invalid value.
   * @param date - A date, or a `DateTime`, whose date in the calendar's zone counts.
   * @example
   * ```js
   * new WorkCalendar({ holidays: ["2024-12-25"] }).isWorkday(PlainDate.fromISO("2024-12-25")); // => false
   * ```
   * @group Read
   */
  isWorkday(date: PlainDate | DateTime): boolean {
    const epochDay = epochDayIn(this, date, zoneOf(this));
    return !isNaN(epochDay) && this.workdays.has(epochDay);
  }

  /**
   * The workday so many after a date, as a spreadsheet's WORKDAY gives it. The date itself is never counted, and a count
   * of zero gives it back, workday or not.
   * @param date - The date to start from. A `DateTime` keeps its time of day on the calendar's clocks, and its own zone.
   * @param count - How many workdays; negative to go back. A fraction is dropped.
   * @example
   * ```js
   * const office = new WorkCalendar({ weekend: [6, 7], holidays: ["2024-12-25", "2024-12-26"] });
   * office.plusWorkdays(PlainDate.fromISO("2024-12-24"), 2).toISO(); // => "2024-12-30"
   * office.plusWorkdays(DateTime.utc(2024, 3, 8, 15), 1).toISO(); // => "2024-03-11T15:00:00.000Z"
   * ```
   * @group Change
   */
  plusWorkdays<T extends PlainDate<boolean> | DateTime<boolean>>(date: T, count: number): T;
  plusWorkdays(date: PlainDate | DateTime, count: number): PlainDate | DateTime {
    if (typeof count !== "number" || !isFinite(count)) {
      throw new InvalidArgumentError(`the count of workdays must be a finite number, not "${excerpt(count)}"`);
    }
    const steps = truncate(count);
    const start = PlainDate.isPlainDate(date) ? date : ownDateTime(this, date, A_DAY);
    if (!start.isValid || !steps) return start;
    if (this.weekendDays.length === 7) throw noWork("every day is in the weekend");
    if (!PlainDate.isPlainDate(start)) return timeOnWorkday(this, start, steps);
    const epochDay = +start / DAY_MS;
    return start.plus({ days: this.workdays.after(epochDay, steps) - epochDay });
  }

  /**
   * How many workdays there are from one date up to another. If `to` is the earlier, it is the negated count from `to`
   * up to `from`. NaN for an invalid value.
   * @param from - The first day that may count.
   * @param to - The day before which counting stops.
   * @example
   * ```js
   * const office = new WorkCalendar({ weekend: [6, 7] });
   * office.workdaysBetween(PlainDate.fromISO("2024-03-04"), PlainDate.fromISO("2024-03-11")); // => 5
   * ```
   * @group Compare
   */
  workdaysBetween(from: PlainDate | DateTime, to: PlainDate | DateTime): number {
    const zone = zoneOf(this) ?? (DateTime.isDateTime(from) ? ownDateTime(this, from, A_DAY).zone : undefined);
    const fromDay = epochDayIn(this, from, zone);
    const toDay = epochDayIn(this, to, zone);
    if (isNaN(fromDay + toDay)) return NaN;
    return toDay < fromDay ? 0 - this.workdays.count(toDay, fromDay) : this.workdays.count(fromDay, toDay);
  }

  /**
   * The moment at which so much working time has passed. Work that ends with a shift ends at its closing time, and not
   * at the next opening. The result is in the zone of `dateTime`.
   * @param dateTime - The time to start from, inside the hours or not.
   * @param duration - Hours and smaller units; negative to go back. Days and larger units throw.
   * @example
   * ```js
   * const office = new WorkCalendar({ weekend: [6, 7], hours: [["09:00", "17:00"]] });
   * office.plusWorkTime(DateTime.utc(2024, 3, 8, 15), { hours: 4 }).toISO(); // => "2024-03-11T11:00:00.000Z"
   * ```
   * @group Change
   */
  plusWorkTime<T extends DateTime<boolean>>(dateTime: T, duration: DurationLike): T;
  plusWorkTime(dateTime: DateTime, duration: DurationLike): DateTime {
    const start = ownDateTime(this, dateTime, A_TIME);
    const workMs = start.isValid && clockMsOf(duration);
    if (!workMs) return start;
    if (!this.shifts.some((shifts, index): boolean => shifts.length > 0 && this.weekendDays.indexOf(index + 1) < 0)) {
      throw noWork("no day outside the weekend has hours");
    }
    const zone = zoneOf(this) ?? start.zone;
    return dateTimeOf(instantAfterWork(timetableOf(this), zone, +start, workMs), zone, start.loc).setZone(start.zone);
  }

  /**
   * The elapsed time inside the working hours between two instants, in milliseconds. It is negative if `to` is the
   * earlier.
   * @param from - The start.
   * @param to - The end.
   * @example
   * ```js
   * const office = new WorkCalendar({ weekend: [6, 7], hours: [["09:00", "17:00"]] });
   * office.workTimeBetween(DateTime.utc(2024, 3, 8, 15), DateTime.utc(2024, 3, 11, 11)).as("hours"); // => 4
   * ```
   * @group Compare
   */
  workTimeBetween<T extends DateTime<boolean>>(from: T, to: DateTime): Duration<T["isValid"]>;
  workTimeBetween(from: DateTime, to: DateTime): Duration {
    const start = ownDateTime(this, from, A_TIME);
    const end = ownDateTime(this, to, A_TIME);
    const locale = localeOf(start);
    if (!start.isValid || !end.isValid) {
      return invalidDuration(locale.context, invalidity("created by diffing an invalid DateTime"));
    }
    const zone = zoneOf(this) ?? start.zone;
    const workMs = workMsBetween(timetableOf(this), zone, Math.min(+start, +end), Math.max(+start, +end));
    if (isNaN(workMs)) {
      const explanation = `the zone "${excerpt(zone.name)}" has no offset for some of that time`;
      return invalidDuration(locale.context, invalidity("unsupported zone", explanation));
    }
    return durationOf({ milliseconds: end < start ? 0 - workMs : workMs }, locale.forDurations(undefined));
  }
}

function zoneOf({ givenZone, dayZero }: WorkCalendar): Zone | undefined {
  return givenZone == null ? undefined : normalizeZone(localeOf(dayZero).context, givenZone);
}

/** One of ours for a value that may be Luxon's. */
function ownDateTime({ dayZero }: WorkCalendar, value: unknown, expected: string): DateTime {
  if (!DateTime.isDateTime(value)) throw new InvalidArgumentError(`expected ${expected}, got "${excerpt(value)}"`);
  return adopt(value, localeOf(dayZero).context);
}

function wallDayOf(dateTime: DateTime): number {
  return +PlainDate.fromDateTime(dateTime) / DAY_MS;
}

/** NaN for an invalid value. Without a zone, a `DateTime` is read in its own. */
function epochDayIn(calendar: WorkCalendar, date: PlainDate | DateTime, zone: Zone | undefined): number {
  if (PlainDate.isPlainDate(date)) return +date / DAY_MS;
  const dateTime = ownDateTime(calendar, date, A_DAY);
  return wallDayOf(zone ? dateTime.setZone(zone) : dateTime);
}

function timetableOf({ shifts, workdays }: WorkCalendar): Timetable {
  return (epochDay: number): Shift[] => shiftsOn(epochDay, shifts, workdays);
}

function clockMsOf(duration: DurationLike): number {
  // A Temporal duration has no properties of its own, and would be read as zero.
  if (typeof duration === "object" && !isRecord(duration)) {
    throw new InvalidArgumentError(`expected a Duration or its amounts, got "${excerpt(duration)}"`);
  }
  const amounts = amountsOf(duration);
  for (const unit of ["years", "quarters", "months", "weeks", "days"] as const) {
    if (amounts[unit])
      throw new InvalidUnitError(`${unit}: working time is given in hours; for days, use plusWorkdays`);
  }
  const { hours = 0, minutes = 0, seconds = 0, milliseconds = 0 } = amounts;
  return Math.round(msOfTime(hours, minutes, seconds, milliseconds));
}

/** The wall time of `start` so many workdays on, and on that very day whatever the clocks do. */
function timeOnWorkday(calendar: WorkCalendar, start: DateTime, count: number): DateTime {
  const local: DateTime = start.setZone(zoneOf(calendar) ?? start.zone);
  if (!local.isValid) return local;
  const startDay = wallDayOf(local);
  let epochDay = calendar.workdays.after(startDay, count);
  for (;;) {
    let moved = local.plus({ days: epochDay - startDay });
    // A gap that reaches midnight moves a time forward into the next day, so it is moved back instead.
    if (wallDayOf(moved) > epochDay) moved = local.set({ day: local.day + epochDay - startDay }, EARLIER);
    if (!moved.isValid || wallDayOf(moved) === epochDay) return moved.setZone(start.zone);
    // The zone skipped the whole day.
    epochDay = calendar.workdays.after(epochDay, count > 0 ? 1 : -1);
  }
}
