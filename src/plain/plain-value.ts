// A plain value is a wall time, so the core does its calendar work on the DateTime that shows that wall time in UTC.

import { DAY_MS, floorMod } from "../calendar/time";
import { excerpt, type Invalidity } from "../errors/errors";
import { type DateTime, FixedOffsetZone, InvalidArgumentError } from "../index";
import { dateTimeOf } from "../internal";
import type { LocaleHandle } from "../locale/locale";
import type { Outcome } from "../zone/disambiguation";
import type { Kind } from "./kinds";

export interface PlainValue {
  /** Counted as if it were UTC: the midnight that starts a date, or a time on 1970-01-01. NaN if invalid. */
  readonly wallMs: number;
  readonly loc: LocaleHandle;
  readonly invalid: Invalidity | null;
}

/** Like any `DateTime`, it is invalid out of range, and throws in place of that under `throwOnInvalid`. */
export function utcAt(outcome: Outcome, loc: LocaleHandle): DateTime<true> {
  return dateTimeOf(outcome, FixedOffsetZone.utcInstance as FixedOffsetZone, loc);
}

export function inUtc(value: PlainValue): DateTime<true> {
  return utcAt(value.invalid ?? value.wallMs, value.loc);
}

export function wallMsOf(dateTime: DateTime<boolean>): number {
  return dateTime.ts + dateTime.offsetMs;
}

export function startOfDayMs(wallMs: number): number {
  return wallMs - floorMod(wallMs, DAY_MS);
}

export function isOfKind(kind: Kind, value: unknown): value is PlainValue {
  return !!(value as Record<string, unknown> | undefined)?.[kind.flag];
}

export function checkKind(kind: Kind, value: unknown): void {
  if (!isOfKind(kind, value)) throw new InvalidArgumentError(`expected a ${kind.name}, got "${excerpt(value)}"`);
}
