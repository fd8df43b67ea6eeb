import { dictionary } from "../../src/collections/objects";
import type { ZoneCapabilities, ZoneProvider, ZoneRules } from "../../src/contracts/zone-provider";
import { excerpt, InvalidArgumentError } from "../../src/errors/errors";

function fixedRules(name: string, offsetSeconds: number): ZoneRules {
  const none = (): undefined => undefined;
  return { name, offsetSecondsAt: (): number => offsetSeconds, transitionAfter: none, transitionBefore: none };
}

/** Knows UTC, the "Etc/GMT+5" family and any fixed offsets that you name. No offset of it ever changes. */
export class FixedOffsetZoneProvider implements ZoneProvider {
  /** "fixed-offset". */
  readonly name: string = "fixed-offset";
  /** What the provider knows. */
  readonly capabilities: ZoneCapabilities = { zoneList: true, transitions: true };
  private readonly zones: Record<string, ZoneRules | undefined> = dictionary();

  /**
   * Makes the provider.
   * @param offsetMinutesByName - Further zones in minutes east of UTC, as `DateTime#offset` has them: `{ IST: 330 }`.
   */
  constructor(offsetMinutesByName?: Readonly<Record<string, number>>) {
    const add = (name: string, offsetMinutes: number): void => {
      if (typeof offsetMinutes !== "number" || !(Math.abs(offsetMinutes) < 1440)) {
        throw new InvalidArgumentError(`the offset of "${excerpt(name)}" must be minutes, less than a day`);
      }
      this.zones[name.toLowerCase()] = fixedRules(name, Math.round(offsetMinutes * 60));
    };
    for (const name of ["UTC", "GMT", "Etc/UTC", "Etc/GMT"]) add(name, 0);
    for (let hours = -14; hours <= 12; hours++) add(`Etc/GMT${hours < 0 ? "" : "+"}${hours}`, 0 - hours * 60);
    for (const name of Object.keys(offsetMinutesByName ?? {})) add(name, offsetMinutesByName![name]);
  }

  /**
   * The rules of a zone, or undefined if the provider lacks it.
   * @param name - The zone's name, in any letter case.
   * @example
   * ```js
   * new FixedOffsetZoneProvider({ IST: 330 }).find("ist").offsetSecondsAt(0); // => 19800
   * ```
   */
  find(name: string): ZoneRules | undefined {
    return this.zones[name.toLowerCase()];
  }

  /**
   * The names that `find` knows.
   * @example
   * ```js
   * new FixedOffsetZoneProvider({ IST: 330 }).names().includes("IST"); // => true
   * ```
   */
  names(): readonly string[] {
    return Object.keys(this.zones).map((key: string): string => this.zones[key]!.name);
  }
}
