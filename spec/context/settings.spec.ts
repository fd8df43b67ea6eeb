import {
  createContext,
  DateTime,
  FallbackLocaleProvider,
  FixedOffsetZoneProvider,
  IntlLocaleProvider,
  IntlZoneProvider,
  InvalidArgumentError,
  Settings,
} from "../../src/index";

const everywhere = (offsetSeconds) => ({
  name: "everywhere",
  find: (name) => ({ name, offsetSecondsAt: () => offsetSeconds }),
});

afterEach(() => {
  Settings.zoneProvider = Settings.localeProvider = null;
  jest.useRealTimers();
  jest.restoreAllMocks();
});

describe("zoneProvider", () => {
  test("is Intl's by default, and again after null", () => {
    Settings.zoneProvider = new FixedOffsetZoneProvider();
    expect(Settings.zoneProvider.name).toBe("fixed-offset");
    Settings.zoneProvider = null;
    expect(Settings.zoneProvider).toBeInstanceOf(IntlZoneProvider);
  });

  test("a new one serves new lookups at once, and existing values keep their rules", () => {
    const before = DateTime.local(2024, 1, { zone: "Europe/Berlin" });
    Settings.zoneProvider = everywhere(5400);
    expect(DateTime.local(2024, 1, { zone: "Europe/Berlin" }).offset).toBe(90);
    expect(before.setZone("Europe/Berlin").offset).toBe(90);
    expect([before.offset, before.plus({ months: 6 }).offset]).toEqual([60, 120]);
    Settings.resetCaches();
    expect(before.nextTransition().toISO()).toBe("2024-03-31T03:00:00.000+02:00");
  });

  test.each(["system", "Europe/Berlin"])("the same holds for the default zone %s", (defaultZone) => {
    const { DateTime, Settings } = createContext({ defaultZone, zoneProvider: everywhere(1200) });
    const before = DateTime.now();
    Settings.zoneProvider = everywhere(2400);
    expect([DateTime.now().offset, before.plus({ days: 1 }).offset]).toEqual([40, 20]);
  });

  test("a name that was unknown becomes known", () => {
    expect(DateTime.local({ zone: "Acme/HQ" }).isValid).toBe(false);
    Settings.zoneProvider = everywhere(0);
    expect(DateTime.local({ zone: "Acme/HQ" }).isValid).toBe(true);
  });
});

test("a new localeProvider serves existing values too", () => {
  const value = DateTime.utc(2024, 3, 5, { locale: "de" });
  expect(Settings.localeProvider).toBeInstanceOf(IntlLocaleProvider);
  expect(value.toFormat("MMMM DD")).toBe("März 5. März 2024");
  Settings.localeProvider = new FallbackLocaleProvider();
  expect(value.toFormat("MMMM DD")).toBe("March Mar 5, 2024");
});

test("what is not a provider is refused, and changes nothing", () => {
  expect(() => (Settings.zoneProvider = "tzdb")).toThrow(InvalidArgumentError);
  expect(() => (Settings.localeProvider = { name: "half", resolve: () => "en" })).toThrow(/dateFormatter/);
  expect([Settings.zoneProvider.name, Settings.localeProvider.name]).toEqual(["intl", "intl"]);
});

test("resetCaches asks the provider again", () => {
  const table = { "Acme/HQ": 60 };
  Settings.zoneProvider = { name: "table", find: (name) => new FixedOffsetZoneProvider(table).find(name) };
  const offset = () => DateTime.local({ zone: "Acme/HQ" }).offset;
  offset();
  table["Acme/HQ"] = 120;
  expect(offset()).toBe(60);
  Settings.resetCaches();
  expect(offset()).toBe(120);
});

describe("the clock", () => {
  test("follows fake timers, in contexts made earlier too", () => {
    const tenant = createContext();
    jest.useFakeTimers({ now: 1e12 });
    jest.advanceTimersByTime(5);
    expect([+DateTime.now(), +DateTime.local(), +DateTime.utc(), +tenant.DateTime.now()]).toEqual(
      Array(4).fill(1e12 + 5),
    );
    expect(+DateTime.fromJSDate(new Date())).toBe(1e12 + 5);
    expect(DateTime.fromObject({ hour: 3 }, { zone: "utc" }).toISO()).toBe("2001-09-09T03:00:00.000Z");
    expect(DateTime.local(2024, 7, { zone: "Europe/Paris", locale: "fr" }).toFormat("DDD ZZ")).toBe(
      "1 juillet 2024 +02:00",
    );
  });

  test("follows a spy on Date.now", () => {
    jest.spyOn(Date, "now").mockReturnValue(7);
    expect(+DateTime.now()).toBe(7);
  });

  test("follows a spy on Settings.now", () => {
    jest.spyOn(Settings, "now", "get").mockReturnValue(() => 9);
    expect(+DateTime.now()).toBe(9);
  });
});
