// What tells a date from a time of day, and the refusal of whatever belongs to the other.

import type { Amounts, Unit } from "../calendar/units";
import { excerpt } from "../errors/errors";
import { Duration, type DurationLike, InvalidArgumentError, InvalidUnitError } from "../index";
import { amountsOf, fieldsOfObject } from "../internal";
import type { Fields } from "../text/fields";

export interface Kind {
  readonly name: "PlainDate" | "PlainTime";
  /** What a value of this kind does not have, in words. */
  readonly lacks: string;
  /** The unit without which there is no value, as it could only be taken from some zone's clock. */
  readonly largestUnit: "year" | "hour";
  /** The property by which its values are known. */
  readonly flag: string;
}

export const DATE: Kind = { name: "PlainDate", lacks: "time of day", largestUnit: "year", flag: "isDaymarkPlainDate" };
export const TIME: Kind = { name: "PlainTime", lacks: "date", largestUnit: "hour", flag: "isDaymarkPlainTime" };

function checkUnit(kind: Kind, name: string): void {
  if (/^(hour|minute|second|millisecond)s?$/.test(name) === (kind === TIME)) return;
  throw new InvalidUnitError(`${name}: a ${kind.name} has no ${kind.lacks}`);
}

/** A `Date` or a Temporal value has no properties of its own, and would be read as an empty object. */
function checkRecord(value: unknown, expected: string): void {
  if (Object.prototype.toString.call(value) === "[object Object]") return;
  throw new InvalidArgumentError(`expected ${expected}, got "${excerpt(value)}"`);
}

export function unitOfKind(kind: Kind, name: string): Unit {
  const unit = Duration.normalizeUnit(name);
  checkUnit(kind, unit);
  return unit;
}

export function unitsOfKind(kind: Kind, names: string | readonly string[]): Unit[] {
  const list = ([] as string[]).concat(names);
  if (!list.length) throw new InvalidArgumentError("diff needs at least one unit");
  return list.map((name: string): Unit => unitOfKind(kind, name));
}

/** Zero is let through in any unit, as `shiftToAll` and ISO text leave such amounts behind. */
export function amountsOfKind(kind: Kind, duration: DurationLike): Amounts {
  if (typeof duration === "object") checkRecord(duration, "a Duration or its amounts");
  const amounts = amountsOf(duration);
  for (const unit in amounts) if (amounts[unit as Unit]) checkUnit(kind, unit);
  return amounts;
}

export function fieldsOfKind(kind: Kind, object: object): Fields {
  checkRecord(object, `the fields of a ${kind.name}`);
  const fields = fieldsOfObject(object);
  for (const name in fields) if (typeof fields[name as keyof Fields] === "number") checkUnit(kind, name);
  return fields;
}
