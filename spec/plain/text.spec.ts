import { DateTime, Duration, InvalidArgumentError, InvalidUnitError } from "../../src";
import { PlainDate, PlainTime } from "../../src/plain";

const date = PlainDate.fromISO("2024-03-05", { locale: "en-US" });
const time = PlainTime.fromISO("14:07:09.045", { locale: "en-US" });
const outcome = (value) => value.toISO() ?? value.invalidReason;

describe("reading", () => {
  test.each([
    ["20240305", "2024-03-05"],
    ["2024-W10-2", "2024-03-05"],
    ["2024-065", "2024-03-05"],
    ["2024-03", "2024-03-01"],
    ["2024-03-05T23:59:59.999", "2024-03-05"],
    ["2024-03-05 23:59", "2024-03-05"],
    ["2024-03-05[u-ca=iso8601]", "2024-03-05"],
    ["2024-03-05T23:00Z", "unexpected offset"],
    ["2024-03-05T00:00:00+00:00", "unexpected offset"],
    ["2024-03-05-05:00", "unexpected offset"],
    ["2024-03-05T10:00[Asia/Tokyo]", "unexpected offset"],
    ["2023-02-29", "unit out of range"],
    ["2024-03-05T25:00", "unit out of range"],
    ["14:30", "unparsable"],
    ["", "unparsable"],
    [null, "unparsable"],
  ])("PlainDate.fromISO(%p) is %s", (text, expected) => expect(outcome(PlainDate.fromISO(text))).toBe(expected));

  test.each([
    ["14", "14:00:00.000"],
    ["1430", "14:30:00.000"],
    ["T143015,5", "14:30:15.500"],
    ["23:59:60", "23:59:59.000"],
    ["24:00", "00:00:00.000"],
    ["2024-03-05T14:30", "14:30:00.000"],
    ["14:30Z", "unexpected offset"],
    ["14:30-05:00", "unexpected offset"],
    ["24:01", "unit out of range"],
    ["2024-03-05", "unparsable"],
    ["20240305", "unparsable"],
  ])("PlainTime.fromISO(%p) is %s", (text, expected) => expect(outcome(PlainTime.fromISO(text))).toBe(expected));

  test.each([
    ["March 5th, 2024", "2024-03-05", "unparsable"],
    ["5 March 2024 11:30 pm", "2024-03-05", "23:30:00.000"],
    ["2:30 pm", "unparsable", "14:30:00.000"],
    ["03/05/2024", "ambiguous date", "ambiguous date"],
    ["Monday, 5 March 2024 10:00", "mismatched weekday", "mismatched weekday"],
    ["Tue, 05 Mar 2024 23:07:09 -0500", "unexpected offset", "unexpected offset"],
    ["5 March 2024 23:07 UTC", "unexpected offset", "unexpected offset"],
    ["5 March 2024 23:07 EST", "unexpected offset", "unexpected offset"],
    ["5 March 2024 23:07 Asia/Tokyo", "unexpected offset", "unexpected offset"],
  ])("fromText(%p) is the date %s and the time %s", (text, ...expected) => {
    expect([PlainDate.fromText(text), PlainTime.fromText(text)].map(outcome)).toEqual(expected);
  });

  test("a locale settles the order, and stays with the value", () => {
    expect(PlainDate.fromText("03/05/2024", { locale: "en-GB" })).toMatchObject({ month: 5, locale: "en-GB" });
    expect(PlainDate.fromFormat("5 mars 2024", "DDD", { locale: "fr" })).toMatchObject({ month: 3, locale: "fr" });
    expect(PlainTime.fromFormat("2:30 PM", "t", { locale: "en-US" })).toMatchObject({ hour: 14, locale: "en-US" });
  });

  test("a date of another calendar is read", () => {
    const options = { inputCalendar: "persian" };
    expect(PlainDate.fromFormat("1403-02-12", "yyyy-MM-dd", options).toISO()).toBe("2024-05-01");
  });

  test("no field is taken from the present", () => {
    expect(PlainDate.fromFormat("03-05", "MM-dd").invalidExplanation).toMatch(/has no year/);
    expect(PlainDate.fromObject({ month: 3, day: 5 }).invalidExplanation).toMatch(/no year/);
    expect(PlainTime.fromFormat("07:09", "mm:ss").invalidExplanation).toMatch(/has no hour/);
    expect(PlainTime.fromObject({ minute: 30 }).toISO()).toBe("00:30:00.000");
    expect(PlainDate.fromObject({ localWeekYear: 2024 }, { locale: "en-US" }).toISO()).toBe("2023-12-31");
  });
});

describe("printing", () => {
  test("ISO text takes DateTime's options", () => {
    expect([date.toISO({ format: "basic" }), date.toISO({ precision: "month" })]).toEqual(["20240305", "2024-03"]);
    expect(time.toISO({ precision: "minute", includePrefix: true })).toBe("T14:07");
    expect(JSON.stringify([date, time])).toBe('["2024-03-05","14:07:09.045"]');
  });

  test.each(["en-US", "de", "es", "pt", "ru", "lv", "ja", "ar-EG", "th", "fa"])("%s prints as Intl does", (locale) => {
    const intl = (options) =>
      new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" }).format(Date.UTC(2024, 2, 5, 14, 7, 9));
    expect(date.setLocale(locale).toLocaleString()).toBe(intl({}));
    expect(date.toLocaleString({ dateStyle: "full", timeZone: "Pacific/Niue" }, { locale })).toBe(
      intl({ dateStyle: "full" }),
    );
    expect(date.toFormat("DDD", { locale })).toBe(intl(DateTime.DATE_FULL));
    expect(time.setLocale(locale).toLocaleString()).toBe(intl(DateTime.TIME_SIMPLE));
    expect(time.toLocaleString({ hour12: false }, { locale })).toBe(intl({ ...DateTime.TIME_SIMPLE, hour12: false }));
    expect(time.toLocaleString({ timeStyle: "full" }, { locale })).toBe(intl({ timeStyle: "medium" }));
  });

  test.each(["es", "pt", "ca", "lv", "da", "fi"])("the words in an expanded pattern of %s are no tokens", (locale) => {
    const pattern = DateTime.expandFormat("DDD", { locale });
    const text = DateTime.utc(2024, 3, 5).toFormat(pattern, { locale });
    expect(date.toFormat(pattern, { locale })).toBe(text);
    expect(PlainDate.fromFormat(text, pattern, { locale }).toISO()).toBe("2024-03-05");
  });

  test("quoted letters are text", () => {
    expect(date.toFormat("EEE 'the' do 'at home'")).toBe("Tue the 5th at home");
    expect(time.toFormat("H'h'mm 'daily'")).toBe("14h07 daily");
  });
});

describe("what belongs to the other kind is an error that says so", () => {
  const kinds = [
    { Plain: PlainDate, value: date, says: /PlainDate has no time of day/, units: "hour minute second millisecond" },
    { Plain: PlainTime, value: time, says: /PlainTime has no date/, units: "year quarter month week day" },
  ] as any[];

  test.each(kinds)("the units $units", ({ value, says, units }) => {
    for (const unit of units.split(" ")) {
      for (const action of [
        () => value.plus({ [unit]: 24 }),
        () => value.minus(Duration.fromObject({ [unit]: 1 })),
        () => value.startOf(unit),
        () => value.endOf(unit),
        () => value.hasSame(value, unit),
        () => value.diff(value, [unit + "s"]),
        () => value.toISO({ precision: unit }),
      ]) {
        expect(action).toThrow(InvalidUnitError);
        expect(action).toThrow(says);
      }
    }
  });

  test("fields and options", () => {
    for (const [index, name] of [
      [0, "hour"],
      [0, "second"],
      [1, "day"],
      [1, "weekday"],
    ] as const) {
      const { Plain, value, says } = kinds[index];
      expect(() => Plain.fromObject({ [name]: 0 })).toThrow(says);
      expect(() => value.set({ [name]: 1 })).toThrow(says);
      expect(() => value.toLocaleString({ [name]: "numeric" })).toThrow(says);
    }
    expect(() => time.toLocaleString(DateTime.TIME_WITH_SHORT_OFFSET)).toThrow(/no zone or offset/);
  });

  test.each([
    [0, "H hh m ss SSS u a aaa t TT f FF", /has no time of day/],
    [0, "Z ZZZZ z X x", /has no zone or offset/],
    [1, "y q MM LLL bbb d do o kkkk W iiii n EEE c G D ff F", /has no date/],
    [1, "ZZ z X x ttt TTTT", /has no zone or offset/],
  ])("kind %i: the tokens %s", (index, tokens, says) => {
    const { Plain, value } = kinds[index];
    for (const token of tokens.split(" ")) {
      for (const action of [() => value.toFormat(`-${token}`), () => Plain.fromFormat("1", token)]) {
        expect(action).toThrow(InvalidArgumentError);
        expect(action).toThrow(says);
      }
    }
  });

  test("a part of a day, and a number of milliseconds", () => {
    expect(() => date.plus({ days: 1.5 })).toThrow(/1.5 is not a whole number of days/);
    expect(() => date.minus({ weeks: 0.5 })).toThrow(/3.5 is not a whole number of days/);
    expect(() => date.plus(86_400_000 as any)).toThrow(/no time of day/);
    expect(date.plus(Duration.fromObject({ hours: 48 }).shiftToAll()).toISO()).toBe("2024-03-07");
    expect(time.plus(955).toISO()).toBe("14:07:10.000");
  });

  test("values", () => {
    const dateTime: any = DateTime.utc(2024, 3, 5);
    expect(() => date.diff(dateTime)).toThrow(/expected a PlainDate/);
    expect(() => time.hasSame(date as any, "hour")).toThrow(/expected a PlainTime/);
    expect(() => date.diff(date, [])).toThrow(/at least one unit/);
    expect(() => PlainDate.fromDateTime(new Date() as any)).toThrow(/expected a DateTime/);
    expect(() => PlainTime.fromObject(new Date() as any)).toThrow(/expected the fields/);
    expect(() => new (PlainDate as any)(2024, 3, 5)).toThrow(/fromISO/);
    expect(() => new (PlainTime as any)(9)).toThrow(/fromISO/);
    const [day0, midnight]: any[] = [PlainDate.fromISO("1970-01-01"), PlainTime.fromISO("00:00")];
    expect([day0.equals(midnight), midnight.equals(day0), date.equals(dateTime), date.equals(null)]).not.toContain(
      true,
    );
  });
});
