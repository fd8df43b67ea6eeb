import { createContext, FallbackLocaleProvider } from "../../../src/index";
import { PlainDate } from "../../../src/plain";

const { DateTime } = createContext({ defaultZone: "utc" });

// The dates are those that Temporal gives for 2024-05-01 in each calendar.
test.each([
  ["persian", "en", "1403-02-12"],
  ["persian", "en", "14030212"],
  ["persian", "en", "1403/2/12"],
  ["persian", "en", "12 Ordibehesht 1403"],
  ["persian", "fa", "۱۲ اردیبهشت ۱۴۰۳"],
  ["persian", "fa", "Wednesday, 12 Ordibehesht 1403"],
  ["persian", "fa", "03/02/12"],
  ["buddhist", "en-GB", "1 May 2567 BE"],
  ["buddhist", "en-GB", "1/5/67"],
  ["buddhist", "th", "2567-05-01"],
  ["islamic-umalqura", "en", "Shawwal 22, 1445 AH"],
  ["islamic-umalqura", "ar", "22 شوال 1445 هـ"],
  ["hebrew", "en", "23 Nisan 5784"],
  ["japanese", "ja", "令和6年5月1日"],
  ["roc", "zh-TW", "民國113年5月1日"],
  ["roc", "zh-TW", "113/5/1"],
  ["gregory", "th", "1/5/24"],
])("in the calendar %s and the locale %s, %s is read", (inputCalendar, locale, text) => {
  const value = DateTime.fromText(text, { inputCalendar, locale });
  expect(value.toISODate() ?? value.invalidExplanation).toBe("2024-05-01");
  expect(PlainDate.fromText(text, { inputCalendar, locale }).toISO()).toBe("2024-05-01");
});

test("a time, an offset and a day that only that calendar has are read", () => {
  const options = { inputCalendar: "persian" };
  expect(DateTime.fromText("1403-02-31T14:07+03:30", options).toISO()).toBe("2024-05-20T10:37:00.000Z");
  expect(DateTime.fromText("14:07", options).hour).toBe(14);
  expect(DateTime.fromText("2016/13/5", { inputCalendar: "ethiopic" }).toISODate()).toBe("2024-09-10");
});

test.each(["1402-12-30", "1403-W05-1", "1403-045", "12 May 1403", "Wed, 01 May 2024 14:07:09 GMT"])(
  "%s is no Persian date",
  (text) => expect(DateTime.fromText(text, { inputCalendar: "persian" }).invalidReason).toBe("unparsable"),
);

test("a calendar that the provider cannot print is refused by name", () => {
  const fallback = createContext({ localeProvider: new FallbackLocaleProvider() }).DateTime;
  expect(fallback.fromText("1403-02-12", { inputCalendar: "persian" }).invalidExplanation).toContain('"persian"');
  expect(DateTime.fromText("1403-02-12", { inputCalendar: "martian" }).invalidReason).toBe("unsupported calendar");
});

test("outputCalendar does not change what a text means", () => {
  expect(DateTime.fromText("1 พ.ค. 2567", { locale: "th", outputCalendar: "buddhist" }).toISODate()).toBe("2024-05-01");
  expect(DateTime.fromText("1403/2/12", { outputCalendar: "persian" }).toISODate()).toBe("1403-02-12");
});
