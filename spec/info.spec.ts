import {
  createContext,
  FallbackLocaleProvider,
  FixedOffsetZoneProvider,
  Info,
  IntlZoneProvider,
  ZoneProviderError,
} from "../src/index";

const infoOf = (zoneProvider) => createContext({ zoneProvider }).Info;

describe("zoneNames", () => {
  test("lists Intl's zones, sorted", () => {
    const names = Info.zoneNames();
    expect(names).toEqual(expect.arrayContaining([...Intl.supportedValuesOf("timeZone"), "UTC", "Asia/Kolkata"]));
    expect(names).toEqual([...names].sort());
  });

  test("gives a copy of the provider's list", () => {
    const names = Object.freeze(["B/B", "A/A"]);
    expect(infoOf({ name: "two", find: () => undefined, names: () => names }).zoneNames()).toEqual(["A/A", "B/B"]);
  });

  test("is empty for a provider without a list", () => {
    expect(infoOf({ name: "bare", find: () => undefined }).zoneNames()).toEqual([]);
  });

  test("names a provider that throws", () => {
    expect(() => infoOf({ name: "bad", find: () => undefined, names: () => JSON.parse("{") }).zoneNames()).toThrow(
      ZoneProviderError,
    );
  });
});

describe("features", () => {
  test("reports the default providers and the host's data versions", () => {
    expect(Info.features()).toMatchObject({
      relative: true,
      localeWeek: true,
      intl: true,
      intlTokens: true,
      zones: true,
      zoneProvider: { name: "intl", capabilities: { namedZones: true, dataVersion: process.versions.tz } },
      localeProvider: { name: "intl", capabilities: { languages: true, dataVersion: process.versions.cldr } },
    });
  });

  test("reports a context's own providers", () => {
    const providers = { zoneProvider: new FixedOffsetZoneProvider(), localeProvider: new FallbackLocaleProvider() };
    expect(createContext(providers).Info.features()).toMatchObject({
      relative: false,
      intl: false,
      zones: false,
      zoneProvider: { name: "fixed-offset" },
      localeProvider: { name: "fallback" },
    });
  });

  test("finds out whether a provider that claims nothing has zones", () => {
    const intl = new IntlZoneProvider();
    expect(infoOf({ name: "quiet", find: (name) => intl.find(name) }).features().zones).toBe(true);
  });
});
