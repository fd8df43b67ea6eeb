import { deserialize } from "node:v8";
import * as luxon from "luxon";
import * as daymark from "../../src";
import samples from "./clone-samples";
import frozen from "./fixtures/clones.json";

const { createContext, DateTime, Duration, Interval, InvalidIntervalError } = daymark;
const CLASSES = [DateTime, Duration, Interval];

describe.each([
  ...Object.entries(frozen).map(([form, texts]) => [form, (name) => deserialize(Buffer.from(texts[name], "base64"))]),
  ["a live Daymark value", (name) => structuredClone(samples[name](daymark))],
  ["a live Luxon value", (name) => structuredClone(samples[name](luxon))],
] as [string, (name: string) => unknown][])("a clone of the form %s", (_form, cloneOf) => {
  test.each(Object.keys(samples))("restores the sample %s, through its own class alone", (name) => {
    const expected = samples[name](daymark);
    for (const Class of CLASSES) {
      const restored = Class.fromClone(cloneOf(name));
      if (expected instanceof Class) expect(restored).toEqual(expected);
      else expect(restored.invalidReason).toBe("invalid input");
    }
  });
});

test("a clone has Luxon's mark, and is still no value", () => {
  for (const [value, mark, isValue] of [
    [DateTime.utc(2024), "isLuxonDateTime", DateTime.isDateTime],
    [Duration.fromMillis(1), "isLuxonDuration", Duration.isDuration],
  ] as const) {
    expect(Object.hasOwn(value, mark)).toBe(true);
    expect([isValue(value), isValue(structuredClone(value))]).toEqual([true, false]);
  }
});

test.each([undefined, null, 0, "2024-03-05", {}, [], new Date(0), { ts: 0 }, { isLuxonDateTime: true }])(
  "%p is no clone",
  (input) => {
    for (const Class of CLASSES) expect(Class.fromClone(input).invalidReason).toBe("invalid input");
  },
);

test.each([
  [DateTime, "named", { ts: undefined }],
  [DateTime, "named", { ts: NaN }],
  [DateTime, "named", { ts: "0" }],
  [DateTime, "named", { _zone: null }],
  [DateTime, "named", { _zone: { fixed: "1" } }],
  [DateTime, "named", { invalid: true }],
  [DateTime, "named", { loc: {} }],
  [DateTime, "named", { loc: { locale: "de", weekSettings: { firstDay: 9 } } }],
  [Duration, "duration", { values: { fortnights: 1 } }],
  [Duration, "duration", { values: { days: "1" } }],
  [Duration, "duration", { matrix: null }],
  [Interval, "interval", { e: "2024-03-05" }],
] as const)("a damaged clone is invalid: %#", (Class, name, damage) => {
  expect(Class.fromClone({ ...structuredClone(samples[name](daymark)), ...damage }).invalidReason).toBe(
    "invalid input",
  );
});

test("a zone of the user's own class comes back as its offset", () => {
  for (const library of [daymark, luxon] as any[]) {
    class Ship extends library.Zone {
      hours = 5;
      offset = undefined as any;
      get isValid() {
        return true;
      }
    }
    const zone = new Ship();
    Object.defineProperty(zone, "offset", { value: () => zone.hours * 60, enumerable: false });
    const copy = structuredClone(library.DateTime.fromMillis(0, { zone }));
    expect(DateTime.fromClone(copy).toISO()).toBe("1970-01-01T05:00:00.000+05:00");
  }
});

test("the class that restores a clone gives it its context", () => {
  const strict = createContext({ throwOnInvalid: true, zoneProvider: new daymark.FixedOffsetZoneProvider() });
  expect(() => strict.DateTime.fromClone(structuredClone(samples.named(daymark)))).toThrow(/unsupported zone/);
  expect(() => strict.Interval.fromClone(structuredClone(samples.interval(daymark)))).toThrow(InvalidIntervalError);
});

test("a clone takes no digits, calendar or weeks from the defaults", () => {
  const defaultWeekSettings = { firstDay: 3, minimalDays: 1, weekend: [1] };
  const context = createContext({
    defaultOutputCalendar: "islamic",
    defaultNumberingSystem: "arab",
    defaultWeekSettings,
  });
  const original = DateTime.utc(2024, 3, 5, { locale: "en-US" });
  const restored = context.DateTime.fromClone(structuredClone(original));
  expect([restored.toLocaleString(), restored.localWeekday, restored.equals(original)]).toEqual(["3/5/2024", 3, true]);
});

test("a provider's zone that is called Local comes back from that provider", () => {
  const zoneProvider = { name: "one", find: (name) => ({ name, offsetSecondsAt: () => 4800 }) };
  const context = createContext({ zoneProvider });
  const original = context.DateTime.fromMillis(0, { zone: context.IANAZone.create("Local") });
  expect(context.DateTime.fromClone(structuredClone(original)).zoneName).toBe("Local");
});
