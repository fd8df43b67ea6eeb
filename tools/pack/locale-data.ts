// Writes the committed locale data. Run it from the root of the repository; docs/contributing.md has the command.
import { writeFileSync } from "node:fs";
import { packLocale } from "./locale-pack";
import { localeTreeSource } from "./locale-tree";
import { weekRegionsSource } from "./locale-weeks";

// Beside the most used locales, these have every parent, and every locale whose order of day, month and year is its own.
const TAGS = `
  af am ar ar-EG ar-MA ar-SA bg bn ca cs da de de-AT de-CH el en en-001 en-150 en-AE en-AU en-CA en-GB en-IE en-IN en-JP
  en-NZ en-SE en-ZA es es-419 es-AR es-MX es-PA es-PR es-US et fi fil fr fr-CA fr-CH gu ha he hi hi-Latn hr hu id is it ja
  kk kk-Arab kn ko lt lv ml mr ms nb nl pa pa-Arab pl pt pt-PT ro ru sk sl sr sr-Latn sv sv-AX sv-FI sw ta te th tr uk ur
  vi zh zh-Hans-HK zh-Hans-MO zh-Hans-SG zh-HK zh-TW`
  .trim()
  .split(/\s+/);

// Tags on the command line are packed alone.
for (const tag of process.argv.length > 2 ? process.argv.slice(2) : TAGS) {
  writeFileSync(`providers/locales/data/${tag}.json`, JSON.stringify(packLocale(tag)) + "\n");
}
writeFileSync("providers/locales/week-regions.ts", weekRegionsSource());
writeFileSync("providers/locales/locale-tree.ts", localeTreeSource("tools/cldr/node_modules/cldr-core", TAGS));
