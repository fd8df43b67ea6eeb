// Relative time.
import { Duration } from "luxon";
import { Code } from "../harness/code";
import { luxon } from "../harness/library";
import { isCrash } from "../harness/outcomes";
import { type Rules } from "../harness/rule";
import { plainText } from "../harness/token-evidence";

export const relativeTime: Rules = {
  "a relative unit may be singular or in capitals": {
    row: "Other spellings of a relative unit",
    repairs: {
      "DateTime#toRelative DateTime#toRelativeCalendar": (original, value, options) => {
        const { unit } = options ?? {};

        return original(
          value,
          unit && typeof unit === "string" ? { ...options, unit: Duration["normalizeUnit"](unit) } : options,
        );
      },
    },
  },

  "a relative time may be in milliseconds": {
    row: "Other spellings of a relative unit",
    accepts: (_, { member, args: [{ unit }], theirs, ours }) =>
      member.startsWith("DateTime#toRelative") &&
      /^millisecond/.test(unit) &&
      isCrash(theirs) &&
      /\d millisec/.test(ours),
  },

  "a relative time from an invalid base is null": {
    row: "Relative time from an invalid base",
    accepts: ({ ours }, { member, args: [options], settings }) =>
      member.startsWith("DateTime#toRelative") && ours === null && !luxon.evaluate(options.base, settings).isValid,
  },

  "any tag that resolves to American English has its plain relative wording": {
    row: "Relative time in a tag that resolves to en-US",
    accepts: (_, { member, code, settings, ours }) => {
      const plain = (text) => text.replace(/"(zz|und|en(-US)?-u-[^"]*|en-x-private)"/g, '"en-US"');
      const everything = code.source + JSON.stringify(settings);
      if (!member.startsWith("DateTime#toRelative") || plain(everything) === everything) return false;
      const theirs = luxon.outcome(new Code(plain(code.source)), JSON.parse(plain(JSON.stringify(settings))));
      const withoutDigits =
        /"zz"|"und"/.test(everything) && plainText(luxon.outcome(code, settings)) === plainText(ours);
      return withoutDigits || theirs === plainText(ours).replace(/[,٬]/g, "").replace("٫", ".");
    },
  },

  "without Intl.RelativeTimeFormat another language has the English that Intl would give": {
    row: "Relative time without Intl.RelativeTimeFormat",
    accepts: ({ ours }, { code, settings }) => {
      const [, value, options] = /try \{ return (.*)\.toRelative(?:Calendar)?\((.*)\); \} finally/.exec(code.source);
      const english = new Code(`${value}.${/toRelative\w*/.exec(code.source)}({ ...${options}, locale: "en-AS" })`);
      return /"fr"/.test(code.source) && luxon.evaluate(english, settings) === ours;
    },
  },
};
