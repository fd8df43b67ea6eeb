import { BoundedCache } from "../../src/collections/bounded-cache";
import type { ZoneCapabilities, ZoneProvider, ZoneRules } from "../../src/contracts/zone-provider";
import { IS_SLIM } from "../../src/edition";
import { hostDataVersion, hostIntl, type IntlProviderOptions, type PartialIntl } from "../host/host-intl";
import { hostRules } from "../host/host-rules";
import { intlZone } from "../host/intl-offsets";
import { intlRevision } from "../host/intl-stubs";
import { remembered } from "../host/offset-memory";

/** What one provider has learned. Nothing in it comes from a test's stub. */
interface Memory {
  readonly zones: BoundedCache<string, ZoneRules>;
  /** Names that Intl refused, with the revision of Intl that did. Refusing takes it 30 µs. */
  readonly refused: BoundedCache<string, number>;
  capabilities?: ZoneCapabilities;
  capabilitiesAt?: number;
}

interface Polyfill {
  readonly __addTZData?: unknown;
}

let passingAnswerCount = 0;

/** Takes zones from `Intl.DateTimeFormat`. The default where that has zones. */
export class IntlZoneProvider implements ZoneProvider {
  /** "intl". */
  readonly name: string = "intl";
  private readonly givenIntl: PartialIntl | undefined;
  // A closure, so that freezing or comparing the provider does not touch what changes.
  private readonly memory: () => Memory;

  /**
   * Makes the provider.
   * @param options - What to use in place of the global `Intl`.
   */
  constructor(options?: IntlProviderOptions) {
    const memory: Memory = { zones: new BoundedCache(1000), refused: new BoundedCache(1000) };
    this.memory = (): Memory => memory;
    this.givenIntl = (options?.intl as PartialIntl | undefined) ?? undefined;
  }

  /** What this engine's Intl knows. */
  get capabilities(): ZoneCapabilities {
    const memory = this.memory();
    const intl = this.givenIntl ?? hostIntl();
    const revision = this.givenIntl ? 0 : intlRevision();
    if (revision !== memory.capabilitiesAt) {
      // Some engines accept the option and ignore it, so the answer is checked.
      const namedZones = IS_SLIM || this.find("Asia/Kathmandu")?.offsetSecondsAt(1e12) === 20_700;
      const dataVersion = intl === hostIntl() ? hostDataVersion("tz") : undefined;
      memory.capabilities = { namedZones, systemZone: true, zoneList: !!intl.supportedValuesOf, dataVersion };
      memory.capabilitiesAt = namedZones ? revision : NaN;
    }
    return memory.capabilities!;
  }

  /** Changes after each answer that no context may keep, such as one from a test's stub of `Intl`. */
  get revision(): number {
    // Contexts ask a chosen provider again about unknown names anyway.
    return this.givenIntl ? 0 : passingAnswerCount;
  }

  /**
   * The rules of a zone.
   * @param name - The zone's name, in any letter case.
   * @example
   * ```js
   * new IntlZoneProvider().find("Asia/Tokyo").offsetSecondsAt(0); // => 32400
   * ```
   */
  find(name: string): ZoneRules | undefined {
    const { zones, refused } = this.memory();
    const { givenIntl } = this;
    const key = name.toLowerCase();
    const known = zones.get(key);
    if (known || !name) return known;
    const revision = givenIntl ? 0 : intlRevision(true);
    if (refused.get(key) === revision) return undefined;

    const intl = givenIntl ?? hostIntl();
    const zone = intlZone(intl, name);
    // FormatJS's polyfill may be given its zones later.
    const isLasting = revision >= 0 && (IS_SLIM || zone || !(intl.DateTimeFormat as Polyfill | undefined)?.__addTZData);
    const rules = zone && {
      name,
      offsetSecondsAt: isLasting ? remembered(zone.lookUpSeconds) : zone.lookUpSeconds,
      primaryName: (): string => zone.format.resolvedOptions().timeZone,
    };
    if (!isLasting) passingAnswerCount += givenIntl ? 0 : 1;
    else if (rules) zones.set(key, rules);
    else refused.set(key, revision);
    return rules;
  }

  /**
   * The machine's zone, from `Date`.
   * @example
   * ```js
   * const minutesWest = new Date(2024, 0, 1).getTimezoneOffset();
   * const rules = new IntlZoneProvider().system();
   * rules.offsetSecondsAt(new Date(2024, 0, 1).getTime()) === -60 * minutesWest; // => true
   * ```
   */
  system(): ZoneRules {
    return hostRules();
  }

  /**
   * The zones that Intl lists, without their aliases.
   * @example
   * ```js
   * new IntlZoneProvider().names().includes("Asia/Tokyo"); // => true
   * ```
   */
  names(): readonly string[] {
    return (this.givenIntl ?? hostIntl()).supportedValuesOf?.("timeZone") ?? [];
  }
}
