import { BoundedCache } from "../../src/collections/bounded-cache";
import type { ZoneCapabilities, ZoneProvider, ZoneRules } from "../../src/contracts/zone-provider";
import { ZoneProviderError } from "../../src/errors/errors";
import { HistoryRules } from "../tzdb/history-rules";
import { isZoneName } from "../tzdb/zone-name";
import { readZoneFile, type ZoneFile, ZoneinfoFolder } from "./zoneinfo-folder";

// More than the tz database has names.
const CACHED_ZONES = 1000;

/**
 * Zones from a folder of TZif files, so that a server gets new rules from its operating system. Node only.
 * A zone is read on first use and then kept; a new provider sees updated files.
 */
export class ZoneinfoZoneProvider implements ZoneProvider {
  /** The name used in explanations and errors. */
  readonly name: string = "zoneinfo";
  /** What the provider knows. `dataVersion` is the tz release, if the folder names one. */
  readonly capabilities: ZoneCapabilities;
  private readonly folder: ZoneinfoFolder;
  // A closure, so that freezing or comparing a value that can reach the provider does not touch the cache.
  private readonly cache: () => BoundedCache<string, ZoneRules>;

  /**
   * Makes a provider for a folder: the given one, else the one in `TZDIR`, else the system's.
   * @throws InvalidArgumentError if there is no such folder.
   */
  constructor(directory?: string) {
    const cache = new BoundedCache<string, ZoneRules>(CACHED_ZONES);
    this.cache = (): BoundedCache<string, ZoneRules> => cache;
    this.folder = new ZoneinfoFolder(directory);
    this.capabilities = {
      namedZones: true,
      zoneList: true,
      transitions: true,
      abbreviations: true,
      dataVersion: this.folder.release(),
    };
  }

  /**
   * The rules of a zone named in any letter case, or undefined if the name is not that of a TZif file in the folder.
   * @throws ZoneProviderError if the file is damaged or cannot be read.
   */
  find(name: string): ZoneRules | undefined {
    if (!isZoneName(name)) return undefined;
    const cache = this.cache();
    const cached = cache.get(name);
    if (cached) return cached;
    try {
      const file = this.folder.locate(name);
      if (!file) return undefined;
      const rules = cache.get(file.name) ?? cache.set(file.name, new HistoryRules(file.name, readZoneFile(file)));
      return name === file.name ? rules : cache.set(name, rules);
    } catch (error) {
      throw new ZoneProviderError(this.name, name, error);
    }
  }

  /** The names of the folder's zones and links, sorted. Each call reads the folder. */
  names(): readonly string[] {
    return this.folder.list().map((file: ZoneFile): string => file.name);
  }
}
