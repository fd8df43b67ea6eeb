import { dictionary, hasOwn } from "../collections/objects";
import { excerpt, InvalidArgumentError, InvalidUnitError } from "../errors/errors";

export type Unit =
  "years" | "quarters" | "months" | "weeks" | "days" | "hours" | "minutes" | "seconds" | "milliseconds";

export type Amounts = { [unit in Unit]?: number };

/** From the largest to the smallest. */
export const UNITS: readonly Unit[] = [
  "years",
  "quarters",
  "months",
  "weeks",
  "days",
  "hours",
  "minutes",
  "seconds",
  "milliseconds",
];

/** Places in `UNITS`. */
export const MONTHS = 2;
export const WEEKS = 3;
export const DAYS = 4;

/** Makes the function that finds a name, singular or plural and in any letter case, and gives its place in `names`. */
export function placeFinder(names: readonly string[]): (name: unknown) => number {
  const known = dictionary<number>();
  names.forEach((name: string, place: number): void => {
    const singular = name.toLowerCase().replace(/s$/, "");
    known[name] = known[singular] = known[singular + "s"] = place;
  });
  return (name: unknown): number => {
    const place =
      typeof name === "string"
        ? (known[name] ?? known[name.toLowerCase().replace("weeksnumber", "weeknumber")])
        : undefined;
    if (place === undefined) throw new InvalidUnitError(name);
    return place;
  };
}

export const unitPlace: (name: unknown) => number = placeFinder(UNITS);

export function unitNamed(name: unknown): Unit {
  return UNITS[unitPlace(name)];
}

export function amountOf(value: unknown): number {
  if (typeof value === "number" && value - value === 0) return value;
  const amount = typeof value === "boolean" || value === "" || typeof value === "symbol" ? NaN : Number(value);
  if (!isFinite(amount)) throw new InvalidArgumentError(`Invalid unit value ${excerpt(value)}`);
  return amount;
}

/** Spelled out, as a store under a computed key takes several times as long. `place` is one in `UNITS`. */
export function setAmount(amounts: Amounts, place: number, amount: number): void {
  if (place === 0) amounts.years = amount;
  else if (place === 1) amounts.quarters = amount;
  else if (place === 2) amounts.months = amount;
  else if (place === 3) amounts.weeks = amount;
  else if (place === 4) amounts.days = amount;
  else if (place === 5) amounts.hours = amount;
  else if (place === 6) amounts.minutes = amount;
  else if (place === 7) amounts.seconds = amount;
  else amounts.milliseconds = amount;
}

/** Copies the amounts of a user's object into `target` under their proper names. Null and undefined are left out. */
export function readAmounts(source: object | null | undefined, target: Amounts): Amounts {
  for (const key in source) {
    const value = (source as Record<string, unknown>)[key];
    if (value != null && hasOwn(source as object, key)) setAmount(target, unitPlace(key), amountOf(value));
  }
  return target;
}

/** The nine amounts in the order of `UNITS`. Objects of amounts come in many shapes, and a list is quicker to read. */
export function amountList(source: object): number[] {
  const list = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (const key in source) {
    const value = (source as Record<string, unknown>)[key];
    if (value != null && hasOwn(source, key)) list[unitPlace(key)] = amountOf(value);
  }
  return list;
}
