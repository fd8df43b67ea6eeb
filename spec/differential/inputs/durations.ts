import { call, js } from "../harness/code";
import { locale, numberingSystem } from "./locales";
import { WRONG } from "./wrong-types";

export const UNITS = "years quarters months weeks days hours minutes seconds milliseconds".split(" ");
const INVALID = [
  js`Duration.invalid("because")`,
  js`Duration.invalid("because", "of this")`,
  js`Duration.fromISO("?")`,
];
const ODD_UNITS = ["Days", "HOUR", "weekday", "weekNumber", "ordinal", "fortnights", "ms", "", null, undefined, 5];

export const goodUnit = (random) => random.pick(UNITS).slice(0, random.chance(0.3) ? -1 : undefined);
export const unit = (random) => random.mostly(goodUnit, ODD_UNITS, 0.05);

// Eight-hour days in five-day weeks.
const WORK_MATRIX = (() => {
  const hours = { years: 1920, quarters: 480, months: 160, weeks: 40, days: 8, hours: 1 };
  const sizesMs = {
    ...Object.fromEntries(Object.entries(hours).map(([name, count]) => [name, count * 3_600_000])),
    minutes: 60_000,
    seconds: 1000,
    milliseconds: 1,
  };
  const row = (from, index) =>
    Object.fromEntries(UNITS.slice(index + 1).map((to) => [to, sizesMs[from] / sizesMs[to]]));
  return Object.fromEntries(UNITS.slice(0, -1).map((from, index) => [from, row(from, index)]));
})();
export const MATRICES = { WORK_MATRIX };

/** Amounts of a few units: whole or fractional, of one sign or of both. */
export function amounts(random) {
  const signs = random.pick([[1], [1], [1], [-1], [1, -1]]);
  const fractional = random.chance(0.25);
  const amount = () => {
    const whole = random.mostly(() => random.int(0, 13), [0, 1, 24, 30, 59, 60, 61, 90, 365, 400, 1000, 1500], 0.3);
    const part = fractional ? random.pick([0, 0.5, 0.25, 0.1, 0.75, 0.001, 0.333, 1 / 3]) : 0;
    return random.pick(signs) * (whole + part) || 0;
  };
  const names = random.list(random.chance(0.03) ? 0 : 1, random.pick([1, 2, 3, 5]), UNITS);
  if (random.chance(0.7)) names.sort((a, b) => UNITS.indexOf(a) - UNITS.indexOf(b));
  return Object.fromEntries(names.map((name) => [name, amount()]));
}

export function looseAmounts(random) {
  if (random.chance(0.85)) return amounts(random);
  return { ...(random.chance(0.5) ? amounts(random) : {}), [unit(random)]: random.mostly([1, 2, -3, -0], WRONG, 0.5) };
}

export function durationOptions(random, localeProbability = 0.1) {
  const options = {
    ...random.some({ locale }, localeProbability),
    ...random.some({ numberingSystem }, localeProbability / 4),
    ...random.some({ conversionAccuracy: ["longterm", "longterm", "casual"] }, 0.2),
    ...random.some({ matrix: [js`WORK_MATRIX`] }, 0.05),
  };
  return Object.keys(options).length > 0 ? options : undefined;
}

export function duration(random, localeProbability = 0.1) {
  if (random.chance(0.03)) return random.pick(INVALID);
  return call("Duration.fromObject", [amounts(random), durationOptions(random, localeProbability)]);
}

export function durationLike(random) {
  if (random.chance(0.65)) return looseAmounts(random);
  if (random.chance(0.6)) return random.mostly(duration, () => js`Luxon.Duration.fromObject(${amounts(random)})`, 0.2);
  return random.mostly(() => random.int(-1e8, 1e8), WRONG, 0.4);
}
