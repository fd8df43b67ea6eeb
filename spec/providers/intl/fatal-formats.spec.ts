// The formats here have the week's year in CLDR 48. Intl is wrapped, so that a gap in the guard fails a test and does not
// end the process. The sweep uses the real thing.
import { createContext, IntlLocaleProvider } from "../../../src";

const n = "numeric";

class DateTimeFormat extends Intl.DateTimeFormat {
  formatToParts(epochMs) {
    // Only the week's year gives 2019 on the last day of 2018, or a Gregorian year in another calendar.
    const { calendar } = this.resolvedOptions();
    const weekYear = { gregory: /2019/, buddhist: /201[89]/, japanese: /201[89]/, roc: /201[89]/ }[calendar];
    if (weekYear?.test(this.format(Date.UTC(2018, 11, 31, 12)))) {
      throw new Error("V8 would have ended the process");
    }
    return super.formatToParts(epochMs);
  }

  formatRangeToParts() {
    throw new Error("V8 might have ended the process");
  }
}

const { DateTime } = createContext({
  localeProvider: new IntlLocaleProvider({ intl: { DateTimeFormat, NumberFormat: Intl.NumberFormat } }),
  defaultNumberingSystem: "latn",
  defaultZone: "UTC+5:45",
});
const dateIn = (locale, outputCalendar) => DateTime.local(2024, 3, 5, 14, 7, 9, { locale, outputCalendar });
const fieldsOf = (parts) => Object.fromEntries(parts.map(({ type, value }) => [type, value]));

test.each([
  ["gl", "buddhist", { dateStyle: "full" }, { weekday: "martes", day: "5", month: "marzo", year: "2567" }],
  ["gl", "japanese", { dateStyle: "full", timeStyle: "short" }, { year: "6", hour: "14", minute: "07" }],
  ["gl", "roc", { dateStyle: "full", timeStyle: "full" }, { year: "113", second: "09", timeZoneName: "UTC+5:45" }],
  ["my", "buddhist", {}, { day: expect.stringMatching(/^0?5$/), year: "2567" }],
  ["te", "buddhist", { year: n, month: "long" }, { year: "2567" }],
  ["de-CH", "gregory", { era: "short", year: n, month: n, day: n, weekday: "short" }, { year: "2024" }],
  ["sc", "gregory", { year: n, month: n }, { year: "2024" }],
  ["gd", "gregory", { year: n, month: "short" }, { year: "2024" }],
])("%s in the %s calendar has parts with %j", (locale, calendar, options, expected) => {
  const date = dateIn(locale, calendar);
  expect(fieldsOf(date.toLocaleParts(options))).toMatchObject(expected);
  expect(date.toLocaleParts(options)).toEqual(date.toLocaleParts(options));
});

test.each(["gregory", "buddhist", "japanese", "persian", "hebrew", "islamic-civil", "chinese"])(
  "a sound style in the %s calendar keeps the parts of Intl",
  (calendar) => {
    for (const dateStyle of ["full", "short"]) {
      const theirs = new Intl.DateTimeFormat("de", { dateStyle, calendar, timeZone: "UTC" });
      expect(dateIn("de", calendar).toLocaleParts({ dateStyle })).toEqual(theirs.formatToParts(Date.UTC(2024, 2, 5)));
    }
  },
);

test.each([
  ["ak", { year: n, month: "short" }],
  ["my", { hour: n }],
])("a range in %s names its zone without asking for parts", (locale, fields) => {
  const start = dateIn(locale, "buddhist");
  const range = start.until(start.plus({ days: 40 }));
  expect(range.toLocaleString({ ...fields, timeZoneName: "short" })).toMatch(/(UTC|GMT)\+5:45/);
});

test.each(["minute", "second"])("a day period beside a %s and no hour is not taken for a date", (field) => {
  const options = { day: n, [field]: n, dayPeriod: "long" };
  const theirs = new Intl.DateTimeFormat("en", { ...options, timeZone: "UTC" });
  expect(dateIn("en", "gregory").toLocaleParts(options)).toEqual(theirs.formatToParts(Date.UTC(2024, 2, 5, 14, 7, 9)));
});
