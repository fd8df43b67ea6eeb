// Relative time.
import { Duration } from "luxon";
import { Code, js } from "../harness/code";
import { withCorrections } from "../harness/correction";
import { isClose } from "../harness/evidence";
import { luxon } from "../harness/library";
import { isCrash } from "../harness/outcomes";
import { expression, use } from "../harness/probe";
import { type Rules } from "../harness/rule";
import { plainText } from "../harness/token-evidence";

export const relativeTime: Rules = {
  "a relative unit may be singular or in capitals": {
    row: "Other spellings of a relative unit",
    example: use("DateTime#toRelativeCalendar", [
      js`DateTime.fromMillis(1715779535453, {zone: "Etc/UTC"})`,
      { unit: "week" },
    ]),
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
    example: use("DateTime#toRelative", [
      js`DateTime.fromMillis(-47232722785, {zone: "UTC-8"})`,
      {
        base: js`DateTime.fromMillis(-47319122786, {zone: "America/Sao_Paulo"})`,
        unit: "milliseconds",
        style: "short",
        round: false,
      },
    ]),
    accepts: (_, { member, args: [{ unit }], theirs, ours }) =>
      member.startsWith("DateTime#toRelative") &&
      /^millisecond/.test(unit) &&
      isCrash(theirs) &&
      /\d millisec/.test(ours),
  },

  "a relative time from an invalid base is null": {
    row: "Relative time from an invalid base",
    example: use("DateTime#toRelative", [
      js`DateTime.fromMillis(608658660000)`,
      { base: js`DateTime.invalid("because", "of this")`, style: "long" },
    ]),
    accepts: ({ ours }, { member, args: [options], settings }) =>
      member.startsWith("DateTime#toRelative") && ours === null && !luxon.evaluate(options.base, settings).isValid,
  },

  "any tag that resolves to American English has its plain relative wording": {
    row: "Relative time in a tag that resolves to en-US",
    example: use("DateTime#toRelative", [
      js`DateTime.fromMillis(1768660999512, {zone: "America/Sao_Paulo", numberingSystem: "arab"})`,
      { locale: "und", numberingSystem: "mong", style: "narrow", round: null },
    ]),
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
    example: expression(
      "relative time without Intl.RelativeTimeFormat",
      js`((saved) => { Intl["RelativeTimeFormat"] = undefined; Settings.resetCaches(); try { return DateTime.fromMillis(1599992800000, {zone: "utc", locale: "fr"}).toRelative({base: DateTime.fromMillis(1600000000000, {zone: "utc", locale: "fr"}), style: "narrow"}); } finally { Intl["RelativeTimeFormat"] = saved; Settings.resetCaches(); } })(Intl["RelativeTimeFormat"])`,
    ),
    accepts: ({ ours }, { code, settings }) => {
      const [, value, options] = /try \{ return (.*)\.toRelative(?:Calendar)?\((.*)\); \} finally/.exec(code.source);
      const english = new Code(`${value}.${/toRelative\w*/.exec(code.source)}({ ...${options}, locale: "en-AS" })`);
      return (
        /"fr"/.test(code.source) && luxon.evaluate(english, { ...settings, defaultNumberingSystem: null }) === ours
      );
    },
  },

  "a count that is whole hundredths loses none": {
    row: "Hundredths with round: false",
    example: use("DateTime#toRelative", [
      js`DateTime.fromMillis(69 * 60_000)`,
      { base: js`DateTime.fromMillis(0)`, round: false },
    ]),
    repairs: {
      "DateTime#toRelative": (original, value, options) => {
        // A nudge far below a hundredth, towards where the rounding would otherwise fall short.
        const nudged = (get, duration, unit) => {
          const count = get(duration, unit);
          const hundredths = Math.round(count * 100);
          if (Number.isInteger(count) || !isClose(count * 100, hundredths)) return count;
          const side = { floor: 1, ceil: -1, expand: -Math.sign(count) }[options?.rounding] ?? Math.sign(count);
          return (hundredths + side * 1e-6) / 100;
        };
        const isUnrounded = options?.round !== undefined && !options.round;
        return withCorrections(isUnrounded ? [{ "Duration#get": nudged }] : [], () => original(value, options));
      },
    },
  },
};
