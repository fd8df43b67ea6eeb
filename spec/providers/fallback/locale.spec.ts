import fc from "fast-check";
import { DateTime } from "luxon";
import { FallbackLocaleProvider } from "../../../providers/fallback/fallback-locale-provider";
import { InvalidArgumentError, InvalidUnitError } from "../../../src/errors/errors";

const provider = new FallbackLocaleProvider();
const utc = (epochMs) => ({ epochMs, offsetSeconds: 0, zoneName: "UTC" });
const intl = (options, tag = "en-US") => new Intl.DateTimeFormat(tag, { timeZone: "UTC", ...options });
const BASE_MS = Date.UTC(2024, 2, 5, 3, 7, 9, 45);
const HOUR_MS = 3_600_000;
const INSTANTS = [BASE_MS, 0, 12 * HOUR_MS, Date.UTC(1999, 11, 31, 23, 59, 59, 999), -7e13, 8.64e15, -8.64e15];
const WIDTHS = ["long", "short", "narrow"];
const STYLES = ["full", "long", "medium", "short"];
const PRESETS = Object.getOwnPropertyNames(DateTime)
  .filter((name) => /^(DATE|TIME)/.test(name))
  .map((name) => DateTime[name]);

function combinations(choices) {
  return Object.entries(choices).reduce(
    (sets, [key, values]) => sets.flatMap((set) => values.map((value) => (value ? { ...set, [key]: value } : set))),
    [{}],
  );
}

function expectSameDates(optionSets, instants = INSTANTS) {
  for (const options of optionSets) {
    const [ours, theirs] = [provider.dateFormatter("en-US", options), intl(options)];
    expect([options, instants.map((ms) => [ours.format(utc(ms)), ours.formatToParts(utc(ms))])]).toEqual([
      options,
      instants.map((ms) => [theirs.format(ms), theirs.formatToParts(ms)]),
    ]);
  }
}

// English patterns change between CLDR releases, and the provider follows this one.
const describeWithCldr48 = process.versions.cldr.startsWith("48") ? describe : describe.skip;

describeWithCldr48("dates, beside Intl", () => {
  test("presets and styles", () => {
    expect(PRESETS.length).toBeGreaterThan(20);
    expectSameDates([...PRESETS, ...combinations({ dateStyle: [0, ...STYLES], timeStyle: [0, ...STYLES] })]);
  });

  test("date fields", () => {
    const month = ["numeric", "2-digit", ...WIDTHS];
    const digits = [0, "numeric", "2-digit"];
    expectSameDates(combinations({ weekday: [0, ...WIDTHS], month, day: ["numeric", "2-digit"], year: digits }));
    expectSameDates(combinations({ era: [0, ...WIDTHS], year: ["numeric"], month: [0, ...month] }));
    expectSameDates(combinations({ era: WIDTHS, year: ["numeric"], month, day: ["numeric"], hour: [0, "numeric"] }));
    expectSameDates([...combinations({ month }), ...combinations({ weekday: WIDTHS, day: digits }), { era: "long" }]);
  });

  test("time fields", () => {
    const hourCycle = ["h11", "h12", "h23", "h24"];
    const time = { hour: ["numeric", "2-digit"], minute: ["2-digit"], second: [0, "2-digit"], hourCycle };
    expectSameDates(combinations({ ...time, weekday: [0, "short"], timeZoneName: [0, "short", "longOffset"] }));
    expectSameDates(
      combinations({ minute: [0, "numeric"], second: [0, "numeric"], fractionalSecondDigits: [0, 1, 3] }),
    );
    expectSameDates(combinations({ hour: ["numeric", "2-digit"], hourCycle }));
  });

  test("day periods", () => {
    const halfHours = Array.from({ length: 48 }, (_, index) => (index * HOUR_MS) / 2);
    const time = { hour: "numeric", minute: "numeric" };
    const shapes = [{}, { hour: "numeric" }, time, { ...time, second: "numeric" }, { ...time, hourCycle: "h23" }];
    expectSameDates(
      WIDTHS.flatMap((dayPeriod) => shapes.map((shape) => ({ ...shape, dayPeriod }))),
      halfHours,
    );
  });

  test.each(["Etc/GMT-3", "Etc/GMT+10", "Asia/Kathmandu", "UTC"])("offsets of %s", (timeZone) => {
    for (const epochMs of [BASE_MS, -4e12]) {
      const offsetSeconds = Math.round(DateTime.fromMillis(epochMs, { zone: timeZone }).offset * 60);
      for (const timeZoneName of ["short", "shortOffset", "longOffset"]) {
        const text = provider
          .dateFormatter("en", { timeZoneName })
          .format({ epochMs, offsetSeconds, zoneName: timeZone });
        expect(text).toBe(intl({ timeZone, timeZoneName }).format(epochMs));
      }
    }
  });

  test("ranges", () => {
    const gapsMs = [0, 60_000, HOUR_MS, 11 * HOUR_MS, ...[1, 31, 40, 400].map((days) => days * 24 * HOUR_MS)];
    const optionSets = [
      ...PRESETS.filter((preset) => preset.timeZoneName !== "long"),
      ...combinations({ dateStyle: STYLES }),
      ...combinations({ month: ["numeric", "short", "long"], year: [0, "numeric"], day: [0, "numeric"] }),
      ...combinations({ month: ["numeric", "short"], year: ["numeric"], day: ["numeric"], era: ["short"] }),
      { month: "long", day: "numeric", hour: "numeric" },
      { day: "numeric" },
      { weekday: "long" },
    ];
    for (const options of optionSets) {
      const [ours, theirs] = [provider.dateFormatter("en-US", options), intl(options)];
      expect([options, gapsMs.map((ms) => ours.formatRange(utc(BASE_MS), utc(BASE_MS + ms)))]).toEqual([
        options,
        gapsMs.map((ms) => theirs.formatRange(BASE_MS, BASE_MS + ms)),
      ]);
    }
  });
});

describe("dates", () => {
  const zoneOf = (timeZoneName, at) => provider.dateFormatter("en", { timeZoneName }).formatToParts(at).pop().value;

  test("a label wins, and an abbreviation serves as the short name only", () => {
    const sydney = { epochMs: 0, offsetSeconds: 36_000, zoneName: "Australia/Sydney", abbreviation: "AEST" };
    expect([zoneOf("short", sydney), zoneOf("long", sydney)]).toEqual(["AEST", "GMT+10:00"]);
    expect(zoneOf("long", { ...sydney, label: "Ship's time" })).toBe("Ship's time");
    expect(zoneOf("short", { epochMs: 0, offsetSeconds: -1800 })).toBe("GMT-0:30");
  });

  test("a range names both zones when the offset changes", () => {
    const start = { epochMs: Date.UTC(2024, 10, 3, 5, 30), offsetSeconds: -4 * 3600, abbreviation: "EDT" };
    const end = { epochMs: start.epochMs + HOUR_MS, offsetSeconds: -5 * 3600, abbreviation: "EST" };
    const formatter = provider.dateFormatter("en", { hour: "numeric", minute: "numeric", timeZoneName: "short" });
    expect(formatter.formatRange(start, end).replace(/\s/g, " ")).toBe("1:30 AM EDT – 1:30 AM EST");
  });

  test("every combination shows each field asked for, alone and in a range", () => {
    const names = ["era", "year", "month", "day", "weekday", "hour", "minute", "second", "timeZoneName"];
    const choices = names.map((name) => [name, [0, /era|month|week|Zone/.test(name) ? "long" : "numeric"]]);
    for (const options of combinations(Object.fromEntries(choices))) {
      const formatter = provider.dateFormatter("en", options);
      const types = formatter.formatToParts(utc(BASE_MS)).map((part) => part.type);
      expect(types).toEqual(expect.arrayContaining(Object.keys(options)));
      for (const endMs of [BASE_MS + HOUR_MS, BASE_MS + 1e10, 1e12]) {
        const range = formatter.formatRange(utc(BASE_MS), utc(endMs));
        const missing = formatter
          .formatToParts(utc(endMs))
          .filter((p) => p.type !== "literal" && !range.includes(p.value));
        expect(missing).toEqual([]);
      }
    }
  });

  test("hour12 beats hourCycle, which beats the tag", () => {
    const hour = (tag, options) => provider.dateFormatter(tag, { hour: "numeric", ...options });
    expect(hour("en-u-hc-h23", {}).format(utc(0))).toBe("00");
    expect(hour("en-u-hc-h23", { hourCycle: "h11" }).format(utc(0))).toBe("0 AM");
    expect(hour("en", { hourCycle: "h23", hour12: true }).format(utc(0))).toBe("12 AM");
    expect(hour("fr", { hour12: false }).resolvedOptions()).toEqual({
      locale: "en-US",
      numberingSystem: "latn",
      calendar: "gregory",
      hour12: false,
    });
    expect(provider.dateFormatter("en", {}).resolvedOptions().hour12).toBeUndefined();
  });
});

describe("numbers and words, beside Intl", () => {
  const NUMBERS = [0, -0, 1, -1, 2, 1.5, 0.9996, 1.0005, -0.0001, 999.9995, 1234567.891, 1e21, 1.5e-7, NaN, -Infinity];

  test("numbers", () => {
    const options = fc.record(
      {
        minimumIntegerDigits: fc.integer({ min: 1, max: 6 }),
        minimumFractionDigits: fc.integer({ min: 0, max: 2 }),
        maximumFractionDigits: fc.integer({ min: 2, max: 9 }),
        useGrouping: fc.boolean(),
        signDisplay: fc.constantFrom("auto", "always", "never", "exceptZero", "negative"),
      },
      { requiredKeys: [] },
    );
    const value = fc.oneof(
      fc.constantFrom(...NUMBERS),
      fc.double(),
      fc.integer().map((whole) => whole / 10_000),
    );
    const property = fc.property(options, value, (given, number) => {
      expect(provider.numberFormatter("en", given).format(number)).toBe(
        new Intl.NumberFormat("en", given).format(number),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test("units", () => {
    const unit = ["year", "month", "week", "day", "hour", "minute", "second", "millisecond"];
    for (const options of combinations({
      style: ["unit"],
      unit,
      unitDisplay: [0, ...WIDTHS],
      minimumFractionDigits: [0, 1],
    })) {
      expect(NUMBERS.map(provider.numberFormatter("en", options).format)).toEqual(
        NUMBERS.map(new Intl.NumberFormat("en", options).format),
      );
    }
  });

  test("relative time", () => {
    const counts = [0, -0, 1, -1, 2, -2, 1.5, 1000];
    for (const options of combinations({ style: WIDTHS, numeric: ["always", "auto"] })) {
      const [ours, theirs] = [provider.relativeFormatter("en", options), new Intl.RelativeTimeFormat("en", options)];
      for (const unit of ["year", "quarter", "month", "week", "day", "hour", "minute", "second"]) {
        expect(counts.map((count) => ours.format(count, unit))).toEqual(
          counts.map((count) => theirs.format(count, unit)),
        );
      }
    }
  });

  test("lists", () => {
    const lists = [[], ["a"], ["a", "$&"], ["a", "b", "c"], ["a", "b", "c", "d"]];
    for (const options of combinations({ style: WIDTHS, type: ["conjunction", "disjunction", "unit"] })) {
      const theirs = new Intl.ListFormat("en", options);
      expect(lists.map(provider.listFormatter("en", options).format)).toEqual(lists.map((list) => theirs.format(list)));
    }
  });
});

test("bad options are refused", () => {
  for (const options of [{ year: "long" }, { month: "" }, { dateStyle: "huge" }, { fractionalSecondDigits: 4 }]) {
    expect(() => intl(options)).toThrow();
    expect(() => provider.dateFormatter("en", options)).toThrow(InvalidArgumentError);
  }
  expect(provider.dateFormatter("en", { month: undefined, locale: "fr" }).format(utc(0))).toBe("1/1/1970");
  const format = (options) => () => provider.numberFormatter("en", options).format(1);
  expect(format({ style: "unit", unit: "constructor" })).toThrow(InvalidUnitError);
  expect(format({ minimumIntegerDigits: 1e9 })).toThrow(InvalidArgumentError);
  expect(format({ minimumFractionDigits: 3, maximumFractionDigits: 2 })).toThrow(InvalidArgumentError);
});

test("it knows English alone, and ISO weeks", () => {
  const resolved = [undefined, "en", "EN-gb", "fr", "enm", ""].map((tag) => provider.resolve(tag));
  expect(resolved).toEqual(["en-US", "en-US", "en-US", undefined, undefined, undefined]);
  expect(provider.weekRules("en-US")).toEqual({ firstDay: 1, minimalDays: 4, weekend: [6, 7] });
});
