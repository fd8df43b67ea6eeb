import fc from "fast-check";
import { Interval } from "../../src";
import { between, DAY_MS, law, timeAt, times, UNITS, zones } from "./arbitraries";
import { Temporal } from "./temporal";

const lengthsMs = fc.oneof(between(0, 3 * DAY_MS), between(0, 70 * DAY_MS), between(0, 3000 * DAY_MS));
const unitLists = fc.subarray(UNITS, { minLength: 1 });
const spans = fc
  .tuple(times, lengthsMs, fc.boolean())
  .map(([time, lengthMs, isEnd]) => (isEnd ? [time.minus(lengthMs), time] : [time, time.plus(lengthMs)]));

law(
  "adding a difference gives the later time",
  [spans, unitLists, zones],
  ([start, end], units, zone) => {
    const difference = end.setZone(zone).diff(start, [...units, "milliseconds"]);
    expect(+start.plus(difference)).toBe(+end);
  },
  4000,
);

law(
  "a forward difference has no negative part, and a backward one mirrors it",
  [spans, unitLists],
  ([start, end], units) => {
    const forward = end.diff(start, units);
    expect(Object.values(forward.toObject()).filter((part) => !(part >= 0 && part < Infinity))).toEqual([]);
    expect(start.diff(end, units).toObject()).toEqual(forward.negate().toObject());
  },
  4000,
);

law(
  "a difference in one unit grows with the later time",
  [spans, between(1, DAY_MS), fc.constantFrom(...UNITS)],
  ([start, end], moreMs, unit) => {
    expect(end.plus(moreMs).diff(start, unit).get(unit)).toBeGreaterThanOrEqual(end.diff(start, unit).get(unit));
  },
  3000,
);

const steps = fc.record({ years: between(0, 3), months: between(0, 14), days: between(0, 40), hours: between(0, 30) });

law("plus and minus agree with Temporal", [times, steps], (time, step) => {
  const theirs = Temporal.ZonedDateTime.from(time.toISO({ extendedZone: true })!);
  for (const [method, theirMethod] of [
    ["plus", "add"],
    ["minus", "subtract"],
  ]) {
    // In a fold Temporal takes the first pass, where the library keeps the value's own offset.
    if (time[method]({ ...step, hours: 0 }).getPossibleOffsets().length > 1) continue;
    expect(+time[method](step)).toBe(theirs[theirMethod](step).epochMilliseconds);
  }
});

function expectTiling(pieces, start, end) {
  expect([+start, ...pieces.map((piece) => +piece.end)]).toEqual([...pieces.map((piece) => +piece.start), +end]);
  expect(pieces.filter((piece) => !(+piece.start < +piece.end)).map(String)).toEqual([]);
}

law(
  "splitBy tiles an interval",
  [times, between(1, 4 * DAY_MS), fc.constantFrom({ days: 1 }, { hours: 5 }, { days: 0.5 }, { days: 1, hours: -3 })],
  (middle, lengthMs, step) => {
    const [start, end] = [middle.minus(lengthMs), middle.plus(lengthMs)];
    expectTiling(Interval.fromDateTimes(start, end).splitBy(step), start, end);
  },
  1500,
);

law(
  "divideEqually gives exactly that many pieces",
  [times, between(100, 1e12), between(1, 100)],
  (start, lengthMs, count) => {
    const pieces = Interval.after(start, lengthMs).divideEqually(count);
    expectTiling(pieces, start, start.plus(lengthMs));
    expect(pieces.map((piece) => Math.abs(piece.length() - lengthMs / count) <= 1)).toEqual(Array(count).fill(true));
  },
);

law(
  "merge, xor and difference agree with counting",
  [fc.array(fc.tuple(between(0, 30), between(0, 8)), { minLength: 1 })],
  (pairs) => {
    const intervals = pairs.map(([startMs, lengthMs]) => Interval.after(timeAt(startMs, "utc"), lengthMs));
    const depths = (list) =>
      Array.from({ length: 40 }, (_, ms) => list.filter(({ start, end }) => +start <= ms && ms < +end).length);
    const [first, ...others] = intervals;
    expect(depths(Interval.merge(intervals))).toEqual(depths(intervals).map((depth) => +(depth > 0)));
    expect(depths(Interval.xor(intervals))).toEqual(depths(intervals).map((depth) => +(depth === 1)));
    expect(depths(first.difference(...others))).toEqual(
      depths([first]).map((depth, ms) => +(depth > 0 && !depths(others)[ms])),
    );
  },
  200,
);

test.each([
  ["a skipped day", "2011-12-29T12:00[Pacific/Apia]", { days: 1 }],
  ["a day of 23 hours", "2024-03-30T12:00[Europe/Berlin]", { days: 0.01 }],
])("splitBy tiles %s", (_, text, step) => {
  const interval = Interval.fromISO(`${text}/PT72H`, { setZone: true });
  expectTiling(interval.splitBy(step), interval.start, interval.end);
});
