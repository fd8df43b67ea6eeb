import { DateTime, Interval } from "../../src";
import { timeAt } from "./arbitraries";

const time = timeAt(0, "utc");
const day = Interval.after(time, { days: 1 });

describe("lists of a million", () => {
  const COUNT = 1_000_000;
  let pieces: Interval[];
  beforeAll(() => {
    const ordered = Interval.after(time, COUNT).splitBy(1);
    // 7919 is prime, so this visits every piece once, out of order.
    pieces = ordered.map((_, index) => ordered[(index * 7919) % COUNT]);
  });

  test("merge", () => expect(Interval.merge(pieces).map((whole) => whole.length())).toEqual([COUNT]));
  test("xor", () => expect(Interval.xor(pieces.filter(({ start }) => +start! % 2)).length).toBe(COUNT / 2));
  test("xor of pieces that touch", () => expect(Interval.xor(pieces).map((whole) => whole.length())).toEqual([COUNT]));

  // A spread of many more would overflow the caller's own stack.
  test("methods that take a spread of 50,000", () => {
    const some = pieces.filter(({ start }) => +start! % 20 === 1);
    const starts = some.map(({ start }) => start!);
    expect([day.splitAt(...starts).length, day.difference(...some).length]).toEqual([50_001, 50_001]);
    expect([+DateTime.min(...starts)!, +DateTime.max(...starts)!]).toEqual([1, COUNT - 19]);
  });
});
