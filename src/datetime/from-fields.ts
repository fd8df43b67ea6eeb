import { dayOf, daysInMonth, daysInYear, epochDayOf, monthOf, yearOf } from "../calendar/gregorian";
import { DAY_MS, HOUR_MS, MAX_EPOCH_MS, MINUTE_MS, msOfTime, SECOND_MS } from "../calendar/time";
import { amountOf, placeFinder } from "../calendar/units";
import { dayInWeek, epochDayOfWeek, ISO_WEEKS, weekDateOf, type WeekNumbering, weeksInYear } from "../calendar/weeks";
import { hasOwn } from "../collections/objects";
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
const FIELD_NAMES = [
  ...GREGORIAN_FIELDS,
  ...TIME_FIELDS,
  ...WEEK_FIELDS,
  "ordinal",
  "quarter",
  "localWeekYear",
  "localWeekNumber",
  "localWeekday",
] as const;
const fieldPlace = placeFinder(FIELD_NAMES);

export function fieldsOfObject(object: object | null | undefined): Fields {
  const fields = new Fields();
  for (const key in object) {
    const value = (object as Record<string, unknown>)[key];
    if (value == null || !hasOwn(object as object, key)) continue;
    // The usual names are spelled out, as a store under a computed key takes several times as long.
    if (key === "year") fields.year = amountOf(value);
    else if (key === "month") fields.month = amountOf(value);
    else if (key === "day") fields.day = amountOf(value);
    else if (key === "hour") fields.hour = amountOf(value);
    else if (key === "minute") fields.minute = amountOf(value);
    else if (key === "second") fields.second = amountOf(value);
    else (fields as Fields & { quarter?: number })[FIELD_NAMES[fieldPlace(key)]] = amountOf(value);
  }
  return fields;
}

/** Whether the fields name no day but by its year, month and day of the month, as nearly all do. */
function isGregorianOnly(fields: Fields): boolean {
  const local = fields.localWeekYear ?? fields.localWeekNumber ?? fields.localWeekday;
  return (local ?? fields.weekYear ?? fields.weekNumber ?? fields.weekday ?? fields.ordinal) === undefined;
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

function checkedYear(name: string, year: unknown): Invalidity | undefined {
  return typeof year === "number" && year - Math.floor(year) === 0 ? undefined : outOfRange(name, year);
}

function epochDayOfWeekDate({ weekYear, weekNumber, weekday }: Fields, weeks: WeekNumbering): Outcome {
  return (
    checkedYear("weekYear", weekYear) ??
    checked("week", (weekNumber ??= 1), 1, weeksInYear(weekYear!, weeks) || 53) ??
    checked("weekday", (weekday ??= 1), 1, 7) ??
    epochDayOfWeek(weekYear!, weekNumber, weekday, weeks)
  );
}

function epochDayOfDate(fields: Fields): Outcome {
  const { month = 1, day = 1, ordinal } = fields;
  const year = fields.year!;
  return (
    checkedYear("year", year) ??
    (ordinal === undefined
      ? (checked("month", month, 1, 12) ??
        checked("day", day, 1, daysInMonth(year, month)) ??
        epochDayOf(year, month, day))
      : (checked("ordinal", ordinal, 1, daysInYear(year)) ?? epochDayOf(year, 1, ordinal)))
  );
}

function msOfDayOfFields({ hour = 0, minute = 0, second = 0, millisecond = 0 }: Fields): Outcome {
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
  if (fields.year === undefined || !isGregorianOnly(fields)) return wallTimeOfAnyDate(fields, zone, locale);
  return wallTimeOn(epochDayOfDate(fields), fields);
}

function wallTimeOn(epochDay: Outcome, fields: Fields): Outcome {
  if (typeof epochDay !== "number") return epochDay;
  const msOfDay = msOfDayOfFields(fields);
  if (typeof msOfDay !== "number") return msOfDay;
  const wallMs = epochDay * DAY_MS + msOfDay;
  return Math.abs(wallMs) <= MAX_EPOCH_MS + DAY_MS ? wallMs : NaN;
}

function wallTimeOfAnyDate(fields: Fields, zone: Zone, locale: Locale): Outcome {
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

  const epochDay = isWeekDate ? epochDayOfWeekDate(fields, weeks) : epochDayOfDate(fields);
  const wallMs = wallTimeOn(epochDay, fields);
  if (typeof wallMs !== "number" || isNaN(wallMs)) return wallMs;
  if (!fields.weekday || fields.weekday === dayInWeek(epochDay as number, weeks)) return wallMs;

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
