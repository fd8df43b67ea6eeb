// Where Daymark differs on purpose, Luxon is repaired here, and Daymark must then give the very same result.
import { DateTime, Duration, Interval, Settings } from "luxon";
import { Daymark } from "../harness/subject";
import { Correction, quietly, readAs, refuse } from "../harness/correction";
import * as evidence from "../harness/evidence";

const { isClose, offsetText, wallOf, sameButAt } = evidence;

const ISO_PRINTERS = "DateTime#toISO DateTime#toISOTime";
const NAMES = "Mon Tue Wed Thu Fri Sat Sun Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const isNamedZone = (value) => value.isValid && ["iana", "system"].includes(value.zone.type);
const hasOffsetSeconds = (value) => value.isValid && !Number.isInteger(value.offset);

const isDateUnit = (unit) => /^(year|quarter|month|week|day)/i.test(unit);

function monthName(original, value, month) {
  if (!value.isValid || value.resolvedLocaleOptions().outputCalendar === "gregory") return original(value);
  if (!value.outputCalendar) return original(value.reconfigure({ outputCalendar: "gregory" }));
  return /^ja/.test(value.locale)
    ? value.toLocaleString({ month })
    : value.toLocaleParts({ month }).find(({ type }) => type === "month").value;
}

export const CORRECTIONS: Record<string, Correction> = {
  "the system zone has the exact seconds of local mean time": {
    "SystemZone#offset": (original, zone, epochMs) => {
      const date = new Date(epochMs);
      const seconds = (date.getSeconds() - date.getUTCSeconds() + 60) % 60;
      const minutes = Math.trunc(original(zone, epochMs));
      return seconds ? (minutes * 60 + (minutes < 0 ? seconds - 60 : seconds)) / 60 : minutes;
    },
  },
  "a repeated wall time means its first occurrence, unless the clock is in its second pass": {
    "DateTime.fromObject": (original, fields, options) => {
      const value = original(fields, options);
      const [first, second] = value.getPossibleOffsets().sort((a, b) => a - b);
      if (!second) return value;
      const written = [first, second].find(({ offset }) => offset === options?.specificOffset);
      const now = DateTime.now().setZone(value.zone);
      const isInSecondPass =
        now.getPossibleOffsets().length > 1 && now.offset === second.offset && Math.abs(+now - second) < second - first;
      return written ?? (isInSecondPass ? second : first);
    },
  },
  "a unit runs from its first instant to its last": {
    "DateTime#startOf": (original, value, unit, options) => {
      const theirs = original(value, unit, options);
      if (!isNamedZone(theirs) || !isDateUnit(unit)) return theirs;
      return sameButAt(value, evidence.firstInstantFrom(wallOf(value).startOf(unit, options), value.zone));
    },
    "DateTime#endOf": (original, value, unit, options) => {
      const theirs = original(value, unit, options);
      if (!isNamedZone(theirs) || !isDateUnit(unit)) return theirs;
      return sameButAt(value, evidence.firstInstantFrom(wallOf(value).endOf(unit, options).plus(1), value.zone) - 1);
    },
  },
  "relative calendar text and counts compare calendar dates, not offsets": {
    "DateTime#toRelativeCalendar": (original, value, options) => {
      const base = options?.base ?? DateTime.now().setZone(value.isValid ? value.zone : undefined);
      const onWalls = value.isValid && base.isValid && (!options?.unit || isDateUnit(options.unit));
      return onWalls ? original(wallOf(value), { ...options, base: wallOf(base) }) : original(value, options);
    },
    "Interval#count": (original, value, unit, options) => {
      if (!value.isValid) return original(value, unit, options);
      const inOneZone = value.set({ end: value.end.setZone(value.start.zone) });
      const [start, end] = [wallOf(value.start), wallOf(value.end)];
      return original(isDateUnit(unit) && start <= end ? start.until(end) : inOneZone, unit, options);
    },
  },
  "a difference across zones is counted in the earlier value's zone": {
    "DateTime#diff": (original, value, other, ...rest) => {
      if (!value.isValid || !other?.isValid) return original(value, other, ...rest);
      return other > value
        ? original(value, other.setZone(value.zone), ...rest)
        : original(value.setZone(other.zone), other, ...rest);
    },
  },
  "an ISO interval may name zones, and its end takes what it lacks from its start": {
    "Interval.fromISO": (original, text, options) => {
      const [first, second, third] = typeof text === "string" ? evidence.halvesOf(text) : [];
      if (!second) return original(text, options);
      const start = quietly(() => DateTime.fromISO(first, { ...options, setZone: true }));
      const isBasicTime = /^\d{8}T/.test(first) && /^2[0-3][0-5]\d$/.test(second);
      const isShort =
        start.isValid &&
        (isBasicTime || /^(T?\d\d(?!\d)|T\d|\d{4}(\d\d)?([.,Z[+]|-\d\d:?\d\d$)|\d{6}(-\d\d)?$)/i.test(second));
      const halves = third === undefined ? [first, isShort ? evidence.completedEnd(first, start, second) : second] : [];
      const [from, to] = halves.map((half) =>
        quietly(() => (/^[-+]?P/.test(half) ? Duration.fromISO(half) : DateTime.fromISO(half, options))),
      );
      if (!from?.isValid || !to?.isValid || (from.isLuxonDuration && to.isLuxonDuration))
        return Interval.invalid("unparsable", `the input "${text}" can't be parsed as ISO 8601`);
      if (from.isLuxonDuration) return Interval.before(to, from);
      return to.isLuxonDuration ? Interval.after(from, to) : Interval.fromDateTimes(from, to);
    },
  },
  "the last piece of an interval ends with the interval's own end": {
    "Interval#splitBy Interval#divideEqually": (original, value, step) =>
      original(value, step).map((piece) => (+piece.end === +value.end ? piece.set({ end: value.end }) : piece)),
  },
  "a duration's format shows the amounts that shiftTo gives": {
    "Duration#toFormat": (original, value, format, options) => {
      if (!value.isValid) return original(value, format, options);
      const config = { matrix: value.matrix, locale: value.locale, numberingSystem: value.numberingSystem };
      const shiftTo = (...units) =>
        Duration.fromObject(
          Daymark.Duration.fromObject(value.toObject(), config)
            .shiftTo(...units)
            .toObject(),
          config,
        );
      return original(Object.create(value, { shiftTo: { value: shiftTo } }), format, options);
    },
  },
  "reconfigure brings the rates of a new accuracy, and leaves an invalid duration invalid": {
    "Duration#reconfigure": (original, value, options) => {
      const matrix = options?.matrix ?? (options?.conversionAccuracy && Duration.fromMillis(0, options)["matrix"]);
      return value.isValid ? original(value, { ...options, matrix }) : value;
    },
  },
  "an ISO duration has no exponent and no needless zero": {
    "Duration#toISO": (original, value) =>
      original(value)
        ?.replace(/[\d.]+e[+-]\d+/g, (number) =>
          Number(number).toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 21 }),
        )
        .replace(/(?<=[HM])0S$|(?<=[YMWD])T0S$/, "") ?? null,
  },
  "week and ordinal dates may have a six-digit year": {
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
  "technical text has a user's zone's offset, not its wording of it": {
    "DateTime#toSQLTime DateTime#toSQL DateTime#toRFC2822": (original, value, options) =>
      original(
        /summer|duck/.test(value.zone.type) && !options?.includeZone ? value.toUTC(value.offset) : value,
        options,
      ),
  },
  "a fraction of a second may have any number of digits": {
    "DateTime.fromISO DateTime.fromSQL Duration.fromISOTime": readAs((text) => text.replace(/([.,]\d{30})\d+/, "$1")),
  },
  "a relative unit may be singular or in capitals": {
    "DateTime#toRelative DateTime#toRelativeCalendar": (original, value, options) => {
      const { unit } = options ?? {};

      return original(
        value,
        unit && typeof unit === "string" ? { ...options, unit: Duration["normalizeUnit"](unit) } : options,
      );
    },
  },
  "a weekday is checked against an ordinal date": {
    "DateTime.fromObject": (original, fields, options) => {
      const { weekday, weekdays, ...rest } = fields ?? {};
      if (!(weekday ?? weekdays) || !fields.ordinal || Object.keys(rest).some((key) => /week/i.test(key)))
        return original(fields, options);
      const date = original(rest, options);
      return date.isValid ? original({ ...date.toObject(), weekday: weekday ?? weekdays }, options) : date;
    },
  },
  "the minus of a duration turns its negative seconds whole": {
    "Duration.fromISO": (original, text, options) => {
      const value = original(text, options);
      return value.isValid && /^-.*-[\d.,]+S$/.test(text) ? original(text.slice(1), options).negate() : value;
    },
  },
  "a month's name is the one in the output calendar": {
    "DateTime#monthLong": (original, value) => monthName(original, value, "long"),
    "DateTime#monthShort": (original, value) => monthName(original, value, "short"),
  },
  "an offset with seconds is written rounded up, and the wall time moves with it": {
    [`${ISO_PRINTERS} DateTime#toSQLTime DateTime#toSQL DateTime#toRFC2822`]: (original, value, options) => {
      const { includeOffset = true, extendedZone, includeZone } = options ?? {};
      const isRounded = hasOffsetSeconds(value) && includeOffset && !extendedZone && !includeZone;
      return original(isRounded ? value.toUTC(Math.ceil(value.offset)) : value, options);
    },
  },
  "extendedZone writes an offset exactly, and as the zone where no name has it": {
    [ISO_PRINTERS]: (original, value, options) => {
      const text = original(value, options);
      if (!text || !options?.extendedZone) return text;
      const exact = offsetText(value.offset);
      const isNameless =
        value.zone.type === "fixed" && (value.offset % 60 !== 0 || value.offset < -720 || value.offset > 840);
      return text.replace(/[+-]\d\d:\d\d(?=\[)/, exact).replace(/\[.*\]/, (name) => (isNameless ? `[${exact}]` : name));
    },
  },
  "the basic format has no colon in its offset": {
    [ISO_PRINTERS]: (original, value, options) => {
      const isBasic = options?.format !== undefined && options.format !== "extended";
      const text = original(value, options);
      return isBasic && text ? text.replace(/[+-]\d\d(:\d\d)+(?=\[|$)/, (offset) => offset.replaceAll(":", "")) : text;
    },
  },
  "weeks and quarters are no precision of ISO text": {
    [`${ISO_PRINTERS} DateTime#toISODate`]: (original, value, options) =>
      value.isValid && /^(quarter|weekday|weekNumber|ordinal)/.test(options?.precision)
        ? Duration["normalizeUnit"]({ toLowerCase: () => "", toString: () => options.precision })
        : original(value, options),
  },
  "a week date has six digits for a year that needs a sign": {
    "DateTime#toISOWeekDate": (original, value) =>
      original(value)?.replace(
        /^(-\d+|\d{5,})(?=-W)/,
        (year) => (year < 0 ? "-" : "+") + String(Math.abs(year)).padStart(6, "0"),
      ) ?? null,
  },
  "RFC text is Gregorian whatever the default calendar": {
    "DateTime#toHTTP DateTime#toRFC2822": (original, value) => {
      const { defaultOutputCalendar } = Settings;
      Settings.defaultOutputCalendar = null;
      const text = original(value);
      Settings.defaultOutputCalendar = defaultOutputCalendar;
      return text;
    },
  },
  "a leap second reads as second 59": {
    "DateTime.fromISO DateTime.fromSQL DateTime.fromRFC2822 DateTime.fromHTTP": readAs((text) =>
      text.replace(/((?:^|[Tt\s])\d\d:?\d\d:?)60(?!\d)/, "$159"),
    ),
  },
  "a time alone may have ISO 8601's T before it": {
    "DateTime.fromISO": readAs((text) =>
      text.replace(/^T(\d\d)(?:(\d\d)(\d\d)?)?(?!\d)/i, (_, ...parts) => parts.slice(0, 3).filter(Boolean).join(":")),
    ),
  },
  "Z before a bracketed zone fixes the instant": {
    "DateTime.fromISO": (original, text, options) => {
      const [, instant, zone] = /^(.*(?:Z|(?:T.*|^\d\d(?::.*)?)-00(?::?00)?))\[(.+)\]$/i.exec(text) ?? [];
      const theirs = original(text, options);
      if (!zone || !theirs.isValid) return theirs;
      const today = /^\d\d[-:Z]|^T/i.test(instant) ? DateTime.now().setZone(zone).toISODate() + "T" : "";
      return original(today + instant.replace(/^T/i, ""), { ...options, setZone: false, zone: theirs.zone });
    },
  },
  "SQL text may end with a zone name that has digits, as toSQL writes it": {
    "DateTime.fromSQL": readAs((text) =>
      text.replace(/ UTC([+-])(\d)$/i, " $10$2:00").replace(/ EST5EDT$/i, " America/New_York"),
    ),
  },
  "RFC 5322 text has any letter case, UT, military zones and its own short years": {
    "DateTime.fromRFC2822": readAs((text) =>
      text
        .replace(
          /\b[a-z]{3}\b/gi,
          (word) => NAMES.find((name) => name.toLowerCase() === word.toLowerCase()) ?? word.toUpperCase(),
        )
        .replace(/(?<=\s)(UT|[A-IK-Z])(?=\s*(\(.*\))?$)/i, "GMT")
        .replace(/\s*([:,])\s*/g, (_, mark) => (mark === "," ? ", " : mark))
        .replace(/(?<=[a-z]{3}(?:\s|\(.*\))+)\d{2,3}(?=(?:\s|\(.*\))+\d\d:)/i, (year) =>
          String(Number(year) + (year.length === 2 && +year < 50 ? 2000 : 1900)),
        ),
    ),
  },
  "an HTTP date's two-digit year is at most 50 years ahead": {
    "DateTime.fromHTTP": readAs((text) =>
      text.replace(
        /^(Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day, (\d\d)-(\w{3})-(\d\d) /,
        (_, weekday, day, month, year) =>
          `${weekday.slice(0, 3)}, ${day} ${month} ${evidence.httpYear(year, month, day)} `,
      ),
    ),
  },
  "a bracketed zone may have digits in its name": {
    "DateTime.fromISO": (original, text, options) => {
      const [, rest, zone] = /^(.*)\[(UTC\+3|EST5EDT)\]$/i.exec(text) ?? [];
      if (!zone) return original(text, options);
      const isFixed = /^UTC/i.test(zone);
      const value = readAs(() => `${rest}[${isFixed ? "Etc/GMT-3" : "America/New_York"}]`)(original, text, options);
      return options?.setZone ? value.setZone(zone) : value;
    },
  },
  "24:00 is the next midnight in the years below 100 too": {
    "DateTime.fromObject": (original, fields, options) => {
      const value = original(fields, options);
      return value.isValid && fields?.hour === 24 && value.year >= 0 && value.year < 100 && fields.year < 100
        ? original({ ...fields, hour: 0 }, options).plus({ days: 1 })
        : value;
    },
  },
  "an offset ends at 23:59": {
    "DateTime.fromISO": refuse(/(T|:).*[+-](2[4-9]|[3-9]\d|\d\d:?[6-9]\d)[:\d]*(\[.*\])?$/i, DateTime),
  },
  "an ISO duration has a component, and one after T": { "Duration.fromISO": refuse(/^[-+]?P$|T$/, Duration) },
  "the T before a duration's time may be small": { "Duration.fromISOTime": readAs((text) => text.replace(/^t/, "T")) },
  "a duration's time loses no millisecond to floating point": {
    "Duration#toMillis": (original, value) =>
      isClose(original(value), Math.round(original(value))) ? Math.round(original(value)) : original(value),
  },
  "an ISO duration may have a plus sign": { "Duration.fromISO": readAs((text) => text.replace(/^\+P/, "P")) },
  "an ISO duration may have a decimal comma": { "Duration.fromISO": readAs((text) => text.replaceAll(",", ".")) },
  "quarters are put into words as months": {
    "Duration#toHuman": (original, value, options) => {
      const { quarters, ...rest } = value.toObject();
      if (quarters === undefined) return original(value, options);
      const config = { locale: value.locale, numberingSystem: value.numberingSystem };
      return original(Duration.fromObject({ ...rest, months: (rest.months ?? 0) + 3 * quarters }, config), options);
    },
  },
  "fractional timestamps are truncated": {
    "DateTime.fromMillis": (original, epochMs, options) =>
      original(typeof epochMs === "number" ? Math.trunc(epochMs) : epochMs, options),
  },
  "an interval's ends are whole milliseconds": {
    "Interval.fromDateTimes": (original, ...ends) => {
      const wholeMs = (end) => (Math.abs(end - Math.round(end)) < 0.01 ? Math.round(end) : Math.trunc(end));
      const whole = (end) => DateTime.fromMillis(wholeMs(end), { zone: end.zone }).reconfigure(end.loc);
      return original(...ends.map((end) => (end?.isLuxonDateTime && end.isValid && +end % 1 !== 0 ? whole(end) : end)));
    },
  },
  "an offset's minutes have two digits": {
    "FixedOffsetZone#name FixedOffsetZone#ianaName FixedOffsetZone#formatOffset IANAZone#formatOffset SystemZone#formatOffset":
      (original, ...args) => original(...args).replace(/:(\d)$/, ":0$1"),
  },
  "a format's names are of the same calendar as its numbers": {
    "DateTime#toFormat": (original, value, format, options) => {
      const local = value.isValid && typeof format === "string" && value.reconfigure({ ...options });
      if (!local) return original(value, format, options);
      const calendar = local.resolvedLocaleOptions().outputCalendar;
      if (local.outputCalendar || calendar === "gregory") return original(value, format, options);
      const named = (token) => `'${original(local, token, { outputCalendar: "gregory" })}'`;
      return original(
        value,
        format.replace(
          /'[^']*'?|([MLG])\1*/g,
          (token) => (/^(M{3,5}|L{3,5}|G|GG|G{5})$/.test(token) && named(token)) || token,
        ),
        options,
      );
    },
  },
  "a format's locale options bring their week rules": {
    "DateTime#toFormat": (original, value, format, options) => {
      const { locale, weekSettings } = options ?? {};
      if (!value.isValid || !(locale || weekSettings)) return original(value, format, options);
      const rules = {
        zone: value.zone,
        locale: locale || value.locale,
        weekSettings: weekSettings ?? value.loc.weekSettings,
      };
      const { localWeekNumber, localWeekYear } = DateTime.fromMillis(+value, rules);
      const weeks = { localWeekNumber: { value: localWeekNumber }, localWeekYear: { value: localWeekYear } };
      return original(Object.create(value, weeks), format, options);
    },
  },
  "yyyyy prints, and two quotes inside a literal are one": {
    "DateTime#toFormat": (original, value, format, options) => {
      if (typeof format !== "string" || !value.isValid) return original(value, format, options);
      const piece = (text) =>
        text === "yyyyy"
          ? `'${original(value, "yyyy", options)}'`
          : /^'[^']/.test(text)
            ? text.replace(/(?<=.)''(?=.)/g, "''''")
            : text;
      return original(value, format.replace(/''|'(?:[^']|'')*'?|y+/g, piece), options);
    },
  },
  "Info.features has the early keys and the providers too": {
    "Info.features": (original) => {
      const { zoneProvider, localeProvider } = Daymark.Info.features();
      return { ...original(), intl: true, intlTokens: true, zones: true, zoneProvider, localeProvider };
    },
  },
  "an invalid zone has no DST, and null is the default zone": {
    "Info.hasDST": (original, zone) =>
      quietly(() => DateTime.now().setZone(zone).isValid) && original(zone ?? undefined),
  },
  "Info's week rules follow the weekSettings option": {
    "Info.getStartOfWeek Info.getMinimumDaysInFirstWeek Info.getWeekendWeekdays": (original, options) =>
      original(options?.weekSettings ? { locObj: DateTime.local(options)["loc"] } : options),
  },
};
