// Splitting and combining intervals.
import { DateTime, Interval } from "luxon";
import { js } from "../harness/code";
import { coverOf } from "../harness/evidence";
import { luxon } from "../harness/library";
import { selfOf } from "../harness/outcomes";
import { expression, use } from "../harness/probe";
import { type Rules } from "../harness/rule";

export const intervals: Rules = {
  "the last piece of an interval ends with the interval's own end": {
    row: "The ends of pieces from splitBy and divideEqually",
    example: use("Interval#splitBy", [
      js`Interval.fromDateTimes(DateTime.fromMillis(1705216663950, {zone: "UTC-0:30"}), DateTime.fromMillis(1705389463950))`,
      86400000,
    ]),
    repairs: {
      "Interval#splitBy Interval#divideEqually": (original, value, step) =>
        original(value, step).map((piece) => (+piece.end === +value.end ? piece.set({ end: value.end }) : piece)),
    },
  },

  "an interval's ends are whole milliseconds": {
    row: "The ends of pieces from splitBy and divideEqually",
    example: expression(
      "lengths",
      js`Interval.after(DateTime.utc(2024), 3).splitBy(1.5).map((piece) => piece.length())`,
    ),
    repairs: {
      "Interval.fromDateTimes": (original, ...ends) => {
        const wholeMs = (end) => (Math.abs(end - Math.round(end)) < 0.0005 ? Math.round(end) : Math.trunc(end));
        const whole = (end) => DateTime.fromMillis(wholeMs(end), { zone: end.zone }).reconfigure(end.loc);
        return original(
          ...ends.map((end) => (end?.isLuxonDateTime && end.isValid && +end % 1 !== 0 ? whole(end) : end)),
        );
      },
    },
  },

  "equal parts end on whole milliseconds": {
    row: "The ends of pieces from splitBy and divideEqually",
    example: use("Interval#divideEqually", [
      js`Interval.fromDateTimes(DateTime.fromMillis(-125261800259000, {zone: "Europe/Paris"}), DateTime.fromMillis(-125135656259001, {zone: "Europe/Paris"}))`,
      2,
    ]),
    accepts: ({ path, within }, { member }) =>
      member === "Interval#divideEqually" &&
      /\.(epochMs|wall)$/.test(path) &&
      within.theirs.epochMs !== within.ours.epochMs &&
      Math.abs(within.theirs.epochMs - within.ours.epochMs) <= 1,
  },

  "a step that does not advance is refused": {
    row: "A step that does not advance",
    example: use("Interval#divideEqually", [
      js`Interval.fromDateTimes(DateTime.fromMillis(1559976663000), DateTime.fromMillis(1559976723000))`,
    ]),
    accepts: (_, difference) =>
      difference.member === "Interval#divideEqually" &&
      difference.ours.error === "InvalidArgumentError" &&
      !(selfOf(difference).length() / difference.args[0] >= 1 && difference.args[0] > 0),
  },

  "merge orders equal starts by their ends": {
    row: "merge of intervals with equal starts",
    example: use("Interval.merge", [
      [
        js`DateTime.utc(2020, 1, 1, 4).toUTC(60).until(DateTime.utc(2020, 1, 1, 8))`,
        js`DateTime.utc(2020, 1, 1, 4).until(DateTime.utc(2020, 1, 1, 4))`,
      ],
    ]),
    accepts: (_, { member, args: [list], settings, theirs, ours }) => {
      const starts = member === "Interval.merge" && luxon.evaluate(list, settings).map(({ start }) => +start);
      const cover = (pieces) => coverOf(pieces.map(({ start, end }) => [start.epochMs, end.epochMs]));
      return new Set(starts).size < starts.length && ours.length <= theirs.length && cover(theirs) === cover(ours);
    },
  },

  "an invalid interval among the arguments spoils nothing else": {
    row: "An invalid interval as an argument",
    example: use("Interval#union", [
      js`DateTime.utc(2020, 1, 1, 0).until(DateTime.utc(2020, 1, 1, 1))`,
      js`Interval.invalid("because")`,
    ]),
    accepts: (_, { member, args, self, settings, ours }) => {
      const [, name] = /^Interval[.#](merge|xor|difference|union|intersection)$/.exec(member);
      const given = luxon.evaluate(self ? args : args[0], { ...settings, throwOnInvalid: false });
      if (given.every(({ isValid }) => isValid)) return false;
      if (name === "union" || name === "intersection") return ours.reason === given[0].invalidReason;
      const valid = given.filter(({ isValid }) => isValid);
      const theirs = self ? selfOf({ self, settings }).difference(...valid) : Interval[name](valid);
      return (
        coverOf(theirs.map(({ start, end }) => [+start, +end])) ===
        coverOf(ours.filter(({ start }) => start).map(({ start, end }) => [start.epochMs, end.epochMs]))
      );
    },
  },

  "a day that a zone skipped is no piece": {
    row: "A step that does not advance",
    example: use("Interval#splitBy", [
      js`Interval.after(DateTime.fromMillis(1325235600000, {zone: "Pacific/Apia"}), 216e6)`,
      { days: 1 },
    ]),
    repairs: {
      "Interval#splitBy": (original, value, step) =>
        original(value, step).filter((piece) => !piece.isValid || !piece.isEmpty()),
    },
  },
};
