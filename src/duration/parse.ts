import { type Amounts, DAYS, type Unit, unitPlace } from "../calendar/units";
import { InvalidArgumentError } from "../errors/errors";
import type { Wording } from "../locale/wording";
import { escapeRegExp, plainText } from "../text/plain-text";
import { type Token, tokenize } from "../text/tokens/tokenize";
import { unitOfToken } from "./format";
import { type ConversionMatrix, convert } from "./matrix";

/** What `formatDuration` prints. Undefined if the text does not fit, or if touching numbers can be cut in two ways. */
export function parseDuration(
  matrix: ConversionMatrix,
  text: string,
  wording: Wording,
  pattern: string,
): Amounts | undefined {
  const tokens = tokenize(pattern);
  const written = tokens.map(unitOfToken).filter(Boolean) as Unit[];
  const units = written.slice().sort((a: Unit, b: Unit): number => unitPlace(a) - unitPlace(b));
  if (!units.length || units.some((unit: Unit, rank: number): boolean => unit === units[rank + 1])) {
    throw new InvalidArgumentError("a duration's pattern must have units, and each only once");
  }
  // Below years, 360 days print as 12 months, so the units above days are weighed in days.
  const limits = units.map((unit: Unit, rank: number): number => {
    if (!rank) return Infinity;
    const [larger, own] = [unitPlace(units[rank - 1]), unitPlace(unit)];
    const common = Math.max(own, DAYS);
    return convert(matrix, 1, larger, common) / convert(matrix, 1, own, common);
  });

  const matchOf = (laziness: string): string[] | null => {
    const pieces = tokens.map((token: Token): string => {
      const rank = units.indexOf(unitOfToken(token)!);
      if (rank < 0) return escapeRegExp(plainText(token.val, wording));
      const least = token.val.length;
      const most = rank ? Math.max(least, ("" + Math.ceil(limits[rank] - 1)).length) : "";
      return `([-+]?\\d{${least},${most}}${laziness}${rank < units.length - 1 ? "" : `(?:[.,\u066b]\\d{1,3})?${laziness}`})`;
    });
    return new RegExp(`^${pieces.join("")}$`).exec(plainText(text, wording));
  };
  const match = matchOf("");
  if (!match || match.join(" ") !== matchOf("?")!.join(" ")) return undefined;
  // "1,500" is a fraction only where the comma is the decimal sign. Elsewhere it may group thousands.
  const mark = units.length < 2 && /([.,])\d{3}$/.exec(match[1])?.[1];
  if (mark && wording.numberText(0.5, {}).indexOf(mark) < 0) return undefined;

  const numbers = units.map((unit: Unit): string => match[written.indexOf(unit) + 1].replace(/[,\u066b]/, "."));
  const hasMinus = (number: string): boolean => number.charAt(0) === "-";
  const isNegative = numbers.some(hasMinus);
  // A negative duration has a minus on its largest unit alone, or on every amount that is not zero.
  const isSignedOnce = !/[-+]/.test(numbers.slice(1).join());
  const amounts: Amounts = {};
  for (let rank = 0; rank < units.length; rank++) {
    // MuJS converts a whole number with a sign to NaN.
    const size = +numbers[rank].replace(/^[-+]/, "");
    if (size >= limits[rank] || (isNegative && size && !isSignedOnce && !hasMinus(numbers[rank]))) return undefined;
    amounts[units[rank]] = isNegative ? 0 - size : size;
  }
  return amounts;
}
