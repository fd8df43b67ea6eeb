// A structured clone has a value's own fields and no prototype. Users store clones, so these fields are a format:
// Luxon's, whose names we share. spec/values/fixtures has a sample of each form that was released.

import type { Zone } from "../zone/zone";
import { normalizeZone, zoneOfName } from "../zone/normalize-zone";
import { MINUTE_MS, truncate } from "../calendar/time";
import type { Context } from "../context/context";
import type { Invalidity } from "../errors/errors";
import { invalidity } from "../errors/validity";
import { Locale, localeFor } from "../locale/locale";

export type Clone = Readonly<Record<string, unknown>>;

export function isRecord(value: unknown): value is Clone {
  return !!value && typeof value === "object";
}

export function notAClone(kind: string): Invalidity {
  return invalidity("invalid input", `the input is not a clone of ${kind}`);
}

/** Why a copy is invalid: by its own account, or for lacking `field`, which only a clone of that kind has. */
export function faultOfClone(copy: unknown, field: string, kind: string): Invalidity | undefined {
  if (!isRecord(copy) || !(field in copy)) return notAClone(kind);
  const invalid = copy.invalid as Invalidity | null | undefined;
  if (invalid === null) return undefined;
  return invalid?.reason ? { reason: invalid.reason, explanation: invalid.explanation } : notAClone(kind);
}

/** Undefined if the settings are damaged. */
export function localeOfClone(context: Context, { loc }: Clone): Locale | undefined {
  try {
    if (!isRecord(loc) || typeof loc.locale !== "string") return undefined;
    const locale = localeFor(context, loc);
    // What the value did not have, the context's defaults must not give it.
    const numbering = loc.numberingSystem ? locale.givenNumbering : null;
    const calendar = loc.outputCalendar ? locale.givenCalendar : null;
    const weeks = loc.weekSettings ? locale.weekSettings : null;
    const isSame =
      numbering === locale.givenNumbering && calendar === locale.givenCalendar && weeks === locale.weekSettings;
    return isSame ? locale : new Locale(context, loc.locale, numbering, calendar, weeks);
  } catch {
    return undefined;
  }
}

/** A user's own class of zone is lost in a clone, and leaves its offset. */
function zoneOfClone(context: Context, { _zone: zone, o, offsetMs }: Clone): Zone | undefined {
  if (!isRecord(zone)) return undefined;
  if (typeof zone.zoneName === "string") return zoneOfName(context, zone.zoneName);
  if (!Object.keys(zone).length) return normalizeZone(context, "system");
  const offsetMinutes = zone.fixed ?? o ?? (offsetMs as number) / MINUTE_MS;
  return typeof offsetMinutes === "number" && isFinite(offsetMinutes)
    ? normalizeZone(context, offsetMinutes)
    : undefined;
}

export interface ClonedTime {
  readonly epochMs: number;
  readonly zone: Zone;
  readonly locale: Locale;
}

export function timeOfClone(context: Context, copy: unknown): ClonedTime | Invalidity {
  // This comes first, as Luxon's invalid values hold the time at which they were made.
  const fault = faultOfClone(copy, "_zone", "a DateTime");
  if (fault) return fault;
  const { ts } = copy as Clone;
  const zone = zoneOfClone(context, copy as Clone);
  const locale = localeOfClone(context, copy as Clone);
  return typeof ts === "number" && zone && locale ? { epochMs: truncate(ts), zone, locale } : notAClone("a DateTime");
}
