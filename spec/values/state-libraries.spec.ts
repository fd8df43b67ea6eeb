import { inspect } from "node:util";
import {
  DateTime,
  Duration,
  FixedOffsetZone,
  IANAZone,
  Interval,
  InvalidZone,
  Settings,
  SystemZone,
} from "../../src/index";
import { exercise, gettersOf, SAMPLES } from "./samples";

const isObject = (value) => typeof value === "object" && value !== null;

/** As Immer and Redux's development checks do, and through hidden properties too. */
function deepFreeze(value) {
  if (!isObject(value) || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value)) deepFreeze(value[key]);
  return value;
}

/** As Vue's `readonly` does. */
function deepProxy(value) {
  if (!isObject(value) || Object.isFrozen(value)) return value;
  return new Proxy(value, {
    get: (target, key, receiver) => deepProxy(Reflect.get(target, key, receiver)),
    set: () => false,
  });
}

/** As Lodash's `cloneDeep` does: the prototype and the enumerable properties. */
function deepClone(value) {
  if (!isObject(value)) return value;
  const copy = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value));
  for (const [key, item] of Object.entries(value)) copy[key] = deepClone(item);
  return copy;
}

// Freezing comes last, as it reaches the zones and locales that values share.
describe.each([
  ["behind a Proxy", deepProxy],
  ["deep-cloned", deepClone],
  ["deep-frozen", deepFreeze],
])("%s", (_name, wrap) => {
  test.each(Object.entries(SAMPLES))("%s gives the same answers", (_sample, make) => {
    Settings.resetCaches();
    const wrapped = wrap(make());
    expect(exercise(wrapped)).toBe(exercise(make()));
    expect([wrapped.equals(make()), make().equals(wrapped)]).toEqual([wrapped.isValid, wrapped.isValid]);
    Settings.resetCaches();
    expect(exercise(wrapped)).toBe(exercise(make()));
  });
});

test.each([DateTime, Duration, Interval, IANAZone, FixedOffsetZone, SystemZone, InvalidZone])(
  "the getters of %p do not throw on the prototype",
  ({ prototype }) => {
    expect(gettersOf(prototype)).toContain("isValid");
    for (const key of gettersOf(prototype)) expect(() => prototype[key]).not.toThrow();
  },
);

test("static methods work unbound", () => {
  expect(["2024-03-05T00:00Z", "2024-03-06T00:00Z"].map(DateTime.fromISO).map(Number)).toEqual([
    1709596800000, 1709683200000,
  ]);
  expect([5, 6].map(DateTime.fromMillis).map(Number)).toEqual([5, 6]);
  expect(["5 March 2024", "6 March 2024"].map(DateTime.fromText).map((value) => value.day)).toEqual([5, 6]);
  expect(["PT1S", "PT2S"].map(Duration.fromISO).map(Number)).toEqual([1000, 2000]);
  expect(["2024/P1D", "2024/P2D"].map(Interval.fromISO).map((value) => value.count("days"))).toEqual([1, 2]);
  const { utc, max } = DateTime;
  expect({ max }.max(utc(2024), utc(2025)).year).toBe(2025);
});

test("Node's console shows values in short", () => {
  const value = DateTime.utc(2024, { locale: "de" });
  expect(inspect(value)).toBe("DateTime { ts: 2024-01-01T00:00:00.000Z, zone: UTC, locale: de }");
  expect(inspect(Duration.fromMillis(5))).toBe('Duration { values: {"milliseconds":5} }');
  expect(inspect(Interval.invalid("because"))).toBe("Interval { Invalid, reason: because }");
});
