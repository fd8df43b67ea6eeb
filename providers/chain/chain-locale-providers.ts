import type {
  ListOptions,
  LocaleCapabilities,
  LocaleProvider,
  RelativeOptions,
} from "../../src/contracts/locale-provider";
import { chainName, chainVersion, checkLinks } from "./links";

/**
 * One provider from several: the first that knows a locale answers for it.
 * The last gives the default locale, and answers for those that none knows.
 * @param providers - The providers, the most preferred first.
 * @example
 * ```js
 * const chain = chainLocaleProviders(new FallbackLocaleProvider(), new IntlLocaleProvider());
 * ["en-GB", "de"].map((tag) => chain.resolve(tag)); // => ["en-US", "de"]
 * ```
 */
export function chainLocaleProviders(...providers: LocaleProvider[]): LocaleProvider {
  checkLinks(providers, "resolve");
  const last = providers[providers.length - 1];
  const claims =
    (key: keyof LocaleCapabilities) =>
    (provider: LocaleProvider): boolean =>
      !!provider.capabilities?.[key];
  const pick = (tag: string | undefined): LocaleProvider => {
    if (tag !== undefined) for (const provider of providers) if (provider.resolve(tag)) return provider;
    return last;
  };

  return {
    name: chainName(providers),
    resolve: (tag?: string) => pick(tag).resolve(tag),
    dateFormatter: (tag: string, options: Intl.DateTimeFormatOptions) => pick(tag).dateFormatter(tag, options),
    numberFormatter: (tag: string, options: Intl.NumberFormatOptions) => pick(tag).numberFormatter(tag, options),
    relativeFormatter: (tag: string, options: RelativeOptions) => pick(tag).relativeFormatter(tag, options),
    listFormatter: (tag: string, options: ListOptions) => pick(tag).listFormatter(tag, options),
    weekRules: (tag: string) => pick(tag).weekRules(tag),
    get revision(): number {
      return providers.reduce((sum: number, provider: LocaleProvider): number => sum + (provider.revision ?? 0), 0);
    },
    get capabilities(): LocaleCapabilities {
      // Any link may be the one that answers, so a feature is promised only if all have it.
      return {
        languages: providers.some(claims("languages")),
        numberingSystems: providers.every(claims("numberingSystems")),
        calendars: providers.every(claims("calendars")),
        zoneNames: providers.every(claims("zoneNames")),
        relativeTime: providers.every(claims("relativeTime")),
        units: providers.every(claims("units")),
        weekRules: providers.every(claims("weekRules")),
        dataVersion: chainVersion(providers),
      };
    },
  };
}
