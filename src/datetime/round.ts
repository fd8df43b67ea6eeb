import { amountList, DAYS, UNITS } from "../calendar/units";
import { excerpt, InvalidArgumentError } from "../errors/errors";
import { instantKeepingOffset } from "../zone/wall-time";
import { type ZonedTime, zonedTime } from "../zone/zoned-time";
import { boundOf, clockUnitMs } from "./bounds";

/** From days down: what a step of the unit has to divide. */
const STEPS_DIVIDE = [1, 24, 60, 60, 1000];

/** The instant at a whole number of steps on the wall clock. A day is rounded by its real length. */
export function roundedInstant(time: ZonedTime, step: object, rounding: string = "round"): number {
  if (rounding !== "round" && rounding !== "floor" && rounding !== "ceil") {
    throw new InvalidArgumentError(`rounding must be "round", "floor" or "ceil", not ${excerpt(rounding)}`);
  }
  const list = amountList(step);
  const counts = list.filter(Boolean);
  const count = counts[0];
  const place = list.indexOf(count);
  if (counts.length > 1 || !(count > 0) || count % 1 || STEPS_DIVIDE[place - DAYS] % count !== 0) {
    const given = excerpt(JSON.stringify(step));
    throw new InvalidArgumentError(
      `a step is one day, or an amount of one smaller unit that divides the next: ${given}`,
    );
  }
  if (place === DAYS) {
    const startMs = boundOf(time, "days", 1, false);
    // Where the clocks go back over midnight, the next day starts before this one has ended.
    const nextMs = boundOf(zonedTime(time._zone, boundOf(time, "days", 1, true) + 1), "days", 1, false);
    return Math[rounding]((Math.min(time.ts, nextMs - 1) - startMs) / (nextMs - startMs)) ? nextMs : startMs;
  }
  const stepMs = count * clockUnitMs(UNITS[place]);
  const shiftMs = Math[rounding](time.msOfDay / stepMs) * stepMs - time.msOfDay;
  return instantKeepingOffset(time._zone, time.ts + time.offsetMs + shiftMs, time.offsetMs);
}
