// Making and changing a DateTime from numbers.
import { DateTime } from "luxon";
import { js } from "../harness/code";
import { printedWith, quietly } from "../harness/correction";
import { wallOf } from "../harness/evidence";
import { luxon } from "../harness/library";
import { selfOf } from "../harness/outcomes";
import { expression, use } from "../harness/probe";
import { type Rules } from "../harness/rule";

function withOrdinal(given) {
  if (!given || !Object.keys(given).some((key) => /^ordinals$/i.test(key))) return given;
  return Object.fromEntries(
    Object.entries(given).map(([key, amount]) => [key.replace(/^ordinals$/i, "ordinal"), amount]),
  );
}

export const fields: Rules = {
  "a weekday is checked against an ordinal date": {
    row: "A weekday beside an ordinal date",
    example: use("DateTime.fromFormat", ["151  7", "ooo  E", { locale: "he" }]),
    repairs: {
      "DateTime.fromObject": (original, fields, options) => {
        const { weekday: singular, weekdays, ...rest } = fields ?? {};
        // Of two spellings, the later one counts.
        const isPluralLast = Object.keys(fields ?? {}).findLast((key) => /^weekdays?$/.test(key)) === "weekdays";
        const weekday = isPluralLast && weekdays != null ? undefined : singular;
        if (weekdays && !weekday && !fields.ordinal) return original({ ...rest, weekday: weekdays }, options);
        if (!(weekday ?? weekdays) || !fields.ordinal || Object.keys(rest).some((key) => /week/i.test(key)))
          return original(fields, options);
        const date = original(rest, options);
        return date.isValid ? original({ ...date.toObject(), weekday: weekday ?? weekdays }, options) : date;
      },
    },
  },

  "a locale's weekday is checked against the date as a locale's weekday": {
    row: "A weekday beside an ordinal date",
    example: use("DateTime.fromObject", [{ year: 2024, month: 3, day: 5, localWeekday: 3 }, { locale: "en-US" }]),
    repairs: {
      "DateTime.fromObject": (original, fields, options) => {
        const keys = Object.keys(fields ?? {}).filter((name) => fields[name] != null);
        const key = keys.findLast((name) => /^localWeekday/i.test(name));
        const others = keys.filter((name) => /week/i.test(name) && !/^localWeekday/i.test(name));
        const hasDate = keys.some((name) => /^(year|month|day|ordinal)s?$/i.test(name));
        if (!key || others.length > 0 || !hasDate) return original(fields, options);
        const rest = Object.fromEntries(Object.entries(fields).filter(([name]) => !/^localWeekday/i.test(name)));
        // For the errors of bad fields.
        const theirs = quietly(() => original(fields, options));
        const date = original(rest, options);
        const weekday = Number(fields[key]);
        if (!date.isValid || !weekday || date.localWeekday === weekday) return weekday ? date : theirs;
        const explanation = `you can't specify both a weekday of ${weekday} and a date of ${date.toISO()}`;
        return DateTime.invalid("mismatched weekday", explanation);
      },
    },
  },

  "24:00 is the next midnight in the years below 100 too": {
    row: "Dates in the years 0 to 99",
    example: use("DateTime.fromObject", [{ year: 50, month: 3, day: 5, hour: 24 }, { zone: "Asia/Tokyo" }]),
    repairs: {
      "DateTime.fromObject": (original, fields, options) => {
        const value = original(fields, options);
        if (!value.isValid || (fields?.hour ?? fields?.hours) !== 24 || !((fields.year ?? fields.weekYear) < 100))
          return value;
        return original({ ...fields, hour: 0, hours: 0 }, options).plus({ days: 1 });
      },
      "DateTime.local DateTime.utc": (original, ...args) => {
        const value = original(...args);
        return value.isValid && args[0] < 100 && args[3] === 24
          ? original(...args.with(3, 0)).plus({ days: 1 })
          : value;
      },
    },
  },

  "the year 0 is a leap year that begins on a Saturday": {
    row: "Dates in the years 0 to 99",
    example: expression("the ends of the range", js`DateTime.utc(0, 2, 29).toISOWeekDate()`),
    repairs: {
      // The calendar repeats every 400 years.
      "DateTime#weekday DateTime#weekNumber DateTime#localWeekday DateTime#localWeekNumber": (original, value) =>
        original(value.year === 0 && value.month === 2 ? wallOf(value).plus({ years: 400 }) : value),
    },
  },

  "setting a field of a year below 100 carries as in any year": {
    row: "Dates in the years 0 to 99",
    example: use("DateTime#set", [js`DateTime.utc(2024, 3, 5)`, { year: 50, hour: 30 }]),
    accepts: (_, { member, self, args: [fields], settings, ours }) => {
      if (member !== "DateTime#set") return false;
      const key = Object.keys(fields).find((name) => /years?$/i.test(name) && fields[name] != null);
      const year = key ? Number(fields[key]) : selfOf({ self, settings }).year;
      if (!(year >= -1 && year <= 100)) return false;
      // The calendar repeats every 400 years.
      const wall = js`${self}.setZone("utc", { keepLocalTime: true }).plus({ years: 400 })`;
      const twin = luxon.outcome(js`${wall}.set(${key ? { ...fields, [key]: year + 400 } : fields})`, settings);
      return ours.wall === twin.wall.replace(/^\d+/, (twinYear) => twinYear - 400);
    },
  },

  "a week field of zero is a field that was given": {
    row: "A week field of zero",
    example: use("DateTime.fromObject", [
      { localWeekNumber: js`new Date(0)`, second: [3], millisecond: 800 },
      { zone: "UTC+0", locale: "en-us" },
    ]),
    accepts: (_, { member, code, args, ours }) =>
      (/fromISO/.test(member) &&
        /^[+-]?0+-?W00/.test(args[0]) &&
        /0 .* as a week/.test(ours.explanation ?? ours.message)) ||
      (/fromObject|#set$|^Interval\./.test(member) &&
        /(weeks?(Year|Number|day)s?|ordinal): (-?0|false|"0?"|\[\]|new Date\(0\))[,}]/i.test(code.source) &&
        (ours.is === "DateTime"
          ? /weekYears?: /i.test(code.source) && /^(0|-1|1) /.test(ours.wall)
          : ours.is !== undefined)),
  },

  "set carries an ordinal below one into the year before": {
    row: "set with a fraction, or with an ordinal below 1",
    example: use("DateTime#set", [js`DateTime.fromMillis(2218556227046)`, { ordinal: -3 }]),
    accepts: (_, { member, args: [{ ordinal }], theirs, ours }) =>
      member === "DateTime#set" &&
      !(ordinal >= 1) &&
      ordinal !== undefined &&
      theirs.reason === "invalid input" &&
      ours.is === "DateTime",
  },

  "set truncates a fractional field": {
    row: "set with a fraction, or with an ordinal below 1",
    example: use("DateTime#set", [js`DateTime.utc(2024, 3, 31)`, { month: 1.5 }]),
    accepts: (_, { member, self, args: [fields], settings, ours }) => {
      if (member !== "DateTime#set" || !Object.values(fields).includes(1.5)) return false;
      const whole = Object.fromEntries(
        Object.entries(fields).map(([name, amount]) => [name, amount === 1.5 ? 1 : amount]),
      );
      return ours.is === "DateTime" && ours.epochMs === luxon.outcome(js`${self}.set(${whole})`, settings).epochMs;
    },
  },

  "ordinals is a spelling of ordinal": {
    row: "The field ordinals",
    example: use("DateTime.fromObject", [{ weekYear: 1965, weekday: 3, ordinals: 3 }]),
    repairs: {
      "DateTime.fromObject": (original, given, options) => original(withOrdinal(given), options),
      "DateTime#set": (original, value, given) => original(value, withOrdinal(given)),
    },
  },

  "fractional timestamps are truncated": {
    row: "A timestamp with a fraction of a millisecond",
    example: expression("a timestamp", js`DateTime.fromMillis(1.9).toMillis()`),
    repairs: {
      "DateTime.fromMillis": (original, epochMs, options) =>
        original(typeof epochMs === "number" ? Math.trunc(epochMs) : epochMs, options),
    },
  },

  "a fractional timestamp is truncated": {
    row: "A timestamp with a fraction of a millisecond",
    example: use("DateTime#plus", [js`DateTime.fromMillis(-63554204258487, {zone: "Pacific/Chatham"})`, 1.5]),
    accepts: ({ path, within: { theirs, ours } }) =>
      /\.(epochMs|wall)$/.test(path) &&
      !Number.isInteger(theirs.epochMs) &&
      ours.epochMs === Math.trunc(theirs.epochMs),
  },

  "an amount too large to add is invalid, not ignored": {
    row: "Adding an amount such as 1e300",
    example: use("DateTime#plus", [
      js`DateTime.fromMillis(1106084940000, {zone: "America/Sao_Paulo"})`,
      { hour: 1e300 },
    ]),
    accepts: (_, { member, args: [amounts], ours }) =>
      /^DateTime#(plus|minus)$/.test(member) &&
      Object.values(amounts).includes(1e300) &&
      /invalid input/.test(ours.reason ?? ours.message),
  },

  "the year 0 is before Christ": {
    row: "Dates in the years 0 to 99",
    example: use("DateTime#toFormat", [js`DateTime.utc(0, 6)`, "G"]),
    repairs: {
      "DateTime#toFormat": (original, value, format, options) => {
        if (value.year !== 0 || typeof format !== "string" || value.outputCalendar || options?.outputCalendar)
          return original(value, format, options);
        const era = (token) => /^(G|GG|G{5})$/.test(token) && original(value.minus({ years: 1 }), token, options);
        return printedWith(format, (marked) => original(value, marked, options), era);
      },
    },
  },
};
