import { InvalidArgumentError } from "../errors/errors";

/** What Daymark uses of `Temporal`, native or polyfilled. `Zoned` and `Span` are its `ZonedDateTime` and `Duration`. */
export interface TemporalLike<Zoned = unknown, Span = unknown> {
  /** `Temporal.Instant`. */
  readonly Instant: { fromEpochMilliseconds(epochMs: number): { toZonedDateTimeISO(zone: string): Zoned } };
  /** `Temporal.Duration`. */
  readonly Duration: { from(amounts: Record<string, number>): Span };
}

/** The global `Temporal`, as far as the compiler knows of one. */
export type GlobalTemporal = typeof globalThis extends { Temporal: infer T extends TemporalLike } ? T : TemporalLike;

declare const Temporal: TemporalLike | undefined;

/** The caller says what its classes are, from the type of `given` or of the global. */
export function temporalToUse<Zoned, Span>(given: TemporalLike | undefined): TemporalLike<Zoned, Span> {
  const temporal = given ?? (typeof Temporal === "undefined" ? undefined : Temporal);
  if (!temporal?.Instant) throw new InvalidArgumentError("toTemporal needs a Temporal object: pass a polyfill's");
  return temporal as TemporalLike<Zoned, Span>;
}

/** The class of a Temporal value, such as "Instant". Throws unless `accepted` matches it. */
export function temporalKind(value: unknown, accepted: RegExp): string {
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (!accepted.test(kind)) throw new InvalidArgumentError(`fromTemporal cannot convert a value of type ${kind}`);
  return kind.slice("Temporal.".length);
}
