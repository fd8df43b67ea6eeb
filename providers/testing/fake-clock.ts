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

  /** Starts the clock at milliseconds since 1970, a `Date` or a `DateTime`. */
  constructor(start: { valueOf(): number } = 0) {
    this.epochMs = millisOf(start);
  }

  /** Sets the clock to milliseconds since 1970, a `Date` or a `DateTime`. */
  set(instant: { valueOf(): number }): void {
    this.epochMs = millisOf(instant);
  }

  /** Moves the clock by milliseconds or a `Duration`; backwards if that is negative. */
  advance(elapsed: { valueOf(): number }): void {
    this.set(this.epochMs + millisOf(elapsed));
  }
}
