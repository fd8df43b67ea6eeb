// Locale tags, names and localized text.
import { DateTime } from "luxon";
import { Code, js, literal } from "../harness/code";
import { daymark, luxon } from "../harness/library";
import { mismatches } from "../harness/mismatch";
import { isCrash, selfOf } from "../harness/outcomes";
import { expression, use } from "../harness/probe";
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
      const numbers = (anyText) =>
        plainText(anyText)
          .replace(/(UTC|GMT)[+\-−][\d:.]+|[+-]00:00|\w+ \S+ -\d{3}/g, "")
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
    example: use("DateTime#setLocale", [js`DateTime.utc(2024, {locale: "th-u-nu-thai"})`, "en-u-nu-arab"]),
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
    accepts: (_, { member, self, args, code, settings, ours, isExplained }) => {
      const { defaultNumberingSystem, defaultOutputCalendar, ...rest } = settings;
      if (typeof ours !== "string" || !/-u-(nu|ca)-/.test(code.source + settings.defaultLocale)) return false;
      if ((defaultNumberingSystem || defaultOutputCalendar) && ours === luxon.outcome(code, rest)) return true;
      // A value that was made with the call's tag has no earlier one.
      const options = member === "DateTime#toFormat" && args[1];
      const remade = js`DateTime.fromMillis(+${self}, ${{ ...options, zone: js`${self}.zone` }})`;
      const twin = use(member, [remade, args[0]], settings);
      return /-u-(nu|ca)-/.test(options.locale) && daymark.outcome(twin.code, settings) === ours && isExplained(twin);
    },
  },
};
