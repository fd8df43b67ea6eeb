import { dayOf, epochDayOf, yearOf } from "../calendar/gregorian";
import { clampToRange, DAY_MS, MAX_EPOCH_MS, WINDOW_MS } from "../calendar/time";
import type { ZoneRules } from "../contracts/zone-provider";
import { ZoneProviderError } from "../errors/errors";
import { transitionBetween } from "./wall-time";
import type { Zone } from "./zone";
import { offsetMsAt, sourceOf } from "./zone-source";
import type { ZonedTime } from "./zoned-time";

const YEAR_MS = 366 * DAY_MS;
// The years 1800 and 2100. Outside them the tz database has one offset or a yearly rule, which two years reveal.
const HISTORY_START_MS = -5.37e12;
const HISTORY_END_MS = 4.11e12;
// A provider may list changes of name alone, but not without end.
const MAX_SKIPPED = 1000;

function scan(zone: Zone, startMs: number, direction: 1 | -1): number | undefined {
  const offsetMs = offsetMsAt(zone, startMs);
  let fromMs = startMs;
  while (fromMs * direction < MAX_EPOCH_MS) {
    let toMs = clampToRange(fromMs + direction * WINDOW_MS);
    if ((toMs < HISTORY_START_MS || toMs > HISTORY_END_MS) && Math.abs(fromMs - startMs) > 2 * YEAR_MS) {
      const historyMs = direction > 0 ? HISTORY_START_MS : HISTORY_END_MS;
      toMs = (historyMs - fromMs) * direction > 0 ? historyMs : direction * MAX_EPOCH_MS;
    }
    if (offsetMsAt(zone, toMs) !== offsetMs) {
      return transitionBetween(zone, Math.min(fromMs, toMs), Math.max(fromMs, toMs));
    }
    fromMs = toMs;
  }
  return undefined;
}

/** The nearest instant after (1) or before (-1) `epochMs` at which a new offset starts. */
export function findTransition(zone: Zone, epochMs: number, direction: 1 | -1): number | undefined {
  if (zone.isUniversal) return undefined;
  const source = sourceOf(zone);
  const method = direction > 0 ? "transitionAfter" : "transitionBefore";
  if (!source?.rules?.[method]) return scan(zone, direction > 0 ? epochMs : epochMs - 1, direction);

  for (let skipped = 0; skipped < MAX_SKIPPED; skipped++) {
    const foundMs = source.ask((rules: ZoneRules) => rules[method]!(epochMs));
    if (foundMs == null || Math.abs(foundMs) > MAX_EPOCH_MS) return undefined;
    if (!((foundMs - epochMs) * direction > 0)) break;
    if (offsetMsAt(zone, foundMs - 1) !== offsetMsAt(zone, foundMs)) return foundMs;
    epochMs = foundMs;
  }
  throw new ZoneProviderError(source.providerName, zone.name, new Error(`${method} leads to no change of offset`));
}

/** Whether the clocks are ahead for a season: of January or May, and of some time in the past year and in the next. */
export function isDaylightTime({ _zone: zone, ts, offsetMs, packedDate: date, msOfDay }: ZonedTime): boolean {
  const isAheadOf = (epochMs: number): boolean => offsetMs > offsetMsAt(zone, epochMs);
  const isAheadOfDay = (month: number, day: number): boolean =>
    isAheadOf(epochDayOf(yearOf(date), month, day) * DAY_MS + msOfDay - offsetMs);
  const dropsWithinYear = (direction: number): boolean => {
    // Every fortnight of a year is tried, from half a year away, which nearly always settles it.
    for (let step = 12; step < 39; step++) if (isAheadOf(ts + direction * ((step % 27) + 1) * 14 * DAY_MS)) return true;
    return false;
  };
  return (isAheadOfDay(1, 1) || isAheadOfDay(5, dayOf(date))) && dropsWithinYear(-1) && dropsWithinYear(1);
}
