import { BoundedCache } from "../../src/collections/bounded-cache";
import type {
  DateFormatter,
  ListFormatter,
  ListOptions,
  LocaleCapabilities,
  LocaleProvider,
  NumberFormatter,
  RelativeFormatter,
  RelativeOptions,
  WeekRules,
} from "../../src/contracts/locale-provider";
import { InvalidArgumentError } from "../../src/errors/errors";
import { FallbackLocaleProvider } from "../fallback/fallback-locale-provider";
import { checkPack } from "./check-pack";
import { PackDateFormatter } from "./date-formatter";
import type { LocalePack } from "./locale-pack";
import { nearestKeyAmong } from "./nearest-locale";
import { isKnownSystem } from "./numbering-systems";
import { entryOf, type PackData } from "./pack-format";
import { packListFormatter, packNumberFormatter, packRelativeFormatter } from "./quantities";
import { extensionValue, keyOf, subtagsOf } from "./tags";
import { weekRulesOf } from "./week-rules";

const DEFAULT_TAG = "en-US";
const CACHED_TAGS = 200;

/** The pack "en" is that of "en-US" too, and goes by that name when asked by it. */
function servedTag(pack: PackData, tag: string): string {
  return pack.tag === "en" && subtagsOf(tag).region === "us" ? DEFAULT_TAG : pack.tag;
}

function numberingSystemOf(pack: PackData, tag: string, options: object): string {
  const asked = [(options as { numberingSystem?: string }).numberingSystem ?? "", extensionValue(tag, "nu")];
  return asked.filter(isKnownSystem)[0] ?? pack.numberingSystem;
}

/** Languages from locale packs, with no Intl. A language that has no pack is answered in American English. */
export class BundledLocaleProvider implements LocaleProvider {
  /** "bundled". */
  readonly name: string = "bundled";

  /** What the packs know. `dataVersion` is their CLDR release, if they share one. */
  readonly capabilities: LocaleCapabilities;

  private readonly packs: Record<string, PackData | undefined> = Object.create(null);
  private readonly nearestKey: (tag: string) => string;
  private readonly english: LocaleProvider = new FallbackLocaleProvider();
  private readonly matches: BoundedCache<string, string> = new BoundedCache(CACHED_TAGS);
  private readonly weeks: BoundedCache<string, WeekRules> = new BoundedCache(CACHED_TAGS);

  /**
   * Makes a provider from packs. Of two for one locale, the later is used.
   * Throws an `InvalidArgumentError` for a pack that is damaged or of a newer format.
   *
   * @param packs - Modules such as `daymark/locales/de`, or the JSON that `daymark-pack locale` writes.
   * @example
   * ```js
   * new BundledLocaleProvider([require("daymark/locales/de")]).capabilities.languages; // => true
   * ```
   */
  constructor(packs: readonly LocalePack[]) {
    if (!Array.isArray(packs)) throw new InvalidArgumentError("BundledLocaleProvider takes an array of locale packs");
    const checked = packs.map(checkPack);
    for (const pack of checked) this.packs[keyOf(subtagsOf(pack.tag))] = pack;
    // English takes part without a pack, so that "en-US" is not served by "en-GB".
    this.nearestKey = nearestKeyAmong(Object.keys(this.packs).concat("en"));
    const languages = checked.some((pack: PackData) => subtagsOf(pack.tag).language !== "en");
    const sharesVersion = checked.every((pack: PackData) => pack.cldr === checked[0].cldr);
    this.capabilities = {
      languages,
      // English without its pack has 0 to 9 alone.
      numberingSystems: !!this.packOf(DEFAULT_TAG),
      relativeTime: languages,
      units: languages,
      weekRules: true,
      dataVersion: sharesVersion ? checked[0]?.cldr : undefined,
    };
  }

  /**
   * The tag of the pack that serves `tag`. English needs no pack, and is the default.
   *
   * @param tag - A language tag, such as "de-AT".
   * @example
   * ```js
   * const provider = new BundledLocaleProvider([require("daymark/locales/de")]);
   * provider.resolve("de-LU"); // => "de"
   * ```
   */
  resolve(tag?: string): string | undefined {
    if (tag === undefined) return DEFAULT_TAG;
    const pack = this.packOf(tag);
    return pack ? servedTag(pack, tag) : this.english.resolve(tag);
  }

  /**
   * A date formatter. Options for which the pack has no pattern get the nearest one.
   *
   * @param tag - A language tag, such as "de-AT".
   * @param options - The options of `Intl.DateTimeFormat`.
   * @example
   * ```js
   * const provider = new BundledLocaleProvider([require("daymark/locales/de")]);
   * provider.dateFormatter("de", { month: "long" }).format({ epochMs: 0, offsetSeconds: 0 }); // => "Januar"
   * ```
   */
  dateFormatter(tag: string, options: Intl.DateTimeFormatOptions): DateFormatter {
    const pack = this.servingPack(tag);
    if (!pack) return this.english.dateFormatter(tag, options);
    const asked = [options.calendar ?? "", extensionValue(tag, "ca")];
    const [calendar = pack.calendar] = asked.filter((name: string) => entryOf(pack.calendars, name));
    const numberingSystem = numberingSystemOf(pack, tag, options);
    return new PackDateFormatter(
      { pack, tag: this.resolve(tag) ?? DEFAULT_TAG, calendar, numberingSystem },
      tag,
      options,
    );
  }

  /**
   * A formatter of numbers and units. It reads the options for signs, grouping, and integer and fraction digits.
   *
   * @param tag - A language tag, such as "de-AT".
   * @param options - The options of `Intl.NumberFormat`.
   * @example
   * ```js
   * const provider = new BundledLocaleProvider([require("daymark/locales/de")]);
   * provider.numberFormatter("de", {}).format(1234.5); // => "1.234,5"
   * ```
   */
  numberFormatter(tag: string, options: Intl.NumberFormatOptions): NumberFormatter {
    const pack = this.servingPack(tag);
    if (!pack) return this.english.numberFormatter(tag, options);
    return packNumberFormatter(pack, numberingSystemOf(pack, tag, options), options);
  }

  /**
   * A formatter of relative time.
   *
   * @param tag - A language tag, such as "de-AT".
   * @param options - The `style` and `numeric` options of `Intl.RelativeTimeFormat`.
   * @example
   * ```js
   * const provider = new BundledLocaleProvider([require("daymark/locales/de")]);
   * provider.relativeFormatter("de", { style: "long", numeric: "auto" }).format(-1, "day"); // => "gestern"
   * ```
   */
  relativeFormatter(tag: string, options: RelativeOptions): RelativeFormatter {
    const pack = this.servingPack(tag);
    if (!pack) return this.english.relativeFormatter(tag, options);
    return packRelativeFormatter(pack, numberingSystemOf(pack, tag, options), options);
  }

  /**
   * A formatter of lists.
   *
   * @param tag - A language tag, such as "de-AT".
   * @param options - The `style` and `type` options of `Intl.ListFormat`.
   * @example
   * ```js
   * const provider = new BundledLocaleProvider([require("daymark/locales/de")]);
   * provider.listFormatter("de", { style: "long", type: "conjunction" }).format(["a", "b"]); // => "a und b"
   * ```
   */
  listFormatter(tag: string, options: ListOptions): ListFormatter {
    const pack = this.servingPack(tag);
    return pack ? packListFormatter(pack, options) : this.english.listFormatter(tag, options);
  }

  /**
   * The week rules of the tag's `-u-rg-` key or region, which need no pack; without either, those of its pack.
   *
   * @param tag - A language tag, such as "de-AT".
   * @example
   * ```js
   * const provider = new BundledLocaleProvider([require("daymark/locales/de")]);
   * provider.weekRules("de-u-rg-uszzzz").firstDay; // => 7
   * ```
   */
  weekRules(tag: string): WeekRules {
    return this.weeks.get(tag) ?? this.weeks.set(tag, weekRulesOf(tag, this.languageWeekRules(tag)));
  }

  private languageWeekRules(tag: string): WeekRules {
    return this.packOf(tag)?.week ?? weekRulesOf(DEFAULT_TAG, this.english.weekRules(tag));
  }

  private servingPack(tag: string): PackData | undefined {
    return this.packOf(tag) ?? this.packOf(DEFAULT_TAG);
  }

  private packOf(tag: string): PackData | undefined {
    return this.packs[this.matches.get(tag) ?? this.matches.set(tag, this.nearestKey(tag))];
  }
}
