import { BoundedCache } from "../collections/bounded-cache";
import { type Context, perContext } from "../context/context";
import { excerpt, type Invalidity } from "../errors/errors";
import { invalidity } from "../errors/validity";
import { FixedOffsetZone, UTC } from "./fixed-offset-zone";
import { zoneNamed } from "./iana-zone";
import { InvalidZone } from "./invalid-zone";
import { systemZoneOf } from "./system-zone";
import type { Zone } from "./zone";
import { sourceOf } from "./zone-source";

const zonesByText = perContext(() => new BoundedCache<string, Zone>(1000));

export function defaultZoneOf(context: Context): Zone {
  const given = context.defaultZone;
  return given == null ? systemZoneOf(context) : normalizeZone(context, given, systemZoneOf);
}

/** The zone for anything a user may give as one. `unset` gives the zone for nothing and for "default". */
export function normalizeZone(
  context: Context,
  input: unknown,
  unset: (context: Context) => Zone = defaultZoneOf,
): Zone {
  if (typeof input === "string") {
    const zones = zonesByText(context);
    const known = zones.get(input);
    if (known) return known;
    const lowered = input.toLowerCase();
    if (lowered === "default") return unset(context);
    if (lowered === "local" || lowered === "system") return systemZoneOf(context);
    const zone =
      lowered === "utc" || lowered === "gmt"
        ? UTC
        : (FixedOffsetZone.parseSpecifier(input) ?? zoneNamed(context, input));
    return zone.isValid ? zones.set(input, zone) : zone;
  }
  if (input == null) return unset(context);
  if (typeof input === "number") return FixedOffsetZone.instance(input);
  const isZone = typeof input === "object" && typeof (input as Zone).offset === "function";
  return isZone ? (input as Zone) : new InvalidZone(input as string);
}

/** Why a zone has no offset to give. */
export function zoneFault(zone: Zone): Invalidity {
  const source = sourceOf(zone);
  let explanation = `the zone "${excerpt(zone.name)}" is not supported`;
  if (zone.isValid) {
    if (!source) return invalidity("invalid input");
    explanation += `: the zone provider "${source.providerName}" gave an offset that is not whole seconds under a day`;
  } else if (source && source.providerName !== "intl") {
    explanation += `: it is unknown to the zone provider "${source.providerName}"`;
    if (source.providerName === "fallback") explanation += "; set Settings.zoneProvider to the one in daymark/tzdb";
  }
  return invalidity("unsupported zone", explanation);
}
