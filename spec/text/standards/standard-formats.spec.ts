import { createContext } from "../../../src/index";

const { DateTime, Duration, Interval } = createContext({ defaultZone: "utc", defaultLocale: "en-US" });

test.each([
  ["fromISO", "2024-03-05T14:07:09.123+01:00", "2024-03-05T13:07:09.123Z"],
  ["fromISO", "20240305T140709,5Z", "2024-03-05T14:07:09.500Z"],
  ["fromISO", "2020-W53-7", "2021-01-03T00:00Z"],
  ["fromISO", "2024-366", "2024-12-31T00:00Z"],
  ["fromISO", "-000044-03-15", "-000044-03-15T00:00Z"],
  ["fromISO", "1850-01-01T00:00-04:56:02", "1850-01-01T04:56:02Z"],
  ["fromISO", "2024-03-05T14:07[+01:00]", "2024-03-05T13:07Z"],
  ["fromISO", "2024-03-05T14:07Z[Europe/Berlin]", "2024-03-05T14:07Z"],
  ["fromISO", "2024-03-05T14:07+01:00[!Europe/Berlin][u-ca=gregory]", "2024-03-05T13:07Z"],
  ["fromRFC2822", "Tue, 5 Mar 2024 14:07:09 -0330 (NST)", "2024-03-05T17:37:09Z"],
  ["fromHTTP", "Tue Mar  5 14:07:09 2024", "2024-03-05T14:07:09Z"],
  ["fromSQL", "2024-03-05 14:07:09.123 Europe/Berlin", "2024-03-05T13:07:09.123Z"],
  ["fromSQL", "0044-03-15 BC", "-000043-03-15T00:00Z"],
  ["fromSQL", "0001-12-31 23:00:00+01 BC", "0000-12-31T22:00Z"],
])("%s reads %s", (method, text, instant) => expect(+DateTime[method](text)).toBe(Date.parse(instant)));

test("an offset that contradicts a critical zone is invalid", () => {
  expect(DateTime.fromISO("2024-03-05T14:07+05:00[!Europe/Berlin]").invalidReason).toBe("mismatched offset");
});

test("text keeps the instant where an old offset has seconds", () => {
  const value = DateTime.local(1950, { zone: "Africa/Monrovia" });
  expect(value.toISO()).toBe("1950-01-01T00:00:30.000-00:44");
  for (const format of ["ISO", "SQL", "RFC2822", "HTTP"]) {
    expect(+DateTime["from" + format](value["to" + format]())).toBe(Date.UTC(1950, 0, 1, 0, 44, 30));
  }
});

test("an interval's end may leave out what it shares with the start", () => {
  const endOf = (text) => Interval.fromISO(text).end.toISO();
  expect(endOf("2024-03-05T09:00+01:00/17:00")).toBe("2024-03-05T16:00:00.000Z");
  expect(endOf("2024-03-05/07")).toBe("2024-03-07T00:00:00.000Z");
  expect(endOf("2024-03-05T09:00+01:00/04-07")).toBe("2024-04-06T23:00:00.000Z");
});

test("very large and very small amounts survive ISO text", () => {
  for (const amounts of [{ days: 1e21 }, { days: -1e21 }, { hours: -1e-7 }, { minutes: 1234567890123456 }]) {
    expect(Duration.fromISO(Duration.fromObject(amounts).toISO()).toObject()).toEqual(amounts);
  }
  expect(Duration.fromISO(`P${"9".repeat(400)}D`).isValid).toBe(false);
});

test("overlong text is refused, with a short explanation", () => {
  const text = "2024-03-05T14:07:09." + "1".repeat(1e6);
  const values = ["fromISO", "fromSQL", "fromHTTP", "fromRFC2822"].map((method) => DateTime[method](text));
  values.push(DateTime.fromFormat(text, "y"), Duration.fromISO(text), Interval.fromISO(text + "/P1D"));
  for (const value of values) expect(value.invalidExplanation).toMatch(/^the input .{1,200}$/);
});
