import { Code, js } from "../harness/code";
import { member, scenario } from "../harness/probe";
import { BAD_WEEK_SETTINGS, locale, numberingSystem, outputCalendar, weekSettings } from "../inputs/locales";
import { FLAG } from "../inputs/wrong-types";
import { anyZone } from "../inputs/zones";

const orUnset = (values) => (random) => random.mostly(values, [null, undefined, ""], 0.15);

const VALUES = {
  now: [js`() => 0`, js`() => 1e12`, js`() => -1e11`],
  defaultZone: anyZone,
  defaultLocale: orUnset(locale),
  defaultNumberingSystem: orUnset(numberingSystem),
  defaultOutputCalendar: orUnset(outputCalendar),
  defaultWeekSettings: (random) => random.mostly(weekSettings, [...BAD_WEEK_SETTINGS, undefined], 0.4),
  twoDigitCutoffYear: [0, 1, 49, 50, 99, 100, 1950, 2049, -1, "70"],
  throwOnInvalid: FLAG,
};

const EFFECTS = [
  js`DateTime.now()`,
  js`DateTime.utc()`,
  js`DateTime.local(2020, 5, 6).toLocaleString(DateTime.DATE_HUGE)`,
  js`DateTime.fromFormat("50", "yy", { numberingSystem: "latn" })`,
  js`DateTime.fromISO("10:30")`,
  js`DateTime.fromISO("never")`,
  js`DateTime.utc(2021, 1, 3).localWeekNumber`,
  js`Duration.fromMillis(1500).toHuman()`,
  js`Info.months("short")`,
  js`Info.getWeekendWeekdays()`,
];

// What was made before a change keeps its own zone and locale, except where Luxon looks at the defaults again.
const AFTERWARDS = [
  js`early.toFormat("DDD HH:mm ZZ")`,
  js`early.toLocaleString()`,
  js`early.plus({ days: 1 })`,
  js`early.reconfigure({})`,
  js`early.setLocale("fr")`,
  js`early.toLocal()`,
  js`early.localWeekday`,
  js`early.equals(DateTime.fromMillis(1e12))`,
  js`early.diff(early)`,
];

export const settings = [
  ...Object.entries(VALUES).flatMap(([name, values]) => {
    const setting = new Code(`Settings.${name}`);
    return [
      member(`Settings.${name}`, 20, () => []),
      scenario(`assigning Settings.${name}`, 40, (random) => js`(${setting} = ${random.draw(values)}, ${setting})`),
      scenario(
        `the effect of Settings.${name}`,
        80,
        (random) => js`(${setting} = ${random.draw(values)}, ${random.pick(EFFECTS)})`,
      ),
      scenario(
        `a value older than Settings.${name}`,
        50,
        (random) =>
          js`((early) => (${setting} = ${random.draw(values)}, ${random.pick(AFTERWARDS)}))(DateTime.fromMillis(1e12))`,
      ),
    ];
  }),
  member("Settings.resetCaches", 1, () => []),
];
