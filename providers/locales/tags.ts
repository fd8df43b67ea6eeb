import { entryOf, type Table } from "./pack-format";

/** The subtags that choose a pack, in lower case. One that is missing is "". */
export interface Subtags {
  readonly language: string;
  readonly script: string;
  readonly region: string;
}

// Other codes for a language, old or wider.
const LANGUAGE_ALIASES: Table<string> = { in: "id", iw: "he", no: "nb", tl: "fil" };

// Locales that stand between some regions and their language, nearest first.
const PARENTS: readonly (readonly [RegExp, string])[] = [
  [/^es-.*-(ar|bo|br|bz|cl|co|cr|cu|do|ec|gt|hn|mx|ni|pa|pe|pr|py|sv|us|uy|ve)$/, "es-419"],
  [/^pt-.*-(ao|ch|cv|gq|gw|lu|mo|mz|st|tl)$/, "pt-pt"],
  [/^zh-(hant)?-(hk|mo)$/, "zh-hk"],
  [/^zh-(hant-|-(hk|mo|tw)$)/, "zh-tw"],
  [/^zh--(hk|mo|tw)$/, "zh-hant"],
  [/^zh-(hant-|-tw$)/, "zh-hk"],
  [/^sr--me$/, "sr-latn"],
];

/** The leading subtags of a tag. Text that is no tag has no language. */
export function subtagsOf(tag: string): Subtags {
  const match = /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:-|$)/.exec(tag.toLowerCase()) ?? [];
  const language = match[1] ?? "";
  return { language: entryOf(LANGUAGE_ALIASES, language) ?? language, script: match[2] ?? "", region: match[3] ?? "" };
}

/** The subtags as a tag in lower case. */
export function keyOf({ language, script, region }: Subtags): string {
  return language + (script && "-" + script) + (region && "-" + region);
}

/** The keys of the packs that could serve a tag, the best first. */
export function candidateKeys(subtags: Subtags): string[] {
  const { language, script, region } = subtags;
  const keys = [keyOf(subtags)];
  if (script) keys.push(`${language}-${script}`);
  // The packs of Chinese regions are in the traditional script.
  if (region && script !== "hans") keys.push(`${language}-${region}`);
  for (const [tags, parent] of PARENTS) if (tags.test(`${language}-${script}-${region}`)) keys.push(parent);
  return keys.concat(language);
}

/** The value of a key in a tag's `-u-` extension, such as "thai" for "nu", or "". */
export function extensionValue(tag: string, key: string): string {
  const extension = /-u((?:-[a-z\d]{2,8})+)/.exec(tag.toLowerCase().split("-x-")[0])?.[1] ?? "";
  return new RegExp(`-${key}-([a-z\\d]{3,8})`).exec(extension)?.[1] ?? "";
}
