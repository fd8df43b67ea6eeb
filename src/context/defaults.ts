import { FallbackLocaleProvider } from "../../providers/fallback/fallback-locale-provider";
import { FallbackZoneProvider } from "../../providers/fallback/fallback-zone-provider";
import { hostHasLocales } from "../../providers/host/host-intl";
import { followHost, hostRules } from "../../providers/host/host-rules";
import { intlRevision } from "../../providers/host/intl-stubs";
import { IntlLocaleProvider } from "../../providers/intl/intl-locale-provider";
import { IntlZoneProvider } from "../../providers/intl/intl-zone-provider";
import type { LocaleProvider } from "../contracts/locale-provider";
import type { ZoneProvider, ZoneRules } from "../contracts/zone-provider";

// Contexts share these, and with them the costly formatters. They hold facts of the host and nothing of a tenant.
let zoneProvider: ZoneProvider | undefined;
let localeProvider: LocaleProvider | undefined;
// A fallback is chosen only for as long as Intl stays as it is: a stub may end, or a polyfill arrive.
let zonesChosenAt: number | undefined;
let localesChosenAt: number | undefined;

export function defaultZoneProvider(): ZoneProvider {
  if (!(zoneProvider instanceof IntlZoneProvider) && zonesChosenAt !== (zonesChosenAt = intlRevision(true))) {
    const intl = new IntlZoneProvider();
    zoneProvider = intl.capabilities.namedZones ? intl : (zoneProvider ?? new FallbackZoneProvider());
  }
  return zoneProvider!;
}

export function defaultLocaleProvider(): LocaleProvider {
  if (!(localeProvider instanceof IntlLocaleProvider) && localesChosenAt !== (localesChosenAt = intlRevision())) {
    localeProvider = hostHasLocales() ? new IntlLocaleProvider() : (localeProvider ?? new FallbackLocaleProvider());
  }
  return localeProvider!;
}

export function forgetDefaultProviders(): void {
  zoneProvider = localeProvider = zonesChosenAt = localesChosenAt = undefined;
}

/** The machine's zone according to a provider, or to `Date` if no provider was chosen. */
export function systemRulesOf(provider: ZoneProvider | undefined): ZoneRules {
  return provider ? (provider.system?.() ?? followHost(provider)) : hostRules();
}
