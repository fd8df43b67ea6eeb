import fc from "fast-check";
import { createContext, Duration, InvalidArgumentError, InvalidDurationError } from "../../src";
import { between, law, LOCALES } from "../correctness/arbitraries";

const patterns = fc.constantFrom(
  "h:mm",
  "hh:mm:ss",
  "mm:ss.SSS",
  "hhmmss",
  "d 'days' h'h'",
  "y M d",
  "M w d",
  "s",
  "mm/h",
);
const lengthsMs = fc.tuple(between(0, 100_000), fc.constantFrom(1, 500, 60_000, 3_600_000)).map(([a, b]) => a * b);
const signModes = fc.constantFrom("negative", "all", "negativeLargestOnly");

law(
  "a negative duration prints the digits of the positive one",
  [lengthsMs, patterns, signModes, fc.boolean()],
  (lengthMs, pattern, signMode, floor) => {
    const digits = (ms) =>
      Duration.fromMillis(ms, { locale: "en" }).toFormat(pattern, { signMode, floor }).replace(/[-+]/g, "");
    expect(digits(-lengthMs)).toBe(digits(lengthMs));
    expect(
      Duration.fromMillis(-lengthMs / 4)
        .toISO()
        .replace("-", ""),
    ).toBe(Duration.fromMillis(lengthMs / 4).toISO());
  },
);

test("the fraction of a negative amount is cut off", () => {
  expect(Duration.fromObject({ minutes: -90 }, { locale: "en" }).toFormat("h")).toBe("-1");
  expect(Duration.fromMillis(-59_500, { locale: "en" }).toFormat("mm:ss")).toBe("00:-59");
});

describe("fromFormat", () => {
  law(
    "reads what toFormat prints",
    [lengthsMs, fc.constantFrom(1, -1), patterns, signModes, fc.constantFrom(...LOCALES)],
    (lengthMs, sign, pattern, signMode, locale) => {
      const original = Duration.fromMillis(sign * lengthMs, { locale });
      const read = Duration.fromFormat(original.toFormat(pattern, { signMode }), pattern, { locale });
      const exact = original.shiftTo(...(Object.keys(read.toObject()) as any[]));
      expect(read.isValid).toBe(true);
      expect(read.toObject()).toEqual(exact.mapUnits((amount) => Math.trunc(amount) + 0).toObject());
    },
  );

  test.each([
    ["125:00", "h:mm", { hours: 125, minutes: 0 }],
    ["-00:45", "hh:mm", { hours: 0, minutes: -45 }],
    ["1:30.25", "h:mm", { hours: 1, minutes: 30.25 }],
    ["1,5", "h", { hours: 1.5 }],
    ["1.500", "s.SSS", { seconds: 1, milliseconds: 500 }],
    ["(2) [3]", "(h) [m]", { hours: 2, minutes: 3 }],
  ])("reads %s as %s", (text, pattern, amounts) => {
    expect(Duration.fromFormat(text, pattern).toObject()).toEqual(amounts);
  });

  test.each([
    ["1:60", "h:mm"],
    ["1 24", "d h"],
    ["1:5", "h:mm"],
    ["1:-30", "h:mm"],
    ["-1:+30", "h:mm"],
    ["-1:30:-05", "h:mm:ss"],
    ["1.5:30", "h:mm"],
    ["130", "hm"],
    ["1:30 ", "h:mm"],
    ["", "h"],
    [null, "h"],
    ["9".repeat(400), "h"],
    ["1".repeat(4000) + "x", "yMwdhmsS"],
  ] as [any, string][])("refuses case %#", (text, pattern) => {
    expect(Duration.fromFormat(text, pattern).invalidReason).toBe("unparsable");
  });

  test("overflow is by the duration's own rates", () => {
    const matrix = { days: { hours: 8 } };
    expect(["1 7", "1 8"].map((text) => Duration.fromFormat(text, "d h", { matrix }).as("hours"))).toEqual([15, NaN]);
  });

  test("a bad pattern throws, and bad text does where invalid values throw", () => {
    for (const pattern of ["h:h", "'h'", 5 as any])
      expect(() => Duration.fromFormat("1", pattern)).toThrow(InvalidArgumentError);
    expect(() => createContext({ throwOnInvalid: true }).Duration.fromFormat("x", "h")).toThrow(InvalidDurationError);
  });
});

test("a sign that may group thousands starts no fraction", () => {
  const read = (text, locale) => Duration.fromFormat(text, "s", { locale }).toMillis();
  expect([read("1.500", "en-US"), read("1,500", "de"), read("١٫٥", "ar-EG")]).toEqual([1500, 1500, 1500]);
  expect([read("1,500", "en-US"), read("1.500", "de")]).toEqual([NaN, NaN]);
});
