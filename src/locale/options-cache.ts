import { BoundedCache } from "../collections/bounded-cache";
import { merged } from "../collections/objects";

type Options = Record<string, unknown>;

interface Entry<Made> {
  /** Keys and values in turn. */
  readonly content: unknown[];
  readonly made: Made;
}

const RECENT_COUNT = 8;

/** Compares by content, as users change their option objects between calls. */
function hasContent(options: Options, content: unknown[]): boolean {
  let index = 0;
  for (const key in options) if (key !== content[index++] || options[key] !== content[index++]) return false;
  return index === content.length;
}

/** Gives a function that makes something once for each set of options. Those used of late are found without a key. */
export function onceForOptions<Given extends object, Made>(make: (options: Given) => Made): (options: Given) => Made {
  const recent: Entry<Made>[] = [];
  let all: BoundedCache<string, Made> | undefined;
  const add = (options: Given): Made => {
    const copy = merged(options, {}) as Given & Options;
    const json = JSON.stringify(copy);
    const made = (all ??= new BoundedCache(100)).get(json) ?? all.set(json, make(copy));
    const content: unknown[] = [];
    for (const key in copy) content.push(key, copy[key]);
    if (recent.unshift({ content, made }) > RECENT_COUNT) recent.pop();
    return made;
  };
  return (options: Given): Made => {
    for (const entry of recent) if (hasContent(options as Options, entry.content)) return entry.made;
    return add(options);
  };
}
