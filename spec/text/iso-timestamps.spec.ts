import fc from "fast-check";
import { DateTime } from "../../src";

const digits = (min, max, width) => fc.integer({ min, max }).map((value) => String(value).padStart(width, "0"));

test("a timestamp with an offset is the instant that Date reads", () => {
  const offset = fc.tuple(fc.constantFrom("+", "-"), digits(0, 23, 2), digits(0, 59, 2));
  fc.assert(
    fc.property(
      fc.date({ min: new Date("0000-01-01T00:00Z"), max: new Date("9999-12-31T23:59Z"), noInvalidDate: true }),
      fc.constantFrom(19, 23),
      fc.option(offset),
      (date, length, parts) => {
        const text = date.toISOString().slice(0, length) + (parts ? `${parts[0]}${parts[1]}:${parts[2]}` : "Z");
        expect(DateTime.fromISO(text, { zone: "Asia/Tokyo" }).toMillis()).toBe(Date.parse(text));
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test.each(["2024-02-29T23:59:59.999Z", "2023-02-28T14:07:09+05:30", "1900-12-31T00:00:00.010-13:50"])(
  "%s with any one character changed reads alike with and without setZone",
  (sample) => {
    const outcome = (text, setZone) => {
      const read = DateTime.fromISO(text, { zone: "utc", setZone });
      return [text, read.toMillis(), read.invalidExplanation];
    };
    for (let position = 0; position < sample.length; position++) {
      for (const character of ["", ..."0123456789+-:.,/TZz ٣"]) {
        const text = sample.slice(0, position) + character + sample.slice(position + 1);
        expect(outcome(text, false)).toEqual(outcome(text, true));
      }
    }
  },
);
