import { yearOf } from "../calendar/gregorian";
import { snapToWhole, truncate } from "../calendar/time";
import { type Unit, unitNamed } from "../calendar/units";
import { merged } from "../collections/objects";
import { excerpt } from "../errors/errors";
import type { Locale } from "../locale/locale";
import type { StringUnitLength } from "../locale/options";
import { relativePhrase } from "../locale/phrases";
import { DATE_FULL, DATE_HUGE, DATE_SHORT, TIME_SIMPLE } from "../locale/presets";
import { bareInstant } from "../text/locale-print";
import { weekdayName } from "../text/tokens/print";
import { zonedTime, type ZonedTime } from "../zone/zoned-time";
import { isInSameUnit, unitsApart } from "./bounds";
import { difference } from "./difference";

/** The options of relative time that remain once its base and its locale are settled. */
interface Phrasing {
  readonly style?: StringUnitLength | undefined;
  readonly unit?: string | string[] | undefined;
  readonly round?: boolean | undefined;
  readonly rounding?: string | undefined;
  readonly padding?: number | undefined;
}

function rounded(count: number, { round, rounding = "trunc" }: Phrasing): number {
  const factor = round === undefined || round ? 1 : 100;
  const isAwayFromZero = rounding === "expand";
  const method = isAwayFromZero || rounding === "trunc" ? (count > 0 === isAwayFromZero ? "ceil" : "floor") : rounding;
  if (method !== "ceil" && method !== "floor" && method !== "round") {
    throw new RangeError(`Value rounding ${excerpt(rounding)} is out of range`);
  }
  // 69 minutes are 1.15 hours, though in binary 100 times that is just under 115. Halves matter too, for "round".
  const halves = count * factor * 2;
  return Math[method]((snapToWhole(halves) || halves) / 2) / factor;
}

/** Counts in the first unit of which there is a whole one. Without one it is zero of the last, with the true sign. */
function firstWhole(units: Unit[], countIn: (unit: Unit) => number, isPast: boolean): [number, Unit] {
  for (const unit of units) {
    const count = countIn(unit);
    if (Math.abs(count) >= 1) return [count, unit];
  }
  return [isPast ? -0 : 0, units[units.length - 1]];
}

/** "in 3 hours". */
export function relativeText(time: ZonedTime, base: ZonedTime, locale: Locale, options: Phrasing): string {
  const given = options.unit || ["years", "months", "days", "hours", "minutes", "seconds"];
  const { style = "long" } = options;
  const paddingMs = truncate(options.padding || 0) * (time.ts < base.ts ? -1 : 1);
  const padded = zonedTime(time._zone, time.ts + paddingMs);
  const countIn = (unit: Unit): number => difference(base, padded, [unit])[unit]!;
  const [count, unit] = Array.isArray(given)
    ? firstWhole((given.length ? given : ["seconds"]).map(unitNamed), countIn, padded.ts < base.ts)
    : [countIn(unitNamed(given)), unitNamed(given)];
  return relativePhrase(locale.wording, rounded(count, options), unit, { style, numeric: "always" });
}

/** "tomorrow" or "in 2 months", by the dates in the zone of `time`. */
export function relativeCalendarText(time: ZonedTime, base: ZonedTime, locale: Locale, options: Phrasing): string {
  const { unit: given, style = "long" } = options;
  const from = zonedTime(time._zone, base.ts);
  const countIn = (unit: Unit): number =>
    isInSameUnit(time, from, unit, 1) ? 0 : Math.round(unitsApart(from, time, unit, 1));
  const [count, unit] = given
    ? [countIn(unitNamed(given)), unitNamed(given)]
    : firstWhole(["years", "months", "days"], countIn, time.ts < base.ts);
  return relativePhrase(locale.wording, count, unit, { style, numeric: "auto" });
}

/** "tomorrow at 12:00 PM", "Friday at 12:00 PM" or, a week or more away, the date. No two days have one text. */
export function calendarText(time: ZonedTime, base: ZonedTime, locale: Locale): string {
  const { wording } = locale;
  const print = (options: Intl.DateTimeFormatOptions): string =>
    wording.dateFormatter(options).format(bareInstant(time));
  const nameOf = (days: number): string => relativePhrase(wording, days, "days", { style: "long", numeric: "auto" });
  const days = unitsApart(zonedTime(time._zone, base.ts), time, "days", 1);
  if (Math.abs(days) >= 7)
    return print(yearOf(time.packedDate) > 0 ? DATE_SHORT : merged(DATE_SHORT, { era: "short" } as const));
  // Providers have no phrase for a past weekday, and Hindi has one word for yesterday and tomorrow.
  const needsDate = days < -1 ? !/^en\b/.test(wording.resolvedTag) : Math.abs(days) === 1 && nameOf(1) === nameOf(-1);
  if (needsDate) return print(merged(DATE_HUGE, TIME_SIMPLE));
  const day = Math.abs(days) > 1 ? (days < 0 ? "last " : "") + weekdayName(time, wording, "long", false) : nameOf(days);
  // The locale's way of joining a date and a time shows in its long form, where the day takes the place of the date.
  const around = print(merged(DATE_FULL, TIME_SIMPLE)).split(print(DATE_FULL));
  return around.length === 2 ? around.join(day) : `${day} ${print(TIME_SIMPLE)}`;
}
