// Each test loads the library anew, as what matters is what stood in for the host at first use.
function load() {
  let library;
  jest.isolateModules(() => (library = require("../../../src/index")));
  return library;
}

const [RealDate, RealFormat] = [Date, Intl.DateTimeFormat];
const INSTANTS_MS = [1.579e12, 1.594e12, 5e10];
const realOffsets = INSTANTS_MS.map((epochMs) => 0 - new Date(epochMs).getTimezoneOffset());
/** Three times, as an offset is remembered from the second. */
const offsetsIn = ({ DateTime }) =>
  [1, 2, 3].map(() => INSTANTS_MS.map((ms) => Math.trunc(DateTime.fromMillis(ms).offset)))[2];
const tokyoIn = ({ DateTime }) => [1, 2, 3].map(() => DateTime.fromMillis(0, { zone: "Asia/Tokyo" }).offset)[2];

afterEach(() => {
  jest.restoreAllMocks();
  globalThis.Date = RealDate;
  Intl.DateTimeFormat = RealFormat;
});

describe("Date", () => {
  test("a stub of getTimezoneOffset from before loading is asked every time, and not past its end", () => {
    const spy = jest.spyOn(Date.prototype, "getTimezoneOffset").mockReturnValue(-331);
    const library = load();
    expect(offsetsIn(library)).toEqual([331, 331, 331]);
    spy.mockReturnValue(61);
    expect(offsetsIn(library)).toEqual([-61, -61, -61]);
    spy.mockRestore();
    expect(offsetsIn(library)).toEqual(realOffsets);
  });

  test("a spy on the class, which has no `now`, is enough to name the zone", () => {
    const { createContext, FallbackZoneProvider } = load();
    const { SystemZone } = createContext({ zoneProvider: new FallbackZoneProvider() });
    jest.replaceProperty(process, "env", {});
    jest
      .spyOn(globalThis, "Date")
      .mockImplementation(() => Object.assign(new RealDate(1e12), { getTimezoneOffset: () => -90 }));
    expect(SystemZone.instance.name).toBe("UTC+1:30");
  });

  test("nothing is kept of a subclass", () => {
    const library = load();
    globalThis.Date = class extends RealDate {
      constructor() {
        super(1e12);
      }
      getTimezoneOffset = () => -7;
    };
    expect(offsetsIn(library)).toEqual([7, 7, 7]);
    globalThis.Date = RealDate;
    expect(offsetsIn(library)).toEqual(realOffsets);
  });
});

describe("Intl", () => {
  test("a spy on resolvedOptions names the system zone for as long as it lasts", () => {
    const { DateTime } = load();
    const realName = DateTime.now().zoneName;
    const spy = jest.spyOn(RealFormat.prototype, "resolvedOptions");
    for (const timeZone of ["Pacific/Chatham", "Etc/GMT+9"]) {
      spy.mockReturnValue({ locale: "en-US", timeZone });
      expect(DateTime.now().zoneName).toBe(timeZone);
    }
    spy.mockRestore();
    expect(DateTime.now().zoneName).toBe(realName);
  });

  test.each([
    ["tells only a zone", () => ({ resolvedOptions: () => ({ locale: "en-US", timeZone: "Pacific/Chatham" }) })],
    ["ignores the zone", (tag, options) => new RealFormat(tag, { ...options, timeZone: "UTC" })],
    ["throws", () => JSON.parse("{")],
    ["is missing", undefined],
  ])("a DateTimeFormat that %s at first use leaves no trace", (_name, stub) => {
    Intl.DateTimeFormat = stub && jest.fn(stub);
    const library = load();
    const { DateTime, Info, Settings } = library;
    expect(tokyoIn(library)).not.toBe(540);
    expect([Settings.localeProvider.name, DateTime.now().zoneName]).not.toContain(undefined);
    Intl.DateTimeFormat = RealFormat;
    expect([tokyoIn(library), Info.months("long", { locale: "de" })[2]]).toEqual([540, "März"]);
    expect(DateTime.now().zoneName).toBe(load().DateTime.now().zoneName);
  });

  test("what a later stub says of a zone is not kept", () => {
    const { DateTime, Info } = load();
    DateTime.local({ zone: "Europe/Berlin" });
    const state = () => [Info.isValidIANAZone("No/Where"), tokyoIn({ DateTime })];
    Intl.DateTimeFormat = jest.fn((tag, options) => new RealFormat(tag, { ...options, timeZone: "Etc/GMT-1" }));
    expect(state()).toEqual([true, 60]);
    Intl.DateTimeFormat = jest.fn(() => JSON.parse("{"));
    expect(state()).toEqual([false, NaN]);
    Intl.DateTimeFormat = RealFormat;
    expect(state()).toEqual([false, 540]);
  });

  test("a spy on format spoils no zone that was looked up before it", () => {
    const library = load();
    library.IANAZone.create("Asia/Tokyo");
    const spy = jest.spyOn(RealFormat.prototype, "format", "get").mockReturnValue(() => "Thu 01:00:00");
    tokyoIn(library);
    spy.mockRestore();
    expect(tokyoIn(library)).toBe(540);
  });

  /** Takes 0 for no date, as the fake timers of Vitest 3 do. */
  class ClockFormat extends RealFormat {
    format(date) {
      return super.format(date || 1.7e12);
    }
  }

  test("instant 0 is not taken for the present", () => {
    const { createContext, IntlZoneProvider } = load();
    const zoneProvider = new IntlZoneProvider({ intl: { DateTimeFormat: ClockFormat } });
    const zone = createContext({ zoneProvider }).IANAZone.create("America/New_York");
    expect([0, 0, -1, -1, -0.5, 0].map((epochMs) => zone.offset(epochMs))).toEqual(Array(6).fill(-300));
  });

  test("a polyfill may be given its zones later", () => {
    let hasZones = false;
    const DateTimeFormat = jest.fn((tag, options) => (hasZones ? new RealFormat(tag, options) : JSON.parse("{")));
    DateTimeFormat.__addTZData = () => (hasZones = true);
    const provider = new (load().IntlZoneProvider)({ intl: { DateTimeFormat } });
    expect(provider.find("Asia/Tokyo")).toBeUndefined();
    DateTimeFormat.__addTZData();
    expect(provider.find("Asia/Tokyo").offsetSecondsAt(0)).toBe(32_400);
  });
});
