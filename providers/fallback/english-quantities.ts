import type { ListOptions, RelativeOptions } from "../../src/contracts/locale-provider";
import { InvalidUnitError } from "../../src/errors/errors";
import { isNegative, toDecimal } from "./decimal";

// For each unit: its short and narrow names in a quantity, then those in relative time. "(s)" marks a plural ending.
const ABBREVIATIONS: Record<string, string> = {
  year: "yr(s) y yr. y",
  quarter: "qtr(s) q qtr(s). q",
  month: "mth(s) m mo. mo",
  week: "wk(s) w wk. w",
  day: "day(s) d day(s) d",
  hour: "hr h hr. h",
  minute: "min m min. m",
  second: "sec s sec. s",
  millisecond: "ms ms",
};

/** A unit's name, with the space that sets it off from a number. */
function unitName(unit: string, width: string, isRelative: boolean, isOne: boolean): string {
  if (typeof ABBREVIATIONS[unit] !== "string") throw new InvalidUnitError(unit);
  const isNarrow = width === "narrow";
  const name = width === "long" ? unit + "(s)" : ABBREVIATIONS[unit].split(" ")[2 * +isRelative + +isNarrow];
  return (isNarrow ? "" : " ") + name.replace("(s)", isOne ? "" : "s");
}

/** A number, bare or with a unit of time, in American English. */
export function englishNumber(value: number, options: Intl.NumberFormatOptions): string {
  const { sign, whole, fraction } = toDecimal(value, options);
  const grouped = (options.useGrouping ?? true) ? whole.replace(/\B(?=(\d{3})+$)/g, ",") : whole;
  const text = sign + grouped + (fraction && "." + fraction);
  if (options.style !== "unit") return text;
  return text + unitName(options.unit as string, options.unitDisplay ?? "short", false, +whole === 1 && !fraction);
}

/** A phrase such as "in 3 days" in American English. */
export function englishRelative(count: number, unit: string, { style, numeric }: RelativeOptions): string {
  const index = [-1, 0, 1].indexOf(count);
  if (numeric === "auto" && index >= 0) {
    if (unit === "day") return ["yesterday", "today", "tomorrow"][index];
    if (!/^(hour|minute|second)$/.test(unit)) {
      return ["last", "this", "next"][index] + unitName(unit, style === "long" ? style : "short", true, true);
    }
    if (!count) return unit === "second" ? "now" : "this " + unit;
  }
  const digits = englishNumber(Math.abs(count), {});
  const quantity = digits + unitName(unit, style, true, digits === "1");
  return isNegative(count) ? quantity + " ago" : "in " + quantity;
}

/** A list in American English. */
export function englishList(items: string[], { style, type }: ListOptions): string {
  const isNarrow = style === "narrow";
  const word = type === "disjunction" ? "or " : type === "unit" || isNarrow ? "" : style === "short" ? "& " : "and ";
  const separator = (word && items.length === 2) || (type === "unit" && isNarrow) ? " " : ", ";
  return items
    .map((item: string, index: number) => (index && index === items.length - 1 ? word : "") + item)
    .join(separator);
}
