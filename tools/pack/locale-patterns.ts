// Recovers a pattern from what Intl prints: each part is watched over dates that show every month, weekday and hour.
import { hourInCycle } from "../../providers/fallback/wall-fields";
import { withParts } from "../../providers/intl/fatal-formats";
import { BUDDHIST_YEAR_OFFSET, PART_TYPES } from "../../providers/locales/date-formatter";
import type { Difference } from "../../providers/locales/range-pattern";
import { hourLetter } from "../../providers/locales/skeleton";
import { InvalidArgumentError } from "../../src/errors/errors";

/** What patterns are probed for. New lists of names are added to `names`. */
export interface PatternSource {
  readonly tag: string;
  readonly calendar: string;
  readonly hourCycle: string;
  readonly names: string[];
}

interface Sighting {
  readonly date: Date;
  readonly value: string;
}

// The days run from Monday to Sunday in the first week of each month, where a padded day shows.
const SAMPLE_DATES = Array.from({ length: 24 }, (_, hour) => {
  const first = new Date(Date.UTC(2005, hour % 12, 1));
  return new Date(Date.UTC(2005, hour % 12, 1 + ((hour + 8 - first.getUTCDay()) % 7), hour, 4, 6));
});
const DATE_BEFORE_ERA = new Date(Date.UTC(-4, 5, 5));

function formatOf(source: PatternSource, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const tag = `${source.tag}-u-ca-${source.calendar}-nu-latn`;
  return withParts(new Intl.DateTimeFormat(tag, { ...options, timeZone: "UTC" }), options);
}

function numberOf(type: string, date: Date, source: PatternSource, hourCycle: string): number | undefined {
  return {
    year: date.getUTCFullYear() + (source.calendar === "buddhist" ? BUDDHIST_YEAR_OFFSET : 0),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: hourInCycle(date.getUTCHours(), hourCycle),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
  }[type];
}

function namesOf(
  type: string,
  sightings: readonly Sighting[],
  eraBefore: () => string | undefined,
): string[] | undefined {
  const names: string[] = [];
  if (type === "era") return [...new Set([eraBefore() ?? "", sightings[0].value])];
  for (const { date, value } of sightings) {
    const index = { month: date.getUTCMonth(), weekday: (date.getUTCDay() + 6) % 7, dayPeriod: date.getUTCHours() }[
      type
    ];
    if (index === undefined) return undefined;
    names[index] = value;
  }
  const isByHalves = type === "dayPeriod" && names.every((name, hour) => name === names[hour < 12 ? 0 : 12]);
  return isByHalves ? [names[0], names[12]] : names;
}

/** Whether a narrow month is named "1" to "12" in a locale that writes numbers in other digits. */
function hasDigitsAsName(source: PatternSource, format: Intl.DateTimeFormat): boolean {
  const { month, day } = format.resolvedOptions();
  if (month !== "narrow") return false;
  const own = new Intl.DateTimeFormat(source.tag, {
    month,
    day,
    calendar: source.calendar,
  } as Intl.DateTimeFormatOptions);
  return own.resolvedOptions().numberingSystem !== "latn" && /\d/.test(own.format(0));
}

/** A field as it stands between a pattern's braces, or undefined if a pack cannot hold it. */
function fieldOf(
  source: PatternSource,
  format: Intl.DateTimeFormat,
  type: string,
  sightings: readonly Sighting[],
): string | undefined {
  const hourCycle = format.resolvedOptions().hourCycle ?? "";
  const letter =
    type === "hour" ? hourLetter(hourCycle) : Object.keys(PART_TYPES).find((key) => PART_TYPES[key] === type);
  if (letter === undefined) return undefined;
  if (letter === "z") {
    const short = formatOf(source, { timeZoneName: "short" })
      .formatToParts(0)
      .find((part) => part.type === type);
    return sightings[0].value === short?.value ? "z" : "zz";
  }
  const printsAs = (print: (number: number) => string): boolean =>
    sightings.every(({ date, value }) => value === print(numberOf(type, date, source, hourCycle) as number));
  if (printsAs(String) && !(type === "month" && hasDigitsAsName(source, format))) return letter;
  if (printsAs((number) => String(number % 100).padStart(2, "0"))) return letter + letter;
  const eraBefore = (): string | undefined =>
    format.formatToParts(DATE_BEFORE_ERA).find((part) => part.type === type)?.value;
  const names = namesOf(type, sightings, eraBefore)?.join("|");
  if (names === undefined) return undefined;
  if (!source.names.includes(names)) source.names.push(names);
  return letter + source.names.indexOf(names);
}

function patternOf(
  source: PatternSource,
  format: Intl.DateTimeFormat,
  printed: readonly { type: string; value: string; source?: string }[][],
  endOf: (start: Date) => Date,
): string | undefined {
  if (printed.some((parts) => parts.length !== printed[0].length)) return undefined;
  const pieces = printed[0].map((part, index) => {
    if (part.type === "literal")
      return printed.every((parts) => parts[index].value === part.value) ? part.value : undefined;
    const isOfEnd = part.source === "endRange";
    const sightings = SAMPLE_DATES.map((date, at) => ({
      date: isOfEnd ? endOf(date) : date,
      value: printed[at][index].value,
    }));
    const field = fieldOf(source, format, part.type, sightings);
    return field && `{${isOfEnd ? ">" : ""}${field}}`;
  });
  return pieces.includes(undefined) ? undefined : pieces.join("");
}

/** The pattern that Intl uses for some options, or undefined if a pack cannot hold it. */
export function tryPattern(source: PatternSource, options: Intl.DateTimeFormatOptions): string | undefined {
  const format = formatOf(source, options);
  return patternOf(
    source,
    format,
    SAMPLE_DATES.map((date) => format.formatToParts(date)),
    (date) => date,
  );
}

/** The pattern that Intl uses for some options. */
export function probePattern(source: PatternSource, options: Intl.DateTimeFormatOptions): string {
  const pattern = tryPattern(source, options);
  if (pattern) return pattern;
  throw new InvalidArgumentError(
    `the dates of "${source.tag}" do not fit a pack with the options ${JSON.stringify(options)}`,
  );
}

function shifted(start: Date, difference: Difference): Date {
  const end = new Date(start);
  const hour = start.getUTCHours();
  if (difference === "y") end.setUTCFullYear(start.getUTCFullYear() + 1);
  if (difference === "M") end.setUTCMonth((start.getUTCMonth() + 1) % 12);
  if (difference === "d") end.setUTCDate(start.getUTCDate() + 1);
  if (difference === "a") end.setUTCHours((hour + 12) % 24);
  if (difference === "h") end.setUTCHours(hour - (hour % 12) + ((hour + 1) % 12));
  if (difference === "m") end.setUTCMinutes(start.getUTCMinutes() + 1);
  return end;
}

// How long before 31 December 2019 a range starts, by the largest field that differs. That day's week is in 2020.
const RANGE_END_MS = Date.UTC(2019, 11, 31, 14, 30);
const RANGE_MINUTES: Record<Difference, number> = {
  G: 2020 * 366 * 1440,
  y: 400 * 1440,
  M: 35 * 1440,
  d: 1440,
  a: 600,
  h: 60,
  m: 1,
};

/** Whether a range has the week's year, for whose parts V8 ends the process. That year is always the Gregorian one. */
function hasWeekYear(source: PatternSource, format: Intl.DateTimeFormat, difference: Difference): boolean {
  const text = format.formatRange(RANGE_END_MS - RANGE_MINUTES[difference] * 60_000, RANGE_END_MS);
  return (source.calendar === "gregory" ? /(?<!\d)(20)?20(?!\d)/ : /(?<!\d)(20)?(18|19|20)(?!\d)/).test(text);
}

/** The pattern of a range, or undefined if a pack cannot hold it. */
export function tryRangePattern(
  source: PatternSource,
  options: Intl.DateTimeFormatOptions,
  difference: Difference,
): string | undefined {
  const format = formatOf(source, options);
  if (hasWeekYear(source, format, difference)) return undefined;
  const endOf = (start: Date): Date => shifted(start, difference);
  const scratch = { ...source, names: [...source.names] };
  const pattern = patternOf(
    scratch,
    format,
    SAMPLE_DATES.map((date) => format.formatRangeToParts(date, endOf(date))),
    endOf,
  );
  // Only the periods of the day get new names in a range. New months would be one end's taken for the other's.
  const added = scratch.names.slice(source.names.length);
  if (!pattern?.includes("{>") || added.some((names) => /^(7|12)$/.test(String(names.split("|").length))))
    return undefined;
  source.names.push(...added);
  return pattern;
}
