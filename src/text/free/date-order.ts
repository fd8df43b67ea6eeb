import type { Fields } from "../fields";
import { NO_YEAR } from "./date-roles";
import { type Cause, type Piece, shapeOf } from "./pieces";

export const AMBIGUOUS: Cause = "reads in more than one order; pass a locale that settles it";

/** The kinds that can be the year, the month and the day. */
const FITS = /[nly][nmN][nd]/;

/** Those of the locale's orders that count for a text of this shape. Some locales have one for each sign or weekday. */
export function printedOrders(orders: string[], shape: string): string {
  const isNamed = /N/.test(shape);
  const fitting = orders.filter(
    (order: string) => /N/.test(order) === isNamed && (/w/.test(shape) || !/w/.test(order)),
  );
  const withSameSign = fitting.filter((order: string) => !isNamed && shape.indexOf("n" + order[0]) >= 0);
  return (withSameSign[0] ? withSameSign : fitting).join().replace(/w/g, "").replace(/N/g, "m");
}

/**
 * Gives the three pieces of a date their roles, and returns them from the year down. `localeOrders` is from
 * `printedOrders`, or is empty if they do not count. Only in other calendars does a year have one digit or three.
 */
export function orderDate(parts: Piece[], fields: Fields, localeOrders: string, isGregorian: boolean): Piece[] | Cause {
  const isNamed = /N/.test(shapeOf(parts));
  const startsWithYear = !(+parts[0].text < 32);
  const partsIn = (order: string): Piece[] => ["y", "m", "d"].map((role: string) => parts[order.indexOf(role)]);
  const valuesIn = (order: string): number[] =>
    partsIn(order).map(({ text, month }: Piece) => month ?? +text.replace("'", ""));
  const isPrinted = (order: string): boolean => localeOrders.indexOf(order) >= 0;

  // A number that could be a day is no year before a month's name, and "ydm" is no order, unless the locale has it so.
  const candidates = ["dmy", "mdy"];
  if (!isNamed || startsWithYear || isPrinted("ymd")) candidates.push("ymd");
  if (isPrinted("ydm")) candidates.push("ydm");
  const possible = candidates.filter(
    (order: string) =>
      FITS.test(shapeOf(partsIn(order))) && (!isGregorian || /^'?(\d\d){1,2}$/.test(partsIn(order)[0].text)),
  );
  const inRange = possible.filter((order: string) => (isNamed || valuesIn(order)[1] < 13) && valuesIn(order)[2] < 32);
  const printed = inRange.filter(isPrinted);
  // A year at the start suggests ISO 8601, whatever the locale prints.
  const orders = printed[0] && !startsWithYear ? printed : inRange;
  // With none in range, the value that is made of the fields tells which is out of it.
  const order = orders[0] ?? possible[0];
  if (!order) return NO_YEAR;
  if (orders.some((other: string) => "" + valuesIn(other) !== "" + valuesIn(order))) return AMBIGUOUS;
  [fields.year, fields.month, fields.day] = valuesIn(order);
  return partsIn(order);
}
