/** Zones as JSON, written by `daymark-pack zones` and read by `TzdbZoneProvider`. */
export interface ZonePack {
  /** The version of the pack format. Every later release of Daymark reads it. */
  readonly format: number;
  /** The tz release, such as "2026f", if the packed folder named one. */
  readonly release?: string;
  /** The first year that the pack is exact for, if it was limited. */
  readonly fromYear?: number;
  /** The last year that the pack is exact for, if it was limited. */
  readonly toYear?: number;
  /** The encoded history of each zone. */
  readonly zones: Readonly<Record<string, string>>;
  /** Further names, each with the name in `zones` whose history it shares. */
  readonly links: Readonly<Record<string, string>>;
  /** The primary name of each name that is an alias in the tz database, if the packed folder told. */
  readonly primaryNames?: Readonly<Record<string, string>>;
}
