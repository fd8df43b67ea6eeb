/** Zones as applications write them: a subclass of the library's `Zone`, and an object that only looks like one. */
export function userZones({ Zone, IANAZone }) {
  const SUMMER_START_MS = Date.UTC(2024, 2, 10, 7);
  const SUMMER_END_MS = Date.UTC(2024, 10, 3, 6);
  const offsetMinutesAt = (epochMs) => (epochMs >= SUMMER_START_MS && epochMs < SUMMER_END_MS ? -240 : -300);

  class SummerZone extends Zone {
    get type() {
      return "summer";
    }
    get name() {
      return "Test/Summer";
    }
    get isUniversal() {
      return false;
    }
    get isValid() {
      return true;
    }
    offsetName(epochMs, { format, locale }) {
      return `${format} ${locale} ${offsetMinutesAt(epochMs)}`;
    }
    formatOffset(epochMs, format) {
      return `${format} ${offsetMinutesAt(epochMs)}`;
    }
    offset(epochMs) {
      return offsetMinutesAt(epochMs);
    }
    equals(other) {
      return other.type === "summer";
    }
  }

  /** The usual way to add a cache or a log to a named zone. */
  class WrappedZone extends IANAZone {
    offset(epochMs) {
      return super.offset(epochMs);
    }
  }

  const duckZone = (offsetMinutes) => ({
    type: "duck",
    name: "Test/Duck",
    isUniversal: true,
    isValid: true,
    offset: () => offsetMinutes,
    offsetName: (_, { format }) => `duck ${format}`,
    formatOffset: (_, format) => `duck ${format}`,
    equals: (other) => other.type === "duck" && other.offset(0) === offsetMinutes,
  });

  return { SummerZone, WrappedZone, duckZone };
}
