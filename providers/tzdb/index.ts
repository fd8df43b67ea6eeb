/**
 * The tz database as bundled data, for engines whose `Intl` is missing or out of date.
 * @packageDocumentation
 */

import pack from "./data/zones.json";
import { TzdbZoneProvider } from "./tzdb-zone-provider";

export { TzdbZoneProvider };
export type { ZonePack } from "./zone-pack";

/** Every zone and link of the tz database, with full history. `tzdb.capabilities.dataVersion` names the release. */
export const tzdb: TzdbZoneProvider = /* @__PURE__ */ new TzdbZoneProvider(pack);
