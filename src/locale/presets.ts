import { merged } from "../collections/objects";

type Options = Intl.DateTimeFormatOptions;

const numeric = "numeric";

function both(first: Options, second: Options): Options {
  return merged(first, second);
}

export const DATE_SHORT: Options = { year: numeric, month: numeric, day: numeric };
export const DATE_MED: Options = both(DATE_SHORT, { month: "short" });
export const DATE_MED_WITH_WEEKDAY: Options = both(DATE_MED, { weekday: "short" });
export const DATE_FULL: Options = both(DATE_SHORT, { month: "long" });
export const DATE_HUGE: Options = both(DATE_FULL, { weekday: "long" });

const SHORT_ZONE: Options = { timeZoneName: "short" };
const LONG_ZONE: Options = { timeZoneName: "long" };
const HOURS_24: Options = { hourCycle: "h23" };

export const TIME_SIMPLE: Options = { hour: numeric, minute: numeric };
export const TIME_WITH_SECONDS: Options = both(TIME_SIMPLE, { second: numeric });
export const TIME_WITH_SHORT_OFFSET: Options = both(TIME_WITH_SECONDS, SHORT_ZONE);
export const TIME_WITH_LONG_OFFSET: Options = both(TIME_WITH_SECONDS, LONG_ZONE);
export const TIME_24_SIMPLE: Options = both(TIME_SIMPLE, HOURS_24);
export const TIME_24_WITH_SECONDS: Options = both(TIME_WITH_SECONDS, HOURS_24);
export const TIME_24_WITH_SHORT_OFFSET: Options = both(TIME_24_WITH_SECONDS, SHORT_ZONE);
export const TIME_24_WITH_LONG_OFFSET: Options = both(TIME_24_WITH_SECONDS, LONG_ZONE);

export const DATETIME_SHORT: Options = both(DATE_SHORT, TIME_SIMPLE);
export const DATETIME_SHORT_WITH_SECONDS: Options = both(DATE_SHORT, TIME_WITH_SECONDS);
export const DATETIME_MED: Options = both(DATE_MED, TIME_SIMPLE);
export const DATETIME_MED_WITH_SECONDS: Options = both(DATE_MED, TIME_WITH_SECONDS);
export const DATETIME_MED_WITH_WEEKDAY: Options = both(DATE_MED_WITH_WEEKDAY, TIME_SIMPLE);
export const DATETIME_FULL: Options = both(both(DATE_FULL, TIME_SIMPLE), SHORT_ZONE);
export const DATETIME_FULL_WITH_SECONDS: Options = both(DATE_FULL, TIME_WITH_SHORT_OFFSET);
export const DATETIME_HUGE: Options = both(both(DATE_HUGE, TIME_SIMPLE), LONG_ZONE);
export const DATETIME_HUGE_WITH_SECONDS: Options = both(DATE_HUGE, TIME_WITH_LONG_OFFSET);

/** The presets behind the macro tokens, by letter and then by the token's length. */
export const MACROS: Record<string, Options[] | undefined> = {
  D: [DATE_SHORT, DATE_MED, DATE_FULL, DATE_HUGE],
  t: [TIME_SIMPLE, TIME_WITH_SECONDS, TIME_WITH_SHORT_OFFSET, TIME_WITH_LONG_OFFSET],
  T: [TIME_24_SIMPLE, TIME_24_WITH_SECONDS, TIME_24_WITH_SHORT_OFFSET, TIME_24_WITH_LONG_OFFSET],
  f: [DATETIME_SHORT, DATETIME_MED, DATETIME_FULL, DATETIME_HUGE],
  F: [DATETIME_SHORT_WITH_SECONDS, DATETIME_MED_WITH_SECONDS, DATETIME_FULL_WITH_SECONDS, DATETIME_HUGE_WITH_SECONDS],
};
