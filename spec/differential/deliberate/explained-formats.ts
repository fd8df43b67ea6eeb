// What `fromFormatExplain` shows of a reading.
import { NO_KEY } from "../harness/mismatch";
import { type Rules } from "../harness/rule";
import { groupCount, plainText, tokenCall } from "../harness/token-evidence";

export const explainedFormats: Rules = {
  "an explained format's pattern is wider, with the same groups": {
    row: "regex of fromFormatExplain",
    accepts: ({ path, theirs, ours }) => path === ".regex.pattern" && groupCount(theirs) === groupCount(ours),
  },

  "an explained format keeps uu and uuu as text, and a month before a quarter": {
    row: "matches and rawMatches of fromFormatExplain",
    accepts: ({ path, theirs, ours }, difference) =>
      (path === ".matches.u" && Number(ours) === Number(plainText(String(theirs)))) ||
      (/q/.test(tokenCall(difference).format) && /^\.(matches\.M|result\.month)$/.test(path)),
  },

  "an explained format shows the text without its odd spaces, marks and digits": {
    row: "matches and rawMatches of fromFormatExplain",
    accepts: ({ path, theirs, ours }, { theirs: whole }) =>
      /^\.(rawMatches\.\d+|matches\. )$/.test(path) &&
      whole.rawMatches !== null &&
      plainText(theirs) === plainText(ours),
  },

  "an explained format that gives no field lists no matches": {
    row: "matches and rawMatches of fromFormatExplain",
    accepts: ({ path, ours }, difference) =>
      /^\.matches\.[aG]$/.test(path) && ours === NO_KEY && Object.keys(difference.theirs.result).length === 0,
  },

  "a macro is read as Gregorian in any calendar, its numeric month as a number": {
    row: "Expanding a macro in another calendar",
    accepts: ({ path, theirs, ours }, difference) => {
      const { format, options, settings } = tokenCall(difference);
      if (/^\.tokens\.\d+\.val$/.test(path)) return /^M+$/.test(theirs) && ours === "M";
      const hasCalendar =
        options?.outputCalendar ||
        settings["defaultOutputCalendar"] ||
        /^(th|fa)|-ca-/.test(options?.locale || settings["defaultLocale"]);
      return (
        hasCalendar && /^\.(tokens|regex)/.test(path) && /[DfF]/.test(format) && difference.ours.rawMatches === null
      );
    },
  },
};
