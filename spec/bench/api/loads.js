// Loads that overflow small caches, and two whole programs. Each has inputs of its own.

const YEAR_MS = 31_556_952_000;
const START_MS = Date.UTC(2024, 2, 5, 14, 7);

const range = (count) => Array.from({ length: count }, (_, index) => index);
const spreadOver = (list, count) => range(count).map((index) => list[Math.floor((index * list.length) / count)]);

function allLocales() {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  // Where the Persian calendar is the default, Luxon names one of its months, so the answers differ.
  const isComparable = (language) => new Intl.DateTimeFormat(language).resolvedOptions().calendar !== "persian";
  const languages = [...new Set(Intl.DateTimeFormat.supportedLocalesOf(pairs))].filter(isComparable);
  return ["", "-US", "-GB"].flatMap((region) => languages.map((language) => language + region)).slice(0, 355);
}

/** The text of a page that shows a month: six weeks of days under the locale's headings. */
function monthCalendar({ DateTime, Info, Interval }, { month, zone, locale }) {
  const first = DateTime.fromObject({ year: 2024, month }, { zone, locale });
  const today = first.plus({ days: 9, hours: 12 });
  const days = Interval.after(first.startOf("week", { useLocaleWeeks: true }), { weeks: 6 }).splitBy({ days: 1 });
  const cells = days.map(({ start: day }) => [
    day.toISODate(),
    day.toLocaleString(DateTime.DATE_HUGE),
    day.localWeekNumber,
    day.isWeekend,
    day.hasSame(first, "month"),
    day.hasSame(today, "day"),
  ]);
  return [first.toFormat("LLLL yyyy"), Info.weekdays("short", { locale }), cells].join();
}

function cronDates(library, count) {
  // cron-parser gets whichever library is being measured under the name "luxon".
  const luxonPath = require.resolve("luxon");
  require.cache[luxonPath] = { id: luxonPath, loaded: true, exports: library };
  const { CronExpressionParser } = require("cron-parser");
  const dates = CronExpressionParser.parse("*/20 9-17 * * 1-5", { currentDate: START_MS, tz: "Europe/Berlin" });
  return range(count).reduce((sum) => sum + dates.next().getTime() / 60_000, 0);
}

module.exports = (library) => {
  const { DateTime, createContext } = library;
  const locales = allLocales();
  const zones = spreadOver(Intl.supportedValuesOf("timeZone"), 50);
  const common =
    "en-US en-GB de fr es it pt nl sv da fi nb pl cs hu ro bg ru uk el tr he hi th vi id ja ko zh ca hr".split(" ");
  const at = (epochMs, options) => DateTime.fromMillis(epochMs, options);
  const utc = at(START_MS, { zone: "utc" });
  const tenants = range(200).map((index) => ({ defaultZone: zones[index % 10], defaultLocale: common[index % 7] }));
  const page = (time) => `${time.toFormat("EEEE d MMMM yyyy")} ${time.toLocaleString(DateTime.TIME_SIMPLE)}`;
  // Luxon has no contexts, so it gets the tenant's settings as options.
  const withOptions = ({ defaultZone: zone, defaultLocale: locale }) => page(at(START_MS, { zone, locale }));
  // Loaded on first use, so that no other load runs beside it.
  let scope;
  const withContext = (tenant, run) => (scope ??= require("../../../dist/scope.js")).withContext(tenant, run);

  return {
    "month names in 355 locales": [locales, (locale) => utc.setLocale(locale).monthLong],
    "DATETIME_FULL in 50 zones and 31 locales": [
      zones.flatMap((zone) => common.map((locale) => ({ zone, locale }))),
      (options) => at(START_MS, options).toLocaleString(DateTime.DATETIME_FULL),
    ],
    "1,000 patterns in turn, printed": [
      range(1000).map((n) => `yyyy-MM-dd HH:mm '${n}'`),
      (pattern) => utc.toFormat(pattern),
    ],
    "1,000 patterns in turn, parsed": [
      range(1000).map((n) => [`5 Mar 2024 #${n}`, `d MMM yyyy '#${n}'`]),
      ([text, pattern]) => DateTime.fromFormat(text, pattern, { zone: "utc" }),
    ],
    "the hour in 50 zones over 50 years": [
      range(100_000).map((n) => [Math.round(YEAR_MS * (3 + ((n * 0.618_033_988_75) % 1) * 50)), zones[n % 50]]),
      ([epochMs, zone]) => at(epochMs, { zone }).hour,
    ],
    "a request with createContext": [
      tenants,
      createContext ? (tenant) => page(createContext(tenant).DateTime.fromMillis(START_MS)) : withOptions,
    ],
    "a request with withContext": [
      tenants,
      createContext ? (tenant) => withContext(tenant, () => page(at(START_MS))) : withOptions,
    ],
    "a month calendar": [
      range(12).map((index) => ({ month: index + 1, zone: "Europe/Berlin", locale: common[index % 4] })),
      (options) => monthCalendar(library, options),
    ],
    "cron-parser finding 10,000 dates": [[10_000], (count) => cronDates(library, count)],
  };
};
