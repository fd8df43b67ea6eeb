import {
  chainLocaleProviders,
  chainZoneProviders,
  createContext,
  FallbackLocaleProvider,
  FixedOffsetZoneProvider,
  IntlLocaleProvider,
  IntlZoneProvider,
  InvalidArgumentError,
} from "../../../src/index";

describe("chainZoneProviders", () => {
  const house = new FixedOffsetZoneProvider({ "Europe/Berlin": 15, "Acme/HQ": 45 });
  const intl = new IntlZoneProvider();
  const inChain = (zone, ...providers) =>
    createContext({ zoneProvider: chainZoneProviders(...providers) }).DateTime.local(2024, { zone });

  test("the first provider that knows the name answers", () => {
    const zones = ["Europe/Berlin", "Acme/HQ", "Asia/Tokyo"];
    expect(zones.map((zone) => inChain(zone, house, intl).offset)).toEqual([15, 45, 540]);
    expect(zones.map((zone) => inChain(zone, intl, chainZoneProviders(house)).offset)).toEqual([60, 45, 540]);
  });

  test("a name that none knows is invalid, naming them all", () => {
    expect(inChain("No/Where", house, intl).invalidExplanation).toContain("chain(fixed-offset, intl)");
  });

  test("a link that throws is named once, and is not passed over", () => {
    const broken = { name: "broken", find: () => JSON.parse("{") };
    expect(() => inChain("Asia/Tokyo", house, broken, intl)).toThrow(/^the zone provider "broken" .*"Asia\/Tokyo"/);
    expect(inChain("Acme/HQ", house, broken).offset).toBe(45);
  });

  test("it lists every link's zones once", () => {
    const names = chainZoneProviders(house, { name: "bare", find: () => undefined }, intl).names();
    expect(names).toEqual(expect.arrayContaining(["Acme/HQ", "Asia/Tokyo"]));
    expect(names.filter((name) => name === "Europe/Berlin")).toHaveLength(1);
  });

  test("it claims zones if any link has them, and transitions only if all do", () => {
    const dated = { name: "dated", find: () => undefined, capabilities: { dataVersion: "v1" } };
    expect(chainZoneProviders(house, intl).capabilities).toMatchObject({ namedZones: true, transitions: false });
    expect(chainZoneProviders(house).capabilities).toMatchObject({ transitions: true, dataVersion: undefined });
    expect(chainZoneProviders(dated, house, intl).capabilities.dataVersion).toBe(`v1, ${process.versions.tz}`);
  });
});

describe("chainLocaleProviders", () => {
  /** Knows Klingon, which it takes from French. */
  const intl = new IntlLocaleProvider();
  const klingon = { name: "klingon", resolve: (tag = "tlh") => (/^tlh\b/.test(tag) ? "tlh" : undefined) };
  for (const method of ["dateFormatter", "numberFormatter", "relativeFormatter", "listFormatter", "weekRules"]) {
    klingon[method] = (_tag, options) => intl[method]("fr-FR", options);
  }
  const wordsIn = (locale, ...providers) => {
    const { DateTime, Duration, Info } = createContext({
      localeProvider: chainLocaleProviders(...providers),
      defaultLocale: locale,
    });
    const value = DateTime.utc(2024, 3, 5);
    const length = Duration.fromISO("P2DT3H").toHuman({ listStyle: "long" }).replace(/\s/g, " ");
    return [value.monthLong, value.toRelativeCalendar({ base: value }), length, Info.getStartOfWeek()].join("; ");
  };

  test("the first provider that knows the locale answers every operation", () => {
    expect(wordsIn("tlh", klingon, intl)).toBe("mars; aujourd’hui; 2 jours et 3 heures; 1");
    expect(wordsIn("de", klingon, intl)).toBe("März; heute; 2 Tage und 3 Stunden; 1");
    expect(wordsIn("en-US", klingon, intl)).toBe("March; today; 2 days and 3 hours; 7");
    expect(wordsIn("en-US", new FallbackLocaleProvider(), intl)).toBe("March; today; 2 days and 3 hours; 1");
  });

  test("the last gives the default locale, and answers where none knows", () => {
    const chain = chainLocaleProviders(klingon, new FallbackLocaleProvider());
    expect([chain.resolve(), chain.resolve("de"), chain.resolve("tlh")]).toEqual(["en-US", undefined, "tlh"]);
    expect(wordsIn("de", klingon, new FallbackLocaleProvider())).toMatch(/^March; today/);
  });

  test("it claims languages if any link has them, and the rest only if all do", () => {
    expect(chainLocaleProviders(klingon, intl).capabilities).toMatchObject({ languages: true, calendars: false });
    expect(chainLocaleProviders(intl).capabilities).toEqual(intl.capabilities);
  });
});

test.each([chainZoneProviders, chainLocaleProviders])("%p refuses no links, and what is not a provider", (chain) => {
  for (const links of [[], [undefined], [{ name: "empty" }], [[new IntlZoneProvider()]]]) {
    expect(() => chain(...links)).toThrow(InvalidArgumentError);
  }
});
