import type { WeekRules } from "../contracts/locale-provider";
import { InvalidArgumentError } from "../errors/errors";

function isWeekday(value: unknown): boolean {
  return typeof value === "number" && value % 1 === 0 && value >= 1 && value <= 7;
}

/** A checked copy of a user's week settings. */
export function readWeekSettings(settings: WeekRules | null | undefined): WeekRules | null {
  if (settings == null) return null;
  if (typeof settings !== "object") throw new InvalidArgumentError("Week settings must be an object");
  const { firstDay, minimalDays, weekend } = settings;
  if (!isWeekday(firstDay) || !isWeekday(minimalDays) || !Array.isArray(weekend) || !weekend.every(isWeekday)) {
    throw new InvalidArgumentError("Invalid week settings");
  }
  return { firstDay, minimalDays, weekend: weekend.slice() };
}

export function isSameWeek(first: WeekRules | null, second: WeekRules | null): boolean {
  if (first === second || !first || !second) return first === second;
  return (
    first.firstDay === second.firstDay &&
    first.minimalDays === second.minimalDays &&
    first.weekend.length === second.weekend.length &&
    first.weekend.every((day: number, index: number): boolean => day === second.weekend[index])
  );
}
