// Writes the committed locale data. Run it from the root of the repository; docs/locale-packs.md has the command.
import { writeFileSync } from "node:fs";
import { packLocale } from "./locale-pack";
import { weekRegionsSource } from "./locale-weeks";

const TAGS = `
  af am ar ar-EG ar-MA ar-SA bg bn ca cs da de de-AT de-CH el en en-AU en-CA en-GB en-IE en-IN en-NZ en-ZA es es-419 es-AR
  es-MX es-US et fi fil fr fr-CA fr-CH gu ha he hi hr hu id is it ja kk kn ko lt lv ml mr ms nb nl pa pl pt pt-PT ro ru
  sk sl sr sr-Latn sv sw ta te th tr uk ur vi zh zh-HK zh-TW`;

for (const tag of TAGS.trim().split(/\s+/)) {
  writeFileSync(`providers/locales/data/${tag}.json`, JSON.stringify(packLocale(tag)) + "\n");
}
writeFileSync("providers/locales/week-regions.ts", weekRegionsSource());
