import { BASE_SETTINGS } from "../harness/library";
import { member } from "../harness/probe";
import { at, dateTimePair } from "../inputs/date-times";
import { unit, UNITS } from "../inputs/durations";
import { spanMs } from "../inputs/instants";
import { locale, localeOptions, numberingSystem } from "../inputs/locales";
import { FLAG } from "../inputs/wrong-types";
import { zone } from "../inputs/zones";

const RELATIVE_UNITS = UNITS.slice(0, -1);

const calendarOptions = (random) => ({
  ...random.some({ unit: () => random.mostly(RELATIVE_UNITS, unit, 0.3) }),
  ...random.some({ locale }, 0.2),
  ...random.some({ numberingSystem }, 0.05),
});

const relativeOptions = (random) => ({
  ...calendarOptions(random),
  ...random.some({ unit: () => random.list(1, 3, RELATIVE_UNITS) }, 0.15),
  ...random.some(
    {
      style: ["long", "short", "narrow"],
      round: FLAG,
      rounding: () => random.mostly(["trunc", "expand", "round", "floor", "ceil"], ["up"], 0.03),
      padding: [0, 1, 999, 60_000, 3_600_000, 86_400_000, -1000],
    },
    0.25,
  ),
});

function against(options) {
  return (random) => {
    if (random.chance(0.7)) {
      const [value, base] = dateTimePair(random, 0.3);
      return [value, { base, ...options(random) }];
    }
    const epochMs = BASE_SETTINGS.now + random.pick([1, -1]) * spanMs(random);
    return [at(epochMs, { zone: zone(random), ...localeOptions(random) }), random.mostly(options, [undefined], 0.3)];
  };
}

export const relativeTime = [
  member("DateTime#toRelative", 1500, against(relativeOptions)),
  member("DateTime#toRelativeCalendar", 900, against(calendarOptions)),
];
