import { RULES } from "../deliberate";
import { literal } from "./code";
import { withCorrections } from "./correction";
import { daymark, luxon } from "./library";
import { Mismatch, mismatches } from "./mismatch";
import { Case, Probe } from "./probe";
import { Difference, respelled, Rule } from "./rule";

const ALL_RULES = Object.values(RULES);

/** The case's difference, less whatever the rules account for. */
export function unexplained(testCase: Case, rules = ALL_RULES): Difference | undefined {
  const ours = daymark.outcome(testCase.code, testCase.settings);
  const isExplained = (other) => !unexplained(other, rules);
  const remainder = (code) => {
    const theirs = luxon.outcome(code, testCase.settings);
    const difference = { ...testCase, theirs, ours, mismatches: [], rules, isExplained };
    const isOpen = (mismatch) => !rules.some((rule) => isAccepted(rule, mismatch, difference));
    difference.mismatches = mismatches(theirs, ours).filter(isOpen);
    return difference.mismatches.length > 0 ? difference : undefined;
  };
  const repairs = () => rules.flatMap((rule) => rule.repairs ?? []);
  return remainder(testCase.code) && withCorrections(repairs(), () => remainder(respelled(testCase.code, rules)));
}

function isAccepted(rule: Rule, mismatch: Mismatch, difference: Difference) {
  try {
    return rule.accepts?.(mismatch, difference);
  } catch {
    // A rule that cannot evaluate its evidence explains nothing.
    return false;
  }
}

/** The probe's differences, grouped by shape, each group with its shortest repro. Empty when all is well. */
export function report(probe: Probe, seed: string, scale: number): string {
  const groups = new Map<string, Difference[]>();
  for (const testCase of probe.cases(seed, scale)) {
    const difference = unexplained(testCase);
    if (difference) groups.set(shapeOf(difference), [...(groups.get(shapeOf(difference)) ?? []), difference]);
  }
  const size = (difference) => difference.code.source.length + 10 * Object.keys(difference.settings).length;
  return [...groups.values()]
    .map((group) => {
      const [shortest] = group.sort((a, b) => size(a) - size(b));
      return `${group.length}× ${describe(withFewestSettings(shortest))}`;
    })
    .join("\n");
}

function shapeOf({ mismatches: [{ path, theirs, ours }] }: Difference) {
  const kind = (value) => (value === null ? "null" : `${value?.is ?? typeof value} ${value?.reason ?? value?.error}`);
  return `${path.replace(/\d+|(?<=values\.)\w+/g, "")} ${kind(theirs)} ${kind(ours)}`;
}

function withFewestSettings(difference: Difference) {
  return Object.keys(difference.settings).reduce((smallest, key) => {
    const { [key]: _dropped, ...settings } = smallest.settings;
    return unexplained({ ...smallest, settings }) ?? smallest;
  }, difference);
}

function describe({ code, settings, mismatches }: Difference) {
  const brief = (value) => literal(value).slice(0, 300);
  const under = Object.keys(settings).length > 0 ? `  // Settings ${literal(settings)}` : "";
  const lines = mismatches.slice(0, 3).map(({ path, theirs, ours }) => {
    return `    ${path} Luxon: ${brief(theirs)}  Daymark: ${brief(ours)}`;
  });
  return [code.source + under, ...lines].join("\n");
}
