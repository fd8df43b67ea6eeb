import { DateTime } from "luxon";
import { BundledLocaleProvider } from "../../../providers/locales";
import { localesOf, REGIONS } from "../intl-locales";
import { committedPack, HAS_SAME_CLDR, PRESETS, TAGS, utc } from "./packs";

const n = "numeric";
const OPTIONS = [
  ...PRESETS.filter((name) => name.startsWith("DATE")).map((name) => DateTime[name]),
  ...["short", "medium", "long", "full"].map((dateStyle) => ({ dateStyle })),
  ...[n, "2-digit", "short", "long"].flatMap((month) => [
    { month, day: n },
    { year: n, month },
  ]),
  { year: n, month: "2-digit", day: "2-digit" },
];
const LANGUAGES = [...new Set(TAGS.map((tag) => tag.split("-")[0])), "no"];
const provider = new BundledLocaleProvider(TAGS.map(committedPack));

const orderOf = (parts) => parts.map(({ type }) => (/^(year|month|day)$/.test(type) ? type[0] : "")).join("");

function differences(tags, optionSets) {
  return tags.flatMap((tag) =>
    optionSets.flatMap((options) => {
      const ours = orderOf(provider.dateFormatter(tag, options).formatToParts(utc(0)));
      const theirs = orderOf(new Intl.DateTimeFormat(tag, options).formatToParts(0));
      return ours === theirs ? [] : [`${tag} ${JSON.stringify(options)}: ${ours}, not ${theirs}`];
    }),
  );
}

(HAS_SAME_CLDR ? describe : describe.skip)("with all packs, the order of day, month and year is Intl's", () => {
  test("in every locale of their languages", () => {
    const locales = localesOf(LANGUAGES);
    expect(locales.length).toBeGreaterThan(300);
    expect(differences(locales, OPTIONS)).toEqual([]);
  });

  test("in every region", () => {
    const tags = LANGUAGES.flatMap((language) => REGIONS.map((region) => `${language}-${region}`));
    expect(differences(tags, [{}])).toEqual([]);
  });
});
