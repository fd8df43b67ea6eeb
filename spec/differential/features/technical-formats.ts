import { member } from "../harness/probe";
import { dateTime, parseOptions } from "../inputs/date-times";
import { unit } from "../inputs/durations";
import { http, isoDateTime, rfc2822, sloppy, sql } from "../inputs/technical-text";
import { FLAG } from "../inputs/wrong-types";

const format = ["basic", "basic", "extended", "other"];
const precision = (random) =>
  random.mostly(["year", "months", "day", "hour", "minutes", "second", "millisecond"], unit, 0.15);

export const isoOptions = (random) =>
  random.options(
    {
      format,
      precision,
      suppressSeconds: FLAG,
      suppressMilliseconds: FLAG,
      includeOffset: FLAG,
      includePrefix: FLAG,
      extendedZone: FLAG,
    },
    0.25,
  );

const sqlOptions = (random) => random.options({ includeOffset: FLAG, includeZone: FLAG, includeOffsetSpace: FLAG });

export const technicalFormats = [
  member("DateTime.fromISO", 2500, (random) => [sloppy(isoDateTime)(random), parseOptions(random)]),
  member("DateTime.fromSQL", 900, (random) => [sloppy(sql)(random), parseOptions(random)]),
  member("DateTime.fromRFC2822", 700, (random) => [sloppy(rfc2822)(random), parseOptions(random)]),
  member("DateTime.fromHTTP", 500, (random) => [sloppy(http)(random), parseOptions(random)]),
  member("DateTime#toISO", 900, (random) => [dateTime(random), isoOptions(random)]),
  member("DateTime#toISOTime", 600, (random) => [dateTime(random), isoOptions(random)]),
  member("DateTime#toISODate", 250, (random) => [dateTime(random), random.options({ format, precision })]),
  member("DateTime#toSQL", 300, (random) => [dateTime(random), sqlOptions(random)]),
  member("DateTime#toSQLTime", 250, (random) => [dateTime(random), sqlOptions(random)]),
  ...["toISOWeekDate", "toRFC2822", "toHTTP", "toSQLDate", "toString", "toJSON"].map((name) =>
    member(`DateTime#${name}`, 150, (random) => [dateTime(random, 0.5)]),
  ),
];
