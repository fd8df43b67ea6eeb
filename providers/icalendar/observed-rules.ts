import type { ZoneRules } from "../../src/contracts/zone-provider";
import { ZoneProviderError } from "../../src/errors/errors";
import { Fault } from "./content-lines";
import type { Observance } from "./observances";

/** The time from one onset to the next. */
interface Period {
  readonly startMs: number;
  readonly endMs: number;
  readonly offsetSeconds: number;
  readonly abbreviation: string | undefined;
}

function firstAfter(observances: Observance[], epochMs: number): number {
  let firstMs = Infinity;
  for (const { onsets } of observances) firstMs = Math.min(firstMs, onsets.firstAfter(epochMs));
  return firstMs;
}

function lastUpTo(observances: Observance[], epochMs: number): number {
  let lastMs = -Infinity;
  for (const { onsets } of observances) lastMs = Math.max(lastMs, onsets.lastUpTo(epochMs));
  return lastMs;
}

/** Of those that take effect at an instant, a standard one if there is one. A fault if they disagree. */
function startingAt(observances: Observance[], onsetMs: number): Observance | Fault {
  const starting = observances.filter(({ onsets }: Observance) => onsets.lastUpTo(onsetMs) === onsetMs);
  const [first] = starting;
  const [rival] = starting.filter(({ offsetSeconds }: Observance) => offsetSeconds !== first.offsetSeconds);
  if (!rival) return starting.filter(({ isStandard }: Observance) => isStandard)[0] ?? first;
  return clash(first, rival, onsetMs);
}

function clash(one: Observance, other: Observance, onsetMs: number): Fault {
  const instant = new Date(onsetMs).toISOString();
  return new Fault(other, `this part and the one on line ${one.lineNumber} set different offsets at ${instant}`);
}

function checkBeginnings(observances: Observance[]): void {
  const byFirstOnset: Record<string, Observance | undefined> = {};
  for (const observance of observances) {
    const onsetMs = observance.onsets.firstAfter(-Infinity);
    const earlier = (byFirstOnset[onsetMs] ??= observance);
    if (earlier.offsetSeconds !== observance.offsetSeconds) throw clash(earlier, observance, onsetMs);
  }
}

/**
 * The rules that a zone's observances make. Nothing is expanded into a table, so any year costs the same.
 * Throws a fault if two of them begin together and disagree. A later disagreement throws when it is asked about.
 */
export function observedRules(providerName: string, name: string, observances: Observance[]): ZoneRules {
  checkBeginnings(observances);
  const firstMs = firstAfter(observances, -Infinity);
  const first = startingAt(observances, firstMs) as Observance;
  const earliest: Period = {
    startMs: -Infinity,
    endMs: firstMs,
    offsetSeconds: first.fromOffsetSeconds,
    abbreviation: first.fromOffsetSeconds === first.offsetSeconds ? first.abbreviation : undefined,
  };

  let latest = earliest;
  const periodAt = (epochMs: number): Period => {
    if (epochMs >= latest.startMs && epochMs < latest.endMs) return latest;
    const startMs = lastUpTo(observances, epochMs);
    if (startMs === -Infinity) return (latest = earliest);
    const chosen = startingAt(observances, startMs);
    if (chosen instanceof Fault) throw new ZoneProviderError(providerName, name, new Error(chosen.message));
    const { offsetSeconds, abbreviation } = chosen;
    return (latest = { startMs, endMs: firstAfter(observances, epochMs), offsetSeconds, abbreviation });
  };
  const leaving = (offsetSeconds: number): Observance[] =>
    observances.filter((observance: Observance) => observance.offsetSeconds !== offsetSeconds);

  return {
    name,
    offsetSecondsAt: (epochMs: number): number => periodAt(epochMs).offsetSeconds,
    abbreviationAt: (epochMs: number): string | undefined => periodAt(epochMs).abbreviation,
    transitionAfter(epochMs: number): number | undefined {
      const changeMs = firstAfter(leaving(periodAt(epochMs).offsetSeconds), epochMs);
      return changeMs === Infinity ? undefined : changeMs;
    },
    transitionBefore(epochMs: number): number | undefined {
      const justBeforeMs = Math.ceil(epochMs) - 1;
      const { offsetSeconds } = periodAt(justBeforeMs);
      // The present offset began with the first onset after the last one that set another.
      const otherMs = lastUpTo(leaving(offsetSeconds), justBeforeMs);
      const wasAlways = otherMs === -Infinity && offsetSeconds === earliest.offsetSeconds;
      return wasAlways ? undefined : firstAfter(observances, otherMs);
    },
  };
}
