/**
 * The history of one zone's offset from UTC.
 * Only `name` and `offsetSecondsAt` are required; Daymark derives the rest.
 */
export interface ZoneRules {
  /**
   * The zone's name, such as "Europe/Berlin". Localized names are looked up by it, and ISO text has it where the name
   * that was asked for does not fit RFC 9557.
   */
  readonly name: string;
  /**
   * The offset at an instant, in whole seconds east of UTC and less than a day. Asked anywhere in the range of `Date`.
   * @param epochMs - The instant, in milliseconds since 1970-01-01T00:00Z.
   */
  offsetSecondsAt(epochMs: number): number;
  /**
   * The abbreviation in use at an instant, such as "AEST".
   * @param epochMs - The instant, in milliseconds since 1970-01-01T00:00Z.
   */
  abbreviationAt?(epochMs: number): string | undefined;
  /**
   * The first instant later than `epochMs` at which a new offset starts, or undefined if there is none.
   * @param epochMs - The instant to search from, in milliseconds since 1970-01-01T00:00Z.
   */
  transitionAfter?(epochMs: number): number | undefined;
  /**
   * The last instant earlier than `epochMs` at which a new offset started, or undefined if there is none.
   * @param epochMs - The instant to search from, in milliseconds since 1970-01-01T00:00Z.
   */
  transitionBefore?(epochMs: number): number | undefined;
  /** The name of the zone that `name` is an alias of, such as "America/New_York" for "US/Eastern". */
  primaryName?(): string | undefined;
}

/** What a zone provider claims to know. A claim left out is not made. `checkZoneProvider` runs each one. */
export interface ZoneCapabilities {
  /** It knows zones of the tz database whose offsets change, such as "America/New_York". */
  readonly namedZones?: boolean;
  /** `system()` gives the machine's zone. */
  readonly systemZone?: boolean;
  /** `names()` lists its zones. */
  readonly zoneList?: boolean;
  /** Its rules have `transitionAfter` and `transitionBefore`. */
  readonly transitions?: boolean;
  /** Its rules have `abbreviationAt`. */
  readonly abbreviations?: boolean;
  /** The version of its data, such as the tz release "2026f". */
  readonly dataVersion?: string | undefined;
}

/** The source of all knowledge about zones. An application's own provider needs only `name` and `find`. */
export interface ZoneProvider {
  /** A short name for explanations and errors. */
  readonly name: string;
  /**
   * The rules of a zone, or undefined for a name the provider does not know. Each context keeps the rules until
   * `revision` changes, and asks again about an unknown name.
   * @param name - The name as the user wrote it, in any letter case.
   */
  find(name: string): ZoneRules | undefined;
  /**
   * Anything that changes when the provider's rules do. New lookups in every context then ask `find` and `system`
   * again, and existing values keep their rules. It is read on every lookup, so it must be cheap. A provider that wraps
   * another passes it on with a getter.
   */
  readonly revision?: string | number | undefined;
  /**
   * The rules of the machine's zone. Without them, Daymark asks `find` for the name that the host reports, and uses
   * the offsets of `Date` if that is unknown.
   */
  system?(): ZoneRules | undefined;
  /** The names that `find` knows. */
  names?(): readonly string[];
  /** What the provider claims to know. */
  readonly capabilities?: ZoneCapabilities;
}
