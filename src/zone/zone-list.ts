import { dictionary } from "../collections/objects";
import type { Context } from "../context/context";
import { currentZoneName, zoneNamed } from "./iana-zone";
import { askProvider } from "./zone-source";

/** The provider's list, sorted. V8 lists renamed zones under their old names alone and leaves out UTC, so those are added. */
export function listZones(context: Context): string[] {
  const provider = context.zoneProvider;
  const listed = askProvider(provider.name, "*", () => provider.names?.() ?? []);
  const names = dictionary<true>();
  for (const name of listed) names[name] = names[currentZoneName(context, name)] = true;
  if (listed.length && zoneNamed(context, "UTC").valid) names.UTC = true;
  return Object.keys(names).sort();
}
