import { dictionary, hasOwn } from "../collections/objects";
import { excerpt, InvalidArgumentError, InvalidUnitError } from "../errors/errors";

export type Unit =
  "years" | "quarters" | "months" | "weeks" | "days" | "hours" | "minutes" | "seconds" | "milliseconds";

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

/** Copies the amounts of a user's object into `target` under their proper names. Null and undefined are left out. */
export function readAmounts<Name extends string, Target extends { [key in Name]?: number | undefined }>(
  source: object | null | undefined,
  nameOf: (name: string) => Name,
  target: Target,
): Target {
  for (const key in source) {
    const value = (source as Record<string, unknown>)[key];
    if (value != null && hasOwn(source as object, key)) target[nameOf(key)] = amountOf(value) as Target[Name];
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
