import * as luxon from "luxon";
import { createContext, DateTime, Duration, FallbackZoneProvider, Interval } from "../../src";

/** Everything that an expression can get from a value by reading properties and calling functions without arguments. */
function reachableFrom(start) {
  const seen = new Set([start]);
  let frontier = [start];
  for (let depth = 0; depth < 4; depth++) {
    const next: unknown[] = [];
    for (const holder of frontier) {
      for (let owner = holder; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
        for (const key of Reflect.ownKeys(owner)) {
          let found;
          try {
            found = holder[key];
            while (typeof found === "function" && key !== "constructor") found = found.call(holder);
          } catch {
            continue;
          }
          const isNew = found && typeof found === "object" && !seen.has(found) && !Array.isArray(found);
          // Values of the same classes would lead to nothing new, and to no end.
          if (isNew && ![DateTime, Duration, Interval, Date].some((Class) => found instanceof Class)) {
            seen.add(found);
            next.push(found);
          }
        }
      }
    }
    frontier = next;
  }
  return [...seen];
}

test("no value leads to its context, its settings or a provider", () => {
  const zoneProvider = new FallbackZoneProvider();
  const tenant = createContext({ zoneProvider });
  for (const value of [
    DateTime.now(),
    DateTime.now().setZone("Asia/Tokyo"),
    Duration.fromMillis(1),
    tenant.DateTime.now(),
    tenant.Interval.invalid("because"),
  ]) {
    const reached = reachableFrom(value);
    expect(reached.length).toBeGreaterThan(1);
    expect(reached.filter((object) => "throwOnInvalid" in object || "find" in object || "resolve" in object)).toEqual(
      [],
    );
  }
});

test("the rates that all durations share cannot be changed through one", () => {
  expect(() => ((Duration.fromMillis(1) as any).matrix.days.hours = 8)).toThrow(TypeError);
});

test.each(["of", "failed", "create", "context", "withAmounts"])("an application may define its own %s", (name) => {
  const targets = [DateTime, Duration, Interval].flatMap((Class) => [Class, Class.prototype]);
  for (const target of targets) target[name] = () => DateTime.now().until(DateTime.now().plus(1)).toDuration();
  try {
    const day = Interval.after(DateTime.utc(2024), Duration.fromISO("P1D").negate().negate());
    expect(day.splitBy({ hours: 8 })).toHaveLength(3);
    expect([Duration.fromISO("?").isValid, Interval.fromISO("?").isValid]).toEqual([false, false]);
  } finally {
    for (const target of targets) delete target[name];
  }
});

test("the offset has Luxon's private name too", () => {
  for (const zone of ["Asia/Kathmandu", "Mars/Olympus"]) {
    expect((DateTime.fromMillis(0, { zone }) as any).o).toBe((luxon.DateTime.fromMillis(0, { zone }) as any).o);
  }
});
