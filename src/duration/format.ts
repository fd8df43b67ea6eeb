import { pad } from "../calendar/digits";
import type { Amounts, Unit } from "../calendar/units";
import type { Wording } from "../locale/wording";
import { type Token, tokenize } from "../text/tokens/tokenize";
import { unitsOf } from "./amounts";
import type { ConversionMatrix } from "./matrix";
import type { DurationFormatOptions } from "./options";
import { shift } from "./shift";

const TOKEN_UNITS: Record<string, Unit | undefined> = {
  y: "years",
  M: "months",
  w: "weeks",
  d: "days",
  h: "hours",
  m: "minutes",
  s: "seconds",
  S: "milliseconds",
};

export function unitOfToken({ literal, val }: Token): Unit | undefined {
  return literal ? undefined : TOKEN_UNITS[val.charAt(0)];
}

/** `sign` is "", "+" or "-". */
function amountText(wording: Wording, size: number, width: number, sign: string): string {
  // Languages have their own signs and decimal points.
  if (!wording.digits && (/^en(-US|$)/.test(wording.tag) || !(sign || size % 1))) return sign + pad(size, width);
  const options = {
    useGrouping: false,
    minimumIntegerDigits: Math.min(width, 21),
    signDisplay: sign ? "always" : "never",
  };
  return wording.numberText(sign === "-" ? -size : size, options as Intl.NumberFormatOptions);
}

export function formatDuration(
  matrix: ConversionMatrix,
  amounts: Amounts,
  wording: Wording,
  pattern: string,
  { floor, round, signMode }: DurationFormatOptions & { round?: boolean },
): string {
  const tokens = tokenize(pattern);
  const shown = shift(matrix, amounts, tokens.map(unitOfToken).filter(Boolean) as Unit[]);
  const units = unitsOf(shown);
  const isNegative = units.some((unit: Unit): boolean => shown[unit]! < 0);

  const print = (token: Token): string => {
    const unit = unitOfToken(token);
    if (!unit) return token.val;
    const isLargestOnly = signMode === "negativeLargestOnly";
    const exact = Math.abs(shown[unit]!);
    const size = floor === false || round === false ? Math.round(exact * 1000) / 1000 : Math.floor(exact);
    const hasMinus = isNegative && (isLargestOnly ? unit === units[0] : size > 0);
    return amountText(wording, size, token.val.length, hasMinus ? "-" : signMode === "all" ? "+" : "");
  };
  return tokens.map(print).join("");
}
