import { call, js } from "../harness/code";
import { epochMs, nearTransition, spanMs, year } from "./instants";
import { localeOptions } from "./locales";
import { WRONG } from "./wrong-types";
import { anyZone, zone } from "./zones";

const INVALID = [
  js`DateTime.invalid("because")`,
  js`DateTime.invalid("because", "of this")`,
  js`DateTime.utc(2021, 2, 30)`,
];

export const at = (instantMs, options) =>
  call("DateTime.fromMillis", [instantMs, Object.keys(options).length > 0 ? options : undefined]);

export function place(random, localeProbability = 0.25) {
  const near = random.chance(0.25) ? nearTransition(random) : undefined;
  const zoneOption = near ? { zone: near.zone } : random.some({ zone }, 0.8);
  return {
    epochMs: near?.epochMs ?? epochMs(random),
    options: { ...zoneOption, ...localeOptions(random, localeProbability) },
  };
}

export function dateTime(random, localeProbability = 0.25) {
  if (random.chance(0.04)) return random.pick(INVALID);
  const { epochMs, options } = place(random, localeProbability);
  return at(epochMs, options);
}

export const localizedDateTime = (random) => dateTime(random, 0.8);

/** Two values that are near each other and mostly share a zone. */
export function dateTimePair(random, localeProbability = 0.15) {
  const { epochMs, options } = place(random, localeProbability);
  const otherOptions = random.chance(0.75) ? options : { zone: zone(random), ...localeOptions(random, 0.1) };
  const other = at(epochMs + random.pick([1, -1]) * spanMs(random), otherOptions);
  const pair = [at(epochMs, options), other].map((value) => (random.chance(0.03) ? random.pick(INVALID) : value));
  return random.chance(0.5) ? pair : pair.reverse();
}

export const creationOptions = (random) => {
  const options = { ...random.some({ zone: anyZone }, 0.6), ...localeOptions(random, 0.15) };
  return Object.keys(options).length > 0 ? options : undefined;
};

export const parseOptions = (random) => ({
  ...creationOptions(random),
  ...random.some({ setZone: [true, true, false] }, 0.5),
});

const field = (min, max) => (random) =>
  random.mostly(
    () => random.int(min, max),
    () => random.mostly([min, max, min - 1, max + 1, max + 40, -3], WRONG, 0.25),
    0.12,
  );

export const TIME_FIELDS = {
  hour: field(0, 23),
  minute: field(0, 59),
  second: field(0, 59),
  millisecond: field(0, 999),
};
export const DATE_FIELDS = {
  year: (random) => random.mostly(year, WRONG, 0.02),
  month: field(1, 12),
  day: field(1, 31),
};
const WEEK_FIELDS = { weekYear: year, weekNumber: field(1, 53), weekday: field(1, 7) };
const LOCAL_WEEK_FIELDS = { localWeekYear: year, localWeekNumber: field(1, 53), localWeekday: field(1, 7) };
const ORDINAL_FIELDS = { year, ordinal: field(1, 366) };
const OTHER_SPELLINGS = {
  ...{ years: year, Months: field(1, 12), DAYS: field(1, 28), hours: field(0, 23), minutes: field(0, 59) },
  ...{ seconds: field(0, 59), milliseconds: field(0, 999), weekdays: field(1, 7), weeknumbers: field(1, 52) },
  ...{ weeksNumber: field(1, 52), weekyears: year, localWeekdays: field(1, 7), localweeknumbers: field(1, 52) },
  ...{ localWeekYears: year, quarter: field(1, 4), quarters: field(1, 4), week: [3], ordinals: [3], zone: ["utc"] },
};

/** Fields for `fromObject` and `set`: of one calendar, of two that conflict, or oddly spelled. */
export function fields(random) {
  const calendar = () => random.pick([DATE_FIELDS, DATE_FIELDS, WEEK_FIELDS, LOCAL_WEEK_FIELDS, ORDINAL_FIELDS, {}]);
  return {
    ...random.some(calendar(), 0.65),
    ...random.some(calendar(), 0.04),
    ...random.some(TIME_FIELDS, 0.25),
    ...random.some(OTHER_SPELLINGS, 0.008),
  };
}
