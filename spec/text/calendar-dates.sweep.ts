import { DateTime } from "../../src/index";

const CALENDARS = Intl.supportedValuesOf("calendar").filter((name) => !/^(gregory|iso8601)$/.test(name));

test.each(CALENDARS)("what Intl prints in the %s calendar reads back", (calendar) => {
  const isLunisolar = /chinese|dangi/.test(calendar);
  for (const locale of ["en", "fa"]) {
    for (const [pattern, month] of [
      ["y|M|d", "numeric"],
      ["y|MMMM|d", "long"],
    ] as const) {
      const options = { calendar, timeZone: "UTC" };
      const whole = new Intl.DateTimeFormat(locale, { ...options, year: "numeric", month, day: "numeric" });
      const ofMonth = new Intl.DateTimeFormat(locale, {
        ...options,
        month,
        ...(month === "long" && { day: "numeric" }),
      });
      for (let epochMs = Date.UTC(2023, 0, 1); epochMs < Date.UTC(2025, 0, 1); epochMs += 4 * 86_400_000) {
        const part = (format, type) => format.formatToParts(epochMs).find((each) => type.test(each.type)).value;
        const monthText = part(ofMonth, /month/);
        const text = [part(whole, /year$/i), monthText, part(whole, /day/)].join("|");
        // A leap month of these two has no number of its own.
        const expected = isLunisolar && month === "numeric" && /bis/.test(monthText) ? NaN : epochMs;
        expect([text, +DateTime.fromFormat(text, pattern, { inputCalendar: calendar, locale, zone: "utc" })]).toEqual([
          text,
          expected,
        ]);
      }
    }
  }
});
