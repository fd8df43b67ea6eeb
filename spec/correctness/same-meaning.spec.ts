import { DateTime, Duration, Interval } from "../../src";

test("a difference of decimal amounts keeps every millisecond", () => {
  for (let ms = 1; ms < 1000; ms++) {
    const rest = Duration.fromObject({ seconds: (10_000 + ms) / 1000 }).minus({ seconds: 10 });
    expect(DateTime.utc(2020).plus(rest).millisecond).toBe(ms);
  }
});

describe.each([
  ["th", "buddhist"],
  ["fa", "persian"],
])("in %s, whose calendar is the %s one", (locale, calendar) => {
  const options = { locale, zone: "utc" };
  const time = DateTime.utc(2024, 1, 15, 9, 30, { locale });

  test.each(["D", "DD", "f"])("the macro %s and its expansion each read what they print", (macro) => {
    for (const pattern of [macro, DateTime.expandFormat(macro, options)]) {
      expect(DateTime.fromFormat(time.toFormat(pattern), pattern, options).toISODate()).toBe("2024-01-15");
    }
  });

  test.each(["D", "DD", "f"])("the expansion of %s reads the macro's text with inputCalendar", (macro) => {
    const pattern = DateTime.expandFormat(macro, { locale, outputCalendar: calendar });
    const read = DateTime.fromFormat(time.toFormat(macro), pattern, { ...options, inputCalendar: calendar });
    expect(read.toISODate()).toBe("2024-01-15");
  });
});

test.each(["1730", "2030", "2359"])("the short end %s of a basic interval is a time of day", (end) => {
  const interval = Interval.fromISO(`20240305T0900/${end}`, { zone: "utc" });
  expect(interval.end.toFormat("yyyyMMdd HHmm")).toBe(`20240305 ${end}`);
});

test("fractions of quarters and months that add up to whole months leave no hours", () => {
  expect(Duration.fromObject({ quarters: 2.75, months: 6.75 }).rescale().toObject()).toEqual({ years: 1, months: 3 });
});
