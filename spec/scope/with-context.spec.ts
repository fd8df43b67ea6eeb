import { setTimeout as sleep } from "node:timers/promises";
import {
  createContext,
  DateTime,
  Duration,
  FallbackLocaleProvider,
  IANAZone,
  Info,
  Interval,
  InvalidArgumentError,
  InvalidDateTimeError,
  Settings,
  SystemZone,
} from "../../src";
import { withContext } from "../../src/scope";

const everywhere = (minutes) => ({
  name: "everywhere",
  find: (name) => ({ name, offsetSecondsAt: () => minutes * 60 }),
});
const OPTIONS = {
  zoneProvider: everywhere(100),
  localeProvider: new FallbackLocaleProvider(),
  now: () => 5,
  defaultZone: IANAZone.create("Asia/Tokyo"),
  defaultLocale: "de",
  defaultNumberingSystem: "arab",
  defaultOutputCalendar: "hebrew",
  defaultWeekSettings: { firstDay: 3, minimalDays: 2, weekend: [1] },
  twoDigitCutoffYear: 20,
  throwOnInvalid: true,
};
const settingsNow = () => Object.fromEntries(Object.keys(OPTIONS).map((key) => [key, Settings[key]]));
const globalNow = Settings.now;

afterEach(() => {
  jest.restoreAllMocks();
  Object.assign(Settings, { now: globalNow, defaultLocale: null, defaultZone: "system" });
});

test("the options of these tests are all the settings that there are", () => {
  const descriptors = Object.entries(Object.getOwnPropertyDescriptors(Settings));
  expect(
    descriptors
      .filter(([, { set }]) => set)
      .map(([key]) => key)
      .sort(),
  ).toEqual(Object.keys(OPTIONS).sort());
});

describe.each([
  ["options", (options) => options],
  ["a context", createContext],
  ["a copy of a context", (options) => ({ ...createContext(options) })],
])("given %s", (_, make) => {
  test("Settings are those inside, in a nested scope too, and as before afterwards", () => {
    const before = settingsNow();
    expect(withContext(make(OPTIONS), settingsNow)).toEqual(OPTIONS);
    expect(withContext(make(OPTIONS), () => withContext({}, settingsNow))).toEqual(OPTIONS);
    expect(settingsNow()).toEqual(before);
  });

  test("every global class follows, with its statics passed unbound too", () => {
    const { now, fromISO } = DateTime;
    const zone = "Europe/Berlin";
    withContext(make({ zoneProvider: everywhere(100), defaultZone: zone, defaultLocale: "fr", now: () => 0 }), () => {
      expect(now().toISO()).toBe("1970-01-01T01:40:00.000+01:40");
      const zones = [new IANAZone(zone), IANAZone.create(zone), Settings.defaultZone, Info.normalizeZone(zone)];
      const values = [fromISO("2024"), Interval.fromISO("2024/P1D").end, new DateTime({})];
      expect([...zones.map((one) => one.offset(0)), ...values.map((one) => one.offset)]).toEqual(Array(7).fill(100));
      expect([Info.months()[0], Duration.fromMillis(1).locale]).toEqual(["janvier", "fr"]);
    });
  });

  test("interleaved scopes keep their own writes through awaits, timers and callbacks", async () => {
    const tenant = make({ defaultLocale: "de" });
    const serve = (locale, index) =>
      withContext(tenant, async () => {
        await sleep(index);
        if (locale) await sleep(0).then(() => (Settings.defaultLocale = locale));
        return new Promise((resolve) => setTimeout(() => process.nextTick(() => resolve(DateTime.now().locale)), 5));
      });
    const served = Promise.all(["fr", undefined, "ja", undefined].map(serve));
    expect(Settings.defaultLocale).toBeNull();
    expect(await served).toEqual(["fr", "de", "ja", "de"]);
    expect([Settings.defaultLocale, await serve(undefined, 0)]).toEqual([null, "de"]);
  });

  test("values and zones keep their context afterwards, and inside another scope", () => {
    const options = { zoneProvider: everywhere(100), now: () => 0, throwOnInvalid: true };
    const [value, ...zones] = withContext(make(options), () => [
      DateTime.fromMillis(7),
      new IANAZone("Asia/Tokyo"),
      Settings.defaultZone,
      SystemZone.instance,
      new SystemZone(),
    ]);
    const check = () => {
      expect([value.setZone("Asia/Tokyo").offset, +value.diffNow()]).toEqual([100, 7]);
      expect(zones.map((zone) => zone.offset(0))).toEqual([100, 100, 100, 100]);
      expect(() => value.until(value.minus(1))).toThrow("end before start");
    };
    check();
    withContext({ zoneProvider: everywhere(20), now: () => 1 }, check);
  });
});

test("options left out are the global settings at the time of the call", () => {
  Object.assign(Settings, { defaultLocale: "fr", defaultZone: "Asia/Tokyo", now: () => 0 });
  const print = () => DateTime.now().toFormat("MMMM HH:mm");
  expect(withContext({ defaultZone: "utc", defaultLocale: undefined }, print)).toBe("janvier 00:00");
  // The name is inherited, and the scope's provider looks it up.
  expect(withContext({ zoneProvider: everywhere(100) }, print)).toBe("janvier 01:40");
});

test("a nested scope overrides, and neither its writes nor its throw reach the outer one", () => {
  withContext({ defaultLocale: "de", zoneProvider: everywhere(100) }, () => {
    expect(withContext({ zoneProvider: null }, () => Settings.zoneProvider.name)).toBe("intl");
    const fail = () => {
      Object.assign(Settings, OPTIONS, { defaultLocale: "fr" });
      DateTime.fromISO("?");
    };
    expect(() => withContext({}, fail)).toThrow(InvalidDateTimeError);
    expect([Settings.defaultLocale, DateTime.fromISO("?").isValid]).toEqual(["de", false]);
  });
});

test("a scope sees a change to the context that it was given, and makes none", () => {
  const tenant = createContext();
  withContext(tenant, () => {
    tenant.Settings.defaultLocale = "de";
    Settings.twoDigitCutoffYear = 1;
    expect([Settings.defaultLocale, Settings.twoDigitCutoffYear]).toEqual(["de", 1]);
  });
  expect(tenant.Settings.twoDigitCutoffYear).toBe(60);
});

test("a context made or used inside a scope owes nothing to it", () => {
  const earlier = createContext();
  withContext(OPTIONS, () => {
    for (const { DateTime, Settings } of [earlier, createContext()]) {
      expect([Settings.defaultLocale, DateTime.local(2024, { zone: "Asia/Tokyo" }).offset]).toEqual([null, 540]);
      expect(DateTime.now().year).toBeGreaterThan(2023);
    }
  });
});

test("a global value keeps the global clock and rules inside a scope", () => {
  Settings.now = () => 0;
  const value = DateTime.fromMillis(3_600_000, { locale: "en" });
  withContext(OPTIONS, () => {
    expect([+value.diffNow(), value.toRelative(), value.setZone("Asia/Tokyo").offset]).toEqual([
      3_600_000,
      "in 1 hour",
      540,
    ]);
  });
});

describe("a test's stand-in for the clock", () => {
  const nowMs = () => +DateTime.now();

  test("a spy on Settings.now is inherited while it lasts, and gives way to a scope's own clock", () => {
    Settings.now = () => 1;
    const spy = jest.spyOn(Settings, "now", "get").mockReturnValue(() => 9);
    expect(withContext({ now: () => 2 }, () => [nowMs(), withContext({}, nowMs)])).toEqual([2, 2]);
    withContext({}, () => {
      expect([nowMs(), withContext({}, nowMs)]).toEqual([9, 9]);
      spy.mockRestore();
      expect(nowMs()).toBe(1);
    });
  });

  test("a stub of DateTime.now serves the scope's values as it does the global ones", () => {
    jest.spyOn(DateTime, "now").mockReturnValue(DateTime.fromMillis(400));
    expect(withContext({}, () => +DateTime.fromMillis(1000).diffNow())).toBe(600);
  });
});

test.each([
  [undefined, /a context or options/],
  [null, /a context or options/],
  ["Asia/Tokyo", /a context or options/],
  [[], /a context or options/],
  [Promise.resolve({}), /a context or options/],
  [{ zone: "Asia/Tokyo" }, /unknown setting zone/],
  [{ zoneProvider: {} }, /find/],
  [{ Settings }, /from createContext/],
])("%p is refused before anything runs", (given, cause) => {
  const run = jest.fn();
  expect(() => withContext(given, run)).toThrow(InvalidArgumentError);
  expect(() => withContext(given, run)).toThrow(cause);
  expect(run).not.toHaveBeenCalled();
});

test("what is not a function is refused", () => {
  expect(() => withContext({}, Promise.resolve())).toThrow(InvalidArgumentError);
});

test("options may be getters of a class, or inherited", () => {
  class Configuration {
    get defaultZone() {
      return "Asia/Tokyo";
    }
  }
  for (const options of [new Configuration(), Object.create({ defaultZone: "Asia/Tokyo" })]) {
    expect(withContext(options, () => DateTime.now().zoneName)).toBe("Asia/Tokyo");
  }
});

test("a setting beside a context's classes is refused", () => {
  expect(() => withContext({ ...createContext(), defaultLocale: "fr" }, () => 1)).toThrow(/with defaultLocale/);
});
