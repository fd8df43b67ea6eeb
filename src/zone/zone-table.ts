import { BoundedCache } from "../collections/bounded-cache";
import { type Context, perContext } from "../context/context";
import type { ZoneProvider } from "../contracts/zone-provider";
import type { Zone } from "./zone";

/** The zones that one context has looked up under one revision of its provider. */
export class ZoneTable {
  /** Undefined until a name is looked up, as picking the default provider wakes Intl. */
  provider: ZoneProvider | undefined = undefined;
  revision: ZoneProvider["revision"] = undefined;
  /** By the name that the provider was asked for. */
  readonly named: BoundedCache<string, Zone> = new BoundedCache(1000);
  /** By any text that a user gave, "utc" and "+05:30" too. */
  readonly byText: BoundedCache<string, Zone> = new BoundedCache(1000);
  /** Kept apart, so that an endless supply of unknown names displaces no real zone. */
  unknown: BoundedCache<string, Zone> | undefined = undefined;
}

const holderOf = perContext(() => ({ table: new ZoneTable() }));

export function zoneTableOf(context: Context): ZoneTable {
  const holder = holderOf(context);
  const { table } = holder;
  return table.provider?.revision === table.revision ? table : (holder.table = new ZoneTable());
}
