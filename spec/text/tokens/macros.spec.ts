import { DateTime } from "../../../src/index";

test.each(["en-US", "de", "ja", "ar-EG", "th", "fa"])("macros read what they print in %s", (locale) => {
  const value = DateTime.utc(2024, 3, 5, { locale });
  for (const macro of ["D", "DD", "DDD", "f", "FF"]) {
    expect([macro, +DateTime.fromFormat(value.toFormat(macro), macro, { locale, zone: "utc" })]).toEqual([
      macro,
      +value,
    ]);
  }
});

test("a day that the locale's own calendar lacks is invalid", () => {
  expect(DateTime.fromFormat("1402/12/30", "D", { locale: "fa" }).isValid).toBe(false);
  expect(DateTime.fromFormat("1403/12/30", "D", { locale: "fa" }).toISODate()).toBe("2025-03-20");
});
