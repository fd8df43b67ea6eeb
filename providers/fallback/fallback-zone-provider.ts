import type { ZoneCapabilities, ZoneRules } from "../../src/contracts/zone-provider";
import { FixedOffsetZoneProvider } from "../fixed-offset/fixed-offset-zone-provider";
import { hostRules } from "../host/host-rules";

/** Knows fixed offsets and the machine's zone, from `Date` alone. The default where Intl has no zones. */
export class FallbackZoneProvider extends FixedOffsetZoneProvider {
  /** "fallback". */
  override readonly name: string = "fallback";
  /** What the provider knows. */
  override readonly capabilities: ZoneCapabilities = { systemZone: true, zoneList: true };
  private readonly host: ZoneRules = hostRules();

  /** The machine's zone. Its name is that in `TZ`, else its offset if that holds all year ("UTC+9"), else "system". */
  system(): ZoneRules {
    return this.host;
  }
}
