const realIntl = Intl;
const Real = Intl.DateTimeFormat;
const machineTag = new Real().resolvedOptions().locale;

function load() {
  jest.resetModules();
  return require("../../../src/index");
}

/** What depends on the machine's locale, through each kind of cache. */
function words({ DateTime, Duration, Info }, locale?) {
  const date = DateTime.utc(2024, 3, 5, { locale });
  return [
    date.locale,
    date.monthLong,
    date.toLocaleString(DateTime.DATE_FULL),
    date.toRelativeCalendar({ base: date.minus({ days: 1 }) }),
    Duration.fromObject({ days: 2 }, { locale }).toHuman(),
    Info.weekdays("long", { locale })[0],
    Info.getStartOfWeek({ locale }),
  ];
}

const GERMAN = ["de-DE", "März", "5. März 2024", "morgen", "2 Tage", "Montag", 1];
const JAPANESE = ["ja-JP", "3月", "2024年3月5日", "明日", "2 日", "月曜日", 7];

afterEach(() => {
  jest.restoreAllMocks();
  globalThis.Intl = realIntl;
  Intl.DateTimeFormat = Real;
});

const STUBS_OF_THE_DEFAULT = {
  "a spy on resolvedOptions"(tagOf) {
    const { resolvedOptions } = Real.prototype;
    jest.spyOn(Real.prototype, "resolvedOptions").mockImplementation(function () {
      return { ...resolvedOptions.call(this), locale: tagOf() };
    });
  },
  "a spy on the class"(tagOf) {
    jest.spyOn(Intl, "DateTimeFormat").mockImplementation((tag, options) => new Real(tag ?? tagOf(), options));
  },
  "another global"(tagOf) {
    globalThis.Intl = Object.create(realIntl);
    Intl.DateTimeFormat = new Proxy(Real, { construct: (_, [tag, options]) => new Real(tag ?? tagOf(), options) });
  },
};

describe.each(["at first use", "with warm caches"])("%s", (moment) => {
  let daymark;
  beforeEach(() => {
    daymark = load();
    if (moment === "with warm caches") for (let count = 0; count < 40; count++) words(daymark);
  });

  test.each(Object.keys(STUBS_OF_THE_DEFAULT))("%s is asked every time, and forgotten at its end", (name) => {
    let tag = "de-DE";
    STUBS_OF_THE_DEFAULT[name](() => tag);
    expect(words(daymark)).toEqual(GERMAN);
    tag = "ja-JP";
    expect(words(daymark)).toEqual(JAPANESE);
    jest.restoreAllMocks();
    globalThis.Intl = realIntl;
    expect(words(daymark)).toEqual(words(daymark, machineTag));
    expect(words(daymark, "de-DE")).toEqual(GERMAN);
  });

  test("a stub with resolvedOptions alone gives the default locale, and leaves no English behind", () => {
    Intl.DateTimeFormat = jest.fn(() => ({ resolvedOptions: () => ({ locale: "de-DE", timeZone: "UTC" }) }));
    expect(words(daymark).slice(0, 2)).toEqual(["de-DE", "March"]);
    Intl.DateTimeFormat = Real;
    expect(words(daymark, "de-DE")).toEqual(GERMAN);
  });

  test("a stub's names are in no table or parser after its end, in any context", () => {
    const use = ({ DateTime }) => [
      DateTime.utc(2024, 3, 5).toFormat("MMMM", { locale: "de" }),
      ...["März", "mars"].map((name) => DateTime.fromFormat(name, "MMMM", { locale: "de" }).month),
    ];
    const tenant = daymark.createContext({
      localeProvider: daymark.chainLocaleProviders(new daymark.IntlLocaleProvider()),
    });
    const spy = jest.spyOn(Intl, "DateTimeFormat").mockImplementation((_, options) => new Real("fr", options));
    expect([daymark, tenant].map(use)).toEqual(Array(2).fill(["mars", NaN, 3]));
    spy.mockRestore();
    expect([daymark, tenant].map(use)).toEqual(Array(2).fill(["März", 3, NaN]));
  });

  test("a spy on format is obeyed, and forgotten", () => {
    const date = daymark.DateTime.fromISO("2024-03-05T12:00", { zone: "UTC+1" });
    const print = () => date.toLocaleString(daymark.DateTime.DATE_FULL);
    const spy = jest.spyOn(Real.prototype, "format", "get").mockReturnValue(() => "some day");
    expect(print()).toBe("some day");
    date.setLocale("ja").monthLong.toString();
    spy.mockRestore();
    expect(print()).toBe(new Real(undefined, { ...daymark.DateTime.DATE_FULL, timeZone: "UTC" }).format(+date));
    expect(date.setLocale("ja").monthLong).toBe("3月");
  });

  test("a missing Intl that comes back is found", () => {
    const date = daymark.DateTime.utc(2024, 3, 5, { locale: "de" });
    globalThis.Intl = undefined;
    expect([date.monthLong, daymark.Info.features().relative]).toEqual(["March", false]);
    globalThis.Intl = realIntl;
    expect([date.monthLong, daymark.Info.features().relative]).toEqual(["März", true]);
  });
});

/** Puts in a class that counts its instances, and that takes 0 for no date, as fake timers do. */
function installCounting(marksOfClass, marksOfIntl) {
  const counts = { made: 0 };
  function DateTimeFormat(tag, options) {
    counts.made++;
    const real = new Real(tag, options);
    return {
      format: (date) => real.format(date || 1.8e12),
      formatToParts: (date) => real.formatToParts(date || 1.8e12),
      resolvedOptions: () => real.resolvedOptions(),
    };
  }
  DateTimeFormat.prototype = Object.create(Real.prototype);
  Object.assign(DateTimeFormat, { supportedLocalesOf: Real.supportedLocalesOf }, marksOfClass);
  globalThis.Intl = Object.assign(Object.create(realIntl), { DateTimeFormat }, marksOfIntl);
  return counts;
}

test.each([
  ["a polyfill", { polyfilled: true }, {}],
  ["fake timers", {}, { clock: {} }],
])("the formats of %s are kept", (_name, marksOfClass, marksOfIntl) => {
  const counts = installCounting(marksOfClass, marksOfIntl);
  const daymark = load();
  expect(words(daymark, "de-DE")).toEqual(GERMAN);
  const { made } = counts;
  expect(words(daymark, "de-DE")).toEqual(GERMAN);
  expect([made > 0, counts.made]).toEqual([true, made]);
});

test("instant 0 is not today under fake timers", () => {
  installCounting({}, { clock: {} });
  const { DateTime } = load();
  const at = (epochMs, zone) => DateTime.fromMillis(epochMs, { zone, locale: "de" });
  expect(at(0, "utc").toLocaleString()).toBe("1.1.1970");
  expect(at(-3_600_000, "Europe/Berlin").toLocaleString(DateTime.DATETIME_MED)).toBe("1. Jan. 1970, 00:00");
  expect(at(0, "Europe/Berlin").toLocaleString(DateTime.DATETIME_FULL)).toBe("1. Januar 1970 um 01:00 MEZ");
  expect(at(0, "Europe/Berlin").offsetNameShort).toBe("MEZ");
});

test.each([
  ["en de", true],
  ["en cy", true],
  ["en", false],
])("an Intl that holds only %s has other languages: %p", (held, expected) => {
  class DateTimeFormat extends Real {
    static supportedLocalesOf = (tags) => [tags].flat().filter((tag) => held.split(" ").includes(tag));
  }
  const { createContext, IntlLocaleProvider } = load();
  const localeProvider = new IntlLocaleProvider({ intl: { DateTimeFormat } });
  expect(createContext({ localeProvider }).Info.features().intl).toBe(expected);
});

describe("dates are split into parts", () => {
  const date = () => load().DateTime.utc(2024, 3, 5, { locale: "en-US" });
  const medium = new Real("en-US", { dateStyle: "medium", timeZone: "UTC" }).formatToParts(Date.UTC(2024, 2, 5));

  test("under fake timers", () => {
    jest.useFakeTimers();
    try {
      expect(date().toLocaleParts({ dateStyle: "medium" })).toEqual(medium);
    } finally {
      jest.useRealTimers();
    }
  });

  test("while resolvedOptions gives nothing but a zone and a locale", () => {
    const spy = jest.spyOn(Real.prototype, "resolvedOptions").mockReturnValue({ timeZone: "UTC", locale: "en-US" });
    try {
      expect(date().toLocaleParts({ year: "numeric", month: "short", day: "numeric" })).toEqual(medium);
      expect(date().toLocaleParts({ dateStyle: "medium" })).toEqual(medium);
      expect(date().setZone("America/New_York").toFormat("ZZZZ")).toBe("EST");
    } finally {
      spy.mockRestore();
    }
  });
});

test.each([{ get: () => () => "stub" }, { value: () => "stub" }])(
  "the machine's zone keeps its name during and after a stub of format (%#)",
  (stub) => {
    const { SystemZone } = load();
    const { name } = load().SystemZone.instance;
    const original = Object.getOwnPropertyDescriptor(Real.prototype, "format");
    Object.defineProperty(Real.prototype, "format", stub);
    try {
      expect(SystemZone.instance.name).toBe(name);
    } finally {
      Object.defineProperty(Real.prototype, "format", original);
    }
    expect(SystemZone.instance.name).toBe(name);
  },
);
