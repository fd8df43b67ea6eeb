import { HistoryRules } from "../../providers/tzdb/history-rules";
import type { LocalTimeType } from "../../providers/tzdb/local-time-type";
import { countUpTo, type ZoneHistory } from "../../providers/tzdb/zone-history";

function isSameType(a: LocalTimeType, b: LocalTimeType): boolean {
  return a.offsetSeconds === b.offsetSeconds && a.abbreviation === b.abbreviation;
}

/** The same history without the transitions that change nothing or that the rule implies. */
export function withoutRedundancy(history: ZoneHistory): ZoneHistory {
  const { rule } = history;
  const transitionsMs: number[] = [];
  const types = [history.types[0]];
  history.transitionsMs.forEach((epochMs: number, index: number): void => {
    // Even if it changes nothing, the last transition says when the rule starts.
    const startsRule = rule && index === history.transitionsMs.length - 1;
    if (!startsRule && isSameType(history.types[index], history.types[index + 1])) return;
    transitionsMs.push(epochMs);
    types.push(history.types[index + 1]);
  });

  for (let last = transitionsMs.length - 1; rule && last > 0; last--) {
    const changeMs = rule.changeAfter(transitionsMs[last - 1]) ?? Infinity;
    const implied = changeMs === transitionsMs[last] ? rule.typeAt(changeMs) : types[last];
    if (changeMs < transitionsMs[last] || !isSameType(implied, types[last + 1])) break;
    transitionsMs.pop();
    types.pop();
  }
  return { transitionsMs, types, rule };
}

/** The history in which the local time at `fromMs` holds for all earlier time. */
export function since(history: ZoneHistory, fromMs: number): ZoneHistory {
  const { transitionsMs, types, rule } = history;
  const dropped = countUpTo(transitionsMs, fromMs);
  if (!rule || dropped < transitionsMs.length) {
    return { transitionsMs: transitionsMs.slice(dropped), types: types.slice(dropped), rule };
  }
  const rules = new HistoryRules("", history);
  const type = { offsetSeconds: rules.offsetSecondsAt(fromMs), abbreviation: rules.abbreviationAt(fromMs) };
  return { transitionsMs: [fromMs], types: [type, type], rule };
}

/** The history in which the local time at `toMs` holds for ever, unless the rule has taken over by then. */
export function until(history: ZoneHistory, toMs: number): ZoneHistory {
  const kept = countUpTo(history.transitionsMs, toMs);
  if (kept === history.transitionsMs.length) return history;
  return {
    transitionsMs: history.transitionsMs.slice(0, kept),
    types: history.types.slice(0, kept + 1),
    rule: undefined,
  };
}
