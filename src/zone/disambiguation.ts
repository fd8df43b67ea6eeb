import type { Context } from "../context/context";
import { IS_SLIM } from "../edition";
import { excerpt, InvalidArgumentError, type Invalidity } from "../errors/errors";
import { invalidity } from "../errors/validity";
import { zoneFault } from "./normalize-zone";
import { compatibleInstant, isInSecondPass, matchWallTime, transitionBetween } from "./wall-time";
import type { Zone } from "./zone";
import { offsetMsAt } from "./zone-source";

/**
 * Which instant a wall time means when the clocks skip or repeat it, as in Temporal. "compatible" is the later one for
 * a skipped time and the earlier one for a repeated time. "reject" gives an invalid value.
 */
export type Disambiguation = "compatible" | "earlier" | "later" | "reject";

/** The option of every method that turns a wall time into an instant. */
export interface DisambiguationOptions {
  /**
   * Left out, it is "compatible", unless the clock is in the second pass of the same repeated hour.
   * @daymark
   */
  disambiguation?: Disambiguation | undefined;
}

/** An instant in milliseconds since 1970, or why there is none. */
export type Outcome = number | Invalidity;

function wallText(wallMs: number): string {
  return new Date(wallMs).toISOString().replace(/(\.000)?Z/, "");
}

export function resolveWallTime(
  context: Context,
  zone: Zone,
  wallMs: number,
  policy: Disambiguation | undefined,
): Outcome {
  if (IS_SLIM && policy && policy !== "compatible")
    throw new InvalidArgumentError("daymark/slim has no disambiguation");
  if (!IS_SLIM && policy != null && !/^(compatible|earlier|later|reject)$/.test(policy)) {
    throw new InvalidArgumentError(
      `disambiguation must be compatible, earlier, later or reject, not ${excerpt(policy)}`,
    );
  }
  if (isNaN(wallMs)) return NaN;
  const match = matchWallTime(zone, wallMs);
  const { kind, earlierMs, laterMs } = match;
  if (isNaN(earlierMs)) return zoneFault(zone);
  if (kind === "unique" || policy === "earlier") return earlierMs;
  if (policy === "later" || (!policy && kind === "fold" && isInSecondPass(context, zone, match))) return laterMs;
  if (IS_SLIM || policy !== "reject") return compatibleInstant(match);

  const changeMs = transitionBetween(zone, earlierMs, laterMs);
  const [from, to] = [earlierMs, laterMs].map((epochMs: number) => wallText(changeMs + offsetMsAt(zone, epochMs)));
  return invalidity(
    kind === "gap" ? "skipped time" : "repeated time",
    `${wallText(wallMs)} is in a ${kind} of ${excerpt(zone.name)}, whose clocks go from ${from} to ${to}`,
  );
}
