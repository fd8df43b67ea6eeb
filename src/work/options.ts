import type { WeekdayNumbers, Zone } from "../index";
import type { PlainDate, PlainTime } from "../plain/index";

/**
 * Pairs of a start and an end, such as `[["09:00", "12:00"], ["13:00", "17:00"]]`. An end that is not after its start is
 * on the next day. A pair is typed as a list, which is what the compiler infers for one in a variable.
 */
export type WorkHours = readonly (readonly (string | PlainTime)[])[];

/** Hours under the numbers of the weekdays, from 1 for Monday to 7 for Sunday. A day that is left out has none. */
export type WorkHoursByWeekday = { readonly [Weekday in WeekdayNumbers]?: WorkHours | undefined };

/** The days off beside the weekend: ISO dates and `PlainDate`s, or a function that tells whether a date is one. */
export type Holidays = readonly (string | PlainDate)[] | ((date: PlainDate<true>) => boolean);

/** What makes a {@link WorkCalendar}. */
export interface WorkCalendarOptions {
  /** The weekdays without work, from 1 for Monday to 7 for Sunday. By default, the locale's weekend. */
  weekend?: readonly number[] | undefined;
  /** The other days without work. None by default. */
  holidays?: Holidays | undefined;
  /** The working hours of each workday, or of each weekday. By default, the whole day. */
  hours?: WorkHours | WorkHoursByWeekday | undefined;
  /** The zone of the days and hours. By default, each `DateTime` is read in its own. */
  zone?: string | Zone | undefined;
  /** The locale whose weekend is the default. `Settings.defaultLocale` by default. */
  locale?: string | undefined;
}
