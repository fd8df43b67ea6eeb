import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { BundledLocaleProvider } from "../../../providers/locales";
import { InvalidArgumentError } from "../../../src/errors/errors";
import { packLocale } from "../../../tools/pack/locale-pack";
import { committedPack, TAGS, utc } from "./packs";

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

test("a new pack gives the text of Intl", () => {
  const options = { dateStyle: "full", timeStyle: "short" };
  expect(new BundledLocaleProvider([packLocale("cy")]).dateFormatter("cy", options).format(utc(1e12))).toBe(
    new Intl.DateTimeFormat("cy", { ...options, timeZone: "UTC" }).format(1e12),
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
