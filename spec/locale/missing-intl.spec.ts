const realIntl = Intl;
const plain = (text) => text.replace(/\s/g, " ");

function loadWith(intl) {
  if (intl) globalThis.Intl = intl;
  else delete globalThis.Intl;
  jest.resetModules();
  return require("../../src/index");
}

function intlWith(changes) {
  const members = Object.getOwnPropertyNames(realIntl).map((key) => [key, realIntl[key]]);
  return { ...Object.fromEntries(members), ...changes };
}

/** A DateTimeFormat whose arguments are changed first, and which lacks some methods. */
function dateTimeFormat(change, ...lacking) {
  class Old extends realIntl.DateTimeFormat {
    constructor(tag, options = {}) {
      super(...change(tag, options));
    }
  }
  for (const method of lacking) Old.prototype[method] = undefined;
  return intlWith({ DateTimeFormat: Old });
}

const same = (...args) => args;
const refusingZones = (tag, options) => [tag, { ...options, timeZone: options.timeZone?.replace(/^(?!UTC$)/, "?") }];

// Each engine, and what it loses. Everything else must work as with the whole of Intl.
const ENGINES = [
  ["no Intl", undefined, ["zones", "dates", "relative", "units", "lists", "weeks"]],
  ["an empty Intl", {}, ["zones", "dates", "relative", "units", "lists", "weeks"]],
  ["no formatToParts", dateTimeFormat(same, "formatToParts"), ["dates", "relative", "units", "lists", "weeks"]],
  ["no formatRange", dateTimeFormat(same, "formatRange", "formatRangeToParts"), []],
  ["no zones but UTC", dateTimeFormat(refusingZones), ["zones"]],
  ["zones that are ignored", dateTimeFormat((tag, options) => [tag, { ...options, timeZone: "UTC" }]), ["zones"]],
  ["no hourCycle", dateTimeFormat((tag, options) => [tag, { ...options, hourCycle: undefined }]), []],
  ["no RelativeTimeFormat", intlWith({ RelativeTimeFormat: undefined }), ["relative"]],
  ["no ListFormat", intlWith({ ListFormat: undefined }), ["lists"]],
  ["no NumberFormat", intlWith({ NumberFormat: undefined }), ["units"]],
  ["no Locale", intlWith({ Locale: undefined }), ["weeks"]],
  ["no supportedValuesOf", intlWith({ supportedValuesOf: undefined }), []],
];

afterEach(() => void (globalThis.Intl = realIntl));

describe.each(ENGINES)("with %s", (_name, intl, lost) => {
  let daymark;
  beforeAll(() => void (daymark = loadWith(intl)));
  beforeEach(() => void (globalThis.Intl = intl));

  test("English, fixed offsets and the machine's zone work", () => {
    const { DateTime, Duration, Info } = daymark;
    const value = DateTime.fromISO("2024-03-05T14:07+05:30", { setZone: true, locale: "en-US" });
    expect(plain(value.toFormat("EEEE, MMMM do yyyy G, h:mm a ZZ | T | f"))).toBe(
      "Tuesday, March 5th 2024 AD, 2:07 PM +05:30 | 14:07 | 3/5/2024, 2:07 PM",
    );
    expect(plain(value.toLocaleString(DateTime.DATETIME_FULL))).toMatch(/^March 5, 2024 at 2:07 PM (UTC|GMT)\+5:30$/);
    expect(value.until(value.plus({ days: 2 })).toLocaleString(DateTime.DATE_MED)).toMatch(/^Mar 5\b.*–.*7, 2024$/);
    expect(DateTime.fromFormat("5 March 2024 2 PM", "d MMMM yyyy h a").hour).toBe(14);
    expect(DateTime.fromText("March 5th, 2024").day).toBe(5);
    expect(value.toRelative({ base: value.minus({ hours: 3 }) })).toBe("in 3 hours");
    expect(Duration.fromMillis(8_100_000, { locale: "en" }).humanize({ units: 2 })).toBe("2 hours, 15 minutes");
    expect(Info.weekdays("short", { locale: "en" })[0]).toBe("Mon");
    expect(+DateTime.local(2024, 7, 1)).toBe(+new Date(2024, 6, 1));
  });

  test("a named zone is right, or invalid with advice", () => {
    const value = daymark.DateTime.local(2024, 7, 1, 14, { zone: "Europe/Berlin" });
    expect(daymark.Info.features().zones).toBe(!lost.includes("zones"));
    if (lost.includes("zones")) expect(value.invalidExplanation).toMatch(/"Europe\/Berlin".*"fallback".*daymark\/tzdb/);
    else expect(value.toFormat("T ZZ", { locale: "en-US" })).toBe("14:00 +02:00");
  });

  test("German falls back on English feature by feature", () => {
    const { DateTime, Duration, Info } = daymark;
    const value = DateTime.utc(2024, 3, 5, { locale: "de" });
    const pick = (feature, german, english) => (lost.includes(feature) ? english : german);
    expect(value.toFormat("MMMM")).toBe(pick("dates", "März", "March"));
    expect(value.toRelative({ base: value.plus({ days: 3 }) })).toBe(pick("relative", "vor 3 Tagen", "3 days ago"));
    expect(Duration.fromISO("P2DT3H", { locale: "de" }).toHuman({ listStyle: "long" })).toBe(
      [pick("units", "2 Tage", "2 days"), pick("lists", "und", "and"), pick("units", "3 Stunden", "3 hours")].join(" "),
    );
    expect(Info.getStartOfWeek({ locale: "en-US" })).toBe(pick("weeks", 7, 1));
    expect(Info.features()).toMatchObject({
      intl: !lost.includes("dates"),
      relative: !lost.includes("relative"),
      localeWeek: !lost.includes("weeks"),
    });
  });
});

test("loading, and work in ISO text, never touch Intl", () => {
  const touched = [];
  const { DateTime, Duration } = loadWith(
    new Proxy(realIntl, { get: (target, key) => (touched.push(key), target[key]) }),
  );
  expect(DateTime.fromISO("2024-03-05T00:00Z").plus(Duration.fromISO("PT1H")).toUTC().toISO()).toBe(
    "2024-03-05T01:00:00.000Z",
  );
  expect(touched).toEqual([]);
});

test("resetCaches finds an Intl that came, or went, later", () => {
  const { DateTime, Settings } = loadWith(undefined);
  const state = () => [
    DateTime.utc(2024, 3, { locale: "de" }).monthLong,
    DateTime.local({ zone: "Asia/Tokyo" }).isValid,
  ];
  expect(state()).toEqual(["March", false]);
  globalThis.Intl = realIntl;
  Settings.resetCaches();
  expect(state()).toEqual(["März", true]);
  delete globalThis.Intl;
  Settings.resetCaches();
  expect(state()).toEqual(["March", false]);
});
