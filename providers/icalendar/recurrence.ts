// Reads an RRULE (RFC 5545, section 3.3.10), as far as zones use it.
import { excerpt } from "../../src/errors/errors";
import { Fault, type Property } from "./content-lines";
import { wallMsOf } from "./values";

/** Such as the last Sunday. */
export interface NthWeekday {
  /** Monday is 1 and Sunday is 7. */
  readonly weekday: number;
  /** 0 for each one. */
  readonly ordinal: number;
}

/** A yearly rule. A list that is left out sets no condition, and a negative number counts from the end. */
export interface Recurrence {
  months?: number[];
  weekdays?: NthWeekday[];
  monthDays?: number[];
  yearDays?: number[];
  /** Which to keep of the days that a year has by the other lists. */
  positions?: number[];
  hour?: number;
  minute?: number;
  second?: number;
  count?: number;
  /** The last instant that the rule may have. */
  untilMs?: number;
}

const WEEKDAYS = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"];
// A list of the days of one week, in a zone's rule, is the longest in use.
const MAX_LIST_LENGTH = 31;

/** One KEY=VALUE of a rule. */
class RulePart {
  constructor(
    private readonly rule: Property,
    private readonly key: string,
    readonly value: string,
  ) {}

  fault(problem: string): Fault {
    return new Fault(this.rule, `${excerpt(`${this.key}=${this.value}`)} in the RRULE ${problem}`);
  }

  items(): string[] {
    const items = this.value.split(",");
    if (items.length > MAX_LIST_LENGTH) throw this.fault(`has more than the limit of ${MAX_LIST_LENGTH} values`);
    return items;
  }

  /** A range that reaches below zero leaves zero out. */
  number(min: number, max: number, text: string = this.value): number {
    if (!/^[+-]?\d{1,15}$/.test(text))
      throw this.fault(/,/.test(text) ? "is not supported: it must be one number" : "is not a whole number");
    if (+text < min || +text > max || (min < 0 && +text === 0)) throw this.fault("is out of range");
    return +text;
  }

  numbers(min: number, max: number): number[] {
    return this.items().map((item: string) => this.number(min, max, item));
  }

  weekday(text: string): NthWeekday {
    const weekday = WEEKDAYS.indexOf(text.slice(-2)) + 1;
    if (!weekday) throw this.fault("is not a weekday such as SU or -1SU");
    return { weekday, ordinal: text.length > 2 ? this.number(-53, 53, text.slice(0, -2)) : 0 };
  }

  /** The RFC asks for UTC, but programs also write a local time or a date, which can mean only one thing. */
  untilMs(offsetMs: number): number {
    const text = this.value.length === 8 ? this.value + "T235959" : this.value;
    const wallMs = wallMsOf(text.replace(/Z$/, ""));
    if (wallMs === undefined) throw this.fault("is not a time such as 20061029T060000Z");
    return /Z$/.test(text) ? wallMs : wallMs - offsetMs;
  }
}

/** `offsetMs` is the offset of the clock by which the rule's times are read. */
export function readRecurrence(property: Property, offsetMs: number): Recurrence {
  const rule: Recurrence = {};
  const keys: string[] = [];
  for (const text of property.value.toUpperCase().split(";").filter(Boolean)) {
    const [key] = text.split("=", 1);
    const part = new RulePart(property, key, text.slice(key.length + 1));
    if (keys.indexOf(key) >= 0) throw part.fault(`is its second ${key}`);
    keys.push(key);

    if (key === "FREQ") {
      if (part.value !== "YEARLY") throw part.fault("is not supported: only FREQ=YEARLY is");
    } else if (key === "INTERVAL") {
      if (part.number(1, Infinity) !== 1) throw part.fault("is not supported: only INTERVAL=1 is");
    } else if (key === "BYMONTH") rule.months = part.numbers(1, 12);
    else if (key === "BYDAY") rule.weekdays = part.items().map((item: string) => part.weekday(item));
    else if (key === "BYMONTHDAY") rule.monthDays = part.numbers(-31, 31);
    else if (key === "BYYEARDAY") rule.yearDays = part.numbers(-366, 366);
    else if (key === "BYSETPOS") rule.positions = part.numbers(-366, 366);
    else if (key === "BYHOUR") rule.hour = part.number(0, 23);
    else if (key === "BYMINUTE") rule.minute = part.number(0, 59);
    else if (key === "BYSECOND") rule.second = part.number(0, 59);
    else if (key === "COUNT") rule.count = part.number(1, Infinity);
    else if (key === "UNTIL") rule.untilMs = part.untilMs(offsetMs);
    // The start of the week matters only to kinds of rule that are refused.
    else if (key === "WKST") part.weekday(part.value);
    else throw part.fault("is not supported");
  }

  if (keys.indexOf("FREQ") < 0) throw new Fault(property, "the RRULE has no FREQ");
  if (rule.count && rule.untilMs !== undefined) throw new Fault(property, "the RRULE has both COUNT and UNTIL");
  // Programs disagree on whether this means every month, or that of DTSTART.
  if (rule.monthDays && !rule.months) throw new Fault(property, "BYMONTHDAY without BYMONTH is not supported");
  return rule;
}
