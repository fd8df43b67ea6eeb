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

/** Makes the function that turns a name, singular or plural and in any letter case, into its form in `names`. */
export function nameReader<Name extends string>(names: readonly Name[]): (name: unknown) => Name {
  const known = dictionary<Name>();
  for (const name of names) {
    const singular = name.toLowerCase().replace(/s$/, "");
    known[name] = known[singular] = known[singular + "s"] = name;
  }
  return (name: unknown): Name => {
    const found =
      typeof name === "string" && (known[name] ?? known[name.toLowerCase().replace("weeksnumber", "weeknumber")]);
    if (!found) throw new InvalidUnitError(name);
    return found;
  };
}

export const unitNamed: (name: unknown) => Unit = nameReader(UNITS);

export function amountOf(value: unknown): number {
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
