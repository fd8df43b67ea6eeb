const setPrototypeOf = (Object as { setPrototypeOf?: (target: object, prototype: object) => Error }).setPrototypeOf;

// Compiled to ES5, a class that extends Error itself loses `instanceof`; one that extends this function keeps it.
function ExtensibleError(this: Error, message: string): Error {
  const error = new Error(message);
  if (setPrototypeOf) return setPrototypeOf(error, Object.getPrototypeOf(this));
  this.message = message;
  (this as { stack?: string }).stack = error.stack;
  return this;
}
ExtensibleError.prototype = Error.prototype;

/** The base of Daymark's errors. */
export const ErrorBase = ExtensibleError as unknown as new (message: string) => Error;

/** Why a value is invalid. */
export interface Invalidity {
  /** A short, stable code such as "unit out of range". */
  readonly reason: string;
  /** A sentence for people. */
  readonly explanation: string | null | undefined;
}

function describe(kind: string, invalid: Invalidity): string {
  return `Invalid ${kind}: ${invalid.reason}${invalid.explanation ? ": " + invalid.explanation : ""}`;
}

/** Thrown in place of an invalid `DateTime` when `Settings.throwOnInvalid` is set. */
export class InvalidDateTimeError extends ErrorBase {
  /**
   * Makes the error from the reason.
   * @param invalid - The reason and the explanation that the invalid value would have had.
   */
  constructor(invalid: Invalidity) {
    super(describe("DateTime", invalid));
  }
}

/** Thrown in place of an invalid `Duration` when `Settings.throwOnInvalid` is set. */
export class InvalidDurationError extends ErrorBase {
  /**
   * Makes the error from the reason.
   * @param invalid - The reason and the explanation that the invalid value would have had.
   */
  constructor(invalid: Invalidity) {
    super(describe("Duration", invalid));
  }
}

/** Thrown in place of an invalid `Interval` when `Settings.throwOnInvalid` is set. */
export class InvalidIntervalError extends ErrorBase {
  /**
   * Makes the error from the reason.
   * @param invalid - The reason and the explanation that the invalid value would have had.
   */
  constructor(invalid: Invalidity) {
    super(describe("Interval", invalid));
  }
}

/** Thrown when fields or tokens contradict each other, such as a week number beside a month. */
export class ConflictingSpecificationError extends ErrorBase {}

/** Thrown for a unit that does not exist. */
export class InvalidUnitError extends ErrorBase {
  /**
   * Makes the error from the unit.
   * @param unit - What was given as a unit.
   */
  constructor(unit: unknown) {
    super(`Invalid unit ${excerpt(unit)}`);
  }
}

/** Thrown for an argument of the wrong type, or one past a limit. */
export class InvalidArgumentError extends ErrorBase {}

/** Thrown by a member of `Zone` that a subclass has not implemented. */
export class ZoneIsAbstractError extends ErrorBase {
  /** Makes the error. */
  constructor() {
    super("Zone is an abstract class");
  }
}

/** Thrown when a zone provider throws. The message names the provider and the zone. */
export class ZoneProviderError extends ErrorBase {
  /** What the provider threw. */
  declare readonly cause: unknown;

  /**
   * Makes the error from what the provider threw.
   * @param providerName - The provider's `name`.
   * @param zoneName - The zone that it was asked about.
   * @param cause - What it threw.
   */
  constructor(providerName: string, zoneName: string, cause: unknown) {
    const problem = (cause as Error | undefined)?.message ?? excerpt(cause);
    super(`the zone provider "${providerName}" failed on the zone "${excerpt(zoneName)}": ${problem}`);
    this.cause = cause;
  }
}

/** What a provider threw, with the provider and the zone added unless it names them already. */
export function providerFailure(providerName: string, zoneName: string, cause: unknown): ZoneProviderError {
  return cause instanceof ZoneProviderError ? cause : new ZoneProviderError(providerName, zoneName, cause);
}

const MAX_QUOTED_LENGTH = 100;

/** Users' input as it may appear in a message. */
export function excerpt(input: unknown): string {
  // An object without a prototype has no text of its own.
  const text = input && typeof (input as object).toString !== "function" ? "[object Object]" : String(input);
  return text.length > MAX_QUOTED_LENGTH ? text.slice(0, MAX_QUOTED_LENGTH - 1) + "…" : text;
}
