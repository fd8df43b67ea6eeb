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
  return new (format.constructor as typeof Intl.DateTimeFormat)(locale, merged(options, { calendar, timeZone }));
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
  const wantsYear = options.year || (month && !options.month);
  return !wantsYear || !!year || /chinese|dangi/.test(calendar);
}

/** The fields that a date style and a time style stand for. */
function fieldsOfStyles(options: Options): Options {
  const { dateStyle, timeStyle } = options;
  const n = "numeric";
  const clock = timeStyle && n;
  return merged<object, Options>(options, {
    dateStyle: undefined,
    timeStyle: undefined,
    weekday: dateStyle === "full" ? "long" : undefined,
    year: n,
    month: dateStyle === "short" ? n : "long",
    day: n,
    hour: clock,
    minute: clock,
    second: timeStyle === "short" ? undefined : clock,
    timeZoneName: timeStyle === "full" ? "long" : timeStyle === "long" ? "short" : undefined,
  });
}

/** The format itself if it has parts, or else a near one that has. Throws a `RangeError` if there is none. */
export function withParts(format: Format, options: Options): Format {
  if (hasParts(format, options)) return format;
  if (!IS_SLIM) {
    // Either change leads to another of the locale's patterns.
    for (const change of [{ era: "short" }, { month: "long" }] as const) {
      const near = merged(options.dateStyle ? fieldsOfStyles(options) : options, change);
      const nearFormat = sibling(format, near);
      if (hasParts(nearFormat, near)) return nearFormat;
    }
  }
  throw cannotSplit(format);
}

function cannotSplit(format: Format): RangeError {
  const { locale } = format.resolvedOptions();
  return new RangeError(`Intl cannot split this date format of the locale "${locale}" into parts`);
}

export function assertHasParts(format: Format, options: Options): true {
  if (!hasParts(format, options)) throw cannotSplit(format);
  return true;
}
