import type { LocaleProvider, RelativeUnit } from "../../src/contracts/locale-provider";
import { demandDistinct, plainTag, textOf } from "./date-formatter-checks";
import { demand, isObject, isWholeBetween, show } from "./report";

const RELATIVE_UNITS: RelativeUnit[] = ["year", "quarter", "month", "week", "day", "hour", "minute", "second"];
const DURATION_UNITS = ["year", "month", "week", "day", "hour", "minute", "second", "millisecond"];

export function unitText(provider: LocaleProvider, tag: string, count: number, unit: string): string {
  const formatter = provider.numberFormatter(tag, { style: "unit", unit, unitDisplay: "long" });
  return textOf(formatter.format(count), "a number formatter");
}

export function relativeText(provider: LocaleProvider, tag: string, count: number, unit: RelativeUnit): string {
  const formatter = provider.relativeFormatter(tag, { style: "long", numeric: "always" });
  return textOf(formatter.format(count, unit), "a relative formatter");
}

function checkNumbers(provider: LocaleProvider, tag: string): void {
  const formatter = provider.numberFormatter(plainTag(tag), { useGrouping: false, minimumIntegerDigits: 3 });
  const print = (value: number): string => textOf(formatter.format(value), "a number formatter");
  demandDistinct([7, -7, 8, 12_345].map(print), "numbers");
  for (const expected of ["007", "12345"]) {
    const text = print(Number(expected));
    demand(
      !/\d/.test(text) || text === expected,
      () => `with three digits at least and no grouping, ${expected} came out as ${show(text)}`,
    );
  }
}

function checkUnits(provider: LocaleProvider, tag: string): void {
  const texts = DURATION_UNITS.map((unit: string) => unitText(provider, tag, 5, unit));
  // Months are left out of the comparison: where the CLDR has no words, months and minutes are both "m".
  demandDistinct(texts.slice(2).concat(texts[0], unitText(provider, tag, 7, "day")), "durations");
}

function checkRelativeTime(provider: LocaleProvider, tag: string): void {
  const days = (count: number): string => relativeText(provider, tag, count, "day");
  demandDistinct([5, -5, 7, 0, -0].map(days), "relative times");
  demandDistinct(
    RELATIVE_UNITS.map((unit: RelativeUnit) => relativeText(provider, tag, 5, unit)),
    "units of relative time",
  );
  textOf(provider.relativeFormatter(tag, { style: "short", numeric: "auto" }).format(1, "day"), "a relative formatter");
}

function checkLists(provider: LocaleProvider, tag: string): void {
  const formatter = provider.listFormatter(tag, { style: "long", type: "conjunction" });
  // Items that look like placeholders show whether they are treated as text.
  const all = ["{1}", "$&", "{0}", "#4"];
  for (let count = 1; count <= all.length; count++) {
    const items = all.slice(0, count);
    const text = textOf(formatter.format(items.slice()), "a list formatter");
    let position = -1;
    for (const item of items) {
      position = text.indexOf(item, position + 1);
      demand(position >= 0, () => `the list ${show(items)} came out as ${show(text)}`);
    }
  }
}

function checkWeekRules(provider: LocaleProvider, tag: string): void {
  const rules = provider.weekRules(tag);
  const isDay = (value: number): boolean => isWholeBetween(value, 1, 7);
  demand(
    isObject(rules) &&
      isDay(rules.firstDay) &&
      isDay(rules.minimalDays) &&
      Array.isArray(rules.weekend) &&
      rules.weekend.length <= 7 &&
      rules.weekend.every(isDay),
    () => `firstDay, minimalDays and the days of the weekend run from 1 to 7, but the week rules are ${show(rules)}`,
  );
}

export const WORDING_CHECKS: ((provider: LocaleProvider, tag: string) => void)[] = [
  checkNumbers,
  checkUnits,
  checkRelativeTime,
  checkLists,
  checkWeekRules,
];
