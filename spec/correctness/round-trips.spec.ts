import fc from "fast-check";
import { DateTime, Interval } from "../../src";
import { between, DAY_MS, instantsIn, law, LOCALES, timeAt, times, zones } from "./arbitraries";

const wholeSecondMs = (time) => Math.floor(+time / 1000) * 1000;
const isoOptions = fc.record(
  {
    format: fc.constantFrom("basic", "extended"),
    suppressSeconds: fc.boolean(),
    suppressMilliseconds: fc.boolean(),
    extendedZone: fc.boolean(),
  },
  { requiredKeys: [] },
) as fc.Arbitrary<object>;

describe("standard formats", () => {
  law(
    "ISO, with any options",
    [times, isoOptions],
    (time, options) => {
      expect(+DateTime.fromISO(time.toISO(options)!)).toBe(+time);
    },
    2000,
  );

  law("JSON, which Date reads too", [times], (time) => {
    const text = JSON.parse(JSON.stringify(time));
    expect([+DateTime.fromISO(text), Date.parse(text)]).toEqual([+time, +time]);
  });

  law("ISO dates and week dates", [times], (time) => {
    for (const text of [time.toISODate(), time.toISODate({ format: "basic" }), time.toISOWeekDate()]) {
      const { year, month, day } = DateTime.fromISO(text!, { zone: "utc" });
      expect([year, month, day]).toEqual([time.year, time.month, time.day]);
    }
  });

  law(
    "ISO cut to a precision",
    [times, fc.constantFrom("month", "day", "hour", "minute", "second"), fc.constantFrom("basic", "extended")],
    (time, precision, format) => {
      const fixed = time.toUTC(Math.round(time.offset));
      const text = fixed.toISO({ precision, format } as never)!;
      // A year alone is left out, as is a month without separators: "2024Z" and "202403Z" are times of day.
      fc.pre(format === "extended" || precision !== "month");
      expect([text, +DateTime.fromISO(text)]).toEqual([text, +fixed.startOf(precision)]);
    },
    2000,
  );

  law(
    "extendedZone keeps the zone and its offset",
    [times],
    (time) => {
      const read = DateTime.fromISO(time.toISO({ extendedZone: true })!, { setZone: true });
      expect([+read, read.offset]).toEqual([+time, time.offset]);
      if (time.zone.type === "iana") expect(read.zoneName).toBe(time.zoneName);
    },
    2000,
  );

  law(
    "an offset with seconds, kept as a zone",
    [instantsIn(1800, 2100), between(-86_340, 86_340)],
    (epochMs, seconds) => {
      const time = timeAt(epochMs, seconds / 60);
      const texts = [time.toISO()!, time.toISO({ extendedZone: true })!];
      expect([...texts.map((text) => +DateTime.fromISO(text)), +DateTime.fromSQL(time.toSQL()!)]).toEqual([
        epochMs,
        epochMs,
        epochMs,
      ]);
      expect(+DateTime.fromSQL(time.toSQL({ includeZone: true })!)).toBe(epochMs);
    },
  );

  test("extendedZone in the system's zone", () => {
    const time = timeAt(1_600_000_000_000, "system");
    expect(+DateTime.fromISO(time.toISO({ extendedZone: true })!)).toBe(+time);
  });

  law("SQL with an offset", [times, fc.boolean()], (time, includeOffsetSpace) => {
    expect(+DateTime.fromSQL(time.toSQL({ includeOffsetSpace })!)).toBe(+time);
  });

  law("SQL with a zone's name, which cannot tell the sides of a fold apart", [times], (time) => {
    const read = DateTime.fromSQL(time.toSQL({ includeZone: true })!, { setZone: true, disambiguation: "earlier" });
    expect([+read, read.zoneName]).toEqual([+time.getPossibleOffsets()[0], time.zoneName]);
  });

  law("RFC 2822 and HTTP", [times], (time) => {
    expect(+DateTime.fromRFC2822(time.toRFC2822()!)).toBe(wholeSecondMs(time));
    expect(+DateTime.fromHTTP(time.toHTTP()!)).toBe(wholeSecondMs(time));
    expect(time.toHTTP()).toBe(new Date(+time).toUTCString());
  });

  law("intervals", [times, between(0, 400 * DAY_MS), isoOptions], (start, lengthMs, options) => {
    const read = Interval.fromISO(Interval.after(start, lengthMs).toISO(options));
    expect([+read.start!, +read.end!]).toEqual([+start, +start + lengthMs]);
  });
});

describe("tokens", () => {
  const PATTERNS = [
    "yyyy-MM-dd HH:mm:ss.SSS",
    "yyyyMMddHHmmssSSS",
    "EEEE d MMMM y h:m:s.S a",
    "ccc do LLL y G hh:mm:ss.u a",
    "EEE, dd MMM yyyy H:mm:ss.SSS",
    "cccc LLLL d y GG H m s S",
    "kkkk-'W'WW-c HH:mm:ss.SSS",
    "yyyy-ooo HH:mm:ss.SSS",
    "x",
    "X.SSS",
  ];
  const NUMBERING_SYSTEMS = Intl.supportedValuesOf("numberingSystem");

  function expectRoundTrip(epochMs, pattern, options) {
    const text = DateTime.fromMillis(epochMs, { zone: "utc", ...options }).toFormat(pattern);
    expect([text, +DateTime.fromFormat(text, pattern, { zone: "utc", ...options })]).toEqual([text, epochMs]);
  }

  law(
    "in any locale",
    [instantsIn(1, 9998), fc.constantFrom(...PATTERNS), fc.constantFrom(...LOCALES)],
    (epochMs, pattern, locale) => expectRoundTrip(epochMs, pattern, { locale }),
    3000,
  );

  law(
    "in any digits",
    [instantsIn(1, 9998), fc.constantFrom(...PATTERNS), fc.constantFrom(...NUMBERING_SYSTEMS)],
    (epochMs, pattern, numberingSystem) => expectRoundTrip(epochMs, pattern, { locale: "en-US", numberingSystem }),
    1000,
  );

  law(
    "before the year 1",
    [instantsIn(-9998, 0), fc.constantFrom(...PATTERNS), fc.constantFrom("en-US", "sv", "ar-EG", "fa", "he")],
    (epochMs, pattern, locale) => expectRoundTrip(epochMs, pattern, { locale }),
  );

  law(
    "with an offset and a zone",
    [instantsIn(1975, 2100), zones, fc.constantFrom("Z", "ZZ", "ZZZ", "ZZ z")],
    (epochMs, zone, tail) => {
      const pattern = `y-MM-dd HH:mm:ss.SSS ${tail}`;
      expect(+DateTime.fromFormat(timeAt(epochMs, zone).toFormat(pattern), pattern)).toBe(epochMs);
    },
  );

  law("with any literal text", [fc.string({ unit: "grapheme", minLength: 1 })], (literal) => {
    const pattern = `yyyy'<${literal.replace(/'/g, "''")}>'MM`;
    expect(timeAt(0, "utc").toFormat(pattern)).toBe(`1970<${literal}>01`);
    expect(+DateTime.fromFormat(`1970<${literal}>01`, pattern, { zone: "utc" })).toBe(0);
  });
});

describe.each(LOCALES)("macros in %s", (locale) => {
  const MACROS = {
    D: "day",
    DD: "day",
    DDD: "day",
    DDDD: "day",
    f: "minute",
    ff: "minute",
    F: "second",
    FF: "second",
    "D t": "minute",
    "D tt": "second",
    "D T": "minute",
    "D TT": "second",
  } as const;

  test("read back, as they are and expanded", () => {
    const options = { zone: "utc", locale };
    const faults: string[] = [];
    for (let month = 0; month < 12; month++) {
      const time = DateTime.fromMillis(Date.UTC(2021, month, 1 + month * 2, month * 2, 7, 9), options);
      for (const [macro, unit] of Object.entries(MACROS)) {
        const text = time.toFormat(macro);
        const expanded = DateTime.expandFormat(macro, options);
        const readings = [
          [text, macro],
          [time.toFormat(expanded), expanded],
        ];
        // Tokens are Gregorian, while a macro is in the locale's own calendar.
        if (time.resolvedLocaleOptions().outputCalendar === "gregory") readings.push([text, expanded]);
        for (const [input, pattern] of readings) {
          if (+DateTime.fromFormat(input, pattern, options) !== +time.startOf(unit))
            faults.push(`${input} as ${pattern}`);
        }
      }
    }
    expect(faults.slice(0, 4)).toEqual([]);
  });
});
