// Questions about the snapshots that the two libraries gave for a case.
import { luxon } from "./library";
import { mismatches } from "./mismatch";

export const isCrash = ({ is, error, message }) =>
  is === "thrown" && /^(Type|Range)Error$/.test(error) && !/^Value rounding/.test(message);

export const isUnparsable = (outcome) =>
  outcome.reason === "unparsable" || /^Invalid \w+: unparsable/.test(outcome.message);

/** Whether text did not fit its pattern, for `fromFormat` and for `fromFormatExplain` alike. */
export const isUnmatched = (outcome) => isUnparsable(outcome) || outcome.rawMatches === null;

export const isZoneFault = (outcome) => /unsupported zone/.test(outcome.reason ?? outcome.message);

/** Luxon's value of a case's receiver. */
export const selfOf = ({ self, settings }: { self?: unknown; settings: object }) => luxon.evaluate(self, settings);

/** Whether two snapshots agree, but for the sign of zero and at the paths that `except` matches. */
export const agree = (theirs, ours, except?: RegExp) =>
  mismatches(theirs, ours).every((each) => each.theirs === each.ours || except?.test(each.path));
