// Makes the tables of how locales are related from CLDR's JSON, and of how they order dates from Intl.
import { readFileSync } from "node:fs";
import { join } from "node:path";

type Pair = readonly [string, string];
type Aliases = Record<string, { _replacement: string }>;

interface Supplemental {
  version: { _cldrVersion: string };
  parentLocales: { parentLocale: Record<string, string> };
  likelySubtags: Record<string, string>;
  metadata: { alias: { languageAlias: Aliases; territoryAlias: Aliases } };
  languageMatching: { "written-new": { paradigmLocales: { _locales: string[] } } };
}

function readJson<T>(directory: string, file: string): T {
  return JSON.parse(readFileSync(join(directory, `${file}.json`), "utf8"));
}

function languageOf(tag: string): string {
  return tag.split("-")[0];
}

/** The order of day, month and year in a locale's short date, such as "dmy". */
function orderOf(tag: string): string {
  const parts = new Intl.DateTimeFormat(tag, { calendar: "gregory" }).formatToParts(0);
  return parts.map(({ type }) => (/^(year|month|day)$/.test(type) ? type[0] : "")).join("");
}

/** A table that lists, under each pair's second member, the first members. */
function tableSource(comment: string, name: string, pairs: readonly Pair[]): string {
  const groups: Record<string, Set<string>> = {};
  for (const [member, group] of pairs) (groups[group.toLowerCase()] ??= new Set()).add(member.toLowerCase());
  const rows = Object.entries(groups).map(([group, members]) => `  "${group}": "${[...members].join(" ")}",\n`);
  return `/** ${comment} */\n// prettier-ignore\nexport const ${name}: Table<string> = {\n${rows.join("")}};\n`;
}

/** The source of providers/locales/locale-tree.ts. `directory` is that of the package cldr-core. */
export function localeTreeSource(directory: string, packedTags: readonly string[]): string {
  const { version, parentLocales, likelySubtags, metadata, languageMatching }: Supplemental = Object.assign(
    {},
    ...["parentLocales", "likelySubtags", "aliases", "languageMatching"].map(
      (name) => readJson<{ supplemental: object }>(directory, `supplemental/${name}`).supplemental,
    ),
  );
  const available = readJson<{ availableLocales: { full: string[] } }>(directory, "availableLocales");
  const locales = Intl.DateTimeFormat.supportedLocalesOf(available.availableLocales.full);
  const packedLanguages = new Set(packedTags.map(languageOf));

  // CLDR keeps Bokmål's data under "no", and its pack goes by "nb".
  const aliases: Pair[] = [["no", "nb"]];
  for (const [code, { _replacement: tag }] of Object.entries(metadata.alias.languageAlias)) {
    if (/^[a-z]{2}$/.test(code) || (/^[a-z]{3}$/.test(code) && packedLanguages.has(languageOf(tag)))) {
      aliases.push([code, tag === "no" ? "nb" : tag]);
    }
  }
  const regionAliases = Object.entries(metadata.alias.territoryAlias)
    .filter(([code]) => /^[A-Z]{2}$/.test(code))
    .map(([code, { _replacement: regions }]): Pair => [code, regions.split(" ")[0]]);

  const scriptOf = (tag: string): string => likelySubtags[tag].split("-")[1];
  const ofManyScripts = new Set(locales.filter((tag) => /-[A-Z][a-z]{3}/.test(tag)).map(languageOf));
  const scripts = [...ofManyScripts].map((language): Pair => [language, scriptOf(language)]);
  for (const tag of Object.keys(likelySubtags)) {
    const language = languageOf(tag);
    if (!/^\w+-[A-Z]{2}$/.test(tag) || !ofManyScripts.has(language) || scriptOf(tag) === scriptOf(language)) continue;
    // Where Intl has no data for a region, it does not infer the script. Doing so must not change the order of a date.
    if (orderOf(tag) === orderOf(likelySubtags[tag])) scripts.push([tag, scriptOf(tag)]);
  }

  const parents = Object.entries(parentLocales.parentLocale)
    .filter(([tag, parent]) => parent !== "und" && !/^(nb|no)\b/.test(tag))
    .map(([tag, parent]): Pair => [tag, parent === "no" ? "nb" : parent]);

  const parentOf = (tag: string): string => new Map(parents).get(tag) ?? tag.replace(/-[^-]+$/, "");
  const unusual = locales.filter((tag) => tag.includes("-") && orderOf(tag) !== orderOf(parentOf(tag)));
  // The keys of the tree leave out a language's usual script.
  const keyOf = (tag: string): string => tag.replace(`-${scriptOf(languageOf(tag))}`, "");
  const orders = [...unusual.map(languageOf), ...unusual].map((tag): Pair => [keyOf(tag), orderOf(tag)]);
  const paradigms = languageMatching["written-new"].paradigmLocales._locales;

  return [
    `// Generated from CLDR ${version._cldrVersion} by tools/pack/locale-data.ts. The licence is in data/LICENSE.`,
    'import type { Table } from "./pack-format";\n',
    tableSource("The other codes of a language.", "LANGUAGE_ALIASES", aliases),
    tableSource("The other codes of a region.", "REGION_ALIASES", regionAliases),
    tableSource("Where each script is the likely one, for the languages that have several.", "SCRIPTS", scripts),
    tableSource("The children of a locale, where its tag is not the start of theirs.", "CHILDREN", parents),
    tableSource("The locales that order a date unlike their parents, and their languages.", "DATE_ORDERS", orders),
    "/** The locales that best stand in for their relatives. */",
    `export const PARADIGMS = "${paradigms.join(" ").toLowerCase()}";\n`,
  ].join("\n");
}
