import { MAX_EPOCH_MS } from "../../src/calendar/time";
import { InvalidArgumentError } from "../../src/errors/errors";
import { isWholeBetween, show } from "./report";

function millisOf(value: { valueOf(): number }): number {
  const millis: unknown = value?.valueOf();
  if (!isWholeBetween(millis, -MAX_EPOCH_MS, MAX_EPOCH_MS)) {
    throw new InvalidArgumentError(`a clock needs whole milliseconds in the range of Date, not ${show(millis)}`);
  }
  return millis as number;
}

/** A clock that moves only when told to. Give its `now` to `createContext` or `Settings`. */
export class FakeClock {
  private epochMs: number;

  /** The clock's time in milliseconds since 1970. It is bound, so it works apart from the clock. */
  readonly now: () => number = () => this.epochMs;

  /**
   * Starts the clock at milliseconds since 1970, a `Date` or a `DateTime`.
   * @param start - The first time that it shows. The start of 1970 by default.
   * @example
   * ```js
   * const { FakeClock } = require("daymark/testing");
   * const { now } = new FakeClock(Date.UTC(2030, 0, 1));
   * createContext({ now }).DateTime.utc().toISODate(); // => "2030-01-01"
   * ```
   */
  constructor(start: { valueOf(): number } = 0) {
    this.epochMs = millisOf(start);
  }

  /**
   * Sets the clock to milliseconds since 1970, a `Date` or a `DateTime`.
   * @param instant - The time that it shows from now on.
   * @example
   * ```js
   * const { FakeClock } = require("daymark/testing");
   * const clock = new FakeClock();
   * clock.set(new Date(5000));
   * clock.now(); // => 5000
   * ```
   */
  set(instant: { valueOf(): number }): void {
    this.epochMs = millisOf(instant);
  }

  /**
   * Moves the clock by milliseconds or a `Duration`; backwards if that is negative.
   * @param elapsed - How far it moves.
   * @example
   * ```js
   * const { FakeClock } = require("daymark/testing");
   * const clock = new FakeClock();
   * clock.advance(Duration.fromObject({ minutes: 1 }));
   * clock.now(); // => 60000
   * ```
   */
  advance(elapsed: { valueOf(): number }): void {
    this.set(this.epochMs + millisOf(elapsed));
  }
}
