import { js } from "../harness/code";
import { at, place } from "./date-times";
import { spanMs } from "./instants";

const INVALID = [js`Interval.invalid("because")`, js`Interval.fromDateTimes(DateTime.utc(2021), DateTime.utc(2020))`];

export function interval(random, localeProbability = 0.15, lengthMs = spanMs(random)) {
  if (random.chance(0.04)) return random.pick(INVALID);
  const { epochMs, options } = place(random, localeProbability);
  const endOptions = random.chance(0.9) ? options : place(random).options;
  return js`Interval.fromDateTimes(${at(epochMs, options)}, ${at(epochMs + lengthMs, endOptions)})`;
}

/** One of a few instants, so that ends often meet. Some are in a second zone, to show which end a result keeps. */
export function gridPoint(random) {
  return pointAt(random, random.int(0, 8));
}

function pointAt(random, hour) {
  return random.chance(0.85) ? js`DateTime.utc(2020, 1, 1, ${hour})` : js`DateTime.utc(2020, 1, 1, ${hour}).toUTC(60)`;
}

export function gridInterval(random) {
  if (random.chance(0.03)) return random.pick(INVALID);
  const start = random.int(0, 7);
  const end = random.int(start, Math.min(8, start + 4));
  if (random.chance(0.05)) {
    return js`Luxon.Interval.fromDateTimes(Luxon.DateTime.utc(2020, 1, 1, ${start}), Luxon.DateTime.utc(2020, 1, 1, ${end}))`;
  }
  return js`${pointAt(random, start)}.until(${pointAt(random, end)})`;
}
