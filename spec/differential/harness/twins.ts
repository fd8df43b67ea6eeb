// A case can meet several deliberate differences at once. A rule then takes its own cause out of the case, checks that
// Daymark's answer stays, and leaves the rest to the other rules.
import { Code } from "./code";
import { daymark } from "./library";
import { agree } from "./outcomes";
import type { Case } from "./probe";
import type { Difference } from "./rule";

function rewritten(value, rewrite: (text: string) => string) {
  if (value instanceof Code) return new Code(rewrite(value.source));
  if (typeof value === "string") return JSON.parse(rewrite(JSON.stringify(value)));
  if (Array.isArray(value)) return value.map((item) => rewritten(item, rewrite));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, rewritten(item, rewrite)]));
}

/** The case with its source and its settings rewritten. */
export function twinOf({ member, code, self, args, settings }: Case, rewrite: (text: string) => string): Case {
  return { member, ...rewritten({ code, self, args, settings }, rewrite) };
}

/** The case without some of its settings. */
export function without({ member, code, self, args, settings }: Case, ...names: string[]): Case {
  const kept = Object.entries(settings).filter(([name]) => !names.includes(name));
  return { member, code, self, args, settings: Object.fromEntries(kept) };
}

/**
 * Whether the twin is another case, with the same answer from Daymark but for its locale, and that answer is explained.
 * `rewrite` is for an answer that quotes what was rewritten.
 */
export function standsFor(twin: Case, difference: Difference, rewrite = (text: string) => text) {
  const textOf = ({ code, settings }: Case) => code.source + JSON.stringify(settings);
  return (
    textOf(twin) !== textOf(difference) &&
    agree(daymark.outcome(twin.code, twin.settings), rewritten(difference.ours, rewrite), /\.locale$/) &&
    difference.isExplained(twin)
  );
}
