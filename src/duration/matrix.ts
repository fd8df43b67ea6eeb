import { type Unit, UNITS } from "../calendar/units";
import { InvalidArgumentError } from "../errors/errors";

/** How many of each smaller unit a unit has: `matrix.days.hours` is 24. */
export type ConversionMatrix = Readonly<Record<string, Readonly<Record<string, number | undefined>> | undefined>>;

/** "casual" has months of 30 days and years of 365. "longterm" has their averages over 400 years. */
export type ConversionAccuracy = "casual" | "longterm";

/** The length of each unit from weeks down. */
const EXACT_MS = [604_800_000, 86_400_000, 3_600_000, 60_000, 1000, 1];
const MONTHS = [12, 3, 1];
export const WEEKS_INDEX = 3;

/** `days` and `weeks` are those of a year, a quarter and a month. */
function matrixOf(days: number[], weeks: number[]): ConversionMatrix {
  const lengthsMs = days.map((count: number): number => Math.round(count * 86_400_000)).concat(EXACT_MS);
  const matrix: Record<string, Record<string, number>> = {};
  for (let larger = 0; larger < UNITS.length - 1; larger++) {
    const row: Record<string, number> = (matrix[UNITS[larger]] = {});
    for (let smaller = larger + 1; smaller < UNITS.length; smaller++) {
      const rate = smaller < WEEKS_INDEX ? MONTHS[larger] / MONTHS[smaller] : lengthsMs[larger] / lengthsMs[smaller];
      row[UNITS[smaller]] = smaller === WEEKS_INDEX ? weeks[larger] : rate;
    }
  }
  return matrix;
}

const AVERAGE_DAYS = [146_097 / 400, 146_097 / 1600, 146_097 / 4800];

export const CASUAL: ConversionMatrix = matrixOf([365, 91, 30], [52, 13, 4]);
export const LONG_TERM: ConversionMatrix = matrixOf(
  AVERAGE_DAYS,
  AVERAGE_DAYS.map((days: number): number => days / 7),
);

/** An amount of one unit in another, by the one rate between the two. */
export function convert(matrix: ConversionMatrix, amount: number, from: Unit, to: Unit): number {
  if (from === to || !amount) return amount;
  const down = matrix[from]?.[to];
  const converted = down ? amount * down : amount / (matrix[to]?.[from] ?? NaN);
  if (isNaN(converted)) throw new InvalidArgumentError(`the conversion matrix has no rate between ${from} and ${to}`);
  return converted;
}
