import { dayOf, daysInMonth, daysInYear, epochDayOf, monthOf, yearOf } from "../calendar/gregorian";
import { DAY_MS, HOUR_MS, MAX_EPOCH_MS, MINUTE_MS, msOfTime, SECOND_MS } from "../calendar/time";
import { nameReader, readAmounts } from "../calendar/units";
import { dayInWeek, epochDayOfWeek, ISO_WEEKS, weekDateOf, type WeekNumbering, weeksInYear } from "../calendar/weeks";
import { ConflictingSpecificationError, excerpt, type Invalidity } from "../errors/errors";
import { invalidity } from "../errors/validity";
import type { Locale } from "../locale/locale";
import { Fields } from "../text/fields";
import { isoDateTime } from "../text/iso/print";
import { type Disambiguation, type Outcome, resolveWallTime } from "../zone/disambiguation";
import { zoneFault } from "../zone/normalize-zone";
import type { Zone } from "../zone/zone";
import { wallDayOf, zonedTime, type ZonedTime } from "../zone/zoned-time";

const TIME_FIELDS = ["hour", "minute", "second", "millisecond"] as const;
const GREGORIAN_FIELDS = ["year", "month", "day"] as const;
const WEEK_FIELDS = ["weekYear", "weekNumber", "weekday"] as const;
const ORDINAL_FIELDS = ["year", "ordinal"] as const;

// Luxon accepts a quarter and ignores it.
const fieldNamed = nameReader([
  ...GREGORIAN_FIELDS,
  ...TIME_FIELDS,
  ...WEEK_FIELDS,
  "ordinal",
  "quarter",
  "localWeekYear",
  "localWeekNumber",
  "localWeekday",
] as const);

export function fieldsOfObject(object: object | null | undefined): Fields {
  return readAmounts(object, fieldNamed, new Fields());
}

/** Moves a locale's week date into the week fields, checks that the fields describe one kind of date, and gives its weeks. */
export function settleKindOfDate(fields: Fields, locale: Locale): WeekNumbering {
  let weeks = ISO_WEEKS;
  if ((fields.localWeekYear ?? fields.localWeekNumber ?? fields.localWeekday) !== undefined) {
    if ((fields.weekYear ?? fields.weekNumber ?? fields.weekday) !== undefined) {
      throw new ConflictingSpecificationError("Cannot mix locale-based week fields with ISO-based week fields");
    }
    fields.weekYear = fields.localWeekYear;
    fields.weekNumber = fields.localWeekNumber;
    fields.weekday = fields.localWeekday;
    weeks = locale.weekRules;
  }
  if (namesWeek(fields) && (fields.year ?? fields.month ?? fields.day ?? fields.ordinal) !== undefined) {
    throw new ConflictingSpecificationError("Can't mix weekYear/weekNumber units with year/month/day or ordinals");
  }
  if (fields.ordinal !== undefined && (fields.month ?? fields.day) !== undefined) {
    throw new ConflictingSpecificationError("Can't mix ordinal dates with month/day");
  }
  return weeks;
}

function namesWeek(fields: Fields): boolean {
  return (fields.weekYear ?? fields.weekNumber) !== undefined;
}

/** Every field of an instant. */
export function fieldsAt(time: ZonedTime, weeks: WeekNumbering): Required<Record<FieldName, number>> {
  const { packedDate: date, msOfDay } = time;
  const epochDay = wallDayOf(time);
  const { weekYear, weekNumber, weekday } = weekDateOf(epochDay, weeks);
  return {
    year: yearOf(date),
    month: monthOf(date),
    day: dayOf(date),
    ordinal: epochDay - epochDayOf(yearOf(date), 1, 0),
    weekYear,
    weekNumber,
    weekday,
    hour: Math.floor(msOfDay / HOUR_MS),
    minute: Math.floor(msOfDay / MINUTE_MS) % 60,
    second: Math.floor(msOfDay / SECOND_MS) % 60,
    millisecond: msOfDay % SECOND_MS,
  };
}

type FieldName = (typeof GREGORIAN_FIELDS | typeof WEEK_FIELDS | typeof ORDINAL_FIELDS | typeof TIME_FIELDS)[number];

function outOfRange(name: string, value: unknown): Invalidity {
  const explanation = `you specified ${excerpt(value)} (of type ${typeof value}) as a ${name}, which is invalid`;
  return invalidity("unit out of range", explanation);
}

function checked(name: string, value: number, min: number, max: number): Invalidity | undefined {
  return (value | 0) === value && value >= min && value <= max ? undefined : outOfRange(name, value);
}

function orDefault(value: number | undefined, fallback: number): number {
  return value === undefined ? fallback : value;
}

/** The day that the fields name. Those after the largest one given start from 1. */
function epochDayOfFields(fields: Fields, isWeekDate: boolean, weeks: WeekNumbering): Outcome {
  const year = isWeekDate ? fields.weekYear! : fields.year!;
  if (typeof year !== "number" || year % 1 !== 0) return outOfRange(isWeekDate ? "weekYear" : "year", year);
  if (isWeekDate) {
    const week = fields.weekNumber ?? 1;
    const weekday = fields.weekday ?? 1;
    const bad = checked("week", week, 1, weeksInYear(year, weeks) || 53) ?? checked("weekday", weekday, 1, 7);
    return bad ?? epochDayOfWeek(year, week, weekday, weeks);
  }
  const { ordinal } = fields;
  if (ordinal !== undefined) return checked("ordinal", ordinal, 1, daysInYear(year)) ?? epochDayOf(year, 1, ordinal);
  const month = orDefault(fields.month, 1);
  const day = orDefault(fields.day, 1);
  return (
    checked("month", month, 1, 12) ?? checked("day", day, 1, daysInMonth(year, month)) ?? epochDayOf(year, month, day)
  );
}

function msOfDayOfFields(fields: Fields): Outcome {
  const hour = orDefault(fields.hour, 0);
  const minute = orDefault(fields.minute, 0);
  const second = orDefault(fields.second, 0);
  const millisecond = orDefault(fields.millisecond, 0);
  return (
    checked("hour", hour, 0, minute || second || millisecond ? 23 : 24) ??
    checked("minute", minute, 0, 59) ??
    checked("second", second, 0, 59) ??
    checked("millisecond", millisecond, 0, 999) ??
    msOfTime(hour, minute, second, millisecond)
  );
}

/** The wall time that the fields name, counted as if it were UTC. Fields before the largest one given are those of now. */
export function wallTimeOf(fields: Fields, zone: Zone, locale: Locale): Outcome {
  const weeks = settleKindOfDate(fields, locale);
  const isGregorian = (fields.year ?? fields.month ?? fields.day) !== undefined;
  const isWeekDate = !isGregorian && (namesWeek(fields) || (!!fields.weekday && fields.ordinal === undefined));
  if ((isWeekDate ? fields.weekYear : fields.year) === undefined) {
    const now = zonedTime(zone, Math.floor(+locale.context.clock.now()));
    if (isNaN(now.msOfDay)) return isNaN(now.ts) ? NaN : zoneFault(zone);
    const current = fieldsAt(now, weeks);
    const dateFields: readonly FieldName[] = isWeekDate
      ? WEEK_FIELDS
      : fields.ordinal === undefined
        ? GREGORIAN_FIELDS
        : ORDINAL_FIELDS;
    for (const name of dateFields.concat(TIME_FIELDS)) {
      if (fields[name] !== undefined) break;
      fields[name] = current[name];
    }
  }

  const epochDay = epochDayOfFields(fields, isWeekDate, weeks);
  if (typeof epochDay !== "number") return epochDay;
  const msOfDay = msOfDayOfFields(fields);
  if (typeof msOfDay !== "number") return msOfDay;
  const wallMs = epochDay * DAY_MS + msOfDay;
  if (!(Math.abs(wallMs) <= MAX_EPOCH_MS + DAY_MS)) return NaN;
  if (!fields.weekday || fields.weekday === dayInWeek(epochDay, weeks)) return wallMs;

  const date = isoDateTime(zonedTime(zone, resolveWallTime(locale.context, zone, wallMs, "compatible") as number));
  return invalidity(
    "mismatched weekday",
    `you can't specify both a weekday of ${fields.weekday} and a date of ${date}`,
  );
}

export function instantOfFields(
  fields: Fields,
  zone: Zone,
  locale: Locale,
  policy: Disambiguation | undefined,
): Outcome {
  if (!zone.isValid) return zoneFault(zone);
  const wallMs = wallTimeOf(fields, zone, locale);
  return typeof wallMs === "number" ? resolveWallTime(locale.context, zone, wallMs, policy) : wallMs;
}
