import { FallbackLocaleProvider } from "../../providers/fallback/fallback-locale-provider";
import { FallbackZoneProvider } from "../../providers/fallback/fallback-zone-provider";
import { hostIntl, hostZoneName, printsParts } from "../../providers/host/host-intl";
import { hostRules } from "../../providers/host/host-rules";
import { IntlLocaleProvider } from "../../providers/intl/intl-locale-provider";
import { IntlZoneProvider } from "../../providers/intl/intl-zone-provider";
import type { LocaleProvider } from "../contracts/locale-provider";
import type { ZoneProvider, ZoneRules } from "../contracts/zone-provider";

// Contexts share these, and with them the costly formatters. They hold facts of the host and nothing of a tenant.
let zoneProvider: ZoneProvider | undefined;
let localeProvider: LocaleProvider | undefined;

export function defaultZoneProvider(): ZoneProvider {
  if (!zoneProvider) {
    const intl = new IntlZoneProvider();
    zoneProvider = intl.capabilities.namedZones ? intl : new FallbackZoneProvider();
  }
  return zoneProvider;
}

export function defaultLocaleProvider(): LocaleProvider {
  return (localeProvider ??= printsParts(hostIntl()) ? new IntlLocaleProvider() : new FallbackLocaleProvider());
}

export function forgetDefaultProviders(): void {
  zoneProvider = localeProvider = undefined;
}

/** The machine's zone according to a provider, or to `Date` if no provider was chosen. */
export function systemRulesOf(provider: ZoneProvider | undefined): ZoneRules {
  const host = hostRules(() => hostZoneName(hostIntl()));
  return provider ? (provider.system?.() ?? followHost(provider, host)) : host;
}

/** The provider's rules for whichever zone the host is in. */
function followHost(provider: ZoneProvider, host: ZoneRules): ZoneRules {
  let name: string | undefined;
  let rules = host;
  const current = (): ZoneRules => {
    const hostName = host.name;
    if (hostName !== name) rules = provider.find(hostName) ?? host;
    name = hostName;
    return rules;
  };
  return {
    get name(): string {
      return host.name;
    },
    offsetSecondsAt: (epochMs: number): number => current().offsetSecondsAt(epochMs),
    abbreviationAt: (epochMs: number): string | undefined => current().abbreviationAt?.(epochMs),
  };
}
