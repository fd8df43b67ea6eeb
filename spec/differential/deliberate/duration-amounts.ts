// The amounts of durations, and their conversion.
import { Duration } from "luxon";
import { js } from "../harness/code";
import { isClose } from "../harness/evidence";
import { agree, selfOf } from "../harness/outcomes";
import { expression, use } from "../harness/probe";
import { type Rules } from "../harness/rule";
import { Daymark } from "../harness/subject";
import { isChangeOfUnits } from "../harness/unit-changes";
import { UNITS } from "../inputs/durations";

const RESHAPERS = /^Duration#(shiftTo|shiftToAll|normalize|rescale)$/;

/** `rescale` first normalizes amounts of both signs. The probe of `normalize` checks that step. */
function withOneSign(duration) {
  const amounts = duration.toObject();
  const hasBoth = [1, -1].every((sign) => Object.values(amounts).some((amount: number) => amount * sign > 0));
  return hasBoth ? Daymark.Duration.fromObject(amounts, { matrix: duration.matrix }).normalize().toObject() : amounts;
}

export const durationAmounts: Rules = {
  "a change of units keeps the length, and carries all that is whole": {
    row: "shiftTo, normalize and rescale",
    example: use("Duration#rescale", [js`Duration.fromObject({weeks: 4})`]),
    accepts: (_, difference) => {
      const { member, theirs, ours } = difference;
      if (!RESHAPERS.test(member) || !agree({ ...theirs, values: 0, order: 0 }, { ...ours, values: 0, order: 0 }))
        return false;
      const original = selfOf(difference);
      const isRescaled = member === "Duration#rescale";
      if (isRescaled ? Object.values(ours.values).includes(0) : theirs.order !== ours.order) return false;
      const isTarget = (unit) => (isRescaled ? unit !== "quarters" : unit in theirs.values);
      const amounts = isRescaled ? withOneSign(original) : original.toObject();
      return isChangeOfUnits(original.matrix, amounts, UNITS.filter(isTarget), ours.values);
    },
  },

  "floating-point error does not show": {
    row: "Amounts after a change of units, also in toFormat",
    example: expression("classes", js`Duration.fromMillis(1, { conversionAccuracy: "longterm" }).matrix`),
    accepts: ({ path, theirs, ours }, { member }) =>
      !path.endsWith(".epochMs") &&
      typeof theirs === "number" &&
      typeof ours === "number" &&
      !(Number.isInteger(theirs) && Number.isInteger(ours)) &&
      isClose(theirs, ours, /diff|toDuration/.test(member) || RESHAPERS.test(member) ? 1e-3 : 0),
  },

  "a decimal fraction loses no millisecond": {
    row: "Decimal fractions, such as 0.1 hours",
    example: use("DateTime.fromSeconds", [
      2164003139.285,
      { zone: "America/Louisville", weekSettings: { firstDay: 4, minimalDays: 3, weekend: [] } },
    ]),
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
    example: use("Duration#toISOTime", [js`Duration.fromObject({hours: 2.3})`]),
    repairs: {
      "Duration#toMillis": (original, value) =>
        isClose(original(value), Math.round(original(value))) ? Math.round(original(value)) : original(value),
    },
  },

  "reconfigure brings the rates of a new accuracy, and leaves an invalid duration invalid": {
    row: "reconfigure of a duration",
    example: use("Duration#reconfigure", [js`Duration.invalid("because", "of this")`]),
    repairs: {
      "Duration#reconfigure": (original, value, options) => {
        const matrix = options?.matrix ?? (options?.conversionAccuracy && Duration.fromMillis(0, options)["matrix"]);
        return value.isValid ? original(value, { ...options, matrix }) : value;
      },
    },
  },

  "a difference keeps its value's locale, whatever the defaults have become": {
    row: "The locale of a result of diff",
    example: expression(
      "a value older than Settings.defaultNumberingSystem",
      js`((early) => (Settings.defaultNumberingSystem = "khmr", early.diff(early)))(DateTime.fromMillis(1e12))`,
    ),
    accepts: ({ path }, { member, code }) =>
      member.startsWith("a value older than") && code.source.includes("early.diff") && path === ".locale",
  },
};
