import { UNITS, WEEKS } from "../calendar/units";
import { InvalidArgumentError } from "../errors/errors";

/** How many of each smaller unit a unit has: `matrix.days.hours` is 24. */
export type ConversionMatrix = Readonly<Record<string, Readonly<Record<string, number | undefined>> | undefined>>;

/** "casual" has months of 30 days and years of 365. "longterm" has their averages over 400 years. */
export type ConversionAccuracy = "casual" | "longterm";

/** The length of each unit from weeks down. */
const EXACT_MS = [604_800_000, 86_400_000, 3_600_000, 60_000, 1000, 1];
const IN_MONTHS = [12, 3, 1];

/** `days` and `weeks` are those of a year, a quarter and a month. It is frozen, as all durations share it. */
function matrixOf(days: number[], weeks: number[]): ConversionMatrix {
  const lengthsMs = days.map((count: number): number => Math.round(count * 86_400_000)).concat(EXACT_MS);
  const matrix: Record<string, Record<string, number>> = {};
  for (let larger = 0; larger < UNITS.length - 1; larger++) {
    const row: Record<string, number> = {};
    for (let smaller = larger + 1; smaller < UNITS.length; smaller++) {
      const rate = smaller < WEEKS ? IN_MONTHS[larger] / IN_MONTHS[smaller] : lengthsMs[larger] / lengthsMs[smaller];
      row[UNITS[smaller]] = smaller === WEEKS ? weeks[larger] : rate;
    }
    matrix[UNITS[larger]] = Object.freeze(row);
  }
  return Object.freeze(matrix);
}

const AVERAGE_DAYS = [146_097 / 400, 146_097 / 1600, 146_097 / 4800];

export const CASUAL: ConversionMatrix = matrixOf([365, 91, 30], [52, 13, 4]);
export const LONG_TERM: ConversionMatrix = matrixOf(
  AVERAGE_DAYS,
  AVERAGE_DAYS.map((days: number): number => days / 7),
);

/** NaN where the matrix has none. Units are numbered by their place in `UNITS`. */
function rateIn(matrix: ConversionMatrix, from: number, to: number): number {
  return matrix[UNITS[from]]?.[UNITS[to]] ?? NaN;
}

/** Every rate, row after row. */
export function ratesOf(matrix: ConversionMatrix): number[] {
  const rates: number[] = [];
  for (let index = 0; index < 81; index++) rates.push(rateIn(matrix, Math.floor(index / 9), index % 9));
  return rates;
}

// Several times as quick to read as the matrix.
const CASUAL_RATES = ratesOf(CASUAL);

/** An amount of one unit in another, by the one rate between the two. Units are numbered by their place in `UNITS`. */
export function convert(matrix: ConversionMatrix, amount: number, from: number, to: number): number {
  if (from === to || !amount) return amount;
  if (matrix === CASUAL) return from < to ? amount * CASUAL_RATES[from * 9 + to] : amount / CASUAL_RATES[to * 9 + from];
  const down = rateIn(matrix, from, to);
  const converted = down ? amount * down : amount / rateIn(matrix, to, from);
  if (!isNaN(converted)) return converted;
  throw new InvalidArgumentError(`the conversion matrix has no rate between ${UNITS[from]} and ${UNITS[to]}`);
}
