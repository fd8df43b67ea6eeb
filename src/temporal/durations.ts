import { truncate } from "../calendar/time";
import { type Unit, UNITS } from "../calendar/units";
import type { ConversionMatrix } from "../duration/matrix";
import { hasMixedSigns, shift } from "../duration/shift";
import type { Amounts } from "../text/iso/duration";
import { temporalKind } from "./temporal-like";

export function amountsFromTemporal(value: unknown): Amounts {
  temporalKind(value, /^Temporal\.Duration$/);
  const fields = value as Record<string, number>;
  const amounts: Amounts = {};
  for (const unit of UNITS) {
    const amount = fields[unit] + (unit === "milliseconds" ? fields.microseconds / 1e3 + fields.nanoseconds / 1e6 : 0);
    if (amount) amounts[unit] = amount;
  }
  return amounts;
}

/** Temporal has no quarters, fractions or mixed signs, so these are moved into smaller units. */
export function temporalFields(matrix: ConversionMatrix, amounts: Amounts): Record<string, number> {
  const isMixed = hasMixedSigns(amounts);
  const fields: Record<string, number> = { nanoseconds: 0 };
  const add = (unit: Unit, amount: number): void => {
    fields[unit] = (fields[unit] || 0) + truncate(amount);
    if (unit === "milliseconds") fields.nanoseconds += Math.round((amount % 1) * 1e6);
  };
  const addFrom = (largest: Unit, part: Amounts): void => {
    const units = UNITS.slice(UNITS.indexOf(largest)).filter(
      (unit: Unit): boolean => unit !== "quarters" && (unit !== "weeks" || !!part.weeks),
    );
    const shifted = shift(matrix, part, units);
    for (const unit of units) add(unit, shifted[unit]!);
  };
  const present = UNITS.filter((unit: Unit): boolean => !!amounts[unit]);
  if (isMixed) addFrom(present[0], amounts);
  else for (const unit of present) addFrom(unit, { [unit]: amounts[unit] });
  return fields;
}
