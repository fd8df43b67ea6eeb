import { createContext, DateTime, Duration, FallbackLocaleProvider, IANAZone, Info, Interval } from "../../src/index";

test.each([
  ["en_GB", "en-GB"],
  ["pt_BR.UTF-8", "pt-BR"],
  ["de_DE@euro", "de-DE"],
  ["de_DE.ISO-8859-15@euro", "de-DE"],
  ["fr.utf8", "fr"],
  ["es_419", "es-419"],
  ["zh_Hant_TW", "zh-Hant-TW"],
  ["sr_RS@latin", "sr-Latn-RS"],
  ["uz_UZ.UTF-8@cyrillic", "uz-Cyrl-UZ"],
  ["C", "en-US"],
  ["C.UTF-8", "en-US"],
  ["POSIX", "en-US"],
])("%s is %s", (locale, tag) => {
  const date = DateTime.utc(2024, 5, 1, { locale });
  expect(date.locale).toBe(tag);
  expect(date.toLocaleString()).toBe(new Intl.DateTimeFormat(tag, { timeZone: "UTC" }).format(+date));
  expect(date.equals(date.setLocale(tag))).toBe(true);
});

test("a POSIX name works wherever a tag does", () => {
  const date = DateTime.utc(2024, 5, 1);
  const uses = (locale) => [
    date.toFormat("DDDD", { locale }),
    date.toRelative({ base: date.plus({ days: 3 }), locale }),
    date.setLocale(["xx_YY", locale]).monthLong,
    date.reconfigure({ locale, numberingSystem: "arab" }).toLocaleString(),
    DateTime.fromFormat("5 maio 2024", "d MMMM yyyy", { locale }).toISODate(),
    DateTime.fromText("05/03/2024", { locale }).toISODate(),
    DateTime.expandFormat("D", { locale }),
    Duration.fromObject({ days: 2 }, { locale }).toHuman(),
    Interval.after(date, { days: 2 }).toLocaleString(DateTime.DATE_MED, { locale }),
    IANAZone.create("America/Sao_Paulo").offsetName(0, { format: "long", locale }),
    Info.months("long", { locale }),
    Info.getStartOfWeek({ locale }),
    createContext({ defaultLocale: locale }).DateTime.utc(2024, 5, 1).weekdayLong,
  ];
  expect(uses("pt_BR.UTF-8")).toEqual(uses("pt-BR"));
  expect(uses("pt_BR.UTF-8")).toContain("2024-05-05");
});

test("a provider is given the tag", () => {
  const localeProvider = new FallbackLocaleProvider();
  const spy = jest.spyOn(localeProvider, "dateFormatter");
  createContext({ localeProvider }).DateTime.utc(2024, { locale: "en_GB.UTF-8" }).toLocaleString();
  expect(spy.mock.calls.map(([tag]) => tag)).toEqual(["en-GB"]);
});

test.each(["de_DE@calendar=buddhist", "not a tag", "_"])("%p is still refused", (locale) => {
  expect(() => DateTime.utc(2024, { locale }).toLocaleString()).toThrow(RangeError);
});

test("a language that lacks a few months' names keeps the others", () => {
  const expected = new Intl.DateTimeFormat("kkj", { month: "long", timeZone: "UTC" }).format(0);
  expect(DateTime.utc(2024, 1, { locale: "kkj" }).monthLong).toBe(expected);
});
