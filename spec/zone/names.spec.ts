import { tzdb, TzdbZoneProvider } from "../../providers/tzdb";
import { ZoneinfoZoneProvider } from "../../providers/zoneinfo";
import { chainZoneProviders, createContext, DateTime, IANAZone, Info, IntlZoneProvider } from "../../src/index";
import frozenPack from "../providers/tzdb/frozen-format-1.json";
import { folderWith, tzif } from "../providers/zoneinfo/tzif-builder";

describe("a bare offset", () => {
  // The forms of Temporal and Java.
  test.each([
    ["+05:30", 330],
    ["+0530", 330],
    ["-03", -180],
    ["-00:30", -30],
    ["-00:00", 0],
    ["+23:59", 1439],
    ["-00:44:30", -44.5],
  ])("%s is a zone", (zone, minutes) => {
    expect(DateTime.utc(2024, 7, 1).setZone(zone).offset).toBe(minutes);
    expect(createContext({ defaultZone: zone, zoneProvider: tzdb }).DateTime.now().offset).toBe(minutes);
  });

  test.each(["+24:00", "+05:60", "+5:3", "+053", "05:30", "+05:3000", "+05:30 ", "+"])("%p is none", (zone) => {
    expect(DateTime.utc(2024).setZone(zone).invalidReason).toBe("unsupported zone");
  });
});

// From the tz database's `backward` file.
const RENAMED = {
  "Asia/Calcutta": "Asia/Kolkata",
  "Asia/Saigon": "Asia/Ho_Chi_Minh",
  "Europe/Kiev": "Europe/Kyiv",
  "America/Buenos_Aires": "America/Argentina/Buenos_Aires",
  "America/Indianapolis": "America/Indiana/Indianapolis",
  "Pacific/Ponape": "Pacific/Pohnpei",
};

describe.each([
  ["Intl", new IntlZoneProvider()],
  ["tzdb", tzdb],
  ["a chain", chainZoneProviders(new IntlZoneProvider(), tzdb)],
])("with %s", (_name, zoneProvider) => {
  const context = createContext({ zoneProvider });

  test("the list has UTC, the current names and all that the provider lists, once each", () => {
    const names = context.Info.zoneNames();
    expect(names).toEqual(expect.arrayContaining(["UTC", ...Object.values(RENAMED), ...zoneProvider.names()]));
    expect(names).toEqual([...new Set(names)].sort());
  });

  test.each([
    ...Object.entries(RENAMED),
    ["america/nEw_york", "America/New_York"],
    ["asia/kolkata", "Asia/Kolkata"],
    ["us/eastern", "America/New_York"],
    ["Japan", "Asia/Tokyo"],
    ["Iceland", "Atlantic/Reykjavik"],
    ["Europe/Vatican", "Europe/Vatican"],
    ["etc/gmt+5", "Etc/GMT+5"],
    ...["Etc/GMT", "utc", "Zulu", "GMT+0", "Etc/UTC"].map((name) => [name, "UTC"]),
    ...["No/Where", "", "local", undefined, 5].map((name) => [name, null]),
  ])("the primary name of %p is %p", (name, primary) => {
    expect(context.IANAZone.normalizeZone(name)).toBe(primary);
  });
});

test("no name is given that the provider lacks", () => {
  const zoneProvider = {
    name: "old",
    find: (name) => (name === "Europe/Kiev" ? { name, offsetSecondsAt: () => 7200 } : undefined),
    names: () => ["Europe/Kiev"],
  };
  const old = createContext({ zoneProvider });
  expect([old.Info.zoneNames(), old.IANAZone.normalizeZone("Europe/Kiev")]).toEqual([["Europe/Kiev"], "Europe/Kiev"]);
});

test("a pack without primary names gives the proper case", () => {
  const { IANAZone } = createContext({ zoneProvider: new TzdbZoneProvider(frozenPack) });
  expect(IANAZone.normalizeZone("europe/berlin")).toBe("Europe/Berlin");
});

test("a folder's aliases are those of its tzdata.zi, but for the zones of zone.tab", () => {
  const names = ["A/Zone", "A/Link", "A/Far", "A/Country", "A/Loop"];
  const folder = folderWith({
    ...Object.fromEntries(names.map((name) => [name, tzif()])),
    "tzdata.zi": "L A/Zone A/Link\r\nL A/Link A/Far\nL A/Zone A/Country\nL A/Loop A/Loop\n",
    "zone.tab": "# a table\nXX\t+00+000\tA/Country\n",
  });
  const { IANAZone } = createContext({ zoneProvider: new ZoneinfoZoneProvider(folder) });
  expect(names.map(IANAZone.normalizeZone)).toEqual(["A/Zone", "A/Zone", "A/Zone", "A/Country", "A/Loop"]);
});

describe("an unknown name", () => {
  afterEach(() => jest.restoreAllMocks());

  test("is put to Intl once", () => {
    const DateTimeFormat = jest.fn((tag, options) => new Intl.DateTimeFormat(tag, options));
    const zoneProvider = new IntlZoneProvider({ intl: { DateTimeFormat } });
    const answers = [1, 2, 3].map(() => createContext({ zoneProvider }).Info.isValidIANAZone("No/Where"));
    expect([answers, DateTimeFormat.mock.calls.length]).toEqual([[false, false, false], 1]);
  });

  test("is put again to a provider that may have learned it", () => {
    const zones = {};
    const { DateTime } = createContext({ zoneProvider: { name: "own", find: (name) => zones[name] } });
    expect(DateTime.local({ zone: "Acme/HQ" }).isValid).toBe(false);
    zones["Acme/HQ"] = { name: "Acme/HQ", offsetSecondsAt: () => 60 };
    expect(DateTime.local({ zone: "Acme/HQ" }).offset).toBe(1);
  });

  test("displaces no real zone, however many there are", () => {
    const berlin = IANAZone.create("Europe/Berlin");
    for (let index = 0; index < 1100; index++) Info.normalizeZone(`No/Where_${index}`);
    expect(Info.normalizeZone("Europe/Berlin")).toBe(berlin);
  });

  test("is not what rules without offsetSecondsAt are reported as", () => {
    const zoneProvider = { name: "copy", find: (name) => ({ ...tzdb.find("Europe/Berlin"), name }) };
    const { invalidExplanation } = createContext({ zoneProvider }).DateTime.local({ zone: "Acme/HQ" });
    expect(invalidExplanation).toMatch(/"Acme\/HQ".*"copy" gave rules that lack offsetSecondsAt$/);
  });
});
