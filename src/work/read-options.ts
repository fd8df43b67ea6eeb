// Checks and copies what a calendar is made from. A mistake here would give wrong deadlines, so each one throws.

import { DAY_MS } from "../calendar/time";
import { excerpt } from "../errors/errors";
import { InvalidArgumentError } from "../index";
import { PlainDate, PlainTime } from "../plain/index";
import type { Holidays, WorkCalendarOptions } from "./options";
import type { Shift, WeekOfShifts } from "./shifts";
import { type Workdays, workdaysByList, workdaysByRule } from "./workdays";

const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7];
const A_WEEKDAY = "a weekday from 1 for Monday to 7 for Sunday";

function refuse(place: string, expected: string, given: unknown, cause?: string | null): never {
  throw new InvalidArgumentError(`${place} must be ${expected}, not "${excerpt(given)}"${cause ? ": " + cause : ""}`);
}

/** Unlike `map`, it does not pass over the holes of a sparse list. */
function readList<T>(place: string, expected: string, list: unknown, read: (item: unknown, place: string) => T): T[] {
  if (!Array.isArray(list)) refuse(place, expected, list);
  const items: T[] = [];
  for (let index = 0; index < list.length; index++) items.push(read(list[index], `${place}[${index}]`));
  return items;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function checkOptionNames(options: WorkCalendarOptions): void {
  if (!isRecord(options)) refuse("the options of a WorkCalendar", "an object", options);
  for (const name of Object.keys(options)) {
    if (/^(weekend|holidays|hours|zone|locale)$/.test(name)) continue;
    refuse("an option of a WorkCalendar", "weekend, holidays, hours, zone or locale", name);
  }
}

export function readWeekend(weekend: unknown): number[] {
  const days = readList("weekend", "a list of weekdays", weekend, (day: unknown, place: string): number =>
    typeof day === "number" && WEEKDAYS.indexOf(day) >= 0 ? day : refuse(place, A_WEEKDAY, day),
  );
  return WEEKDAYS.filter((day: number): boolean => days.indexOf(day) >= 0);
}

function readHoliday(holiday: unknown, place: string): number {
  // With fewer digits, ISO text is a year, a month or a week, of which only the first day would be taken.
  const isWholeDate = typeof holiday === "string" && holiday.replace(/\D/g, "").length >= 7;
  const date = isWholeDate ? PlainDate.fromISO(holiday) : holiday;
  if (!PlainDate.isPlainDate(date)) refuse(place, "an ISO date or a PlainDate", holiday);
  return date.isValid ? +date / DAY_MS : refuse(place, "a valid date", holiday, date.invalidExplanation);
}

/** A promise would count as true, and make every day a holiday. */
function readAnswer(answer: unknown): boolean {
  const isPromise = typeof (answer as { then?: unknown } | undefined)?.then === "function";
  return isPromise ? refuse("the answer of the holidays function", "true or false", answer) : !!answer;
}

/** A function is given dates of the same locale and context as `dayZero`, which is 1970-01-01. */
export function readWorkdays(weekend: readonly number[], holidays: Holidays, dayZero: PlainDate<true>): Workdays {
  return typeof holidays === "function"
    ? workdaysByRule(weekend, (days: number): boolean => readAnswer(holidays(dayZero.plus({ days }))))
    : workdaysByList(weekend, readList("holidays", "a list of dates or a function", holidays, readHoliday));
}

/** Milliseconds after midnight. "24:00" is a whole day of them. */
function readTime(given: unknown, place: string): number {
  const time = typeof given === "string" ? PlainTime.fromISO(given.replace(/^\d:/, "0$&")) : given;
  if (!PlainTime.isPlainTime(time)) refuse(place, 'a time such as "09:00" or a PlainTime', given);
  if (!time.isValid) refuse(place, "a valid time", given, time.invalidExplanation);
  return +time || (/^T?24/i.test(String(given)) ? DAY_MS : 0);
}

function readShift(pair: unknown, place: string): Shift {
  const expected = 'a start and an end, such as ["09:00", "17:00"]';
  const times = readList(place, expected, pair, readTime);
  const [startMs, endMs] = times;
  if (times.length !== 2 || startMs === DAY_MS) refuse(place, expected, pair);
  return { startMs, endMs: endMs > startMs ? endMs : endMs + DAY_MS };
}

export function readHours(hours: unknown): WeekOfShifts {
  if (!isRecord(hours)) {
    const shifts = readList("hours", "a list of pairs of times, or such lists by weekday", hours, readShift);
    return WEEKDAYS.map((): Shift[] => shifts);
  }
  for (const key of Object.keys(hours)) if (!/^[1-7]$/.test(key)) refuse("a key of hours", A_WEEKDAY, key);
  return WEEKDAYS.map((day: number): Shift[] =>
    readList(`hours[${day}]`, "a list of pairs of times", hours[day] ?? [], readShift),
  );
}
