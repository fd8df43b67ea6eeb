// Takes the date formats of this Node through the source, in a process that may be ended by one of them. It writes each
// case to file descriptor 1 before it runs it, and the faults that it lives to see at the end.
const { readFileSync, writeSync } = require("node:fs");
const { transpileModule } = require("typescript");
const { allLanguages, localesOf } = require("../intl-locales");

require.extensions[".ts"] = (module, file) => {
  const compilerOptions = { module: "commonjs", target: "es2020" };
  module._compile(transpileModule(readFileSync(file, "utf8"), { compilerOptions }).outputText, file);
};

const { DateTime } = require("../../../src/index.ts");
const { attempt } = require("../../../providers/host/host-intl.ts");
const { hasParts } = require("../../../providers/intl/fatal-formats.ts");
const { RANGE_OPTIONS, STYLES } = require("../../../tools/pack/locale-options.ts");
const { tryRangePattern } = require("../../../tools/pack/locale-patterns.ts");

const DAY_MS = 86_400_000;
const n = "numeric";
const CALENDARS = Intl.supportedValuesOf("calendar");
// Other calendars share the Buddhist one's patterns unless a language has its own.
const MAIN_CALENDARS = ["gregory", "buddhist"];
const LOCALES = localesOf(allLanguages());
const isRegional = (locale) => /-([A-Z]{2}|\d+)$/.test(locale);
const DATE_FIELDS = [n, "short", "long"].flatMap((month) => [
  { year: n, month },
  { year: n, month, day: n },
  { year: n, month, day: n, weekday: "short" },
]);
const ALL_FIELDS = [
  ...DATE_FIELDS,
  ...DATE_FIELDS.map((fields) => ({ ...fields, era: "short" })),
  ...DATE_FIELDS.map((fields) => ({ ...fields, year: undefined })),
  ...[{}, { year: n }, { era: "short" }, { year: n, day: n }, { day: n, weekday: "short" }, { hour: n, minute: n }],
];

const faults = [];
const replaced = [];
const seen = new Set();

/** Texts of one shape come from patterns with the same fields, so one of them stands for all. */
function once(subject, text, action) {
  const key = JSON.stringify(subject.slice(1)) + text.replace(/[\p{L}\p{M}\p{Cf}\s.,]+/gu, "a");
  if (seen.has(key)) return;
  seen.add(key);
  writeSync(1, JSON.stringify(subject) + "\n");
  try {
    action();
  } catch (error) {
    faults.push(`${JSON.stringify(subject)}: ${error.message}`);
  }
}

/** A year's last day and the next, in the middle of a week. One of them has another year than its week has. */
function daysAroundNewYear(calendar) {
  const { format } = new Intl.DateTimeFormat("en", { calendar, year: n, timeZone: "UTC" });
  let epochMs = Date.UTC(2018, 5);
  const isMondayToWednesday = () => [1, 2, 3].includes(new Date(epochMs).getUTCDay());
  while (!isMondayToWednesday() || format(epochMs) === format(epochMs + DAY_MS)) epochMs += DAY_MS;
  return [epochMs, epochMs + DAY_MS];
}

function formatOf(locale, calendar, options) {
  return new Intl.DateTimeFormat(locale, { ...options, calendar, numberingSystem: "latn", timeZone: "UTC" });
}

/** Every way in which a user's options reach the parts of a date. */
function printEveryWay(locale, outputCalendar, options) {
  const date = DateTime.utc(2024, 3, 5, { locale, outputCalendar });
  const isStyled = options.dateStyle || options.timeStyle;
  const withZone = { ...options, ...(isStyled ? { timeStyle: "long" } : { timeZoneName: "short" }) };
  if (!date.toLocaleParts(options).length) throw new Error("no parts");
  const start = date.setZone("UTC+5:45");
  start.toLocaleString(withZone);
  start.until(start.plus({ days: 40 })).toLocaleString(withZone);
}

function sweepDates(calendars, locales, optionSets) {
  for (const calendar of calendars) {
    const days = daysAroundNewYear(calendar);
    for (const locale of locales) {
      for (const options of optionSets) {
        const format = formatOf(locale, calendar, options);
        once([locale, calendar, options], days.map(format.format).join("|"), () => {
          printEveryWay(locale, calendar, options);
          if (!hasParts(format, options)) replaced.push(`${locale} ${calendar} ${JSON.stringify(options)}`);
        });
      }
    }
  }
}

const otherCalendars = CALENDARS.filter((calendar) => !MAIN_CALENDARS.includes(calendar));
const SWEEPS = {
  styles() {
    // Such a format holds the date's pattern, the time's and the one that joins them.
    const styles = STYLES.map((style) => ({ dateStyle: style, timeStyle: style }));
    sweepDates(CALENDARS, LOCALES, styles);
  },
  fields() {
    sweepDates(MAIN_CALENDARS, LOCALES, [
      ...ALL_FIELDS,
      ...STYLES.flatMap((style) => [{ dateStyle: style }, { timeStyle: style }]),
    ]);
    const languages = LOCALES.filter((locale) => !isRegional(locale));
    sweepDates(otherCalendars, languages, DATE_FIELDS);
  },
  extremes() {
    const instants = [-8.64e15, -1e14, -62_167_219_200_000, -12_219_292_800_000, 1e14, 8.64e15];
    const allFields = { era: "long", year: n, month: "long", day: n, weekday: "long", hour: n, dayPeriod: "long" };
    for (const outputCalendar of CALENDARS) {
      for (const locale of ["en", "ja", "zh", "he", "gl"]) {
        for (const options of [{}, { dateStyle: "full", timeStyle: "full" }, allFields]) {
          for (const epochMs of instants) {
            once([locale, outputCalendar, options, epochMs, locale], "", () => {
              const date = DateTime.fromMillis(epochMs, { zone: "utc", locale, outputCalendar });
              const [start, end] = [date, date.set({ year: 2024 })].sort((a, b) => a - b);
              // An engine may refuse a date that its calendar cannot reach. It only has to live.
              attempt(() => date.toLocaleParts(options));
              attempt(() => start.until(end).toLocaleString(options));
            });
          }
        }
      }
    }
  },
  packer() {
    const endMs = Date.UTC(2018, 11, 31);
    for (const calendar of MAIN_CALENDARS) {
      for (const tag of LOCALES) {
        for (const options of RANGE_OPTIONS.filter(({ hour, timeStyle }) => !hour && !timeStyle)) {
          const format = formatOf(tag, calendar, options);
          for (const [difference, days] of Object.entries({ y: 400, M: 40, d: 1 })) {
            once([tag, calendar, options, difference], format.formatRange(endMs - days * DAY_MS, endMs), () =>
              tryRangePattern({ tag, calendar, hourCycle: "h23", names: [] }, options, difference),
            );
          }
        }
      }
    }
  },
};

SWEEPS[process.argv[2]]();
writeSync(1, JSON.stringify({ localeCount: LOCALES.length, caseCount: seen.size, faults, replaced }));
