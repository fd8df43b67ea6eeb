import { hasOwn } from "../../src/collections/objects";
import type { ZoneCapabilities, ZoneProvider, ZoneRules } from "../../src/contracts/zone-provider";
import { excerpt, InvalidArgumentError, ZoneProviderError } from "../../src/errors/errors";
import { decodeZone, PACK_FORMAT } from "./decode-zone";
import { HistoryRules } from "./history-rules";
import { isZoneName } from "./zone-name";
import type { ZonePack } from "./zone-pack";

/** Zones from a pack, which needs neither Intl nor a file system. Each zone is decoded on first use. */
export class TzdbZoneProvider implements ZoneProvider {
  /** The name used in explanations and errors. */
  readonly name: string = "tzdb";
  /** What the provider knows. `dataVersion` is the pack's tz release. */
  readonly capabilities: ZoneCapabilities;
  private readonly pack: ZonePack;
  // A closure, so that freezing or comparing a value that can reach the provider does not touch the cache.
  private readonly lookUp: (name: string) => ZoneRules | undefined;

  /**
   * Makes a provider from a pack written by `daymark-pack zones`.
   * @param pack - The pack's parsed JSON.
   * @throws InvalidArgumentError if it is not a pack, or its format is newer than this release.
   */
  constructor(pack: ZonePack) {
    checkPack(pack);
    this.pack = pack;
    this.lookUp = createLookUp(pack, this.name);
    this.capabilities = {
      namedZones: true,
      zoneList: true,
      transitions: true,
      abbreviations: true,
      dataVersion: pack.release,
    };
  }

  /**
   * The rules of a zone or a link, or undefined if the pack lacks it.
   * @param name - The zone's name, in any letter case.
   * @throws ZoneProviderError if the zone's data is damaged.
   * @example
   * ```js
   * const { tzdb } = require("daymark/tzdb");
   * tzdb.find("australia/sydney").abbreviationAt(Date.UTC(2024, 6)); // => "AEST"
   * ```
   */
  find(name: string): ZoneRules | undefined {
    return isZoneName(name) ? this.lookUp(name) : undefined;
  }

  /**
   * The names of all zones and links, sorted.
   * @example
   * ```js
   * const { tzdb } = require("daymark/tzdb");
   * tzdb.names().slice(0, 2); // => ["Africa/Abidjan", "Africa/Accra"]
   * ```
   */
  names(): readonly string[] {
    return namesOf(this.pack).sort();
  }
}

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function checkPack(pack: ZonePack): void {
  if (!isObject(pack) || typeof pack.format !== "number") {
    throw new InvalidArgumentError("a zone pack is the parsed JSON that `daymark-pack zones` writes, with a format");
  }
  if (pack.format !== PACK_FORMAT) {
    throw new InvalidArgumentError(
      `the zone pack has format ${pack.format} and this Daymark reads format ${PACK_FORMAT}; upgrade or pack again`,
    );
  }
  if (!isObject(pack.zones) || !isObject(pack.links)) {
    throw new InvalidArgumentError('the zone pack is damaged: it needs the objects "zones" and "links"');
  }
}

function namesOf(pack: ZonePack): string[] {
  return Object.keys(pack.zones).concat(Object.keys(pack.links));
}

interface Entry {
  readonly name: string;
  rules: ZoneRules | undefined;
}

/** The index has one entry per name in the pack, so no input can grow it. */
function createLookUp(pack: ZonePack, providerName: string): (name: string) => ZoneRules | undefined {
  let entries: Record<string, Entry | undefined> | undefined;
  return (name: string): ZoneRules | undefined => {
    if (!entries) {
      entries = {};
      for (const known of namesOf(pack)) entries["$" + known.toLowerCase()] = { name: known, rules: undefined };
    }
    const entry = entries["$" + name.toLowerCase()];
    return entry && (entry.rules ??= decodeRules(pack, entry.name, providerName));
  };
}

function decodeRules(pack: ZonePack, name: string, providerName: string): ZoneRules {
  const target = hasOwn(pack.zones, name) ? name : pack.links[name];
  try {
    if (!hasOwn(pack.zones, target)) throw new Error(`it links to the missing zone "${excerpt(target)}"`);
    const aliasOf = pack.primaryNames && hasOwn(pack.primaryNames, name) ? pack.primaryNames[name] : undefined;
    return new HistoryRules(name, decodeZone(pack.zones[target]), aliasOf);
  } catch (error) {
    const problem = new Error(`its entry in the zone pack is damaged: ${(error as Error).message}`);
    throw new ZoneProviderError(providerName, name, problem);
  }
}
