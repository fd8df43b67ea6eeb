import { truncate } from "../calendar/time";
import { type Amounts, DAYS, type Unit, unitPlace, UNITS, WEEKS } from "../calendar/units";
import { merged } from "../collections/objects";
import { hasMixedSigns, mapAmounts, unitsOf } from "../duration/amounts";
import type { ConversionMatrix } from "../duration/matrix";
import { lengthIn, shift } from "../duration/shift";
import { InvalidArgumentError } from "../errors/errors";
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

/**
 * Temporal has no quarters, fractions or mixed signs, so these are moved into smaller units. That cannot be done
 * between months and days, as a month has no fixed number of days.
 */
export function temporalFields(matrix: ConversionMatrix, amounts: Amounts): Record<string, number> {
  const fields: Record<string, number> = { nanoseconds: 0 };
  const add = (part: Amounts): void => {
    const units = UNITS.slice(unitPlace(unitsOf(part)[0])).filter(
      (unit: Unit): boolean => unit !== "quarters" && (unit !== "weeks" || !!part.weeks),
    );
    const shifted = shift(matrix, part, units);
    for (const unit of units) fields[unit] = (fields[unit] || 0) + truncate(shifted[unit]!);
    fields.nanoseconds += Math.round((shifted.milliseconds! % 1) * 1e6);
  };
  const partFrom = (first: number, end: number): Amounts =>
    mapAmounts(amounts, (amount: number, unit: Unit) =>
      amount && unitPlace(unit) >= first && unitPlace(unit) < end ? amount : undefined,
    );
  const months = partFrom(0, WEEKS);
  const days = partFrom(WEEKS, DAYS + 1);
  const clock = partFrom(DAYS + 1, UNITS.length);
  if (lengthIn(matrix, months, "months") * lengthIn(matrix, merged(days, clock), "days") < 0) {
    throw new InvalidArgumentError("Temporal cannot hold months of one sign beside days or less of the other");
  }
  // Days stay apart from hours where the signs allow it, as a day in a zone is not always 24 hours.
  const areOpposed = lengthIn(matrix, days, "days") * lengthIn(matrix, clock, "hours") < 0;
  for (const part of areOpposed ? [months, merged(days, clock)] : [months, days, clock]) {
    if (hasMixedSigns(part)) add(part);
    else for (const unit of unitsOf(part)) add({ [unit]: part[unit] });
  }
  return fields;
}
