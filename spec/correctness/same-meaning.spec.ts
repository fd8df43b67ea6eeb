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

test.each([
  ["1950-03-05T09:00/1959", "1959-01-01T00:00"],
  ["2021-04-15T01:00/14-0330", "2021-04-15T17:30"],
  ["2019-09-15T09:30/062110-07", "2019-09-15T13:21:10"],
  ["2019-02-13T09:00/1937[Asia/Tokyo]", "2019-02-13T10:37"],
  ["2022-07-12/15Z", "2022-07-12T15:00"],
  ["2022-07-12/15", "2022-07-15T00:00"],
])("the end of %s is %s, whatever today is", (text, end) => {
  expect(Interval.fromISO(text, { zone: "utc" }).end.toMillis()).toBe(Date.parse(end + "Z"));
});

test("chosen digits are read in a language that Intl lacks", () => {
  expect(DateTime.fromFormat("୨୦୧୨", "yyyy", { locale: "zz", numberingSystem: "orya" }).year).toBe(2012);
});

test("an unknown zone is named as it was written", () => {
  expect(DateTime.fromSQL("2024-03-05 17:00 Etc/GMT+x").invalidExplanation).toContain('"Etc/GMT+x"');
});

test("a lunar month keeps its whole name in Japanese, as in Intl", () => {
  const name = new Intl.DateTimeFormat("ja-u-ca-chinese", { month: "long", timeZone: "UTC" }).format(
    Date.UTC(2024, 4, 20),
  );
  expect(DateTime.utc(2024, 5, 20, { locale: "ja", outputCalendar: "chinese" }).toFormat("MMMM")).toBe(name);
});
