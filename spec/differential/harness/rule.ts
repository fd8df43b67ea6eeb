import { Code } from "./code";
import type { Correction } from "./correction";
import type { Mismatch } from "./mismatch";
import type { Piece } from "./pieces";
import type { Case } from "./probe";

/** A case on which the libraries disagree. */
export interface Difference extends Case {
  theirs: any;
  ours: any;
  mismatches: Mismatch[];
  /** The rules in force, and whether they leave nothing of another case's difference. */
  rules: Rule[];
  isExplained(other: Case): boolean;
}

/**
 * A deliberate difference from Luxon. Prefer `repairs` or `respells`, after which Daymark must give the very same
 * result, to `accepts`.
 */
export interface Rule {
  /** The first cell of its row in docs/from-luxon.md, without the backticks. */
  row: string;
  /** A case that only this rule explains. Absent only where the difference needs a certain machine zone. */
  example?: Case;
  /** Wrappers that make Luxon's members give the right answer. */
  repairs?: Correction;
  /** Rewrites a case's source for Luxon, which knows the same input by another spelling. */
  respells?(source: string): string;
  /** Rewrites the pieces of text that was read with tokens into a form that Luxon reads. See pieces.ts. */
  rereads?(pieces: Piece[]): Piece[];
  /** Whether there is evidence that Daymark is right in one mismatch. A rule that throws has none. */
  accepts?(mismatch: Mismatch, difference: Difference): boolean;
}

export type Rules = Record<string, Rule>;

/** The case as Luxon is asked it under the rules. */
export function respelled(code: Code, rules: Rule[]) {
  return new Code(rules.reduce((source, rule) => rule.respells?.(source) ?? source, code.source));
}
