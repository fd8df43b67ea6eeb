import { tzdb } from "../../../providers/tzdb";
import { createContext } from "../../../src/index";

const { DateTime } = createContext({ defaultZone: "utc" });
const withTzdb = createContext({ zoneProvider: tzdb }).DateTime;

describe("the abbreviations of the United States", () => {
  const offsets = { EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, AKST: -9, HST: -10 };
  const forms = [
    "January 17, 2025 3:30 PM #",
    "2025-01-17 15:30 #",
    "Fri Jan 17 15:30:00 # 2025",
    "17 Jan 2025 15:30 #",
  ];

  test.each(Object.entries(offsets))("%s is read in any form of date and in any zone", (name, hours) => {
    for (const form of [...forms, "3:30pm (#), 1/17/2025"]) {
      for (const zone of ["utc", "Europe/Berlin", "America/Chicago", "Australia/Perth"]) {
        const text = form.replace("#", name);
        expect([text, +DateTime.fromText(text, { zone })]).toEqual([text, Date.UTC(2025, 0, 17, 15 - hours, 30)]);
      }
    }
  });

  test.each([
    ["October 14, 2025 at 2:00 PM ET", "2025-10-14T18:00Z"],
    ["December 14, 2025 at 2:00 PM ET", "2025-12-14T19:00Z"],
    ["October 14, 2025 2pm CT", "2025-10-14T19:00Z"],
    ["October 14, 2025 2pm MT", "2025-10-14T20:00Z"],
    ["2025-10-14 14:00 pt", "2025-10-14T21:00Z"],
    ["October 14, 2025 2pm Pacific Time", "2025-10-14T21:00Z"],
    ["October 14, 2025 EDT", "2025-10-14T04:00Z"],
  ])("%s is %s", (text, instant) => expect(+DateTime.fromText(text)).toBe(Date.parse(instant)));

  test.each([
    ["Asia/Shanghai", "CST", "+08:00"],
    ["Asia/Taipei", "CST", "+08:00"],
    ["America/Havana", "CST", "-05:00"],
    ["Asia/Manila", "PST", "+08:00"],
  ])("in %s, %s is the zone's own, or is refused if the provider cannot tell", (zone, name, offset) => {
    for (const text of [...forms, "17 Jan 2025 15:30 # (comment)"].map((form) => form.replace("#", name))) {
      expect([text, withTzdb.fromText(text, { zone }).toISO()]).toEqual([text, `2025-01-17T15:30:00.000${offset}`]);
      expect(DateTime.fromText(text, { zone }).invalidExplanation).toContain(`"${name}" is not a name of the zone`);
    }
  });

  test("a zone that has the abbreviation is kept by setZone", () => {
    const options = { zone: "America/New_York", setZone: true };
    expect(DateTime.fromText("2025-01-17 3:30 PM EST", options).zoneName).toBe("America/New_York");
    expect(DateTime.fromText("2025-01-17 3:30 PM PST", options).zoneName).toBe("UTC-8");
    expect(DateTime.fromText("2025-01-17 3:30 PM PT", options).zoneName).toBe("America/Los_Angeles");
  });
});

test.each([
  ["Thu Aug 14 09:12:44 JST 2025", "Asia/Tokyo", "+09:00"],
  ["2025-08-14 09:12:44 WIB", "Asia/Jakarta", "+07:00"],
  ["14 Aug 2025 09:12:44 IST", "Asia/Jerusalem", null],
  ["14 Aug 2025 09:12:44 IST", "Europe/Dublin", "+01:00"],
  ["14 Aug 2025 09:12:44 IST", "Asia/Kolkata", "+05:30"],
  ["14 Aug 2025 09:12:44 JST", "Europe/Berlin", null],
])("%s in %s has the offset %s", (text, zone, offset) => {
  expect(withTzdb.fromText(text, { zone }).toISO()).toBe(offset && `2025-08-14T09:12:44.000${offset}`);
});

test("CET is a zone in a language that has the weekday čet", () => {
  const value = DateTime.fromText("24. 11. 2007. 09:00 CET", { locale: "bs", zone: "Europe/Sarajevo" });
  expect(value.toISO()).toBe("2007-11-24T09:00:00.000+01:00");
});

describe("the names that Intl prints for the zone given", () => {
  const instants = ["2025-01-17T15:30Z", "2019-07-17T15:30Z", "2025-10-26T00:30Z", "2025-10-26T01:30Z"].map(Date.parse);

  test.each(["en-US", "de", "es", "fr", "ar-EG", "zh", "ga"])(
    "are read in %s, and pick the side of a fold",
    (locale) => {
      const wrong = [];
      for (const zone of ["Europe/Berlin", "Europe/Moscow", "America/New_York", "UTC"]) {
        for (const timeStyle of ["long", "full"] as const) {
          const format = new Intl.DateTimeFormat(locale, { dateStyle: "long", timeStyle, timeZone: zone });
          const misread = instants.filter(
            (epochMs) => +DateTime.fromText(format.format(epochMs), { locale, zone }) !== epochMs,
          );
          wrong.push(...misread.map(format.format));
        }
      }
      expect(wrong).toEqual([]);
    },
  );

  test.each([
    ["July 17, 2025 3:30 PM Eastern Standard Time", "America/New_York"],
    ["January 17, 2025 3:30 PM Eastern Standard Time", "Europe/Berlin"],
    ["January 17, 2025 3:30 PM Eastern Standard Time +01:00", "America/New_York"],
  ])("%s is refused in %s", (text, zone) => {
    expect(DateTime.fromText(text, { zone }).invalidReason).toBe("unparsable");
  });
});

test("an offset may touch a time that could start no such range", () => {
  expect(DateTime.fromText("5 Mar 2024 14:07-05:00").toMillis()).toBe(Date.parse("2024-03-05T14:07-05:00"));
});

test.each([
  ["America/Sao_Paulo", "2009-01-13T17:02:38Z"],
  ["Asia/Tehran", "2016-09-03T09:30:45Z"],
])("the name of the summer time that %s has given up is read", (zone, instant) => {
  const text = new Date(instant).toLocaleString("de", { dateStyle: "long", timeStyle: "full", timeZone: zone });
  expect(+DateTime.fromText(text, { locale: "de", zone })).toBe(Date.parse(instant));
});

test.each([
  ["Tue Mar  4 15:00:00 2025", "2025-03-04T15:00:00.000+01:00"],
  ["Tue Mar 18 15:00:00 2025", "2025-03-18T15:00:00.000+01:00"],
  ["Tuesday, 18-Mar-25 15:00:00 GMT", "2025-03-18T16:00:00.000+01:00"],
])("%s is in GMT only if it says so", (text, expected) => {
  expect(DateTime.fromText(text, { zone: "Europe/Berlin" }).toISO()).toBe(expected);
});

test.each(["fi|5.3.2024 klo 14.07 UTC+5.30", "da|5.3.2024 14.07 GMT+05.30"])("%s has a dot in its offset", (entry) => {
  const [locale, text] = entry.split("|");
  expect(+DateTime.fromText(text, { locale })).toBe(Date.parse("2024-03-05T14:07+05:30"));
});

test("the start of an offset is not taken for the zone's name, nor its end for a year", () => {
  const value = DateTime.fromText("18. november ob 23:03 GMT +11.00", { locale: "sl", zone: "Australia/Sydney" });
  expect(value.invalidExplanation).toMatch(/has no year$/);
});
