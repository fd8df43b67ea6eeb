import { floorMod } from "../../src/calendar/time";
import { BoundedCache } from "../../src/collections/bounded-cache";
import type { ZoneCapabilities, ZoneProvider, ZoneRules } from "../../src/contracts/zone-provider";
import {
  attempt,
  hostDataVersion,
  hostIntl,
  hostZoneName,
  type IntlProviderOptions,
  type PartialIntl,
} from "../host/host-intl";
import { hostRules } from "../host/host-rules";
import { OffsetMemory } from "../host/offset-memory";

const WEEK_SECONDS = 604_800;
// From the weekday of 1970-01-01.
const WEEKDAYS = "ThuFriSatSunMonTueWed";

/** Reads an offset from the weekday and time alone, which are quick to print and free of eras and calendar reforms. */
function offsetSecondsIn(format: Intl.DateTimeFormat, epochMs: number): number {
  const text = format.format(epochMs);
  const time = /(\d+)\D+(\d+)\D+(\d+)/.exec(text);
  const weekday = /[A-Z][a-z]{2}/.exec(text);
  if (!time || !weekday) return NaN;
  const hours = (WEEKDAYS.indexOf(weekday[0]) / 3) * 24 + (+time[1] % 24);
  const aheadSeconds = hours * 3600 + +time[2] * 60 + +time[3] - Math.floor(epochMs / 1000);
  return (floorMod(aheadSeconds + WEEK_SECONDS / 2, WEEK_SECONDS) - WEEK_SECONDS / 2) | 0;
}

/** Takes zones from `Intl.DateTimeFormat`. The default where that has zones. */
export class IntlZoneProvider implements ZoneProvider {
  /** "intl". */
  readonly name: string = "intl";
  private readonly intl: PartialIntl;
  private readonly zones: BoundedCache<string, ZoneRules> = new BoundedCache(1000);
  private readonly memory: OffsetMemory = new OffsetMemory();
  private readonly host: ZoneRules = hostRules(() => hostZoneName(hostIntl()));

  /** Makes the provider, on the global `Intl` unless given another. */
  constructor(options?: IntlProviderOptions) {
    this.intl = (options?.intl as PartialIntl | undefined) ?? hostIntl();
  }

  /** What this engine's Intl knows. */
  get capabilities(): ZoneCapabilities {
    return {
      // Some engines accept the option and ignore it, so the answer is checked.
      namedZones: this.find("Asia/Kathmandu")?.offsetSecondsAt(1e12) === 20_700,
      systemZone: true,
      zoneList: !!this.intl.supportedValuesOf,
      dataVersion: this.intl === hostIntl() ? hostDataVersion("tz") : undefined,
    };
  }

  /** The rules of a zone, in any letter case. */
  find(name: string): ZoneRules | undefined {
    const key = name.toLowerCase();
    const known = this.zones.get(key);
    if (known || !name) return known;
    const options: Intl.DateTimeFormatOptions = { timeZone: name, hour12: false, weekday: "short" };
    options.hour = options.minute = options.second = "numeric";
    const format = attempt(() => new this.intl.DateTimeFormat!("en-US", options));
    if (!format) return undefined;
    const lookUpSeconds = (epochMs: number): number => offsetSecondsIn(format, epochMs);
    return this.zones.set(key, this.memory.rulesFor(name, lookUpSeconds));
  }

  /** The machine's zone, from `Date`. */
  system(): ZoneRules {
    return this.host;
  }

  /** The zones that Intl lists, without their aliases. */
  names(): readonly string[] {
    return this.intl.supportedValuesOf?.("timeZone") ?? [];
  }
}
