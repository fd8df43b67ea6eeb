import { HOUR_MS, MINUTE_MS, SECOND_MS } from "../../calendar/time";
import { COLON, COMMA, DOT, HYPHEN, LOWER_T, LOWER_Z, PLUS, UPPER_T, UPPER_W, UPPER_Z, ZERO } from "../character-codes";
import { Fields, withoutLeapSecond } from "../fields";
import { pairAt } from "./timestamp";

/** Reads the pieces of ISO 8601, which SQL shares, in one pass. A method returns false if its piece is malformed. */
export class IsoScanner {
  readonly fields: Fields = new Fields();
  position: number = 0;

  constructor(readonly text: string) {}

  get isAtEnd(): boolean {
    return this.position === this.text.length;
  }

  private codeAt(position: number): number {
    // Reading past the end would take the optimizer off its fast path.
    return position < this.text.length ? this.text.charCodeAt(position) : 0;
  }

  skip(code: number): boolean {
    if (this.codeAt(this.position) !== code) return false;
    this.position++;
    return true;
  }

  skipT(): boolean {
    return this.skip(UPPER_T) || this.skip(LOWER_T);
  }

  private isDigitAt(position: number): boolean {
    return (this.codeAt(position) - ZERO) >>> 0 < 10;
  }

  /** Reads `count` digits, after `separator` if that is there. If they are not there, reads nothing and gives -1. */
  private digits(count: number, separator: number): number {
    const { text } = this;
    let position = this.position;
    if (position < text.length && text.charCodeAt(position) === separator) position++;
    const end = position + count;
    if (end > text.length) return -1;
    let value = 0;
    for (; position < end; position++) {
      const digit = text.charCodeAt(position) - ZERO;
      if (digit >>> 0 > 9) return -1;
      value = value * 10 + digit;
    }
    this.position = position;
    return value;
  }

  /** "2024-03-05T14:07:09", the start of nearly all timestamps, by position. False if the text has another shape. */
  timestamp(separator: number): boolean {
    const { text, fields } = this;
    if (text.length < 19 || text.charCodeAt(10) !== separator) return false;
    if (text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN) return false;
    if (text.charCodeAt(13) !== COLON || text.charCodeAt(16) !== COLON) return false;
    const year = (fields.year = pairAt(text, 0) * 100 + pairAt(text, 2));
    const monthAndDay = (fields.month = pairAt(text, 5)) | (fields.day = pairAt(text, 8));
    const hourAndMinute = (fields.hour = pairAt(text, 11)) | (fields.minute = pairAt(text, 14));
    fields.second = withoutLeapSecond(pairAt(text, 17));
    this.position = 19;
    return (year | monthAndDay | hourAndMinute | fields.second) >= 0 && this.fraction();
  }

  /** A calendar, week or ordinal date. It may stop after its year, month or week. */
  date(): boolean {
    const { fields } = this;
    const sign = this.skip(HYPHEN) ? -1 : this.skip(PLUS) ? 1 : 0;
    const size = this.digits(sign ? 6 : 4, -1);
    if (size < 0) return false;
    const year = sign < 0 ? 0 - size : size;
    const next = this.codeAt(this.position) === HYPHEN ? this.position + 1 : this.position;

    if (this.codeAt(next) === UPPER_W) {
      this.position = next + 1;
      fields.weekYear = year;
      fields.weekNumber = this.digits(2, -1);
      fields.weekday = Math.abs(this.digits(1, HYPHEN));
      return fields.weekNumber >= 0;
    }
    fields.year = year;
    if (this.isDigitAt(next + 2) && !this.isDigitAt(next + 3) && this.isDigitAt(next + 1) && this.isDigitAt(next)) {
      fields.ordinal = this.digits(3, HYPHEN);
      return true;
    }
    const month = this.digits(2, HYPHEN);
    // In "2020-03-05:00" the last part is an offset.
    const day = month < 0 || this.codeAt(this.position + 3) === COLON ? -1 : this.digits(2, HYPHEN);
    fields.month = month < 0 ? 1 : month;
    fields.day = day < 0 ? 1 : day;
    return true;
  }

  /** A time of day. It may stop after its hour or minute. */
  time(keepsSecond60?: boolean): boolean {
    const { fields } = this;
    const hour = this.digits(2, -1);
    if (hour < 0) return false;
    const minute = this.digits(2, COLON);
    const second = minute < 0 ? -1 : this.digits(2, COLON);
    fields.hour = hour;
    fields.minute = minute < 0 ? 0 : minute;
    fields.second = second < 0 ? 0 : keepsSecond60 ? second : withoutLeapSecond(second);
    return second < 0 || this.fraction();
  }

  /** A fraction of a second, if one is there. Digits past the third are dropped. */
  private fraction(): boolean {
    const { text, position } = this;
    const sign = this.codeAt(position);
    if (sign !== DOT && sign !== COMMA) return true;
    let end = position + 1;
    let millisecond = 0;
    for (; end < text.length; end++) {
      const digit = text.charCodeAt(end) - ZERO;
      if (digit >>> 0 > 9) break;
      if (end - position < 4) millisecond = millisecond * 10 + digit;
    }
    const count = end - position - 1;
    this.fields.millisecond = count === 1 ? millisecond * 100 : count === 2 ? millisecond * 10 : millisecond;
    this.position = end;
    return count > 0;
  }

  /** An offset, if one is there. */
  offset(): boolean {
    const { fields } = this;
    const first = this.codeAt(this.position);
    if (first === UPPER_Z || first === LOWER_Z) {
      this.position++;
      fields.offsetMs = 0;
      fields.isInstant = true;
      return true;
    }
    const sign = first === PLUS ? 1 : first === HYPHEN ? -1 : 0;
    if (!sign) return true;
    this.position++;
    const hours = this.digits(2, -1);
    const minutes = this.digits(2, COLON);
    const seconds = minutes < 0 || this.isAtEnd ? -1 : this.digits(2, COLON);
    const sizeMs = hours * HOUR_MS + Math.max(minutes, 0) * MINUTE_MS + Math.max(seconds, 0) * SECOND_MS;
    fields.offsetMs = sign < 0 ? 0 - sizeMs : sizeMs;
    // RFC 9557 gives "-00:00" the meaning of Z.
    fields.isInstant = sign < 0 && !sizeMs;
    return hours >= 0 && hours < 24 && minutes < 60 && seconds < 60;
  }

  rest(): string {
    return this.text.slice(this.position);
  }
}

/** The offset that a text such as "+05:30" or "Z" is. */
export function readOffsetMs(text: string): number | undefined {
  const scanner = new IsoScanner(text);
  return scanner.offset() && scanner.isAtEnd ? scanner.fields.offsetMs : undefined;
}
