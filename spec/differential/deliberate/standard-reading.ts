// Reading ISO, SQL, mail and HTTP text.
import { DateTime, Duration, FixedOffsetZone, Interval } from "luxon";
import { js } from "../harness/code";
import { quietly, readAs, withCorrections } from "../harness/correction";
import { completedEnd, halvesOf, httpYear } from "../harness/evidence";
import { luxon } from "../harness/library";
import { isUnparsable } from "../harness/outcomes";
import { use } from "../harness/probe";
import { respelled, type Rules } from "../harness/rule";
import { STAND_IN_ZONES, standIn } from "../harness/stand-in-zones";

const NAMES = "Mon Tue Wed Thu Fri Sat Sun Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** A wrapper for a parser: a zone's name that the pattern finds may have digits. */
function withAnyZoneName(pattern: RegExp) {
  const parse = readAs((text) => text.replace(pattern, standIn));
  return (...args: Parameters<typeof parse>) => withCorrections([STAND_IN_ZONES], () => parse(...args));
}

/** A date after 1972 and then what could be an offset with seconds. Daymark refuses it, as Luxon does. */
function isDateAndMistypedTime(text: string): boolean {
  const [, date] = /^([^T:[]+?)[+-]\d\d:?\d\d:?\d\d$/i.exec(text) ?? [];
  // Four digits before an offset are a time, if they can be.
  const isTime = /^([01]\d|2[0-4])[0-5]\d([0-5]\d|60)?([.,]\d+)?$/.test(date);
  return !isTime && Number(/^([+-]\d{4,6}|\d{4})/.exec(date)?.[0]) > 1972;
}

export const standardReading: Rules = {
  "an ISO interval may name zones, and its end takes what it lacks from its start": {
    row: "ISO intervals",
    example: use("Interval.fromISO", ["2019-05-16/T22Z", {}]),
    repairs: {
      "Interval.fromISO": (original, text, options) => {
        const [first, second, third] = typeof text === "string" ? halvesOf(text) : [];
        if (!second) return original(text, options);
        const start = quietly(() => DateTime.fromISO(first, { ...options, setZone: true }));
        const isBasicTime = /^[\dW]{4,8}T/i.test(first) && /^([01]\d|2[0-3])[0-5]\d$/.test(second);
        const isPastYear = /^\d{4}-.*T/i.test(first) && /^[01]\d[0-5]\d$/.test(second) && +second < start.year;
        // After an extended date, "05-11" is a month and a day, not five o'clock at an offset.
        const isMonthAndDay = /^\d{4}-\d\d-\d\d/.test(first) && /^\d\d-\d\d$/.test(second);
        const suffix = /T[\d:.,]*(.*)$/i.exec(first)?.[1];
        const isShort =
          start.isValid &&
          /^[+-]?\d{4}[-\dW]*(T|\[|$)/i.test(first) &&
          (isBasicTime ||
            isPastYear ||
            /^(T?\d\d(?!\d)|T\d|\d{4}(\d\d)?([.,Z[+]|-\d\d:?\d\d(\[|$))|\d{6}(-\d\d)?(\[|$))/i.test(second));
        const isLastComponent =
          /^\d{4}[-\dW]*[-\dW]?\d\d$/.test(first) &&
          /^\d\d(\[|T|$)/i.test(second) &&
          !/^\d{4}-?(W\d\d-?\d|\d{3})$/.test(first);
        const [, ordinalYear] = (/^\d{3}$/.test(second) && /^(\d{4}-?)\d{3}(T|$)/i.exec(first)) || [];
        const end = isLastComponent
          ? first.slice(0, -2) + second
          : isShort
            ? completedEnd(first, start, second)
            : ordinalYear
              ? ordinalYear + second + (suffix ? `T00${suffix}` : "")
              : second;
        const whole = isMonthAndDay ? first.slice(0, 5) + second + (suffix ? `T00${suffix}` : "") : end;
        const halves = third === undefined ? [first, whole] : [];
        const [from, to] = halves.map((half) =>
          quietly(() => (/^-?P/.test(half) ? Duration.fromISO(half) : DateTime.fromISO(half, options))),
        );
        if (!from?.isValid || !to?.isValid || (from.isLuxonDuration && to.isLuxonDuration))
          return Interval.invalid("unparsable", `the input "${text}" can't be parsed as ISO 8601`);
        if (from.isLuxonDuration) return Interval.before(to, from);
        return to.isLuxonDuration ? Interval.after(from, to) : Interval.fromDateTimes(from, to);
      },
    },
  },

  "week and ordinal dates may have a six-digit year": {
    row: "Rarer forms of ISO 8601",
    example: use("DateTime.fromISO", ["-000001126", { zone: "UTC+14" }]),
    repairs: {
      "DateTime.fromISO": (original, text, options) => {
        const [, year, rest] = /^([+-]\d{6})(-?(?:W.*|\d{3}(?:T.*)?))$/i.exec(text) ?? [];
        if (!year) return original(text, options);
        // The calendar repeats every 400 years.
        const twin = 2000 + (((Number(year) % 400) + 400) % 400);
        const [, date, time] = /^([^T]*)(.*)$/i.exec(rest);
        const day = quietly(() => original(twin + date, { zone: "utc" }));
        if (!day.isValid) return readAs(() => twin + rest)(original, text, options);
        return readAs(() => day.plus({ years: Number(year) - twin }).toISODate() + time)(original, text, options);
      },
    },
  },

  "a fraction of a second may have any number of digits": {
    row: "Rarer forms of ISO 8601",
    example: use("DateTime.fromISO", ["23:45:27,6643789199674290199161790979985-11:00", {}]),
    repairs: {
      "DateTime.fromISO DateTime.fromSQL Duration.fromISOTime": readAs((text) => text.replace(/([.,]\d{30})\d+/, "$1")),
    },
  },

  "an offset may have seconds": {
    row: "An offset with seconds, such as +00:09:21",
    example: use("DateTime.fromISO", ["1919-08+004548", { locale: "ru", setZone: true }]),
    repairs: {
      "DateTime.fromISO DateTime.fromSQL": (original, text, options) => {
        const [, rest, sign, ...digits] = /^(.*\d ?)([+-])([01]\d|2[0-3]):?([0-5]\d):?([0-5]\d)$/.exec(text) ?? [];
        if (!rest || quietly(() => original(text, options)).invalidReason !== "unparsable")
          return original(text, options);
        if (isDateAndMistypedTime(text)) return original(text, options);
        // Before an offset, four digits are a time, as they are before one without seconds.
        const withHours = quietly(() => original(`${rest}+00`, options));
        if (withHours.invalidReason === "unparsable") return original(text, options);
        if (!withHours.isValid) return original(`${rest}+00`, options);
        const [hours, minutes, seconds] = digits.filter(Boolean).map(Number);
        const zone = FixedOffsetZone.instance((Number(sign + 1) * (hours * 3600 + minutes * 60 + seconds)) / 60);
        const value = original(rest.trimEnd(), { ...options, zone });
        return options?.setZone ? value : value.setZone(options?.zone);
      },
    },
  },

  "a leap second reads as second 59": {
    row: "A leap second",
    example: use("DateTime.fromISO", ["03:04:60", {}]),
    repairs: {
      "DateTime.fromISO DateTime.fromSQL DateTime.fromRFC2822 DateTime.fromHTTP": readAs((text) =>
        text.replace(/((?:^|[Tt\s])\d\d:?\d\d:?)60(?!\d)/, "$159"),
      ),
    },
  },

  "a time alone may have ISO 8601's T before it": {
    row: "Rarer forms of ISO 8601",
    example: use("DateTime.fromISO", ["T21Z", {}]),
    repairs: {
      "DateTime.fromISO": readAs((text) =>
        text.replace(/^T(\d\d)(?:(\d\d)(\d\d)?)?(?!\d)/i, (_, ...parts) => parts.slice(0, 3).filter(Boolean).join(":")),
      ),
    },
  },

  "Z before a bracketed zone fixes the instant": {
    row: "Z or -00:00 before [Zone]",
    example: use("DateTime.fromISO", ["2025T23Z[Pacific/Chatham]", {}]),
    repairs: {
      "DateTime.fromISO": (original, text, options) => {
        const [, instant, zone] =
          /^(.*(?:Z|(?:T.*|^\d\d(?::.*|\d{4}(?:[.,]\d+)?)?)-00(?::?00)?))\[(.+)\]$/i.exec(text) ?? [];
        const theirs = original(text, options);
        if (!zone || !theirs.isValid) return theirs;
        const today =
          /^(\d\d){1,3}([:Z.,]|-00(:?00)?$)|^T/i.test(instant) && !/^\d{4}-/i.test(instant)
            ? DateTime.now().setZone(zone).toISODate() + "T"
            : "";
        return original(today + instant.replace(/^T/i, ""), { ...options, setZone: false, zone: theirs.zone });
      },
    },
  },

  "SQL text may end with a zone name that has digits, as toSQL writes it": {
    row: "A zone name with digits in ISO or SQL text, such as EST5EDT",
    example: use("DateTime.fromSQL", ["2037-12-03 23 EST5EDT", { locale: "ar-EG" }]),
    repairs: { "DateTime.fromSQL": withAnyZoneName(/(?<=\d ?)(?!Z)[a-z_][\w+\-./:]*$/i) },
  },

  "RFC 5322 text has any letter case, UT, military zones and its own short years": {
    row: "Obsolete forms of mail dates",
    example: use("DateTime.fromRFC2822", ["20 Jun 1968 05:29:39 E", {}]),
    repairs: {
      "DateTime.fromRFC2822": readAs((text) =>
        text
          .replace(/(?<=\d)(?=[a-z])|(?<=\d\s*[a-z]{3})(?=\d)/gi, " ")
          .replace(
            /\b[a-z]{3}\b/gi,
            (word) => NAMES.find((name) => name.toLowerCase() === word.toLowerCase()) ?? word.toUpperCase(),
          )
          .replace(/(?<=\s)(UT|[A-IK-Z])(?=\s*(\(.*\)\s*)?$)/i, "GMT")
          .replace(/\s*([:,])\s*/g, (_, mark) => (mark === "," ? ", " : mark))
          .replace(/(?<=[a-z]{3}(?:\s|\(.*\))+)\d{2,3}(?=(?:\s|\(.*\))+\d\d:)/i, (year) =>
            String(Number(year) + (year.length === 2 && +year < 50 ? 2000 : 1900)),
          ),
      ),
    },
  },

  "an HTTP date's two-digit year is at most 50 years ahead": {
    row: "Two-digit years in mail and HTTP dates",
    example: use("DateTime.fromHTTP", ["Saturday, 19-Aug-73 19:25:43 GMT", {}]),
    repairs: {
      "DateTime.fromHTTP": readAs((text) =>
        text.replace(
          /^(Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day, (\d\d)-(\w{3})-(\d\d) /,
          (_, weekday, day, month, year) => `${weekday.slice(0, 3)}, ${day} ${month} ${httpYear(year, month, day)} `,
        ),
      ),
    },
  },

  "a bracketed zone may have digits in its name": {
    row: "A zone name with digits in ISO or SQL text, such as EST5EDT",
    example: use("DateTime.fromISO", ["19791219T15[UTC+3]", {}]),
    repairs: { "DateTime.fromISO": withAnyZoneName(/(?<=\[)[a-z_][\w+\-./:]*(?=\]$)/i) },
  },

  "an offset ends at 23:59": {
    row: "An offset such as +02:75 or +31:00",
    example: use("DateTime.fromSQL", ["202104-25", { zone: "UTC+14", numberingSystem: "orya" }]),
    accepts: (_, { member, args: [text], theirs, ours }) => {
      if (!/^(DateTime|Interval)\.from(ISO|SQL|RFC2822)$/.test(member) || !isUnparsable(ours) || isUnparsable(theirs))
        return false;
      const withoutDates = text.replace(/(^|\/)([+-]\d\d)?\d{4}-(\d\d|W\d\d|\d{3})(-\d\d?)?(?=[T /]|$)/gi, "$1");
      const offsets = withoutDates.match(/(?<=[\d\s)])[+-]\d\d(:?\d\d)?(?=$|[[/\s(])/g);
      return offsets.some(
        (offset) => /[6-9]\d$/.test(offset.slice(3)) || (member !== "DateTime.fromRFC2822" && +offset.slice(1, 3) > 23),
      );
    },
  },

  "mail, HTTP and SQL text may have a year of any length, as it is written": {
    row: "A year of five or six digits in SQL, mail or HTTP text",
    example: use("DateTime.fromSQL", ["12345-09-28 10:00:57.23 +06", {}]),
    accepts: (_, { member, args: [text, options], settings, theirs, ours, rules }) => {
      const year =
        member === "DateTime.fromSQL" ? /^\d{5,6}(?=-)/ : /(?<=[a-z)]\s*)(\d{5,6}|-\d{4,6})(?=(\s|\(.*\))+\d\d:)/i;
      if (!/from(HTTP|RFC2822|SQL)$/.test(member) || !isUnparsable(theirs) || !year.test(text)) return false;
      // The calendar repeats every 400 years, and zones keep their first and their last rules.
      const written = Number(year.exec(text)[0]);
      const base = written < 1600 ? 1200 : 2400;
      const twinYear = written >= 1600 && written < 10_000 ? written : base + (((written % 400) + 400) % 400);
      const twin = luxon.outcome(
        respelled(js`DateTime[${member.split(".")[1]}](${text.replace(year, twinYear)}, ${options})`, rules),
        settings,
      );
      const shiftMs = ((written - twinYear) / 400) * 146_097 * 86_400_000;
      return twin.is === "DateTime"
        ? ours.epochMs === twin.epochMs + shiftMs
        : !isUnparsable(twin) && ours.is !== "DateTime";
    },
  },

  "a mail date's unlisted zone name means UTC": {
    row: "An unlisted zone name in a mail date, such as UTC or CET",
    example: use("DateTime.fromRFC2822", ["13 Nov 2074 12:31:48 CET", {}]),
    repairs: {
      "DateTime.fromRFC2822": readAs((text) =>
        text.replace(/(?<=[\d\s)])(?!(?:[ECMP][SD]T|[AP]M|BCE?)\b)[a-z]{2,}(?=\s*(\(.*\)\s*)?$)/i, "GMT"),
      ),
    },
  },

  "a mail or HTTP date has no hour 24": {
    row: "Hour 24 in mail and HTTP dates",
    example: use("DateTime.fromRFC2822", ["01 Dec 99 24:59 -0800", {}]),
    accepts: (_, { member, args: [text], ours }) =>
      /^DateTime\.from(RFC2822|HTTP)$/.test(member) && /(?<!:\s*)\b24\s*:/.test(text) && isUnparsable(ours),
  },

  "a date may have an offset or a zone with no time between": {
    row: "An offset or zone right after a date, as in 2024-03-05+02:00",
    example: use("DateTime.fromISO", ["19810456+06:00", {}]),
    repairs: {
      "DateTime.fromISO": (original, text, options) => {
        if (quietly(() => original(text, options)).invalidReason !== "unparsable") return original(text, options);
        if (isDateAndMistypedTime(text)) return original(text, options);
        const withTime = (date) => date.replace(/^([^T[]+?)(?=(Z|[+-]\d\d:?\d\d(:?\d\d)?|)(\[.*)?$)/i, "$1T00");
        return readAs(withTime)(original, text, options);
      },
    },
  },

  "an expanded year may have four or five digits, as Java writes it": {
    row: "Java's [GMT+02:00] and short expanded years, and PostgreSQL's BC",
    example: use("DateTime.fromISO", ["-1977-05-24", {}]),
    repairs: {
      "DateTime.fromISO": readAs((text) =>
        text.replace(/(?<=^[+-])\d{4,5}(?=-\d\d-\d\d)/, (year) => year.padStart(6, "0")),
      ),
    },
  },
};
