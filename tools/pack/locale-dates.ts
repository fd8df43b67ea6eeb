import { type DateOptions, expandOptions } from "../../providers/fallback/date-options";
import { nearestPattern } from "../../providers/locales/nearest-pattern";
import { type CalendarData } from "../../providers/locales/pack-format";
import { type Difference, rangeKey, rangePattern } from "../../providers/locales/range-pattern";
import { patternKey } from "../../providers/locales/skeleton";
import { BASIC_OPTIONS, COMMON_OPTIONS, RANGE_OPTIONS, REQUIRED_OPTIONS } from "./locale-options";
import { type PatternSource, probePattern, tryPattern, tryRangePattern } from "./locale-patterns";

type Options = Intl.DateTimeFormatOptions;

function expanded(source: PatternSource, options: Options): DateOptions {
  return { hourCycle: source.hourCycle, ...expandOptions(options) };
}

/** What joins a date and a time, for full, long, medium and short dates. */
function probeDateTimeJoiners(source: PatternSource): string[] {
  const time: Options = { hour: "numeric", minute: "numeric", second: "numeric", hourCycle: "h23" };
  const dates: Options[] = [
    { month: "long", weekday: "long" },
    { month: "long" },
    { month: "short" },
    { month: "numeric" },
  ];
  return dates.map((fields) => {
    const date: Options = { year: "numeric", day: "numeric", ...fields };
    const joiner = probePattern(source, { ...date, ...time })
      .replace(probePattern(source, date), "{0}")
      .replace(probePattern(source, time), "{1}");
    return /\{[a-z]/i.test(joiner) ? "{0} {1}" : joiner;
  });
}

/** What joins the ends of a range that has no pattern of its own. */
export function probeRangeJoiner(tag: string): string {
  // No locale has a pattern for a range of seconds.
  const format = new Intl.DateTimeFormat(`${tag}-u-nu-latn`, { minute: "numeric", second: "numeric", timeZone: "UTC" });
  const [start, end] = [671_000, 1_342_000];
  const joiner = format.formatRange(start, end).replace(format.format(start), "{0}").replace(format.format(end), "{1}");
  return /\{0\}.*\{1\}/.test(joiner) ? joiner : "{0} – {1}";
}

function probeRanges(source: PatternSource, calendar: CalendarData): Record<string, string> {
  const ranges: Record<string, string> = {};
  const sofar = { calendar: { ...calendar, ranges }, joiner: probeRangeJoiner(source.tag), decimal: "" };
  for (const options of RANGE_OPTIONS) {
    const fields = expanded(source, options);
    const differences = [...(fields.year ? "yMd" : ""), ...(fields.hour ? "ahm" : "")] as Difference[];
    for (const difference of differences) {
      const pattern = tryRangePattern(source, options, difference);
      if (pattern && pattern !== rangePattern(sofar, fields, difference))
        ranges[rangeKey(fields, difference)] = pattern;
    }
  }
  return ranges;
}

/** A calendar's patterns. One that is not the locale's own gets only those of presets and tokens. */
export function probeCalendar(source: PatternSource, isDefault: boolean): CalendarData {
  const patterns: Record<string, string> = {};
  const calendar: CalendarData = { patterns, dateTime: probeDateTimeJoiners(source), ranges: {} };
  const withCycle = (options: Options): Options => ({
    hourCycle: source.hourCycle as Options["hourCycle"],
    ...options,
  });
  for (const options of BASIC_OPTIONS) patterns[patternKey(expanded(source, options))] = probePattern(source, options);
  const wanted = [
    ...REQUIRED_OPTIONS.map((options) => ({ options, pattern: probePattern(source, withCycle(options)) })),
    ...(isDefault ? COMMON_OPTIONS : []).map((options) => ({
      options,
      pattern: tryPattern(source, withCycle(options)),
    })),
  ];
  // A new pattern may become the nearest for options that were right without it, so go round until none is added.
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const { options, pattern } of wanted) {
      const key = patternKey(expanded(source, options));
      if (!pattern || key in patterns || nearestPattern(calendar, expanded(source, options), "") === pattern) continue;
      patterns[key] = pattern;
      hasGrown = true;
    }
  }
  return isDefault ? { ...calendar, ranges: probeRanges(source, calendar) } : calendar;
}
