export const SECOND_MS = 1000;
export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;

/** The range of `Date` on each side of 1970. */
export const MAX_EPOCH_MS = 8.64e15;

/** Shorter than any period between two transitions in the tz database, so a window holds at most one. */
export const WINDOW_MS = 2 ** 28;

/** The remainder with the sign of the divisor. */
export function floorMod(value: number, divisor: number): number {
  return value - divisor * Math.floor(value / divisor);
}

/** `Math.trunc`, which ES5 lacks, without its -0. */
export function truncate(value: number): number {
  return (value < 0 ? Math.ceil(value) : Math.floor(value)) + 0;
}

/** The nearest instant in the range of `Date`. */
export function clampToRange(epochMs: number): number {
  return epochMs > MAX_EPOCH_MS ? MAX_EPOCH_MS : epochMs < -MAX_EPOCH_MS ? -MAX_EPOCH_MS : epochMs;
}

/** The first whole number in `(low, high]` for which `isPast` holds, given that it holds at `high` and not at `low`. */
export function bisect(low: number, high: number, isPast: (value: number) => boolean): number {
  while (high - low > 1) {
    const middle = low + Math.floor((high - low) / 2);
    if (isPast(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** Removes the error of binary fractions from a value that is whole in decimal. `scale` is the size it was cut from. */
export function snapToWhole(value: number, scale: number = value): number {
  const whole = Math.round(value);
  return Math.abs(value - whole) <= Math.abs(scale) * 5e-16 ? whole + 0 : value;
}

export function msOfTime(hour: number, minute: number, second: number, millisecond: number): number {
  return hour * HOUR_MS + minute * MINUTE_MS + second * SECOND_MS + millisecond;
}
