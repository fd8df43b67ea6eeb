import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import {
  createContext,
  DateTime,
  Duration,
  FallbackLocaleProvider,
  IANAZone,
  Interval,
  InvalidArgumentError,
  InvalidDateTimeError,
  Settings,
} from "../../src/index";

const everywhere = (offsetSeconds) => ({
  name: "everywhere",
  find: (name) => ({ name, offsetSecondsAt: () => offsetSeconds }),
});

test("every setting can be given, and none reaches the global classes or another context", () => {
  const options = {
    zoneProvider: everywhere(5400),
    localeProvider: new FallbackLocaleProvider(),
    now: () => 0,
    defaultLocale: "de",
    defaultNumberingSystem: "arab",
    defaultOutputCalendar: "hebrew",
    defaultWeekSettings: { firstDay: 3, minimalDays: 2, weekend: [1] },
    twoDigitCutoffYear: 20,
    throwOnInvalid: true,
  };
  const before = createContext();
  const tenant = createContext({ ...options, defaultZone: "Acme/HQ" });
  expect(tenant.DateTime.now().toISO()).toBe("1970-01-01T01:30:00.000+01:30");
  for (const [key, value] of Object.entries(options)) {
    expect(tenant.Settings[key]).toEqual(value);
    for (const other of [Settings, before.Settings, createContext().Settings]) expect(other[key]).not.toEqual(value);
  }
  expect(() => tenant.DateTime.fromISO("?")).toThrow(InvalidDateTimeError);
  expect(DateTime.fromISO("?").isValid).toBe(false);
});

test("unset options take the library's defaults, not the global settings", () => {
  Object.assign(Settings, { defaultZone: "Asia/Tokyo", zoneProvider: everywhere(0), throwOnInvalid: true });
  try {
    const tenant = createContext({ defaultZone: undefined });
    expect(tenant.DateTime.now().zone.type).toBe("system");
    expect(tenant.DateTime.local(2024, { zone: "Asia/Tokyo" }).offset).toBe(540);
    expect(tenant.DateTime.fromISO("?").isValid).toBe(false);
  } finally {
    Object.assign(Settings, { defaultZone: "system", zoneProvider: null, throwOnInvalid: false });
  }
});

test("a context's Settings change that context alone", () => {
  const [first, second] = [createContext({ defaultZone: "utc" }), createContext({ defaultZone: "utc" })];
  first.Settings.defaultZone = "Asia/Tokyo";
  expect([first.DateTime.now().zoneName, second.DateTime.now().zoneName]).toEqual(["Asia/Tokyo", "UTC"]);
});

test.each(["zone", "resetCaches", "constructor", "name"])("the unknown setting %s is refused by name", (key) => {
  expect(() => createContext({ [key]: 1 })).toThrow(new InvalidArgumentError(`unknown setting ${key}`));
});

test("two contexts give one zone name different rules, however their calls interleave", () => {
  const contexts = [3600, 7200].map((seconds) => createContext({ zoneProvider: everywhere(seconds) }));
  const zone = "Europe/Berlin";
  for (const index of [0, 1, 0, 1]) {
    const { DateTime, IANAZone, Info } = contexts[index];
    const offsets = [
      DateTime.local(2024, 7, { zone }).offset,
      DateTime.fromISO(`2024-07-01T00:00[${zone}]`, { setZone: true }).offset,
      DateTime.fromFormat(`2024 ${zone}`, "yyyy z", { setZone: true }).offset,
      IANAZone.create(zone).offset(0),
      new IANAZone(zone).offset(0),
      Info.normalizeZone(zone).offset(0),
    ];
    expect(offsets).toEqual(offsets.map(() => 60 * (index + 1)));
    expect(Info.hasDST(zone)).toBe(false);
  }
  const [first, second] = contexts.map((context) => context.DateTime.fromMillis(0, { zone }));
  expect(first.equals(second)).toBe(false);
  expect(first.setZone(second.zone).offset).toBe(120);
});

test("instanceof holds both ways", () => {
  const tenant = createContext();
  const valuesOf = (classes) => ({
    DateTime: classes.DateTime.now(),
    Duration: classes.Duration.fromMillis(1),
    Interval: classes.Interval.after(classes.DateTime.now(), 1),
    IANAZone: classes.IANAZone.create("Asia/Tokyo"),
  });
  const global = { DateTime, Duration, Interval, IANAZone };
  for (const name of Object.keys(global)) {
    expect(valuesOf(tenant)[name]).toBeInstanceOf(global[name]);
    expect(valuesOf(global)[name]).toBeInstanceOf(tenant[name]);
    expect(valuesOf(createContext())[name]).toBeInstanceOf(tenant[name]);
  }
  expect(tenant.Duration.fromMillis(1)).not.toBeInstanceOf(tenant.DateTime);
});

test("values mix with those of other contexts", () => {
  const early = createContext().DateTime.utc(2024, 1, 1);
  const late = DateTime.utc(2024, 1, 3);
  expect(early.plus(Duration.fromObject({ days: 2 })).equals(late)).toBe(true);
  expect(late.diff(early, "days").days).toBe(2);
  expect(DateTime.min(late, early)).toBe(early);
  expect(Interval.fromDateTimes(early, late).count("days")).toBe(2);
  expect(early).toStrictEqual(DateTime.utc(2024, 1, 1));
});

test("bound statics keep their context when they are passed unbound", () => {
  const tenant = createContext({ defaultZone: "Asia/Tokyo", defaultLocale: "fr", now: () => 0 });
  const { now, fromISO, DATE_MED } = tenant.DateTime;
  const { months } = tenant.Info;
  expect(now().toLocaleString(DATE_MED)).toBe("1 janv. 1970");
  expect(["2024-03-05"].map(fromISO)[0].zoneName).toBe("Asia/Tokyo");
  expect(months()[0]).toBe("janvier");
});

test("a context is collected with its providers and caches, unless a value still needs it", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const serve = () => {
    const [zoneProvider, localeProvider] = [everywhere(3600), new FallbackLocaleProvider()];
    const tenant = createContext({ zoneProvider, localeProvider, defaultZone: "Acme/HQ" });
    const value = tenant.DateTime.fromFormat("5 March 2024", "d MMMM yyyy");
    tenant.DateTime.fromText(value.toFormat("ff")).toLocal().setZone("system").diffNow().toHuman();
    return { value, references: [zoneProvider, localeProvider, value.zone].map((target) => new WeakRef(target)) };
  };
  const kept = serve();
  const dropped = Array.from({ length: 20 }, () => serve().references);
  await new Promise((resolve) => setTimeout(resolve));
  collect();
  const isAlive = (references) => references.some((reference) => reference.deref());
  // The engine's inline caches and its compiler may hold on to a few.
  expect(dropped.filter(isAlive).length).toBeLessThan(5);
  expect(isAlive(kept.references)).toBe(true);
  expect(kept.value.plus({ days: 1 }).offset).toBe(60);
});
