import { dateOf, dayOf, epochDayOf, monthOf, yearOf } from "../calendar/gregorian";
import { bisect, DAY_MS } from "../calendar/time";
import type { DatePart } from "../contracts/locale-provider";
import { DATE_SHORT } from "../locale/presets";
import type { Wording } from "../locale/wording";
import type { Fields } from "./fields";
import { plainText } from "./plain-text";

/** About 6,000 years on each side of 1970. */
const SEARCH_DAYS = 2_200_000;

/** A date of the locale's calendar as one number that grows with time. */
function dateKey([year, month, day]: number[]): number {
  return (year * 100 + month) * 100 + day;
}

/** The year, month and day that the provider prints for a day. */
function calendarDate(wording: Wording, epochDay: number): [number, number, number] {
  const parts = wording.dateFormatter(DATE_SHORT).formatToParts({ epochMs: epochDay * DAY_MS, offsetSeconds: 0 });
  const numberOf = (type: string): number =>
    +plainText(parts.filter((part: DatePart): boolean => part.type === type)[0]?.value ?? "?", wording);
  return [numberOf("year"), numberOf("month"), numberOf("day")];
}

/**
 * Turns a date in the locale's own calendar, such as the Buddhist or Persian, into a Gregorian one. Providers only print,
 * so this searches for the day that prints so. False if there is none.
 */
export function toGregorian(fields: Fields, wording: Wording): boolean {
  const wanted = dateKey([fields.year!, fields.month!, fields.day!]);
  const keyOf = (epochDay: number): number => dateKey(calendarDate(wording, epochDay));
  const epochDay = bisect(-SEARCH_DAYS, SEARCH_DAYS, (day: number): boolean => keyOf(day) >= wanted);
  const date = dateOf(epochDay);
  fields.year = yearOf(date);
  fields.month = monthOf(date);
  fields.day = dayOf(date);
  return keyOf(epochDay) === wanted;
}

/** Names by the Gregorian month of 2009 in which they were sampled, put in the order of the locale's own calendar. */
export function inCalendarOrder(names: string[], wording: Wording): string[] {
  if (wording === wording.gregorian) return names;
  const ordered: string[] = [];
  names.forEach((name: string, index: number): void => {
    ordered[calendarDate(wording, epochDayOf(2009, index + 1, 1))[1] - 1] = name;
  });
  return ordered;
}
