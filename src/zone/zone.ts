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
  /** The kind of zone: "iana", "fixed", "system", "invalid", or a name of your own. */
  get type(): IfValid<string, "invalid", IsValid> {
    throw new ZoneIsAbstractError();
  }

  /** The zone's name. */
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

  /** Whether the offset never changes. */
  get isUniversal(): IfValid<boolean, false, IsValid> {
    throw new ZoneIsAbstractError();
  }

  /** The name of the offset at an instant, such as "EST". */
  offsetName(_epochMs: number, _options: ZoneOffsetOptions): IfValid<string, null, IsValid> {
    throw new ZoneIsAbstractError();
  }

  /** The offset at an instant as text, such as "-05:00". */
  formatOffset(_epochMs: number, _format: ZoneOffsetFormat): IfValid<string, "", IsValid> {
    throw new ZoneIsAbstractError();
  }

  /** The offset at an instant, in minutes east of UTC. */
  offset(_epochMs: number): IfValid<number, number, IsValid> {
    throw new ZoneIsAbstractError();
  }

  /** Whether the other zone is the same one. */
  equals(_other: Zone): IfValid<boolean, false, IsValid> {
    throw new ZoneIsAbstractError();
  }

  /** Whether the zone exists. */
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
