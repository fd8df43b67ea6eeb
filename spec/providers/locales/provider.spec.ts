import { BundledLocaleProvider } from "../../../providers/locales";
import { checkLocaleProvider } from "../../../providers/testing";
import { InvalidArgumentError, InvalidUnitError } from "../../../src/errors/errors";
import { committedPack, comparablePack, HAS_SAME_CLDR, TAGS, utc } from "./packs";

const n = "numeric";
const SAMPLE_MS = Date.UTC(2024, 2, 5, 14, 7, 9, 45);
const providerOf = (...tags) => new BundledLocaleProvider(tags.map(committedPack));
const all = providerOf(...TAGS);

describe("tags", () => {
  test.each([
    ["de", "de"],
    ["DE-at", "de-AT"],
    ["de-LU", "de"],
    ["de-Latn-CH", "de-CH"],
    ["de-DE-1996-u-nu-latn", "de"],
    ["es-CO", "es-419"],
    ["es-ES", "es"],
    ["pt-BR", "pt"],
    ["pt-AO", "pt-PT"],
    ["zh-CN", "zh"],
    ["zh-Hant", "zh-TW"],
    ["zh-Hant-HK", "zh-HK"],
    ["zh-MO", "zh-HK"],
    ["zh-Hans-HK", "zh-Hans-HK"],
    ["sr-Latn-RS", "sr-Latn"],
    ["sr-ME", "sr-Latn"],
    ["no", "nb"],
    ["iw-IL", "he"],
    ["en-US", "en-US"],
    ["en-JM", "en-001"],
    [undefined, "en-US"],
    ["qtz", undefined],
    ["", undefined],
    ["__proto__", undefined],
    ["constructor", undefined],
    ["de_DE", undefined],
  ])("%s is served by %s", (tag, served) => {
    expect(all.resolve(tag)).toBe(served);
  });

  test("with few packs, the nearest serves", () => {
    const few = providerOf("de-AT", "zh", "zh-TW", "en-GB");
    const served = ["de", "zh-HK", "zh-SG", "en", "en-GB", "fr"].map((tag) => few.resolve(tag));
    expect(served).toEqual(["de-AT", "zh-TW", "zh", "en-US", "en-GB", undefined]);
  });

  test.each([all, providerOf("de"), providerOf()])("an unknown language is answered in English (%#)", (provider) => {
    expect([
      provider.dateFormatter("qtz", { dateStyle: "long" }).format(utc(SAMPLE_MS)),
      provider.numberFormatter("qtz", { style: "unit", unit: "day", unitDisplay: "long" }).format(1000),
      provider.relativeFormatter("qtz", { style: "long", numeric: "auto" }).format(1, "day"),
      provider.listFormatter("qtz", { style: "long", type: "conjunction" }).format(["a", "b"]),
      provider.weekRules("qtz").firstDay,
    ]).toEqual(["March 5, 2024", "1,000 days", "tomorrow", "a and b", 7]);
  });

  test("options beat the tag's keys, and what a pack lacks is reported as not in use", () => {
    const resolved = (tag, options) => all.dateFormatter(tag, options).resolvedOptions();
    expect(resolved("th", {})).toEqual({ locale: "th", numberingSystem: "latn", calendar: "buddhist" });
    expect(
      resolved("th-u-ca-buddhist-nu-thai", { calendar: "gregory", numberingSystem: "deva", hour: n, hour12: true }),
    ).toEqual({ locale: "th", numberingSystem: "deva", calendar: "gregory", hour12: true });
    expect(
      resolved("bn-u-ca-hebrew-nu-roman", {
        calendar: "__proto__",
        numberingSystem: "toString",
        hour: n,
        hour12: false,
      }),
    ).toEqual({ locale: "bn", numberingSystem: "beng", calendar: "gregory", hour12: false });
    expect(resolved("de-x-u-nu-arab", {}).numberingSystem).toBe("latn");
  });

  (HAS_SAME_CLDR ? test : test.skip)("week rules are those of Intl in every region", () => {
    const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXY"];
    const tags = letters.flatMap((first) => [...letters, "Z"].map((second) => `de-${first}${second}`));
    for (const tag of [...tags, "en-ZA", "es-419", "de-u-fw-wed"]) {
      const locale = new Intl.Locale(tag);
      expect([tag, all.weekRules(tag)]).toMatchObject([tag, locale.getWeekInfo?.() ?? locale.weekInfo]);
    }
  });
});

test("a module whose default export is a pack counts as that pack", () => {
  expect(new BundledLocaleProvider([{ default: committedPack("de") }]).resolve("de-LU")).toBe("de");
});

describe("capabilities", () => {
  test.each([[TAGS], [["de"]], [["en"]], [[]]])("the claims hold (%#)", (tags) => {
    expect(checkLocaleProvider(providerOf(...tags)).failures).toEqual([]);
  });

  test("every pack meets the contract", () => {
    expect(checkLocaleProvider(all, { locales: TAGS }).failures).toEqual([]);
  });

  test("the data's version is given only if the packs share it", () => {
    const german = committedPack("de");
    expect(all.capabilities.dataVersion).toBe(german.cldr);
    expect(new BundledLocaleProvider([german, { ...german, cldr: "1.0" }]).capabilities.dataVersion).toBeUndefined();
  });

  test("nothing needs Intl", () => {
    const { Intl: saved } = globalThis;
    delete globalThis.Intl;
    try {
      expect(providerOf("fr").dateFormatter("fr", { dateStyle: "full" }).format(utc(SAMPLE_MS))).toBe(
        "mardi 5 mars 2024",
      );
    } finally {
      globalThis.Intl = saved;
    }
  });
});

describe("options that a pack has no pattern for", () => {
  test.each([
    ["de", { year: "2-digit", month: "short", day: "2-digit" }],
    ["de", { hour: n, minute: n, second: n, fractionalSecondDigits: 2 }],
    ["de", { minute: n, fractionalSecondDigits: 3 }],
    ["de", { fractionalSecondDigits: 1 }],
    ["fr", { weekday: "long", month: "short", day: n, hour: n, minute: n }],
    ["ru", { month: "narrow", day: "2-digit" }],
    ["ja", { year: "2-digit", month: "long", day: n }],
    ["en", { dateStyle: "medium", timeStyle: "short", hourCycle: "h23" }],
    ["en", { hour: n, timeZoneName: "longOffset" }],
    ["en", { year: n, month: "long", day: n, weekday: "long", era: "long" }],
  ])("%s with %j is as in Intl", (tag, options) => {
    const formatter = new BundledLocaleProvider([comparablePack(tag)]).dateFormatter(tag, options);
    expect(formatter.format(utc(SAMPLE_MS))).toBe(
      new Intl.DateTimeFormat(tag, { ...options, timeZone: "UTC" }).format(SAMPLE_MS),
    );
  });

  test.each(["de", "ja", "th", "ar-EG"])("every combination in %s shows each field asked for", (tag) => {
    const fields = Object.entries({
      era: "narrow",
      year: "2-digit",
      month: "long",
      day: n,
      weekday: "short",
      hour: "2-digit",
      minute: n,
      second: n,
      timeZoneName: "longGeneric",
    });
    for (let chosen = 0; chosen < 2 ** fields.length; chosen++) {
      const options = Object.fromEntries(fields.filter((_, index) => chosen & (1 << index)));
      const formatter = all.dateFormatter(tag, options);
      expect(formatter.formatToParts(utc(SAMPLE_MS)).map((part) => part.type)).toEqual(
        expect.arrayContaining(Object.keys(options)),
      );
      expect(formatter.formatRange(utc(SAMPLE_MS), utc(SAMPLE_MS + 3_661_000))).not.toMatch(/undefined|NaN|[{}]/);
    }
  });

  test("a day period is AM or PM", () => {
    expect(all.dateFormatter("en", { dayPeriod: "long" }).format(utc(SAMPLE_MS))).toBe("PM");
  });

  test("a range gains the fields that tell its ends apart", () => {
    const range = (options, startMs, endMs) =>
      all.dateFormatter("en-GB", options).formatRange(utc(startMs), utc(endMs)).replace(/\s/g, " ");
    expect(range({ timeStyle: "short" }, 0, 86_400_000)).toBe("01/01/1970, 00:00 – 02/01/1970, 00:00");
    expect(range({ year: n, era: "short" }, Date.UTC(-43, 0), 0)).toBe("44 BC – 1970 AD");
  });
});

describe("zone names", () => {
  const formatter = all.dateFormatter("en", { hour: n, minute: n, timeZoneName: "short" });
  const nameOf = (at) => formatter.formatToParts({ epochMs: SAMPLE_MS, ...at }).pop().value;

  test("a name is printed only for the offset and the years that it is true of", () => {
    expect(nameOf({ zoneName: "us/eastern", offsetSeconds: -18_000 })).toBe("EST");
    expect(nameOf({ zoneName: "America/New_York", offsetSeconds: -21_600 })).toBe("GMT-6");
    // Knox kept Eastern Standard Time then, at the offset that is now its Central Daylight Time.
    expect(nameOf({ zoneName: "America/Indiana/Knox", offsetSeconds: -18_000, epochMs: Date.UTC(2000, 0) })).toBe(
      "GMT-5",
    );
    expect(nameOf({ offsetSeconds: 0 })).toBe("GMT+0");
    expect(nameOf({ offsetSeconds: 0, label: "Ship's time" })).toBe("Ship's time");
  });

  test("a range names both zones when the offset changes", () => {
    const start = { epochMs: Date.UTC(2024, 10, 3, 5, 30), offsetSeconds: -14_400, zoneName: "America/New_York" };
    const end = { ...start, epochMs: start.epochMs + 3_600_000, offsetSeconds: -18_000 };
    expect(formatter.formatRange(start, end).replace(/\s/g, " ")).toBe("1:30 AM EDT – 1:30 AM EST");
  });
});

test("a Buddhist year before the era is negative, as in Intl", () => {
  const epochMs = Date.UTC(-600, 5, 15);
  const theirs = new Intl.DateTimeFormat("th", { year: n, timeZone: "UTC" }).format(epochMs);
  expect(all.dateFormatter("th", { year: n }).format(utc(epochMs))).toBe(theirs);
});

describe("bad input", () => {
  test("date options, units, widths and list types", () => {
    expect(() => all.dateFormatter("de", { year: "long" })).toThrow(InvalidArgumentError);
    expect(() => all.numberFormatter("de", { style: "unit", unit: "constructor" })).toThrow(InvalidUnitError);
    expect(() => all.numberFormatter("de", { style: "unit", unit: "day", unitDisplay: "wide" })).toThrow(
      InvalidArgumentError,
    );
    expect(() => all.listFormatter("de", { style: "long", type: "__proto__" })).toThrow(InvalidArgumentError);
  });

  test.each([
    [undefined, /takes an array/],
    [[null], /has a format number/],
    [["de"], /has a format number/],
    [[{ ...committedPack("de"), format: 2 }], /"de" has format 2.*update Daymark/],
    [[{ ...committedPack("de"), format: 0 }], /"de" is damaged at format/],
    [[{ ...committedPack("de"), names: [] }], /damaged at calendars.gregory.patterns.G3y1/],
    [[{ ...committedPack("de"), units: {} }], /damaged at units.year/],
    [
      [JSON.parse(JSON.stringify(committedPack("es")).replace("iSound", "toString"))],
      /damaged at lists.*before.toString/,
    ],
  ])("packs (%#)", (packs, message) => {
    expect(() => new BundledLocaleProvider(packs)).toThrow(message);
    expect(() => new BundledLocaleProvider(packs)).toThrow(InvalidArgumentError);
  });

  test("any member of the wrong type is refused", () => {
    const pack = committedPack("es");
    const spoilEach = (holder) => {
      for (const [key, value] of Object.entries(holder)) {
        holder[key] = null;
        expect(() => new BundledLocaleProvider([pack])).toThrow(InvalidArgumentError);
        holder[key] = value;
        if (typeof value === "object") spoilEach(value);
      }
    };
    spoilEach(pack);
  });
});
