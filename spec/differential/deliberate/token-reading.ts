// Reading with tokens.
import { js } from "../harness/code";
import { daymark, luxon } from "../harness/library";
import { isCrash, isUnmatched, isUnparsable, isZoneFault } from "../harness/outcomes";
import { type Rules } from "../harness/rule";
import { PRINTED, printsBack, readsAsPlainText, tokenCall } from "../harness/token-evidence";

export const tokenReading: Rules = {
  "what toFormat prints, fromFormat reads": {
    row: "Text that toFormat prints",
    accepts: (_, difference) =>
      (printsBack(daymark, difference) || printsBack(daymark, difference, "gregory")) && !printsBack(luxon, difference),
  },

  "text that Luxon printed fits its format, though its fields may then clash": {
    row: "Text that toFormat prints",
    accepts: (_, difference) => {
      const { text, format } = tokenCall(difference);
      const { theirs, ours } = difference;
      const isUnmatched = isUnparsable(theirs) || theirs.rawMatches === null;
      return (
        PRINTED.has(format + text) &&
        isUnmatched &&
        !isUnparsable(ours) &&
        ours.rawMatches !== null &&
        ours.is !== "DateTime"
      );
    },
  },

  "tokens read ASCII digits, the locale's own, and Gregorian names": {
    row: "Other spaces, digits and abbreviations",
    accepts: (_, difference) =>
      (isUnparsable(difference.theirs) || isCrash(difference.theirs) || difference.theirs.rawMatches === null) &&
      readsAsPlainText(difference),
  },

  "text that only Daymark reads meets the checks that come after reading": {
    row: "Other spaces, digits and abbreviations",
    accepts: (_, difference) => {
      const { format, options, settings } = tokenCall(difference);
      const { theirs, ours } = difference;
      if (!isUnparsable(theirs) && theirs.rawMatches !== null) return false;
      if (/^Can't mix/.test(ours.message)) return /[oWk]/.test(format) && /[yMLdDfFq]/.test(format);
      if (/meridiem when specifying 24-hour/.test(ours.message)) return /H/.test(format) && /a/.test(format);
      return isZoneFault(ours) && !luxon.evaluate(js`Info.normalizeZone(${options.zone})`, settings).isValid;
    },
  },

  "ZZZZ is read against the zone option": {
    row: 'Reading X, x, n, nn, ii, iiii and ZZZZ, or "Z" as an offset',
    accepts: (_, { args: [text, format], theirs, ours }) =>
      format === "ZZZZ" &&
      isUnparsable(theirs) &&
      (ours.is === "DateTime"
        ? /^(UTC|GMT)/i.test(text)
        : /not a name of the zone/.test(ours.explanation ?? ours.message)),
  },

  "the locale week tokens are read": {
    row: 'Reading X, x, n, nn, ii, iiii and ZZZZ, or "Z" as an offset',
    accepts: (_, { args: [, format], theirs, ours }) =>
      /^nn?$/.test(format) && isUnparsable(theirs) && /specified 53/.test(ours.explanation ?? ours.message),
  },

  "the offset tokens read a literal Z": {
    row: 'Reading X, x, n, nn, ii, iiii and ZZZZ, or "Z" as an offset',
    accepts: (_, difference) => {
      const { text, format, options, settings } = tokenCall(difference);
      const numeric = js`DateTime.fromFormat(${text.replace(/Z$/i, "+00")}, ${format}, ${options})`;
      return (
        /Z$/i.test(text) &&
        isUnparsable(difference.theirs) &&
        difference.ours.epochMs === luxon.outcome(numeric, settings).epochMs &&
        difference.ours.is === "DateTime"
      );
    },
  },

  "two quotes inside a literal read as one": {
    row: "Two quotes inside a literal, as in 'o''clock'",
    accepts: (_, difference) => tokenCall(difference).format.includes("'a''b'"),
  },

  "an offset that the named zone does not have is ignored": {
    row: "An offset token that the zone in z does not have at that time",
    accepts: (_, difference) => {
      const { format, text, options, settings } = tokenCall(difference);
      const { result, zone } = luxon.evaluate(js`DateTime.fromFormatExplain(${text}, ${format}, ${options})`, settings);
      const bare = js`DateTime.fromObject(${result}, ${{ zone: zone.name }})`;
      return (
        /z/.test(format) &&
        /Z/.test(format) &&
        luxon.outcome(bare, settings).epochMs === difference.ours.epochMs &&
        difference.ours.epochMs !== difference.theirs.epochMs
      );
    },
  },

  "a month token beats a quarter token": {
    row: "A pattern with both h and H, or both q and a month",
    accepts: ({ path }, difference) => {
      const { text, format, options, settings } = tokenCall(difference);
      const { matches } = luxon.evaluate(js`DateTime.fromFormatExplain(${text}, ${format}, ${options})`, settings);
      return "q" in matches && /[MLDfF]/.test(format) && /^\.(epochMs|wall|offset|explanation|message)$/.test(path);
    },
  },

  "tokens read no month of another calendar as a Gregorian one": {
    row: "Reading in a locale with its own calendar",
    accepts: (_, difference) => {
      const { options, settings } = tokenCall(difference);
      const isUnread = isUnparsable(difference.ours) || difference.ours.rawMatches === null;
      return /-ca-islamic/.test(options?.locale || settings["defaultLocale"]) && isUnread;
    },
  },
};
