// What `fromFormatExplain` shows of a reading.
import { js } from "../harness/code";
import { daymark, luxon } from "../harness/library";
import { NO_KEY } from "../harness/mismatch";
import { agree, isUnparsable } from "../harness/outcomes";
import { use } from "../harness/probe";
import { type Rules } from "../harness/rule";
import { groupCount, plainText, tokenCall } from "../harness/token-evidence";

export const explainedFormats: Rules = {
  "an explained format's pattern is wider, with the same groups": {
    row: "regex of fromFormatExplain",
    accepts: ({ path, theirs, ours }, difference) => {
      if (path !== ".regex.pattern" || groupCount(theirs) !== groupCount(ours)) return false;
      const { text } = tokenCall(difference);
      const pattern = new RegExp(ours.slice(1, ours.lastIndexOf("/")), "i");
      return difference.ours.rawMatches === null || pattern.test(text) || pattern.test(plainText(text));
    },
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

  "an explanation follows a reading that differs on purpose": {
    row: "matches and rawMatches of fromFormatExplain",
    accepts: (_, difference) => {
      const { member, args, ours } = difference;
      const { text, format, options, settings } = tokenCall(difference);
      const reading = use("DateTime.fromFormat", args, settings);
      const [theirReading, ourReading] = [luxon, daymark].map((library) => library.outcome(reading.code, settings));
      if (!/Explain$/.test(member) || !difference.isExplained(reading)) return false;
      // Where the two read alike, the text must at least have needed a rule to be cut.
      const isCutAlike = (difference.theirs.rawMatches === null) === (ours.rawMatches === null);
      if (agree(theirReading, ourReading) && isCutAlike && !format.includes("'a''b'")) return false;
      if (ours.is === "thrown") return agree(ours, ourReading);
      if (ourReading.is !== "DateTime") return ours.rawMatches !== null || isUnparsable(ourReading);
      const { zone, specificOffset, result } = daymark.evaluate(difference.code, settings);
      const read = daymark.evaluate(js`DateTime.fromFormat(${text}, ${format}, ${{ ...options, setZone: true }})`, settings);
      const made = daymark.evaluate(js`DateTime.fromObject(${result}, ${{ ...options, zone: zone?.name ?? options?.zone }})`, settings);
      return +made === +read || (specificOffset !== undefined && made.toISO({ includeOffset: false }) === read.toISO({ includeOffset: false }));
    },
  },
};
