import { createContext, DateTime, IANAZone, SystemZone } from "../../src";

const zoneProvider = { name: "everywhere", find: (name) => ({ name, offsetSecondsAt: () => 6000 }) };
const OPTIONS = { zoneProvider, defaultZone: "Acme/HQ", defaultLocale: "fr", now: () => 0 };

afterEach(() => jest.restoreAllMocks());

test.each([
  ["IANAZone", "Asia/Tokyo", (zone) => zone.offset(0), 100],
  ["SystemZone", undefined, (zone) => zone.offset(0), 100],
  ["DateTime", { ts: 0 }, (value) => value.plus(1).toISO(), "1970-01-01T01:40:00.001+01:40"],
  ["Duration", { values: { days: 2 } }, (value) => value.locale, "fr"],
  ["Interval", { start: new Date(0), end: new Date(1) }, (value) => value.end.offset, 100],
  ["Info", undefined, (info) => info.constructor.months()[0], "janvier"],
  ["Settings", undefined, (settings) => settings.constructor.defaultLocale, "fr"],
])("a subclass of a context's %s keeps its members and the context", (name, argument, read, expected) => {
  const Bound = createContext(OPTIONS)[name];
  class Mine extends Bound {
    field = 2;
    mine() {
      return this.field;
    }
  }
  const made = new (class extends Mine {})(argument);
  expect([made.mine(), made instanceof Mine, made instanceof Bound, read(made)]).toEqual([2, true, true, expected]);
  expect(new Bound(argument)).not.toBeInstanceOf(Mine);
});

test("a subclass's overrides are used, and may call super", () => {
  const tenant = createContext(OPTIONS);
  class Later extends tenant.IANAZone {
    static create(name) {
      return new Later(super.create(name).name);
    }
    offset(epochMs) {
      return super.offset(epochMs) + 1;
    }
  }
  expect(["A/B", "C/D"].map((name) => DateTime.local({ zone: Later.create(name) }).offset)).toEqual([101, 101]);
  expect(tenant.IANAZone.create("A/B").offset(0)).toBe(100);
});

test("a zone that is made with new is bound", () => {
  const tenant = createContext(OPTIONS);
  expect([new tenant.SystemZone().offset(0), new tenant.IANAZone("A/B").offset(0)]).toEqual([100, 100]);
  expect(new tenant.SystemZone().equals(SystemZone.instance)).toBe(true);
  expect(new IANAZone("A/B").isValid).toBe(false);
});

test("a static is the same function each time, and can be replaced in one context alone", () => {
  const [first, second] = [createContext(OPTIONS), createContext(OPTIONS)];
  expect(first.DateTime.utc).toBe(first.DateTime.utc);
  first.DateTime.local = () => "mine";
  jest.spyOn(first.DateTime, "now").mockReturnValue("spy");
  jest.spyOn(first.Settings, "now", "get").mockReturnValue(() => 9);
  expect([first.DateTime.local(), first.DateTime.now(), +first.DateTime.utc()]).toEqual(["mine", "spy", 9]);
  expect([+second.DateTime.local(), +second.DateTime.now()]).toEqual([0, 0]);
  jest.restoreAllMocks();
  expect(+first.DateTime.now()).toBe(0);
});

test("a stub on the global class does not reach a context that is made meanwhile", () => {
  jest.spyOn(DateTime, "now").mockReturnValue("stub");
  expect(+createContext(OPTIONS).DateTime.now()).toBe(0);
});

test("statics that an application adds are there", () => {
  DateTime.epoch = function () {
    return this.fromMillis(0);
  };
  try {
    expect(createContext(OPTIONS).DateTime.epoch().offset).toBe(100);
  } finally {
    delete DateTime.epoch;
  }
});

test("a bound class works frozen and behind a proxy, and shows nothing of its context", () => {
  const Frozen = Object.freeze(createContext(OPTIONS).DateTime);
  const proxy = new Proxy(createContext(OPTIONS).DateTime, {});
  expect([Frozen.now().offset, proxy.now().offset]).toEqual([100, 100]);
  expect([proxy.daymarkContext, proxy.sealedContext()]).toEqual([undefined, undefined]);
});

test("classes are bound on an engine without setPrototypeOf", () => {
  const { setPrototypeOf } = Object;
  let library;
  Object.setPrototypeOf = undefined;
  try {
    jest.isolateModules(() => (library = require("../../src")));
  } finally {
    Object.setPrototypeOf = setPrototypeOf;
  }
  const { DateTime, Settings } = library.createContext(OPTIONS);
  const { now, DATE_MED } = DateTime;
  Settings.defaultLocale = "de";
  expect(now().toLocaleString(DATE_MED)).toBe("1. Jan. 1970");
});
