// Printing with tokens, and expanding macros.
import { DateTime } from "luxon";
import { type Rules } from "../harness/rule";
import { plainText } from "../harness/token-evidence";

export const tokenPrinting: Rules = {
  "a format's names are of the same calendar as its numbers": {
    row: "Tokens in a locale with its own calendar, such as fa",
    repairs: {
      "DateTime#toFormat": (original, value, format, options) => {
        const local = value.isValid && typeof format === "string" && value.reconfigure({ ...options });
        if (!local) return original(value, format, options);
        const calendar = local.resolvedLocaleOptions().outputCalendar;
        if (local.outputCalendar || calendar === "gregory") return original(value, format, options);
        const named = (token) => `'${original(local, token, { outputCalendar: "gregory" })}'`;
        return original(
          value,
          format.replace(
            /'[^']*'?|([MLG])\1*/g,
            (token) => (/^(M{3,5}|L{3,5}|G|GG|G{5})$/.test(token) && named(token)) || token,
          ),
          options,
        );
      },
    },
  },

  "a format's locale options bring their week rules": {
    row: "Week rules from a call's options",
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
    accepts: ({ theirs, ours }, { member, args: [format] }) =>
      member.endsWith("#toFormat") &&
      /(?<![yki])(yy|kk|ii)(?![yki])/.test(format) &&
      plainText(theirs).replace(/[-−](?=\d\d(?!\d))/g, "") === plainText(ours).replace(/[-−](?=\d\d(?!\d))/g, ""),
  },

  "an expanded macro means what the macro does": {
    row: "Words in an expanded macro",
    accepts: ({ theirs, ours }, { member }) => {
      // Words are quoted, and a month that the locale shows as a number is the number's token.
      const bare = (format) => format.replaceAll("'", "").replace(/M+(?=[月./-])|(?<=[./-])M+|^M+$/g, "M");
      return /expandFormat|parseFormatForOpts/.test(member) && bare(theirs) === bare(ours);
    },
  },

  "a name or year that Intl gives no part for is never null or empty": {
    row: "A year, era or month that a calendar does not name",
    accepts: ({ theirs, ours }, { member, code, settings }) => {
      if (
        !/#toFormat$|^Info\.(months|eras)|#month(Long|Short)$/.test(member) ||
        !/chinese|iso8601/.test(code.source + settings.defaultOutputCalendar)
      )
        return false;
      const pieces = (theirs || "null")
        .split("null")
        .map((text) => text.replace(/[\\[(*.+]/g, "\\$&").replace(/月/g, "月?"));
      return pieces.length > 1 && new RegExp(`^${pieces.join("\\S.*")}$`).test(ours);
    },
  },

  "the iso8601 calendar pads its numbers as the Gregorian one does": {
    row: "Numbers in the iso8601 calendar",
    accepts: ({ theirs, ours }, { member, code, settings }) => {
      const unpadded = (text) => plainText(text).replace(/\d+/g, (digits) => String(Number(digits)));
      return (
        member.endsWith("#toFormat") &&
        /iso8601/.test(code.source + settings.defaultOutputCalendar) &&
        unpadded(theirs) === unpadded(ours)
      );
    },
  },
};
