import type { ZonedInstant } from "../../src/contracts/locale-provider";
import { padDigits } from "../fallback/decimal";
import { inSystem } from "./numbering-systems";
import type { ZoneData } from "./pack-format";

function offsetLabel(patterns: readonly string[], offsetSeconds: number, system: string): string {
  const seconds = Math.abs(offsetSeconds);
  const precision = seconds % 60 ? 2 : seconds % 3600 ? 1 : 0;
  const pattern = patterns[seconds && 2 * precision + (offsetSeconds > 0 ? 1 : 2)];
  return pattern.replace(/\{(HH?|mm|ss)\}/g, (_: string, field: string) => {
    const value = field === "ss" ? seconds % 60 : Math.floor(field === "mm" ? (seconds / 60) % 60 : seconds / 3600);
    return inSystem(padDigits(value, field.length), system);
  });
}

function listsZone(list: string, zoneName: string): boolean {
  const cut = zoneName.indexOf("/") + 1;
  const area = zoneName.slice(0, cut);
  return list
    .toLowerCase()
    .split(" ")
    .some(
      (entry: string) =>
        entry.slice(0, entry.indexOf("/") + 1) === area &&
        entry.slice(cut).split(",").indexOf(zoneName.slice(cut)) >= 0,
    );
}

function shortName(zones: ZoneData, at: ZonedInstant, zoneName: string): string | undefined {
  const year = new Date(at.epochMs).getUTCFullYear();
  for (const { names, since } of zones.groups) {
    const name = names[at.offsetSeconds / 60];
    if (name && Object.keys(since).some((first: string) => year >= +first && listsZone(since[first], zoneName)))
      return name;
  }
  return undefined;
}

/** A zone's name in a style of `timeZoneName`: the locale's own where the pack has it, else an offset from GMT. */
export function zoneLabel(zones: ZoneData, at: ZonedInstant, style: string, system: string): string {
  if (at.label !== undefined) return at.label;
  const isLong = /^long/.test(style);
  const zoneName = (at.zoneName ?? "").toLowerCase();
  if (/^(long|short)$/.test(style) && /^(etc\/)?utc$/.test(zoneName) && !at.offsetSeconds) {
    // A locale with no name for UTC has "GMT+00:00" in its place.
    return inSystem(zones.utc[+isLong], system);
  }
  const name = style === "short" ? shortName(zones, at, zoneName) : undefined;
  return name ?? offsetLabel(isLong ? zones.longOffsets : zones.shortOffsets, at.offsetSeconds, system);
}
