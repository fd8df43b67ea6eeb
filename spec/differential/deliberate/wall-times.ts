// Wall times, and the units and differences that are counted on them.
import { DateTime } from "luxon";
import { js } from "../harness/code";
import { firstInstantFrom, sameButAt, wallOf } from "../harness/evidence";
import { luxon } from "../harness/library";
import { agree, selfOf } from "../harness/outcomes";
import { use } from "../harness/probe";
import { type Rules } from "../harness/rule";

const isNamedZone = (value) => value.isValid && ["iana", "system"].includes(value.zone.type);
const isNearChange = (value) => value.zone.offset(value - 7_200_000) !== value.zone.offset(+value + 7_200_000);
const isDateUnit = (unit) => /^(year|quarter|month|week|day)/i.test(unit);

export const wallTimes: Rules = {
  "a repeated wall time means its first occurrence, unless the clock is in its second pass": {
    row: "A repeated or skipped wall time",
    example: use("DateTime.fromObject", [
      { year: 2018, month: 2, day: 17, hour: 23, minute: 30 },
      { zone: "America/Sao_Paulo" },
    ]),
    repairs: {
      "DateTime.fromObject": (original, fields, options) => {
        const value = original(fields, options);
        const [first, second] = value.getPossibleOffsets().sort((a, b) => a - b);
        if (!second) return value;
        const written = [first, second].find(({ offset }) => offset === options?.specificOffset);
        const now = DateTime.now().setZone(value.zone);
        const isInSecondPass =
          now.getPossibleOffsets().length > 1 &&
          now.offset === second.offset &&
          Math.abs(+now - second) < second - first;
        return written ?? (isInSecondPass ? second : first);
      },
    },
  },

  "a unit runs from its first instant to its last": {
    row: "startOf and endOf where a bound is skipped or repeated",
    example: use("DateTime#startOf", [js`DateTime.fromISO("2023-11-05T12:00", {zone: "America/Havana"})`, "day"]),
    repairs: {
      "DateTime#startOf": (original, value, unit, options) => {
        const theirs = original(value, unit, options);
        if (!isNamedZone(theirs) || !isDateUnit(unit)) return theirs;
        return sameButAt(value, firstInstantFrom(wallOf(value).startOf(unit, options), value.zone));
      },
      "DateTime#endOf": (original, value, unit, options) => {
        const theirs = original(value, unit, options);
        if (!isNamedZone(theirs) || !isDateUnit(unit)) return theirs;
        return sameButAt(value, firstInstantFrom(wallOf(value).endOf(unit, options).plus(1), value.zone) - 1);
      },
    },
  },

  "relative calendar text and counts compare calendar dates, not offsets": {
    row: "Counting days near a change of offset, or across two zones",
    example: use("DateTime#toRelativeCalendar", [
      js`DateTime.fromMillis(-123409088460, {zone: "UTC+14"})`,
      { base: js`DateTime.fromMillis(-123430688461, {zone: -300})` },
    ]),
    repairs: {
      "DateTime#toRelativeCalendar": (original, value, options) => {
        const base = options?.base ?? DateTime.now().setZone(value.isValid ? value.zone : undefined);
        if (!value.isValid || !base.isValid) return original(value, options);
        const here = base.setZone(value.zone);
        const onWalls =
          !options?.unit || isDateUnit(options.unit) || (value.offset === here.offset && isNearChange(here));
        return onWalls
          ? original(wallOf(value), { ...options, base: wallOf(here) })
          : original(value, { ...options, base: here });
      },
      "DateTime#hasSame": (original, value, other, unit, options) =>
        value.isValid && other?.isValid && isDateUnit(unit)
          ? original(wallOf(value), wallOf(other), unit, options)
          : original(value, other, unit, options),
      "Interval#count": (original, value, unit, options) => {
        if (!value.isValid) return original(value, unit, options);
        const inOneZone = value.set({ end: sameButAt(value.start, +value.end) });
        const [start, end] = [wallOf(value.start), wallOf(inOneZone.end)];
        return original(isDateUnit(unit) && start <= end ? start.until(end) : inOneZone, unit, options);
      },
    },
  },

  "a difference across zones is counted in the earlier value's zone": {
    row: "diff of values in two zones",
    example: use("DateTime#diff", [
      js`DateTime.fromMillis(2151054392803, {zone: "Pacific/Kiritimati"})`,
      js`DateTime.fromMillis(2151054396802, {zone: "CET"})`,
      ["days", "hours", "minutes", "years"],
    ]),
    repairs: {
      "DateTime#diff": (original, value, other, ...rest) => {
        if (!value.isValid || !other?.isValid) return original(value, other, ...rest);
        return other > value
          ? original(value, other.setZone(value.zone), ...rest)
          : original(value.setZone(other.zone), other, ...rest);
      },
    },
  },

  "hours and minutes are counted on the clock, also across a change by a part of one": {
    row: 'count("hours") across a change of half an hour',
    example: use("Interval#count", [
      js`Interval.fromDateTimes(DateTime.fromMillis(1459486800000, {zone: "America/Caracas"}), DateTime.fromMillis(2594782800001, {zone: "America/Caracas"}))`,
      "hours",
    ]),
    accepts: ({ theirs, ours }, difference) => {
      const { start, end } = difference.member === "Interval#count" && selfOf(difference);
      const unitMinutes = { hour: 60, minute: 1 }[difference.args[0].toLowerCase().replace(/s$/, "")];
      return (
        [end, end.plus({ minutes: unitMinutes }), start.minus({ minutes: unitMinutes })].some(
          (each) => Math.abs((start.offset - each.setZone(start.zone).offset) % unitMinutes) > 0,
        ) && Math.abs(theirs - ours) === 1
      );
    },
  },

  "a wall time that is kept in another zone means its first occurrence there": {
    row: "A repeated or skipped wall time",
    example: use("DateTime#setZone", [
      js`DateTime.fromMillis(1635647400000, { zone: "Europe/London" })`,
      "Europe/Paris",
      { keepLocalTime: true },
    ]),
    accepts: (_, { member, code, settings, theirs, ours }) =>
      member === "DateTime#setZone" &&
      agree(theirs, ours, /^\.(epochMs|offset)$/) &&
      ours.epochMs === Math.min(...luxon.evaluate(code, settings).getPossibleOffsets()),
  },

  "an hour that starts in a gap or a fold holds the value": {
    row: "startOf and endOf where a bound is skipped or repeated",
    example: use("DateTime#endOf", [js`DateTime.fromMillis(1648908000000, {zone: "Australia/Lord_Howe"})`, "hour"]),
    accepts: (_, difference) => {
      const { member, args, ours } = difference;
      const value = /^DateTime#(start|end)Of$/.test(member) && selfOf(difference);
      const side = member.endsWith("endOf") ? 1 : -1;
      const wallUnitAt = (epochMs) => +wallOf(sameButAt(value, epochMs)).startOf(args[0]);
      const isBound = ({ epochMs }) =>
        (epochMs - value) * side >= 0 &&
        wallUnitAt(epochMs) === wallUnitAt(+value) &&
        (wallUnitAt(epochMs + side) !== wallUnitAt(+value) ||
          value.zone.offset(epochMs + side) !== value.zone.offset(epochMs));
      return !isDateUnit(args[0]) && isNearChange(value) && isBound(ours);
    },
  },

  "two hours on the clock are not the same hour": {
    row: "Counting days near a change of offset, or across two zones",
    example: use("DateTime#hasSame", [
      js`DateTime.fromMillis(1462084140001, {zone: "America/Caracas"})`,
      js`DateTime.fromMillis(1462084200001, {zone: "America/Caracas"})`,
      "hour",
    ]),
    repairs: {
      "DateTime#hasSame": (original, value, other, unit, options) => {
        const isBesideGap = value.isValid && other?.isValid && isNearChange(other) && !isDateUnit(unit);
        const onWalls = isBesideGap && original(wallOf(value), wallOf(other), unit, options);
        return isBesideGap && !onWalls ? false : original(value, other, unit, options);
      },
    },
  },
};
