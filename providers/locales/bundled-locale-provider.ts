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
import { isKnownSystem } from "./numbering-systems";
import { entryOf, type PackData } from "./pack-format";
import { packListFormatter, packNumberFormatter, packRelativeFormatter } from "./quantities";
import { candidateKeys, extensionValue, keyOf, subtagsOf } from "./tags";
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
  private readonly english: LocaleProvider = new FallbackLocaleProvider();
  private readonly matches: BoundedCache<string, PackData[]> = new BoundedCache(CACHED_TAGS);
  private readonly weeks: BoundedCache<string, WeekRules> = new BoundedCache(CACHED_TAGS);

  /**
   * Makes a provider from packs. Of two for one locale, the later is used.
   * Throws an `InvalidArgumentError` for a pack that is damaged or of a newer format.
   */
  constructor(packs: readonly LocalePack[]) {
    if (!Array.isArray(packs)) throw new InvalidArgumentError("BundledLocaleProvider takes an array of locale packs");
    const checked = packs.map(checkPack);
    for (const pack of checked) this.packs[keyOf(subtagsOf(pack.tag))] = pack;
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

  /** The tag of the pack that serves `tag`. English needs no pack, and is the default. */
  resolve(tag?: string): string | undefined {
    if (tag === undefined) return DEFAULT_TAG;
    const pack = this.packOf(tag);
    return pack ? servedTag(pack, tag) : this.english.resolve(tag);
  }

  /** A date formatter. Options for which the pack has no pattern get the nearest one. */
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

  /** A formatter of numbers and units. It reads the options for signs, grouping, and integer and fraction digits. */
  numberFormatter(tag: string, options: Intl.NumberFormatOptions): NumberFormatter {
    const pack = this.servingPack(tag);
    if (!pack) return this.english.numberFormatter(tag, options);
    return packNumberFormatter(pack, numberingSystemOf(pack, tag, options), options);
  }

  /** A formatter of relative time. */
  relativeFormatter(tag: string, options: RelativeOptions): RelativeFormatter {
    const pack = this.servingPack(tag);
    if (!pack) return this.english.relativeFormatter(tag, options);
    return packRelativeFormatter(pack, numberingSystemOf(pack, tag, options), options);
  }

  /** A formatter of lists. */
  listFormatter(tag: string, options: ListOptions): ListFormatter {
    const pack = this.servingPack(tag);
    return pack ? packListFormatter(pack, options) : this.english.listFormatter(tag, options);
  }

  /** The week rules of the tag's region, which needs no pack; without a region, those of its pack. */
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
    return (this.matches.get(tag) ?? this.matches.set(tag, this.matchingPacks(tag)))[0];
  }

  private matchingPacks(tag: string): PackData[] {
    const subtags = subtagsOf(tag);
    // Any region's pack is nearer than English, unless English is what was asked for.
    const siblings = Object.keys(this.packs).filter(
      (key: string) => subtags.language !== "en" && key.split("-")[0] === subtags.language,
    );
    return candidateKeys(subtags)
      .concat(siblings)
      .map((key: string) => this.packs[key])
      .filter(Boolean) as PackData[];
  }
}
