import type { ZoneProvider, ZoneRules } from "../../src/contracts/zone-provider";
import { demand, isText, Report, show } from "./report";
import type { CheckResult } from "./report";
import { checkRevision, checkUpdate } from "./revision-checks";
import {
  checkAbbreviations,
  checkOffsetUnit,
  checkRepeatable,
  checkTransitions,
  sampleOffsets,
} from "./zone-rules-checks";
import type { CheckedZone, Sample } from "./zone-rules-checks";
import { checkTextReadsBack } from "./zone-text-checks";

/** What `checkZoneProvider` looks at. */
export interface ZoneCheckOptions {
  /** Zones that the provider must know. By default, the common zones that it knows and a spread of its `names()`. */
  readonly zones?: readonly string[];
  /**
   * Makes the provider change its rules, and is called once, after the other checks. The kit then checks that `revision`
   * has changed, and that the rules found earlier answer as they did.
   */
  readonly update?: () => void;
}

const SEASONS_MS = [1_484_481_600_000, 1_500_120_000_000]; // 15 January and 15 July 2017, noon UTC

// Hours east of UTC in those two seasons, from the tz database.
const TZ_FACTS: Record<string, number[]> = {
  "America/New_York": [-5, -4],
  "Europe/Berlin": [1, 2],
  "Asia/Kolkata": [5.5, 5.5],
  "Australia/Lord_Howe": [11, 10.5],
};
const COMMON_ZONES = Object.keys(TZ_FACTS).concat("UTC", "Etc/GMT+5", "Pacific Standard Time");
const NOT_ZONES = ["Nowhere/Not_A_Zone", "Europe/Berlin_", "", "__proto__", "constructor", "toString"];
const MAX_LISTED_NAMES = 5000;
const SPREAD = 8;

/**
 * Tests a zone provider against its contract, and runs each capability that it claims. It needs no test runner, and
 * reports whatever the provider throws as a failure.
 * @param provider - The provider to test.
 * @param options - The zones to try, and a way to change the provider's rules.
 * @example
 * ```js
 * const { checkZoneProvider } = require("daymark/testing");
 *
 * checkZoneProvider(new FixedOffsetZoneProvider({ "Acme/HQ": 60 })).failures; // => []
 * ```
 */
export function checkZoneProvider(provider: ZoneProvider, options?: ZoneCheckOptions): CheckResult {
  const report = new Report();
  if (!report.checkShape(provider, ["find"], ["system", "names"])) return report.result();

  let revision: ZoneProvider["revision"];
  const hasSoundRevision = report.check("The revision", () => (revision = checkRevision(provider)));

  for (const name of NOT_ZONES) {
    report.check(`The unknown name ${show(name)}`, () => {
      const found = provider.find(name);
      demand(found === undefined, () => `find must return undefined, but returned ${show(found)}`);
    });
  }

  let listed: readonly string[] = [];
  report.check("The list of names", () => (listed = checkNames(provider)));

  const zones: CheckedZone[] = [];
  const requested = report.requested("zones", options?.zones);
  for (const name of requested ?? COMMON_ZONES.concat(spreadOf(listed))) {
    const subject = `The zone ${show(name)}`;
    const zone = checkZone(report, subject, () => provider.find(name), requested !== undefined);
    if (!zone) continue;
    zones.push(zone);
    report.check(subject, () => checkTextReadsBack(provider, name, zone));
  }
  const system = checkZone(report, "The system zone", () => provider.system?.(), false);

  for (const name of Object.keys(TZ_FACTS)) {
    report.check(`The zone ${show(name)}`, () =>
      demand(agreesWithTz(provider, name, -1) !== true, () => "its offsets count west of UTC, but must count east"),
    );
  }
  report.checkClaims(provider, proofsOfClaims(provider, zones, system, listed));

  if (hasSoundRevision) {
    report.check("The revision", () => checkUpdate(provider, revision, options?.update, zones));
  }

  if (report.result().ok) {
    report.check("The provider", () =>
      demand(zones.length > 0 || !!system, () => "it knows no common zone, so name its own in the option zones"),
    );
  }
  return report.result();
}

function checkNames(provider: ZoneProvider): readonly string[] {
  if (!provider.names) return [];
  const all = provider.names();
  demand(Array.isArray(all), () => `names() must return an array, but returned ${show(all)}`);
  const names: string[] = all.slice(0, MAX_LISTED_NAMES);
  const seen: Record<string, boolean> = {};
  for (const name of names) {
    demand(isText(name) && !!provider.find(name), () => `it has ${show(name)}, which find does not know`);
    demand(!seen["$" + name], () => `it has ${show(name)} twice`);
    seen["$" + name] = true;
  }
  return names;
}

function spreadOf(names: readonly string[]): string[] {
  const step = Math.ceil(names.length / SPREAD);
  return names.filter((name: string, index: number) => index % step === 0 && COMMON_ZONES.indexOf(name) < 0);
}

/** Gives the zone if it has offsets on which claims can be tried. */
function checkZone(
  report: Report,
  subject: string,
  find: () => ZoneRules | undefined,
  mustExist: boolean,
): CheckedZone | undefined {
  let sound: CheckedZone | undefined;
  report.check(subject, () => {
    const rules = find();
    demand(rules !== undefined || !mustExist, () => "the provider does not know it");
    if (rules === undefined) return;
    const samples = sampleOffsets(rules);
    checkRepeatable(rules, samples);
    const again = find();
    demand(!!again, () => "the provider knew it once, but not a second time");
    checkRepeatable(again, samples);
    sound = { rules, samples };
    report.check(subject, () => checkOffsetUnit(samples));
    report.check(subject, () => checkAbbreviations(rules, samples));
    report.check(subject, () => checkTransitions(rules, samples, 1));
    report.check(subject, () => checkTransitions(rules, samples, -1));
  });
  return sound;
}

/** Undefined if the provider lacks the zone. */
function agreesWithTz(provider: ZoneProvider, name: string, sign: number): boolean | undefined {
  const rules = provider.find(name);
  if (!rules) return undefined;
  return SEASONS_MS.every(
    (epochMs: number, season: number) => rules.offsetSecondsAt(epochMs) === sign * TZ_FACTS[name][season] * 3600,
  );
}

function proofsOfClaims(
  provider: ZoneProvider,
  zones: CheckedZone[],
  system: CheckedZone | undefined,
  listed: readonly string[],
): Record<string, () => void> {
  const demandOfEveryZone = (method: keyof ZoneRules): void => {
    demand(zones.length > 0, () => "there is no sound zone to try it on");
    for (const { rules } of zones) demand(!!rules[method], () => `the zone ${show(rules.name)} has no ${method}`);
  };
  return {
    namedZones(): void {
      const known = Object.keys(TZ_FACTS).filter((name: string) => !!provider.find(name));
      const wrong = known.filter((name: string) => !agreesWithTz(provider, name, 1));
      // One zone among several may differ: that is what an application's override looks like.
      demand(
        wrong.length <= (known.length > 1 ? 1 : 0),
        () => `the offsets of ${wrong.join(", ")} in 2017 are not those of the tz database`,
      );
      const changes = ({ samples }: CheckedZone): boolean =>
        samples.some((sample: Sample) => sample.offsetSeconds !== samples[0].offsetSeconds);
      demand(known.length > 1 || zones.some(changes), () => "no zone that was checked ever changes its offset");
    },
    systemZone(): void {
      demand(system !== undefined, () => "system() gives no sound rules");
      for (const epochMs of SEASONS_MS) {
        const actual = system.rules.offsetSecondsAt(epochMs);
        const expected = Math.round(-60 * new Date(epochMs).getTimezoneOffset());
        demand(actual === expected, () => `system() has the offset ${actual} where Date has ${expected}`);
      }
    },
    zoneList(): void {
      demand(listed.length > 0, () => "names() gives no sound list");
    },
    transitions(): void {
      demandOfEveryZone("transitionAfter");
      demandOfEveryZone("transitionBefore");
    },
    abbreviations(): void {
      demandOfEveryZone("abbreviationAt");
      const hasOne = ({ rules, samples }: CheckedZone): boolean =>
        samples.some((sample: Sample) => rules.abbreviationAt!(sample.epochMs) !== undefined);
      demand(zones.some(hasOne), () => "no zone that was checked has an abbreviation");
    },
  };
}
