// Locale tags, names and localized text.
import { DateTime } from "luxon";
import { Code, js, literal } from "../harness/code";
import { daymark, luxon } from "../harness/library";
import { agree, isCrash, selfOf } from "../harness/outcomes";
import { expression, use } from "../harness/probe";
import { type Rules } from "../harness/rule";
import { Daymark } from "../harness/subject";
import { plainText } from "../harness/token-evidence";
import { standsFor, twinOf, without } from "../harness/twins";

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
    example: use("DateTime#monthLong", [
      js`DateTime.fromMillis(1462093200000, {zone: "America/Caracas", outputCalendar: "hebrew"})`,
    ]),
    repairs: {
      "DateTime#monthLong": (original, value) => monthName(original, value, "long"),
      "DateTime#monthShort": (original, value) => monthName(original, value, "short"),
    },
  },

  "Info's week rules follow the weekSettings option": {
    row: "Week rules from a call's options",
    example: use("Info.getStartOfWeek", [{ weekSettings: { firstDay: 3, minimalDays: 2, weekend: [6, 6] } }]),
    repairs: {
      "Info.getStartOfWeek Info.getMinimumDaysInFirstWeek Info.getWeekendWeekdays": (original, options) =>
        original(options?.weekSettings ? { locObj: DateTime.local(options)["loc"] } : options),
    },
  },

  "an interval's text is in its own offset": {
    row: "An interval's toLocaleString at an offset such as +05:30",
    example: use("Interval#toLocaleString", [
      js`Interval.fromDateTimes(DateTime.fromMillis(536316605680, {zone: 90}), DateTime.fromMillis(536899359323, {zone: 90}))`,
      js`DateTime.DATETIME_HUGE_WITH_SECONDS`,
    ]),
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
      // Where Intl's pattern for a range has no place for the zone, the ends are printed whole.
      const ends = js`[${self}.start, ${self}.end].map((end) => end.setZone(${self}.start.zone).toLocaleString(${args[0]}, { locale: ${self}.start.locale, ...${args[1]} }))`;
      if (showsZone && plainText(ours) === plainText(luxon.evaluate(ends, settings).join(" – "))) return true;
      const numbers = (anyText) =>
        plainText(anyText)
          .replace(/(?<=\p{L} ?)[+\-−]\d\d?([:.]\d\d){0,2}|[+-]00:00|\w+ \S+ -\d{3}/gu, "")
          .match(/\d+/g)
          ?.map(Number)
          .filter((number, index, all) => all.indexOf(number) === index)
          .join();
      return showsZone ? numbers(text) === numbers(ours) : text === ours;
    },
  },

  "weekdays have numbers too": {
    row: 'Info.weekdays("numeric")',
    example: use("Info.weekdays", ["numeric", { numberingSystem: "beng" }]),
    accepts: (_, { member, args: [length], theirs, ours }) =>
      member.startsWith("Info.weekdays") &&
      length === "numeric" &&
      isCrash(theirs) &&
      plainText(ours.join("")) === "1234567",
  },

  "a numbering system or calendar given as an option beats the one in the tag": {
    row: "numberingSystem or outputCalendar against -u- in the tag",
    example: use("DateTime#toFormat", [
      js`DateTime.fromMillis(595000384877, {locale: "th-TH-u-nu-thai-ca-gregory", numberingSystem: "limb"})`,
      "qq",
    ]),
    accepts: (_, difference) => {
      const everything = difference.code.source + JSON.stringify(difference.settings);
      const keys = [/numberingSystem/i.test(everything) && "nu", /outputCalendar/i.test(everything) && "ca"].filter(
        Boolean,
      );
      const dropping = (dropped) => (text) =>
        dropped
          .reduce((rest, key) => rest.replace(new RegExp(`-${key}-[a-z]+`, "g"), ""), text)
          .replace(/-u(?=-x|"| |$)/g, "");
      return [keys, ...keys.map((key) => [key])].some((dropped) =>
        standsFor(twinOf(difference, dropping(dropped)), difference, dropping(dropped)),
      );
    },
  },

  "a tag's own digits and calendar beat the defaults and what a value had before": {
    row: "numberingSystem or outputCalendar against -u- in the tag",
    example: use("DateTime#setLocale", [js`DateTime.utc(2024, {locale: "th-u-nu-thai"})`, "en-u-nu-arab"]),
    accepts: ({ path, theirs, ours }, { code, settings }) => {
      const [tag, ...oursRest] = ours.split(" ");
      const hadOthers = /setLocale|reconfigure|defaultNumberingSystem|defaultOutputCalendar/.test(
        code.source + Object.keys(settings),
      );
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

  "Info.features has the early keys and the providers too": {
    row: "Info.features()",
    example: use("Info.features", []),
    repairs: {
      "Info.features": (original) => {
        const { zoneProvider, localeProvider } = Daymark.Info.features();
        return { ...original(), intl: true, intlTokens: true, zones: true, zoneProvider, localeProvider };
      },
    },
  },

  "a POSIX name means its tag": {
    row: "A POSIX locale name, such as en_GB or pt_BR.UTF-8",
    example: expression("odd arguments", js`DateTime.utc(2020).setLocale("en_US").locale`),
    respells: (source) => source.replace(/"([a-z]{2})_([A-Z]{2})"/g, '"$1-$2"'),
  },

  "a wall date has one date in the astronomical calendar, whatever its zone and hour": {
    row: "Dates in the islamic calendar",
    example: use("DateTime#toLocaleString", [
      js`DateTime.fromMillis(663982005600, {zone: "Australia/Sydney", locale: "en-US-u-ca-islamic-x-tag"})`,
      js`DateTime.DATETIME_MED_WITH_WEEKDAY`,
    ]),
    accepts: (_, difference) => {
      const { member, self, args, code, settings, ours } = difference;
      if (!self || !/islamic\b/.test(code.source + JSON.stringify(settings))) return false;
      if (!/^DateTime#(toLocaleString|toLocaleParts|toFormat|monthLong|monthShort)$/.test(member)) return false;
      // Intl finds the month from the instant, so it can give two hours of one wall date two different dates.
      const twins = [0, 12, 23].map(
        (hour) => js`${self}.setZone("utc", { keepLocalTime: true }).set({ hour: ${hour} })`,
      );
      const dateOf = (value) => luxon.evaluate(js`${value}.toLocaleString({ calendar: "islamic" })`, settings);
      const inGregorian = (text) => text.replace(/islamic\b/g, "gregory");
      const plain = {
        member,
        self: new Code(inGregorian(literal(self))),
        args,
        code: new Code(inGregorian(code.source)),
      };
      return (
        !ours?.is &&
        twins.some((twin) => dateOf(twin) !== dateOf(self)) &&
        difference.isExplained({ ...plain, settings: JSON.parse(inGregorian(JSON.stringify(settings))) })
      );
    },
  },

  "Info's months and eras are Gregorian whatever calendar the default locale's tag has": {
    row: "Info.months and Info.eras under a default locale with -u-ca- in its tag",
    example: expression(
      "the effect of Settings.defaultLocale",
      js`(Settings.defaultLocale = "en-US-u-ca-islamic-x-tag", Info.months("short"))`,
    ),
    accepts: ({ path, ours }, { code, settings }) => {
      const plain = (text) => text.replace(/(?<=defaultLocale\W+[\w-]+-ca-)[a-z]+/g, "gregory");
      if (!/Info\.(months|eras)/.test(code.source)) return false;
      return (
        ours === luxon.outcome(new Code(plain(code.source)), JSON.parse(plain(JSON.stringify(settings))))[path.slice(1)]
      );
    },
  },

  "a tag's own digits and calendar are used, whatever the defaults and the value's earlier tag": {
    row: "numberingSystem or outputCalendar against -u- in the tag",
    example: use("DateTime#toFormat", [js`DateTime.utc(2024, { locale: "en-u-nu-arab" })`, "s"], {
      defaultNumberingSystem: "latn",
    }),
    accepts: (_, difference) => {
      const { member, self, args, code, settings, ours, isExplained } = difference;
      if (!/-u-(nu|ca)-/.test(code.source + settings.defaultLocale)) return false;
      const defaults = ["defaultNumberingSystem", "defaultOutputCalendar"];
      const choices = [defaults, ...defaults.map((name) => [name])];
      if (choices.some((names) => standsFor(without(difference, ...names), difference))) return true;
      const withoutWrite = (text) => text.replace(/Settings\.default(NumberingSystem|OutputCalendar) = "\w+"/, "0");
      if (standsFor(twinOf(difference, withoutWrite), difference)) return true;
      // A value that was made with the call's tag has no earlier one.
      const options = /^DateTime#(toFormat|toLocaleString)$/.test(member) ? args[1] : args[0];
      const inherited = { numberingSystem: js`${self}.numberingSystem`, outputCalendar: js`${self}.outputCalendar` };
      if (/-nu-/.test(options.locale)) delete inherited.numberingSystem;
      if (/-ca-/.test(options.locale)) delete inherited.outputCalendar;
      if (Object.keys(inherited).length === 2 || self.source.startsWith("DateTime.fromMillis(+")) return false;
      const config = { ...inherited, locale: options.locale, zone: js`${self}.zone` };
      const twin = use(member, [js`DateTime.fromMillis(+${self}, ${config})`, ...args], settings);
      return agree(daymark.outcome(twin.code, settings), ours) && isExplained(twin);
    },
  },
};
