// Reads dates of calendars other than the Gregorian. Providers only print, so a date is found by searching for the day
// that prints so.
import { epochDayOf, dateOf, dayOf, monthOf, yearOf } from "../calendar/gregorian";
import { bisect, DAY_MS, floorMod } from "../calendar/time";
import type { ZonedInstant } from "../contracts/locale-provider";
import { IS_SLIM } from "../edition";
import { excerpt, type Invalidity } from "../errors/errors";
import { invalidity } from "../errors/validity";
import type { Locale } from "../locale/locale";
import { monthNameAt, monthNames } from "../locale/names";
import type { StringUnitLength } from "../locale/options";
import { perWording, Wording } from "../locale/wording";
import type { Fields } from "./fields";
import { plainText } from "./plain-text";

/** How the year and the month of a date were written. */
export interface WrittenDate {
  /** The month is a place in `calendarMonthNames`, counted from 1. In a year with a leap month, that is not its number. */
  isMonthNamed?: boolean | undefined;
  /** An index of `calendarEraNames`. The present era by default. */
  era?: number | undefined;
  /** Set if the year has two digits only: `Settings.twoDigitCutoffYear`. */
  cutoffYear?: number | undefined;
  /** The epoch day that supplies a missing year, and a month that is missing with it. */
  today?: number | undefined;
}

/** A Gregorian year in each of the five modern Japanese eras. They span the other calendars' present eras too. */
const ERA_YEARS = [2020, 2000, 1950, 1920, 1900];
/** A common year, and then years that between them have each Hebrew and Chinese leap month in use. */
const MONTH_YEARS = [2022, 2023, 2020, 2017, 2014, 2009, 2006, 1995, 1993, 1984, 2033];
/** How far from its era's sample a year is looked for. */
const MAX_YEARS = 8000;

function instantOf(epochDay: number): ZonedInstant {
  return { epochMs: epochDay * DAY_MS, offsetSeconds: 0 };
}

function sampleDay(gregorianYear: number): number {
  return epochDayOf(gregorianYear, 12, 1);
}

/** The calendar in which the provider prints whole dates. */
export const calendarOf = /* @__PURE__ */ perWording(
  (wording: Wording): string => wording.dateFormatter({}).resolvedOptions().calendar,
);

/** The locale in the calendar that the option `inputCalendar` names. */
export function calendarWording(locale: Locale, inputCalendar: string): Wording | Invalidity {
  const name = String(inputCalendar).toLowerCase();
  if (name === "gregory" || name === "iso8601") return locale.wording.gregorian;
  const wording = /^[a-z]{3,8}(-[a-z]{3,8})?$/.test(name) && locale.derive({ outputCalendar: name }).wording;
  // New engines answer "islamic" with one of its variants.
  if (wording && (calendarOf(wording) + "-").indexOf(name + "-") === 0) return wording;
  const provider = locale.wording.provider.name;
  return invalidity("unsupported calendar", `the locale provider "${provider}" has no calendar "${excerpt(name)}"`);
}

/** The same calendar in English if the provider has it, as some languages write its numbers in letters. */
const inFigures = /* @__PURE__ */ perWording((wording: Wording): Wording => {
  const english = new Wording(wording.provider, "en", "latn", calendarOf(wording));
  return calendarOf(english) === calendarOf(wording) ? english : wording;
});

/** A leap month that repeats a number, as the Chinese "2bis" does, is a half. */
export function calendarNumber(wording: Wording, epochDay: number, unit: "year" | "month" | "day"): number {
  const figures = IS_SLIM ? wording : inFigures(wording);
  return +plainText(figures.part(instantOf(epochDay), { [unit]: "numeric" }, unit) ?? "?", figures).replace(
    "bis",
    ".5",
  );
}

function eraAt(wording: Wording, epochDay: number, era: StringUnitLength): string {
  return wording.part(instantOf(epochDay), { era, year: "numeric" }, "era") ?? "";
}

/** The epoch day of a date in the era of the day `anchor`, or NaN if there is none. */
function findDay(wording: Wording, year: number, month: number, day: number, anchor: number): number {
  const yearAt = (epochDay: number): number => calendarNumber(wording, epochDay, "year");
  /** Negative before the month, and positive after it. */
  const compare = (epochDay: number, sign: number): number =>
    !IS_SLIM && eraAt(wording, epochDay, "long") !== eraAt(wording, anchor, "long")
      ? epochDay - anchor
      : (yearAt(epochDay) - year) * sign || calendarNumber(wording, epochDay, "month") - month;
  const dayBeforeMonth = wording.once(`${year}-${month}@${anchor}`, (): number => {
    const reach = Math.min(Math.abs(year - yearAt(anchor) || 0) + 2, MAX_YEARS) * 366;
    // The years before an epoch may count backward.
    const sign = IS_SLIM || yearAt(anchor - 400) < yearAt(anchor) ? 1 : -1;
    const first = bisect(anchor - reach, anchor + reach, (epochDay: number): boolean => compare(epochDay, sign) >= 0);
    // An era may start within a month.
    return first - calendarNumber(wording, first, "day");
  });
  const epochDay = dayBeforeMonth + day;
  return !isNaN(epochDay) && compare(epochDay, 1) === 0 && calendarNumber(wording, epochDay, "day") === day
    ? epochDay
    : NaN;
}

function longNameAt(wording: Wording, epochDay: number): string {
  return monthNameAt(wording, instantOf(epochDay), "long", true);
}

/** A day in a month of each name: those of a common year in their order, then the leap months. */
const monthSamples = /* @__PURE__ */ perWording((wording: Wording): number[] => {
  const days: number[] = [];
  const names: string[] = [];
  (IS_SLIM ? [2022] : MONTH_YEARS).forEach((gregorianYear: number, index: number): void => {
    if (index > 1 && days.length < 13) return;
    const anchor = sampleDay(gregorianYear);
    const start = findDay(wording, calendarNumber(wording, anchor, "year"), 1, 1, anchor);
    // The thirteenth Coptic month has five days, and starts on the 361st.
    for (let day = start; day <= start + 360; day += 20) {
      const name = longNameAt(wording, day);
      if (names.indexOf(name) < 0) days[names.push(name) - 1] = day;
    }
  });
  return days;
});

/** The names of the calendar's own months, of which there may be more than twelve. */
export function calendarMonthNames(wording: Wording, length: StringUnitLength, inDate: boolean): string[] {
  if (wording === wording.gregorian) return monthNames(wording, length, inDate);
  return monthSamples(wording).map((day: number): string => monthNameAt(wording, instantOf(day), length, inDate));
}

/** The names of the eras that can be read, the present one first. A name may be there more than once. */
export function calendarEraNames(wording: Wording, length: StringUnitLength): string[] {
  return ERA_YEARS.map((year: number): string => eraAt(wording, sampleDay(year), length));
}

/** Whether the present era is so young that its years have fewer than four digits. */
export function hasShortYears(wording: Wording): boolean {
  return wording !== wording.gregorian && calendarNumber(wording, sampleDay(ERA_YEARS[0]), "year") < 1000;
}

/** Turns the year, month and day of the wording's calendar into Gregorian ones. False if it has no such day. */
export function toGregorian(fields: Fields, wording: Wording, written: WrittenDate = {}): boolean {
  const { today } = written;
  let { year = NaN, month } = fields;
  let anchor = sampleDay(ERA_YEARS[written.era ?? 0]);
  if (!IS_SLIM && isNaN(year) && today !== undefined && !isNaN(today)) {
    year = calendarNumber(wording, (anchor = today), "year");
    month ??= calendarNumber(wording, anchor, "month");
  } else if (!IS_SLIM && written.cutoffYear !== undefined && year < 100) {
    // The same hundred years as in the Gregorian calendar. The years of a young era have no more digits.
    const lastYear = calendarNumber(wording, sampleDay(2000 + written.cutoffYear), "year");
    if (lastYear > 99) year = lastYear - floorMod(lastYear - year, 100);
  }
  if (isNaN(year)) return false;

  const dayIn = (number: number): number => findDay(wording, year, number, fields.day ?? 1, anchor);
  let epochDay: number;
  if (!IS_SLIM && written.isMonthNamed) {
    // A Hebrew leap month moves the months after it up by one.
    const sample = monthSamples(wording)[month! - 1];
    const number = calendarNumber(wording, sample, "month");
    epochDay =
      [dayIn(number), dayIn(number + 1)].filter(
        (day: number): boolean => !isNaN(day) && longNameAt(wording, day) === longNameAt(wording, sample),
      )[0] ?? NaN;
  } else {
    epochDay = dayIn(month ?? 1);
    // An era's first year starts when the era does, which may be in any month and on any day.
    if (!IS_SLIM && year === 1 && (month ?? fields.day) === undefined) {
      for (let index = 1; isNaN(epochDay) && index < 12 * 31; index++)
        epochDay = findDay(wording, 1, Math.floor(index / 31) + 1, (index % 31) + 1, anchor);
    }
  }
  if (isNaN(epochDay)) return false;
  const date = dateOf(epochDay);
  fields.year = yearOf(date);
  fields.month = monthOf(date);
  fields.day = dayOf(date);
  return true;
}
