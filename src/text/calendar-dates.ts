// Reads dates of calendars other than the Gregorian. Providers only print, so a date is found by searching for the day
// that prints so.
import { epochDayOf, dateOf, dayOf, monthOf, yearOf } from "../calendar/gregorian";
import { bisect, DAY_MS, floorMod } from "../calendar/time";
import type { ZonedInstant } from "../contracts/locale-provider";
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

interface Month {
  readonly firstDay: number;
  /** NaN for a leap month that has no number of its own. */
  readonly number: number;
  readonly name: string;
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

function calendarNumber(wording: Wording, epochDay: number, unit: "year" | "month" | "day"): number {
  const figures = inFigures(wording);
  return +plainText(figures.part(instantOf(epochDay), { [unit]: "numeric" }, unit) ?? "?", figures);
}

function eraAt(wording: Wording, epochDay: number, era: StringUnitLength): string {
  return wording.part(instantOf(epochDay), { era, year: "numeric" }, "era") ?? "";
}

/** The days of a year, from `start` to before `end`, in the era of the day `anchor`. An era may cut it short. */
function calendarYear(wording: Wording, year: number, anchor: number): { start: number; end: number; months: Month[] } {
  return wording.once(year + "@" + anchor, () => {
    const yearAt = (day: number): number => calendarNumber(wording, day, "year");
    const era = eraAt(wording, anchor, "long");
    // The years before an epoch may count backward.
    const direction = yearAt(anchor - 400) > yearAt(anchor) ? -1 : 1;
    const yearsAway = (year - yearAt(anchor)) * direction;
    const firstDayAfter = (years: number): number => {
      // Years have from 354 to 366 days on average.
      const [middle, reach] = [anchor + yearsAway * 360, Math.abs(yearsAway) * 7 + 800];
      return bisect(middle - reach, middle + reach, (day: number): boolean =>
        eraAt(wording, day, "long") === era ? (yearAt(day) - year) * direction > years : day > anchor,
      );
    };
    const start = Math.abs(yearsAway) < MAX_YEARS ? firstDayAfter(-1) : NaN;
    const end = start === start ? firstDayAfter(0) : NaN;
    const months: Month[] = [];
    const firstOfMonth = (day: number): number => day - calendarNumber(wording, day, "day") + 1;
    for (let day = start < end ? firstOfMonth(start) : end; day < end && months.length < 13;) {
      const name = monthNameAt(wording, instantOf(day), "long", true);
      months.push({ firstDay: day, number: calendarNumber(wording, day, "month"), name });
      day = firstOfMonth(day + 31);
    }
    return { start, end, months };
  });
}

/** One month of each name: those of a common year in their order, then the leap months. */
const namedMonths = /* @__PURE__ */ perWording((wording: Wording): Month[] => {
  const named: Month[] = [];
  MONTH_YEARS.forEach((gregorianYear: number, index: number): void => {
    if (index > 1 && named.length < 13) return;
    const day = sampleDay(gregorianYear);
    for (const month of calendarYear(wording, calendarNumber(wording, day, "year"), day).months) {
      if (named.every(({ name }: Month): boolean => name !== month.name)) named.push(month);
    }
  });
  return named;
});

/** The names of the calendar's own months, of which there may be more than twelve. */
export function calendarMonthNames(wording: Wording, length: StringUnitLength, inDate: boolean): string[] {
  if (wording === wording.gregorian) return monthNames(wording, length, inDate);
  return namedMonths(wording).map(({ firstDay }: Month) => monthNameAt(wording, instantOf(firstDay), length, inDate));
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
  const { isMonthNamed, era, cutoffYear, today } = written;
  const { month, day = 1 } = fields;
  let { year } = fields;
  let anchor = sampleDay(ERA_YEARS[era ?? 0]);
  if (year === undefined) {
    if (today === undefined) return false;
    year = calendarNumber(wording, (anchor = today), "year");
  } else if (cutoffYear !== undefined && year < 100) {
    // The same hundred years as in the Gregorian calendar. The years of a young era have no more digits.
    const lastYear = calendarNumber(wording, sampleDay(2000 + cutoffYear), "year");
    if (lastYear > 99) year = lastYear - floorMod(lastYear - year, 100);
  }

  const { start, end, months } = calendarYear(wording, year, anchor);
  const isMeant = ({ firstDay, number, name }: Month, index: number): boolean => {
    if (month !== undefined) return isMonthNamed ? name === namedMonths(wording)[month - 1]?.name : number === month;
    return fields.year === undefined ? firstDay <= anchor && !(months[index + 1]?.firstDay <= anchor) : !index;
  };
  const meant = months.filter(isMeant);
  const epochDay = meant.length === 1 ? meant[0].firstDay + day - 1 : NaN;
  if (!(epochDay >= start && epochDay < end) || calendarNumber(wording, epochDay, "day") !== day) return false;
  const date = dateOf(epochDay);
  fields.year = yearOf(date);
  fields.month = monthOf(date);
  fields.day = dayOf(date);
  return true;
}
