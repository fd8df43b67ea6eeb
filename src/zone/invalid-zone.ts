import { Zone, type ZoneOffsetFormat, type ZoneOffsetOptions } from "./zone";

/** What stands for something that is neither a zone nor the name of one. */
export class InvalidZone extends Zone<false> {
  /** What was given as a zone. */
  readonly zoneName: string;

  /** Makes the zone from what was given. */
  constructor(zoneName?: string) {
    super();
    this.zoneName = zoneName as string;
  }

  /** "invalid". */
  override get type(): "invalid" {
    return "invalid";
  }

  /** What was given as a zone. */
  override get name(): string {
    return this.zoneName;
  }

  /** False. */
  override get isUniversal(): false {
    return false;
  }

  /** Empty. Luxon's types declare it. */
  get offsetFormat(): "" {
    return "";
  }

  /** Null. */
  override offsetName(_epochMs?: number, _options?: ZoneOffsetOptions): null {
    return null;
  }

  /** Empty. */
  override formatOffset(_epochMs?: number, _format?: ZoneOffsetFormat): "" {
    return "";
  }

  /** NaN. */
  override offset(_epochMs?: number): number {
    return NaN;
  }

  /** False, even for itself. */
  override equals(_other?: Zone): false {
    return false;
  }

  /** False. */
  override get isValid(): false {
    return false;
  }
}
