import type { LocalTimeType } from "./local-time-type";
import type { PosixRule } from "./posix-rule";

/** One zone as a TZif file or a pack describes it. */
export interface ZoneHistory {
  /** Ascending, and inside the range of `Date`. A transition may change only the abbreviation, or nothing. */
  readonly transitionsMs: readonly number[];
  /** One more than the transitions: `types[i]` ends at `transitionsMs[i]`. */
  readonly types: readonly LocalTimeType[];
  /** Takes over at its first change after the last transition. With no transitions, it covers all time. */
  readonly rule: PosixRule | undefined;
}

export const DAY_SECONDS = 86_400;

/** Whether the contract of `ZoneRules` allows an offset. */
export function isOffsetInRange(offsetSeconds: number): boolean {
  return Math.abs(offsetSeconds) < DAY_SECONDS;
}

/** How many of the ascending instants are at or before `epochMs`. */
export function countUpTo(instantsMs: readonly number[], epochMs: number): number {
  let low = 0;
  let high = instantsMs.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (instantsMs[middle] <= epochMs) low = middle + 1;
    else high = middle;
  }
  return low;
}
