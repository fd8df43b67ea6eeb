// What `fromFormatExplain` shows of a reading.
import { js } from "../harness/code";
import { daymark, luxon } from "../harness/library";
import { NO_KEY } from "../harness/mismatch";
import { agree, isUnparsable } from "../harness/outcomes";
import { use } from "../harness/probe";
import { type Rules } from "../harness/rule";
import { groupCount, plainText, tokenCall } from "../harness/token-evidence";
import { standsFor, without } from "../harness/twins";

export const explainedFormats: Rules = {
  "an explained format's pattern is wider, with the same groups": {
    row: "regex of fromFormatExplain",
    example: use("DateTime.fromFormatExplain", ["2023 ", "y G", {}]),
    accepts: ({ path, theirs, ours }, difference) => {
      if (path !== ".regex.pattern" || groupCount(theirs) !== groupCount(ours)) return false;
      const { text } = tokenCall(difference);
      // The "一" of a Chinese weekday is no digit.
      const withPlainDigits = text.replace(/[\p{Nd}\p{Cf}]/gu, plainText);
      const pattern = new RegExp(ours.slice(1, ours.lastIndexOf("/")), "i");
      return (
        difference.ours.rawMatches === null ||
        [text, text.replace(/[^\S\t]/g, " "), plainText(text), withPlainDigits].some((each) => pattern.test(each))
      );
    },
  },

  "an explained format keeps a fraction as text, in any digits": {
    row: "matches and rawMatches of fromFormatExplain",
    example: use("DateTime.fromFormatExplain", ["0", "uuu", {}]),
    accepts: ({ path, theirs, ours }, { ours: { matches } }) =>
      (path === ".matches.u" && Number(ours) === Number(plainText(String(theirs)))) ||
      (/^\.(matches\.S|result\.millisecond)$/.test(path) && ours === Number(matches.u.padEnd(3, "0").slice(0, 3))),
  },

  "an explained format has H before h, and a month before a quarter": {
    row: "A pattern with both h and H, or both q and a month",
    example: use("DateTime.fromFormatExplain", ["74-23  197411", "kk-H  yyyyh", { setZone: true }]),
    accepts: ({ path, ours }, { ours: { matches } }) =>
      (path === ".result.hour" && "h" in matches && ours === matches.H) ||
      (path === ".result.month" && "L" in matches && ours === matches.M) ||
      (path === ".result.weekday" && "c" in matches && ours === matches.E) ||
      ("q" in matches &&
        ("L" in matches || "M" in matches) &&
        /^\.(matches\.M|result\.month)$/.test(path) &&
        [NO_KEY, matches.M ?? matches.L].includes(ours)),
  },

  "an explained format shows the text without its odd spaces, marks and digits": {
    row: "matches and rawMatches of fromFormatExplain",
    example: use("DateTime.fromFormatExplain", ["2/27/1974, 7:55\u202fAM", "f", {}]),
    accepts: ({ path, theirs, ours }, { theirs: whole }) =>
      /^\.(rawMatches\.\d+|matches\. )$/.test(path) &&
      whole.rawMatches !== null &&
      plainText(theirs) === plainText(ours),
  },

  "an explained format that gives no field lists no matches": {
    row: "matches and rawMatches of fromFormatExplain",
    example: use("DateTime.fromFormatExplain", ["AM", "a", { zone: "America/New_York" }]),
    accepts: ({ path, ours }, difference) =>
      /^\.matches\.[aG]$/.test(path) && ours === NO_KEY && Object.keys(difference.theirs.result).length === 0,
  },

  "a macro is read as Gregorian in any calendar, its numeric month as a number": {
    row: "Expanding a macro in another calendar",
    example: use("DateTime.fromFormatExplain", [
      "aa 六*2024年11月2日 GMT-4 23:42:34",
      "aa EEEEE*FFF",
      { locale: "zh-CN" },
    ]),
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
    example: use("DateTime.fromFormatExplain", ["30 473ab", "dd S'a''b'", { locale: "eu" }]),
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
      const read = daymark.evaluate(
        js`DateTime.fromFormat(${text}, ${format}, ${{ ...options, setZone: true }})`,
        settings,
      );
      const made = daymark.evaluate(
        js`DateTime.fromObject(${result}, ${{ ...options, zone: zone?.name ?? options?.zone }})`,
        settings,
      );
      return (
        +made === +read ||
        (specificOffset !== undefined && made.toISO({ includeOffset: false }) === read.toISO({ includeOffset: false }))
      );
    },
  },

  "the default output calendar has no effect on reading": {
    row: "Reading in a locale with its own calendar",
    example: use("DateTime.fromFormatExplain", ["x", "y GG"], { defaultOutputCalendar: "japanese" }),
    accepts: (_, difference) =>
      /^DateTime\.from(Format|String)/.test(difference.member) &&
      standsFor(without(difference, "defaultOutputCalendar"), difference),
  },

  "an explained format has the full-width digits 8 and 9": {
    row: "Text that toFormat prints",
    example: use("DateTime.fromFormatExplain", ["１９７２, １", "kkkk, q", { numberingSystem: "fullwide" }]),
    accepts: ({ path, ours }, difference) => {
      const { text, format, options, settings } = tokenCall(difference);
      const [, holder, key] = /[８９]/.test(text) && /^\.(matches|result)\.(\w+)$/.exec(path);
      const plain = js`DateTime.fromFormatExplain(${plainText(text)}, ${format}, ${{ ...options, numberingSystem: "latn" }})`;
      return ours === luxon.outcome(plain, settings)[holder][key];
    },
  },
};
