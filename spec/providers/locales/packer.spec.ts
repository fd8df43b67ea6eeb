import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { BundledLocaleProvider } from "../../../providers/locales";
import { InvalidArgumentError } from "../../../src/errors/errors";
import { packLocale } from "../../../tools/pack/locale-pack";
import { weekRegionsSource } from "../../../tools/pack/locale-weeks";
import { committedPack, DATA_DIRECTORY, HAS_SAME_CLDR, TAGS, utc } from "./packs";

test("there are at least 60 packs, each named for its tag and at most 4 kB gzipped", () => {
  expect(TAGS.length).toBeGreaterThanOrEqual(60);
  expect(TAGS).toEqual(expect.arrayContaining("ar de en-GB es fi fr he hi it ja ko nl pl pt ru th tr zh".split(" ")));
  expect(TAGS.map((tag) => committedPack(tag).tag)).toEqual(TAGS);
  expect(TAGS.filter((tag) => gzipSync(JSON.stringify(committedPack(tag))).length > 4000)).toEqual([]);
});

test("the manual lists every pack", () => {
  const page = fs.readFileSync(path.join(__dirname, "../../../docs/locale-packs.md"), "utf8");
  expect(TAGS.filter((tag) => !page.includes(`\`${tag}\``))).toEqual([]);
});

(HAS_SAME_CLDR ? describe : describe.skip)("the committed data is what the packer makes", () => {
  test.each(["ar", "he", "th", "zh-HK"])("%s", (tag) => {
    expect(packLocale(tag)).toEqual(committedPack(tag));
  });

  test("week rules", () => {
    expect(weekRegionsSource()).toBe(fs.readFileSync(path.join(DATA_DIRECTORY, "../week-regions.ts"), "utf8"));
  });
});

test.each(["cy", "ne", "mk", "fa-u-ca-gregory"])("a new pack for %s gives the text of Intl", (tag) => {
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
});

test.each([
  ["qtz", /has no data for "qtz"/],
  ["de_DE", /not a language tag/],
  ["fa", /persian calendar.*fa-u-ca-gregory/],
  ["ff-Adlm", /adlm digits.*ff-Adlm-u-nu-latn/],
])("%s is refused", (tag, message) => {
  expect(() => packLocale(tag)).toThrow(message);
  expect(() => packLocale(tag)).toThrow(InvalidArgumentError);
});

test("a locale whose dates have a week's year is refused before V8 ends the process", () => {
  expect(() => packLocale("my-u-ca-buddhist")).toThrow(/cannot split .* "my-u-ca-buddhist/);
});
