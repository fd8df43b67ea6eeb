import { Code, js } from "../harness/code";
import { scenario } from "../harness/probe";
import { at } from "../inputs/date-times";
import { UNITS } from "../inputs/durations";
import { spanMs } from "../inputs/instants";

/** The expression, on a host that lacks one constructor of Intl. */
function without(name: string, expression: Code) {
  return js`((saved) => { Intl[${name}] = undefined; Settings.resetCaches(); try { return ${expression}; } finally { Intl[${name}] = saved; Settings.resetCaches(); } })(Intl[${name}])`;
}

function relative(random) {
  const options = { zone: "utc", locale: random.pick(["en-US", "en-US", "fr"]) };
  const value = at(1.6e12 + random.pick([1, -1]) * spanMs(random), options);
  const style = random.some({ style: ["long", "short", "narrow"], unit: UNITS.slice(0, -1), round: [false] });
  const base = at(1.6e12, options);
  return random.pick([
    js`${value}.toRelative(${{ base, ...style }})`,
    js`${value}.toRelativeCalendar(${{ base, unit: style.unit }})`,
  ]);
}

function week(random) {
  const locale = random.pick(["en-US", "de", "he", "ar-EG"]);
  const value = js`DateTime.utc(2021, 1, ${random.int(1, 9)}, ${{ locale }})`;
  return random.pick([
    js`[Info.getStartOfWeek(${{ locale }}), Info.getMinimumDaysInFirstWeek(${{ locale }}), Info.getWeekendWeekdays(${{ locale }})]`,
    js`${value}.startOf("week", { useLocaleWeeks: true })`,
    js`${value}.isWeekend`,
    js`${value}.toFormat("iiii n DDD")`,
    js`Info.features()`,
  ]);
}

export const partialIntl = [
  scenario("relative time without Intl.RelativeTimeFormat", 250, (random) =>
    without("RelativeTimeFormat", random.mostly(relative, [js`Info.features()`], 0.03)),
  ),
  scenario("weeks without Intl.Locale", 50, (random) => without("Locale", week(random))),
];
