import { InvalidArgumentError } from "../index";

/** The range of `Date` on each side of 1970. */
export const MAX_EPOCH_DAY = 100_000_000;

// Working time and a function's holidays are found day by day, which has to end in reasonable time.
const MAX_WALK_DAYS = 366_000;
const MAX_IDLE_DAYS = 36_600;

export function noWork(cause: string): InvalidArgumentError {
  return new InvalidArgumentError(`the calendar has no working time: ${cause}`);
}

export function checkWalk(days: number): void {
  if (days <= MAX_WALK_DAYS) return;
  throw new InvalidArgumentError(
    "working time, and workdays with a holiday function, are counted over 1,000 years at most",
  );
}

export function checkIdle(days: number): void {
  if (days > MAX_IDLE_DAYS) throw noWork("its holidays leave none in 100 years");
}
