import { offsetText } from "../calendar/digits";
import { formatOffsetAs, Zone, type ZoneOffsetFormat, type ZoneOffsetOptions } from "./zone";

/** A zone whose offset never changes, such as UTC or UTC+5:30. It needs no provider. */
export class FixedOffsetZone extends Zone<true> {
  /**
   * The offset in minutes east of UTC.
   * @group Read
   */
  readonly fixed: number;

  /**
   * Makes the zone.
   * @param offsetMinutes - Minutes east of UTC.
   * @example
   * ```js
   * new FixedOffsetZone(330).name; // => "UTC+5:30"
   * ```
   * @group Create
   */
  constructor(offsetMinutes: number) {
    super();
    this.fixed = offsetMinutes;
  }

  /**
   * The zone of UTC.
   * @group Create
   */
  static get utcInstance(): FixedOffsetZone {
    return UTC;
  }

  /**
   * The zone at an offset.
   * @param offsetMinutes - Minutes east of UTC.
   * @example
   * ```js
   * FixedOffsetZone.instance(-180).name; // => "UTC-3"
   * ```
   * @group Create
   */
  static instance(offsetMinutes: number): FixedOffsetZone {
    return offsetMinutes === 0 ? UTC : new FixedOffsetZone(offsetMinutes);
  }

  /**
   * Reads a fixed offset's name. Other text gives null, though the type, like Luxon's, omits that.
   * @param specifier - A name such as "UTC", "UTC+6" or "UTC-3:30".
   * @example
   * ```js
   * FixedOffsetZone.parseSpecifier("UTC-3:30").fixed; // => -210
   * ```
   * @group Parse
   */
  static parseSpecifier(specifier: string): FixedOffsetZone {
    const match = /^utc(?:([+-])(\d\d?)(?::(\d\d))?)?$/i.exec(specifier);
    if (!match) return null!;
    const minutes = +(match[2] || 0) * 60 + +(match[3] || 0);
    return new FixedOffsetZone(match[1] === "-" ? 0 - minutes : minutes);
  }

  /**
   * "fixed".
   * @group Read
   */
  override get type(): string {
    return "fixed";
  }

  /**
   * "UTC", or a name such as "UTC+5:30".
   * @group Read
   */
  override get name(): string {
    return this.fixed === 0 ? "UTC" : "UTC" + offsetText(this.fixed, ":", true);
  }

  /**
   * "Etc/UTC", or a name such as "Etc/GMT-5", whose sign is reversed.
   * @group Read
   */
  override get ianaName(): string {
    return this.fixed === 0 ? "Etc/UTC" : "Etc/GMT" + offsetText(-this.fixed, ":", true);
  }

  /**
   * True.
   * @group Read
   */
  override get isUniversal(): boolean {
    return true;
  }

  /**
   * The zone's name, in every style and language.
   * @param _epochMs - The instant, which makes no difference.
   * @param _options - The length and the language, which make no difference.
   * @example
   * ```js
   * FixedOffsetZone.instance(60).offsetName(0, { format: "long" }); // => "UTC+1"
   * ```
   * @group Print
   */
  override offsetName(_epochMs?: number, _options?: ZoneOffsetOptions): string {
    return this.name;
  }

  /**
   * The offset as text.
   * @param _epochMs - The instant, which makes no difference.
   * @param format - "narrow" gives "+9", "short" gives "+09:00", and "techie" gives "+0900".
   * @example
   * ```js
   * FixedOffsetZone.instance(330).formatOffset(0, "techie"); // => "+0530"
   * ```
   * @group Print
   */
  override formatOffset(_epochMs: number, format: ZoneOffsetFormat): string {
    return formatOffsetAs(this.fixed, format);
  }

  /**
   * The offset in minutes east of UTC.
   * @param _epochMs - The instant, which makes no difference.
   * @example
   * ```js
   * FixedOffsetZone.instance(330).offset(0); // => 330
   * ```
   * @group Read
   */
  override offset(_epochMs?: number): number {
    return this.fixed;
  }

  /**
   * Whether the other zone is fixed at the same offset.
   * @param other - The zone to compare with.
   * @example
   * ```js
   * FixedOffsetZone.instance(330).equals(Info.normalizeZone("+05:30")); // => true
   * ```
   * @group Compare
   */
  override equals(other: Zone): boolean {
    return other.type === "fixed" && (other as FixedOffsetZone).fixed === this.fixed;
  }

  /**
   * True.
   * @group Read
   */
  override get isValid(): true {
    return true;
  }
}

export const UTC: FixedOffsetZone = new FixedOffsetZone(0);
