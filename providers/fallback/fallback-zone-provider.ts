import type { ZoneCapabilities, ZoneRules } from "../../src/contracts/zone-provider";
import { FixedOffsetZoneProvider } from "../fixed-offset/fixed-offset-zone-provider";
import { HostRules } from "../host/host-rules";

/** Knows fixed offsets and the machine's zone, from `Date` alone. The default where Intl has no zones. */
export class FallbackZoneProvider extends FixedOffsetZoneProvider {
  /** "fallback". */
  override readonly name: string = "fallback";
  /** What the provider knows. */
  override readonly capabilities: ZoneCapabilities = { systemZone: true, zoneList: true };
  private readonly host: ZoneRules = new HostRules(() => ({}));

  /**
   * The machine's zone. Its name is the zone's name in `TZ`, else its offset if that never changes ("UTC+9"),
   * else "system".
   * @example
   * ```js
   * const minutesWest = new Date(2024, 0, 1).getTimezoneOffset();
   * const rules = new FallbackZoneProvider().system();
   * rules.offsetSecondsAt(new Date(2024, 0, 1).getTime()) === -60 * minutesWest; // => true
   * ```
   */
  system(): ZoneRules {
    return this.host;
  }
}
