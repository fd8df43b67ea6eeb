// Reading with tokens.
import { DateTime } from "luxon";
import { js } from "../harness/code";
import { daymark, luxon } from "../harness/library";
import { agree, isUnmatched, isUnparsable } from "../harness/outcomes";
import { FILLER, readsPieceByPiece } from "../harness/pieces";
import { use } from "../harness/probe";
import { type Rules } from "../harness/rule";
import { STAND_IN_ZONES, standIn } from "../harness/stand-in-zones";
import { ownCalendar, plainText, PRINTED, printsBack, tokenCall } from "../harness/token-evidence";

const MORE_TOKENS = 'Reading X, x, n, nn, ii, iiii and ZZZZ, or "Z" as an offset';

const has = (pieces, kind: RegExp) => pieces.some(({ token }) => kind.test(token));
const changing = (kind: RegExp, change) => (pieces) =>
  pieces.map((piece) => (kind.test(piece.token) ? { ...piece, ...change(piece.text) } : piece));
const dropping = (loser: RegExp, winner: RegExp) => (pieces) =>
  has(pieces, winner) ? changing(loser, () => FILLER)(pieces) : pieces;

/** Luxon's outcome for the case's text with other options or another format. */
function luxonReading(testCase, format = tokenCall(testCase).format, change = {}) {
  const { text, options, settings } = tokenCall(testCase);
  return luxon.outcome(js`DateTime.fromFormat(${text}, ${format}, ${{ ...options, ...change }})`, {
    ...settings,
    defaultOutputCalendar: null,
  });
}

export const tokenReading: Rules = {
  "what toFormat prints, fromFormat reads": {
    row: "Text that toFormat prints",
    example: use("DateTime.fromFormat", ["27", "ii", {}]),
    accepts: (_, difference) =>
      (printsBack(daymark, difference) || printsBack(daymark, difference, "gregory")) && !printsBack(luxon, difference),
  },

  "a year may have a minus": {
    row: "Text that toFormat prints",
    example: use("DateTime.fromFormat", ["-2000 2001", "y yyyy"]),
    rereads: (pieces) => {
      const isNegative = pieces.findLast(({ token }) => token[0] === "y")?.text[0] === "-";
      const unsigned = changing(/^[yk]/, (text) => ({ text: text.replace("-", "") }))(pieces);
      return isNegative ? [...unsigned, FILLER, { token: "G", text: "BC" }] : unsigned;
    },
  },

  "a zone's name may have digits": {
    row: "Text that toFormat prints",
    example: use("DateTime.fromFormat", ["2024-07-01 EST5EDT -0500", "yyyy-MM-dd z ZZZ"]),
    rereads: changing(/^z$/, (text) => ({ text: standIn(text) })),
    repairs: STAND_IN_ZONES,
  },

  "tokens read any space, ASCII digits, the locale's own, and Gregorian names": {
    row: "Other spaces, digits and abbreviations",
    example: use("DateTime.fromFormat", ["Z", "ZZ"]),
    accepts: (_, difference) => readsPieceByPiece(difference),
  },

  "an offset is read with or without its colon": {
    row: "An offset in the other form, such as +0530 for ZZ",
    example: use("DateTime.fromFormat", ["2024-03-05 +0530", "yyyy-MM-dd ZZ"]),
    rereads: (pieces) =>
      pieces.map((piece, index) => {
        const [, hours, minutes] = /^([+-]\d\d?):?(\d\d)$/.exec(piece.text) ?? [];
        const isFree = /^Z/.test(piece.token) && hours && !pieces[index + 1]?.token;
        return isFree ? { token: "ZZ", text: `${hours}:${minutes}` } : piece;
      }),
  },

  "an offset token ends at 23:59": {
    row: "An offset such as +02:75 or +31:00",
    example: use("DateTime.fromFormat", ["2024 +31:00", "yyyy ZZ"]),
    accepts: (_, difference) => {
      const { text, format, options, settings } = tokenCall(difference);
      const { rawMatches } = luxon.evaluate(js`DateTime.fromFormatExplain(${text}, ${format}, ${options})`, settings);
      const isTooLarge = (piece) => /^[+-](2[4-9]|[3-9]\d|\d\d?:?[6-9]\d$)/.test(piece);
      return /Z/.test(format) && isUnparsable(difference.ours) && rawMatches.slice(1).some(isTooLarge);
    },
  },

  "the offset tokens read a literal Z": {
    row: MORE_TOKENS,
    example: use("DateTime.fromFormat", ["Z", "ZZ"]),
    rereads: changing(/^Z/, (text) => ({ text: text.replace(/Z/i, "+00") })),
  },

  "ZZZZ is read against the zone option": {
    row: MORE_TOKENS,
    example: use("DateTime.fromFormat", ["GMT-x", "ZZZZ", { zone: "utc+5:30", setZone: true }]),
    accepts: (_, { args: [text, format], theirs, ours }) =>
      format === "ZZZZ" &&
      isUnparsable(theirs) &&
      (ours.is === "DateTime"
        ? /^(UTC|GMT)/i.test(text)
        : /not a name of the zone|the zone ".*" is not supported/.test(ours.explanation ?? ours.message)),
  },

  "the tokens of locale weeks and timestamps are read": {
    row: MORE_TOKENS,
    example: use("DateTime.fromFormat", ["230", "ii", {}]),
    accepts: (_, difference) => {
      const { text, format, options } = tokenCall(difference);
      const number = plainText(text);
      const reading = [
        [/^nn?$/, js`DateTime.fromObject({ localWeekNumber: ${+number} }, ${options})`],
        [/^ii(ii)?$/, js`DateTime.fromObject({ localWeekYear: ${+number} }, ${options})`],
        [/^[Xx]$/, js`DateTime.fromMillis(${+number * (format === "X" ? 1000 : 1)}, ${options})`],
      ].find(([kind]: [RegExp]) => kind.test(format))[1];
      const theirs = luxon.outcome(reading, difference.settings);
      return /^-?\d+$/.test(number) && isUnparsable(difference.theirs) && agree(theirs, difference.ours, /^\.locale$/);
    },
  },

  "a morning has no hour past 12": {
    row: '"17:10 AM" with h:mm a',
    example: use("DateTime.fromFormat", ["17:10 AM", "h:mm a", { locale: "en-US" }]),
    accepts: (_, difference) => {
      const { text, format, options, settings } = tokenCall(difference);
      const { matches } = luxon.evaluate(js`DateTime.fromFormatExplain(${text}, ${format}, ${options})`, settings);
      return matches.a === 0 && matches.h > 12 && isUnparsable(difference.ours);
    },
  },

  "two quotes inside a literal read as one": {
    row: "Two quotes inside a literal, as in 'o''clock'",
    example: use("DateTime.fromFormatExplain", ["30 473ab", "dd S'a''b'", { locale: "eu" }]),
    accepts: (_, difference) => {
      const { format } = tokenCall(difference);
      // Luxon's spelling of that literal is three literals in a row.
      const spelled = format.replace("'a''b'", ["'a'", "''", "'b'"].join(""));
      return spelled !== format && isUnparsable(difference.ours) && isUnparsable(luxonReading(difference, spelled));
    },
  },

  "an offset that the named zone does not have is ignored": {
    row: "An offset token that the zone in z does not have at that time",
    example: use("DateTime.fromFormat", [
      "42:34 Pacific/Apia -1000",
      "mm:ss z ZZZ",
      { outputCalendar: "chinese", setZone: true },
    ]),
    repairs: {
      "DateTime.fromObject": (original, fields, options) => {
        if (options?.specificOffset === undefined) return original(fields, options);
        const bare = original(fields, { ...options, specificOffset: undefined });
        return bare.getPossibleOffsets().find(({ offset }) => offset === options.specificOffset) ?? bare;
      },
    },
  },

  "a month beats a quarter": {
    row: "A pattern with both h and H, or both q and a month",
    example: use("DateTime.fromFormat", ["8 0  星期一年03", "M uuu  EEEE年qq", { locale: "zh-CN" }]),
    rereads: dropping(/^q/, /^[ML]/),
  },

  "H beats h": {
    row: "A pattern with both h and H, or both q and a month",
    example: use("DateTime.fromFormat", ["23 05", "H h"]),
    rereads: (pieces) => (has(pieces, /^a$/) ? pieces : dropping(/^h/, /^H/)(pieces)),
  },

  "tokens read no name of another calendar as a Gregorian one": {
    row: "Reading in a locale with its own calendar",
    example: use("DateTime.fromFormat", ["14 5 2026 พุทธศักราช", "d M y GG", { locale: "th" }]),
    accepts: (_, difference) => {
      const { options, settings } = tokenCall(difference);
      const locale = (options?.locale || settings["defaultLocale"] || "en-US").replace(/-u-.*/, "");
      const gregorian = luxonReading(difference, undefined, {
        locale: `${locale.replace(/-x-.*/, "")}-u-ca-gregory`,
        outputCalendar: null,
      });
      return isUnparsable(difference.ours) && !isUnmatched(difference.theirs) && isUnparsable(gregorian);
    },
  },

  "a date macro is read in the locale's own calendar": {
    row: "Reading in a locale with its own calendar",
    example: use("DateTime.fromFormat", ["31/2/2567", "D", { locale: "th" }]),
    accepts: (_, difference) => {
      const { text, format, options, settings } = tokenCall(difference);
      const locale = options?.locale || settings["defaultLocale"];
      if (ownCalendar(locale) === "gregory" || !/[DfF]/.test(format)) return false;
      // Luxon is no judge of a date that does not exist, but what it printed with the macro alone does.
      if (difference.ours.is !== "DateTime")
        return !(options?.locale && PRINTED.has(format + text) && /^(D{1,4}|[fF]{1,2})$/.test(format));
      const read = daymark.evaluate(
        js`DateTime.fromFormat(${text}, ${format}, ${{ ...options, setZone: true }})`,
        settings,
      );
      const parts = DateTime.utc(read.year, read.month, read.day, {
        locale,
        outputCalendar: ownCalendar(locale),
      }).toLocaleParts();
      const { matches } = daymark.evaluate(js`DateTime.fromFormatExplain(${text}, ${format}, ${options})`, settings);
      const shown = (type) => Number(plainText(parts.find((part) => part.type === type).value));
      return shown("year") % 100 === matches.y % 100 && shown("month") === matches.M && shown("day") === matches.d;
    },
  },

  "text that only Daymark reads meets the check for a meridiem beside H": {
    row: "Other spaces, digits and abbreviations",
    example: use("DateTime.fromFormatExplain", ["2006-292 13:31 PM UTC+1:30", "yyyy-ooo HH:mm a z", {}]),
    accepts: (_, difference) => {
      const { text, format, options, settings } = tokenCall(difference);
      if (!/meridiem when specifying 24-hour/.test(difference.ours.message)) return false;
      const expanded = daymark.evaluate(js`DateTime.expandFormat(${format}, ${options})`, settings);
      const withoutH = use("DateTime.fromFormat", [text, expanded.replace(/H/g, "m"), options], settings);
      return (
        /H/.test(expanded) &&
        /a/.test(expanded) &&
        isUnmatched(difference.theirs) &&
        !isUnparsable(daymark.outcome(withoutH.code, settings))
      );
    },
  },

  "do is no day beside a day of the year": {
    row: "The tokens do and aaa",
    example: use("DateTime.fromFormat", ["13256", "do", { locale: "en-US" }]),
    accepts: (_, difference) =>
      /(?<!d)do(?!o)/.test(tokenCall(difference).format) &&
      (difference.theirs.error === "ConflictingSpecificationError" || difference.member.endsWith("Explain")) &&
      isUnmatched(difference.ours),
  },

  "the week year 0 is a field that was given": {
    row: "A week field of zero",
    example: use("DateTime.fromFormat", ["0000 12", "kkkk MM"]),
    accepts: (_, difference) => {
      const { text, format, options, settings } = tokenCall(difference);
      const { result } = luxon.evaluate(js`DateTime.fromFormatExplain(${text}, ${format}, ${options})`, settings);
      const twin = use("DateTime.fromObject", [result, options], difference.settings);
      return (
        [result.weekYear, result.weekNumber].includes(0) &&
        agree(daymark.outcome(twin.code, twin.settings), difference.ours, /^\.(locale|explanation)$/) &&
        difference.isExplained(twin)
      );
    },
  },

  "M beats L, and E beats c": {
    row: "A pattern with both h and H, or both q and a month",
    example: use("DateTime.fromFormat", ["12 2", "M L"]),
    rereads: (pieces) => dropping(/^c/, /^E/)(dropping(/^L/, /^M/)(pieces)),
  },
};
