import { offsetText } from "../calendar/digits";
import { excerpt, ZoneIsAbstractError } from "../errors/errors";
import type { CanBeInvalid, DefaultValidity, IfValid } from "../errors/validity";

/** Options of {@link Zone.offsetName}. */
export interface ZoneOffsetOptions {
  /** "short" gives "EST", and "long" gives "Eastern Standard Time". */
  format?: "short" | "long" | undefined;
  /** The language of the name. */
  locale?: string | undefined;
}

/** How an offset is written: "+5", "+05:00" or "+0500". */
export type ZoneOffsetFormat = "narrow" | "short" | "techie";

/** A zone that may be invalid. */
export type ZoneMaybeValid = CanBeInvalid extends true ? Zone<true> | Zone<false> : Zone;

/** A time zone. Extend it for a zone of your own; every member throws until it is overridden. */
export abstract class Zone<IsValid extends boolean = DefaultValidity> {
  /**
   * The kind of zone: "iana", "fixed", "system", "invalid", or a name of your own.
   * @group Read
   */
  get type(): IfValid<string, "invalid", IsValid> {
    throw new ZoneIsAbstractError();
  }

  /**
   * The zone's name.
   * @group Read
   */
  get name(): string {
    throw new ZoneIsAbstractError();
  }

  /**
   * The zone's name in the tz database. Luxon's types leave it out, so zones written against them lack it.
   * @internal
   */
  get ianaName(): string {
    return this.name;
  }

  /**
   * Whether the offset never changes.
   * @group Read
   */
  get isUniversal(): IfValid<boolean, false, IsValid> {
    throw new ZoneIsAbstractError();
  }

  /**
   * The name of the offset at an instant.
   * @param _epochMs - The instant, in milliseconds since 1970.
   * @param _options - The length and the language of the name.
   * @example
   * ```js
   * Info.normalizeZone("America/New_York").offsetName(0, { format: "short", locale: "en-US" }); // => "EST"
   * ```
   * @group Print
   */
  offsetName(_epochMs: number, _options: ZoneOffsetOptions): IfValid<string, null, IsValid> {
    throw new ZoneIsAbstractError();
  }

  /**
   * The offset at an instant as text.
   * @param _epochMs - The instant, in milliseconds since 1970.
   * @param _format - "narrow" gives "-5", "short" gives "-05:00", and "techie" gives "-0500".
   * @example
   * ```js
   * Info.normalizeZone("America/New_York").formatOffset(0, "short"); // => "-05:00"
   * ```
   * @group Print
   */
  formatOffset(_epochMs: number, _format: ZoneOffsetFormat): IfValid<string, "", IsValid> {
    throw new ZoneIsAbstractError();
  }

  /**
   * The offset at an instant, in minutes east of UTC.
   * @param _epochMs - The instant, in milliseconds since 1970.
   * @example
   * ```js
   * Info.normalizeZone("America/New_York").offset(0); // => -300
   * ```
   * @group Read
   */
  offset(_epochMs: number): IfValid<number, number, IsValid> {
    throw new ZoneIsAbstractError();
  }

  /**
   * Whether the other zone is the same one.
   * @param _other - The zone to compare with.
   * @example
   * ```js
   * Info.normalizeZone("utc").equals(Info.normalizeZone(0)); // => true
   * ```
   * @group Compare
   */
  equals(_other: Zone): IfValid<boolean, false, IsValid> {
    throw new ZoneIsAbstractError();
  }

  /**
   * Whether the zone exists.
   * @group Read
   */
  get isValid(): IfValid<true, false, IsValid> {
    throw new ZoneIsAbstractError();
  }
}

export function formatOffsetAs(offsetMinutes: number, format: ZoneOffsetFormat): string {
  if (format !== "narrow" && format !== "short" && format !== "techie") {
    throw new RangeError(`Value format ${excerpt(format)} is out of range for property format`);
  }
  return offsetText(offsetMinutes, format === "techie" ? "" : ":", format === "narrow");
}
