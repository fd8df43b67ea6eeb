import { DateTime } from "luxon";
import { BundledLocaleProvider } from "../../../providers/locales";
import { comparablePack, PRESETS, utc, WIDTHS } from "./packs";

const n = "numeric";
const HOUR_MS = 3_600_000;
const STYLES = ["full", "long", "medium", "short"];
const PRESET_OPTIONS = PRESETS.map((name) => DateTime[name]);
const TOKEN_OPTIONS = [
  {},
  { hour: n, hourCycle: "h12" },
  ...[n, "2-digit"].flatMap((width) => [{ year: width }, { month: width }, { day: width }, { month: width, day: n }]),
  ...WIDTHS.flatMap((width) => [
    { month: width },
    { month: width, day: n },
    { weekday: width },
    { weekday: width, month: "long", day: n },
    { weekday: width, year: n, month: "long", day: n },
    { era: width },
    { era: width, year: n },
  ]),
  ...["short", "long", "shortOffset", "longOffset"].map((timeZoneName) => ({ timeZoneName })),
];
const STYLE_OPTIONS = STYLES.flatMap((style) => [
  { dateStyle: style },
  { timeStyle: style },
  ...STYLES.map((timeStyle) => ({ dateStyle: style, timeStyle })),
]);
// Steps of a month, two days and two hours reach every month and weekday and all round the clock.
const INSTANTS = Array.from({ length: 12 }, (_, step) =>
  Date.UTC(2023, step, 1 + 2 * step, 2 * step, 5 * step, 59 - 5 * step),
);
const NUMBERS = [0, 1, 2, 3, 5, 7, 11, 12, 14, 21, 22, 40, 100, 101, 102, 111, 1000, 1234, 12_345, 1e6, 12_345_678];
NUMBERS.push(0.1, 0.5, 0.11, 1.1, 1.5, 1.21, 2.3, 2.004, 5.011, 21.1, 0.9999, -1, -2, -1.5, -0);
const ZONES = [
  "America/New_York",
  "Europe/Berlin",
  "Europe/London",
  "Asia/Kolkata",
  "Asia/Tokyo",
  "Australia/Adelaide",
];

function shown(parts) {
  return parts.map(({ type, value }) => `${type}:${value}`).join("|");
}

/** The tests that compare one pack with Intl. */
export function testBesideIntl(tag) {
  let provider;
  let differences;
  const compare = (what, ours, theirs) =>
    ours !== theirs && differences.push({ what: JSON.stringify(what), ours, theirs });
  const check = (name, run) =>
    test(name, () => {
      differences = [];
      run();
      expect(differences.slice(0, 5)).toEqual([]);
    });

  function compareDates(locale, optionSets, instants) {
    for (const options of optionSets) {
      const ours = provider.dateFormatter(locale, options);
      const theirs = new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" });
      for (const ms of instants)
        compare([locale, options], shown(ours.formatToParts(utc(ms))), shown(theirs.formatToParts(ms)));
      compare([locale, options], ours.format(utc(instants[0])), theirs.format(instants[0]));
    }
  }

  beforeAll(() => {
    provider = new BundledLocaleProvider([comparablePack(tag)]);
  });

  check("presets, tokens and styles", () => {
    compareDates(tag, [...PRESET_OPTIONS, ...TOKEN_OPTIONS], INSTANTS);
    compareDates(tag, STYLE_OPTIONS, INSTANTS.slice(2, 8));
  });

  check("other calendars, digits and hour cycles", () => {
    const instants = [INSTANTS[0], INSTANTS[8], Date.UTC(-43, 2, 15, 12), Date.UTC(12_345, 0, 1)];
    compareDates(`${tag}-u-ca-gregory-nu-latn`, [...PRESET_OPTIONS, ...TOKEN_OPTIONS], instants);
    const timePresets = PRESET_OPTIONS.filter((options) => options.hour);
    for (const keys of ["hc-h11-nu-arab", "hc-h24-nu-hanidec"])
      compareDates(`${tag}-u-${keys}`, timePresets, instants.slice(0, 2));
  });

  check("ranges of presets", () => {
    const startMs = Date.UTC(2024, 2, 5, 3, 7, 9);
    for (const options of PRESET_OPTIONS) {
      const ours = provider.dateFormatter(tag, options);
      const theirs = new Intl.DateTimeFormat(tag, { ...options, timeZone: "UTC" });
      // A time preset across days gets the nearest pattern.
      for (const hours of [0, 0.5, 2, 11, ...(options.year ? [24, 1000, 10_000] : [])]) {
        // CLDR's Swahili drops the first month from "5 Mar – 15 Apr". The pack keeps it.
        if (tag === "sw" && options.month !== n && !options.hour && hours === 1000) continue;
        const endMs = startMs + hours * HOUR_MS;
        compare([options, hours], ours.formatRange(utc(startMs), utc(endMs)), theirs.formatRange(startMs, endMs));
      }
    }
  });

  check("short zone names and offsets", () => {
    for (const zoneName of ZONES) {
      for (const timeZoneName of ["short", "shortOffset", "longOffset"]) {
        const options = { hour: n, minute: n, second: n, timeZoneName };
        const theirs = new Intl.DateTimeFormat(tag, { ...options, timeZone: zoneName });
        for (const epochMs of [INSTANTS[0], INSTANTS[6], Date.UTC(1996, 6, 1), Date.UTC(1840, 0, 1)]) {
          const offsetSeconds = Math.round(DateTime.fromMillis(epochMs, { zone: zoneName }).offset * 60);
          const label = (parts) => parts.find((part) => part.type === "timeZoneName").value;
          const ours = provider.dateFormatter(tag, options).formatToParts({ epochMs, offsetSeconds, zoneName });
          compare([zoneName, timeZoneName, epochMs], label(ours), label(theirs.formatToParts(epochMs)));
        }
      }
    }
  });

  check("numbers and units", () => {
    const units = ["year", "month", "week", "day", "hour", "minute", "second", "millisecond"];
    const cases = [
      ...["", "-u-nu-latn", "-u-nu-arab", "-u-nu-deva"].map((keys) => [tag + keys, { signDisplay: "always" }]),
      ...[true, false, "min2"].map((useGrouping) => [tag, { useGrouping, minimumIntegerDigits: 4 }]),
      ...[1, 2].map((minimumFractionDigits) => [
        tag,
        { style: "unit", unit: "day", unitDisplay: "long", minimumFractionDigits },
      ]),
      ...units.flatMap((unit) => WIDTHS.map((unitDisplay) => [tag, { style: "unit", unit, unitDisplay }])),
      [tag, { style: "unit", unit: "hour" }],
    ];
    for (const [locale, options] of cases) {
      const [ours, theirs] = [provider.numberFormatter(locale, options), new Intl.NumberFormat(locale, options)];
      for (const number of [...NUMBERS, NaN, Infinity])
        compare([locale, options, number], ours.format(number), theirs.format(number));
    }
  });

  check("relative time", () => {
    for (const options of WIDTHS.flatMap((style) => ["always", "auto"].map((numeric) => ({ style, numeric })))) {
      const [ours, theirs] = [provider.relativeFormatter(tag, options), new Intl.RelativeTimeFormat(tag, options)];
      const counts = options.numeric === "auto" ? [0, 1, 2, 3, 1.5] : [0, 1, 2, 3, 5, 11, 21, 102, 1234, 1e6, 0.5, 1.5];
      for (const unit of ["year", "quarter", "month", "week", "day", "hour", "minute", "second"]) {
        for (const count of counts.flatMap((size) => [size, -size])) {
          compare([options, unit, count], ours.format(count, unit), theirs.format(count, unit));
        }
      }
    }
  });

  check("lists and weeks", () => {
    const items = ["2 x", "$&{1}", "שעה", "hilo", "hielo", "8 x", "11 x", "110", "Ocho"];
    const lists = [
      [],
      ["a"],
      ...items.flatMap((last) => [
        ["a", last],
        ["a", "b", last],
        ["a", "b", "c", "d", last],
      ]),
    ];
    for (const options of WIDTHS.flatMap((style) =>
      ["conjunction", "disjunction", "unit"].map((type) => ({ style, type })),
    )) {
      const [ours, theirs] = [provider.listFormatter(tag, options), new Intl.ListFormat(tag, options)];
      for (const list of lists) compare([options, list], ours.format(list), theirs.format(list));
    }
    const locale = new Intl.Locale(tag);
    expect(provider.weekRules(tag)).toMatchObject(locale.getWeekInfo?.() ?? locale.weekInfo);
  });
}
