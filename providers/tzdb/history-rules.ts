import type { ZoneRules } from "../../src/contracts/zone-provider";
import type { PosixRule } from "./posix-rule";
import type { LocalTimeType } from "./local-time-type";
import { countUpTo, type ZoneHistory } from "./zone-history";

// Searching the table is several times faster than evaluating the rule, so the rule's first 64 years go into it.
const TABULATED_CHANGES = 128;

/** The rules of a zone's history. They never change after construction, so values that hold them can be frozen. */
export class HistoryRules implements ZoneRules {
  private readonly transitionsMs: readonly number[];
  private readonly types: readonly LocalTimeType[];
  private readonly rule: PosixRule | undefined;
  /** Where the rule takes over from the table; Infinity if it never does. */
  private readonly ruleFromMs: number;

  constructor(
    readonly name: string,
    history: ZoneHistory,
    /** The zone that `name` is an alias of. */
    private readonly aliasOf?: string,
  ) {
    const { rule } = history;
    const transitionsMs = history.transitionsMs.slice();
    const types = history.types.slice();
    this.transitionsMs = transitionsMs;
    this.types = types;
    this.rule = rule;
    this.ruleFromMs = rule && transitionsMs.length === 0 ? -Infinity : Infinity;
    if (!rule || transitionsMs.length === 0) return;

    // The rule starts at its next change, as some releases of zic write a last transition that it disagrees with.
    for (let added = 0; added < TABULATED_CHANGES; added++) {
      const changeMs = rule.changeAfter(transitionsMs[transitionsMs.length - 1]);
      if (changeMs === undefined) break;
      transitionsMs.push((this.ruleFromMs = changeMs));
      types.push(rule.typeAt(changeMs));
    }
  }

  offsetSecondsAt(epochMs: number): number {
    return this.typeAt(epochMs).offsetSeconds;
  }

  abbreviationAt(epochMs: number): string {
    return this.typeAt(epochMs).abbreviation;
  }

  transitionAfter(epochMs: number): number | undefined {
    for (let index = countUpTo(this.transitionsMs, epochMs); index < this.transitionsMs.length; index++) {
      if (this.changesOffset(index)) return this.transitionsMs[index];
    }
    return this.offsetRule()?.changeAfter(Math.max(epochMs, this.ruleFromMs));
  }

  transitionBefore(epochMs: number): number | undefined {
    const changeMs = epochMs > this.ruleFromMs ? this.offsetRule()?.changeBefore(epochMs) : undefined;
    if (changeMs !== undefined && changeMs > this.ruleFromMs) return changeMs;
    for (let index = countUpTo(this.transitionsMs, epochMs) - 1; index >= 0; index--) {
      if (this.transitionsMs[index] < epochMs && this.changesOffset(index)) return this.transitionsMs[index];
    }
    return undefined;
  }

  primaryName(): string | undefined {
    return this.aliasOf;
  }

  private typeAt(epochMs: number): LocalTimeType {
    return this.rule !== undefined && epochMs >= this.ruleFromMs
      ? this.rule.typeAt(epochMs)
      : this.types[countUpTo(this.transitionsMs, epochMs)];
  }

  private changesOffset(index: number): boolean {
    return this.types[index].offsetSeconds !== this.types[index + 1].offsetSeconds;
  }

  /** The rule, unless it changes only the abbreviation. */
  private offsetRule(): PosixRule | undefined {
    const rule = this.rule;
    return rule && rule.standard.offsetSeconds !== rule.daylight.offsetSeconds ? rule : undefined;
  }
}
