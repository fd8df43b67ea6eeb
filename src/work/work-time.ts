// Elapsed time inside the hours. An instant is working time if the wall clock then shows a working hour, so the time line
// is walked in stretches of one date and one offset, inside which the wall clock runs evenly.

import { clampToRange, DAY_MS } from "../calendar/time";
import type { Zone } from "../index";
import { offsetMsAt, transitionBetween } from "../internal";
import { checkIdle, checkWalk } from "./limits";
import type { Shift } from "./shifts";

/** The working time of a day, in order, in a list that the caller may change. */
export type Timetable = (epochDay: number) => Shift[];

interface Stretch {
  readonly epochDay: number;
  /** The instant at which the day would start at this offset. NaN if the zone has no offset to give. */
  readonly midnightMs: number;
  /** Where the stretch ends, in the direction of the walk. */
  readonly edgeMs: number;
}

function stretchFrom(zone: Zone, epochMs: number, isForward: boolean): Stretch {
  const nearMs = isForward ? epochMs : epochMs - 1;
  const offsetMs = offsetMsAt(zone, nearMs);
  const epochDay = Math.floor((nearMs + offsetMs) / DAY_MS);
  const midnightMs = epochDay * DAY_MS - offsetMs;
  const farMs = clampToRange(isForward ? midnightMs + DAY_MS - 1 : midnightMs);
  const edgeMs =
    isNaN(offsetMs) || offsetMsAt(zone, farMs) === offsetMs
      ? midnightMs + (isForward ? DAY_MS : 0)
      : transitionBetween(zone, Math.min(nearMs, farMs), Math.max(nearMs, farMs));
  return { epochDay, midnightMs, edgeMs };
}

/** The working time from `fromMs` up to `toMs`, which is not the earlier. NaN if the zone fails on the way. */
export function workMsBetween(timetable: Timetable, zone: Zone, fromMs: number, toMs: number): number {
  checkWalk((toMs - fromMs) / DAY_MS);
  let workMs = 0;
  for (let atMs = fromMs; atMs < toMs;) {
    const { epochDay, midnightMs, edgeMs } = stretchFrom(zone, atMs, true);
    if (isNaN(midnightMs)) return NaN;
    for (const { startMs, endMs } of timetable(epochDay)) {
      workMs += Math.max(Math.min(midnightMs + endMs, edgeMs, toMs) - Math.max(midnightMs + startMs, atMs), 0);
    }
    atMs = edgeMs;
  }
  return workMs;
}

/**
 * The nearest instant to `fromMs` with so much working time between the two, which is not zero. If the walk leaves the
 * range or the zone fails, it gives an instant that makes an invalid value.
 */
export function instantAfterWork(timetable: Timetable, zone: Zone, fromMs: number, workMs: number): number {
  const isForward = workMs > 0;
  let leftMs = Math.abs(workMs);
  let lastWorkMs = fromMs;
  let atMs = fromMs;
  while (atMs === clampToRange(atMs)) {
    checkWalk((Math.abs(atMs - fromMs) + leftMs) / DAY_MS);
    checkIdle(Math.abs(atMs - lastWorkMs) / DAY_MS);
    const { epochDay, midnightMs, edgeMs } = stretchFrom(zone, atMs, isForward);
    if (isNaN(midnightMs)) return isForward ? atMs : atMs - 1;
    const shifts = timetable(epochDay);
    for (const shift of isForward ? shifts : shifts.reverse()) {
      const startMs = Math.max(midnightMs + shift.startMs, Math.min(atMs, edgeMs));
      const endMs = Math.min(midnightMs + shift.endMs, Math.max(atMs, edgeMs));
      if (endMs <= startMs) continue;
      if (endMs - startMs >= leftMs) return isForward ? startMs + leftMs : endMs - leftMs;
      leftMs -= endMs - startMs;
      lastWorkMs = startMs;
    }
    atMs = edgeMs;
  }
  return atMs;
}
