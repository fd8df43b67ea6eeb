// Printing with tokens, and expanding macros.
import { DateTime } from "luxon";
import { Code, js } from "../harness/code";
import { printedWith } from "../harness/correction";
import { luxon } from "../harness/library";
import { use } from "../harness/probe";
import { type Rules } from "../harness/rule";
import { IS_SLIM } from "../harness/subject";
import { plainText } from "../harness/token-evidence";
import { standsFor, twinOf } from "../harness/twins";

const PRESET_OF = Object.fromEntries(
  `D:DATE_SHORT DD:DATE_MED DDD:DATE_FULL DDDD:DATE_HUGE t:TIME_SIMPLE tt:TIME_WITH_SECONDS ttt:TIME_WITH_SHORT_OFFSET
  tttt:TIME_WITH_LONG_OFFSET T:TIME_24_SIMPLE TT:TIME_24_WITH_SECONDS TTT:TIME_24_WITH_SHORT_OFFSET
  TTTT:TIME_24_WITH_LONG_OFFSET f:DATETIME_SHORT ff:DATETIME_MED fff:DATETIME_FULL ffff:DATETIME_HUGE
  F:DATETIME_SHORT_WITH_SECONDS FF:DATETIME_MED_WITH_SECONDS FFF:DATETIME_FULL_WITH_SECONDS
  FFFF:DATETIME_HUGE_WITH_SECONDS`
    .split(/\s+/)
    .map((pair) => pair.split(":")),
);
const PART_LETTERS = {
  era: "G",
  year: "y",
  relatedYear: "y",
  yearName: "\0",
  month: "M",
  day: "d",
  weekday: "E",
  hour: "h",
  minute: "m",
  second: "s",
  dayPeriod: "a",
  timeZoneName: "Z",
};

const escaped = (text: string) => text.replace(/[\\[\]()*.+?^$|]/g, "\\$&");
const unquoted = (pattern: string) => pattern.replaceAll("'", "");

/** Whether all that Daymark has put in quotes is text: of the pattern that was given, or of what the locale prints. */
function quotesOnlyText(ours: string, { member, args: [given, options], settings }) {
  const isMacro = member.endsWith("expandFormat");
  const formats = isMacro ? (given.match(/([DfFtT])\1*/g) ?? []).map((macro) => DateTime[PRESET_OF[macro]]) : [given];
  const parts = luxon.evaluate(
    js`${formats}.flatMap((format) => DateTime.utc(2019, 4, 18, ${options ?? {}}).toLocaleParts({ ...format, locale: undefined, outputCalendar: undefined }))`,
    settings,
  );
  const literals = parts.filter(({ type }) => type === "literal").map(({ value }) => value);
  const allText = plainText([...literals, ...(isMacro ? (given.match(/'[^']*'?/g) ?? []) : [])].join(""));
  return (ours.match(/'[^']*'/g) ?? []).every(
    (quoted) =>
      plainText(unquoted(quoted))
        .match(/[a-z]/gi)
        ?.every((letter) => allText.includes(letter)) ?? true,
  );
}

export const tokenPrinting: Rules = {
  "a format's names are of the same calendar as its numbers": {
    row: "Tokens in a locale with its own calendar, such as fa",
    example: use("DateTime#toFormat", [js`DateTime.fromMillis(21372963000, {locale: "fa"})`, "GGGGG"]),
    repairs: {
      "DateTime#toFormat": (original, value, format, options) => {
        const local = value.isValid && typeof format === "string" && value.reconfigure({ ...options });
        if (!local) return original(value, format, options);
        const calendar = local.resolvedLocaleOptions().outputCalendar;
        if (local.outputCalendar || calendar === "gregory") return original(value, format, options);
        const named = (token) =>
          /^(M{3,5}|L{3,5}|G|GG|G{5})$/.test(token) && original(local, token, { outputCalendar: "gregory" });
        return printedWith(format, (marked) => original(value, marked, options), named);
      },
    },
  },

  "a format's locale options bring their week rules": {
    row: "Week rules from a call's options",
    example: use("DateTime#toFormat", [
      js`DateTime.fromMillis(1197178199999, {zone: "America/Caracas", locale: "pt-BR"})`,
      "nn",
      { locale: "lt", numberingSystem: "latn", outputCalendar: "indian" },
    ]),
    repairs: {
      "DateTime#toFormat": (original, value, format, options) => {
        const { locale, weekSettings } = options ?? {};
        if (!value.isValid || !(locale || weekSettings)) return original(value, format, options);
        const rules = {
          zone: value.zone,
          locale: locale || value.locale,
          weekSettings: weekSettings ?? value.loc.weekSettings,
        };
        const { localWeekNumber, localWeekYear } = DateTime.fromMillis(+value, rules);
        const weeks = { localWeekNumber: { value: localWeekNumber }, localWeekYear: { value: localWeekYear } };
        return original(Object.create(value, weeks), format, options);
      },
    },
  },

  "yyyyy prints, and two quotes inside a literal are one": {
    row: "Printing yyyyy, which macros expand to",
    example: use("DateTime#toFormat", [js`DateTime.fromMillis(1185958800000)`, "yyyyy"]),
    repairs: {
      "DateTime#toFormat": (original, value, format, options) => {
        if (typeof format !== "string" || !value.isValid) return original(value, format, options);
        const piece = (text) =>
          text === "yyyyy"
            ? `'${original(value, "yyyy", options)}'`
            : /^'[^']/.test(text)
              ? text.replace(/(?<=.)''(?=.)/g, "''''")
              : text;
        return original(value, format.replace(/''|'(?:[^']|'')*'?|y+/g, piece), options);
      },
    },
  },

  "a two-digit year has no sign": {
    row: "yy of a negative year",
    example: use("DateTime#toFormat", [js`DateTime.utc(-4, 3, 15)`, "yy"]),
    repairs: {
      "DateTime#toFormat": (original, value, format, options) => {
        if (typeof format !== "string" || !(value.year <= 0)) return original(value, format, options);
        const unsigned = (token) =>
          /^(yy|kk|ii)$/.test(token) && original(value, token, options).replace(/[-−\u200e\u061c]/g, "");
        return printedWith(format, (marked) => original(value, marked, options), unsigned);
      },
    },
  },

  "an expanded macro has quotes around the words that would be taken for tokens": {
    row: "Words in an expanded macro",
    example: use("DateTime.expandFormat", ["m年yyyyyy''M*m", {}]),
    accepts: ({ theirs, ours }, difference) =>
      /expandFormat|parseFormatForOpts/.test(difference.member) &&
      quotesOnlyText(ours, difference) &&
      unquoted(theirs) === unquoted(ours),
  },

  "a month that a macro shows as a number expands to the number's token": {
    row: "Expanding a macro whose month is a number, as in Japanese",
    example: use("DateTime.expandFormat", ["DD", { locale: "ja" }]),
    accepts: ({ theirs, ours }, difference) => {
      if (!/expandFormat|parseFormatForOpts/.test(difference.member)) return false;
      const parts = luxon.evaluate(
        js`["short", "long"].flatMap((month) => DateTime.utc(2019, 4, 18, ${difference.args[1] ?? {}}).toLocaleParts({ year: "numeric", month, day: "numeric" }))`,
        difference.settings,
      );
      const hasNumber = parts.some(({ type, value }) => type === "month" && /^\d+$/.test(plainText(value)));
      const [before, after] = [theirs, ours].map((format) => unquoted(format).replace(/M+/g, "M"));
      return (hasNumber || /M(月|월)/.test(ours)) && before === after && quotesOnlyText(ours, difference);
    },
  },

  "a macro that Luxon leaves in another calendar is expanded as well": {
    row: "Expanding a macro in another calendar",
    example: use("DateTime.expandFormat", ["FF", { outputCalendar: "roc" }]),
    accepts: ({ theirs, ours }, { member, args: [format, options], settings }) => {
      if (member !== "DateTime.expandFormat" || !/[DfF]/.test(theirs)) return false;
      const calendar = !IS_SLIM && (options?.outputCalendar || settings.defaultOutputCalendar);
      // The parts of what the macro prints, in their order, are the letters of its tokens.
      const lettersOf = (macro, language) =>
        luxon
          .evaluate(js`DateTime.utc(2019, 4, 18, ${language}).toLocaleParts(DateTime[${PRESET_OF[macro]}])`, settings)
          .map(({ type, value }) => PART_LETTERS[type] ?? value)
          .join("");
      const gist = (pattern) =>
        unquoted(plainText(pattern))
          .replace(/H/g, "h")
          .replace(/([a-z])\1+/gi, "$1");
      const expected = (language) =>
        format.replace(/'[^']*'?|([DfFtT])\1*/g, (token) => {
          if (!PRESET_OF[token]) return token;
          // A year's name, as in the Chinese calendar, has no token, so such a macro has its Gregorian parts.
          const letters = lettersOf(token, language);
          return letters.includes("\0") ? lettersOf(token, { ...language, outputCalendar: "gregory" }) : letters;
        });
      // In Luxon a tag's calendar would win.
      const tag = options?.locale || settings.defaultLocale;
      const locale = options?.outputCalendar || IS_SLIM ? tag?.replace(/-u-ca-.*/, "") : tag;
      return gist(expected({ ...options, locale, outputCalendar: calendar || "gregory" })) === gist(ours);
    },
  },

  "a name or year that Intl gives no part for is never null or empty": {
    row: "A year, era or month that a calendar does not name",
    example: use("Info.monthsFormat", ["long", { locale: "en", outputCalendar: "iso8601" }]),
    accepts: ({ theirs, ours }, { member, code, settings }) => {
      if (
        !/#toFormat$|^Info\.(months|eras)|#month(Long|Short)$/.test(member) ||
        !/chinese|iso8601|coptic/.test(code.source + settings.defaultOutputCalendar)
      )
        return false;
      const pieces = (theirs || "null").split("null").map((text) => escaped(text).replace(/月/g, "月?"));
      return pieces.length > 1 && new RegExp(`^${pieces.join("\\S.*")}$`).test(ours);
    },
  },

  "the iso8601 calendar has the numbers of the Gregorian one": {
    row: "Numbers in the iso8601 calendar",
    example: use("DateTime#monthShort", [
      js`DateTime.fromMillis(2056334400000, {zone: "Europe/Paris", locale: "lt", outputCalendar: "iso8601"})`,
    ]),
    accepts: ({ path, theirs, ours }, { member, code, settings }) => {
      if (
        !/#(toFormat|monthLong|monthShort)$|^Info\.months/.test(member) ||
        !/iso8601/.test(code.source + settings.defaultOutputCalendar)
      )
        return false;
      const unpadded = (text) => plainText(text).replace(/\d+月?/g, (digits) => String(parseInt(digits)));
      const inGregorian = (text) => text.replaceAll('"iso8601"', '"gregory"');
      const gregorian = luxon.outcome(
        new Code(inGregorian(code.source)),
        JSON.parse(inGregorian(JSON.stringify(settings))),
      );
      const plain = luxon.outcome(new Code(code.source.replaceAll('"iso8601"', "null")), {
        ...settings,
        defaultOutputCalendar: null,
      });
      // Luxon prints "null" for a name that this calendar lacks.
      const fits = (text) =>
        new RegExp(`^${unpadded(text).split("null").map(escaped).join("\\S.*")}$`).test(unpadded(ours));
      return [theirs, path ? gregorian[path.slice(1)] : gregorian, path ? plain[path.slice(1)] : plain].some(fits);
    },
  },

  "do is an ordinal": {
    row: "The tokens do and aaa",
    example: use("DateTime#toFormat", [js`DateTime.utc(2024, 3, 5)`, "do"]),
    accepts: ({ ours }, { member, self, args: [format, options], settings }) => {
      const print = (pattern) => luxon.evaluate(js`${self}.toFormat(${pattern}, ${options})`, settings);
      const [before, after] = member === "DateTime#toFormat" && format.split(/(?<!d)do(?!o)/).map(print);
      // The ending is the language's, and spec/text/tokens checks it.
      const day = ours.slice(before.length, ours.length - after.length);
      return (
        ours.startsWith(before) && ours.endsWith(after) && plainText(day).match(/\d+/g).join() === plainText(print("d"))
      );
    },
  },

  "aaa is the meridiem in small letters": {
    row: "The tokens do and aaa",
    example: use("DateTime#toFormat", [js`DateTime.utc(2024, 3, 5)`, "aaa"]),
    repairs: {
      "DateTime#toFormat": (original, value, format, options) => {
        if (typeof format !== "string" || !value.isValid) return original(value, format, options);
        const small = (token) => token === "aaa" && original(value, "a", options).toLowerCase();
        return printedWith(format, (marked) => original(value, marked, options), small);
      },
    },
  },

  "the months of another value's locale are Gregorian too": {
    row: "Tokens in a locale with its own calendar, such as fa",
    example: use("Info.months", ["long", { locObj: js`DateTime.local({locale: "fa"}).loc` }]),
    accepts: (_, difference) =>
      difference.member.startsWith("Info.months") &&
      standsFor(
        twinOf(difference, (text) =>
          text.replace('local({locale: "fa"})', 'local({locale: "fa", outputCalendar: "gregory"})'),
        ),
        difference,
      ),
  },

  "a timestamp prints without floating-point error": {
    row: "A timestamp with a fraction of a millisecond",
    example: use("DateTime#toFormat", [js`DateTime.fromMillis(-125254645306145, {locale: "en-GB"})`, "x"]),
    accepts: ({ theirs, ours }, { member }) =>
      member === "DateTime#toFormat" &&
      /\d{13}[.,٫]\d/.test(plainText(theirs)) &&
      plainText(ours) ===
        plainText(theirs).replace(/\d{13,}[.,٫]\d\d?/g, (number) => `${Math.round(number.replace(/\D/, "."))}`),
  },
};
