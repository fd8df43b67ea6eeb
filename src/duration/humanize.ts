import { type Amounts, DAYS, type Unit, unitPlace, WEEKS } from "../calendar/units";
import { merged } from "../collections/objects";
import { InvalidArgumentError } from "../errors/errors";
import { listPhrase, quantityPhrases } from "../locale/phrases";
import type { Wording } from "../locale/wording";
import { unitsOf } from "./amounts";
import { type ConversionMatrix, convert } from "./matrix";
import type { HumanizeOptions, ToHumanDurationOptions } from "./options";
import { shift } from "./shift";

/** Each amount with its unit, as a list. */
export function amountsInWords(amounts: Amounts, wording: Wording, options: ToHumanDurationOptions): string {
  // CLDR has no unit of quarters that Intl accepts.
  if (amounts.quarters !== undefined) {
    amounts = merged(amounts, { quarters: undefined, months: (amounts.months ?? 0) + amounts.quarters * 3 }) as Amounts;
  }
  const phrase = quantityPhrases(wording)(options);
  const items = unitsOf(amounts)
    .filter((unit: Unit): boolean => options.showZeros !== false || amounts[unit] !== 0)
    .map((unit: Unit): string => phrase(amounts[unit]!, unit));
  const { type = "conjunction" } = options as { type?: "conjunction" };
  return listPhrase(wording, items, { type, style: options.listStyle || "narrow" });
}

const LADDER: Unit[] = ["years", "months", "days", "hours", "minutes", "seconds", "milliseconds"];

/** A length in its largest units, rounded, and without its sign. `measure` gives the length in any units. */
export function humanize(
  matrix: ConversionMatrix,
  measure: (units: Unit[]) => Amounts,
  wording: Wording,
  options: HumanizeOptions = {},
): string {
  const { units: count = 1, unitDisplay = "long", listStyle } = options;
  if (!(count >= 1) || Math.floor(count) !== count)
    throw new InvalidArgumentError("units must be a whole number, 1 or more");
  const exact = measure(LADDER);
  const largest = LADDER.indexOf(LADDER.filter((unit: Unit): boolean => !!exact[unit])[0] ?? "seconds");
  const units = LADDER.slice(0, largest + count);
  const measured = measure(units);

  let rounded: Amounts = {};
  let carried = 0;
  for (let index = units.length - 1; index >= 0; index--) {
    const size = Math.abs(measured[units[index]]!);
    const amount = Math.round(size) + carried;
    const isFull = index > 0 && amount >= convert(matrix, 1, unitPlace(units[index - 1]), unitPlace(units[index]));
    // Rounding up to a whole larger unit makes one. Thirty days of a longer month are not a month, and the 12 months
    // of 361 days are a year only where a year would be shown without days.
    carried = isFull && (amount > size || (units[index] === "months" && count <= 2)) ? 1 : 0;
    if (carried) rounded = {};
    else if (amount) rounded[units[index]] = amount;
  }
  return amountsInWords(unitsOf(rounded).length ? rounded : { seconds: 0 }, wording, { unitDisplay, listStyle });
}

/** Measures a duration for `humanize`, which has no weeks and counts them by their days. */
export function measureOf(matrix: ConversionMatrix, amounts: Amounts): (units: Unit[]) => Amounts {
  const days = (amounts.days ?? 0) + convert(matrix, amounts.weeks ?? 0, WEEKS, DAYS);
  return (units: Unit[]): Amounts => shift(matrix, merged(amounts, { weeks: 0, days }), units);
}
