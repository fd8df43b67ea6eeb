import { snapToWhole, truncate } from "../calendar/time";
import {
  amountList,
  type Amounts,
  DAYS,
  MONTHS,
  setAmount,
  type Unit,
  unitPlace,
  UNITS,
  WEEKS,
} from "../calendar/units";
import { type ConversionMatrix, convert } from "./matrix";

// The rates between months, weeks and days do not multiply out: a year is 12 months of 30 days, and 365 days. So an
// amount goes straight from its own unit to each target, and never through a third unit, which would change its length.
// Units are numbered here by their place in `UNITS`.

/** The amounts of the units from `first` to `last`, as one length in `target`. */
function lengthOf(matrix: ConversionMatrix, list: number[], first: number, last: number, target: number): number {
  let total = 0;
  let scale = 0;
  for (let unit = first; unit <= last; unit++) {
    const part = convert(matrix, list[unit], unit, target);
    total += part;
    scale += Math.abs(part);
  }
  return snapToWhole(total, scale);
}

/** The whole length in one unit. */
export function lengthIn(matrix: ConversionMatrix, amounts: Amounts, target: Unit): number {
  return lengthOf(matrix, amountList(amounts), 0, UNITS.length - 1, unitPlace(target));
}

/** Gives each target its whole share of one amount, and the last one the rest. */
function spread(matrix: ConversionMatrix, amount: number, unit: number, targets: number[]): number[] {
  const shares = targets.slice();
  let rest = amount;
  for (let index = 0; index < targets.length; index++) {
    const target = targets[index];
    const share = rest && snapToWhole(convert(matrix, rest, unit, target), convert(matrix, amount, unit, target));
    const kept = (shares[index] = index < targets.length - 1 ? truncate(share) : share);
    rest = kept === share ? 0 : rest - convert(matrix, kept, target, unit);
  }
  return shares;
}

/** Spreads the units that convert exactly as one amount: weeks and less, and months and more if the result has months. */
function sharesOf(matrix: ConversionMatrix, list: number[], targets: number[]): number[][] {
  const hasMonths = targets.indexOf(MONTHS) >= 0;
  const shares: number[][] = [];
  for (let first = 0; first < list.length;) {
    const last = first < WEEKS ? (hasMonths ? MONTHS : first) : list.length - 1;
    let unit = last;
    while (unit >= first && !list[unit]) unit--;
    if (unit >= first) {
      // A month is four weeks only in a result without days. Beside days, weeks keep their number of days.
      if (first === WEEKS && list[WEEKS]) {
        const dayOrLess = targets.filter((target: number): boolean => target >= DAYS)[0];
        unit = dayOrLess ? (unit > WEEKS ? unit : dayOrLess) : WEEKS;
      }
      shares.push(spread(matrix, lengthOf(matrix, list, first, last, unit), unit, targets));
    }
    first = last + 1;
  }
  return shares;
}

/**
 * 364 days are 12 months and 4 days. Added to other months they would be carried, and come to more than 365 days do,
 * so there they count as the year that they nearly are.
 */
function capSmallest(shares: number[][], rates: number[]): void {
  const smallest = shares[shares.length - 1];
  for (let index = rates.length - 1; index > 0; index--) {
    if (Math.abs(smallest[index]) < rates[index]) continue;
    const side = smallest[index] < 0 ? -1 : 1;
    const addsTo = (share: number[]): boolean =>
      share !== smallest && share.slice(index).some((amount: number): boolean => amount * side > 0);
    if (!shares.some(addsTo)) continue;
    smallest[index - 1] += side;
    for (let rest = index; rest < rates.length; rest++) smallest[rest] = 0;
  }
}

/** Borrows and carries between the shares of several amounts, until all have the sign of the whole. */
function balance(matrix: ConversionMatrix, shares: number[][], targets: number[]): number[] {
  const last = targets.length - 1;
  // How many of each target make one of the target before it. The first has none, and its entry is not used.
  const rates = targets.slice();
  for (let index = 1; index <= last; index++) rates[index] = convert(matrix, 1, targets[index - 1], targets[index]);

  const weeksAt = targets.indexOf(WEEKS);
  if (weeksAt >= 0 && weeksAt < last) {
    // A month is borrowed and carried as its days, and the weeks are taken out of those afterwards.
    const rate = rates[weeksAt + 1];
    for (const share of shares) share.splice(weeksAt, 2, share[weeksAt] * rate + share[weeksAt + 1]);
    const others = targets.filter((target: number): boolean => target !== WEEKS);
    const totals = balance(matrix, shares, others);
    const weeks = truncate(totals[weeksAt] / rate);
    totals.splice(weeksAt, 1, weeks, totals[weeksAt] - weeks * rate);
    return totals;
  }

  capSmallest(shares, rates);
  // The whole is measured step by step, at the rates that the carries use.
  let whole = 0;
  for (let index = 0; index <= last; index++) {
    if (index) whole *= rates[index];
    for (let at = 0; at < shares.length; at++) whole += shares[at][index];
  }
  const sign = whole < 0 ? -1 : 1;
  const totals = shares[0];
  let carried = 0;
  for (let index = last; index >= 0; index--) {
    let total = carried;
    let terms = carried ? 1 : 0;
    for (let at = 0; at < shares.length; at++) {
      total += shares[at][index] * sign;
      if (shares[at][index]) terms++;
    }
    // One amount's own share is left alone: 364 days are 12 months and 4 days, and a year would be more.
    carried = index && (terms > 1 || total < 0) ? Math.floor(total / rates[index]) : 0;
    totals[index] = (total - carried * rates[index]) * sign;
  }
  // A rate that is not whole, such as the days of a long-term month, leaves fractions behind in a carry.
  for (let index = 0; index < last; index++) {
    const kept = truncate(snapToWhole(totals[index]));
    const rate = rates[index + 1];
    totals[index + 1] = snapToWhole(
      totals[index + 1] + (totals[index] - kept) * rate,
      totals[index] * rate + totals[index + 1],
    );
    totals[index] = kept;
  }
  return totals;
}

/** The same length in `units`, with a fraction only in the smallest. It is written into `shifted`. */
export function shift(
  matrix: ConversionMatrix,
  amounts: Amounts,
  units: readonly string[],
  shifted: Amounts = {},
): Amounts {
  let wanted = 0;
  for (const unit of units) wanted |= 1 << unitPlace(unit);
  const targets: number[] = [];
  for (let unit = 0; wanted >> unit; unit++) if ((wanted >> unit) & 1) targets.push(unit);

  const list = amountList(amounts);
  const shares =
    targets.length > 1
      ? sharesOf(matrix, list, targets)
      : [targets.map((target: number): number => lengthOf(matrix, list, 0, list.length - 1, target))];
  let totals = shares.length > 1 ? balance(matrix, shares, targets) : shares[0];
  if (shares.length > 1 && totals[0] * totals[1] < 0) {
    // A year less 364 days is more than nothing, though its 12 months and 4 days cannot be borrowed from the year.
    const smallest = targets[targets.length - 1];
    totals = spread(matrix, lengthOf(matrix, list, 0, list.length - 1, smallest), smallest, targets);
  }
  for (let index = 0; index < targets.length; index++)
    setAmount(shifted, targets[index], totals ? totals[index] + 0 : 0);
  return shifted;
}
