import fc from "fast-check";
import { IANAZone as LuxonZone } from "luxon";
import { createContext, IntlLocaleProvider, IntlZoneProvider } from "../../../src/index";

/** An Intl of dates alone that counts the work it is given. */
function countingIntl() {
  const counts = { made: 0, printed: 0 };
  class DateTimeFormat extends Intl.DateTimeFormat {
    constructor(tag, options) {
      super(tag, options);
      counts.made++;
    }
    format(epochMs) {
      counts.printed++;
      return super.format(epochMs);
    }
  }
  return { counts, intl: { DateTimeFormat } };
}

describe("IntlZoneProvider", () => {
  test("has Luxon's offsets, in whatever order they are asked for", () => {
    const provider = new IntlZoneProvider();
    const zones = fc.constantFrom("America/New_York", "Africa/Monrovia", "Pacific/Apia", "Asia/Manila", "Asia/Gaza");
    const property = fc.property(zones, fc.integer({ min: -5e9, max: 5e9 }), (zone, seconds) => {
      for (const days of [0, 3, -3, 6]) {
        const epochMs = (seconds + days * 86_400) * 1000;
        expect(provider.find(zone).offsetSecondsAt(epochMs)).toBe(
          Math.round(LuxonZone.create(zone).offset(epochMs) * 60) + 0,
        );
      }
    });
    fc.assert(property, { seed: 7, numRuns: 500 });
  });

  test("is exact to the millisecond at a transition, and answers at both ends of time", () => {
    const rules = new IntlZoneProvider().find("america/new_york");
    const changeMs = Date.UTC(2024, 2, 10, 7);
    const instants = [changeMs - 1, changeMs, -8.64e15, 8.64e15];
    expect(instants.map((epochMs) => rules.offsetSecondsAt(epochMs))).toEqual([-18_000, -14_400, -17_762, -14_400]);
  });

  test.each(["", "No/Where", "__proto__", "Europe/Berlin "])("does not know %p", (name) => {
    expect(new IntlZoneProvider().find(name)).toBeUndefined();
  });

  test("uses the Intl that it is given, and remembers its answers", () => {
    const { counts, intl } = countingIntl();
    const provider = new IntlZoneProvider({ intl });
    for (let hour = 0; hour < 1000; hour++) provider.find("Asia/Tokyo").offsetSecondsAt(1.7e12 + hour * 3.6e6);
    expect(counts.made).toBe(1);
    expect(counts.printed).toBeLessThan(100);
    expect(provider.capabilities).toMatchObject({ namedZones: true, zoneList: false, dataVersion: undefined });
    expect(provider.names()).toEqual([]);
  });

  test("gives an invalid value where Intl prints what it cannot read", () => {
    class DateTimeFormat {
      format = () => "some time";
    }
    const { DateTime } = createContext({ zoneProvider: new IntlZoneProvider({ intl: { DateTimeFormat } }) });
    expect(DateTime.local({ zone: "Asia/Tokyo" }).invalidExplanation).toContain('"intl"');
  });
});

describe("IntlLocaleProvider", () => {
  const contextOn = (intl) => createContext({ localeProvider: new IntlLocaleProvider({ intl }), defaultZone: "utc" });

  test("resolves the languages that Intl has", () => {
    const provider = new IntlLocaleProvider();
    expect(["de-AT", "xx", "not a tag"].map((tag) => provider.resolve(tag))).toEqual(["de-AT", undefined, undefined]);
    expect(provider.resolve()).toBe(new Intl.DateTimeFormat().resolvedOptions().locale);
  });

  test("uses the Intl that it is given, and makes each formatter once", () => {
    const { counts, intl } = countingIntl();
    const { DateTime } = contextOn(intl);
    const print = (day) => DateTime.local(2024, 3, day, { locale: "de" }).toLocaleString({ ...DateTime.DATE_FULL });
    expect(print(1)).toBe("1. März 2024");
    const { made } = counts;
    expect(print(2)).toBe("2. März 2024");
    expect([made > 0, counts.made]).toEqual([true, made]);
  });

  test("notices a change to an options object", () => {
    const options = { month: "long" };
    const value = createContext().DateTime.utc(2024, 1, { locale: "en" });
    expect(value.toLocaleString(options)).toBe("January");
    expect(value.toLocaleString(Object.assign(options, { month: "short" }))).toBe("Jan");
    expect(value.toLocaleString(Object.assign(options, { day: "numeric" }))).toBe("Jan 1");
  });

  test("is English on an Intl with nothing in it", () => {
    const { DateTime, Info } = contextOn({});
    const value = DateTime.local(2024, 3, 5, { locale: "de" });
    expect([value.toFormat("DDD"), value.toRelativeCalendar({ base: value })]).toEqual(["March 5, 2024", "today"]);
    expect(Object.values(Info.features().localeProvider.capabilities).filter(Boolean)).toEqual([]);
  });

  test('prints English where Intl would print "M03"', () => {
    class DateTimeFormat extends Intl.DateTimeFormat {
      constructor(tag, options) {
        super(tag, options);
        if (!/^en/.test(tag)) Object.defineProperty(this, "format", { value: () => "M03" });
      }
    }
    const { DateTime, Info } = contextOn({ DateTimeFormat });
    expect(DateTime.local(2024, 3, 5, { locale: "fr" }).toFormat("DDD")).toBe("March 5, 2024");
    expect(DateTime.local(2024, 3, 5).toLocaleString(DateTime.DATE_FULL)).toBe("March 5, 2024");
    expect(Info.features().intl).toBe(false);
  });

  test("never asks for the parts of a format with a week's year, on which V8 ends the process", () => {
    const askForParts = jest.fn(() => []);
    class DateTimeFormat extends Intl.DateTimeFormat {
      resolvedOptions = () => ({ ...super.resolvedOptions(), year: undefined });
      formatToParts = askForParts;
      formatRangeToParts = askForParts;
    }
    const { DateTime } = contextOn({ DateTimeFormat });
    const date = DateTime.fromISO("2024-03-05", { zone: "UTC+5:30", locale: "en-US" });
    const withZone = { ...DateTime.DATE_SHORT, timeZoneName: "short" };
    expect(() => date.toLocaleParts()).toThrow(/cannot split .* "en-US"/);
    expect(() => date.until(date.plus({ days: 2 })).toLocaleString(withZone)).toThrow(RangeError);
    expect(askForParts).not.toHaveBeenCalled();
    expect(date.setZone("UTC+6").toLocaleString()).toBe("3/5/2024");
  });

  test("reads free text in a locale whose short date has a week's year", () => {
    const { DateTime } = createContext({ defaultLocale: "my-u-ca-islamicc" });
    expect(DateTime.fromText("25/03/2024").toISODate()).toBe("2024-03-25");
  });

  test("prints English units where NumberFormat ignores them", () => {
    class NumberFormat extends Intl.NumberFormat {
      constructor(tag) {
        super(tag);
      }
    }
    expect(contextOn({ NumberFormat }).Duration.fromISO("P2D", { locale: "de" }).toHuman()).toBe("2 days");
  });

  test("reads week rules from getWeekInfo, which has no minimalDays", () => {
    class Locale {
      getWeekInfo() {
        return { firstDay: 6, weekend: [5] };
      }
    }
    const rules = new IntlLocaleProvider({ intl: { Locale } }).weekRules("fa-IR");
    expect(rules).toEqual({ firstDay: 6, minimalDays: 1, weekend: [5] });
  });
});
