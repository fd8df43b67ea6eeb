import { locale, numberingSystem, outputCalendar, weekSettings } from "./locales";
import { namedZone } from "./zones";

const CLOCKS = ["2024-01-15T03:00Z", "2020-12-31T23:59:59.999Z", "2016-02-29T12:00Z", "2024-11-03T06:10Z"].map(
  Date.parse,
);

/** The `Settings` under which a case runs; `now` is the instant at which the clock stands. */
export function randomSettings(random) {
  if (random.chance(0.6)) return {};
  return {
    ...random.some({ now: CLOCKS, defaultZone: () => random.mostly(namedZone, ["utc", "UTC+5:30"]) }, 0.5),
    ...random.some({ defaultLocale: locale, throwOnInvalid: [true] }, 0.2),
    ...random.some(
      {
        defaultNumberingSystem: numberingSystem,
        defaultOutputCalendar: outputCalendar,
        defaultWeekSettings: weekSettings,
        twoDigitCutoffYear: [0, 30, 49, 99],
      },
      0.07,
    ),
  };
}
