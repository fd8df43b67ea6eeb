import { createContext, InvalidDateTimeError, ZoneProviderError } from "../../src/index";

const SUMMER_MS = [Date.UTC(2024, 3, 1), Date.UTC(2024, 9, 1)];
const contextWith = (rules, options?) =>
  createContext({
    zoneProvider: { name: "acme", find: (name) => (name === "Acme/HQ" ? { name, ...rules } : undefined) },
    defaultZone: "Acme/HQ",
    defaultLocale: "en-US",
    ...options,
  });

describe("a provider of only name and find", () => {
  const { DateTime, Interval, Info } = contextWith({
    offsetSecondsAt: (epochMs) => (epochMs >= SUMMER_MS[0] && epochMs < SUMMER_MS[1] ? 8400 : 4800),
  });

  test("gets math", () => {
    const before = DateTime.local(2024, 3, 31, 12);
    expect(before.plus({ days: 1 }).toISO()).toBe("2024-04-01T12:00:00.000+02:20");
    expect(Interval.after(before, { days: 1 }).length("hours")).toBe(23);
    expect([before.isInDST, before.plus({ days: 1 }).isInDST]).toEqual([false, true]);
  });

  test("gets gaps, folds and transitions", () => {
    expect(DateTime.local(2024, 4, 1, 1, 30).toISOTime()).toBe("02:30:00.000+02:20");
    const repeated = DateTime.local(2024, 10, 1, 2);
    expect(repeated.getPossibleOffsets().map((value) => value.offset)).toEqual([140, 80]);
    expect([+repeated.previousTransition(), +repeated.nextTransition()]).toEqual(SUMMER_MS);
  });

  test("gets parsing", () => {
    const options = { zone: "utc" };
    const values = [
      DateTime.fromISO("2024-01-01T01:20[Acme/HQ]", options),
      DateTime.fromSQL("2024-01-01 01:20:00 Acme/HQ", options),
      DateTime.fromFormat("2024 01:20 Acme/HQ", "yyyy HH:mm z", options),
      DateTime.fromText("Jan 1 2024 1:20 am Acme/HQ", options),
    ];
    expect(values.map(Number)).toEqual(values.map(() => Date.UTC(2024, 0, 1)));
  });

  test("gets localized text", () => {
    const value = DateTime.local(2024, 7, 1, 14, 7, { locale: "de" });
    expect(value.toLocaleString(DateTime.DATETIME_FULL)).toBe("1. Juli 2024 um 14:07 GMT+2:20");
    expect(value.toLocaleString({ ...DateTime.TIME_SIMPLE, timeZone: "UTC" })).toBe("11:47");
    expect(value.zoneAbbreviation).toBe("GMT+2:20");
  });

  test("gets UTC, fixed offsets and the machine's zone", () => {
    expect(["utc", "UTC+5:30", "system"].map((zone) => DateTime.fromMillis(1e12, { zone }).offset)).toEqual([
      0,
      330,
      0 - new Date(1e12).getTimezoneOffset(),
    ]);
    expect(DateTime.fromSQL("2024-01-01 00:00:00 UTC").toISOTime()).toBe("01:20:00.000+01:20");
  });

  test("is named when it lacks a zone", () => {
    expect(Info.isValidIANAZone("Europe/Berlin")).toBe(false);
    expect(DateTime.now().setZone("Acme/Branch").invalidExplanation).toMatch(/"Acme\/Branch".*"acme"/);
  });
});

test.each(["constructor", "__proto__", "toString", "", "A".repeat(1e5)])(
  "a provider on a plain object knows no inherited or endless name (%#)",
  (zone) => {
    const { DateTime } = createContext({ zoneProvider: { name: "table", find: (name) => ({})[name] } });
    const value = DateTime.local({ zone });
    expect(value.invalidReason).toBe("unsupported zone");
    expect(value.invalidExplanation.length).toBeLessThan(300);
  },
);

test("a provider's system zone and abbreviations are used", () => {
  const rules = { name: "Acme/HQ", offsetSecondsAt: () => 4800, abbreviationAt: () => "AHT" };
  const { DateTime } = createContext({ zoneProvider: { name: "acme", find: () => undefined, system: () => rules } });
  const value = DateTime.local({ locale: "en" });
  expect([value.zoneName, value.offset, value.zoneAbbreviation]).toEqual(["Acme/HQ", 80, "AHT"]);
  expect(value.offsetNameShort).toBe("AHT");
});

/** Ways to an instant in 2030, where the providers below go wrong. */
const ROUTES = {
  fromMillis: ({ DateTime }) => DateTime.fromMillis(1.9e12),
  local: ({ DateTime }) => DateTime.local(2030, 6),
  fromISO: ({ DateTime }) => DateTime.fromISO("2030-06-01T00:00Z"),
  setZone: ({ DateTime }) => DateTime.utc(2030, 6).setZone("Acme/HQ"),
  keepLocalTime: ({ DateTime }) => DateTime.utc(2030, 6).setZone("Acme/HQ", { keepLocalTime: true }),
  "plus hours": ({ DateTime }) => DateTime.local(2030, 1).plus({ hours: 3000 }),
  "plus months": ({ DateTime }) => DateTime.local(2030, 1).plus({ months: 5 }),
  set: ({ DateTime }) => DateTime.local(2030, 1).set({ month: 6 }),
  endOf: ({ DateTime }) => DateTime.local(2030, 1).endOf("year"),
  nextTransition: ({ DateTime }) => DateTime.local(2030, 1).nextTransition(),
};
const failingLater = (fail, options?) =>
  contextWith({ offsetSecondsAt: (epochMs) => (epochMs < Date.UTC(2030, 1) ? 3600 : fail()) }, options);

describe.each(Object.entries(ROUTES))("%s", (_name, route) => {
  test("nonsense gives an invalid value that names the provider and the zone", () => {
    for (const nonsense of [NaN, 86_400, -86_400, Infinity, 3_600_000, 0.5, "3600", undefined, null]) {
      expect(route(failingLater(() => nonsense)).invalidExplanation).toMatch(/"Acme\/HQ".*"acme"/);
    }
    expect(() => route(failingLater(() => NaN, { throwOnInvalid: true }))).toThrow(InvalidDateTimeError);
  });

  test("what the provider throws reaches the caller, with the provider and the zone added", () => {
    const cause = new RangeError("database is down");
    const attempt = () =>
      route(
        failingLater(() => {
          throw cause;
        }),
      );
    expect(attempt).toThrow(ZoneProviderError);
    expect(attempt).toThrow(/"acme".*"Acme\/HQ".*database is down/);
    expect(attempt).toThrow(expect.objectContaining({ cause }));
  });
});

test("an offset of a second under a day is accepted", () => {
  const { DateTime } = contextWith({ offsetSecondsAt: () => -86_399 });
  expect(+DateTime.local(1970)).toBe(86_399_000);
});

test.each([new Error("down"), "down", null, Object.create(null)])(
  "anything that is thrown is wrapped (%#)",
  (cause) => {
    const fail = () => {
      throw cause;
    };
    const { DateTime } = contextWith({ offsetSecondsAt: () => 0, abbreviationAt: fail, transitionAfter: fail });
    const broken = createContext({ zoneProvider: { name: "acme", find: fail, system: fail } }).DateTime;
    expect(() => DateTime.now().zoneAbbreviation).toThrow(ZoneProviderError);
    expect(() => DateTime.now().nextTransition()).toThrow(ZoneProviderError);
    expect(() => broken.local({ zone: "Acme/HQ" })).toThrow(/"acme".*"Acme\/HQ"/);
    expect(() => broken.now()).toThrow(/"acme".*"system"/);
  },
);

test("a failed lookup is not remembered", () => {
  const find = jest.fn((name) => ({ name, offsetSecondsAt: () => 60 })).mockImplementationOnce(() => JSON.parse("{"));
  const { DateTime } = createContext({ zoneProvider: { name: "flaky", find } });
  expect(() => DateTime.local({ zone: "Acme/HQ" })).toThrow(ZoneProviderError);
  expect(DateTime.local({ zone: "Acme/HQ" }).offset).toBe(1);
});

test("rules without offsetSecondsAt are reported as that for the machine's zone too", () => {
  const { DateTime } = createContext({ zoneProvider: { name: "spread", find: (name) => ({ name }) } });
  expect(() => DateTime.now()).toThrow(/"spread".*rules that lack offsetSecondsAt/);
});
