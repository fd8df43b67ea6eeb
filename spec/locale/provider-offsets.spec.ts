import { createContext, FallbackLocaleProvider, IntlLocaleProvider } from "../../src/index";

const NOON_MS = Date.UTC(2024, 0, 15, 12);
const plain = (text) => text.replace(/\s/g, " ");
const contextWith = (rules, localeProvider?) =>
  createContext({
    zoneProvider: { name: "own", find: (name) => ({ name, ...rules }) },
    localeProvider,
    defaultZone: "America/New_York",
    defaultLocale: "en-US",
  });

describe.each([
  ["Intl", new IntlLocaleProvider()],
  ["the fallback provider", new FallbackLocaleProvider()],
])("text from %s, where the zone provider has other rules than the host", (_name, localeProvider) => {
  describe.each([
    ["America/New_York", -14_400, "8:00 AM", "GMT-4", "GMT-04:00"],
    ["America/New_York", -16_200, "7:30 AM", "GMT-4:30", "GMT-04:30"],
    ["Acme/HQ", 3600, "1:00 PM", "GMT+1", "GMT+01:00"],
    ["system", 4800, "1:20 PM", "GMT+1:20", "GMT+01:20"],
  ])("%s at %d seconds", (zone, offsetSeconds, time, short, long) => {
    const { DateTime } = contextWith({ offsetSecondsAt: () => offsetSeconds }, localeProvider);
    const value = DateTime.fromMillis(NOON_MS, { zone });

    test("has the provider's wall time", () => {
      const parts = value.toLocaleParts(DateTime.TIME_SIMPLE).map((part) => part.value);
      const texts = [value.toLocaleString(DateTime.TIME_SIMPLE), value.toFormat("t"), parts.join("")];
      expect(texts.map(plain)).toEqual([time, time, time]);
      expect(plain(value.toCalendar({ base: value }))).toBe(`today at ${time}`);
      expect(plain(value.until(value.plus({ days: 1 })).toLocaleString(DateTime.DATETIME_MED))).toContain(time);
    });

    test("has a label that is true", () => {
      expect([value.offsetNameShort, value.offsetNameLong]).toEqual([short, long]);
      expect(value.toFormat("ZZZZ ZZZZZ")).toBe(`${short} ${long}`);
      for (const [timeZoneName, label] of Object.entries({ short, long, shortGeneric: short, longOffset: long })) {
        expect(plain(value.toLocaleString({ ...DateTime.TIME_SIMPLE, timeZoneName }))).toBe(`${time} ${label}`);
      }
      expect(value.toLocaleString({ timeStyle: "full" })).toContain(long);
      expect(value.until(value.plus({ hours: 1 })).toLocaleString(DateTime.DATETIME_FULL)).toContain(short);
    });
  });

  test("the timeZone option is looked up with the zone provider", () => {
    const { DateTime } = contextWith({ offsetSecondsAt: () => 3600 }, localeProvider);
    const options = { ...DateTime.TIME_24_SIMPLE, timeZone: "Asia/Tokyo" };
    expect(DateTime.fromMillis(NOON_MS, { zone: "utc" }).toLocaleString(options)).toBe("13:00");
  });

  test("a range across the provider's transition labels each end", () => {
    const { DateTime } = contextWith({ offsetSecondsAt: (ms) => (ms <= NOON_MS ? -14_400 : -10_800) }, localeProvider);
    const start = DateTime.fromMillis(NOON_MS);
    const text = start.until(start.plus({ hours: 1 })).toLocaleString(DateTime.DATETIME_FULL);
    expect(plain(text)).toMatch(/8:00 AM GMT-4.*10:00 AM GMT-3/);
  });
});

test("Intl's names are used where its offset is the provider's", () => {
  const { DateTime } = contextWith({ offsetSecondsAt: () => -18_000 });
  const winter = DateTime.fromMillis(NOON_MS);
  expect(winter.toFormat("ZZZZ, ZZZZZ")).toBe("EST, Eastern Standard Time");
  expect(winter.plus({ months: 6 }).toFormat("ZZZZ, ZZZZZ")).toBe("GMT-5, GMT-05:00");
});

test("the provider's abbreviation is the short label, unless it is only digits", () => {
  const labelOf = (abbreviation) =>
    contextWith({ offsetSecondsAt: () => -14_400, abbreviationAt: () => abbreviation })
      .DateTime.fromMillis(NOON_MS)
      .toFormat("ZZZZ");
  expect(["AST", "-04", "", 7].map(labelOf)).toEqual(["AST", "GMT-4", "GMT-4", "GMT-4"]);
});

test("the date of another calendar follows the provider's offset", () => {
  const { DateTime } = contextWith({ offsetSecondsAt: () => 13 * 3600 });
  const expected = new Intl.DateTimeFormat("en-u-ca-hebrew", { day: "numeric", timeZone: "Etc/GMT-13" }).format(
    NOON_MS,
  );
  expect(DateTime.fromMillis(NOON_MS, { outputCalendar: "hebrew" }).toFormat("d")).toBe(expected);
});
