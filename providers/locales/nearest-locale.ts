import { CHILDREN, DATE_ORDERS, LANGUAGE_ALIASES, PARADIGMS, REGION_ALIASES, SCRIPTS } from "./locale-tree";
import type { Table } from "./pack-format";
import { keyOf, subtagsOf } from "./tags";

/** A locale's place in CLDR's tree. */
interface Lineage {
  readonly language: string;
  /** "" for the language's usual script. */
  readonly script: string;
  /** The keys of the locale and its ancestors, the nearest first. They leave out the language's usual script. */
  readonly keys: readonly string[];
  /** The order of day, month and year, such as "dmy". It is "" in a language that has only one. */
  readonly order: string;
}

function lists(members: string, member: string): boolean {
  return ` ${members} `.indexOf(` ${member} `) >= 0;
}

/** The key under which a table lists a member, or "". */
function groupOf(table: Table<string>, member: string): string {
  return Object.keys(table).filter((key: string): boolean => lists(table[key], member))[0] ?? "";
}

function lineageOf(tag: string): Lineage {
  const written = subtagsOf(tag);
  const alias = subtagsOf(groupOf(LANGUAGE_ALIASES, written.language));
  const language = alias.language || written.language;
  const region = groupOf(REGION_ALIASES, written.region) || written.region || alias.region;
  const usualScript = groupOf(SCRIPTS, language);
  const meantScript = written.script || alias.script || groupOf(SCRIPTS, `${language}-${region}`);
  const script = usualScript && meantScript !== usualScript ? meantScript : "";

  const keys: string[] = [];
  let key = keyOf({ language, script, region });
  for (; key; key = groupOf(CHILDREN, key) || key.replace(/-?[^-]+$/, "")) keys.push(key);
  // In CLDR another script inherits nothing from its language, which is still nearer than English.
  if (keys.indexOf(language) < 0) keys.push(language);
  const [order = ""] = keys.map((ancestor: string): string => groupOf(DATE_ORDERS, ancestor)).filter(Boolean);
  return { language, script, keys, order };
}

/** How far a pack's locale is from the wanted one, as numbers of falling weight. Undefined if they are unrelated. */
function distance(wanted: Lineage, pack: Lineage): number[] | undefined {
  // "hi-Latn" descends from "en-IN", and cannot stand in for English.
  const [shared] = wanted.keys.filter(
    (key: string): boolean => pack.keys.indexOf(key) >= 0 && subtagsOf(key).language === pack.language,
  );
  if (!shared) return undefined;
  const swapsDayAndMonth = /dmymdy|mdydmy/.test(wanted.order + pack.order);
  return [
    +swapsDayAndMonth,
    wanted.keys.indexOf(shared),
    +(shared !== pack.keys[0]),
    +(wanted.script !== pack.script),
    +(wanted.order !== pack.order),
    +!lists(PARADIGMS, pack.keys[0]),
  ];
}

function isLess(first: readonly number[], second: readonly number[]): boolean {
  let index = 0;
  while (index < first.length && first[index] === second[index]) index++;
  return first[index] < second[index];
}

/**
 * A function that gives the key of the pack that serves a tag best, or "". That is the tag's own, or else its nearest
 * ancestor's or that of a descendant of that ancestor. A pack that would swap the day and the month comes last.
 */
export function nearestKeyAmong(packKeys: readonly string[]): (tag: string) => string {
  const lineages = packKeys.map(lineageOf);
  return (tag: string): string => {
    const ownKey = keyOf(subtagsOf(tag));
    if (packKeys.indexOf(ownKey) >= 0) return ownKey;
    const wanted = lineageOf(tag);
    let nearest = "";
    let least = [Infinity];
    lineages.forEach((lineage: Lineage, index: number): void => {
      const next = distance(wanted, lineage);
      if (next && isLess(next, least)) [nearest, least] = [packKeys[index], next];
    });
    return nearest;
  };
}
