// The sets of date options whose text a pack holds.

type Options = Intl.DateTimeFormatOptions;

const n = "numeric";
const WIDTHS = ["long", "short", "narrow"] as const;
const DIGITS = [n, "2-digit"] as const;

/** The values of `dateStyle` and `timeStyle`, the longest first. */
export const STYLES = ["full", "long", "medium", "short"] as const;

const SHORT: Options = { year: n, month: n, day: n };
const MEDIUM: Options = { year: n, month: "short", day: n };
const MEDIUM_WITH_WEEKDAY: Options = { ...MEDIUM, weekday: "short" };
const FULL: Options = { year: n, month: "long", day: n };
const HUGE: Options = { ...FULL, weekday: "long" };
const MINUTES: Options = { hour: n, minute: n };
const SECONDS: Options = { ...MINUTES, second: n };
const DATE_PRESETS = [SHORT, MEDIUM, MEDIUM_WITH_WEEKDAY, FULL, HUGE];
const DATE_TIME_PRESETS: readonly Options[] = [
  { ...MEDIUM_WITH_WEEKDAY, ...MINUTES },
  ...[MINUTES, SECONDS].flatMap((time): Options[] => [
    { ...SHORT, ...time },
    { ...MEDIUM, ...time },
    { ...FULL, ...time, timeZoneName: "short" },
    { ...HUGE, ...time, timeZoneName: "long" },
  ]),
];

function inBothCycles(sets: readonly Options[]): Options[] {
  return sets.flatMap((options): Options[] => [
    { ...options, hourCycle: "h12" },
    { ...options, hourCycle: "h23" },
  ]);
}

/** What is stored outright, because other patterns are made from it. */
export const BASIC_OPTIONS: readonly Options[] = [
  ...DATE_PRESETS,
  ...WIDTHS.flatMap((width): Options[] => [
    { month: width },
    { month: width, day: n },
    { weekday: width },
    { era: width, year: n },
  ]),
  ...inBothCycles([{ hour: n }, MINUTES, SECONDS, { ...SECONDS, timeZoneName: "short" }]),
];

/** The presets and what tokens read. Each is stored unless the provider arrives at its pattern anyway. */
export const REQUIRED_OPTIONS: readonly Options[] = [
  ...DIGITS.flatMap((width): Options[] => [
    { year: width },
    { month: width },
    { day: width },
    { month: width, day: n },
  ]),
  ...WIDTHS.flatMap((width): Options[] => [
    { ...FULL, weekday: width },
    { month: "long", day: n, weekday: width },
    { ...SHORT, era: width },
  ]),
  ...inBothCycles([{ ...SECONDS, timeZoneName: "long" }, { ...MINUTES, timeZoneName: "short" }, ...DATE_TIME_PRESETS]),
  { ...SHORT, timeZoneName: "short" },
  { ...SHORT, timeZoneName: "long" },
];

/** Other sets in common use, stored in the same way for the locale's own calendar and hour cycle. */
export const COMMON_OPTIONS: readonly Options[] = [
  ...STYLES.flatMap((style): Options[] => [{ dateStyle: style }, { timeStyle: style }]),
  ...STYLES.flatMap((dateStyle) => STYLES.map((timeStyle): Options => ({ dateStyle, timeStyle }))),
  ...([n, "short", "long"] as const).flatMap((month): Options[] => [
    { year: n, month },
    { month, day: n, weekday: month === "long" ? month : "short" },
  ]),
  { ...SHORT, weekday: "short" },
  { ...MEDIUM, era: "short" },
  { ...FULL, era: "short" },
  { year: n, month: "2-digit", day: "2-digit" },
  { month: "2-digit", day: "2-digit" },
  { day: n, weekday: "short" },
  { hour: "2-digit", minute: n },
  { minute: n, second: n },
  { ...MINUTES, weekday: "long" },
  { ...FULL, ...MINUTES },
];

/** The sets whose ranges are stored in the same way. Times come before the dates with times that are made from them. */
export const RANGE_OPTIONS: readonly Options[] = [
  ...DATE_PRESETS,
  ...inBothCycles([MINUTES, SECONDS, { ...SECONDS, timeZoneName: "short" }, { ...SECONDS, timeZoneName: "long" }]),
  { ...MINUTES, timeZoneName: "short" },
  ...DATE_TIME_PRESETS,
  ...STYLES.map((dateStyle): Options => ({ dateStyle })),
  { timeStyle: "short" },
  { year: n, month: "short" },
  { year: n, month: "long" },
];
