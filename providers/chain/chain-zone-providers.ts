import { dictionary } from "../../src/collections/objects";
import type { ZoneCapabilities, ZoneProvider, ZoneRules } from "../../src/contracts/zone-provider";
import { providerFailure } from "../../src/errors/errors";
import { chainName, chainVersion, checkLinks, revisionCounter } from "./links";

/**
 * One provider from several: the first that knows a name answers for it.
 * The machine's zone is the first provider's. If that has none, the machine's zone is looked up by name like any other.
 * Its `revision` changes with that of any of them.
 * @param providers - The providers, in the order in which they are asked.
 * @example
 * ```js
 * const chain = chainZoneProviders(new FixedOffsetZoneProvider({ "Acme/HQ": 60 }), new IntlZoneProvider());
 * chain.find("Acme/HQ").offsetSecondsAt(0); // => 3600
 * chain.find("Asia/Tokyo").offsetSecondsAt(0); // => 32400
 * ```
 */
export function chainZoneProviders(...providers: ZoneProvider[]): ZoneProvider {
  checkLinks(providers, "find");
  const claims =
    (key: keyof ZoneCapabilities) =>
    (provider: ZoneProvider): boolean =>
      !!provider.capabilities?.[key];
  const countRevisions = revisionCounter(providers);

  return {
    name: chainName(providers),
    get revision(): number {
      return countRevisions();
    },
    find(name: string): ZoneRules | undefined {
      for (const provider of providers) {
        try {
          const rules = provider.find(name);
          if (rules) return rules;
        } catch (cause) {
          throw providerFailure(provider.name, name, cause);
        }
      }
      return undefined;
    },
    system: (): ZoneRules | undefined => providers[0].system?.(),
    names(): readonly string[] {
      const names = dictionary<boolean>();
      for (const provider of providers) for (const name of provider.names?.() ?? []) names[name] = true;
      return Object.keys(names);
    },
    get capabilities(): ZoneCapabilities {
      return {
        namedZones: providers.some(claims("namedZones")),
        systemZone: claims("systemZone")(providers[0]),
        zoneList: providers.some(claims("zoneList")),
        transitions: providers.every(claims("transitions")),
        abbreviations: providers.every(claims("abbreviations")),
        dataVersion: chainVersion(providers),
      };
    },
  };
}
