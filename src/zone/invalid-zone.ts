import { Zone, type ZoneOffsetFormat, type ZoneOffsetOptions } from "./zone";

/** What stands for something that is neither a zone nor the name of one. */
export class InvalidZone extends Zone<false> {
  /**
   * What was given as a zone.
   * @group Read
   */
  readonly zoneName: string;

  /**
   * Makes the zone.
   * @param zoneName - What was given as a zone.
   * @example
   * ```js
   * new InvalidZone("nowhere").isValid; // => false
   * ```
   * @group Create
   */
  constructor(zoneName?: string) {
    super();
    this.zoneName = zoneName as string;
  }

  /**
   * "invalid".
   * @group Read
   */
  override get type(): "invalid" {
    return "invalid";
  }

  /**
   * What was given as a zone.
   * @group Read
   */
  override get name(): string {
    return this.zoneName;
  }

  /**
   * False.
   * @group Read
   */
  override get isUniversal(): false {
    return false;
  }

  /**
   * Empty. Luxon's types declare it.
   * @group Read
   */
  get offsetFormat(): "" {
    return "";
  }

  /**
   * Null.
   * @param _epochMs - The instant, which makes no difference.
   * @param _options - The length and the language, which make no difference.
   * @example
   * ```js
   * new InvalidZone().offsetName(0, { format: "short" }); // => null
   * ```
   * @group Print
   */
  override offsetName(_epochMs?: number, _options?: ZoneOffsetOptions): null {
    return null;
  }

  /**
   * Empty.
   * @param _epochMs - The instant, which makes no difference.
   * @param _format - The form, which makes no difference.
   * @example
   * ```js
   * new InvalidZone().formatOffset(0, "short"); // => ""
   * ```
   * @group Print
   */
  override formatOffset(_epochMs?: number, _format?: ZoneOffsetFormat): "" {
    return "";
  }

  /**
   * NaN.
   * @param _epochMs - The instant, which makes no difference.
   * @example
   * ```js
   * new InvalidZone().offset(0); // => NaN
   * ```
   * @group Read
   */
  override offset(_epochMs?: number): number {
    return NaN;
  }

  /**
   * False, even for itself.
   * @param _other - The zone to compare with.
   * @example
   * ```js
   * const zone = new InvalidZone();
   * zone.equals(zone); // => false
   * ```
   * @group Compare
   */
  override equals(_other?: Zone): false {
    return false;
  }

  /**
   * False.
   * @group Read
   */
  override get isValid(): false {
    return false;
  }
}
