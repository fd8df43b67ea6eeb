import { isDeepStrictEqual } from "node:util";
import { DateTime, Duration, Settings } from "../../src/index";
import { exercise, SAMPLES } from "./samples";

function expectDeepEqual(first, second) {
  expect(first).toStrictEqual(second);
  expect(isDeepStrictEqual(first, second)).toBe(true);
}

describe.each(Object.entries(SAMPLES))("%s", (name, make) => {
  test("is deep-equal to its like, whatever was read and whichever caches were dropped", () => {
    Settings.resetCaches();
    const used = make();
    exercise(used);
    expectDeepEqual(used, make());
    Settings.resetCaches();
    expectDeepEqual(used, make());
  });

  test("is not deep-equal to any other value", () => {
    for (const [otherName, makeOther] of Object.entries(SAMPLES)) {
      if (otherName === name) continue;
      expect(make()).not.toStrictEqual(makeOther());
      if (make().isValid) expect(make()).not.toEqual(makeOther());
      expect([otherName, isDeepStrictEqual(make(), makeOther())]).toEqual([otherName, false]);
    }
  });
});

test("how a value was made does not show", () => {
  const zone = "America/New_York";
  for (const value of [
    DateTime.fromISO("2024-03-05", { zone }),
    DateTime.fromFormat("5 March 2024", "d MMMM yyyy", { zone }),
    DateTime.fromText("5 March 2024", { zone }),
    DateTime.fromObject({ weekYear: 2024, weekNumber: 10, weekday: 2 }, { zone }),
    DateTime.utc(2024, 3, 5, 5).setZone(zone),
    DateTime.local(2024, 3, 4, 12, { zone }).plus({ days: 1 }).startOf("day"),
  ]) {
    expectDeepEqual(value, DateTime.local(2024, 3, 5, { zone }));
  }
  expectDeepEqual(Duration.fromObject({ hour: 1, day: 2 }), Duration.fromISO("P2DT1H"));
});

test("negative zero does not show", () => {
  const epoch = DateTime.utc(1970);
  expectDeepEqual(DateTime.fromMillis(-0).toUTC(-0), epoch);
  expectDeepEqual(DateTime.fromISO("1970-01-01T00:00-00:00", { setZone: true }), epoch);
  expectDeepEqual(Duration.fromObject({ hours: 0 }).negate(), Duration.fromObject({ hours: 0 }));
  expectDeepEqual(epoch.diff(epoch.plus({ hours: 5 }), ["days", "hours"]), Duration.fromObject({ days: 0, hours: -5 }));
});
