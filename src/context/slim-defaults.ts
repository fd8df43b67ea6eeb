// Stands in for defaults.ts in daymark/slim, which has no fallback providers.
import { IntlLocaleProvider } from "../../providers/intl/intl-locale-provider";
import { IntlZoneProvider } from "../../providers/intl/intl-zone-provider";
import type { LocaleProvider } from "../contracts/locale-provider";
import type { ZoneProvider } from "../contracts/zone-provider";

export * from "./defaults";

let zoneProvider: ZoneProvider | undefined;
let localeProvider: LocaleProvider | undefined;

export function defaultZoneProvider(): ZoneProvider {
  return (zoneProvider ??= new IntlZoneProvider());
}

export function defaultLocaleProvider(): LocaleProvider {
  return (localeProvider ??= new IntlLocaleProvider());
}

export function forgetDefaultProviders(): void {
  zoneProvider = localeProvider = undefined;
}
