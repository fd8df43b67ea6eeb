// A few of CLDR's patterns have the week's year, "Y", in place of the year. V8 ends the process when it is asked for
// their parts, and it shows no pattern, so they are known by what they do. A pattern of ranges gives no sign of it:
// never call `formatRangeToParts`.
import { DAY_MS } from "../../src/calendar/time";
import { merged } from "../../src/collections/objects";
import { IS_SLIM } from "../../src/edition";

type Format = Intl.DateTimeFormat;
type Options = Intl.DateTimeFormatOptions;

/** A format of the same Intl, locale and zone. */
function sibling(format: Format, options: Options): Format {
  const { locale, calendar, timeZone } = format.resolvedOptions();
  // Fake timers hand out plain objects in place of formats.
  const Class = "supportedLocalesOf" in format.constructor ? format.constructor : Intl.DateTimeFormat;
  return new (Class as typeof Intl.DateTimeFormat)(locale, merged(options, { calendar, timeZone }));
}

/** Whether a date style prints the same year on a Monday and a Thursday that have New Year between them. */
function printsWeekYear(format: Format, dateStyle: Options["dateStyle"]): boolean {
  const year = sibling(format, { year: "numeric" });
  const date = sibling(format, { dateStyle, numberingSystem: "latn" });
  const numbersAt = (epochMs: number): string[] => date.format(epochMs).match(/\d\d+/g) ?? [];
  // From Monday 30 December 2024. Days and months differ across New Year, so a number that stays is the year.
  for (let mondayMs = 173_556e7; mondayMs < 3e12; mondayMs += 7 * DAY_MS) {
    const thursdayMs = mondayMs + 3 * DAY_MS;
    if (year.format(mondayMs) !== year.format(thursdayMs)) {
      return numbersAt(mondayMs).some((digits: string): boolean => numbersAt(thursdayMs).indexOf(digits) >= 0);
    }
  }
  return true;
}

/** Whether `formatToParts` may be called on a format, which was made from those options. */
export function hasParts(format: Format, options: Options): boolean {
  if (options.dateStyle) return !printsWeekYear(format, options.dateStyle);
  // The week's year resolves to no year, as otherwise only the calendars with named years do.
  const { calendar, year, month } = format.resolvedOptions();
  // A month that was not asked for is that of the default date, or else the "M" of a label such as "├AM/PM:".
  const wantsYear = options.year || (month && !(options.month || options.dayPeriod));
  // A test's stub of `resolvedOptions` tells nothing, not even the calendar.
  return !wantsYear || !!year || !calendar || /chinese|dangi/.test(calendar);
}

/** The options with the fields that their styles, or the default date, stand for. */
function withFields(options: Options): Options {
  const { dateStyle, timeStyle } = options;
  if (options.year) return options;
  const n = "numeric";
  const month = dateStyle && dateStyle !== "short" ? "long" : n;
  const fields = merged<object, Options>(options, {
    dateStyle: undefined,
    timeStyle: undefined,
    year: n,
    month,
    day: n,
  });
  if (dateStyle === "full") fields.weekday = "long";
  if (timeStyle) {
    fields.hour = fields.minute = n;
    if (timeStyle !== "short") fields.second = n;
    if (timeStyle === "full" || timeStyle === "long") fields.timeZoneName = timeStyle === "full" ? "long" : "short";
  }
  return fields;
}

// The search takes milliseconds, so its last result is kept.
let lastFormat: Format | undefined;
let lastNearFormat: Format;

/** The format itself if it has parts, or else a near one that has. Throws a `RangeError` if there is none. */
export function withParts(format: Format, options: Options): Format {
  if (!IS_SLIM && format === lastFormat) return lastNearFormat;
  if (hasParts(format, options)) return format;
  if (!IS_SLIM) {
    // Either change leads to another of the locale's patterns.
    for (const change of [{ era: "short" }, { month: "long" }] as const) {
      const near = merged(withFields(options), change);
      const nearFormat = sibling(format, near);
      if (hasParts(nearFormat, near)) {
        lastFormat = format;
        return (lastNearFormat = nearFormat);
      }
    }
  }
  const { locale } = format.resolvedOptions();
  throw new RangeError(`Intl cannot split this date format of the locale "${locale}" into parts`);
}
