import fc from "fast-check";
import { DateTime } from "../../src";
import { periodsOf } from "./sweep/intl-history";

export const MAX_MS = 8.64e15;
export const DAY_MS = 86_400_000;

/** Checks a law on seeded input. LAW_SEED and LAW_SCALE widen the search by hand. */
export function law<Values extends [unknown, ...unknown[]]>(
  title: string,
  inputs: { [Index in keyof Values]: fc.Arbitrary<Values[Index]> },
  check: (...values: Values) => void,
  runs = 500,
) {
  const { LAW_SEED = 2718, LAW_SCALE = 1 } = process.env;
  test(title, () => fc.assert(fc.property(...inputs, check), { seed: +LAW_SEED, numRuns: runs * +LAW_SCALE }));
}

/** Spread evenly: fast-check's own large integers crowd around zero and the bounds. */
export const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

const startOfYear = (year: number) => new Date(0).setUTCFullYear(year, 0, 1);
export const instantsIn = (firstYear: number, lastYear: number) =>
  between(startOfYear(firstYear), startOfYear(lastYear + 1) - 1);

// Whole days skipped and repeated, midnights skipped and repeated, shifts of 30 minutes, and offsets with seconds.
export const oddZones = fc.constantFrom(
  ...`Pacific/Apia Pacific/Kwajalein Pacific/Kiritimati America/Juneau Asia/Manila America/Havana America/Sao_Paulo
  America/Santiago America/St_Johns America/Toronto Atlantic/Azores Australia/Lord_Howe Pacific/Chatham Antarctica/Troll
  Africa/Monrovia Europe/Amsterdam Europe/Dublin Asia/Kathmandu Asia/Tehran America/New_York`.split(/\s+/),
);
export const fixedZones = between(-1439, 1439);
export const zones = fc.oneof(oddZones, oddZones, fixedZones, fc.constant("utc"));

export const timeAt = (epochMs: number, zone) => DateTime.fromMillis(epochMs, { zone, locale: "en-US" });

const histories = new Map<string, number[]>();

/** The first transition at or after an instant, or else the zone's last. */
function transitionNear(epochMs: number, zone: string): number {
  if (!histories.has(zone))
    histories.set(
      zone,
      periodsOf(zone).map(({ startMs }) => startMs),
    );
  const history = histories.get(zone)!;
  return history.find((changeMs) => changeMs >= epochMs) ?? history.at(-1)!;
}

export const timesNearTransitions = fc
  .tuple(instantsIn(1850, 2030), oddZones, fc.constantFrom(1, 1000, 60_000, 1_800_000), between(-60, 60))
  .map(([epochMs, zone, stepMs, steps]) => timeAt(transitionNear(epochMs, zone) + stepMs * steps, zone));

export const times = fc.oneof(
  { weight: 2, arbitrary: timesNearTransitions },
  fc.tuple(instantsIn(1900, 2100), zones).map(([epochMs, zone]) => timeAt(epochMs, zone)),
  fc.tuple(instantsIn(-120, 120), zones).map(([epochMs, zone]) => timeAt(epochMs, zone)),
  fc.tuple(instantsIn(-271_000, 275_000), zones).map(([epochMs, zone]) => timeAt(epochMs, zone)),
);

export const CALENDAR_UNITS = ["years", "quarters", "months", "weeks", "days"] as const;
export const CLOCK_UNITS = ["hours", "minutes", "seconds", "milliseconds"] as const;
export const UNITS = [...CALENDAR_UNITS, ...CLOCK_UNITS];

export const LOCALES =
  `en-US en-GB en-CA en-AU de fr fr-CA es es-MX pt it nl sv fi da nb pl cs hu ro bg ru uk el tr he ar
  ar-EG ar-SA fa hi bn mr ne ta my th vi id ja ko zh zh-TW ca eu lt lv et hr sr sw am ka`.split(/\s+/);
