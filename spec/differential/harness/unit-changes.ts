// The length that a duration must have after a change of units, by the rules of docs/math.md and a matrix alone.
import { UNITS } from "../inputs/durations";
import { isClose } from "./evidence";

const LONG_UNITS = UNITS.slice(0, 3);
const SHORT_UNITS = UNITS.slice(3);

const rate = (matrix, from, to) => (from === to ? 1 : (matrix[from]?.[to] ?? 1 / matrix[to][from]));
const total = (numbers: number[]) => numbers.reduce((sum, number) => sum + number, 0);
const lengthIn = (matrix, values, unit, units = UNITS) =>
  total(units.map((from) => (values[from] ? values[from] * rate(matrix, from, unit) : 0)));

/** An amount of one unit as whole targets, largest first, with the rest in the last. */
function spread(matrix, amount, unit, targets) {
  const shares = {};
  const dust = amount * 1e-13;
  for (const target of targets) {
    const share = amount * rate(matrix, unit, target);
    shares[target] = target === targets.at(-1) ? share : Math.trunc(share + dust * rate(matrix, unit, target));
    amount -= shares[target] * rate(matrix, target, unit);
  }
  return shares;
}

/** Each part of the amounts that has an exact length, spread over the targets in the unit that measures it. */
function partsOf(matrix, values, targets) {
  const isInWeeks = values.weeks && !targets.some((unit) => SHORT_UNITS.indexOf(unit) > 0);
  const longGroups = targets.includes("months") ? [LONG_UNITS] : LONG_UNITS.map((unit) => [unit]);
  return [...longGroups, SHORT_UNITS].map((units) => {
    const measure =
      units !== SHORT_UNITS ? (units.findLast((unit) => values[unit]) ?? units[0]) : isInWeeks ? "weeks" : "days";
    return spread(matrix, lengthIn(matrix, values, measure, units), measure, targets);
  });
}

/** Each target's size in the last one, when each is exchanged for the next. Beside days, a month is its days. */
function sizesOf(matrix, targets) {
  const steps = targets.filter((unit) => unit !== "weeks" || unit === targets.at(-1));
  const sizes = { weeks: rate(matrix, "weeks", targets.at(-1)), [targets.at(-1)]: 1 };
  for (let index = steps.length - 2; index >= 0; index--)
    sizes[steps[index]] = rate(matrix, steps[index], steps[index + 1]) * sizes[steps[index + 1]];
  return sizes;
}

/** Whether `result` is the given amounts in the targets: of their length, of one sign, and with whole units carried. */
export function isChangeOfUnits(matrix, values, targets: string[], result) {
  const sizes = sizesOf(matrix, targets);
  const sizeOf = (amounts, units = targets) => total(units.map((unit) => (amounts[unit] ?? 0) * sizes[unit]));
  const parts = partsOf(matrix, values, targets);
  const below = (index) => targets.slice(index + 1);
  // 360 to 364 days are 12 months and a rest. Beside other months they count as a year, and the rest is dropped.
  const excesses = parts.flatMap((part) =>
    targets.map((unit, index) => {
      const rest = sizeOf(part, below(index));
      return Math.abs(rest) >= sizes[unit] ? rest - Math.sign(rest) * sizes[unit] : 0;
    }),
  );
  const wanted = total(parts.map((part) => sizeOf(part)));
  const margin = 1e-11 * total(parts.map((part) => Math.abs(sizeOf(part))));
  const isAlone = parts.filter((part) => sizeOf(part)).length < 2;
  const amounts = targets.map((unit) => result[unit] ?? 0);
  // Such a rest, or the fraction that a long-term rate leaves in a borrow, can keep one larger unit uncarried.
  const mayKeepOne = excesses.some(Boolean) || (!isAlone && !Number.isInteger(rate(matrix, "months", "days")));
  const isCarried = (unit, index) =>
    Math.abs(sizeOf(result, below(index))) < sizes[unit] * (mayKeepOne ? 2 : 1) + margin + 1e-9;
  return (
    [0, ...(isAlone ? [] : excesses)].some((excess) => isClose(sizeOf(result), wanted - excess, margin)) &&
    amounts.slice(0, -1).every(Number.isInteger) &&
    !(amounts.some((amount) => amount < 0) && amounts.some((amount) => amount > 0)) &&
    targets.every(isCarried)
  );
}
