import { offsetText } from "../calendar/digits";
import { MINUTE_MS } from "../calendar/time";
import { Fields } from "../text/fields";
import { parseIso } from "../text/iso/parse";
import { atWholeMinutes } from "../text/iso/print";
import { readOffsetMs } from "../text/iso/scanner";
import { writtenZoneName } from "../zone/printed-names";
import type { ZonedTime } from "../zone/zoned-time";
import { temporalKind, type TemporalLike } from "./temporal-like";

export function fieldsFromTemporal(value: object): Fields {
  const kind = temporalKind(value, /^Temporal\.(ZonedDateTime|Instant|PlainDate|PlainDateTime)$/);
  // A plain value prints its ISO date whatever its calendar.
  if (/^Plain/.test(kind)) return parseIso(String(value))!;
  const { epochMilliseconds, timeZoneId } = value as { epochMilliseconds: number; timeZoneId?: string };
  const fields = new Fields();
  fields.epochMs = epochMilliseconds;
  const offsetMs = timeZoneId === "UTC" ? 0 : readOffsetMs(timeZoneId ?? "");
  fields.zone = offsetMs === undefined ? timeZoneId : offsetMs / MINUTE_MS;
  return fields;
}

/** Temporal has zone data of its own. Where it lacks the zone or disagrees, a fixed offset keeps the wall time true. */
export function toZonedDateTime<Zoned>(time: ZonedTime, temporal: TemporalLike<Zoned>): Zoned {
  const instant = temporal.Instant.fromEpochMilliseconds(time.ts);
  try {
    // Temporal knows a Windows zone by the name of its rules.
    const name = (time._zone.type === "iana" && writtenZoneName(time._zone)) || time._zone.name;
    const zoned = instant.toZonedDateTimeISO(name) as Zoned & { offsetNanoseconds: number };
    if (zoned.offsetNanoseconds === time.offsetMs * 1e6) return zoned;
  } catch (error) {
    if ((error as Error).name !== "RangeError") throw error;
  }
  return instant.toZonedDateTimeISO(offsetText(atWholeMinutes(time).offsetMs / MINUTE_MS, ":"));
}
