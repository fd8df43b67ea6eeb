import fc from "fast-check";
import { DateTime, Interval, InvalidArgumentError } from "../../src/index";

const POINTS = Array.from({ length: 12 }, (_, epochMs) => DateTime.fromMillis(epochMs));
const bounds = fc.tuple(fc.nat(11), fc.nat(11)).map((pair) => pair.sort((a, b) => a - b));
const intervalOf = ([start, end]) => Interval.fromDateTimes(POINTS[start], POINTS[end]);

test("merge, xor, difference and intersection are those of sets of instants", () => {
  const property = fc.property(fc.array(bounds, { minLength: 2, maxLength: 5 }), (pairs) => {
    const intervals = pairs.map(intervalOf);
    const [first, ...rest] = intervals;
    for (const point of POINTS) {
      const covers = pairs.map(([start, end]) => start <= +point && +point < end);
      const count = covers.filter(Boolean).length;
      const holding = (pieces) => pieces.filter((piece) => piece?.contains(point)).length;
      expect(holding(Interval.merge(intervals))).toBe(+(count > 0));
      expect(holding(Interval.xor(intervals))).toBe(+(count === 1));
      expect(holding(first.difference(...rest))).toBe(+(covers[0] && count === 1));
      expect(holding([first.intersection(rest[0])])).toBe(+(covers[0] && covers[1]));
    }
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});

test("splitBy steps from the start, so that month ends do not drift", () => {
  const pieces = Interval.fromISO("2024-01-31/2024-04-15", { zone: "utc" }).splitBy({ months: 1 });
  expect(pieces.map((piece) => piece.end.toISODate())).toEqual(["2024-02-29", "2024-03-31", "2024-04-15"]);
});

test("a skipped day makes no empty piece", () => {
  const pieces = Interval.fromISO("2011-12-29/2012-01-01", { zone: "Pacific/Apia" }).splitBy({ days: 1 });
  expect(pieces.map((piece) => piece.start.day)).toEqual([29, 31]);
});

test("a split into more pieces than memory holds is refused", () => {
  const century = Interval.fromISO("2000/2100");
  expect(() => century.splitBy(1)).toThrow(InvalidArgumentError);
  expect(() => century.divideEqually(1e12)).toThrow(InvalidArgumentError);
});

test("an invalid interval stays invalid, and has no pieces", () => {
  const invalid = Interval.invalid("because");
  expect(invalid.mapEndpoints((end) => end).invalidReason).toBe("because");
  expect([invalid.splitBy(1), invalid.divideEqually(2), invalid.difference()]).toEqual([[], [], []]);
});
