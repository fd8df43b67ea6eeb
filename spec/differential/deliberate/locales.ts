// Locale tags, names and localized text.
import { DateTime } from "luxon";
import { Code, js, literal } from "../harness/code";
import { luxon } from "../harness/library";
import { mismatches } from "../harness/mismatch";
import { isCrash, selfOf } from "../harness/outcomes";
import { type Rules } from "../harness/rule";
import { Daymark } from "../harness/subject";
import { plainText } from "../harness/token-evidence";

function monthName(original, value, month) {
  if (!value.isValid || value.resolvedLocaleOptions().outputCalendar === "gregory") return original(value);
  if (!value.outputCalendar) return original(value.reconfigure({ outputCalendar: "gregory" }));
  return /^ja/.test(value.locale)
    ? value.toLocaleString({ month })
    : value.toLocaleParts({ month }).find(({ type }) => type === "month").value;
}

export const locales: Rules = {
  "a month's name is the one in the output calendar": {
    row: "monthLong and monthShort in an output calendar",
    repairs: {
      "DateTime#monthLong": (original, value) => monthName(original, value, "long"),
      "DateTime#monthShort": (original, value) => monthName(original, value, "short"),
    },
  },

  "Info's week rules follow the weekSettings option": {
    row: "Week rules from a call's options",
    repairs: {
      "Info.getStartOfWeek Info.getMinimumDaysInFirstWeek Info.getWeekendWeekdays": (original, options) =>
        original(options?.weekSettings ? { locObj: DateTime.local(options)["loc"] } : options),
    },
  },

  "an interval's text is in its own offset": {
    row: "An interval's toLocaleString at an offset such as +05:30",
    accepts: (_, difference) => {
      const { member, args, self, settings, ours } = difference;
      if (member !== "Interval#toLocaleString") return false;
      const { zone } = selfOf(difference).start;
      if (zone.type === "iana" || zone.type === "system") return false;
      const shifted = js`${self}.mapEndpoints((end) => end.setZone(${self}.start.zone).setZone("utc", { keepLocalTime: true })).toLocaleString(${args[0]}, ${args[1]})`;
      const text = luxon.evaluate(shifted, settings);
      const showsZone = luxon.evaluate(
        js`((options) => options?.timeZoneName || /full|long/.test(options?.timeStyle))(${args[0]})`,
        settings,
      );
      const numbers = (anyText) =>
        anyText
          .replace(/[\u200e\u200f\u061c]/g, "")
          .replace(/(UTC|GMT)([+\-−][\p{Nd}:.]+)?|\w+ \S+ -\d{3}/g, "")
          .match(/\p{Nd}+/gu)
          .join();
      return showsZone ? numbers(text) === numbers(ours) : text === ours;
    },
  },

  "weekdays have numbers too": {
    row: 'Info.weekdays("numeric")',
    accepts: (_, { member, args: [length], theirs, ours }) =>
      member.startsWith("Info.weekdays") &&
      length === "numeric" &&
      isCrash(theirs) &&
      plainText(ours.join("")) === "1234567",
  },

  "a numbering system or calendar given as an option beats the one in the tag": {
    row: "numberingSystem or outputCalendar against -u- in the tag",
    accepts: (_, { code, settings, ours }) => {
      const everything = code.source + JSON.stringify(settings);
      const keys = [/numberingSystem/i.test(everything) && "nu", /outputCalendar/i.test(everything) && "ca"].filter(
        Boolean,
      );
      const without = (text) =>
        keys
          .reduce((rest, key) => rest.replace(new RegExp(`-${key}-[a-z]+`, "g"), ""), text)
          .replace(/-u(?=-x|")/g, "");
      if (without(everything) === everything) return false;
      const theirs = luxon.outcome(new Code(without(code.source)), JSON.parse(without(JSON.stringify(settings))));
      return mismatches(theirs, ours).every(({ path }) => path === ".locale");
    },
  },

  "a tag's own digits and calendar beat the defaults and what a value had before": {
    row: "numberingSystem or outputCalendar against -u- in the tag",
    accepts: ({ path, theirs, ours }, { code, settings }) => {
      const [tag, ...oursRest] = ours.split(" ");
      const hadOthers =
        settings.defaultNumberingSystem || settings.defaultOutputCalendar || /setLocale|reconfigure/.test(code.source);
      const { numberingSystem, calendar } = new Intl.DateTimeFormat(tag).resolvedOptions();
      const isTheirsOrTags = (name, index) =>
        [theirs.split(" ")[index + 1], [numberingSystem, calendar][index]].includes(name);
      return (
        path.endsWith(".locale") &&
        /-u-/.test(tag) &&
        theirs.startsWith(`${tag} `) &&
        hadOthers &&
        oursRest.every(isTheirsOrTags)
      );
    },
  },

  "a tag's own digits and calendar are printed, whatever the defaults": {
    row: "numberingSystem or outputCalendar against -u- in the tag",
    accepts: (_, { code, settings, ours }) => {
      const { defaultNumberingSystem, defaultOutputCalendar, ...rest } = settings;
      const isContested =
        (defaultNumberingSystem || defaultOutputCalendar) && /-u-(nu|ca)-/.test(code.source + settings.defaultLocale);
      return isContested && typeof ours === "string" && ours === luxon.outcome(code, rest);
    },
  },

  "Info.features has the early keys and the providers too": {
    row: "Info.features()",
    repairs: {
      "Info.features": (original) => {
        const { zoneProvider, localeProvider } = Daymark.Info.features();
        return { ...original(), intl: true, intlTokens: true, zones: true, zoneProvider, localeProvider };
      },
    },
  },

  "a POSIX name means its tag": {
    row: "A POSIX locale name, such as en_GB or pt_BR.UTF-8",
    respells: (source) => source.replace(/"([a-z]{2})_([A-Z]{2})"/g, '"$1-$2"'),
  },

  "a wall date has one date in the astronomical calendars, whatever its zone": {
    row: "Dates in the islamic and chinese calendars",
    accepts: ({ ours }, { member, self, args, code, settings }) => {
      if (!/islamic\b|chinese/.test(code.source + JSON.stringify(settings))) return false;
      const [, name] = /^DateTime#(toLocaleString|toLocaleParts|toFormat|monthLong|monthShort)$/.exec(member);
      const print = (value) => luxon.outcome(new Code(code.source.replace(literal(self), value.source)), settings);
      const inUtc = print(js`${self}.setZone("utc", { keepLocalTime: true })`);
      const dateOf = (value) => luxon.evaluate(js`${value}.toLocaleString({ day: "numeric" }, ${args[1]})`, settings);
      const isOtherDay = dateOf(self) !== dateOf(js`${self}.setZone("utc", { keepLocalTime: true })`);
      const showsZone = /timeZoneName|timeStyle|OFFSET|DATETIME_(FULL|HUGE)|Z|[tTfF]{3}|z"/.test(literal(args));
      return isOtherDay && (showsZone || name === "toLocaleParts" || inUtc === ours);
    },
  },

  "a format whose parts could end the process gives those of a wider one": {
    row: "toLocaleParts of a format that can end the process",
    accepts: (_, { member, code, settings, theirs, ours }) => {
      const fieldsOf = (parts) => parts.filter(({ type }) => type !== "literal").map(({ type }) => type);
      return (
        member === "DateTime#toLocaleParts" &&
        /iso8601/.test(code.source + settings.defaultOutputCalendar) &&
        ours.length > theirs.length &&
        fieldsOf(theirs).every((type) => fieldsOf(ours).includes(type))
      );
    },
  },
};
