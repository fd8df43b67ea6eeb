import { daysInMonth, epochDayOf } from "../../calendar/gregorian";
import { DAY_MS, MINUTE_MS, SECOND_MS } from "../../calendar/time";
import { COLON, DOT, HYPHEN, PLUS, UPPER_T, UPPER_Z, ZERO } from "../character-codes";

/** Two digits, or else a number that is negative also when it counts hundreds. */
export function pairAt(text: string, position: number): number {
  const tens = text.charCodeAt(position) - ZERO;
  const ones = text.charCodeAt(position + 1) - ZERO;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? -10_000 : tens * 10 + ones;
}

/**
 * The instant of the timestamps that programs exchange, "2024-03-05T14:07:09" with or without three decimals and with
 * "Z" or "+01:00". With no fields in between, they are read a third quicker. NaN for any other text, which is the scanner's to judge.
 */
export function epochMsOfTimestamp(text: string): number {
  const { length } = text;
  const end = length > 23 && text.charCodeAt(19) === DOT ? 23 : 19;
  if (length !== end + 1 && length !== end + 6) return NaN;
  const sign = text.charCodeAt(end);
  let offsetMinutes = 0;
  if (length > end + 1) {
    const hours = pairAt(text, end + 1);
    const minutes = pairAt(text, end + 4);
    if (hours >>> 0 > 23 || minutes >>> 0 > 59 || text.charCodeAt(end + 3) !== COLON) return NaN;
    if (sign !== PLUS && sign !== HYPHEN) return NaN;
    offsetMinutes = sign === PLUS ? hours * 60 + minutes : 0 - hours * 60 - minutes;
  } else if (sign !== UPPER_Z) return NaN;
  if (text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN || text.charCodeAt(10) !== UPPER_T) return NaN;
  if (text.charCodeAt(13) !== COLON || text.charCodeAt(16) !== COLON) return NaN;

  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  const month = pairAt(text, 5);
  const day = pairAt(text, 8);
  const hour = pairAt(text, 11);
  const minute = pairAt(text, 14);
  const second = pairAt(text, 17);
  const hundredths = end > 19 ? pairAt(text, 20) : 0;
  const thousandths = end > 19 ? text.charCodeAt(22) - ZERO : 0;
  if ((year | hundredths) < 0 || thousandths >>> 0 > 9) return NaN;
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return NaN;
  if (hour >>> 0 > 23 || minute >>> 0 > 59 || second >>> 0 > 59) return NaN;
  const msOfDay = (hour * 60 + minute - offsetMinutes) * MINUTE_MS + second * SECOND_MS + hundredths * 10 + thousandths;
  return epochDayOf(year, month, day) * DAY_MS + msOfDay;
}
