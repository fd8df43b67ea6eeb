// A skeleton lists the fields of a format, each as a letter and a width: "y1M4d1" is a year, a long month and a day.
// "h" is an hour up to 12 and "H" one up to 24. Widths: 1 numeric, 2 two digits, 3 short, 4 long, 5 narrow.
import type { DateOptions } from "../fallback/date-options";

const WIDTH_NAMES = ["numeric", "2-digit", "short", "long", "narrow"];

function field(letter: string, width: unknown): string {
  return width ? letter + (WIDTH_NAMES.indexOf(width as string) + 1) : "";
}

/** The letter for the hours of a cycle such as "h12". */
export function hourLetter(hourCycle: unknown): string {
  return hourCycle === "h11" || hourCycle === "h12" ? "h" : "H";
}

/** The skeleton of the date fields among expanded options. */
export function dateSkeleton({ era, year, month, day, weekday }: DateOptions): string {
  return field("G", era) + field("y", year) + field("M", month) + field("d", day) + field("E", weekday);
}

/** The skeleton of the time fields and the zone among expanded options. */
export function timeSkeleton(options: DateOptions): string {
  const { hour, minute, second, timeZoneName } = options;
  const showsSecond = second || (minute && options.fractionalSecondDigits);
  return (
    field(hourLetter(options.hourCycle), hour) +
    (minute || (hour && second) ? "m1" : "") +
    (showsSecond ? "s1" : "") +
    (timeZoneName ? (/^long/.test(timeZoneName as string) ? "z4" : "z3") : "")
  );
}

/** The key of the pattern for expanded options: their styles if they have any, else their skeleton. */
export function patternKey(options: DateOptions): string {
  const { dateStyle = "", timeStyle = "" } = options;
  if (!dateStyle && !timeStyle) return dateSkeleton(options) + timeSkeleton(options);
  return `${dateStyle}/${timeStyle}/${timeStyle && hourLetter(options.hourCycle)}`;
}
