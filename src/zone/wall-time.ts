import { bisect, DAY_MS } from "../calendar/time";
import type { Context } from "../context/context";
import type { Zone } from "./zone";
import { offsetMsAt } from "./zone-source";

/**
 * The instants at which a zone's clocks show one wall time. They are equal if it is unique. For a gap they are the wall
 * time read with the offset after the gap and with the one before it. They are NaN if the zone has no offset to give.
 */
export interface WallTimeMatch {
  readonly kind: "unique" | "gap" | "fold";
  readonly earlierMs: number;
  readonly laterMs: number;
}

/** `wallMs` is the wall time, counted as if it were UTC. */
export function matchWallTime(zone: Zone, wallMs: number): WallTimeMatch {
  // An offset is less than a day, so these two lie on both sides of every instant that could match.
  const beforeMs = offsetMsAt(zone, wallMs - DAY_MS);
  const afterMs = offsetMsAt(zone, wallMs + DAY_MS);
  const nearMs = offsetMsAt(zone, wallMs - beforeMs);
  if (beforeMs === afterMs && beforeMs === nearMs) {
    return { kind: "unique", earlierMs: wallMs - nearMs, laterMs: wallMs - nearMs };
  }
  let earlierMs = Infinity;
  let laterMs = -Infinity;
  for (const offsetMs of [beforeMs, nearMs, afterMs]) {
    if (offsetMsAt(zone, wallMs - offsetMs) !== offsetMs) continue;
    earlierMs = Math.min(earlierMs, wallMs - offsetMs);
    laterMs = Math.max(laterMs, wallMs - offsetMs);
  }
  if (earlierMs <= laterMs) return { kind: earlierMs < laterMs ? "fold" : "unique", earlierMs, laterMs };
  const otherMs = offsetMsAt(zone, wallMs - nearMs);
  return { kind: "gap", earlierMs: wallMs - Math.max(nearMs, otherMs), laterMs: wallMs - Math.min(nearMs, otherMs) };
}

/** A repeated wall time means its first occurrence, and a skipped one moves forward. */
export function compatibleInstant(match: WallTimeMatch): number {
  return match.kind === "gap" ? match.laterMs : match.earlierMs;
}

/** The instant of a wall time, at `offsetMs` if the zone has that offset then. */
export function instantKeepingOffset(zone: Zone, wallMs: number, offsetMs: number): number {
  // Where the zone has no offset, the instant stands too, so that the value made of it says why.
  if (!(offsetMsAt(zone, wallMs - offsetMs) - offsetMs)) return wallMs - offsetMs;
  return compatibleInstant(matchWallTime(zone, wallMs));
}

/** Whether the clock is going through this very fold for the second time. */
export function isInSecondPass(context: Context, zone: Zone, { earlierMs, laterMs }: WallTimeMatch): boolean {
  const nowMs = +context.clock.now();
  const lengthMs = laterMs - earlierMs;
  return (
    Math.abs(nowMs - laterMs) < lengthMs && offsetMsAt(zone, nowMs - lengthMs) - offsetMsAt(zone, nowMs) === lengthMs
  );
}

/** The first instant of a new offset in `(fromMs, toMs]`, given that the two ends have different offsets. */
export function transitionBetween(zone: Zone, fromMs: number, toMs: number): number {
  const offsetMs = offsetMsAt(zone, fromMs);
  return bisect(fromMs, toMs, (epochMs: number): boolean => offsetMsAt(zone, epochMs) !== offsetMs);
}
