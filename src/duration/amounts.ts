import { amountList, type Amounts, setAmount, type Unit, unitPlace, UNITS } from "../calendar/units";
import { hasOwn } from "../collections/objects";

/** One bit for each unit that has an amount. */
function presentIn(amounts: Amounts): number {
  let bits = 0;
  for (const unit in amounts)
    if (hasOwn(amounts, unit) && amounts[unit as Unit] !== undefined) bits |= 1 << unitPlace(unit);
  return bits;
}

/** The units that `amounts` has, from the largest. */
export function unitsOf(amounts: Amounts): Unit[] {
  return UNITS.filter((unit: Unit): boolean => amounts[unit] !== undefined);
}

export function hasMixedSigns(amounts: Amounts): boolean {
  const list = amountList(amounts);
  return Math.min(...list) < 0 && Math.max(...list) > 0;
}

/** Whether `others` has each amount of `amounts`. A unit that is left out is zero. */
export function isWithin(amounts: Amounts, others: Amounts): boolean {
  for (const unit in amounts)
    if (amounts[unit as Unit] !== (others[unit as Unit] ?? 0) && hasOwn(amounts, unit)) return false;
  return true;
}

/** Maps each amount. One that maps to undefined is left out. */
export function mapAmounts(amounts: Amounts, change: (amount: number, unit: Unit) => number | undefined): Amounts {
  const changed: Amounts = {};
  for (const unit in amounts) {
    const amount = hasOwn(amounts, unit) ? change(amounts[unit as Unit]!, unit as Unit) : undefined;
    if (amount !== undefined) setAmount(changed, unitPlace(unit), amount);
  }
  return changed;
}

export function negated(amounts: Amounts): Amounts {
  return mapAmounts(amounts, (amount: number): number => 0 - amount);
}

/** 10.001 - 10 is 0.001, not the binary fraction just under it, which would print as no millisecond at all. */
function decimalSum(first: number, second: number): number {
  const total = first + second;
  if (Math.floor(total) === total) return total;
  const short = +total.toPrecision(10);
  return Math.abs(short - total) <= (Math.abs(first) + Math.abs(second)) * 2e-16 ? short : total;
}

/** `first` plus `second` or, with a `sign` of -1, minus it. */
export function sum(first: Amounts, second: Amounts, sign: number): Amounts {
  const bits = presentIn(first) | presentIn(second);
  const firsts = amountList(first);
  const seconds = amountList(second);
  const total: Amounts = {};
  for (let place = 0; bits >> place; place++) {
    if ((bits >> place) & 1) setAmount(total, place, decimalSum(firsts[place], sign * seconds[place] + 0));
  }
  return total;
}
