import { IANAZone, SystemZone } from "luxon";

/** Luxon builds an Intl formatter for each of these two questions, whose answers stay the same throughout a run. */
export function rememberZoneNames() {
  const { name } = SystemZone.instance;
  Object.defineProperty(SystemZone.prototype, "name", { get: () => name });

  const { isValidZone } = IANAZone;
  const answers = new Map<string, boolean>();
  IANAZone.isValidZone = (zone) => {
    if (typeof zone !== "string") return isValidZone(zone);
    if (!answers.has(zone)) answers.set(zone, isValidZone(zone));
    return answers.get(zone);
  };
}
