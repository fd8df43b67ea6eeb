import { truncate } from "../calendar/time";
import type { Amounts } from "../calendar/units";
import { add } from "../datetime/arithmetic";
import { mapAmounts } from "../duration/amounts";
import { InvalidArgumentError } from "../errors/errors";
import type { ZonedTime } from "../zone/zoned-time";

/** A start and an end, under Luxon's names for them. */
export interface Span<T extends ZonedTime> {
  readonly s: T;
  readonly e: T;
}

const MAX_PIECES = 5_000_000;

/** Sorts a copy by instant. Equal ones keep their order, which old engines' `sort` does not promise. */
export function sortedBy<T>(items: readonly T[], instantOf: (item: T) => number): T[] {
  const keys = items.map(instantOf);
  return keys
    .map((_: number, index: number): number => index)
    .sort((a: number, b: number): number => keys[a] - keys[b] || a - b)
    .map((index: number): T => items[index]);
}

/** Joins the spans that overlap or touch. */
export function merge<T extends ZonedTime>(spans: readonly Span<T>[]): Span<T>[] {
  const joined: Span<T>[] = [];
  for (const span of sortedBy(spans, ({ s }: Span<T>): number => s.ts)) {
    const last = joined[joined.length - 1] as Span<T> | undefined;
    if (!last || span.s.ts > last.e.ts) joined.push(span);
    else if (span.e.ts >= last.e.ts) joined[joined.length - 1] = { s: last.s, e: span.e };
  }
  return joined;
}

/** The time that exactly one of the spans covers. */
export function coveredOnce<T extends ZonedTime>(spans: readonly Span<T>[]): Span<T>[] {
  const edges: { at: T; step: number }[] = [];
  for (const { s, e } of spans) edges.push({ at: s, step: 1 }, { at: e, step: -1 });
  const pieces: Span<T>[] = [];
  let depth = 0;
  let previous: T | undefined;
  for (const { at, step } of sortedBy(edges, (edge): number => edge.at.ts)) {
    if (depth === 1 && previous!.ts !== at.ts) pieces.push({ s: previous!, e: at });
    depth += step;
    previous = at;
  }
  return merge(pieces);
}

function checkStep(lengthMs: number, stepMs: number): void {
  if (!(stepMs >= 1)) throw new InvalidArgumentError("the step must advance by a millisecond or more");
  if (lengthMs / stepMs > MAX_PIECES) throw new InvalidArgumentError(`that would be more than ${MAX_PIECES} pieces`);
}

/** The instants inside a span at whole steps. Each is counted from the start, so that a short month shifts no later one. */
export function cutsBy({ s, e }: Span<ZonedTime>, step: Amounts, stepMs: number): number[] {
  checkStep(e.ts - s.ts, stepMs);
  const cuts: number[] = [];
  let lastMs = s.ts;
  for (let count = 1; count <= 2 * MAX_PIECES; count++) {
    const cutMs = add(
      s,
      mapAmounts(step, (amount: number): number => amount * count),
      1,
    );
    if (!(cutMs < e.ts)) return cuts;
    if (cutMs < s.ts) break;
    // A step of a day stands still where the zone skipped one.
    if (cutMs > lastMs) cuts.push((lastMs = cutMs));
  }
  throw new InvalidArgumentError("the step does not always advance");
}

/** The instants that cut a span into equal parts, the end of the last one included. */
export function equalCuts({ s, e }: Span<ZonedTime>, count: number): number[] {
  if (!(count > 0)) throw new InvalidArgumentError("the number of parts must be more than zero");
  const lengthMs = e.ts - s.ts;
  if (!lengthMs) return [];
  checkStep(lengthMs, lengthMs / count);
  const cuts: number[] = [];
  for (let part = 1; part <= count; part++)
    cuts.push(part === +count ? e.ts : s.ts + truncate((lengthMs * part) / count));
  return cuts;
}
