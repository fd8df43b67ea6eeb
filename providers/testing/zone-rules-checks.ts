import { DAY_MS, MAX_EPOCH_MS } from "../../src/calendar/time";
import type { ZoneRules } from "../../src/contracts/zone-provider";
import { demand, demandMethods, isObject, isText, isWholeBetween, show } from "./report";

export interface Sample {
  readonly epochMs: number;
  readonly offsetSeconds: number;
}

/** A zone whose offsets are sound. */
export interface CheckedZone {
  readonly rules: ZoneRules;
  readonly samples: Sample[];
}

// An odd step, so that the samples drift through the days of the week and the hours of the day.
const STEP_MS = 37 * DAY_MS + 4_567_891;
const MODERN_START_MS = 315_532_800_000; // 1980, when the last local mean times had gone
const LARGEST_OFFSET_MINUTES = 14 * 60;

function sampleInstants(): number[] {
  const instants = [-MAX_EPOCH_MS, -1e14, Date.UTC(100, 0), Date.UTC(1800, 0)];
  for (let epochMs = Date.UTC(1900, 0); epochMs < Date.UTC(2045, 0); epochMs += STEP_MS) instants.push(epochMs);
  return instants.concat(Date.UTC(2100, 0), Date.UTC(2100, 6), Date.UTC(9999, 6), 1e15, MAX_EPOCH_MS);
}

export function showInstant(epochMs: number): string {
  return new Date(epochMs).toISOString();
}

export function isOffsetSeconds(value: unknown): boolean {
  return isWholeBetween(value, -86_399, 86_399);
}

/** The offsets over the whole range of `Date`, in order of time, having checked that each is one. */
export function sampleOffsets(rules: ZoneRules): Sample[] {
  demand(isObject(rules), () => `its rules must be an object, but are ${show(rules)}`);
  demandMethods(rules, ["offsetSecondsAt"], ["abbreviationAt", "transitionAfter", "transitionBefore", "primaryName"]);
  demand(isText(rules.name), () => `the name of its rules is ${show(rules.name)}`);
  return sampleInstants().map((epochMs: number): Sample => {
    const offsetSeconds = rules.offsetSecondsAt(epochMs);
    demand(
      isOffsetSeconds(offsetSeconds),
      () => `the offset at ${showInstant(epochMs)} is ${show(offsetSeconds)}, not whole seconds of less than a day`,
    );
    return { epochMs, offsetSeconds };
  });
}

/** Asks again backwards, which also catches a cache that answers for the wrong period. */
export function checkRepeatable(rules: ZoneRules, samples: Sample[]): void {
  for (const { epochMs, offsetSeconds } of samples.slice().reverse()) {
    const again = rules.offsetSecondsAt(epochMs);
    demand(
      again === offsetSeconds,
      () => `the offset at ${showInstant(epochMs)} was ${offsetSeconds} and then ${show(again)}`,
    );
  }
}

/** No zone of our time is a few minutes from UTC, so such offsets are in the wrong unit. */
export function checkOffsetUnit(samples: Sample[]): void {
  const sizes = samples
    .filter((sample: Sample) => sample.epochMs >= MODERN_START_MS && sample.offsetSeconds !== 0)
    .map((sample: Sample) => Math.abs(sample.offsetSeconds));
  demand(
    sizes.length === 0 || sizes.some((size: number) => size > LARGEST_OFFSET_MINUTES),
    () => `an offset of ${sizes[0]} looks like minutes or hours, but offsets are in seconds`,
  );
}

export function checkAbbreviations(rules: ZoneRules, samples: Sample[]): void {
  if (!rules.abbreviationAt) return;
  for (const { epochMs } of samples) {
    const first = rules.abbreviationAt(epochMs);
    const second = rules.abbreviationAt(epochMs);
    demand(first === undefined || isText(first), () => `the abbreviation at ${showInstant(epochMs)} is ${show(first)}`);
    demand(
      first === second,
      () => `the abbreviation at ${showInstant(epochMs)} was ${show(first)} and then ${show(second)}`,
    );
  }
}

/**
 * Holds `transitionAfter` (direction 1) or `transitionBefore` (-1) against the offsets.
 * It asks a few times per sample and never follows the provider's answers, so it ends whatever they are.
 */
export function checkTransitions(rules: ZoneRules, samples: Sample[], direction: 1 | -1): void {
  const method = direction > 0 ? "transitionAfter" : "transitionBefore";
  const search = rules[method];
  if (!search) return;
  const call = (epochMs: number): string => `${method}(${showInstant(epochMs)})`;

  const ask = (fromMs: number): number | undefined => {
    const foundMs = search.call(rules, fromMs);
    if (foundMs === undefined) return undefined;
    demand(
      isWholeBetween(foundMs, 1 - MAX_EPOCH_MS, MAX_EPOCH_MS),
      () => `${call(fromMs)} is ${show(foundMs)}, which is neither an instant nor undefined`,
    );
    const answer = (): string => `${call(fromMs)} is ${showInstant(foundMs)}`;
    demand(
      (foundMs - fromMs) * direction > 0,
      () => `${answer()}, which is not ${direction > 0 ? "later" : "earlier"}`,
    );
    demand(
      rules.offsetSecondsAt(foundMs - 1) !== rules.offsetSecondsAt(foundMs),
      () => `${answer()}, but no new offset starts there`,
    );
    demand(
      rules.offsetSecondsAt(direction > 0 ? foundMs - 1 : foundMs) ===
        rules.offsetSecondsAt(direction > 0 ? fromMs : fromMs - 1),
      () => `${answer()}, which skips a change of offset`,
    );
    return foundMs;
  };

  let from: Sample | undefined;
  let foundMs: number | undefined;
  for (const sample of direction > 0 ? samples : samples.slice().reverse()) {
    if (from && (foundMs === undefined || (foundMs - sample.epochMs) * direction > 0)) {
      const fromMs = from.epochMs;
      demand(
        sample.offsetSeconds === from.offsetSeconds,
        () => `${call(fromMs)} misses the change to the offset in use at ${showInstant(sample.epochMs)}`,
      );
      continue;
    }
    foundMs = ask(sample.epochMs);
    // Looking back from a transition leaves that transition out, so the period in question ends just before it.
    from = direction > 0 || sample.epochMs === -MAX_EPOCH_MS ? sample : sampleAt(rules, sample.epochMs - 1);
    if (foundMs === undefined || Math.abs(foundMs) === MAX_EPOCH_MS) continue;
    const besideMs = foundMs - direction;
    demand(ask(besideMs) === foundMs, () => `${call(besideMs)} misses the transition one millisecond away`);
    ask(foundMs);
  }
}

function sampleAt(rules: ZoneRules, epochMs: number): Sample {
  return { epochMs, offsetSeconds: rules.offsetSecondsAt(epochMs) };
}
