import { snapToWhole, truncate } from "../calendar/time";
import { type Unit, UNITS } from "../calendar/units";
import { merged } from "../collections/objects";
import type { Amounts } from "../text/iso/duration";
import { type ConversionMatrix, convert, WEEKS_INDEX } from "./matrix";

// The rates between months, weeks and days do not multiply out: a year is 12 months of 30 days, and 365 days. So an
// amount goes straight from its own unit to each target, and never through a third unit, which would change its length.

/** The units that `amounts` has, from the largest. */
export function unitsOf(amounts: Amounts): Unit[] {
  return UNITS.filter((unit: Unit): boolean => amounts[unit] !== undefined);
}

/** The whole length in one unit. */
export function lengthIn(matrix: ConversionMatrix, amounts: Amounts, target: Unit): number {
  let total = 0;
  let scale = 0;
  for (const unit of UNITS) {
    const amount = amounts[unit];
    if (!amount) continue;
    const part = convert(matrix, amount, unit, target);
    total += part;
    scale += Math.abs(part);
  }
  return snapToWhole(total, scale);
}

export function hasMixedSigns(amounts: Amounts): boolean {
  const has = (sign: number): boolean => UNITS.some((unit: Unit): boolean => amounts[unit]! * sign > 0);
  return has(1) && has(-1);
}

/**
 * The amounts that are not zero. Those from weeks down convert exactly, so they join in the smallest of them.
 * So do those from months up, if the result has months.
 */
function sourcesOf(matrix: ConversionMatrix, amounts: Amounts, targets: Unit[]): [Unit, number][] {
  const large = UNITS.slice(0, WEEKS_INDEX);
  const groups = targets.indexOf("months") < 0 ? large.map((unit: Unit): Unit[] => [unit]) : [large];
  const sources: [Unit, number][] = [];
  for (const group of groups.concat([UNITS.slice(WEEKS_INDEX)])) {
    const part: Amounts = {};
    let smallest: Unit | undefined;
    for (const unit of group) if (amounts[unit]) part[(smallest = unit)] = amounts[unit];
    if (smallest) sources.push([smallest, lengthIn(matrix, part, smallest)]);
  }
  return sources;
}

/** Gives each target its whole share of one amount, and the last one the rest. */
function spread(matrix: ConversionMatrix, amount: number, unit: Unit, targets: Unit[]): number[] {
  let rest = amount;
  return targets.map((target: Unit, index: number): number => {
    const share = snapToWhole(convert(matrix, rest, unit, target), convert(matrix, amount, unit, target));
    if (index === targets.length - 1) return share;
    const whole = truncate(share);
    rest = whole === share ? 0 : rest - convert(matrix, whole, target, unit);
    return whole;
  });
}

/** Borrows and carries between the shares of several amounts, until all have the sign of the whole. */
function balance(matrix: ConversionMatrix, shares: number[][], targets: Unit[]): number[] {
  const sums = targets.map((_: Unit, index: number): number =>
    shares.reduce((sum: number, share: number[]): number => sum + share[index], 0),
  );
  // The whole is measured step by step, at the rates that the carries use.
  const addUp = (whole: number, sum: number, index: number): number =>
    convert(matrix, whole, targets[index - 1], targets[index]) + sum;
  const sign = sums.reduce(addUp, 0) < 0 ? -1 : 1;
  const totals = sums.map((sum: number): number => sum * sign);
  const last = targets.length - 1;
  let carried = 0;
  for (let index = last; index > 0; index--) {
    const rate = convert(matrix, 1, targets[index - 1], targets[index]);
    // One amount's own share is left alone: 364 days are 12 months and 4 days, and a year would be more.
    const isSum = shares.filter((share: number[]): boolean => !!share[index]).length + (carried ? 1 : 0) > 1;
    carried = isSum || totals[index] < 0 ? Math.floor(totals[index] / rate) : 0;
    totals[index] -= carried * rate;
    totals[index - 1] += carried;
  }
  for (let index = 0; index < last; index++) {
    const whole = truncate(snapToWhole(totals[index]));
    const rate = convert(matrix, 1, targets[index], targets[index + 1]);
    totals[index + 1] = snapToWhole(
      totals[index + 1] + (totals[index] - whole) * rate,
      totals[index] * rate + totals[index + 1],
    );
    totals[index] = whole;
  }
  return totals.map((total: number): number => total * sign);
}

/** The same length in `units`, with a fraction only in the smallest. */
export function shift(matrix: ConversionMatrix, amounts: Amounts, units: readonly Unit[]): Amounts {
  const targets = UNITS.filter((unit: Unit): boolean => units.indexOf(unit) >= 0);
  let totals: number[];
  if (targets.length === 1) {
    totals = [lengthIn(matrix, amounts, targets[0])];
  } else {
    const shares = sourcesOf(matrix, amounts, targets).map(([unit, amount]) => spread(matrix, amount, unit, targets));
    totals = shares.length === 1 ? shares[0] : balance(matrix, shares, targets);
  }
  const shifted: Amounts = {};
  targets.forEach((unit: Unit, index: number): void => {
    shifted[unit] = totals[index] + 0;
  });
  return shifted;
}

/** Maps each amount. One that maps to undefined is left out. */
export function mapAmounts(amounts: Amounts, change: (amount: number, unit: Unit) => number | undefined): Amounts {
  const changed: Amounts = {};
  for (const unit of Object.keys(amounts) as Unit[]) {
    const amount = change(amounts[unit]!, unit);
    if (amount !== undefined) changed[unit] = amount;
  }
  return changed;
}

export function negated(amounts: Amounts): Amounts {
  return mapAmounts(amounts, (amount: number): number => 0 - amount);
}

/** 10.001 - 10 is 0.001, not the binary fraction just under it, which would print as no millisecond at all. */
function decimalSum(first: number, second: number): number {
  const total = first + second;
  const short = total % 1 ? +total.toPrecision(10) : total;
  return Math.abs(short - total) <= (Math.abs(first) + Math.abs(second)) * 2e-16 ? short : total;
}

export function sum(first: Amounts, second: Amounts): Amounts {
  const total: Amounts = {};
  for (const unit of unitsOf(merged(first, second))) total[unit] = decimalSum(first[unit] ?? 0, second[unit] ?? 0);
  return total;
}
