import { createContext, FallbackLocaleProvider } from "../../src/index";

const { DateTime } = createContext({ defaultZone: "utc", now: () => Date.UTC(2024, 4, 1, 22) });
const read = (text, pattern, inputCalendar, options?) =>
  DateTime.fromFormat(text, pattern, { inputCalendar, ...options });

test.each([
  // Nowruz, the first of Ramadan in Saudi Arabia, Rosh Hashanah, Purim, and the new years of Ethiopia and China.
  ["1403-01-01", "yyyy-MM-dd", "persian", "2024-03-20"],
  ["1403-02-12", "yyyy-MM-dd", "persian", "2024-05-01"],
  ["1403-12-30", "yyyy-MM-dd", "Persian", "2025-03-20"],
  ["1 Ramadan 1445 AH", "d MMMM yyyy G", "islamic-umalqura", "2024-03-11"],
  ["1 Tishri 5785", "d MMMM y", "hebrew", "2024-10-03"],
  ["14 Adar 5783", "d MMMM y", "hebrew", "2023-03-07"],
  ["14 Adar II 5784", "d MMMM y", "hebrew", "2024-03-24"],
  ["15 Nisan 5784", "d MMMM y", "hebrew", "2024-04-23"],
  ["2017-1-1", "y-M-d", "ethiopic", "2024-09-11"],
  ["2015-13-6", "y-M-d", "ethiopic", "2023-09-11"],
  ["2024-1-1", "y-M-d", "chinese", "2024-02-10"],
  ["2023-8-15", "y-M-d", "chinese", "2023-09-29"],
  ["2020 Fourth Monthbis 1", "y MMMM d", "chinese", "2020-05-23"],
  ["29/2/2567", "d/M/yyyy", "buddhist", "2024-02-29"],
  ["113/05/01", "yyyy/MM/dd", "roc", "2024-05-01"],
  ["6.5.1", "y.M.d", "japanese", "2024-05-01"],
  ["H31.4.30", "Gy.M.d", "japanese", "2019-04-30"],
  ["Shōwa 64.1.7", "G y.M.d", "japanese", "1989-01-07"],
  ["1.12.31 B.R.O.C.", "y.M.d G", "roc", "1911-12-31"],
  ["Wednesday 1403-02-12", "EEEE yyyy-MM-dd", "persian", "2024-05-01"],
  ["2024-05-01", "yyyy-MM-dd", "gregory", "2024-05-01"],
  ["2024-05-01", "yyyy-MM-dd", "iso8601", "2024-05-01"],
  // Two digits mean a year of the same hundred as in the Gregorian calendar, 1961 to 2060.
  ["03/02/12", "yy/MM/dd", "persian", "2024-05-01"],
  ["57/11/22", "yy/MM/dd", "persian", "1979-02-11"],
  ["1/5/67", "d/M/yy", "buddhist", "2024-05-01"],
  ["S50.1.1", "Gyy.M.d", "japanese", "1975-01-01"],
  // Larger units are today's, and smaller ones the first.
  ["1403", "yyyy", "persian", "2024-03-20"],
  ["1403-07", "yyyy-MM", "persian", "2024-09-22"],
  ["15 Nisan", "d MMMM", "hebrew", "2024-04-23"],
  ["1", "d", "persian", "2024-04-20"],
  ["14:30", "HH:mm", "persian", "2024-05-01"],
])("%s as %s in the %s calendar is %s", (text, pattern, calendar, date) => {
  expect(read(text, pattern, calendar).toISODate()).toBe(date);
});

test.each([
  ["1402-12-30", "yyyy-MM-dd", "persian"],
  ["1403-07-31", "yyyy-MM-dd", "persian"],
  ["1403-13-01", "yyyy-MM-dd", "persian"],
  ["1403-01-00", "yyyy-MM-dd", "persian"],
  ["999999-1-1", "y-M-d", "persian"],
  ["2016-13-6", "y-M-d", "ethiopic"],
  ["14 Adar 5784", "d MMMM y", "hebrew"],
  ["14 Adar II 5783", "d MMMM y", "hebrew"],
  ["H31.5.1", "Gy.M.d", "japanese"],
  ["R1.4.30", "Gy.M.d", "japanese"],
  ["S70.1.1", "Gy.M.d", "japanese"],
  ["1403 100", "yyyy o", "persian"],
  ["1403 2", "yyyy q", "persian"],
])("%s as %s is no date of the %s calendar", (text, pattern, calendar) => {
  expect(read(text, pattern, calendar).invalidExplanation).toBe(`"${text}" is no date of the ${calendar} calendar`);
});

test.each([
  ["en", "hebrew"],
  ["he", "hebrew"],
  ["en", "persian"],
  ["ar-EG", "islamic-civil"],
  ["ja", "japanese"],
  ["ja", "hebrew"],
  ["zh-TW", "roc"],
  ["th", "buddhist"],
  ["th", "gregory"],
])("macros and tokens read what they print in %s and the %s calendar", (locale, calendar) => {
  for (const iso of ["2019-04-30", "2019-05-01", "2024-03-15", "2024-04-23"]) {
    for (const pattern of ["D", "DD", "DDD", "DDDD", "G yyyy-MMM-dd", "G y MMMM d"]) {
      const text = DateTime.fromISO(iso, { locale, outputCalendar: calendar }).toFormat(pattern);
      expect([text, read(text, pattern, calendar, { locale }).toISODate()]).toEqual([text, iso]);
    }
  }
});

test("the time, the zone and the weekday apply to the day that was found", () => {
  const value = read("1403-02-12 14:30 +03:30", "yyyy-MM-dd HH:mm ZZ", "persian", { setZone: true });
  expect([value.toISO(), value.outputCalendar]).toEqual(["2024-05-01T14:30:00.000+03:30", null]);
  expect(read("Monday 1403-02-12", "EEEE yyyy-MM-dd", "persian").invalidReason).toBe("mismatched weekday");
});

test("today is that of the zone", () => {
  const { DateTime: eve } = createContext({ now: () => Date.UTC(2024, 2, 19, 22) });
  const yearIn = (zone) => eve.fromFormat("07-01", "MM-dd", { inputCalendar: "persian", zone });
  expect([yearIn("utc").year, yearIn("Asia/Tehran").year]).toEqual([2023, 2024]);
  expect(yearIn("Nowhere/Land").invalidReason).toBe("unsupported zone");
});

test("outputCalendar has no say in reading", () => {
  expect(DateTime.fromFormat("1403-02-12", "yyyy-MM-dd", { outputCalendar: "persian" }).year).toBe(1403);
  expect(read("1403-02-12", "yyyy-MM-dd", "persian", { outputCalendar: "hebrew" }).toISODate()).toBe("2024-05-01");
  expect(read("1403-02-12", "yyyy-MM-dd", "persian", { locale: "en-u-ca-roc" }).toISODate()).toBe("2024-05-01");
});

test.each(["martian", "islamic-x", "islamic-lunar", "not a calendar", "gregorian", 5])(
  "the calendar %p gives an invalid value that names it",
  (calendar) => {
    const { invalidReason, invalidExplanation } = read("1403-02-12", "yyyy-MM-dd", calendar, { locale: "fa" });
    expect(invalidReason).toBe("unsupported calendar");
    expect(invalidExplanation).toBe(`the locale provider "intl" has no calendar "${calendar}"`);
  },
);

test("a provider without the calendar gives an invalid value", () => {
  const { DateTime: english } = createContext({ localeProvider: new FallbackLocaleProvider() });
  const options = { inputCalendar: "persian" };
  expect(english.fromFormat("1403", "yyyy", options).invalidReason).toBe("unsupported calendar");
  expect(english.fromFormatExplain("1403", "yyyy", options).invalidReason).toMatch(/no calendar "persian"/);
});

test("fromFormatExplain and prebuilt parsers take the calendar", () => {
  const options = { inputCalendar: "persian" };
  const { matches, result } = DateTime.fromFormatExplain("1403-02-12", "yyyy-MM-dd", options);
  expect([matches, result]).toEqual([
    { y: 1403, M: 2, d: 12 },
    { year: 2024, month: 5, day: 1 },
  ]);
  const built = DateTime.buildFormatParser("yyyy-MM-dd", options);
  expect(DateTime.fromFormatParser("1403-02-12", built).toISODate()).toBe("2024-05-01");
  expect(DateTime.fromFormatParser("2567-05-01", built, { inputCalendar: "buddhist" }).year).toBe(2024);
  expect(DateTime.fromFormatParser("1403-02-12", DateTime.buildFormatParser("yyyy-MM-dd"), options).year).toBe(2024);
});

test.each([
  ["Reiwa 1", "2019-05-01"],
  ["Heisei 1", "1989-01-08"],
  ["Reiwa 2", "2020-01-01"],
])("the year %s starts on %s", (text, date) => {
  expect(read(text, "GG y", "japanese", { locale: "en-US" }).toISODate()).toBe(date);
});

test.each(["de", "fr", "ja"])("a Chinese year has its own number in %s, which only has a name for it", (locale) => {
  // The year that began in January 2023 lasted until 10 February 2024.
  const text = DateTime.utc(2024, 1, 28, { locale, outputCalendar: "chinese" }).toFormat("yyyy");
  expect(text).toMatch(/^2023/);
});

test.each(["gregory", "buddhist"])("a Persian month name may have its mark before a year, in %s", (calendar) => {
  const text = new Intl.DateTimeFormat("fa", { dateStyle: "long", calendar, timeZone: "UTC" }).format(
    Date.UTC(1985, 1, 3),
  );
  expect(read(text, "DDD", calendar, { locale: "fa" }).toISODate()).toBe("1985-02-03");
});
