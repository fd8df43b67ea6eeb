import type { DateFormatter, DatePart, ResolvedDateOptions, ZonedInstant } from "../../src/contracts/locale-provider";
import { joinParts, plainText } from "../wording/date-parts";
import {
  type DateOptions,
  expandOptions,
  requestedHourCycle,
  showsDate,
  showsTime,
  withNumericDate,
  withOptions,
} from "./date-options";
import { englishDateParts, isNumeric } from "./english-date-parts";
import { wallFieldsOf } from "./wall-fields";

const DASH = "\u2009–\u2009";

/** The options with the larger fields added that tell two days apart. */
export function widenForRange(options: DateOptions, start: ZonedInstant, end: ZonedInstant): DateOptions {
  const from = wallFieldsOf(start);
  const to = wallFieldsOf(end);
  if (from.epochDay === to.epochDay || !(options.day || showsTime(options))) return options;
  if (!showsDate(options)) return withNumericDate(options);
  const yearsDiffer = from.year !== to.year;
  return withOptions(options, {
    day: options.day || "numeric",
    month: options.month || ((yearsDiffer || from.month !== to.month) && "numeric"),
    year: options.year || (yearsDiffer && "numeric"),
  });
}

function englishRange(start: ZonedInstant, end: ZonedInstant, given: DateOptions): string {
  const options = widenForRange(given, start, end);
  const from = wallFieldsOf(start);
  const to = wallFieldsOf(end);
  const first = englishDateParts(start, options);
  let last = englishDateParts(end, options);
  if (joinParts(first) === joinParts(last)) return plainText(first);
  let lastIndex = last.length;
  // Leaves a field that closes both ends, and the separator before it, to the second end.
  const shareClosing = (type: string): void => {
    const part = first[first.length - 1];
    if (part.type === type && part.value === last[lastIndex - 1].value) {
      first.length -= 2;
      lastIndex -= 2;
    }
  };
  if (!showsTime(options)) {
    if (options.year) shareClosing("era");
    if (options.month && !isNumeric(options.month)) {
      shareClosing("year");
      const endsWithDay = first[first.length - 1].type === "day";
      if (endsWithDay && !options.weekday && from.month === to.month) last = last.slice(2);
    }
  } else if (from.epochDay === to.epochDay) {
    if (options.hour && !options.second) {
      shareClosing("timeZoneName");
      shareClosing("dayPeriod");
    }
    // Fields and separators alternate, so the time starts at twice the number of date fields.
    const timeIndex = 2 * last.filter((part: DatePart) => /^(era|year|month|day|weekday)$/.test(part.type)).length;
    if (timeIndex) first[timeIndex - 1].value = ", ";
    last = last.slice(timeIndex);
  }
  return joinParts(first) + DASH + joinParts(last);
}

/** A formatter of dates in American English. */
export function englishDateFormatter(tag: string, given: Intl.DateTimeFormatOptions): DateFormatter {
  const hourCycle = requestedHourCycle(tag, given) ?? "h12";
  const options = withOptions(expandOptions(given), { hourCycle });
  return {
    format: (at: ZonedInstant): string => plainText(englishDateParts(at, options)),
    formatToParts: (at: ZonedInstant): DatePart[] => englishDateParts(at, options),
    formatRange: (start: ZonedInstant, end: ZonedInstant): string => englishRange(start, end, options),
    resolvedOptions: (): ResolvedDateOptions => ({
      locale: "en-US",
      numberingSystem: "latn",
      calendar: "gregory",
      hour12: options.hour ? /h1/.test(hourCycle) : undefined,
    }),
  };
}
