import { createContext, DateTime, Duration, Interval, IntlLocaleProvider, IntlZoneProvider } from "../../src/index";

class MarkedWords extends IntlLocaleProvider {
  listFormatter() {
    return { format: () => "tenant" };
  }
}

const intl = new IntlZoneProvider();
const tenant = createContext({
  zoneProvider: { name: "tenant", find: (name) => intl.find(name === "Tenant/HQ" ? "Europe/Berlin" : name) },
  localeProvider: new MarkedWords(),
  defaultZone: "Tenant/HQ",
  now: () => 1e12,
});

/** Only the tenant knows its zone, has its clock and words a list so. */
function isTenants(value) {
  if (Array.isArray(value)) return value.length > 0 && value.every(isTenants);
  if (value instanceof Interval) return isTenants([value.start, value.end, value.toDuration()]);
  if (value instanceof Duration) return value.toHuman() === "tenant";
  return value.setZone("Tenant/HQ").isValid && +value.diffNow() === +value - 1e12;
}

const time = tenant.DateTime.local(2024, 10, 27, 2, 30);
const duration = tenant.Duration.fromObject({ hours: 30, minutes: 0 });
const interval = tenant.Interval.after(time, duration);
const inner = tenant.Interval.after(time.plus(1), 1);

test("the global classes' values are not the tenant's", () => {
  expect([DateTime.now(), Duration.fromMillis(1), Interval.after(new Date(), 1)].some(isTenants)).toBe(false);
});

const CALLS = [
  [
    tenant.DateTime,
    {
      now: [],
      local: [2024],
      utc: [2024],
      fromJSDate: [new Date(0)],
      fromMillis: [0],
      fromSeconds: [0],
      fromObject: [{ hour: 3 }],
      fromISO: ["2024"],
      fromSQL: ["2024-03-05"],
      fromHTTP: ["Tue, 05 Mar 2024 14:07:09 GMT"],
      fromRFC2822: ["5 Mar 2024 14:07 +0100"],
      fromFormat: ["2024", "yyyy"],
      fromString: ["2024", "yyyy"],
      fromFormatParser: ["2024", DateTime.buildFormatParser("yyyy")],
      fromText: ["5 March 2024"],
    },
  ],
  [
    time,
    {
      plus: [Duration.fromMillis(1)],
      minus: [{ months: 1 }],
      set: [{ hour: 5 }],
      startOf: ["week"],
      endOf: ["year"],
      setZone: ["Asia/Tokyo"],
      toUTC: [],
      toLocal: [],
      setLocale: ["fr"],
      reconfigure: [{ outputCalendar: "hebrew" }],
      getPossibleOffsets: [],
      nextTransition: [],
      previousTransition: [],
      diff: [DateTime.utc(2020)],
      diffNow: [],
      until: [time.plus(1)],
    },
  ],
  [tenant.Duration, { fromMillis: [1], fromISO: ["P1D"], fromISOTime: ["10:00"], fromDurationLike: [{ days: 1 }] }],
  [
    duration,
    {
      plus: [Duration.fromMillis(1)],
      minus: [1],
      mapUnits: [(amount) => amount * 2],
      set: [{ days: 1 }],
      reconfigure: [{ locale: "fr" }],
      normalize: [],
      rescale: [],
      shiftTo: ["days"],
      shiftToAll: [],
      negate: [],
      removeZeros: [],
    },
  ],
  [
    tenant.Interval,
    {
      fromDateTimes: [{ year: 2024 }, new Date(2e12)],
      after: [{ year: 2024 }, 1],
      before: [new Date(0), 1],
      fromISO: ["2024/P1D"],
      merge: [[interval, inner]],
      xor: [[interval, inner]],
    },
  ],
  [
    interval,
    {
      set: [{ end: { year: 2025 } }],
      mapEndpoints: [(end) => end.toJSDate()],
      splitAt: [inner.start.toJSDate()],
      splitBy: [{ hours: 12 }],
      divideEqually: [3],
      intersection: [inner],
      union: [inner],
      difference: [inner],
    },
  ],
].flatMap(([owner, calls]) => Object.entries(calls).map(([method, args]) => [method, owner, args]));

test.each(CALLS)("the result of %s stays in the context (%#)", (method, owner, args) => {
  expect(isTenants(owner[method](...args))).toBe(true);
});

test("relative time is seen from the context's clock", () => {
  const value = tenant.DateTime.fromMillis(1e12, { locale: "en" }).plus({ days: 1 });
  expect([value.toRelative(), value.toRelativeCalendar()]).toEqual(["in 1 day", "tomorrow"]);
});

test("derived values obey the context's throwOnInvalid, read at the time", () => {
  const strict = createContext();
  const [value, invalid] = [strict.DateTime.now(), strict.Interval.invalid("because")];
  strict.Settings.throwOnInvalid = true;
  expect(() => value.setZone("No/Where")).toThrow("No/Where");
  expect(() => value.until(value.minus(1))).toThrow("end before start");
  expect(() => invalid.toDuration()).toThrow("because");
});
