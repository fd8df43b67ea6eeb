import { bisect, MAX_EPOCH_MS } from "../../src/calendar/time";
import type { ZoneCapabilities, ZoneProvider, ZoneRules } from "../../src/contracts/zone-provider";
import { InvalidArgumentError } from "../../src/errors/errors";
import { isObject, isText, isWholeBetween, show } from "./report";
import { isOffsetSeconds } from "./zone-rules-checks";

/** A change of a fake zone's offset. */
export interface FakeTransition {
  /** The first instant of the new offset, in milliseconds since 1970. */
  readonly epochMs: number;
  /** The new offset, in seconds east of UTC. */
  readonly offsetSeconds: number;
  /** The abbreviation from then on. */
  readonly abbreviation?: string;
}

/** A fake zone: how it starts, and how it changes. */
export interface FakeZone {
  /** The offset before the first transition, in seconds east of UTC. */
  readonly offsetSeconds: number;
  /** The abbreviation before the first transition. */
  readonly abbreviation?: string;
  /** The changes, in any order. */
  readonly transitions?: readonly FakeTransition[];
}

/** The zone's periods in order, the first reaching back for ever. Copied, so that later edits change nothing. */
function periodsOf(name: string, zone: FakeZone): FakeTransition[] {
  const refuse = (problem: string): never => {
    throw new InvalidArgumentError(`the fake zone ${show(name)} ${problem}`);
  };
  const period = (source: FakeZone, epochMs: number): FakeTransition => {
    const { offsetSeconds, abbreviation } = source;
    if (!isOffsetSeconds(offsetSeconds)) {
      refuse(`has the offsetSeconds ${show(offsetSeconds)}, which is not whole seconds of less than a day`);
    }
    if (abbreviation !== undefined && !isText(abbreviation)) refuse(`has the abbreviation ${show(abbreviation)}`);
    return { epochMs, offsetSeconds, abbreviation };
  };
  if (!isObject(zone)) refuse("must be an object");
  const transitions = zone.transitions ?? [];
  if (!Array.isArray(transitions)) refuse("must have its transitions in an array");
  const periods = transitions
    .map((transition: FakeTransition) =>
      isWholeBetween(transition?.epochMs, 1 - MAX_EPOCH_MS, MAX_EPOCH_MS)
        ? period(transition, transition.epochMs)
        : refuse(`has a transition without a whole epochMs: ${show(transition)}`),
    )
    .sort((a: FakeTransition, b: FakeTransition) => a.epochMs - b.epochMs);
  periods.unshift(period(zone, -Infinity));
  for (let index = 1; index < periods.length; index++) {
    if (periods[index].epochMs === periods[index - 1].epochMs)
      refuse(`has two transitions at ${periods[index].epochMs}`);
  }
  return periods;
}

/** The index of the last period that starts at or before the instant. */
function indexAt(periods: FakeTransition[], epochMs: number): number {
  return bisect(0, periods.length, (index: number) => periods[index].epochMs > epochMs) - 1;
}

function rulesOf(name: string, zone: FakeZone): ZoneRules {
  const periods = periodsOf(name, zone);
  // A new abbreviation alone is no transition.
  const changes = periods.filter(
    (period: FakeTransition, index: number) => index === 0 || period.offsetSeconds !== periods[index - 1].offsetSeconds,
  );
  return {
    name,
    offsetSecondsAt: (epochMs: number): number => periods[indexAt(periods, epochMs)].offsetSeconds,
    abbreviationAt: (epochMs: number): string | undefined => periods[indexAt(periods, epochMs)].abbreviation,
    transitionAfter: (epochMs: number): number | undefined => changes[indexAt(changes, epochMs) + 1]?.epochMs,
    transitionBefore(epochMs: number): number | undefined {
      const index = indexAt(changes, Math.ceil(epochMs) - 1);
      return index > 0 ? changes[index].epochMs : undefined;
    },
  };
}

/** A zone provider made from lists of transitions, for tests that must not depend on the tz database. */
export class FakeZoneProvider implements ZoneProvider {
  /** "fake". */
  readonly name: string = "fake";
  /** It lists its zones and their transitions. */
  readonly capabilities: ZoneCapabilities;
  private readonly zoneNames: string[];
  private readonly rules: Record<string, ZoneRules | undefined> = {};

  /**
   * Takes the zones by name. Throws `InvalidArgumentError` for one that breaks the contract of `ZoneRules`.
   * @param zones - For each name, the first offset and the transitions.
   * @example
   * ```js
   * const { FakeZoneProvider } = require("daymark/testing");
   * const provider = new FakeZoneProvider({ "Test/East": { offsetSeconds: 3600 } });
   * createContext({ zoneProvider: provider }).DateTime.local({ zone: "Test/East" }).offset; // => 60
   * ```
   */
  constructor(zones: Readonly<Record<string, FakeZone>>) {
    if (!isObject(zones) || Array.isArray(zones)) {
      throw new InvalidArgumentError(`fake zones must be an object of zones by name, not ${show(zones)}`);
    }
    this.zoneNames = Object.keys(zones);
    for (const name of this.zoneNames) {
      if (this.find(name)) throw new InvalidArgumentError(`the fake zone ${show(name)} is given twice`);
      this.rules["$" + name.toLowerCase()] = rulesOf(name, zones[name]);
    }
    this.capabilities = { zoneList: this.zoneNames.length > 0, transitions: this.zoneNames.length > 0 };
  }

  /**
   * The rules of a zone, in any letter case, or undefined.
   * @param name - The zone's name.
   * @example
   * ```js
   * const { FakeZoneProvider } = require("daymark/testing");
   * const provider = new FakeZoneProvider({ "Test/East": { offsetSeconds: 3600 } });
   * provider.find("test/east").offsetSecondsAt(0); // => 3600
   * ```
   */
  find(name: string): ZoneRules | undefined {
    return this.rules["$" + name.toLowerCase()];
  }

  /**
   * The names of the zones.
   * @example
   * ```js
   * const { FakeZoneProvider } = require("daymark/testing");
   * const provider = new FakeZoneProvider({ "Test/East": { offsetSeconds: 3600 } });
   * provider.names(); // => ["Test/East"]
   * ```
   */
  names(): readonly string[] {
    return this.zoneNames.slice();
  }
}
