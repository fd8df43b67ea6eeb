import { merged } from "../../src/collections/objects";
import { excerpt, InvalidArgumentError } from "../../src/errors/errors";

const CHECKED_OPTION =
  /^(era|year|month|day|weekday|hour|minute|second|dayPeriod|timeZoneName|(date|time)Style|hourCycle|fractionalSecondDigits)$/;
const VALID_OPTION =
  /^(?:(?:year|month|day|hour|minute|second) (?:numeric|2-digit)|(?:era|month|weekday|dayPeriod) (?:long|short|narrow)|timeZoneName (?:long|short)(?:Offset|Generic)?|(?:date|time)Style (?:full|long|medium|short)|hourCycle h(?:11|12|23|24)|fractionalSecondDigits [123])$/;

/** The options of `Intl.DateTimeFormat`, for reading by name. */
export type DateOptions = Record<string, string | number | boolean | undefined>;

/** A copy of the options with the changes made. */
export function withOptions(options: object, changes: DateOptions): DateOptions {
  return merged(options, changes);
}

/** Whether the options show a part of the date. */
export function showsDate(options: DateOptions): boolean {
  return !!(options.weekday || options.year || options.month || options.day);
}

/** Whether the options show a part of the time of day. */
export function showsTime(options: DateOptions): boolean {
  return !!(options.hour || options.minute || options.second || options.fractionalSecondDigits || options.dayPeriod);
}

/** The options with a date in digits added. */
export function withNumericDate(options: DateOptions): DateOptions {
  return withOptions(options, { year: "numeric", month: "numeric", day: "numeric" });
}

/** The options with `dateStyle`, `timeStyle` and the default of a plain date spelled out as fields. */
export function expandOptions(given: Intl.DateTimeFormatOptions): DateOptions {
  const { dateStyle, timeStyle } = given;
  let options = withOptions(given, {});
  for (const key in options) {
    const option = key + " " + excerpt(options[key]);
    if (options[key] !== undefined && CHECKED_OPTION.test(key) && !VALID_OPTION.test(option)) {
      throw new InvalidArgumentError("Invalid date option " + option);
    }
  }
  if (dateStyle) {
    options = withNumericDate(options);
    if (dateStyle === "short") options.year = "2-digit";
    else options.month = dateStyle === "medium" ? "short" : "long";
    if (dateStyle === "full") options.weekday = "long";
  }
  if (timeStyle) {
    options.hour = options.minute = "numeric";
    if (timeStyle !== "short") options.second = "numeric";
    options.timeZoneName = timeStyle === "full" ? "long" : timeStyle === "long" && "short";
  }
  return showsDate(options) || showsTime(options) ? options : withNumericDate(options);
}

/** The hour cycle that the options or the tag ask for, such as "h23". */
export function requestedHourCycle(tag: string, { hour12, hourCycle }: Intl.DateTimeFormatOptions): string | undefined {
  return hour12 === undefined ? (hourCycle ?? /-hc-(h11|h12|h23|h24)/.exec(tag)?.[1]) : hour12 ? "h12" : "h23";
}
