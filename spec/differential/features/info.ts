import { js } from "../harness/code";
import { member } from "../harness/probe";
import { localeOptions } from "../inputs/locales";
import { WRONG } from "../inputs/wrong-types";
import { anyZone } from "../inputs/zones";

const NAME_LENGTHS = ["narrow", "short", "long", undefined];
const MONTH_LENGTHS = [...NAME_LENGTHS, "numeric", "2-digit"];

const options = (random) => random.mostly(() => localeOptions(random, 0.85), [undefined]);
const withLocObj = (random) =>
  random.mostly(options, () => ({
    locObj: random.pick([null, js`DateTime.local(${options(random)}).loc`]),
  }));
const named = (lengths) => (random) => [random.mostly(lengths, ["huge", "numeric", null], 0.04), withLocObj(random)];

export const info = [
  member("Info.hasDST", 200, (random) => [anyZone(random)]),
  member("Info.isValidIANAZone", 200, (random) => [random.mostly(anyZone, WRONG)]),
  member("Info.normalizeZone", 300, (random) => [random.mostly(anyZone, WRONG)]),
  ...["getStartOfWeek", "getMinimumDaysInFirstWeek", "getWeekendWeekdays"].map((name) =>
    member(`Info.${name}`, 120, (random) => [withLocObj(random)]),
  ),
  member("Info.months", 250, named(MONTH_LENGTHS)),
  member("Info.monthsFormat", 250, named(MONTH_LENGTHS)),
  member("Info.weekdays", 150, named(NAME_LENGTHS)),
  member("Info.weekdaysFormat", 150, named(NAME_LENGTHS)),
  member("Info.meridiems", 120, (random) => [options(random)]),
  member("Info.eras", 150, (random) => [random.pick(NAME_LENGTHS), options(random)]),
  member("Info.features", 1, () => []),
];
