import moment from "moment";
import { createContext, FallbackLocaleProvider } from "../../src/index";

const { DateTime } = createContext({ defaultLocale: "en-US", defaultZone: "utc", now: () => Date.UTC(2024, 0, 31, 9) });
const plain = (text) => text.replace(/\s/g, " ");

describe.each([
  ["Intl", DateTime],
  ["the fallback provider", createContext({ localeProvider: new FallbackLocaleProvider() }).DateTime],
])("in English from %s", (_name, Class) => {
  test.each(["2024-01-31T23:30Z", "2024-03-01T00:00Z", "2023-12-31T12:00Z"])(
    "it picks as Moment does from %s",
    (iso) => {
      const base = Class.fromISO(iso, { zone: "utc", locale: "en-US" });
      const formats = {
        sameDay: "[today at] LT",
        nextDay: "[tomorrow at] LT",
        lastDay: "[yesterday at] LT",
        nextWeek: "dddd [at] LT",
        lastWeek: "[last] dddd [at] LT",
        sameElse: "M/D/YYYY",
      };
      for (let minutes = -9 * 1440; minutes <= 9 * 1440; minutes += 330) {
        const value = base.plus({ minutes });
        expect(plain(value.toCalendar({ base }))).toBe(moment.utc(+value).calendar(moment.utc(+base), formats));
      }
    },
  );
});

test("the base is now, and tomorrow may be in another month", () => {
  expect(plain(DateTime.local(2024, 2, 1, 12).toCalendar())).toBe("tomorrow at 12:00 PM");
});

test("days are those of the value's zone", () => {
  const base = DateTime.utc(2024, 3, 5, 20);
  expect(plain(DateTime.local(2024, 3, 6, 9, { zone: "Asia/Tokyo" }).toCalendar({ base }))).toBe("today at 9:00 AM");
});

test("a day of 23 or 25 hours is one day", () => {
  const at = (iso) => DateTime.fromISO(iso, { zone: "America/New_York" });
  expect(plain(at("2024-03-11T00:10").toCalendar({ base: at("2024-03-10T00:20") }))).toBe("tomorrow at 12:10 AM");
  expect(plain(at("2024-11-03T23:50").toCalendar({ base: at("2024-11-03T00:10") }))).toBe("today at 11:50 PM");
});

test.each([
  ["de", 1, "morgen um 14:07"],
  ["de", 3, "Samstag um 14:07"],
  ["de", 7, "7.2.2024"],
  ["fr", -1, "hier à 14:07"],
  ["nl", 0, "vandaag om 14:07"],
  ["ru", 1, "завтра в 14:07"],
  ["ja", 1, "明日 14:07"],
  ["en-GB", 1, "tomorrow at 14:07"],
])("in %s, %d days away is %s", (locale, days, text) => {
  const value = DateTime.local(2024, 1, 31, 14, 7).plus({ days });
  expect(plain(value.toCalendar({ locale }))).toBe(text);
  expect(plain(value.setLocale(locale).toCalendar())).toBe(text);
});

test("an invalid value or base gives null", () => {
  expect(DateTime.invalid("because").toCalendar()).toBeNull();
  expect(DateTime.now().toCalendar({ base: DateTime.invalid("because") })).toBeNull();
});
