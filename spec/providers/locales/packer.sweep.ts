import fs from "node:fs";
import path from "node:path";
import { BundledLocaleProvider } from "../../../providers/locales";
import { packLocale } from "../../../tools/pack/locale-pack";
import { localeTreeSource } from "../../../tools/pack/locale-tree";
import { weekRegionsSource } from "../../../tools/pack/locale-weeks";
import { committedPack, DATA_DIRECTORY, HAS_SAME_CLDR, TAGS, utc } from "./packs";

const CLDR_DIRECTORY = path.join(__dirname, "../../../tools/cldr/node_modules/cldr-core");

(HAS_SAME_CLDR ? describe : describe.skip)("the committed data is what the packer makes", () => {
  test.each(["ar", "en-001", "he", "th", "zh-HK"])("%s", (tag) => {
    expect(packLocale(tag)).toEqual(committedPack(tag));
  });

  test("week rules", () => {
    expect(weekRegionsSource()).toBe(fs.readFileSync(path.join(DATA_DIRECTORY, "../week-regions.ts"), "utf8"));
  });

  test("the tree of locales, which needs `npm ci --prefix tools/cldr`", () => {
    const committed = fs.readFileSync(path.join(DATA_DIRECTORY, "../locale-tree.ts"), "utf8");
    expect(localeTreeSource(CLDR_DIRECTORY, TAGS)).toBe(committed);
  });
});

test.each(["cy", "ne", "mk", "fa-u-ca-gregory", "gd", "ksh", "sc"])(
  "a new pack for %s gives the text of Intl",
  (tag) => {
    const provider = new BundledLocaleProvider([packLocale(tag)]);
    const date = { dateStyle: "full", timeStyle: "short" };
    const unit = { style: "unit", unit: "day", unitDisplay: "long" };
    const counts = [0, 1, 2, 3, 6, 21, 0.1];
    expect(provider.dateFormatter(tag, date).format(utc(1e12))).toBe(
      new Intl.DateTimeFormat(tag, { ...date, timeZone: "UTC" }).format(1e12),
    );
    expect(counts.map(provider.numberFormatter(tag, unit).format)).toEqual(
      counts.map(new Intl.NumberFormat(tag, unit).format),
    );
  },
);

// Each has a pattern with the week's year: in a style, in fields or in a range.
test.each(["gl", "my", "te", "ak", "kok"])("a Buddhist pack for %s has the Buddhist year", (language) => {
  const provider = new BundledLocaleProvider([packLocale(`${language}-u-ca-buddhist-nu-latn`)]);
  const [start, end] = [utc(Date.UTC(2024, 2, 5)), utc(Date.UTC(2024, 3, 9))];
  for (const options of [{}, { dateStyle: "full" }, { year: "numeric", month: "short" }]) {
    const formatter = provider.dateFormatter(language, options);
    expect(formatter.format(start)).toMatch(/2567/);
    expect(formatter.formatRange(start, end)).toMatch(/^(?!.*2024).*2567/);
  }
});
