import { floorMod, SECOND_MS } from "../../src/calendar/time";
import { attempt, instantForIntl, type PartialIntl } from "./host-intl";
import type { OffsetSecondsAt } from "./offset-memory";

const WEEK_SECONDS = 604_800;
// From the weekday of 1970-01-01.
const WEEKDAYS = "ThuFriSatSunMonTueWed";

/** A zone as Intl has it. */
export interface IntlZone {
  readonly format: Intl.DateTimeFormat;
  /** Asks Intl each time. NaN where it prints something else than it was asked for. */
  readonly lookUpSeconds: OffsetSecondsAt;
}

/** Undefined if Intl lacks the zone. */
export function intlZone(intl: PartialIntl, timeZone: string): IntlZone | undefined {
  // The weekday and the time are quick to print, and free of eras and calendar reforms.
  const options: Intl.DateTimeFormatOptions = { timeZone, hour12: false, weekday: "short" };
  options.hour = options.minute = options.second = "numeric";
  return attempt((): IntlZone => {
    const format = new intl.DateTimeFormat!("en-US", options);
    // Taken now, so that a later spy on `format` has no say.
    const print = format.format.bind(format);
    const lookUpSeconds = (epochMs: number): number => {
      const epochSeconds = Math.floor(epochMs / SECOND_MS);
      const text = print(instantForIntl(epochSeconds * SECOND_MS));
      const time = /(\d+)\D+(\d+)\D+(\d+)/.exec(text);
      const weekday = /[A-Z][a-z]{2}/.exec(text);
      if (!time || !weekday) return NaN;
      const hours = (WEEKDAYS.indexOf(weekday[0]) / 3) * 24 + (+time[1] % 24);
      const aheadSeconds = hours * 3600 + +time[2] * 60 + +time[3] - epochSeconds;
      return (floorMod(aheadSeconds + WEEK_SECONDS / 2, WEEK_SECONDS) - WEEK_SECONDS / 2) | 0;
    };
    return { format, lookUpSeconds };
  });
}
