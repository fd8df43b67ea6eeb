import { offsetText } from "../calendar/digits";
import { MINUTE_MS } from "../calendar/time";
import type { Context } from "../context/context";
import { IS_SLIM } from "../edition";
import { excerpt } from "../errors/errors";
import { invalidity } from "../errors/validity";
import type { Locale } from "../locale/locale";
import type { Fields } from "../text/fields";
import { nameKey, plainText } from "../text/plain-text";
import { offsetMinutesOf } from "../text/tokens/readers";
import { type Disambiguation, type Outcome, resolveWallTime } from "../zone/disambiguation";
import { FixedOffsetZone } from "../zone/fixed-offset-zone";
import { normalizeZone, zoneFault, zoneOfName } from "../zone/normalize-zone";
import { matchWallTime } from "../zone/wall-time";
import type { Zone } from "../zone/zone";
import { sourceOf } from "../zone/zone-source";
import { wallTimeOf } from "./from-fields";

/** The zone or fixed offset that a text names. */
export function writtenZone(fields: Fields, context: Context): Zone | undefined {
  const { zone, offsetMs } = fields;
  if (typeof zone === "string") {
    const named = zoneOfName(context, zone);
    // The names of fixed offsets are printed whatever the provider knows. "Etc/GMT-5" has its sign reversed.
    const fixedName = zone.replace(
      /^Etc\/(?:UTC|GMT([+-]?))/,
      (_: string, sign?: string) => "UTC" + (sign ? (sign === "+" ? "-" : "+") : ""),
    );
    const other = !named.isValid && /^(utc|gmt$|system$)/i.test(fixedName) && normalizeZone(context, fixedName);
    return other && other.isValid ? other : named;
  }
  const offsetMinutes = zone ?? (offsetMs === undefined ? undefined : offsetMs / MINUTE_MS);
  return offsetMinutes === undefined ? undefined : FixedOffsetZone.instance(offsetMinutes);
}

/** The instants at which the zone's clocks really show the wall time. */
function occurrences(zone: Zone, wallMs: number): number[] {
  const { kind, earlierMs, laterMs } = matchWallTime(zone, wallMs);
  return kind === "gap" ? [] : kind === "fold" ? [earlierMs, laterMs] : [earlierMs];
}

/** The occurrences at which the zone goes by that name. CLDR has each region's abbreviations in its own English. */
function occurrencesNamed(name: string, zone: Zone, wallMs: number, locale: Locale): number[] {
  const isName = (text: string | null | undefined): boolean =>
    !!text && nameKey(plainText(text, locale.wording)) === nameKey(name);
  return occurrences(zone, wallMs).filter(
    (epochMs: number): boolean =>
      isName(sourceOf(zone)?.abbreviationAt(epochMs)) ||
      [locale.tag, "en-US", "en-GB", "en-AU", "en-IN"].some((tag: string) =>
        isName(zone.offsetName(epochMs, { format: "short", locale: tag })),
      ) ||
      // Only free text has room for a long name.
      (!IS_SLIM &&
        [locale.tag, "en-US"].some((tag: string) => isName(zone.offsetName(epochMs, { format: "long", locale: tag })))),
  );
}

/** The instant that parsed fields name. `zone` is the one the text names, or else the one it is read in. */
export function instantOfText(fields: Fields, zone: Zone, locale: Locale, policy: Disambiguation | undefined): Outcome {
  if (!zone.isValid) return zoneFault(zone);
  if (fields.epochMs !== undefined) return fields.epochMs;
  const wallMs = wallTimeOf(fields, zone, locale);
  if (typeof wallMs !== "number") return wallMs;
  const { offsetMs, abbreviation } = fields;

  if (offsetMs !== undefined) {
    const writtenMs = wallMs - offsetMs;
    if (fields.zone === undefined || fields.isInstant) return writtenMs;
    // Temporal and Luxon drop an old offset's seconds, so the nearest within a minute is meant.
    const distance = (epochMs: number): number => Math.abs(epochMs - writtenMs);
    const nearestMs = occurrences(zone, wallMs).sort((a: number, b: number) => distance(a) - distance(b))[0];
    if (distance(nearestMs) < MINUTE_MS) return nearestMs;
    if (fields.isCritical) {
      const offset = offsetText(offsetMs / MINUTE_MS, ":");
      return invalidity(
        "mismatched offset",
        `the zone "${excerpt(zone.name)}" does not have the offset ${offset} at that time`,
      );
    }
  } else if (abbreviation !== undefined && !isNaN(wallMs)) {
    const named = occurrencesNamed(abbreviation, zone, wallMs, locale);
    if (named.length === 1) return named[0];
    if (!named.length) {
      const offsetMinutes = /^(z|(utc?|gmt)([+-]\d\d?(:?\d\d)?)?)$/i.test(abbreviation)
        ? offsetMinutesOf(abbreviation)
        : NaN;
      if (!isNaN(offsetMinutes)) return wallMs - offsetMinutes * MINUTE_MS;
      return invalidity(
        "unparsable",
        `"${excerpt(abbreviation)}" is not a name of the zone "${excerpt(zone.name)}" at that time`,
      );
    }
  }
  return resolveWallTime(locale.context, zone, wallMs, policy);
}
