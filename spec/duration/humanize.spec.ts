import fc from "fast-check";
import moment from "moment";
import { createContext, FallbackLocaleProvider, InvalidArgumentError } from "../../src/index";

const { Duration } = createContext({ defaultLocale: "en-US" });
const fallback = createContext({ localeProvider: new FallbackLocaleProvider() });

test.each([
  [{ minutes: 135 }, undefined, "2 hours"],
  [{ minutes: 135 }, 2, "2 hours, 15 minutes"],
  [{ minutes: 135 }, 99, "2 hours, 15 minutes"],
  [{ seconds: 3599 }, 1, "1 hour"],
  [{ seconds: 3599 }, 2, "59 minutes, 59 seconds"],
  [{ hours: 1, minutes: 59, seconds: 45 }, 2, "2 hours"],
  [{ hours: 23, minutes: 59, seconds: 59, milliseconds: 600 }, 3, "1 day"],
  [{ days: 1, minutes: 5 }, 2, "1 day"],
  [{ days: 1, minutes: 5 }, 3, "1 day, 5 minutes"],
  [{ hours: 1.5 }, 2, "1 hour, 30 minutes"],
  [{ hours: 1, minutes: -90 }, 1, "30 minutes"],
  [{ hours: -2 }, 1, "2 hours"],
  [{ weeks: 2 }, 1, "14 days"],
  [{ days: 29.6 }, 1, "1 month"],
  [{ quarters: 1 }, 1, "3 months"],
  [{ months: 11.6 }, 1, "1 year"],
  [{ months: 18 }, 2, "1 year, 6 months"],
  [{ days: 364 }, 2, "1 year"],
  [{ days: 365 }, 2, "1 year"],
  [{ milliseconds: 400 }, 1, "400 milliseconds"],
  [{ milliseconds: 0.2 }, 1, "0 seconds"],
  [{}, 1, "0 seconds"],
])("%j in %s units is %s, with or without Intl", (amounts, units, text) => {
  expect(Duration.fromObject(amounts).humanize({ units })).toBe(text);
  expect(fallback.Duration.fromObject(amounts).humanize({ units })).toBe(text);
});

test("one unit is rounded as Moment rounds it when its thresholds are whole units", () => {
  const thresholds = { ss: 0, s: 60, m: 60, h: 24, d: 30, M: 12 };
  const lengths = fc.tuple(fc.integer({ min: 2, max: 2500 }), fc.constantFrom(1, 60, 1000));
  const property = fc.property(lengths, ([count, scale]) => {
    const expected = moment.duration(count * scale, "seconds").humanize(thresholds);
    expect(Duration.fromObject({ seconds: count * scale }).humanize()).toBe(expected.replace(/^an? /, "1 "));
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});

test.each(["de", "fr", "ru", "ar-EG", "ja"])("in %s the words are Intl's", (locale) => {
  const word = (count, unit) =>
    new Intl.NumberFormat(locale, { style: "unit", unit, unitDisplay: "long" }).format(count);
  const expected = new Intl.ListFormat(locale, { style: "narrow" }).format([word(2, "hour"), word(15, "minute")]);
  expect(Duration.fromObject({ minutes: 135 }, { locale }).humanize({ units: 2 })).toBe(expected);
  expect(Duration.fromObject({ minutes: 135 }).humanize({ units: 2, locale })).toBe(expected);
});

test("the styles of units and of the list can be chosen", () => {
  const options = { units: 2, unitDisplay: "short", listStyle: "long" };
  expect(Duration.fromObject({ minutes: 135 }).humanize(options)).toBe("2 hr and 15 min");
});

test.each([0, -1, 1.5, NaN, "two"])("%p units are refused", (units) => {
  expect(() => Duration.fromMillis(1).humanize({ units })).toThrow(InvalidArgumentError);
});

test("an invalid duration says so", () => {
  expect(Duration.invalid("because").humanize()).toBe("Invalid Duration");
});
