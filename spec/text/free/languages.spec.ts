import { createContext } from "../../../src/index";

const { DateTime } = createContext({ defaultZone: "utc" });
const LOCALES = "en-US en-GB de fr es it pt nl sv da nb fi pl cs hu ro ru uk el tr he ar-EG hi bn th vi id ja zh ko";

test.each(LOCALES.split(" "))("the dates that Intl prints in %s are read, in any letter case", (locale) => {
  const wrong = [];
  for (const preset of ["DATE_SHORT", "DATE_MED", "DATE_FULL", "DATE_HUGE", "DATETIME_SHORT", "DATETIME_MED"]) {
    const format = new Intl.DateTimeFormat(locale, { ...DateTime[preset], timeZone: "UTC" });
    for (let month = 0; month < 12; month++) {
      const epochMs = Date.UTC(2024, month, 5, ...(preset.includes("TIME") ? [month * 2, 7] : []));
      const text = format.format(epochMs);
      for (const spelling of [text, text.toLocaleUpperCase(locale), text.toLocaleLowerCase(locale)]) {
        if (+DateTime.fromText(spelling, { locale }) !== epochMs) wrong.push(spelling);
      }
    }
  }
  expect(wrong).toEqual([]);
});

test.each([
  ["de", "5. März 2024, 14:07 Uhr"],
  ["de", "March 5, 2024 2:07 PM"],
  ["fr", "mardi 5 mars 2024 à 14h07"],
  ["fr", "5 mars 2024 à 14 h 07"],
  ["es", "5 de marzo de 2024 a las 14:07"],
  ["es", "mar, 5 mar 2024, 14:07"],
  ["ru", "5 март 2024 14:07"],
  ["ja", "2024年3月5日(火) 14時07分"],
  ["zh", "2024年3月5日 下午2:07"],
  ["th", "5/3/2567 14:07"],
  ["th", "5/3/2024 14:07"],
  ["fa", "۱۴۰۲/۱۲/۱۵ ۱۴:۰۷"],
])("in %s, %s is read", (locale, text) => {
  expect(DateTime.fromText(text, { locale }).toISO()).toBe("2024-03-05T14:07:00.000Z");
});

test("a language's names are read only when it is asked for", () => {
  expect(DateTime.fromText("5 März 2024").invalidExplanation).toContain("März");
});

test('the German "am" is not taken for a meridiem', () => {
  expect(DateTime.fromText("am 5. März 2024 um 12:07", { locale: "de" }).hour).not.toBe(0);
});

test.each([{ outputCalendar: "indian" }, { outputCalendar: "coptic" }, { locale: "fa" }])(
  "a Gregorian date stays one with %j",
  (options) => {
    for (const year of [1700, 1950]) expect(DateTime.fromText(`5 March ${year}`, options).year).toBe(year);
  },
);
