import { createContext } from "../../src/index";

const { Interval } = createContext({ defaultLocale: "en-US", defaultZone: "America/New_York" });

test.each([
  ["2024-03-05T09:00/2024-03-05T11:15", 1, "2 hours"],
  ["2024-03-05T09:00/2024-03-05T11:15", 2, "2 hours, 15 minutes"],
  ["2024-03-05T09:00/2024-03-05T09:59:59", 1, "1 hour"],
  ["2024-03-05T09:00/2024-03-05T09:00", 1, "0 seconds"],
  ["2023-02-01/2023-03-01", 2, "1 month"],
  ["2024-01-01/2024-02-01", 2, "1 month"],
  ["2024-01-01/2024-01-31", 2, "30 days"],
  ["2024-01-01/2024-01-31T20:00", 1, "1 month"],
  ["2024-01-01/2025-01-01", 3, "1 year"],
  ["2024-01-01/2024-12-31", 1, "1 year"],
  ["2020-01-15/2024-03-20", 3, "4 years, 2 months, 5 days"],
  ["2024-03-09T12:00/2024-03-10T12:00", 2, "1 day"],
  ["2024-11-02T12:00/2024-11-03T12:00", 2, "1 day"],
  ["2024-03-10T01:00/2024-03-10T04:00", 2, "2 hours"],
])("%s is measured on the calendar: in %d units, %s", (iso, units, text) => {
  expect(Interval.fromISO(iso).humanize({ units })).toBe(text);
});

test("the language is the start's, or the option's", () => {
  expect(Interval.fromISO("2024-03-05/P3D", { locale: "de" }).humanize()).toBe("3 Tage");
  expect(Interval.fromISO("2024-03-05/P3D", { locale: "de" }).humanize({ locale: "es" })).toBe("3 días");
});

test("an invalid interval says so", () => {
  expect(Interval.invalid("because").humanize()).toBe("Invalid Interval");
});
