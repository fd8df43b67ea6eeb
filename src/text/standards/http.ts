import { epochDayOf, yearOf } from "../../calendar/gregorian";
import { DAY_MS, floorMod, msOfTime } from "../../calendar/time";
import type { Context } from "../../context/context";
import { UTC } from "../../zone/fixed-offset-zone";
import { zonedTime } from "../../zone/zoned-time";
import type { Fields } from "../fields";
import { messageDate, messageFields } from "./mail";

// The three forms of RFC 9110 section 5.6.7, in which letter case counts.
const FIXED = /^([A-Z][a-z]{2}), (\d\d) ([A-Z][a-z]{2}) (-?\d{4,6}) (\d\d:\d\d:\d\d) GMT$/;
const RFC_850 = /^(Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day, (\d\d)-([A-Z][a-z]{2})-(\d\d) (\d\d:\d\d:\d\d) GMT$/;
const ASCTIME = /^([A-Z][a-z]{2}) ([A-Z][a-z]{2}) ([ \d]\d) (\d\d:\d\d:\d\d) (\d{4})$/;

/** The latest year with those two digits in which the date is at most 50 years ahead. */
function yearInWindow({ year, month, day, hour, minute, second }: Fields, nowMs: number): number {
  const lastYear = yearOf(zonedTime(UTC, nowMs).packedDate) + 50;
  const candidate = lastYear - floorMod(lastYear - year!, 100);
  const fiftyYearsBeforeMs = epochDayOf(candidate - 50, month!, day!) * DAY_MS + msOfTime(hour!, minute!, second!, 0);
  return fiftyYearsBeforeMs > nowMs ? candidate - 100 : candidate;
}

export function parseHttp(text: string, context: Context): Fields | undefined {
  const asctime = ASCTIME.exec(text);
  if (asctime) return messageFields(asctime[1], asctime[3], asctime[2], +asctime[5], asctime[4]);
  const match = FIXED.exec(text) ?? RFC_850.exec(text);
  if (!match) return undefined;
  const fields = messageFields(match[1].slice(0, 3), match[2], match[3], parseInt(match[4], 10), match[5]);
  if (fields && match[4].length === 2) fields.year = yearInWindow(fields, +context.clock.now());
  return fields;
}

export function httpText(epochMs: number): string {
  return messageDate(zonedTime(UTC, epochMs)) + "GMT";
}
