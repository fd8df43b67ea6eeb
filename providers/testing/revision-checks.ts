import type { ZoneProvider } from "../../src/contracts/zone-provider";
import { demand, show } from "./report";
import { type CheckedZone, showInstant } from "./zone-rules-checks";

type Revision = ZoneProvider["revision"];

/** Gives the revision, having checked that two can be compared. */
export function checkRevision(provider: ZoneProvider): Revision {
  const { revision } = provider;
  demand(
    revision === undefined || typeof revision === "string" || (typeof revision === "number" && !isNaN(revision)),
    () => `it must be a number or text, but is ${show(revision)}`,
  );
  return revision;
}

/** The revision must have outlasted the lookups since it was `first`, and must follow an update. */
export function checkUpdate(
  provider: ZoneProvider,
  first: Revision,
  update: (() => void) | undefined,
  zones: CheckedZone[],
): void {
  const before = checkRevision(provider);
  demand(
    before === first,
    () => `it went from ${show(first)} to ${show(before)} with no update, so no zone can be kept`,
  );
  if (update === undefined) return;
  demand(typeof update === "function", () => `the option update must be a function, but is ${show(update)}`);
  update();
  demand(
    checkRevision(provider) !== before,
    () => `it is still ${show(before)} after the update, so the old rules stay in use`,
  );
  for (const { rules, samples } of zones) {
    for (const { epochMs, offsetSeconds } of samples) {
      demand(
        rules.offsetSecondsAt(epochMs) === offsetSeconds,
        () =>
          `the update changed the rules found earlier for ${show(rules.name)} at ${showInstant(epochMs)}, which values hold`,
      );
    }
  }
}
