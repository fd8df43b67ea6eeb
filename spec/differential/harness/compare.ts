import { CORRECTIONS } from "../deliberate/corrections";
import { TOLERANCES } from "../deliberate/tolerances";
import { literal } from "./code";
import { withCorrections } from "./correction";
import { daymark, luxon } from "./library";
import { Mismatch, mismatches } from "./mismatch";
import { Case, Probe } from "./probe";

export const SEED = process.env.DIFFERENTIAL_SEED ?? "daymark";
export const SCALE = Number(process.env.DIFFERENTIAL_SCALE ?? 1);

/** A case on which the libraries disagree. */
export interface Difference extends Case {
  theirs: any;
  ours: any;
  mismatches: Mismatch[];
}

/** The case's difference, less whatever the deliberate rules account for. */
export function unexplained(testCase: Case): Difference | undefined {
  const ours = daymark.outcome(testCase.code, testCase.settings);
  const remainder = () => {
    const theirs = luxon.outcome(testCase.code, testCase.settings);
    const difference = { ...testCase, theirs, ours, mismatches: [] };
    difference.mismatches = mismatches(theirs, ours).filter((mismatch) => !isTolerated(mismatch, difference));
    return difference.mismatches.length > 0 ? difference : undefined;
  };
  return remainder() && withCorrections(Object.values(CORRECTIONS), remainder);
}

function isTolerated(mismatch: Mismatch, difference: Difference) {
  return Object.values(TOLERANCES).some((rule) => {
    try {
      return rule(mismatch, difference);
    } catch {
      // A rule that cannot evaluate its evidence explains nothing.
      return false;
    }
  });
}

/** The probe's differences, grouped by shape, each group with its shortest repro. Empty when all is well. */
export function report(probe: Probe, reprosPerGroup = 1): string {
  const groups = new Map<string, Difference[]>();
  for (const testCase of probe.cases(SEED, SCALE)) {
    const difference = unexplained(testCase);
    if (difference) groups.set(shapeOf(difference), [...(groups.get(shapeOf(difference)) ?? []), difference]);
  }
  const size = (difference) => difference.code.source.length + 10 * Object.keys(difference.settings).length;
  return [...groups.values()]
    .flatMap((group) => {
      const shortest = group.sort((a, b) => size(a) - size(b)).slice(0, reprosPerGroup);
      return shortest.map((difference) => `${group.length}× ${describe(withFewestSettings(difference))}`);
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
