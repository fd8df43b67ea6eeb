// Work that is quadratic or exponential at these sizes would not finish, so no test needs a stopwatch.
import { DateTime, Duration, IANAZone, Info, Interval, InvalidArgumentError, InvalidUnitError } from "../../src";
import { timeAt } from "./arbitraries";

const time = timeAt(0, "utc");
const day = Interval.after(time, { days: 1 });

describe("text of more than 4,096 characters is invalid", () => {
  test.each([
    ["DateTime.fromISO", (text) => DateTime.fromISO(text), "2021-04-09T08:07:06.", "0"],
    ["fromSQL", (text) => DateTime.fromSQL(text), "2021-04-09 08:07:06.", "0"],
    ["fromRFC2822", (text) => DateTime.fromRFC2822(text), "4 Mar 2022 00:05 GMT", " "],
    ["fromText", (text) => DateTime.fromText(text), "4 March 2022", " "],
    ["fromFormat", (text) => DateTime.fromFormat(text, "yyyy" + text.slice(4)), "2021", "-"],
    ["Duration.fromISO", (text) => Duration.fromISO(text.replace(/0$/, "S")), "PT1.", "0"],
    ["Duration.fromISOTime", (text) => Duration.fromISOTime(text), "08:07:06.", "0"],
    ["Interval.fromISO", (text) => Interval.fromISO(text), "2020/2021-04-09T08:07:06.", "0"],
  ])("in %s", (_, parse, start, filler) => {
    expect([4096, 4097].map((length) => parse(start.padEnd(length, filler)).isValid)).toEqual([true, false]);
  });
});

describe.each([101, 4000, 1_000_000])("no message quotes more than 100 of %i characters", (length) => {
  const long = "Q".repeat(length);
  const calls: (() => any)[] = [
    ...["fromISO", "fromSQL", "fromHTTP", "fromRFC2822", "fromText", "fromMillis"].map(
      (name) => () => DateTime[name](long),
    ),
    () => DateTime.fromFormat(long, "yyyy"),
    () => DateTime.fromFormat("1", long),
    () => DateTime.fromISO(`2021-04-09T08:07[${long}]`),
    () => DateTime.fromSQL(`2021-04-09 08:07 ${long}`),
    () => DateTime.fromObject({ [long]: 1 }),
    () => DateTime.fromObject({ year: long as never }),
    () => DateTime.utc(2021, long as never),
    () => DateTime.fromISO("2021", { disambiguation: long as never }),
    () => Duration.fromISO(long),
    () => Duration.fromISOTime(long),
    () => Interval.fromISO(long),
    () => Interval.fromDateTimes(long as never, time),
    () => time.setZone(long),
    () => time.startOf(long as never),
    () => time.plus(long as never),
  ];

  test("in an explanation or an error", () => {
    const messages = calls.map((call) => {
      try {
        return call().invalidExplanation;
      } catch (error) {
        return (error as Error).message;
      }
    });
    expect(messages.filter((message) => !message.includes("QQQ") || /Q{101}/.test(message))).toEqual([]);
  });
});

describe("no format makes parsing exponential", () => {
  test.each([
    ["dMHms".repeat(6), "1".repeat(45) + "x"],
    ["dMHms".repeat(200), "1".repeat(1500) + "x"],
    ["yS".repeat(100), "1".repeat(600) + "x"],
    ["z'a'".repeat(40), "a".repeat(400) + "!"],
    ["ZZZZ'a'".repeat(40), "a".repeat(400) + " "],
    ["MMM'.'".repeat(40), "janv..".repeat(40) + "x"],
  ])("case %#", (pattern, text) => {
    expect(DateTime.fromFormat(text, pattern, { locale: "fr" }).invalidReason).toBe("unparsable");
    expect(DateTime.fromFormatExplain(text, pattern, { locale: "fr" }).rawMatches).toBeNull();
  });
});

describe("splitting", () => {
  test.each([-1, 0.5, { days: -1 }, { hours: 1, minutes: -61 }, { months: -12, days: 361 }, 17])(
    "splitBy(%j) is refused",
    (step) => expect(() => day.splitBy(step)).toThrow(InvalidArgumentError),
  );

  test.each([0, {}, { hours: 1, minutes: -60 }])("splitBy(%j) gives no pieces", (step) => {
    expect(day.splitBy(step)).toEqual([]);
  });

  test.each([0, -1, NaN, Infinity, 5_000_001])("divideEqually(%d) is refused", (count) => {
    expect(() => day.divideEqually(count)).toThrow(InvalidArgumentError);
  });
});

describe.each(["__proto__", "constructor", "toString", "hasOwnProperty"])("%s is simply unknown", (name: any) => {
  test("as a zone", () => {
    const times = [time.setZone(name), DateTime.fromISO(`2021-04-09T08:07[${name}]`), DateTime.local({ zone: name })];
    expect(times.map(({ invalidReason }) => invalidReason)).toEqual(Array(3).fill("unsupported zone"));
    expect([IANAZone.create(name).isValid, Info.isValidIANAZone(name), Info.hasDST(name)]).toEqual([
      false,
      false,
      false,
    ]);
  });

  test("as a unit", () => {
    const amounts = JSON.parse(`{ "${name}": 1 }`);
    const duration = Duration.fromMillis(1);
    const calls = [
      ...["startOf", "endOf"].map((method) => () => time[method](name)),
      ...["set", "plus"].flatMap((method) => [() => time[method](amounts), () => duration[method](amounts)]),
      ...["as", "get", "shiftTo"].map((method) => () => duration[method](name)),
      ...["count", "length", "hasSame"].map((method) => () => day[method](name)),
      () => DateTime.fromObject(amounts),
      () => Duration.fromObject(amounts),
      () => time.diff(time, name),
      () => time.toRelative({ unit: name }),
      () => time.toISO({ precision: name }),
    ];
    for (const call of calls) expect(call).toThrow(InvalidUnitError);
  });

  test("as a month's name, and is text in a format", () => {
    expect([DateTime.fromFormat(name, "MMMM").isValid, DateTime.fromText(`5 ${name} 2020`).isValid]).toEqual([
      false,
      false,
    ]);
    expect(time.toFormat(`'${name}'`)).toBe(name);
  });
});
