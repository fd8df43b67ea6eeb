// Invalid values, errors and their messages.
import { js } from "../harness/code";
import { isInvalidAnswer } from "../harness/evidence";
import { daymark, luxon } from "../harness/library";
import { agree, isCrash, isUnmatched, isUnparsable, isZoneFault, selfOf } from "../harness/outcomes";
import { expression, use } from "../harness/probe";
import { type Rules } from "../harness/rule";

export const invalidValues: Rules = {
  "zero is never negative": {
    row: "Negative zero",
    example: expression("a zero", js`FixedOffsetZone.parseSpecifier("UTC-0").offset(0)`),
    accepts: ({ theirs, ours }) => Object.is(theirs, -0) && ours === 0,
  },

  "equals answers false, not undefined": {
    row: "equals with something that is no value",
    example: use("DateTime#equals", [js`DateTime.fromMillis(1741007608459)`, {}]),
    accepts: ({ theirs, ours }, { member }) => member.endsWith("#equals") && theirs === undefined && ours === false,
  },

  "with throwOnInvalid every invalid result throws": {
    row: "throwOnInvalid",
    example: use(
      "DateTime#minus",
      [js`DateTime.fromMillis(1518916354321, {zone: "America/Sao_Paulo"})`, { months: -1000000000 }],
      { throwOnInvalid: true },
    ),
    accepts: (_, { theirs, ours, settings }) => {
      // Luxon compares with the invalid value, where Daymark has thrown on making it.
      const cause =
        theirs === false
          ? /invalid input$|unsupported zone.*/.exec(ours.message)[0]
          : [theirs.reason, theirs.explanation].filter(Boolean).join(": ");
      return (
        settings.throwOnInvalid &&
        ours.error === "InvalidDateTimeError" &&
        ours.message === `Invalid DateTime: ${cause}`
      );
    },
  },

  "where Luxon crashes on bad input, Daymark throws or gives the invalid answer": {
    row: "Bad input, and methods of an invalid value",
    example: use("Duration.normalizeUnit", [7]),
    accepts: (_, { theirs, ours }) => isCrash(theirs) && (ours?.is === "thrown" || isInvalidAnswer(ours)),
  },

  "an invalid or empty interval answers before its arguments are looked at": {
    row: "Bad input, and methods of an invalid value",
    example: use("Interval.before", [{ month: 13, day: 22 }, ""]),
    accepts: (_, difference) => {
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
  },

  "a format that is no string is refused": {
    row: "A pattern that is no string",
    example: use("DateTime.fromFormat", ["", -1]),
    accepts: (_, { member, args, ours }) =>
      ours.error === "InvalidArgumentError" &&
      { "DateTime#toFormat": typeof args[0] !== "string", "DateTime.fromFormat": typeof args[1] !== "string" }[member],
  },

  "of an unknown zone and a second fault, either may be the one named": {
    row: "Input with two faults, or a malformed zone name",
    example: use("DateTime#setZone", [js`DateTime.invalid("because")`, true]),
    accepts: (_, { theirs, ours, code }) => {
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
  },

  "text that is no zone name is unparsable rather than an unknown zone, or the reverse": {
    row: "Input with two faults, or a malformed zone name",
    example: use("DateTime.fromISO", ["T22:15:39+1345[Amer.ica/Los_Angeles]", { zone: "Europe/Paris", setZone: true }]),
    accepts: (_, { theirs, ours }) =>
      [
        [theirs, ours],
        [ours, theirs],
      ].some(
        ([a, b]) =>
          isUnparsable(b) &&
          /the zone "([-+/_].*|.*[.,:\d].*|.*\/(\/.*)?|(.*\/){3}.*|.)" is not/.test(a.explanation ?? a.message),
      ),
  },

  "an HTTP explanation quotes the input": {
    row: "Explanations and messages",
    example: use("DateTime.fromHTTP", [NaN, { locale: "ru" }]),
    accepts: ({ theirs, ours }, { args: [text], settings }) =>
      /as HTTP$/.test(theirs) && ours === theirs.replace("[object Object]", () => luxon.evaluate(text, settings)),
  },

  "an explanation quotes at most 100 characters": {
    row: "Explanations and messages",
    example: use("DateTime.fromFormat", [
      "2\t2 Freitag, 2. April 1976 um 13:00 Britische Sommerzeit'Freitag, 2. April 1976 um 13:00 Britische Sommerzeit",
      "d\tq ffff''ffff",
      { locale: "de", zone: "Asia/Calcutta", setZone: true },
    ]),
    accepts: ({ theirs, ours }) => ours === theirs.replace(/(?<=the input ")([^]{99})[^]{2,}(?=" can't be)/, "$1…"),
  },

  "a parser's locale is named whole when it is the wrong one": {
    row: "Explanations and messages",
    example: use("DateTime.fromFormatParser", [
      "1966 A 36.65",
      js`DateTime.buildFormatParser("y GGGGG ss.uu", {locale: "as", outputCalendar: "roc"})`,
      { zone: "Etc/UTC" },
    ]),
    accepts: ({ theirs, ours }) => {
      const withoutCalendars = (message) => message.replace(/, \w+\)/g, ")");
      return /^fromFormatParser called/.test(theirs) && withoutCalendars(theirs) === withoutCalendars(ours);
    },
  },

  "a year that is no number is explained as NaN": {
    row: "Explanations and messages",
    example: use("DateTime.local", [null, 12, 1, 18, 47, 44, 475, { zone: "Europe/Paris" }]),
    accepts: ({ theirs, ours }, { member }) =>
      /^DateTime\.(local|utc)$/.test(member) &&
      ours === theirs.replace(/specified .* \(of type \w+\) as a year/, "specified NaN (of type number) as a year"),
  },

  "with throwOnInvalid an interval's end that is out of range throws first": {
    row: "throwOnInvalid",
    example: use(
      "Interval.fromISO",
      ["P123456789Y29M17DT60M0.25S/2020-06-17", { zone: "America/Santiago", locale: "pt-BR", setZone: true }],
      { throwOnInvalid: true },
    ),
    accepts: (_, { theirs, ours }) =>
      /^Invalid Interval: missing or invalid/.test(theirs.message) &&
      ours.message === "Invalid DateTime: invalid input",
  },

  "a missing explanation is null": {
    row: "Explanations and messages",
    example: expression("odd arguments", js`DateTime.utc(2020).toUTC(NaN)`),
    accepts: ({ path, theirs, ours }) => path === ".explanation" && theirs === undefined && ours === null,
  },

  "unparsable text in an unknown zone may be called either": {
    row: "Input with two faults, or a malformed zone name",
    example: use("DateTime.fromSQL", [
      "1987-03-21 07:00:47 ocal",
      { zone: "UTC+530", weekSettings: { firstDay: 5, minimalDays: 6, weekend: [4] } },
    ]),
    accepts: (_, { member, args: [text, ...rest], settings, theirs, ours, isExplained }) => {
      const { zone, ...options } = rest.at(-1);
      const isUnknown = !luxon.evaluate(js`Info.normalizeZone(${zone})`, settings).isValid;
      const isFault = (outcome) => isZoneFault(outcome) || isUnparsable(outcome);
      return (
        isUnknown &&
        [theirs, ours].every(isFault) &&
        isExplained(use(member, [text, ...rest.slice(0, -1), options], settings))
      );
    },
  },

  "null after the numbers is no options, and an invalid value has no timestamp": {
    row: "Bad input, and methods of an invalid value",
    example: use("DateTime.local", [2009, 2, 13, null]),
    accepts: (_, { member, self, args, settings, theirs, ours, isExplained }) => {
      if (member === "DateTime#get")
        return args[0] === "ts" && Number.isNaN(ours) && !selfOf({ self, settings }).isValid;
      const last = args.findLastIndex((arg) => arg !== undefined);
      const twin = use(member, args.slice(0, last), settings);
      const isNull = /^DateTime\.(local|utc)$/.test(member) && args[last] === null && isCrash(theirs);
      return isNull && agree(daymark.outcome(twin.code, settings), ours) && isExplained(twin);
    },
  },

  "an instant past the range of Date is invalid, whatever its wall time": {
    row: "Input past [the limits](validity.md#limits)",
    example: use("DateTime.fromSeconds", [8640000000001, { zone: -300 }]),
    accepts: (_, { theirs, ours }) =>
      Math.abs(theirs.epochMs) > 8.64e15 && /invalid input/.test(ours.reason ?? ours.message),
  },

  "text that does not fit a pattern whose tokens conflict has two faults": {
    row: "Input with two faults, or a malformed zone name",
    example: use("DateTime.fromFormat", ["23:00 PM America/Los_Angele.", "HH:mm a z"]),
    accepts: (_, { member, args: [text], theirs, ours }) =>
      /^DateTime\.from(Format|String)/.test(member) &&
      theirs.error === "ConflictingSpecificationError" &&
      isUnmatched(ours) &&
      /^[+-]|[^\w\s/+-]/.test(/\S*\/\S*/.exec(text)[0]),
  },
};
