import type { ListOptions, NumberFormatter, RelativeOptions, WeekRules } from "../../src/contracts/locale-provider";
import { InvalidUnitError } from "../../src/errors/errors";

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
export function unitName(unit: string, width: string, isRelative: boolean, isOne: boolean): string {
  if (typeof ABBREVIATIONS[unit] !== "string") throw new InvalidUnitError(unit);
  const isNarrow = width === "narrow";
  const name = width === "long" ? unit + "(s)" : ABBREVIATIONS[unit].split(" ")[2 * +isRelative + +isNarrow];
  return (isNarrow ? "" : " ") + name.replace("(s)", isOne ? "" : "s");
}

/** A phrase such as "in 3 days" in American English. */
export function englishRelative(
  count: number,
  unit: string,
  { style, numeric }: RelativeOptions,
  numbers: NumberFormatter,
): string {
  const index = [-1, 0, 1].indexOf(count);
  if (numeric === "auto" && index >= 0) {
    if (unit === "day") return ["yesterday", "today", "tomorrow"][index];
    if (!/^(hour|minute|second)$/.test(unit)) {
      return ["last", "this", "next"][index] + unitName(unit, style === "long" ? style : "short", true, true);
    }
    if (!count) return unit === "second" ? "now" : "this " + unit;
  }
  const digits = numbers.format(Math.abs(count));
  const quantity = digits + unitName(unit, style, true, digits === "1");
  return count < 0 || 1 / count < 0 ? quantity + " ago" : "in " + quantity;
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

/** The weeks of ISO 8601, with Saturday and Sunday as the weekend. */
export function isoWeekRules(): WeekRules {
  return { firstDay: 1, minimalDays: 4, weekend: [6, 7] };
}
