/** A date and time as written. Every one has all the fields, so that the code which reads them sees one shape. */
export class Fields {
  year: number | undefined = undefined;
  month: number | undefined = undefined;
  day: number | undefined = undefined;
  hour: number | undefined = undefined;
  minute: number | undefined = undefined;
  second: number | undefined = undefined;
  millisecond: number | undefined = undefined;
  ordinal: number | undefined = undefined;
  weekYear: number | undefined = undefined;
  weekNumber: number | undefined = undefined;
  weekday: number | undefined = undefined;
  localWeekYear: number | undefined = undefined;
  localWeekNumber: number | undefined = undefined;
  localWeekday: number | undefined = undefined;

  /** A written offset. */
  offsetMs: number | undefined = undefined;
  /** The offset was written as Z, which fixes the instant whatever zone is named beside it. */
  isInstant: boolean = false;
  /** A written zone, or a fixed offset in minutes. */
  zone: string | number | undefined = undefined;
  /** The zone was marked with "!", so it must have the written offset. */
  isCritical: boolean = false;
  /** A written name such as "EST", which means something only in a given zone. */
  abbreviation: string | undefined = undefined;
  /** A written timestamp, which settles everything but the zone. */
  epochMs: number | undefined = undefined;
}

/** Milliseconds from the digits after a decimal sign. Further digits are dropped, and never carry. */
export function fractionMs(digits: string): number {
  return +(digits + "00").slice(0, 3);
}

/** A year of two digits, taken to the 1900s if it is past the cutoff and to the 2000s if not. */
export function fullYear(year: number, cutoffYear: number): number {
  return year > 99 ? year : year + (year > cutoffYear ? 1900 : 2000);
}

/** Reads a leap second as the second before it. */
export function withoutLeapSecond(second: number): number {
  return second === 60 ? 59 : second;
}
