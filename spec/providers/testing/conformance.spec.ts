import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { chainLocaleProviders } from "../../../providers/chain/chain-locale-providers";
import { chainZoneProviders } from "../../../providers/chain/chain-zone-providers";
import { FallbackLocaleProvider } from "../../../providers/fallback/fallback-locale-provider";
import { FallbackZoneProvider } from "../../../providers/fallback/fallback-zone-provider";
import { FixedOffsetZoneProvider } from "../../../providers/fixed-offset/fixed-offset-zone-provider";
import { IntlLocaleProvider } from "../../../providers/intl/intl-locale-provider";
import { IntlZoneProvider } from "../../../providers/intl/intl-zone-provider";
import { BundledLocaleProvider } from "../../../providers/locales";
import { checkLocaleProvider, checkZoneProvider, FakeZoneProvider } from "../../../providers/testing";
import { tzdb } from "../../../providers/tzdb";
import { ZoneinfoZoneProvider } from "../../../providers/zoneinfo";

const PACK_FOLDER = join(__dirname, "../../../providers/locales/data");
const packs = readdirSync(PACK_FOLDER)
  .filter((file) => file.endsWith(".json"))
  .map((file) => require(join(PACK_FOLDER, file)));
const tags = packs.map((pack) => pack.tag);
const german = new BundledLocaleProvider(packs.filter((pack) => pack.tag === "de"));
const override = new FakeZoneProvider({ "Europe/Berlin": { offsetSeconds: 3600 } });

// A skipped day, a week of daylight time, negative daylight time, and offsets with seconds.
const ODD_ZONES = ["Pacific/Apia", "America/Recife", "Europe/Dublin", "Africa/Casablanca", "Africa/Monrovia"];

describe("the kit passes the zone provider", () => {
  test.each([
    ["Intl", new IntlZoneProvider()],
    ["Intl without any Intl", new IntlZoneProvider({ intl: {} })],
    ["fixed-offset", new FixedOffsetZoneProvider({ IST: 330 })],
    ["fallback", new FallbackZoneProvider()],
    ["tzdb", tzdb],
    ["chain of an override and Intl", chainZoneProviders(override, new IntlZoneProvider())],
    ["chain of fixed offsets and tzdb", chainZoneProviders(new FixedOffsetZoneProvider(), tzdb)],
  ])("%s", (_name, provider) => {
    expect(checkZoneProvider(provider).failures).toEqual([]);
  });

  test("Intl, on odd zones", () => {
    expect(checkZoneProvider(new IntlZoneProvider(), { zones: ODD_ZONES }).failures).toEqual([]);
  });

  test("tzdb, on every zone", () => {
    expect(checkZoneProvider(tzdb, { zones: tzdb.names() }).failures).toEqual([]);
  });

  (existsSync("/usr/share/zoneinfo") ? test : test.skip)("zoneinfo", () => {
    const provider = new ZoneinfoZoneProvider();
    expect(checkZoneProvider(provider).failures).toEqual([]);
    expect(checkZoneProvider(provider, { zones: ODD_ZONES }).failures).toEqual([]);
  });
});

describe("the kit passes the locale provider", () => {
  test.each([
    ["Intl", new IntlLocaleProvider()],
    ["Intl without any Intl", new IntlLocaleProvider({ intl: {} })],
    ["Intl with dates alone", new IntlLocaleProvider({ intl: { DateTimeFormat: Intl.DateTimeFormat } })],
    ["fallback", new FallbackLocaleProvider()],
    ["of one pack", german],
    ["of no pack", new BundledLocaleProvider([])],
    ["of the English pack", new BundledLocaleProvider(packs.filter((pack) => pack.tag === "en"))],
    ["chain of a pack and Intl", chainLocaleProviders(german, new IntlLocaleProvider())],
    ["chain of a pack and the fallback", chainLocaleProviders(german, new FallbackLocaleProvider())],
  ])("%s", (_name, provider) => {
    expect(checkLocaleProvider(provider).failures).toEqual([]);
  });

  test("Intl, on many locales", () => {
    const locales = [...tags, "fa", "my", "ne", "ja-JP-u-ca-japanese", "en-u-nu-thai-hc-h23"];
    expect(checkLocaleProvider(new IntlLocaleProvider(), { locales }).failures).toEqual([]);
  });

  test("of every pack", () => {
    expect(checkLocaleProvider(new BundledLocaleProvider(packs), { locales: tags }).failures).toEqual([]);
  });
});
