import { inspect } from "node:util";
import * as luxon from "luxon";
import { createContext, DateTime, InvalidDateTimeError, InvalidDurationError, Settings } from "../../src";
import { Context } from "../../src/context/context";
import { PlainDate, PlainTime } from "../../src/plain";
import { withClockAt } from "../correctness/clock";

const gettersOf = (value) =>
  Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(value)))
    .filter(([, { get }]) => get)
    .map(([name]) => name);
const readAll = (value) => Object.fromEntries(gettersOf(value).map((name) => [name, value[name]]));

const KINDS = [
  { Plain: PlainDate, text: "2024-12-30", unit: "month", shown: "PlainDate { date: 2024-12-30, locale: he }" },
  { Plain: PlainTime, text: "14:07:09.045", unit: "hour", shown: "PlainTime { time: 14:07:09.045, locale: he }" },
] as any[];

describe.each(KINDS)("$Plain.name", ({ Plain, text, unit, shown }) => {
  const make = () => Plain.fromISO(text, { locale: "he" });
  const exercise = (value) => [
    readAll(value),
    [value.plus({ [unit]: 1 }), value.set({ [unit]: 1 }), value.startOf(unit), value.endOf(unit)].map(String),
    [value.toLocaleString(), value.toObject(), value.diff(make()).toISO(), value.hasSame(make(), unit)],
    [value.equals(make()), make().equals(value), +value, value.setLocale("de").locale],
  ];

  test("its getters are those of Luxon's DateTime", () => {
    const peer = luxon.DateTime.fromISO("2024-12-30T14:07:09.045", { zone: "utc", locale: "he" });
    expect(peer).toMatchObject(readAll(make()));
  });

  test("equal values are deep-equal and of one shape, whatever has been read", () => {
    const used = make();
    exercise(used);
    expect(used).toStrictEqual(make());
    expect(used.plus({ [unit]: 1 })).not.toEqual(used);
    expect(Object.keys(Plain.invalid("lost"))).toEqual(Object.keys(used));
    expect(inspect(used)).toBe(shown);
  });

  test("it works frozen, behind a Proxy and deep-cloned", () => {
    const proxy = (value) =>
      typeof value === "object" && value
        ? new Proxy(value, {
            get: (target, key, receiver) => proxy(Reflect.get(target, key, receiver)),
            set: () => false,
          })
        : value;
    const clone = (value) =>
      typeof value === "object" && value
        ? Object.assign(
            Object.create(Object.getPrototypeOf(value)),
            Object.fromEntries(Object.entries(value).map(([key, item]) => [key, clone(item)])),
          )
        : value;
    for (const wrap of [Object.freeze, proxy, clone]) expect(exercise(wrap(make()))).toEqual(exercise(make()));
    expect(Plain[`is${Plain.name}`](structuredClone(make()))).toBe(false);
  });

  test("no property leads to a context", () => {
    const seen = new Set<any>([make()]);
    for (const value of seen) {
      expect(value).not.toBeInstanceOf(Context);
      for (const key of Reflect.ownKeys(value)) if (typeof value[key] === "object" && value[key]) seen.add(value[key]);
    }
    expect(seen.size).toBeGreaterThan(1);
  });

  test("an invalid value passes through every call", () => {
    const invalid = Plain.invalid("lost", "it was lost");
    const { isValid, invalidReason, invalidExplanation, ...rest } = readAll(invalid);
    expect([isValid, invalidReason, invalidExplanation]).toEqual([false, "lost", "it was lost"]);
    expect(Object.values(rest).filter(Boolean)).toEqual([]);
    const chained = invalid
      .plus({ [unit]: 1 })
      .set({ [unit]: 1 })
      .startOf(unit)
      .endOf(unit)
      .setLocale("de");
    expect(chained.toDateTime().invalidReason).toBe("lost");
    expect([invalid.toJSON(), invalid.toObject(), +invalid]).toEqual([null, {}, NaN]);
    expect([`${invalid}`, invalid.toFormat(""), invalid.toLocaleString()]).toEqual(
      Array(3).fill(`Invalid ${Plain.name}`),
    );
    expect([invalid.equals(invalid), invalid.hasSame(make(), unit), make().hasSame(invalid, unit)]).not.toContain(true);
    expect([invalid.diff(make()).isValid, make().diff(invalid).isValid]).toEqual([false, false]);
    expect(inspect(invalid)).toBe(`${Plain.name} { Invalid, reason: lost }`);
    expect(Plain.fromDateTime(DateTime.invalid("lost")).invalidReason).toBe("lost");
    expect(Plain.fromDateTime(luxon.DateTime.invalid("lost")).invalidReason).toBe("lost");
  });

  test("throwOnInvalid throws in place of making one", () => {
    const invalid = Plain.invalid("lost");
    Settings.throwOnInvalid = true;
    try {
      expect(() => Plain.fromISO("soon")).toThrow(InvalidDateTimeError);
      expect(() => Plain.fromISO("2024-03-05T10:00Z")).toThrow(/unexpected offset/);
      expect(() => Plain.fromFormat("1", Plain === PlainDate ? "M" : "m")).toThrow(InvalidDateTimeError);
      expect(() => make().diff(invalid)).toThrow(InvalidDurationError);
      expect(exercise(make())[0].isValid).toBe(true);
    } finally {
      Settings.throwOnInvalid = false;
    }
  });

  test("static methods work unbound", () => {
    expect([text, text].map(Plain.fromISO).map(String)).toEqual([text, text]);
  });
});

describe("zones and contexts", () => {
  afterEach(() => void (Settings.defaultZone = "system"));

  test.each(["Pacific/Kiritimati", "Pacific/Niue", "Pacific/Apia", "Mars/Olympus"])("%s changes no result", (zone) => {
    Settings.defaultZone = zone;
    const date = PlainDate.fromFormat("30.12.2011", "d.M.y", { locale: "en-US" });
    expect([date, PlainDate.fromText("30 Dec 2011"), PlainDate.fromISO("2011-12-29").plus({ days: 1 })].join()).toBe(
      "2011-12-30,2011-12-30,2011-12-30",
    );
    expect(date.toLocaleString(DateTime.DATE_HUGE)).toBe("Friday, December 30, 2011");
    expect(PlainTime.fromFormat("02:30", "HH:mm").toFormat("H:mm")).toBe("2:30");
  });

  test("today and now are read in the zone given, or else in the default one", () => {
    Settings.defaultZone = "Pacific/Niue";
    withClockAt("2024-03-05T10:30Z", () => {
      expect([PlainDate.today(), PlainTime.now()].join()).toBe("2024-03-04,23:30:00.000");
      expect(PlainDate.today({ zone: "Pacific/Kiritimati" }).toISO()).toBe("2024-03-06");
      expect(PlainDate.today({ zone: "Mars/Olympus" }).invalidReason).toBe("unsupported zone");
      expect(PlainTime.fromISO("09:00").toDateTime().toISO()).toBe("2024-03-04T09:00:00.000-11:00");
      expect(PlainTime.fromISO("09:00").toDateTime({ zone: "Mars/Olympus" }).invalidReason).toBe("unsupported zone");
    });
  });

  test("a value keeps the context of its DateTime", () => {
    const tenant = createContext({
      defaultZone: "Asia/Tokyo",
      defaultLocale: "de",
      throwOnInvalid: true,
      now: () => 0,
    });
    const date = PlainDate.fromDateTime(tenant.DateTime.now()).plus({ months: 2 });
    expect([date.monthLong, date.toDateTime().toISO()]).toEqual(["März", "1970-03-01T00:00:00.000+09:00"]);
    expect(date.diff(date).locale).toBe("de");
    expect(() => date.plus({ years: 1e6 })).toThrow(InvalidDateTimeError);
    expect(() => date.toDateTime({ time: "noonish" })).toThrow(InvalidDateTimeError);
    expect(+PlainTime.fromDateTime(tenant.DateTime.now()).toDateTime()).toBe(0);
  });

  test("Luxon's values are taken as arguments", () => {
    const peer: any = luxon.DateTime.fromISO("2024-03-05T23:30", { zone: "America/New_York", locale: "fr" });
    const date = PlainDate.fromDateTime(peer);
    expect([date.toISO(), date.locale, PlainTime.fromDateTime(peer).toISO()]).toEqual([
      "2024-03-05",
      "fr",
      "23:30:00.000",
    ]);
    expect(date.plus(luxon.Duration.fromISO("P1M") as any).toISO()).toBe("2024-04-05");
    expect(date.toDateTime({ zone: peer.zone }).toISO()).toBe(peer.startOf("day").toISO());
  });

  test("toDateTime takes fields and text, and rejects on request", () => {
    const at = (text, options) => {
      const result = PlainDate.fromISO(text).toDateTime({ zone: "Europe/Berlin", ...options });
      return result.toISO({ precision: "minute" }) ?? result.invalidReason;
    };
    expect(at("2024-03-05", { time: { hour: 9 } })).toBe("2024-03-05T09:00+01:00");
    expect(at("2024-03-05", { time: "24:00" })).toBe("2024-03-06T00:00+01:00");
    expect(at("2024-03-05", { time: { hour: 24 } })).toBe("2024-03-06T00:00+01:00");
    expect(at("2024-03-05", { time: "09:00Z" })).toBe("unexpected offset");
    expect(at("2024-03-05", { time: PlainTime.invalid("lost") })).toBe("lost");
    expect(at("2024-03-05", { zone: "Mars/Olympus" })).toBe("unsupported zone");
    const reject = { disambiguation: "reject" };
    expect(at("2024-03-31", { time: "02:30", ...reject })).toBe("skipped time");
    expect(at("2024-10-27", { time: "02:30", ...reject })).toBe("repeated time");
    expect(at("2017-10-15", { zone: "America/Sao_Paulo", ...reject })).toBe("2017-10-15T01:00-02:00");
    expect(at("2011-12-30", { zone: "Pacific/Apia", ...reject })).toBe("skipped time");
    withClockAt("2024-10-27T01:15Z", () => expect(at("2024-10-27", { time: "02:30" })).toBe("2024-10-27T02:30+02:00"));
    const onDay = PlainTime.fromISO("09:00").toDateTime({ zone: "utc", date: { year: 1969, month: 7, day: 20 } });
    expect(onDay.toISO()).toBe("1969-07-20T09:00:00.000Z");
  });
});

test.each(KINDS)("a $Plain.name is refused where an instant is needed", ({ Plain, text }) => {
  const plain = Plain.fromISO(text);
  const time = DateTime.utc(2024, 12, 30);
  const interval = time.until(time.plus({ days: 1 }));
  const uses = [
    () => time.hasSame(plain, "day"),
    () => time.diff(plain),
    () => time.isBefore(plain),
    () => time.toRelative({ base: plain }),
    () => interval.contains(plain),
    () => interval.isAfter(plain),
  ];
  for (const use of uses) expect(use).toThrow(/has no zone: convert it with toDateTime/);
});

test.each(KINDS)("$Plain.name refuses a zone in the place of its options", ({ Plain, text }) => {
  expect(() => Plain.fromISO(text).toDateTime("Asia/Tokyo")).toThrow("options must be an object");
  expect(() => (Plain.today ?? Plain.now)("Asia/Tokyo")).toThrow("options must be an object");
});
