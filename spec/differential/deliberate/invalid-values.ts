// Invalid values, errors and their messages.
import { js } from "../harness/code";
import { isInvalidAnswer } from "../harness/evidence";
import { luxon } from "../harness/library";
import { isCrash, isUnparsable, isZoneFault, selfOf } from "../harness/outcomes";
import { type Rules } from "../harness/rule";

export const invalidValues: Rules = {
  "zero is never negative": {
    row: "Negative zero",
    accepts: ({ theirs, ours }) => Object.is(theirs, -0) && ours === 0,
  },

  "equals answers false, not undefined": {
    row: "equals with something that is no value",
    accepts: ({ theirs, ours }, { member }) => member.endsWith("#equals") && theirs === undefined && ours === false,
  },

  "with throwOnInvalid every invalid result throws": {
    row: "throwOnInvalid",
    accepts: (_, { theirs, ours, settings }) =>
      settings.throwOnInvalid &&
      ours.error === "InvalidDateTimeError" &&
      ours.message ===
        "Invalid DateTime: " +
          (theirs === false ? "invalid input" : [theirs.reason, theirs.explanation].filter(Boolean).join(": ")),
  },

  "where Luxon crashes on bad input, Daymark throws or gives the invalid answer": {
    row: "Bad input, and methods of an invalid value",
    accepts: (_, { theirs, ours }) => isCrash(theirs) && (ours?.is === "thrown" || isInvalidAnswer(ours)),
  },

  "an invalid or empty interval answers before its arguments are looked at": {
    row: "Bad input, and methods of an invalid value",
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
    accepts: (_, { member, args, ours }) =>
      ours.error === "InvalidArgumentError" &&
      { "DateTime#toFormat": typeof args[0] !== "string", "DateTime.fromFormat": typeof args[1] !== "string" }[member],
  },

  "of an unknown zone and a second fault, either may be the one named": {
    row: "Input with two faults, or a malformed zone name",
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
    accepts: (_, { theirs, ours }) =>
      [
        [theirs, ours],
        [ours, theirs],
      ].some(
        ([a, b]) => isUnparsable(b) && /the zone "([-+/].*|.*[.,:\d].*|.*\/)" is not/.test(a.explanation ?? a.message),
      ),
  },

  "an HTTP explanation quotes the input": {
    row: "Explanations and messages",
    accepts: ({ theirs, ours }, { args: [text], settings }) =>
      /as HTTP$/.test(theirs) && ours === theirs.replace("[object Object]", () => luxon.evaluate(text, settings)),
  },

  "an explanation quotes at most 100 characters": {
    row: "Explanations and messages",
    accepts: ({ theirs, ours }) => ours === theirs.replace(/(?<=the input ")([^]{99})[^]{2,}(?=" can't be)/, "$1…"),
  },

  "a parser's locale is named whole when it is the wrong one": {
    row: "Explanations and messages",
    accepts: ({ theirs, ours }) => {
      const withoutCalendars = (message) => message.replace(/, \w+\)/g, ")");
      return /^fromFormatParser called/.test(theirs) && withoutCalendars(theirs) === withoutCalendars(ours);
    },
  },

  "a year that is no number is explained as NaN": {
    row: "Explanations and messages",
    accepts: ({ theirs, ours }, { member }) =>
      /^DateTime\.(local|utc)$/.test(member) &&
      ours === theirs.replace(/specified .* \(of type \w+\) as a year/, "specified NaN (of type number) as a year"),
  },

  "with throwOnInvalid an interval's end that is out of range throws first": {
    row: "throwOnInvalid",
    accepts: (_, { theirs, ours }) =>
      /^Invalid Interval: missing or invalid/.test(theirs.message) && ours.message === "Invalid DateTime: invalid input",
  },

  "a missing explanation is null": {
    row: "Explanations and messages",
    accepts: ({ path, theirs, ours }) => path === ".explanation" && theirs === undefined && ours === null,
  },
};
