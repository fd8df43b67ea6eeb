import { offsetText } from "../calendar/digits";
import { formatOffsetAs, Zone, type ZoneOffsetFormat, type ZoneOffsetOptions } from "./zone";

/** A zone whose offset never changes, such as UTC or UTC+5:30. It needs no provider. */
export class FixedOffsetZone extends Zone<true> {
  /** The offset in minutes east of UTC. */
  readonly fixed: number;

  /** Makes the zone from minutes east of UTC. */
  constructor(offsetMinutes: number) {
    super();
    this.fixed = offsetMinutes;
  }

  /** The zone of UTC. */
  static get utcInstance(): FixedOffsetZone {
    return UTC;
  }

  /** The zone at so many minutes east of UTC. */
  static instance(offsetMinutes: number): FixedOffsetZone {
    return offsetMinutes === 0 ? UTC : new FixedOffsetZone(offsetMinutes);
  }

  /** Reads a name such as "UTC+6" or "UTC-3:30". Other text gives null, though the type, like Luxon's, omits that. */
  static parseSpecifier(specifier: string): FixedOffsetZone {
    const match = /^utc(?:([+-])(\d\d?)(?::(\d\d))?)?$/i.exec(specifier);
    if (!match) return null as never;
    const minutes = +(match[2] || 0) * 60 + +(match[3] || 0);
    return new FixedOffsetZone(match[1] === "-" ? 0 - minutes : minutes);
  }

  /** "fixed". */
  override get type(): string {
    return "fixed";
  }

  /** "UTC", or a name such as "UTC+5:30". */
  override get name(): string {
    return this.fixed === 0 ? "UTC" : "UTC" + offsetText(this.fixed, ":", true);
  }

  /** "Etc/UTC", or a name such as "Etc/GMT-5", whose sign is reversed. */
  override get ianaName(): string {
    return this.fixed === 0 ? "Etc/UTC" : "Etc/GMT" + offsetText(-this.fixed, ":", true);
  }

  /** True. */
  override get isUniversal(): boolean {
    return true;
  }

  /** The zone's name, in every style and language. */
  override offsetName(_epochMs?: number, _options?: ZoneOffsetOptions): string {
    return this.name;
  }

  /** The offset as text. */
  override formatOffset(_epochMs: number, format: ZoneOffsetFormat): string {
    return formatOffsetAs(this.fixed, format);
  }

  /** The offset in minutes east of UTC. */
  override offset(_epochMs?: number): number {
    return this.fixed;
  }

  /** Whether the other zone is fixed at the same offset. */
  override equals(other: Zone): boolean {
    return other.type === "fixed" && (other as FixedOffsetZone).fixed === this.fixed;
  }

  /** True. */
  override get isValid(): true {
    return true;
  }
}

export const UTC: FixedOffsetZone = new FixedOffsetZone(0);
