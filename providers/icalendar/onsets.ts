// The instants at which a part of a zone takes effect.
import { DAY_MS, HOUR_MS, MAX_EPOCH_MS, MINUTE_MS, msOfTime, SECOND_MS } from "../../src/calendar/time";
import { countUpTo } from "../tzdb/zone-history";
import { Fault, type Property } from "./content-lines";
import { readRecurrence } from "./recurrence";
import { YearlyDays } from "./yearly-days";

export interface Onsets {
  /** The first that is later than `epochMs`, or Infinity. */
  firstAfter(epochMs: number): number;
  /** The last at or before `epochMs`, or -Infinity. */
  lastUpTo(epochMs: number): number;
}

export function listedOnsets(instantsMs: number[]): Onsets {
  instantsMs.sort((one: number, other: number) => one - other);
  return {
    firstAfter: (epochMs: number): number => instantsMs[countUpTo(instantsMs, epochMs)] ?? Infinity,
    lastUpTo: (epochMs: number): number => instantsMs[countUpTo(instantsMs, epochMs) - 1] ?? -Infinity,
  };
}

/**
 * The onsets of an RRULE, whose times are on a clock at `offsetMs`. A start that the rule does not pick, such as
 * Outlook's 1 January 1601, is only where the rule begins.
 */
export function yearlyOnsets(property: Property, startWallMs: number, offsetMs: number): Onsets {
  const rule = readRecurrence(property, offsetMs);
  const startDay = Math.floor(startWallMs / DAY_MS);
  const startTimeMs = startWallMs - startDay * DAY_MS;
  const {
    hour = Math.floor(startTimeMs / HOUR_MS),
    minute = Math.floor(startTimeMs / MINUTE_MS) % 60,
    second = (startTimeMs / SECOND_MS) % 60,
  } = rule;
  const shiftMs = msOfTime(hour, minute, second, 0) - offsetMs;
  const days = new YearlyDays(rule, startDay, property);
  const dayAt = (epochMs: number): number => Math.floor((epochMs - shiftMs) / DAY_MS);
  const after = (epochMs: number): number => days.nearest(dayAt(epochMs) + 1, 1) * DAY_MS + shiftMs;
  const upTo = (epochMs: number): number => days.nearest(dayAt(epochMs), -1) * DAY_MS + shiftMs;

  const firstMs = after(startWallMs - offsetMs - 1);
  const endMs = rule.count ? days.lastOf(rule.count, dayAt(firstMs)) * DAY_MS + shiftMs : (rule.untilMs ?? Infinity);
  const lastMs = upTo(Math.min(endMs, MAX_EPOCH_MS));
  if (lastMs < firstMs) throw new Fault(property, "the RRULE has an UNTIL before its first day");

  return {
    firstAfter: (epochMs: number): number =>
      epochMs < firstMs ? firstMs : epochMs < lastMs ? after(epochMs) : Infinity,
    lastUpTo: (epochMs: number): number =>
      epochMs >= lastMs ? lastMs : epochMs >= firstMs ? upTo(epochMs) : -Infinity,
  };
}
