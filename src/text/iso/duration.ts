import { type Amounts, setAmount } from "../../calendar/units";
import { COMMA, DOT, HYPHEN, PLUS, UPPER_P, UPPER_T, ZERO } from "../character-codes";
import { fractionMs } from "../fields";

/** In the places of `UNITS`. Quarters have none, and no digit can stand where a designator does. */
const DESIGNATORS = "Y0MWDHMS";
const FIRST_TIME_DESIGNATOR = 5;
const SECONDS = 7;
/** A whole number of this many digits adds up exactly. */
const EXACT_DIGITS = 15;

function endOfDigits(text: string, position: number): number {
  while (position < text.length && (text.charCodeAt(position) - ZERO) >>> 0 < 10) position++;
  return position;
}

function wholeNumber(text: string, start: number, end: number): number {
  if (end - start > EXACT_DIGITS) return +text.slice(start, end);
  let value = 0;
  for (let position = start; position < end; position++) value = value * 10 + text.charCodeAt(position) - ZERO;
  return value;
}

/** Reads ISO 8601 durations. Any component may have a sign or a fraction, as Java and Luxon write them. */
export function parseIsoDuration(text: string): Amounts | undefined {
  const amounts: Amounts = {};
  const isNegated = text.charCodeAt(0) === HYPHEN;
  let position = isNegated || text.charCodeAt(0) === PLUS ? 1 : 0;
  if (text.charCodeAt(position++) !== UPPER_P) return undefined;
  let designator = 0;
  let isInTime = false;
  do {
    if (!isInTime && text.charCodeAt(position) === UPPER_T) {
      isInTime = true;
      designator = FIRST_TIME_DESIGNATOR;
      position++;
    }
    const hasMinus = text.charCodeAt(position) === HYPHEN;
    const start = hasMinus ? position + 1 : position;
    const wholeEnd = endOfDigits(text, start);
    const next = text.charCodeAt(wholeEnd);
    const end = next === DOT || next === COMMA ? endOfDigits(text, wholeEnd + 1) : wholeEnd;
    const letter = text.charCodeAt(end);
    while (designator <= SECONDS && DESIGNATORS.charCodeAt(designator) !== letter) designator++;
    if (wholeEnd === start || end === wholeEnd + 1) return undefined;
    if (designator > (isInTime ? SECONDS : FIRST_TIME_DESIGNATOR - 1)) return undefined;

    const sign = hasMinus === isNegated ? 1 : -1;
    const fraction = end > wholeEnd ? text.slice(wholeEnd + 1, end) : "";
    const isDecimal = fraction && designator !== SECONDS;
    const size = isDecimal ? +`${text.slice(start, wholeEnd)}.${fraction}` : wholeNumber(text, start, wholeEnd);
    if (size === Infinity) return undefined;
    setAmount(amounts, designator++, sign * size + 0);
    if (fraction && !isDecimal) amounts.milliseconds = sign * fractionMs(fraction) + 0;
    position = end + 1;
  } while (position < text.length);
  return amounts;
}

/** All of a number's digits, as ISO 8601 has no exponents. */
function decimal(value: number): string {
  const size = Math.abs(value);
  if (!size || !(size < 1e-6 || (size >= 1e21 && size < Infinity))) return "" + value;
  const [mantissa, power] = size.toExponential().split("e");
  // MuJS takes a signed number's text for NaN, except in parseInt.
  const exponent = parseInt(power, 10);
  const digits = mantissa.replace(".", "");
  const zeros = (count: number): string => new Array(count + 1).join("0");
  const text = size < 1 ? "0." + zeros(-exponent - 1) + digits : digits + zeros(exponent + 1 - digits.length);
  return value < 0 ? "-" + text : text;
}

/** To the millisecond, and with the same digits whatever the sign. */
function secondsOf(lengthMs: number): number {
  return Math.round(Math.abs(lengthMs)) / (lengthMs < 0 ? -1000 : 1000);
}

function component(value: number | undefined, designator: string): string {
  return value ? decimal(value) + designator : "";
}

export function isoDuration(amounts: Amounts): string {
  const { years, quarters = 0, months = 0, weeks, days, hours, minutes, seconds = 0, milliseconds = 0 } = amounts;
  const date =
    component(years, "Y") +
    (months || quarters ? decimal(months + quarters * 3) + "M" : "") +
    component(weeks, "W") +
    component(days, "D");
  const allSeconds =
    Math.abs(seconds) < 1e300 && (milliseconds || seconds % 1) ? secondsOf(seconds * 1000 + milliseconds) : seconds;
  const time = component(hours, "H") + component(minutes, "M") + component(allSeconds, "S");
  return time ? `P${date}T${time}` : date ? "P" + date : "PT0S";
}
