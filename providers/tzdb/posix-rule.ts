import { dateOf, epochDayOf, isLeapYear, weekdayOf, yearOf } from "../../src/calendar/gregorian";
import { clampToRange, DAY_MS, MAX_EPOCH_MS } from "../../src/calendar/time";
import type { LocalTimeType } from "./local-time-type";

/** The instant of a yearly change in a given year. */
export type YearlyChange = (year: number) => number;

// A change can lie outside its own year by 167 hours and an offset.
const SPILL_MS = 8 * DAY_MS;
// The calendar repeats after this, so a rule with no change in so many years has none.
const CYCLE_YEARS = 400;

function yearAt(epochMs: number): number {
  return yearOf(dateOf(Math.floor(clampToRange(epochMs) / DAY_MS)));
}

/** Years of one kind have the same calendar. There are 14. */
function kindOf(year: number, firstDay: number): number {
  return weekdayOf(firstDay) + (isLeapYear(year) ? 6 : -1);
}

/** For each kind of year, the time from its start to the change. */
function tabulate(change: YearlyChange): number[] {
  const sinceNewYearMs = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let year = 2001; year <= 2028; year++) {
    const firstDay = epochDayOf(year, 1, 1);
    sinceNewYearMs[kindOf(year, firstDay)] = change(year) - firstDay * DAY_MS;
  }
  return sinceNewYearMs;
}

/** Two local times that alternate every year. "Daylight" is only the second one's name: Dublin's is in winter. */
export class PosixRule {
  private readonly startsMs: readonly number[];
  private readonly endsMs: readonly number[];

  constructor(
    /** The TZ string that states the rule. */
    readonly text: string,
    readonly standard: LocalTimeType,
    readonly daylight: LocalTimeType,
    start: YearlyChange,
    end: YearlyChange,
  ) {
    this.startsMs = tabulate(start);
    this.endsMs = tabulate(end);
  }

  typeAt(epochMs: number): LocalTimeType {
    const lastYear = yearAt(epochMs + SPILL_MS);
    for (let year = lastYear; year >= lastYear - 2; year--) {
      const firstDay = epochDayOf(year, 1, 1);
      const kind = kindOf(year, firstDay);
      const elapsedMs = epochMs - firstDay * DAY_MS;
      const startMs = this.startsMs[kind];
      const endMs = this.endsMs[kind];
      if (elapsedMs >= startMs) return elapsedMs < endMs || endMs < startMs ? this.daylight : this.standard;
      if (elapsedMs >= endMs) break;
    }
    return this.standard;
  }

  /** The first change later than `epochMs`. */
  changeAfter(epochMs: number): number | undefined {
    return this.nearestChange(epochMs, 1);
  }

  /** The last change earlier than `epochMs`. */
  changeBefore(epochMs: number): number | undefined {
    return this.nearestChange(epochMs, -1);
  }

  private nearestChange(epochMs: number, direction: 1 | -1): number | undefined {
    const firstYear = yearAt(epochMs - direction * SPILL_MS);
    for (let years = 0; years <= CYCLE_YEARS; years++) {
      const year = firstYear + direction * years;
      const firstDay = epochDayOf(year, 1, 1);
      const kind = kindOf(year, firstDay);
      const startMs = firstDay * DAY_MS + this.startsMs[kind];
      const endMs = firstDay * DAY_MS + this.endsMs[kind];
      const nearerMs = (endMs - startMs) * direction > 0 ? startMs : endMs;
      const furtherMs = nearerMs === startMs ? endMs : startMs;
      if (this.isChangeBeyond(nearerMs, epochMs, direction)) return nearerMs;
      if (this.isChangeBeyond(furtherMs, epochMs, direction)) return furtherMs;
    }
    return undefined;
  }

  // In a rule for daylight time all year, each end is also the next start, and so no change.
  private isChangeBeyond(changeMs: number, epochMs: number, direction: 1 | -1): boolean {
    return (
      (changeMs - epochMs) * direction > 0 &&
      Math.abs(changeMs) <= MAX_EPOCH_MS &&
      this.typeAt(changeMs - 1) !== this.typeAt(changeMs)
    );
  }
}
