import { createContext, FixedOffsetZone, IntlZoneProvider, Zone } from "../../src/index";
import { Temporal } from "../correctness/temporal";

const { DateTime } = createContext({ defaultLocale: "en-US" });
const at = (iso, zone) => DateTime.fromISO(iso, { zone });

function walk(start, method, count) {
  const found = [];
  for (let value = start[method](); value && found.length < count; value = value[method]()) found.push(+value);
  return found;
}

test.each(["America/New_York", "Europe/Dublin", "Australia/Lord_Howe", "Pacific/Apia", "America/Sao_Paulo"])(
  "the transitions of %s are Temporal's, in both directions",
  (zone) => {
    const start = at("2008-01-01", zone);
    const expected = [];
    let zoned = Temporal.Instant.fromEpochMilliseconds(+start).toZonedDateTimeISO(zone);
    while (expected.length < 12) expected.push((zoned = zoned.getTimeZoneTransition("next")).epochMilliseconds);
    expect(walk(start, "nextTransition", 12)).toEqual(expected);
    const end = DateTime.fromMillis(expected[11] + 1, { zone });
    expect(walk(end, "previousTransition", 12)).toEqual(expected.reverse());
  },
);

// The instants are those of `zdump -v America/Recife`.
test("daylight time that lasted a week is found", () => {
  const week = [Date.UTC(2000, 9, 8, 3), Date.UTC(2000, 9, 15, 2)];
  expect(walk(at("2000-06-01", "America/Recife"), "nextTransition", 2)).toEqual(week);
  expect(walk(at("2001-06-01", "America/Recife"), "previousTransition", 2)).toEqual(week.reverse());
});

test("a transition is the first instant of the new offset, and is not its own neighbour", () => {
  const spring = at("2024-01-01", "Europe/Berlin").setLocale("de").nextTransition();
  expect([spring.toISO(), spring.zoneName, spring.locale]).toEqual([
    "2024-03-31T03:00:00.000+02:00",
    "Europe/Berlin",
    "de",
  ]);
  expect(+spring.minus(1).nextTransition()).toBe(+spring);
  expect(+spring.plus(1).previousTransition()).toBe(+spring);
  expect(spring.nextTransition().toISO()).toBe("2024-10-27T02:00:00.000+01:00");
  expect(spring.previousTransition().toISO()).toBe("2023-10-29T02:00:00.000+01:00");
});

test("there is none for fixed offsets, after the last, before the first, or for an invalid value", () => {
  for (const value of [at("2024-01-01", "utc"), at("2024-01-01", "UTC+5:30"), DateTime.invalid("because")]) {
    expect([value.nextTransition(), value.previousTransition()]).toEqual([null, null]);
  }
  expect(at("2024-01-01", "Asia/Tokyo").nextTransition()).toBeNull();
  expect(at("1850-01-01", "America/New_York").previousTransition()).toBeNull();
});

test("the search reaches history from the far ends of time", () => {
  expect(+DateTime.fromMillis(-8e15, { zone: "America/New_York" }).nextTransition()).toBe(Date.UTC(1883, 10, 18, 17));
  expect(+DateTime.fromMillis(8e15, { zone: "Asia/Tokyo" }).previousTransition()).toBe(Date.UTC(1951, 8, 8, 15));
  expect(at("9000-01-01", "Europe/Berlin").nextTransition().month).toBe(3);
});

test("finding none takes a bounded number of lookups", () => {
  const offsetSecondsAt = jest.fn(() => 3600);
  const flat = createContext({ zoneProvider: { name: "flat", find: (name) => ({ name, offsetSecondsAt }) } });
  expect(flat.DateTime.fromMillis(1.7e12, { zone: "Flat/Land" }).nextTransition()).toBeNull();
  expect(offsetSecondsAt.mock.calls.length).toBeLessThan(10_000);
});

test("a user's Zone subclass has transitions", () => {
  class Stepped extends Zone {
    get isUniversal() {
      return false;
    }
    get isValid() {
      return true;
    }
    offset(epochMs) {
      return epochMs < 1e12 + 7 ? 0 : 30;
    }
  }
  expect(+DateTime.fromMillis(9e11, { zone: new Stepped() }).nextTransition()).toBe(1e12 + 7);
  expect(DateTime.fromMillis(9e11, { zone: new FixedOffsetZone(30) }).nextTransition()).toBeNull();
});

describe("a provider's own list of transitions", () => {
  const CHANGES_MS = [1000, 2000, 3000];
  const inZone = (rules, epochMs) =>
    createContext({ zoneProvider: { name: "listed", find: (name) => ({ name, ...rules }) } }).DateTime.fromMillis(
      epochMs,
      { zone: "Test/Zone" },
    );
  // The offset changes at 2000 and back at 3000; at 1000 only the name does.
  const listed = {
    offsetSecondsAt: (epochMs) => (epochMs >= 2000 && epochMs < 3000 ? 3600 : 0),
    transitionAfter: (epochMs) => CHANGES_MS.find((changeMs) => changeMs > epochMs),
    transitionBefore: (epochMs) => CHANGES_MS.findLast((changeMs) => changeMs < epochMs),
  };

  test("finds periods too short for a search, and skips changes of name", () => {
    expect(walk(inZone(listed, 0), "nextTransition", 9)).toEqual([2000, 3000]);
    expect(walk(inZone(listed, 9000), "previousTransition", 9)).toEqual([3000, 2000]);
  });

  test.each([
    ["stands still", (epochMs) => epochMs],
    ["is NaN", () => NaN],
    ["never changes the offset", (epochMs) => epochMs + 1],
  ])("is an error, not a hang, if it %s", (_name, transitionAfter) => {
    expect(() => inZone({ ...listed, transitionAfter }, 9000).nextTransition()).toThrow(/"listed".*"Test\/Zone"/);
  });
});

test("a provider with offsets alone has the same transitions as the one it wraps", () => {
  const intl = new IntlZoneProvider();
  const find = (name) => ({ name, offsetSecondsAt: (epochMs) => intl.find("Europe/London").offsetSecondsAt(epochMs) });
  const bare = createContext({ zoneProvider: { name: "bare", find } }).DateTime.local(2024, { zone: "Any/Name" });
  expect(walk(bare, "nextTransition", 2)).toEqual([Date.UTC(2024, 2, 31, 1), Date.UTC(2024, 9, 27, 1)]);
});
