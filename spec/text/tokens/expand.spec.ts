import { createContext, FallbackLocaleProvider } from "../../../src/index";

const { DateTime } = createContext({ defaultZone: "utc" });
const july = (locale) => DateTime.utc(2019, 7, 23, 14, 7, { locale });

test.each([
  ["es", "DDD", "d de MMMM de yyyyy", "23 de julio de 2019"],
  ["da", "DDDD", "EEEE den d. MMMM yyyyy", "tirsdag den 23. juli 2019"],
  ["lv", "DDD", "yyyyy. gada d. MMMM", "2019. gada 23. jūlijs"],
  ["fr-CA", "D T", "yyyyy-M-d H 'h' m", "2019-7-23 14 h 7"],
  ["lt", "DDD", "yyyyy 'm'. MMMM d 'd'.", "2019 m. liepos 23 d."],
  ["th", "D", "d/M/yyyyy", "23/7/2019"],
  ["fa", "D", "yyyyy/M/d", "۲۰۱۹/۷/۲۳"],
  ["es", "'Hoy' DDD", "'Hoy' d de MMMM de yyyyy", "Hoy 23 de julio de 2019"],
  ["es", "dd/MM/yyyy", "dd/MM/yyyy", "23/07/2019"],
])("in %s, %s expands to %s, which prints and reads %s", (locale, macro, pattern, text) => {
  expect(DateTime.expandFormat(macro, { locale })).toBe(pattern);
  expect(july(locale).toFormat(pattern)).toBe(text);
  expect(DateTime.fromFormat(text, pattern, { locale }).toISODate()).toBe("2019-07-23");
});

test("a locale's word is text between the kinds of token that it has in the locale's patterns", () => {
  expect(july("es").toFormat("dd de MMMM de yyyy")).toBe("23 de julio de 2019");
  expect(july("en").toFormat("MMMM d, yyyy at h:mm")).toBe("July 23, 2019 at 2:07");
  expect(july("es").toFormat("d 'de' MMMM 'd de M' ''yy")).toBe("23 de julio d de M '19");
});

test.each([
  ["en", "d de MMMM", "23 23e July"],
  ["nl", "de MMMM", "23e juli"],
  ["es", "de", "23e"],
  ["sk", "yyyy o HH", "2019 204 14"],
  ["hr", "yyyy. u H", "2019. 000 14"],
  ["lij", "MMMM do yyyy", "de luggio 23 2019"],
])("elsewhere its letters are tokens: in %s, %s prints %s", (locale, pattern, text) => {
  expect(july(locale).toFormat(pattern)).toBe(text);
});

test("a word that is spelled like a token is text in the pattern that a macro gave", () => {
  expect(july("sk").toFormat(DateTime.expandFormat("fff", { locale: "sk" }))).toBe("23. júla 2019 o 14:7 +0000");
});

test("the words of the machine's language are quoted, as patterns are English unless a locale is chosen", () => {
  const { localeProvider: intl } = createContext().Settings;
  const localeProvider = Object.create(intl, { resolve: { value: (tag) => intl.resolve(tag ?? "es") } });
  const spanish = createContext({ localeProvider }).DateTime;
  expect(spanish.utc(2019, 7, 23).toFormat(spanish.expandFormat("DDD"))).toBe("23 de July de 2019");
});

test("a chosen calendar keeps its era, and one with parts that have no token gives the Gregorian's tokens", () => {
  expect(DateTime.expandFormat("DDD", { locale: "en", outputCalendar: "japanese" })).toBe("MMMM d, yyyyy G");
  expect(DateTime.expandFormat("DDD", { locale: "en", outputCalendar: "chinese" })).toBe("MMMM d, yyyyy");
});

test("patterns that can hold no word ask nothing of the locale provider", () => {
  const localeProvider = new FallbackLocaleProvider();
  const asked = jest.spyOn(localeProvider, "dateFormatter");
  const own = createContext({ localeProvider, defaultZone: "utc" }).DateTime;
  for (const pattern of ["yyyy-MM-dd'T'HH:mm:ss.u z", "kkkk-'W'WW-c", "x", "d/M/yyyyy 'at' H"]) {
    expect(own.fromFormat(own.utc(2024, 3, 5).toFormat(pattern), pattern).day).toBe(5);
  }
  expect(asked).not.toHaveBeenCalled();
});

test.each([undefined, 5])("%p is no pattern", (pattern) => {
  expect(() => DateTime.expandFormat(pattern)).toThrow("a format must be a string");
});

test("parseFormatForOpts follows inherited options, and quotes the locale's words", () => {
  const patternFor = (options) => DateTime.parseFormatForOpts(Object.create(options), { locale: "es" });
  expect([DateTime.DATE_FULL, DateTime.DATE_SHORT].map(patternFor)).toEqual(["d 'de' MMMM 'de' yyyyy", "d/M/yyyyy"]);
});
