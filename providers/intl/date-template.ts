import { dateOf, dayOf, monthOf, weekdayOf, yearOf } from "../../src/calendar/gregorian";
import { DAY_MS } from "../../src/calendar/time";
import type { DatePart } from "../../src/contracts/locale-provider";

/** One part of a format, with what Intl has printed for each value of its field. */
interface Column {
  readonly type: string;
  /** The index in `FIELDS` of what decides this part. */
  readonly field: number;
  readonly values: (string | undefined)[];
  /** The same as `format` has them, whose spaces may differ, each with the literal before it. */
  readonly texts: (string | undefined)[];
}

// The types of part that change, each with a field of its own. The field of the others is always 0.
const FIELDS = ["year", "month", "day", "weekday", "hour", "minute", "second", "dayPeriod"];
const CONSTANT = FIELDS.length;

// The years 1900 to 2199, which bound the tables and have one era.
const FIRST_YEAR = 1900;
const START_MS = -2_208_988_800_000;
const END_MS = 7_258_118_400_000;

// The last day of a year whose week belongs to the next, and a day in its middle.
const WEEK_YEAR_PROBES_MS = [1.73565e12, 1.72e12];

const fields = [0, 0, 0, 0, 0, 0, 0, 0, 0];

function readFields(wallMs: number): void {
  const epochDay = Math.floor(wallMs / DAY_MS);
  const date = dateOf(epochDay);
  const seconds = ((wallMs - epochDay * DAY_MS) / 1000) | 0;
  fields[0] = yearOf(date) - FIRST_YEAR;
  fields[1] = monthOf(date);
  fields[2] = dayOf(date);
  fields[3] = weekdayOf(epochDay | 0);
  const hour = (fields[4] = (seconds / 3600) | 0);
  const minute = (fields[5] = ((seconds / 60) | 0) % 60);
  const second = (fields[6] = seconds % 60);
  // Some languages have a word for the very start of an hour, such as noon.
  fields[7] = 4 * hour + (minute ? 2 : 0) + (second ? 1 : 0);
}

/**
 * Prints wall times from pieces that Intl has printed before, which is many times quicker than asking it. A value of
 * a field that has not been seen goes to Intl, and the whole answer is checked against the pieces. The template gives
 * up for good at the first that disagrees, and its methods then give undefined.
 */
export class DateTemplate {
  private columns: Column[] = [];
  private textColumns: Column[] = [];
  private isSound: boolean = true;

  /** `formatOf` gives a format of the Gregorian calendar in UTC. */
  constructor(private readonly formatOf: () => Intl.DateTimeFormat) {
    WEEK_YEAR_PROBES_MS.every((wallMs: number): boolean => this.learn(wallMs));
  }

  textAt(wallMs: number): string | undefined {
    if (!this.reads(wallMs)) return undefined;
    let text = "";
    for (const { field, texts } of this.textColumns) {
      const piece = texts[fields[field]];
      if (piece === undefined) return this.learn(wallMs) ? this.textAt(wallMs) : undefined;
      text += piece;
    }
    return text;
  }

  partsAt(wallMs: number): DatePart[] | undefined {
    if (!this.reads(wallMs)) return undefined;
    const parts: DatePart[] = [];
    for (const { type, field, values } of this.columns) {
      const value = values[fields[field]];
      if (value === undefined) return this.learn(wallMs) ? this.partsAt(wallMs) : undefined;
      parts.push({ type, value });
    }
    return parts;
  }

  private reads(wallMs: number): boolean {
    const isCovered = this.isSound && wallMs >= START_MS && wallMs < END_MS;
    if (isCovered) readFields(wallMs);
    return isCovered;
  }

  /** Adds the pieces of one answer of Intl's, and tells whether it agrees with those that are known. */
  private learn(wallMs: number): boolean {
    const parts = this.formatOf().formatToParts(wallMs);
    const text = this.formatOf().format(wallMs);
    if (!this.columns.length) {
      this.columns = parts.map(({ type }: DatePart): Column => {
        const field = /^(literal|era|timeZoneName)$/.test(type) ? CONSTANT : FIELDS.indexOf(type);
        return { type, field, values: [], texts: [] };
      });
    }
    readFields(wallMs);
    this.textColumns = [];
    let start = 0;
    let end = 0;
    const agrees = ({ type, value }: DatePart, index: number): boolean => {
      const column = this.columns[index];
      const key = fields[column.field];
      if (type !== column.type || column.field < 0 || (column.values[key] ??= value) !== value) return false;
      end += value.length;
      if (type === "literal" && index < parts.length - 1) return true;
      const piece = text.slice(start, (start = end));
      this.textColumns.push(column);
      return (column.texts[key] ??= piece) === piece;
    };
    this.isSound = parts.length === this.columns.length && parts.every(agrees) && end === text.length;
    return this.isSound;
  }
}
