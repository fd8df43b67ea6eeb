import fc from "fast-check";
import { createContext, FallbackLocaleProvider } from "../../../src/index";

const SETTINGS = { defaultZone: "America/New_York", now: () => Date.UTC(2024, 2, 5, 17) };
const { DateTime } = createContext(SETTINGS);
const fallback = createContext({ ...SETTINGS, localeProvider: new FallbackLocaleProvider() });
const read = (text, options?) => DateTime.fromText(text, options);

/** Texts by the instant that they name when read in New York. */
const READABLE = {
  "2024-03-05T00:00-05:00": [
    "2024-03-05",
    "20240305",
    "2024-W10-2",
    "2024-065",
    "2024/3/5",
    "2024.03.05",
    "2024. 3. 5.",
    "2024年3月5日",
    "05-Mar-2024",
    "05-Mar-24",
    "05MAR2024",
    "5 March 2024",
    "2024-Mar-05",
    "Mar. 5, 2024",
    "Mar 5 24",
    "the 5th of March, 2024",
    "Tuesday, March 5, 2024",
    "Tues, March 5, 2024",
    "March 5, 2024 12:00 AM",
    "2024-03-04 24:00",
  ],
  "2024-03-05T14:07-05:00": [
    "2024-03-05T14:07",
    "2024-03-05 14:07",
    "2024-03-05, 14:07",
    "20240305 1407",
    "14:07 2024-03-05",
    "2024/3/5 2:07 pm",
    "March 5th, 2024 at 2:07 PM",
    "Mar. 5, 2024, 2:07 p.m.",
    "Mar 5 2024 2:07PM",
    "5 March 2024 2.07pm",
    "5 March 2024 14h07",
    "2:07 PM on March 5, 2024",
    "2024-03-05 2:07 PM EST",
    "2024-03-05 13:07 America/Chicago",
    "March 5 2024 20:07 +01:00 Europe/Paris",
    "2:07 pm",
    "14:07",
  ],
  "2024-03-05T14:00-05:00": ["March 5, 2024 2pm", "2 pm, 5 March 2024", "2pm"],
  "2024-03-05T12:30-05:00": ["March 5, 2024 12:30 PM"],
  "2024-03-05T14:07:09.123-05:00": [
    "2024-03-05 14:07:09,123",
    "2024-03-05 14:07:09.123456",
    "05-MAR-24 02.07.09.123000 PM",
  ],
  "2024-03-05T14:07:09Z": [
    "2024-03-05T14:07:09Z",
    "2024-03-05 14:07:09 UTC",
    "2024-03-05T14:07:09 UTC",
    "2024-03-05 14:07:09 (UTC)",
    "2024-03-05 14:07:09 Z",
    "2024-03-05 15:07:09+01",
    "2024-03-05 15:07:09 GMT+1",
    "2024-03-05 14:07:09 +0000 UTC",
    "2024-03-05T15:07:09+01:00[Europe/Paris]",
    "Tue, 05 Mar 2024 14:07:09 GMT",
    "Tue, 05 Mar 2024 15:07:09 +0100",
    "5 Mar 2024 06:07:09 PST",
    "Tuesday, 05-Mar-24 14:07:09 GMT",
    "Tue Mar  5 14:07:09 UTC 2024",
    "Tue Mar  5 09:07:09 EST 2024",
    "Tue Mar  5 02:07:09 PM UTC 2024",
    "Tue Mar 05 14:07:09 +0000 2024",
    "Tue Mar 5 09:07:09 2024 -0500",
    "Tue Mar 05 2024 15:07:09 GMT+0100 (Central European Standard Time)",
    "Tue Mar 05 2024 19:37:09 GMT+0530 (India Standard Time)",
    "Tue Mar 05 2024 17:07:09 GMT+0300 (GMT+03:00)",
    "05/Mar/2024:15:07:09 +0100",
    "[05/Mar/2024:15:07:09 +0100]",
  ],
  "2024-03-25T00:00-04:00": ["25/03/2024", "03/25/2024", "25.3.2024", "03/25/24"],
  "2024-03-03T00:00-05:00": ["3/3/2024"],
  "2024-03-01T00:00-05:00": ["March 2024", "2024-03"],
  "2024-09-05T00:00-04:00": ["Sept. 5, 2024", "5 Sep 2024"],
};

const SPELLINGS = {
  "as written": (text) => text,
  "in lower case": (text) => text.toLowerCase(),
  "in upper case": (text) => text.toUpperCase(),
  "with a byte-order mark and a line end": (text) => `\ufeff${text}\r\n`,
  "with no-break spaces": (text) => text.replace(/ /g, "\u00a0"),
  "with runs of odd spaces": (text) => ` \t${text.replace(/ /g, "\u202f \u3000")}  `,
  "with full-width digits": (text) => text.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + +digit)),
};

test.each(Object.entries(SPELLINGS))("real-world dates are read %s, with or without Intl", (_name, respell) => {
  const wrong = Object.entries(READABLE).flatMap(([instant, texts]) =>
    texts.map(respell).filter((text) => {
      const needsIntl = /est/i.test(text);
      return +read(text) !== Date.parse(instant) || (!needsIntl && +fallback.DateTime.fromText(text) !== +read(text));
    }),
  );
  expect(wrong).toEqual([]);
});

test("whatever Date and the technical formats print is read", () => {
  const zones = fc.constantFrom("utc", "Asia/Kolkata", "America/St_Johns", "UTC-3");
  const property = fc.property(fc.integer({ min: 1e8, max: 4e9 }), zones, (seconds, zone) => {
    const value = DateTime.fromSeconds(seconds, { zone });
    const date = value.toJSDate();
    const texts = [value.toISO(), value.toISO({ format: "basic" }), value.toSQL(), value.toRFC2822(), value.toHTTP()];
    for (const text of [...texts, date.toString(), date.toUTCString(), date.toISOString()]) {
      expect([text, +read(text)]).toEqual([text, seconds * 1000]);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
});

test("the options are those of the other parsers", () => {
  expect(read("5 March 2024 14:07 +01:00", { setZone: true }).zoneName).toBe("UTC+1");
  expect(read("5 March 2024 14:07 +01:00").zoneName).toBe("America/New_York");
  expect(read("5 March 2024 14:07", { zone: "Asia/Tokyo" }).toISO()).toBe("2024-03-05T14:07:00.000+09:00");
  expect(read("5 March 2024", { locale: "fr" }).monthLong).toBe("mars");
  expect(createContext({ twoDigitCutoffYear: 20 }).DateTime.fromText("05-Mar-24").year).toBe(1924);
});

describe("it never guesses", () => {
  test.each(["03/05/2024", "3.5.2024", "03-05-2024 14:07", "10.11.12", "25/03/24"])("%s is ambiguous", (text) => {
    expect(read(text).invalidReason).toBe("ambiguous date");
    expect(read(text).invalidExplanation).toContain(text);
  });

  test.each([
    ["03/05/2024", "en-US", "2024-03-05"],
    ["03/05/2024", "en-GB", "2024-05-03"],
    ["03.05.2024", "de", "2024-05-03"],
    ["10/11/12", "ja", "2010-11-12"],
    ["25/03/2024", "en-US", "2024-03-25"],
    ["2024/03/05", "en-GB", "2024-03-05"],
  ])("%s in %s is %s", (text, locale, date) => expect(read(text, { locale }).toISODate()).toBe(date));

  test("a default locale, one with the year first, and one that the provider lacks settle nothing", () => {
    const values = [
      createContext({ defaultLocale: "en-GB" }).DateTime.fromText("03/05/2024"),
      read("03/05/2024", { locale: "ja" }),
      read("03/05/2024", { locale: "xx" }),
      fallback.DateTime.fromText("03/05/2024", { locale: "de" }),
      fallback.DateTime.fromText("03/05/2024", { locale: "en-GB" }),
    ];
    expect(values.map((value) => value.invalidReason)).toEqual(values.map(() => "ambiguous date"));
  });

  test.each([
    ["2024-03-05 banana", "banana"],
    ["due 2024-03-05", "due"],
    ["March 5, 2024 2:07 PM tomorrow", "tomorrow"],
    ["March 5, 2024 2:07 PM foo", "foo"],
    ["March 5, 2024 7", '"7"'],
    ["March 5 April 2024", "April"],
    ["Mon Tue March 5 2024", "Tue"],
    ["March 5 2024 2:07 am pm", "pm"],
    ["2024-03-05 14:07 +01:00 hello", "hello"],
    ["2024-03-05 14:07 UTC later", "later"],
    ["2024-03-05 14:07 UTC EST", "EST"],
    ["2024-03-05 14:07 +01:00 UTC", "UTC"],
    ["2024-03-05 14:07 UTC+25", "25"],
    ["2024-03-05 2:07 PM CET", "CET"],
    ["5 Marchish 2024", "Marchish"],
  ])("%s is refused, naming %s", (text, leftover) => {
    expect(read(text).invalidReason).toBe("unparsable");
    expect(read(text).invalidExplanation.toLowerCase()).toContain(leftover.toLowerCase());
  });

  test.each([
    ["31/02/2024", "unit out of range"],
    ["13/13/2024", "unit out of range"],
    ["2024-03-05 25:00", "unit out of range"],
    ["Wednesday, March 5, 2024", "mismatched weekday"],
    ["March 5 2024 14:07 UTC America/Chicago", "mismatched offset"],
    ["March 5 2024 14:07 Mars/Olympus", "unsupported zone"],
  ])("%s is invalid: %s", (text, reason) => expect(read(text).invalidReason).toBe(reason));

  test.each([
    ...["", " ", "May", "Tuesday", "March 5", "Mar-24", "3/4", "05-03", "12", "123456", "45356", "1709647629"],
    ...["1.2.3", "1,234.56", "192.168.1.1", "2024-03-05/2024-03-07", "5 March 2024 13:00 am", "5 March 2024 pm"],
    ...[null, undefined, 20240305, {}, "2024-03-05" + " ".repeat(1e6)],
  ])("what is no date is invalid (%#)", (input) => expect(read(input).invalidReason).toBe("unparsable"));
});

test("no mixture of date words throws", () => {
  const words = [
    "5",
    "03",
    "2024",
    "14:07",
    "pm",
    "Mar",
    "Tue",
    "UTC",
    "+01",
    "T",
    "-",
    "/",
    " ",
    ".",
    "(",
    ")",
    "ß",
    "İ",
  ];
  const property = fc.property(fc.array(fc.constantFrom(...words), { maxLength: 9 }), (pieces) => {
    const value = read(pieces.join(""));
    expect(value.isValid ? value.toISO() : value.invalidExplanation).toEqual(expect.any(String));
  });
  fc.assert(property, { seed: 7, numRuns: 2000 });
});

test("an offset with no time is not read as a time", () => {
  expect(DateTime.fromText("2024-03-05 -05:00").invalidExplanation).toContain('"-05:00"');
  expect(DateTime.fromText("2024-03-05 - 05:00", { zone: "utc" }).toISO()).toBe("2024-03-05T05:00:00.000Z");
});

test("a year of two digits is refused where the locale counts years in two ways", () => {
  expect(DateTime.fromText("5/3/67", { locale: "th" }).isValid).toBe(false);
  expect(DateTime.fromText("5/3/67", { locale: "en-GB" }).toISODate()).toBe("1967-03-05");
});

test("accents stored apart from their letters are read", () => {
  expect(DateTime.fromText("5 février 2024".normalize("NFD"), { locale: "fr" }).toISODate()).toBe("2024-02-05");
});
