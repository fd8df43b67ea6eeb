// Parents, likely scripts and aliases are those of CLDR 48. Orders of day and month are what Intl prints.
import { BundledLocaleProvider } from "../../../providers/locales";
import { createContext } from "../../../src";
import { committedPack } from "./packs";

const providerOf = (tags) => new BundledLocaleProvider(tags.split(" ").map(committedPack));
const withPacks = (tags) => createContext({ localeProvider: providerOf(tags) });

test.each([
  ["en-SG", "en en-GB en-001", "en-001"],
  ["en-DE", "en en-001 en-150", "en-150"],
  ["en-DE", "en en-GB en-001", "en-001"],
  ["en-SG", "en en-AU en-GB", "en-GB"],
  ["en-SG", "en en-ZA en-AU", "en-AU"],
  ["en-Latn-SG", "en en-GB", "en-GB"],
  ["en-UK", "en en-001 en-GB", "en-GB"],
  ["en-AE", "en en-GB", "en-GB"],
  ["en-PH", "en-GB en-CA en", "en"],
  ["en-CA", "en-GB en-ZA en", "en"],
  ["en-PH", "en-GB", "en-US"],
  ["en-SG", "en hi-Latn", "en"],
  ["es-CO", "es es-MX", "es-MX"],
  ["es-CO", "es es-PA", "es"],
  ["es-PR", "es es-419 es-PA", "es-PA"],
  ["pt-MZ", "pt pt-PT", "pt-PT"],
  ["zh-MO", "zh zh-TW", "zh-TW"],
  ["zh-US", "zh zh-HK zh-TW", "zh-TW"],
  ["zh-SG", "zh-TW zh-Hans-HK", "zh-Hans-HK"],
  ["zh-Hans-HK", "zh-HK zh", "zh"],
  ["zh-TW", "zh", "zh"],
  ["sr-RO", "sr sr-Latn", "sr-Latn"],
  ["sr-Cyrl-ME", "sr-Latn sr", "sr"],
  ["pa-PK", "pa pa-Arab", "pa-Arab"],
  ["hi-Latn", "hi en-IN", "en-IN"],
  ["sh", "sr sr-Latn", "sr-Latn"],
  ["cmn-TW", "zh zh-TW", "zh-TW"],
  ["deu-AT", "de de-AT", "de-AT"],
  ["nn", "nb", "nb"],
])("%s among %s is served by %s", (tag, tags, served) => expect(providerOf(tags).resolve(tag)).toBe(served));

test.each([
  ["en-SG", "en en-GB", "2024-03-05"],
  ["en-NG", "en-001", "2024-03-05"],
  ["en-PR", "en-001", "2024-05-03"],
  ["es-PA", "es es-419 es-PA", "2024-05-03"],
])("%s among %s reads 05/03/2024 as %s", (locale, tags, date) => {
  expect(withPacks(tags).DateTime.fromFormat("05/03/2024", "D", { locale }).toISODate()).toBe(date);
});

test.each([
  ["en-US-u-rg-gbzzzz", 1, 4, [6, 7]],
  ["en-GB-u-rg-usca", 7, 1, [6, 7]],
  ["en-u-nu-latn-RG-EGZZZZ", 6, 1, [5, 6]],
  ["en-US-u-fw-wed-rg-dezzzz", 3, 4, [6, 7]],
  ["en-US-u-rg-zzzzzz", 7, 1, [6, 7]],
  ["en-US-x-u-rg-gbzzzz", 7, 1, [6, 7]],
])("the week of %s", (locale, firstDay, minimalDays, weekend) => {
  const { Info } = withPacks("en");
  expect(Info.getStartOfWeek({ locale })).toBe(firstDay);
  expect(Info.getMinimumDaysInFirstWeek({ locale })).toBe(minimalDays);
  expect(Info.getWeekendWeekdays({ locale })).toEqual(weekend);
});
