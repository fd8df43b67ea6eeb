// From a date and a time of day to an instant.

import { DAY_MS, floorMod } from "../calendar/time";
import type { DateTimeMaybeValid, Disambiguation, Zone } from "../index";
import { localeOf } from "../internal";
import type { Outcome } from "../zone/disambiguation";
import { DATE, type Kind } from "./kinds";
import { isOfKind, type PlainValue, startOfDayMs, utcAt, wallMsOf } from "./plain-value";
import { readIso, readObject } from "./read";

type ZoneInput = string | Zone | undefined;

/** What `value` is joined with: a plain value of the other kind, its fields or its ISO text. */
export function counterpartOf(value: PlainValue, kind: Kind, input: object | string): Outcome {
  if (isOfKind(kind, input)) return input.invalid ?? input.wallMs;
  const locale = localeOf(value);
  const read = typeof input === "string" ? readIso(kind, input, locale) : readObject(kind, input, locale);
  if (read.invalid) return read.invalid;
  if (kind === DATE) return startOfDayMs(read.ts);
  const isEndOfDay = typeof input === "string" ? /^T?24(:|00|$)/i.test(input) : read.ts === DAY_MS;
  return isEndOfDay ? DAY_MS : floorMod(read.ts, DAY_MS);
}

export function joinInZone(
  value: PlainValue,
  counterpart: Outcome,
  zone: ZoneInput,
  disambiguation: Disambiguation | undefined,
): DateTimeMaybeValid {
  const wall = value.invalid ?? (typeof counterpart === "number" ? value.wallMs + counterpart : counterpart);
  // Named outright, as the default of `DateTime` depends on the present time.
  return utcAt(wall, value.loc).setZone(zone, { keepLocalTime: true, disambiguation: disambiguation ?? "compatible" });
}

/** The first instant of a date. A day that the zone skipped starts with the next, unless that is rejected. */
export function startInZone(
  date: PlainValue,
  zone: ZoneInput,
  disambiguation: Disambiguation | undefined,
): DateTimeMaybeValid {
  const start: DateTimeMaybeValid = joinInZone(date, 0, zone, "compatible").startOf("day");
  const isSkipped = wallMsOf(start) >= date.wallMs + DAY_MS;
  return isSkipped && disambiguation === "reject" ? joinInZone(date, 0, zone, disambiguation) : start;
}

/** The present date in a zone, by the clock of the value's context. */
export function todayInZone(value: PlainValue, zone: ZoneInput): Outcome {
  const now = utcAt(Math.floor(+localeOf(value).context.clock.now()), value.loc).setZone(zone);
  return now.invalid ?? startOfDayMs(wallMsOf(now));
}
