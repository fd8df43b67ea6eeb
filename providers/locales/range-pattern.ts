import { type DateOptions, showsDate, showsTime } from "../fallback/date-options";
import type { WallFields } from "../fallback/wall-fields";
import { dateOptions, dateTimePattern, nearestPattern, timeOptions } from "./nearest-pattern";
import { type CalendarData, entryOf, fill } from "./pack-format";
import { patternKey } from "./skeleton";

/** The largest field in which the ends of a range differ: era, year, month, day, half of the day, hour or less. */
export type Difference = "G" | "y" | "M" | "d" | "a" | "h" | "m";

/** What the patterns of ranges are made from. */
export interface RangeSource {
  readonly calendar: CalendarData;
  /** What joins two ends that are printed in full. */
  readonly joiner: string;
  readonly decimal: string;
}

/** The largest field in which two wall times differ. */
export function largestDifference(from: WallFields, to: WallFields): Difference {
  if (from.year > 0 !== to.year > 0) return "G";
  if (from.epochDay !== to.epochDay) return from.year !== to.year ? "y" : from.month !== to.month ? "M" : "d";
  return from.hour < 12 !== to.hour < 12 ? "a" : from.hour !== to.hour ? "h" : "m";
}

/** The key of a range's pattern. */
export function rangeKey(options: DateOptions, difference: Difference): string {
  return `${patternKey(options)}-${difference}`;
}

function fullRangePattern({ calendar, joiner, decimal }: RangeSource, options: DateOptions): string {
  const pattern = nearestPattern(calendar, options, decimal);
  return fill(joiner, pattern, pattern.replace(/\{/g, "{>"));
}

/** The pattern of a range, given options that tell its ends apart. */
export function rangePattern(source: RangeSource, options: DateOptions, difference: Difference): string {
  const { calendar, decimal } = source;
  const stored = !options.fractionalSecondDigits && entryOf(calendar.ranges, rangeKey(options, difference));
  if (stored) return stored;
  if (!/[ahm]/.test(difference) || !showsDate(options) || !showsTime(options)) return fullRangePattern(source, options);
  const date = nearestPattern(calendar, dateOptions(options), decimal);
  return fill(
    dateTimePattern(calendar, { month: "short" }),
    date,
    rangePattern(source, timeOptions(options), difference),
  );
}
