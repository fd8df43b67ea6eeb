import { type Amounts, setAmount, type Unit, unitPlace, UNITS } from "../calendar/units";
import { wallDayOf, zonedTime, type ZonedTime } from "../zone/zoned-time";
import { addCalendar } from "./arithmetic";
import { clockUnitMs, monthsIn, unitIndex } from "./bounds";

/**
 * What takes `from` to `toMs` in the given units: as many of each calendar unit as fit, from the largest, and the rest
 * on the clock or as a fraction of the last. The earlier end's zone decides what a day is.
 */
export function difference(from: ZonedTime, to: ZonedTime, units: readonly Unit[]): Amounts {
  const sign = to.ts < from.ts ? -1 : 1;
  const earlier = sign < 0 ? to : from;
  const zone = earlier._zone;
  const end = sign < 0 ? from : to;
  const later = end._zone === zone ? end : zonedTime(zone, end.ts);
  const wanted = units.length === 1 ? units : UNITS.filter((unit: Unit): boolean => units.indexOf(unit) >= 0);

  const amounts: Amounts = {};
  let months = 0;
  let days = 0;
  let reached = earlier;
  let restMs = later.ts - earlier.ts;
  for (let index = 0; index < wanted.length; index++) {
    const unit = wanted[index];
    const isLast = index === wanted.length - 1;
    const unitMs = clockUnitMs(unit);
    let count: number;
    if (unitMs) {
      count = isLast ? restMs / unitMs : Math.floor(restMs / unitMs);
      restMs -= count * unitMs;
    } else {
      const stepMonths = monthsIn(unit);
      const stepDays = stepMonths ? 0 : unit === "weeks" ? 7 : 1;
      // The dates give a count that is right, or too high by the time of day.
      count = stepMonths
        ? unitIndex(later, unit, 1) - unitIndex(reached, unit, 1)
        : Math.floor((wallDayOf(later) - wallDayOf(reached)) / stepDays);
      count = Math.max(count, 0);
      let beyondMs = NaN;
      let reachedMs = addCalendar(earlier, months + count * stepMonths, days + count * stepDays);
      while (reachedMs > later.ts && count > 0) {
        beyondMs = reachedMs;
        count--;
        reachedMs = addCalendar(earlier, months + count * stepMonths, days + count * stepDays);
      }
      months += count * stepMonths;
      days += count * stepDays;
      reached = zonedTime(zone, reachedMs);
      restMs = later.ts - reachedMs;
      if (isLast && restMs)
        count += restMs / ((isNaN(beyondMs) ? addCalendar(reached, stepMonths, stepDays) : beyondMs) - reachedMs);
    }
    setAmount(amounts, unitPlace(unit), sign * count + 0);
  }
  return amounts;
}
