import moment from "moment";
import { createContext } from "../../../src/index";

const { DateTime } = createContext({ defaultLocale: "en-US", defaultZone: "utc" });
const DAYS = Array.from({ length: 31 }, (_, index) => index + 1);

describe("do", () => {
  test("prints English ordinals as Moment does", () => {
    for (const day of DAYS) {
      expect(DateTime.utc(2024, 1, day).toFormat("do")).toBe(moment.utc([2024, 0, day]).format("Do"));
    }
  });

  test.each([
    ["en-GB", "1st 2nd 11th 22nd"],
    ["de", "1. 2. 11. 22."],
    ["pl", "1. 2. 11. 22."],
    ["fr", "1er 2 11 22"],
    ["es", "1º 2º 11º 22º"],
    ["it", "1º 2º 11º 22º"],
    ["pt", "1º 2º 11º 22º"],
    ["nl", "1e 2e 11e 22e"],
    ["sv", "1:a 2:a 11:e 22:a"],
    ["ru", "1-го 2-го 11-го 22-го"],
    ["ja", "1 2 11 22"],
    ["ar-EG", "١ ٢ ١١ ٢٢"],
  ])("in %s prints %s, and reads every day back", (locale, text) => {
    expect([1, 2, 11, 22].map((day) => DateTime.utc(2024, 1, day, { locale }).toFormat("do")).join(" ")).toBe(text);
    for (const day of DAYS) {
      const printed = DateTime.utc(2024, 1, day, { locale }).toFormat("do MMMM yyyy");
      expect(+DateTime.fromFormat(printed, "do MMMM yyyy", { locale })).toBe(Date.UTC(2024, 0, day));
    }
  });

  test("reads any letter case, and refuses a wrong ending", () => {
    const read = (day) => DateTime.fromFormat(`March ${day} 2024`, "MMMM do yyyy");
    expect(read("22ND").day).toBe(22);
    for (const day of ["22th", "11st", "32nd", "0th"]) expect(read(day).isValid).toBe(false);
  });

  test("leaves quoted text and the tokens d and o alone", () => {
    expect(DateTime.utc(2024, 3, 1).toFormat("'do' d o dd''do")).toBe("do 1 61 01'1st");
  });

  test("prints the day of another calendar", () => {
    expect(DateTime.utc(2024, 3, 5, { outputCalendar: "hebrew" }).toFormat("do")).toMatch(/^25/);
  });
});

describe("X and x", () => {
  test.each([0, 1709647629123, -1500, -8.64e15, 8.64e15])("read what they print of %d", (epochMs) => {
    const value = DateTime.fromMillis(epochMs);
    expect(+DateTime.fromFormat(value.toFormat("x"), "x")).toBe(epochMs);
    expect(+DateTime.fromFormat(value.toFormat("X"), "X")).toBe(Math.floor(epochMs / 1000) * 1000);
    expect(+DateTime.fromFormat(value.toFormat("X.SSS"), "X.SSS")).toBe(epochMs);
  });

  test("name an instant, which the zone only shows", () => {
    expect(DateTime.fromFormat("0", "X", { zone: "Asia/Tokyo" }).toISO()).toBe("1970-01-01T09:00:00.000+09:00");
    expect(DateTime.fromFormat("0 +0100", "X ZZZ", { setZone: true }).toISO()).toBe("1970-01-01T01:00:00.000+01:00");
  });

  test.each(["", "1e3", "12.5", "8640000000000001", "9".repeat(40)])("refuse %p", (text) => {
    expect(DateTime.fromFormat(text, "x").isValid).toBe(false);
  });
});

test.each(["Z", "ZZ", "ZZZ"])("%s reads a literal Z", (token) => {
  const read = (text, options) => DateTime.fromFormat(text, "yyyy-MM-dd HH:mm" + token, options).toISO();
  expect(read("2024-03-05 14:07Z", { zone: "Asia/Tokyo" })).toBe("2024-03-05T23:07:00.000+09:00");
  expect(read("2024-03-05 14:07z", { zone: "Asia/Tokyo", setZone: true })).toBe("2024-03-05T14:07:00.000Z");
});

describe("ZZZZ", () => {
  const read = (text, zone, options?) => DateTime.fromFormat(text, "yyyy-MM-dd HH:mm ZZZZ", { zone, ...options });

  test.each([
    ["2024-11-03 01:30 EDT", "America/New_York", "2024-11-03T05:30Z"],
    ["2024-11-03 01:30 EST", "America/New_York", "2024-11-03T06:30Z"],
    ["2024-11-03 01:30 est", "America/New_York", "2024-11-03T06:30Z"],
    ["2024-10-27 02:30 CEST", "Europe/Berlin", "2024-10-27T00:30Z"],
    ["2024-10-27 02:30 CET", "Europe/Berlin", "2024-10-27T01:30Z"],
    ["2024-10-27 02:30 GMT+1", "Europe/Berlin", "2024-10-27T01:30Z"],
    ["2024-10-27 01:30 BST", "Europe/London", "2024-10-27T00:30Z"],
    ["2024-10-27 01:30 GMT", "Europe/London", "2024-10-27T01:30Z"],
    ["2024-04-07 02:30 AEST", "Australia/Sydney", "2024-04-06T16:30Z"],
    ["2024-07-01 12:00 IST", "Asia/Kolkata", "2024-07-01T06:30Z"],
    ["2024-07-01 12:00 UTC", "America/New_York", "2024-07-01T12:00Z"],
    ["2024-07-01 12:00 GMT+5:30", "America/New_York", "2024-07-01T06:30Z"],
  ])("%s in %s is %s", (text, zone, instant) => {
    expect(+read(text, zone)).toBe(Date.parse(instant));
    expect(+read(text, zone, { disambiguation: "reject" })).toBe(Date.parse(instant));
  });

  test.each(["2024-07-01 12:00 PST", "2024-07-01 12:00 EST", "2024-03-10 02:30 EDT", "2024-07-01 12:00 GMT+25"])(
    "refuses %s in New York, naming the abbreviation",
    (text) => expect(read(text, "America/New_York").invalidExplanation).toContain(`"${text.slice(17)}"`),
  );

  test.each(["en-US", "de", "fr", "ja", "ar-EG"])("reads what it prints in %s, on both sides of a fold", (locale) => {
    for (const zone of ["Europe/Berlin", "America/New_York", "Australia/Lord_Howe"]) {
      const january = DateTime.local(2024, 1, { zone, locale });
      for (const change of [january.nextTransition(), january.nextTransition().nextTransition()]) {
        for (const value of [change.minus({ minutes: 10 }), change.plus({ minutes: 10 })]) {
          expect(+read(value.toFormat("yyyy-MM-dd HH:mm ZZZZ"), zone, { locale })).toBe(+value);
        }
      }
    }
  });

  test("reads the zone provider's abbreviations, and leaves one that both sides share to the policy", () => {
    const offsetOf = (abbreviationAt, name, disambiguation?) => {
      const rules = { name: "Acme/HQ", offsetSecondsAt: (epochMs) => (epochMs < 0 ? 3600 : 0), abbreviationAt };
      const acme = createContext({ zoneProvider: { name: "acme", find: () => rules }, defaultZone: "Acme/HQ" });
      return acme.DateTime.fromFormat(`1970 00:30 ${name}`, "yyyy HH:mm ZZZZ", { disambiguation }).offset;
    };
    const seasonal = (epochMs) => (epochMs < 0 ? "AST" : "AWT");
    expect([offsetOf(seasonal, "AST"), offsetOf(seasonal, "AWT")]).toEqual([60, 0]);
    expect([offsetOf(() => "AT", "AT"), offsetOf(() => "AT", "AT", "later")]).toEqual([60, 0]);
  });
});
