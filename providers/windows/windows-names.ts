import { dictionary } from "../../src/collections/objects";
import table from "./data/windows-zones.json";

// For each Windows name: the names of the zone that it means, the current one first, and the other zones that it covers.
const zones = (): Record<string, string[]> => table.zones;

interface Index {
  readonly ianaNames: Record<string, string[] | undefined>;
  readonly windowsName: Record<string, string | undefined>;
}

let index: Index | undefined;

function buildIndex(): Index {
  const built: Index = { ianaNames: dictionary(), windowsName: dictionary() };
  for (const name of allWindowsNames()) {
    const lists = zones()[name];
    built.ianaNames[name.toLowerCase()] = lists[0].split(" ");
    built.windowsName[name.toLowerCase()] = name;
    for (const ianaName of lists.join(" ").trim().split(" ")) built.windowsName[ianaName.toLowerCase()] = name;
  }
  return built;
}

function lookUp<T>(entries: Record<string, T | undefined>, name: string | null): T | undefined {
  // Old engines give `__proto__` a meaning even in an object without a prototype.
  return typeof name === "string" && !/^__/.test(name) ? entries[name.toLowerCase()] : undefined;
}

export function allWindowsNames(): string[] {
  return Object.keys(zones());
}

/** The names of the zone that a Windows name means, the current one first. Empty for any other name. */
export function ianaNamesOf(windowsName: string): readonly string[] {
  return lookUp((index ??= buildIndex()).ianaNames, windowsName) ?? [];
}

/**
 * The Windows name that covers an IANA zone, by CLDR's table. Many zones share one.
 * @param ianaName - A current or former name in the tz database, in any letter case. A Windows name gives itself.
 * @returns Undefined for an unknown name, and for a zone that Windows lacks, such as Antarctica/Troll.
 * @example
 * ```js
 * const { windowsZoneName } = require("daymark/zones");
 *
 * windowsZoneName("Europe/Vienna"); // => "W. Europe Standard Time"
 * windowsZoneName("Asia/Calcutta"); // => "India Standard Time"
 * ```
 */
export function windowsZoneName(ianaName: string | null): string | undefined {
  return lookUp((index ??= buildIndex()).windowsName, ianaName);
}
