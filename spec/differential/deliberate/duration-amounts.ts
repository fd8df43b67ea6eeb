// The amounts of durations, and their conversion.
import { Duration } from "luxon";
import { hasInconsistentRates, isClose, lengthError } from "../harness/evidence";
import { selfOf } from "../harness/outcomes";
import { type Rules } from "../harness/rule";

const RESHAPERS = /^Duration#(shiftTo|shiftToAll|normalize|rescale)$/;

export const durationAmounts: Rules = {
  "a change of units keeps the length, where Luxon's does not": {
    row: "shiftTo, normalize and rescale",
    accepts: (_, difference) => {
      const { member, theirs, ours } = difference;
      if (!RESHAPERS.test(member) || (member !== "Duration#rescale" && theirs.order !== ours.order)) return false;
      const original = selfOf(difference);
      const error = ({ values }, unit) => lengthError(original, values, unit);
      const given = Object.keys(original.removeZeros().toObject());
      const isConsistent = !hasInconsistentRates(original.matrix, [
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
  },

  "a change of units carries all that is whole, and no floating-point dust": {
    row: "Amounts after a change of units, also in toFormat",
    accepts: (_, difference) => {
      const { member, theirs, ours } = difference;
      if (!RESHAPERS.test(member) || theirs.locale !== ours.locale) return false;
      const original = selfOf(difference);
      const hasFraction = Object.values(original.toObject()).some((amount) => !Number.isInteger(amount));
      const isWholeAbove = Object.entries(ours.values).filter(([, amount]) => !Number.isInteger(amount)).length <= 1;
      const reshaped = Duration.fromObject(theirs.values, { matrix: original.matrix } as any);
      const isSameLength = [Object.keys(original.toObject())[0], "milliseconds"].some(
        (unit) => lengthError(reshaped, ours.values, unit) < 1e-11,
      );
      return (hasFraction || theirs.accuracy === "longterm") && isWholeAbove && isSameLength;
    },
  },

  "floating-point error does not show": {
    row: "Amounts after a change of units, also in toFormat",
    accepts: ({ path, theirs, ours }, { member }) =>
      !path.endsWith(".epochMs") &&
      typeof theirs === "number" &&
      typeof ours === "number" &&
      !(Number.isInteger(theirs) && Number.isInteger(ours)) &&
      isClose(theirs, ours, /diff|toDuration/.test(member) || RESHAPERS.test(member) ? 1e-3 : 0),
  },

  "a decimal fraction loses no millisecond": {
    row: "Decimal fractions, such as 0.1 hours",
    accepts: ({ path, within }) => {
      const errorMs = Math.abs(within.theirs.epochMs - within.ours.epochMs);
      // Past 2^52 a float cannot hold the fraction that Daymark truncates.
      return (
        /\.(epochMs|wall)$/.test(path) && errorMs > 0 && errorMs <= (Math.abs(within.ours.epochMs) > 2 ** 52 ? 1 : 0.01)
      );
    },
  },

  "a duration's time loses no millisecond to floating point": {
    row: "Decimal fractions, such as 0.1 hours",
    repairs: {
      "Duration#toMillis": (original, value) =>
        isClose(original(value), Math.round(original(value))) ? Math.round(original(value)) : original(value),
    },
  },

  "reconfigure brings the rates of a new accuracy, and leaves an invalid duration invalid": {
    row: "reconfigure of a duration",
    repairs: {
      "Duration#reconfigure": (original, value, options) => {
        const matrix = options?.matrix ?? (options?.conversionAccuracy && Duration.fromMillis(0, options)["matrix"]);
        return value.isValid ? original(value, { ...options, matrix }) : value;
      },
    },
  },

  "a difference keeps its value's locale, whatever the defaults have become": {
    row: "The locale of a result of diff",
    accepts: ({ path }, { member, code }) =>
      member.startsWith("a value older than") && code.source.includes("early.diff") && path === ".locale",
  },
};
