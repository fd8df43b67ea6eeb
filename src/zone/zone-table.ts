import { BoundedCache } from "../collections/bounded-cache";
import { dictionary } from "../collections/objects";
import { type Context, perContext } from "../context/context";
import type { ZoneProvider } from "../contracts/zone-provider";
import type { Zone } from "./zone";

/** No provider is asked about a longer name. */
export const MAX_NAME_LENGTH = 256;
const CAPACITY = 1000;

type Index = Record<string, Zone | undefined>;

/** The zones that one context has looked up under one revision of its provider. */
export class ZoneTable {
  /** Undefined until a name is looked up, as picking the default provider wakes Intl. */
  provider: ZoneProvider | undefined;
  revision: ZoneProvider["revision"];
  found!: BoundedCache<string, Zone>;
  /** Kept apart, so that an endless supply of unknown names displaces no real zone. */
  unknown: BoundedCache<string, Zone> | undefined;
  // Two quick ways into those, which are rebuilt from them when full. A plain object is quicker to read than a `Map`.
  /** By the name that the provider was asked for. */
  byName!: Index;
  /** By any text that a user gave, "utc" and "+05:30" too. */
  byText!: Index;
  private indexedWeight!: number;

  constructor() {
    this.empty();
  }

  empty(): void {
    this.provider = this.revision = this.unknown = undefined;
    this.found = new BoundedCache(CAPACITY);
    this.emptyIndexes();
  }

  /** An unknown name is indexed only if it stays unknown, and then weighs more, so that few are kept. */
  index(context: Context, kind: "byName" | "byText", key: string, zone: Zone): Zone {
    if (zone.isValid || (isEngineProvider(context) && key.length <= MAX_NAME_LENGTH)) {
      if ((this.indexedWeight += zone.isValid ? 1 : 10) > 2 * CAPACITY) this.emptyIndexes();
      this[kind][key] = zone;
    }
    return zone;
  }

  private emptyIndexes(): void {
    this.byName = dictionary();
    this.byText = dictionary();
    this.indexedWeight = 0;
  }
}

const tableOf = perContext(() => new ZoneTable());

/** The context's table, emptied if the provider's rules have changed. */
export function zoneTableOf(context: Context): ZoneTable {
  const table = tableOf(context);
  if (table.provider?.revision !== table.revision) table.empty();
  return table;
}

/** Whether the zones are the engine's, which learns no names. Any other provider may. */
export function isEngineProvider(context: Context): boolean {
  return !context.chosenZoneProvider && context.zoneProvider.name === "intl";
}
