import {
  DateTime,
  FixedOffsetZone,
  IANAZone,
  Info,
  InvalidZone,
  Settings,
  SystemZone,
  Zone,
  ZoneOffsetFormat,
  ZoneOffsetOptions,
} from "luxon";

class ShipZone extends Zone {
  // Names that an application may well give its own members.
  private readonly rules = [60];
  private readonly context = "at sea";

  override get type() {
    return "ship";
  }
  override get name() {
    return this.context;
  }
  override get isUniversal() {
    return false;
  }
  override get isValid() {
    return true;
  }
  override offsetName(_epochMs: number, { format }: ZoneOffsetOptions) {
    return format === "long" ? "Ship Time" : "ST";
  }
  override formatOffset(epochMs: number, format: ZoneOffsetFormat) {
    return FixedOffsetZone.instance(this.offset(epochMs)).formatOffset(epochMs, format);
  }
  override offset(_epochMs: number) {
    return this.rules[0];
  }
  override equals(other: Zone) {
    return other instanceof ShipZone;
  }
}

class PartialZone extends Zone<true> {
  override offset() {
    return 0;
  }
}

class CachedZone extends IANAZone {
  private readonly cache = new Map<number, number>();

  override offset(epochMs: number) {
    return this.cache.get(epochMs) ?? super.offset(epochMs);
  }
}

class ImplementedZone implements Zone<true> {
  type = "implemented";
  name = "Implemented";
  isUniversal = true;
  isValid = true as const;
  offsetName = () => "I";
  formatOffset = () => "+0";
  offset = () => 0;
  equals = () => false;
}

export const zones: Zone[] = [
  new ShipZone(),
  new PartialZone(),
  new CachedZone("Asia/Tokyo"),
  new ImplementedZone(),
  new InvalidZone(),
  new SystemZone(),
  SystemZone.instance,
  FixedOffsetZone.parseSpecifier("UTC+1"),
];

for (const zone of zones) {
  Settings.defaultZone = zone;
  DateTime.local({ zone }).setZone(zone).zone.equals(Info.normalizeZone(zone));
}
