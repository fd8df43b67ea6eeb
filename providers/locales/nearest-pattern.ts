import { type DateOptions, withOptions } from "../fallback/date-options";
import { type CalendarData, entryOf, fill, type Table } from "./pack-format";
import { dateSkeleton, patternKey, timeSkeleton } from "./skeleton";

type Patterns = Table<string>;

// The fields to set aside, in this order, when no pattern has all those asked for.
const DETACHABLE_FIELDS = [/z\d/, /G\d/, /E\d/, /y\d/];

function fieldIn(pattern: string, letter: string): string | undefined {
  return new RegExp(`\\{${letter}+\\d*\\}`).exec(pattern)?.[0];
}

/** One field at a width, in the form it takes beside a day if there is one. */
function fieldAt(patterns: Patterns, letter: string, width: string, hasDay: boolean): string {
  if (letter === "z") return width === "4" ? "{zz}" : "{z}";
  if (width < "3") return `{${width === "2" ? letter + letter : letter}}`;
  const companion = letter === "G" ? "y1" : letter === "M" && hasDay ? "d1" : "";
  return fieldIn(patterns[letter + width + companion] ?? "", letter) ?? `{${letter}}`;
}

function widthDistance(wanted: string, stored: string): number {
  let distance = 0;
  for (let index = 1; index < wanted.length; index += 2) {
    const [a, b] = [+wanted.charAt(index), +stored.charAt(index)];
    // A narrow name is nearest to a short one, and any name is far from a number.
    distance +=
      a > 2 !== b > 2
        ? 100
        : Math.abs((a === 5 ? 2.5 : a) - (b === 5 ? 2.5 : b)) * (wanted.charAt(index - 1) === "M" ? 4 : 1);
  }
  return distance;
}

/** The pattern that has a skeleton's fields at the nearest widths, with those widths put right. */
function patternForSkeleton(patterns: Patterns, skeleton: string): string {
  const letters = skeleton.replace(/\d/g, "");
  const candidates = Object.keys(patterns).filter((key: string) => key.replace(/\d/g, "") === letters);
  if (!candidates.length) {
    const [detachable = /^../] = DETACHABLE_FIELDS.filter((field: RegExp) => field.test(skeleton));
    const detached = (detachable.exec(skeleton) as string[])[0];
    const rest = skeleton.replace(detached, "");
    const alone = fieldAt(patterns, detached.charAt(0), detached.charAt(1), false);
    return rest ? patternForSkeleton(patterns, rest) + " " + alone : alone;
  }
  // MuJS cannot reduce a list of one without a first value.
  const nearest = candidates.reduce(
    (best: string, key: string) => (widthDistance(skeleton, key) < widthDistance(skeleton, best) ? key : best),
    candidates[0],
  );
  let pattern = patterns[nearest];
  for (let index = 0; index < skeleton.length; index += 2) {
    const [letter, width, storedWidth] = [
      skeleton.charAt(index),
      skeleton.charAt(index + 1),
      nearest.charAt(index + 1),
    ];
    const stored = fieldIn(pattern, letter);
    // Where a locale writes a number for a month's name, as in "3月", the number stays.
    if (stored && width !== storedWidth && !(letter === "M" && storedWidth > "2" && !/\d/.test(stored))) {
      pattern = pattern.replace(stored, fieldAt(patterns, letter, width, /d/.test(skeleton)));
    }
  }
  return pattern;
}

/** What joins the date `{0}` and the time `{1}` of expanded options. */
export function dateTimePattern(calendar: CalendarData, { month, weekday }: DateOptions): string {
  return calendar.dateTime[month === "long" ? (weekday === "long" ? 0 : 1) : month === "short" ? 2 : 3];
}

function composedPattern(calendar: CalendarData, options: DateOptions): string {
  const { patterns } = calendar;
  if (options.dateStyle && options.timeStyle) {
    const date = nearestPattern(calendar, dateOptions(options), "");
    const time = nearestPattern(calendar, timeOptions(options), "");
    return fill(dateTimePattern(calendar, options), date, time);
  }
  const [date, time] = [dateSkeleton(options), timeSkeleton(options)].map(
    (skeleton: string) => skeleton && patternForSkeleton(patterns, skeleton),
  );
  return date && time ? fill(dateTimePattern(calendar, options), date, time) : date || time;
}

/** The time's share of expanded options. */
export function timeOptions(options: DateOptions): DateOptions {
  return withOptions(options, { dateStyle: "", era: "", year: "", month: "", day: "", weekday: "" });
}

/** The date's share of expanded options. */
export function dateOptions({ dateStyle, era, year, month, day, weekday }: DateOptions): DateOptions {
  return { dateStyle, era, year, month, day, weekday };
}

/** The pack's pattern for expanded options, or one put together from the nearest it has. */
export function nearestPattern(calendar: CalendarData, options: DateOptions, decimal: string): string {
  let pattern = entryOf(calendar.patterns, patternKey(options)) ?? composedPattern(calendar, options);
  const append = (field: string): string => (pattern && pattern + " ") + field;
  if (options.fractionalSecondDigits) {
    const second = fieldIn(pattern, "s");
    pattern = second ? pattern.replace(second, () => second + decimal + "{S}") : append("{S}");
  }
  if (options.dayPeriod && !options.hour) pattern = append(fieldIn(calendar.patterns.h1, "a") ?? "");
  return pattern;
}
