import { BoundedCache } from "../../src/collections/bounded-cache";
import type { ZoneCapabilities, ZoneProvider, ZoneRules } from "../../src/contracts/zone-provider";
import { ZoneProviderError } from "../../src/errors/errors";
import { HistoryRules } from "../tzdb/history-rules";
import { isZoneName } from "../tzdb/zone-name";
import { readZoneFile, type ZoneFile, ZoneinfoFolder } from "./zoneinfo-folder";

// More than the tz database has names.
const CACHED_ZONES = 1000;

/** A folder, and what has been read from it since it was opened. */
interface Reading {
  readonly folder: ZoneinfoFolder;
  readonly capabilities: ZoneCapabilities;
  readonly zones: BoundedCache<string, ZoneRules>;
  readonly primaryNameOf: (name: string) => string | undefined;
}

function open(directory: string | undefined): Reading {
  const folder = new ZoneinfoFolder(directory);
  let primaryNames: Map<string, string> | undefined;
  return {
    folder,
    capabilities: {
      namedZones: true,
      zoneList: true,
      transitions: true,
      abbreviations: true,
      dataVersion: folder.release(),
    },
    zones: new BoundedCache(CACHED_ZONES),
    primaryNameOf: (name: string): string | undefined => (primaryNames ??= folder.primaryNames()).get(name),
  };
}

/**
 * Zones from a folder of TZif files, so that a server gets new rules from its operating system. Node only.
 * A zone is read on first use and kept until {@link ZoneinfoZoneProvider.reload}.
 */
export class ZoneinfoZoneProvider implements ZoneProvider {
  /** The name used in explanations and errors. */
  readonly name: string = "zoneinfo";
  // A closure, so that freezing or comparing the provider does not touch what changes.
  private readonly state: () => { reading: Reading; revision: number };

  /**
   * Makes a provider for a folder.
   * @param directory - The folder; by default the one in `TZDIR`, else the system's.
   * @throws InvalidArgumentError if there is no such folder.
   */
  constructor(directory?: string) {
    const state = { reading: open(directory), revision: 0 };
    this.state = (): typeof state => state;
  }

  /** What the provider knows. `dataVersion` is the tz release, if the folder names one. */
  get capabilities(): ZoneCapabilities {
    return this.state().reading.capabilities;
  }

  /** How often the provider has been reloaded. */
  get revision(): number {
    return this.state().revision;
  }

  /**
   * Makes new lookups, in every context, read the folder again. Existing values keep their rules.
   * @throws InvalidArgumentError if the folder is gone. The zones that were read then stay.
   * @example
   * ```js
   * const { ZoneinfoZoneProvider } = require("daymark/zoneinfo");
   * const provider = new ZoneinfoZoneProvider();
   * provider.reload();
   * provider.revision; // => 1
   * ```
   */
  reload(): void {
    const state = this.state();
    state.reading = open(state.reading.folder.givenPath);
    state.revision++;
  }

  /**
   * The rules of a zone, or undefined if the name is not that of a TZif file in the folder.
   * @param name - The zone's name, in any letter case.
   * @throws ZoneProviderError if the file is damaged or cannot be read.
   * @example
   * ```js
   * const { ZoneinfoZoneProvider } = require("daymark/zoneinfo");
   * new ZoneinfoZoneProvider().find("Asia/Tokyo").abbreviationAt(0); // => "JST"
   * ```
   */
  find(name: string): ZoneRules | undefined {
    if (!isZoneName(name)) return undefined;
    const { folder, zones, primaryNameOf } = this.state().reading;
    const cached = zones.get(name);
    if (cached) return cached;
    try {
      const file = folder.locate(name);
      if (!file) return undefined;
      const rules =
        zones.get(file.name) ??
        zones.set(file.name, new HistoryRules(file.name, readZoneFile(file), primaryNameOf(file.name)));
      return name === file.name ? rules : zones.set(name, rules);
    } catch (error) {
      throw new ZoneProviderError(this.name, name, error);
    }
  }

  /**
   * The names of the folder's zones and links, sorted. Each call reads the folder.
   * @example
   * ```js
   * const { ZoneinfoZoneProvider } = require("daymark/zoneinfo");
   * new ZoneinfoZoneProvider().names().includes("Asia/Tokyo"); // => true
   * ```
   */
  names(): readonly string[] {
    return this.state()
      .reading.folder.list()
      .map((file: ZoneFile): string => file.name);
  }
}
