import type { Context } from "../context/context";
import { IS_SLIM } from "../edition";
import { excerpt, type Invalidity } from "../errors/errors";
import { invalidity } from "../errors/validity";
import { FixedOffsetZone, UTC } from "./fixed-offset-zone";
import { zoneNamed } from "./iana-zone";
import { InvalidZone } from "./invalid-zone";
import { systemZoneOf } from "./system-zone";
import type { Zone } from "./zone";
import { sourceOf } from "./zone-source";
import { isEngineProvider, zoneTableOf } from "./zone-table";

type Unset = (context: Context) => Zone;

export function defaultZoneOf(context: Context): Zone {
  const given = context.defaultZone;
  return given == null ? systemZoneOf(context) : normalizeZone(context, given, systemZoneOf);
}

/** The zone for anything a user may give as one. `unset` gives the zone for nothing and for "default". */
export function normalizeZone(context: Context, input: unknown, unset: Unset = defaultZoneOf): Zone {
  if (typeof input === "string") return zoneTableOf(context).byText[input] ?? zoneOfText(context, input, unset);
  return input == null ? unset(context) : zoneOfOther(input);
}

function zoneOfOther(input: unknown): Zone {
  if (typeof input === "number") return FixedOffsetZone.instance(input);
  const isZone = typeof input === "object" && typeof (input as Zone).offset === "function";
  return isZone ? (input as Zone) : new InvalidZone(input as string);
}

function zoneOfText(context: Context, text: string, unset: Unset): Zone {
  const word = text.toLowerCase();
  if (word === "default") return unset(context);
  const isSystem = word === "local" || word === "system";
  // With a provider of its own the system zone has revisions, which `systemZoneOf` follows.
  if (isSystem && context.chosenZoneProvider) return systemZoneOf(context);
  const table = zoneTableOf(context);
  const zone = isSystem
    ? systemZoneOf(context)
    : word === "utc" || word === "gmt"
      ? UTC
      : (FixedOffsetZone.parseSpecifier(text) ?? zoneOfName(context, text));
  // The machine's zone may change its name.
  return zone.type === "system" && !isSystem ? zone : table.index(context, "byText", text, zone);
}

/** A bare offset such as "+05:30", a zone of the provider, or the machine's zone by a name that the provider lacks. */
export function zoneOfName(context: Context, name: string): Zone {
  const offset = /^([+-])([01]\d|2[0-3])(?:(:?)([0-5]\d)(?:\3([0-5]\d))?)?$/.exec(name);
  if (offset) {
    const minutes = (+offset[2] * 3600 + +(offset[4] || 0) * 60 + +(offset[5] || 0)) / 60;
    return FixedOffsetZone.instance(offset[1] === "-" ? -minutes : minutes);
  }
  const zone = zoneNamed(context, name);
  // Intl knows every name that the machine's zone goes by.
  const isMachine = !zone.valid && !isEngineProvider(context) && name === systemZoneOf(context).name;
  return isMachine ? systemZoneOf(context) : zone;
}

/** Why a zone has no offset to give. */
export function zoneFault(zone: Zone): Invalidity {
  const source = sourceOf(zone);
  const providerName = source?.providerName;
  let explanation = `the zone "${excerpt(zone.name)}" is not supported`;
  if (zone.isValid || source?.isFound) {
    if (!source) return invalidity("invalid input");
    const fault = zone.isValid ? "an offset that is not whole seconds under a day" : "rules that lack offsetSecondsAt";
    explanation += `: the zone provider "${providerName}" gave ${fault}`;
  } else if (source && providerName !== "intl") {
    explanation += `: it is unknown to the zone provider "${providerName}"`;
    if (!IS_SLIM && providerName === "fallback")
      explanation += "; set Settings.zoneProvider to the one in daymark/tzdb";
  }
  return invalidity("unsupported zone", explanation);
}
