import { offsetText, pad } from "../../calendar/digits";
import { dayOf, monthOf, weekdayOf, yearOf } from "../../calendar/gregorian";
import { HOUR_MS, MINUTE_MS } from "../../calendar/time";
import { wallDayOf, type ZonedTime } from "../../zone/zoned-time";
import { Fields, withoutLeapSecond } from "../fields";
import { atWholeMinutes, isoClock } from "../iso/print";

// These names are part of the syntax, not of a language.
const WEEKDAYS = "MonTueWedThuFriSatSun";
const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

function numberIn(names: string, name: string): number {
  return names.toLowerCase().match(/.../g)!.indexOf(name.toLowerCase()) + 1;
}

function nameIn(names: string, number: number): string {
  return names.slice(number * 3 - 3, number * 3);
}

/** The fields of the pieces that mail and HTTP dates share. `time` is "hh:mm" or "hh:mm:ss". */
export function messageFields(
  weekday: string | undefined,
  day: string,
  month: string,
  year: number,
  time: string,
): Fields | undefined {
  const fields = new Fields();
  const [hour, minute, second] = time.split(":");
  fields.year = year;
  fields.month = numberIn(MONTHS, month);
  fields.day = +day;
  fields.hour = +hour;
  fields.minute = +minute;
  fields.second = withoutLeapSecond(+(second || 0));
  fields.offsetMs = 0;
  if (weekday) fields.weekday = numberIn(WEEKDAYS, weekday);
  return fields.month && fields.weekday !== 0 ? fields : undefined;
}

/** The zone names of RFC 5322 section 4.3. Military letters were defined with the wrong sign, so they count as UTC. */
function obsoleteZoneMs(name: string): number | undefined {
  const match = /^(?:([ECMP])([SD])T|UT|GMT|[A-IK-Z])$/.exec(name.toUpperCase());
  if (!match) return undefined;
  return match[1] ? ((match[2] === "D" ? -4 : -5) - "ECMP".indexOf(match[1])) * HOUR_MS : 0;
}

/** Comments nest, and a backslash quotes the character after it. */
function withoutComments(text: string): string {
  let depth = 0;
  const kept = text.replace(/\\[\s\S]|[()]|[^\\()]+/g, (piece: string): string => {
    if (piece === "(") depth++;
    else if (piece === ")" && depth) depth--;
    else if (!depth) return piece;
    return " ";
  });
  return depth ? "" : kept;
}

const DATE =
  /^(?:([a-z]{3}) ?, ?)?(\d{1,2}) ([a-z]{3}) (-?\d{2,6}) (\d{2} ?: ?\d{2}(?: ?: ?\d{2})?) (?:([+-])(\d{2})([0-5]\d)|([a-z]+))$/i;

export function parseRfc2822(text: string): Fields | undefined {
  const match = DATE.exec(withoutComments(text).replace(/\s+/g, " ").trim());
  if (!match) return undefined;
  const [, weekday, day, month, year, time, sign, hours, minutes, zone] = match;
  const century = year.length > 3 ? 0 : year.length === 2 && +year < 50 ? 2000 : 1900;
  const fields = messageFields(weekday, day, month, +year + century, time);
  const sizeMs = +hours * HOUR_MS + +minutes * MINUTE_MS;
  const offsetMs = zone ? obsoleteZoneMs(zone) : sign === "-" ? 0 - sizeMs : sizeMs;
  if (!fields || offsetMs === undefined || /^-\d{2,3}$/.test(year)) return undefined;
  fields.offsetMs = offsetMs;
  return fields;
}

/** "Tue, 25 May 1982 09:30:52 ", to which mail and HTTP each add their zone. */
export function messageDate(time: ZonedTime): string {
  const { packedDate: date } = time;
  const weekday = nameIn(WEEKDAYS, weekdayOf(wallDayOf(time)));
  const clock = isoClock(time.msOfDay, { precision: "seconds" });
  return `${weekday}, ${pad(dayOf(date), 2)} ${nameIn(MONTHS, monthOf(date))} ${pad(yearOf(date), 4)} ${clock} `;
}

export function rfc2822Text(time: ZonedTime): string {
  const written = atWholeMinutes(time);
  return messageDate(written) + offsetText(written.offsetMs / MINUTE_MS, "");
}
