import { InvalidArgumentError } from "../../src/errors/errors";

/** A number as decimal text, rounded and padded. */
export interface Decimal {
  /** "", "-" or "+". */
  readonly sign: string;
  /** The digits before the point, or "NaN" or "∞". */
  readonly whole: string;
  /** The digits after the point. */
  readonly fraction: string;
}

function zeros(count: number): string {
  return count > 0 ? Array(count + 1).join("0") : "";
}

/** Digits with zeros in front, up to a length. */
export function padDigits(digits: number | string, length: number): string {
  return zeros(length - String(digits).length) + digits;
}

/** Whether a number is below zero, or is -0. */
export function isNegative(value: number): boolean {
  return value < 0 || 1 / value < 0;
}

/** Rounds as Intl does: half away from zero, on the shortest digits that stand for the number. */
export function toDecimal(value: number, options: Intl.NumberFormatOptions): Decimal {
  const { minimumFractionDigits: least = 0, maximumFractionDigits: most = Math.max(least, 3), signDisplay } = options;
  if (!(least >= 0 && least <= most && most <= 100 && (options.minimumIntegerDigits ?? 1) <= 21)) {
    throw new InvalidArgumentError("a number of digits is out of range");
  }
  const match = /(\d+)\.?(\d*)e?(.*)/.exec(String(value));
  let whole = isNaN(value) ? "NaN" : "∞";
  let fraction = "";
  if (match) {
    // MuJS converts a whole number with a sign to NaN, and parses it well.
    const exponent = parseInt(match[3] || "0", 10);
    // The zero in front takes a carry.
    let digits = "0" + zeros(-exponent) + match[1] + match[2] + zeros(exponent + most + 1) + zeros(most + 1);
    const point = 1 + match[1].length + Math.max(exponent, 0);
    const roundsUp = digits.charAt(point + most) > "4";
    digits = digits.slice(0, point + most);
    if (roundsUp) digits = digits.replace(/[^9]9*$/, (tail: string) => +tail.charAt(0) + 1 + zeros(tail.length - 1));
    whole = padDigits(digits.slice(0, point).replace(/^0+/, ""), options.minimumIntegerDigits || 1);
    fraction = digits.slice(point, point + least) + digits.slice(point + least).replace(/0+$/, "");
  }
  const display: string = signDisplay ?? "auto";
  const showsSign = /[1-9∞]/.test(whole + fraction) ? display !== "never" : /^a/.test(display);
  return { sign: !showsSign ? "" : isNegative(value) ? "-" : /^(al|e)/.test(display) ? "+" : "", whole, fraction };
}
