// The deliberate differences that no repair of Luxon reaches. Each rule accepts one mismatch, on evidence.
import { DateTime, Duration, Interval } from "luxon";
import { Code, js } from "../harness/code";
import type { Difference } from "../harness/compare";
import * as evidence from "../harness/evidence";
import { daymark, luxon } from "../harness/library";
import { Mismatch, mismatches, NO_KEY } from "../harness/mismatch";
import { groupCount, PRINTED, plainText, printsBack, readsAsPlainText, tokenCall } from "../harness/token-evidence";

const { isClose } = evidence;

const isCrash = ({ is, error, message }) =>
  is === "thrown" && /^(Type|Range)Error$/.test(error) && !/^Value rounding/.test(message);
const isUnparsable = (outcome) => outcome.reason === "unparsable" || /^Invalid \w+: unparsable/.test(outcome.message);
const isZoneFault = (outcome) => /unsupported zone/.test(outcome.reason ?? outcome.message);
const selfOf = ({ self, settings }) => luxon.evaluate(self, settings);
const RESHAPERS = /^Duration#(shiftTo|shiftToAll|normalize|rescale)$/;

export const TOLERANCES: Record<string, (mismatch: Mismatch, difference: Difference) => boolean> = {
  "zero is never negative": ({ theirs, ours }) => Object.is(theirs, -0) && ours === 0,

  "an explained format's pattern is wider, with the same groups": ({ path, theirs, ours }) =>
    path === ".regex.pattern" && groupCount(theirs) === groupCount(ours),

  "where Luxon crashes on bad input, Daymark throws or gives the invalid answer": (_, { theirs, ours }) =>
    isCrash(theirs) && (ours?.is === "thrown" || evidence.isInvalidAnswer(ours)),

  "with throwOnInvalid every invalid result throws": (_, { theirs, ours, settings }) =>
    settings.throwOnInvalid &&
    ours.error === "InvalidDateTimeError" &&
    ours.message ===
      "Invalid DateTime: " +
        (theirs === false ? "invalid input" : [theirs.reason, theirs.explanation].filter(Boolean).join(": ")),

  "a fractional timestamp is truncated": ({ path, within: { theirs, ours } }) =>
    /\.(epochMs|wall)$/.test(path) && !Number.isInteger(theirs.epochMs) && ours.epochMs === Math.trunc(theirs.epochMs),

  "floating-point error does not show": ({ path, theirs, ours }, { member }) =>
    !path.endsWith(".epochMs") &&
    typeof theirs === "number" &&
    typeof ours === "number" &&
    !(Number.isInteger(theirs) && Number.isInteger(ours)) &&
    isClose(theirs, ours, /diff|toDuration/.test(member) || RESHAPERS.test(member) ? 1e-3 : 0),

  "a change of units keeps the length, where Luxon's does not": (_, difference) => {
    const { member, theirs, ours } = difference;
    if (!RESHAPERS.test(member) || (member !== "Duration#rescale" && theirs.order !== ours.order)) return false;
    const original = selfOf(difference);
    const error = ({ values }, unit) => evidence.lengthError(original, values, unit);
    const given = Object.keys(original.removeZeros().toObject());
    const isConsistent = !evidence.hasInconsistentRates(original.matrix, [
      ...given,
      ...Object.keys(member === "Duration#rescale" ? original.matrix : ours.values),
    ]);
    // Four weeks make a month, and four quarters or twelve months a year, without going through days.
    if (given.includes("weeks") && "months" in ours.values && error(ours, "weeks") < 1e-11) return true;
    if (
      ["quarters", "months"].some(
        (unit) =>
          given.includes(unit) &&
          "years" in ours.values &&
          ours.values.years !== theirs.values.years &&
          error(ours, unit) < 1e-3,
      )
    )
      return true;
    if (isConsistent || given.every((unit) => error(theirs, unit) < 1e-11)) return false;
    // Of amounts in several units no one length can be kept; four weeks for a month is the furthest that rates differ.
    return given.length === 1 ? error(ours, given[0]) < 1e-11 : error(ours, "milliseconds") < 0.08;
  },

  "a change of units carries all that is whole, and no floating-point dust": (_, difference) => {
    const { member, theirs, ours } = difference;
    if (!RESHAPERS.test(member) || theirs.locale !== ours.locale) return false;
    const original = selfOf(difference);
    const hasFraction = Object.values(original.toObject()).some((amount) => !Number.isInteger(amount));
    const isWholeAbove = Object.entries(ours.values).filter(([, amount]) => !Number.isInteger(amount)).length <= 1;
    const reshaped = Duration.fromObject(theirs.values, { matrix: original.matrix } as any);
    const isSameLength = [Object.keys(original.toObject())[0], "milliseconds"].some(
      (unit) => evidence.lengthError(reshaped, ours.values, unit) < 1e-11,
    );
    return (hasFraction || theirs.accuracy === "longterm") && isWholeAbove && isSameLength;
  },

  "a permanent change of offset is not DST": ({ theirs, ours }, difference) => {
    if (difference.member !== "DateTime#isInDST" || theirs !== true || ours !== false) return false;
    const value = selfOf(difference);
    const fallsBack = (offsets) => offsets.some((offset) => offset < value.offset && value.offset - offset <= 120);
    return !fallsBack(evidence.offsetsAround(value, -365, 0)) || !fallsBack(evidence.offsetsAround(value, 0, 365));
  },

  "an HTTP explanation quotes the input": ({ theirs, ours }, { args: [text], settings }) =>
    /as HTTP$/.test(theirs) && ours === theirs.replace("[object Object]", () => luxon.evaluate(text, settings)),

  "what toFormat prints, fromFormat reads": (_, difference) =>
    (printsBack(daymark, difference) || printsBack(daymark, difference, "gregory")) && !printsBack(luxon, difference),

  "tokens read ASCII digits, the locale's own, and Gregorian names": (_, difference) =>
    (isUnparsable(difference.theirs) || isCrash(difference.theirs) || difference.theirs.rawMatches === null) &&
    readsAsPlainText(difference),

  "text that only Daymark reads meets the checks that come after reading": (_, difference) => {
    const { format, options, settings } = tokenCall(difference);
    const { theirs, ours } = difference;
    if (!isUnparsable(theirs) && theirs.rawMatches !== null) return false;
    if (/^Can't mix/.test(ours.message)) return /[oWk]/.test(format) && /[yMLdDfFq]/.test(format);
    if (/meridiem when specifying 24-hour/.test(ours.message)) return /H/.test(format) && /a/.test(format);
    return isZoneFault(ours) && !luxon.evaluate(js`Info.normalizeZone(${options.zone})`, settings).isValid;
  },

  "ZZZZ is read against the zone option": (_, { args: [text, format], theirs, ours }) =>
    format === "ZZZZ" &&
    isUnparsable(theirs) &&
    (ours.is === "DateTime"
      ? /^(UTC|GMT)/i.test(text)
      : /not a name of the zone/.test(ours.explanation ?? ours.message)),

  "an expanded macro means what the macro does": ({ theirs, ours }, { member }) => {
    // Words are quoted, and a month that the locale shows as a number is the number's token.
    const bare = (format) => format.replaceAll("'", "").replace(/M+(?=[月./-])|(?<=[./-])M+|^M+$/g, "M");
    return /expandFormat|parseFormatForOpts/.test(member) && bare(theirs) === bare(ours);
  },

  "a date macro in the locale's own calendar stays a macro": ({ ours }, difference) =>
    /expandFormat/.test(difference.member) && /[DfF]/.test(ours) && /locale: "(fa|th)\b/.test(difference.code.source),

  "an explanation quotes at most 100 characters": ({ theirs, ours }) =>
    ours === theirs.replace(/(?<=the input ")([^]{99})[^]{2,}(?=" can't be)/, "$1…"),

  "a decimal fraction loses no millisecond": ({ path, within }) => {
    const errorMs = Math.abs(within.theirs.epochMs - within.ours.epochMs);
    // Past 2^52 a float cannot hold the fraction that Daymark truncates.
    return (
      /\.(epochMs|wall)$/.test(path) && errorMs > 0 && errorMs <= (Math.abs(within.ours.epochMs) > 2 ** 52 ? 1 : 0.01)
    );
  },

  "equal parts end on whole milliseconds": ({ path, within }, { member }) =>
    member === "Interval#divideEqually" &&
    /\.(epochMs|wall)$/.test(path) &&
    within.theirs.epochMs !== within.ours.epochMs &&
    Math.abs(within.theirs.epochMs - within.ours.epochMs) <= 1,

  "a step that does not advance is refused": (_, difference) =>
    difference.member === "Interval#divideEqually" &&
    difference.ours.error === "InvalidArgumentError" &&
    !(selfOf(difference).length() / difference.args[0] >= 1 && difference.args[0] > 0),

  "an interval's text is in its own offset": (_, difference) => {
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
      anyText
        .replace(/(UTC|GMT)[+-−][\d:]+|\w+ \S+ -\d{3}/g, "")
        .match(/\p{Nd}+/gu)
        .join();
    return showsZone ? numbers(text) === numbers(ours) : text === ours;
  },

  "an invalid interval among the arguments spoils nothing else": (_, { member, args, self, settings, ours }) => {
    const [, name] = /^Interval[.#](merge|xor|difference|union|intersection)$/.exec(member);
    const given = luxon.evaluate(self ? args : args[0], { ...settings, throwOnInvalid: false });
    if (given.every(({ isValid }) => isValid)) return false;
    if (name === "union" || name === "intersection") return ours.reason === given[0].invalidReason;
    const valid = given.filter(({ isValid }) => isValid);
    const theirs = self ? selfOf({ self, settings }).difference(...valid) : Interval[name](valid);
    return (
      evidence.coverOf(theirs.map(({ start, end }) => [+start, +end])) ===
      evidence.coverOf(ours.filter(({ start }) => start).map(({ start, end }) => [start.epochMs, end.epochMs]))
    );
  },

  "merge orders equal starts by their ends": (_, { member, args: [list], settings, theirs, ours }) => {
    const starts = member === "Interval.merge" && luxon.evaluate(list, settings).map(({ start }) => +start);
    const cover = (pieces) => evidence.coverOf(pieces.map(({ start, end }) => [start.epochMs, end.epochMs]));
    return new Set(starts).size < starts.length && ours.length <= theirs.length && cover(theirs) === cover(ours);
  },

  "a relative time from an invalid base is null": ({ ours }, { member, args: [options], settings }) =>
    member.startsWith("DateTime#toRelative") && ours === null && !luxon.evaluate(options.base, settings).isValid,

  "of an unknown zone and a second fault, either may be the one named": (_, { theirs, ours, code }) => {
    const [zoneFault, other] = [theirs, ours].sort((a, b) => +isZoneFault(b) - +isZoneFault(a));
    const [, name] = /the zone "(.*)" is not supported/.exec(zoneFault.explanation ?? zoneFault.message);
    const isFault = other.is === "thrown" || other.is === "invalid DateTime";
    return (
      isFault &&
      !isUnparsable(other) &&
      (code.source.includes(name) || name.startsWith("[object")) &&
      (!isZoneFault(other) || /\[.*\]"/.test(code.source))
    );
  },

  "text that is no zone name is unparsable rather than an unknown zone, or the reverse": (_, { theirs, ours }) =>
    [
      [theirs, ours],
      [ours, theirs],
    ].some(
      ([a, b]) => isUnparsable(b) && /the zone "([-+/].*|.*[.,:\d].*|.*\/)" is not/.test(a.explanation ?? a.message),
    ),

  "ordinals is a spelling of ordinal": (_, { theirs }) => theirs.message === "Invalid unit ordinals",

  "a week field of zero is a field that was given": (_, { member, code, ours }) =>
    /fromObject|^Interval\./.test(member) &&
    /week(Year|Number|day)s?: (0|false|""|\[\])[,}]/i.test(code.source) &&
    (/weekYears?: 0/i.test(code.source) || ours.is !== "DateTime"),

  "a locale's weekday is checked against the date as a locale's weekday": (
    _,
    { member, args: [fields, options], settings, theirs, ours },
  ) => {
    const key = member === "DateTime.fromObject" && Object.keys(fields).find((name) => /^localWeekday/i.test(name));
    const { [key]: weekday, ...rest } = fields;
    const date = luxon.evaluate(js`DateTime.fromObject(${rest}, ${options})`, settings);
    const fits =
      luxon.evaluate(js`DateTime.fromObject(${rest}, ${options}).localWeekday`, settings) === Number(weekday);
    const isMismatch = (outcome) => /mismatched weekday/.test(outcome.reason ?? outcome.message);
    return (
      key &&
      ("ordinal" in fields || [theirs, ours].some(isMismatch)) &&
      (fits ? ours.epochMs === +date : isMismatch(ours))
    );
  },

  "set carries an ordinal below one into the year before": (_, { member, args: [{ ordinal }], theirs, ours }) =>
    member === "DateTime#set" &&
    !(ordinal >= 1) &&
    ordinal !== undefined &&
    theirs.reason === "invalid input" &&
    ours.is === "DateTime",

  "set truncates a fractional field": (_, { member, self, args: [fields], settings, ours }) => {
    if (member !== "DateTime#set" || !Object.values(fields).includes(1.5)) return false;
    const whole = Object.fromEntries(
      Object.entries(fields).map(([name, amount]) => [name, amount === 1.5 ? 1 : amount]),
    );
    return ours.is === "DateTime" && ours.epochMs === luxon.outcome(js`${self}.set(${whole})`, settings).epochMs;
  },

  "an amount too large to add is invalid, not ignored": (_, { member, args: [amounts], ours }) =>
    /^DateTime#(plus|minus)$/.test(member) &&
    Object.values(amounts).includes(1e300) &&
    /invalid input/.test(ours.reason ?? ours.message),

  "a format that is no string is refused": (_, { member, args, ours }) =>
    ours.error === "InvalidArgumentError" &&
    { "DateTime#toFormat": typeof args[0] !== "string", "DateTime.fromFormat": typeof args[1] !== "string" }[member],

  "equals answers false, not undefined": ({ theirs, ours }, { member }) =>
    member.endsWith("#equals") && theirs === undefined && ours === false,

  "a zone's name follows the default locale": ({ ours }, { member, self, args, settings }) => {
    if (!/#offsetName/.test(member) || !settings.defaultLocale) return false;
    const value = member.startsWith("DateTime")
      ? self
      : js`DateTime.fromMillis(${args[0]}, ${{ zone: self, locale: args[1].locale }})`;
    const timeZoneName = member.endsWith("Long") ? "long" : member.endsWith("Short") ? "short" : args[1].format;
    const parts = luxon.evaluate(js`${value}.toLocaleParts(${{ timeZoneName }})`, {
      ...settings,
      defaultNumberingSystem: null,
    });
    return ours === parts.find(({ type }) => type === "timeZoneName").value;
  },

  "a user's zone is told the length of name that a timeStyle wants": ({ theirs, ours }) =>
    theirs.includes("undefined") && ["short", "long"].some((length) => ours === theirs.replace("undefined", length)),

  "a zone has an offset at the last instant": ({ theirs, ours }, { member, self, args: [epochMs, format], settings }) =>
    /#(offset|formatOffset)$/.test(member) &&
    Math.abs(epochMs) === 8.64e15 &&
    /NaN/.test(theirs) &&
    ours ===
      luxon.evaluate(
        js`${self}[${member.split("#")[1]}](${epochMs - Math.sign(epochMs) * 86_400_000}, ${format})`,
        settings,
      ),

  "an explained format keeps uu and uuu as text, and a month before a quarter": ({ path, theirs, ours }, difference) =>
    (path === ".matches.u" && Number(ours) === Number(plainText(String(theirs)))) ||
    (/q/.test(tokenCall(difference).format) && /^\.(matches\.M|result\.month)$/.test(path)),

  "an explained format shows the text without its odd spaces, marks and digits": (
    { path, theirs, ours },
    { theirs: whole },
  ) =>
    /^\.(rawMatches\.\d+|matches\. )$/.test(path) && whole.rawMatches !== null && plainText(theirs) === plainText(ours),

  "a macro is read as Gregorian in any calendar, its numeric month as a number": (
    { path, theirs, ours },
    difference,
  ) => {
    const { format, options, settings } = tokenCall(difference);
    if (/^\.tokens\.\d+\.val$/.test(path)) return /^M+$/.test(theirs) && ours === "M";
    const hasCalendar =
      options?.outputCalendar ||
      settings["defaultOutputCalendar"] ||
      /^(th|fa)|-ca-/.test(options?.locale || settings["defaultLocale"]);
    return hasCalendar && /^\.(tokens|regex)/.test(path) && /[DfF]/.test(format) && difference.ours.rawMatches === null;
  },

  "two quotes inside a literal read as one": (_, difference) => tokenCall(difference).format.includes("'a''b'"),

  "a weekday is checked against an ordinal token": (_, difference) =>
    /o/.test(tokenCall(difference).format) &&
    /mismatched weekday/.test(difference.ours.reason ?? difference.ours.message),

  "an offset that the named zone does not have is ignored": (_, difference) => {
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

  "the locale week tokens are read": (_, { args: [, format], theirs, ours }) =>
    /^nn?$/.test(format) && isUnparsable(theirs) && /specified 53/.test(ours.explanation ?? ours.message),

  "hours are counted on the clock, also across a change of half an hour": ({ theirs, ours }, difference) => {
    const { start, end } = difference.member === "Interval#count" && selfOf(difference);
    return (
      /^hour/i.test(difference.args[0]) &&
      (start.offset - end.setZone(start.zone).offset) % 60 !== 0 &&
      Math.abs(theirs - ours) === 1
    );
  },

  "an invalid or empty interval answers before its arguments are looked at": (_, difference) => {
    const { member, ours } = difference;
    if (member === "Interval#mapEndpoints") return ours.reason === selfOf(difference).invalidReason;
    if (member === "Interval#splitAt")
      return selfOf(difference).isEmpty() && difference.theirs.is === "thrown" && ours.length === 0;
    return (
      /^Interval\.(after|before)$/.test(member) &&
      difference.theirs.is === "thrown" &&
      (ours.is === "thrown" || ours.is === "invalid Interval") &&
      luxon.outcome(js`Interval.after(${difference.args[0]}, 1)`, difference.settings).is !== "Interval"
    );
  },

  "weekdays have numbers too": (_, { member, args: [length], theirs, ours }) =>
    member.startsWith("Info.weekdays") &&
    length === "numeric" &&
    isCrash(theirs) &&
    plainText(ours.join("")) === "1234567",

  "the year 0 is a leap year that begins on a Saturday": ({ ours }, { code }) =>
    code.source === "DateTime.utc(0, 2, 29).toISOWeekDate()" &&
    ours === DateTime.utc(2000, 2, 29).toISOWeekDate().replace("2000", "0000"),

  "a numbering system or calendar given as an option beats the one in the tag": (_, { code, settings, ours }) => {
    const everything = code.source + JSON.stringify(settings);
    const keys = [/numberingSystem/i.test(everything) && "nu", /outputCalendar/i.test(everything) && "ca"].filter(
      Boolean,
    );
    const without = (text) =>
      keys.reduce((rest, key) => rest.replace(new RegExp(`-${key}-[a-z]+`, "g"), ""), text).replace(/-u(?=-x|")/g, "");
    if (without(everything) === everything) return false;
    const theirs = luxon.outcome(new Code(without(code.source)), JSON.parse(without(JSON.stringify(settings))));
    return mismatches(theirs, ours).every(({ path }) => path === ".locale");
  },

  "any tag that resolves to American English has its plain relative wording": (_, { member, code, settings, ours }) => {
    const plain = (text) => text.replace(/"(zz|und|en(-US)?-u-[^"]*|en-x-private)"/g, '"en-US"');
    const everything = code.source + JSON.stringify(settings);
    if (!member.startsWith("DateTime#toRelative") || plain(everything) === everything) return false;
    const theirs = luxon.outcome(new Code(plain(code.source)), JSON.parse(plain(JSON.stringify(settings))));
    const withoutDigits = /"zz"|"und"/.test(everything) && plainText(luxon.outcome(code, settings)) === plainText(ours);
    return withoutDigits || theirs === plainText(ours).replace(/[,٬]/g, "").replace("٫", ".");
  },

  "without Intl.RelativeTimeFormat the narrow style is still narrow": ({ ours }, { code, settings }) => {
    const [, value, options] = /try \{ return (.*)\.toRelative(?:Calendar)?\((.*)\); \} finally/.exec(code.source);
    const english = new Code(`${value}.${/toRelative\w*/.exec(code.source)}({ ...${options}, locale: "en-AS" })`);
    const gist = (text) => /^(in )?([\d.]+) ?(mo|[a-z])\D*?( ago)?$/.exec(text.replace(/,/g, "")).slice(1).join();
    return /"fr"/.test(code.source) && gist(luxon.evaluate(english, settings)) === gist(ours);
  },

  "a name or year that Intl gives no part for is never null or empty": (
    { theirs, ours },
    { member, code, settings },
  ) => {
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

  "a parser's locale is named whole when it is the wrong one": ({ theirs, ours }) =>
    /^fromFormatParser called/.test(theirs) && theirs === ours.replace(/, \w+\)/g, ", null)"),

  "an explained format that gives no field lists no matches": ({ path, ours }, difference) =>
    /^\.matches\.[aG]$/.test(path) && ours === NO_KEY && Object.keys(difference.theirs.result).length === 0,

  "a missing explanation is null": ({ path, theirs, ours }) =>
    path === ".explanation" && theirs === undefined && ours === null,

  "mail, HTTP and SQL text may have a year of any length, as it is written": (
    _,
    { member, args: [text, options], settings, theirs, ours },
  ) => {
    const year = member === "DateTime.fromSQL" ? /^\d{5,6}(?=-)/ : /(?<=[a-z] )(\d{5,6}|-\d{4,6})(?= \d\d:)/i;
    if (!/from(HTTP|RFC2822|SQL)$/.test(member) || !isUnparsable(theirs) || !year.test(text)) return false;
    // The calendar repeats every 400 years, and zones keep their last rules.
    const twinYear = 2400 + (((Number(year.exec(text)[0]) % 400) + 400) % 400);
    const twin = luxon.outcome(
      js`DateTime[${member.split(".")[1]}](${text.replace(year, twinYear)}, ${options})`,
      settings,
    );
    const shiftMs = ((Number(year.exec(text)[0]) - twinYear) / 400) * 146_097 * 86_400_000;
    return twin.is === "DateTime"
      ? ours.epochMs === twin.epochMs + shiftMs
      : !isUnparsable(twin) && ours.is !== "DateTime";
  },

  "a difference keeps its value's locale, whatever the defaults have become": ({ path }, { member, code }) =>
    member.startsWith("a value older than") && code.source.includes("early.diff") && path === ".locale",

  "the offset tokens read a literal Z": (_, difference) => {
    const { text, format, options, settings } = tokenCall(difference);
    const numeric = js`DateTime.fromFormat(${text.replace(/Z$/i, "+00")}, ${format}, ${options})`;
    return (
      /Z$/i.test(text) &&
      isUnparsable(difference.theirs) &&
      difference.ours.epochMs === luxon.outcome(numeric, settings).epochMs &&
      difference.ours.is === "DateTime"
    );
  },

  "text that Luxon printed fits its format, though its fields may then clash": (_, difference) => {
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

  "a month token beats a quarter token": ({ path }, difference) => {
    const { text, format, options, settings } = tokenCall(difference);
    const { matches } = luxon.evaluate(js`DateTime.fromFormatExplain(${text}, ${format}, ${options})`, settings);
    return "q" in matches && /[MLDfF]/.test(format) && /^\.(epochMs|wall|offset|explanation|message)$/.test(path);
  },

  "an amount that rounds to zero has no minus": ({ theirs, ours }, { member, args: [, options] }) =>
    member === "Duration#toFormat" &&
    options.signMode !== "negativeLargestOnly" &&
    plainText(theirs).replace(/[-−](0+)(?![\d.,٫])/g, options.signMode === "all" ? "+$1" : "$1") === plainText(ours),

  "a relative time may be in milliseconds": (_, { member, args: [{ unit }], theirs, ours }) =>
    member.startsWith("DateTime#toRelative") &&
    /^millisecond/.test(unit) &&
    isCrash(theirs) &&
    /\d millisec/.test(ours),

  "a negative duration with one sign is its size with a minus": (
    { ours },
    { member, self, args: [format, options], settings },
  ) => {
    if (member !== "Duration#toFormat" || options.signMode !== "negativeLargestOnly") return false;
    const size = luxon.evaluate(
      js`${self}.negate().toFormat(${format}, ${{ ...options, signMode: undefined }})`,
      settings,
    );
    return /[-−]/.test(ours) && !/[-−]/.test(size) && plainText(ours).replace(/[-−]/g, "") === plainText(size);
  },

  "a duck-typed zone's name stands in for its missing ianaName": ({ theirs, ours }) =>
    ours === theirs.replaceAll("[undefined]", "[Test/Duck]"),

  "a half rounds up in a duration's format, also below zero": (
    { theirs, ours },
    { member, self, args: [format, options], settings },
  ) => {
    const nudged = js`${self}.mapUnits((amount) => amount * (1 - 1e-9)).toFormat(${format}, ${options})`;
    return (
      member === "Duration#toFormat" &&
      /[-−]/.test(theirs) &&
      theirs.length === ours.length &&
      (options.floor === false || options.round === false) &&
      ours === luxon.evaluate(nudged, settings)
    );
  },

  "a two-digit year has no sign": ({ theirs, ours }, { member, args: [format] }) =>
    member.endsWith("#toFormat") &&
    /(?<![yki])(yy|kk|ii)(?![yki])/.test(format) &&
    plainText(theirs).replace(/[-−](?=\d\d(?!\d))/g, "") === plainText(ours).replace(/[-−](?=\d\d(?!\d))/g, ""),

  "tokens read no month of another calendar as a Gregorian one": (_, difference) => {
    const { options, settings } = tokenCall(difference);
    const isUnread = isUnparsable(difference.ours) || difference.ours.rawMatches === null;
    return /-ca-islamic/.test(options?.locale || settings["defaultLocale"]) && isUnread;
  },

  "a tag's own digits and calendar beat the defaults and what a value had before": (
    { path, theirs, ours },
    { code, settings },
  ) => {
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

  "a tag's own digits and calendar are printed, whatever the defaults": (_, { code, settings, ours }) => {
    const { defaultNumberingSystem, defaultOutputCalendar, ...rest } = settings;
    const isContested =
      (defaultNumberingSystem || defaultOutputCalendar) && /-u-(nu|ca)-/.test(code.source + settings.defaultLocale);
    return isContested && typeof ours === "string" && ours === luxon.outcome(code, rest);
  },

  "the iso8601 calendar pads its numbers as the Gregorian one does": ({ theirs, ours }, { member, code, settings }) => {
    const unpadded = (text) => plainText(text).replace(/\d+/g, (digits) => String(Number(digits)));
    return (
      member.endsWith("#toFormat") &&
      /iso8601/.test(code.source + settings.defaultOutputCalendar) &&
      unpadded(theirs) === unpadded(ours)
    );
  },

  "setting a field of a year below 100 carries as in any year": (
    _,
    { member, self, args: [fields], settings, ours },
  ) => {
    if (member !== "DateTime#set" || !(fields.year >= 0 && fields.year < 100)) return false;
    const twin = luxon.outcome(js`${self}.set(${{ ...fields, year: fields.year + 400 }})`, settings);
    return ours.wall === twin.wall.replace(/^\d+/, (year) => year - 400);
  },
};
