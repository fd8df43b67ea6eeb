// Printing ISO, SQL, mail and HTTP text.
import { Duration, Settings } from "luxon";
import { js } from "../harness/code";
import { offsetText } from "../harness/evidence";
import { use } from "../harness/probe";
import { type Rules } from "../harness/rule";

const ISO_PRINTERS = "DateTime#toISO DateTime#toISOTime";
const hasOffsetSeconds = (value) => value.isValid && !Number.isInteger(value.offset);

export const standardPrinting: Rules = {
  "technical text has a user's zone's offset, not its wording of it": {
    row: "toSQL and toRFC2822 in a Zone of your own",
    example: use("DateTime#toSQLTime", [js`DateTime.fromMillis(2207568261477, {zone: new SummerZone()})`]),
    repairs: {
      "DateTime#toSQLTime DateTime#toSQL DateTime#toRFC2822": (original, value, options) =>
        original(
          /summer|duck/.test(value.zone.type) && !options?.includeZone ? value.toUTC(value.offset) : value,
          options,
        ),
    },
  },

  "an offset with seconds is written rounded within its day, and the wall time moves with it": {
    row: "Printing an offset that has seconds",
    example: use("DateTime#toJSON", [js`DateTime.fromMillis(-62188275855080, {zone: "EST"})`]),
    repairs: {
      [`${ISO_PRINTERS} DateTime#toSQLTime DateTime#toSQL DateTime#toRFC2822`]: (original, value, options) => {
        const { includeOffset = true, extendedZone, includeZone } = options ?? {};
        const isRounded = hasOffsetSeconds(value) && includeOffset && !extendedZone && !includeZone;
        if (!isRounded) return original(value, options);
        const [up, down] = [Math.ceil, Math.floor].map((round) => value.toUTC(round(value.offset)));
        return original(up.day === value.day ? up : down, options);
      },
    },
  },

  "extendedZone writes an offset exactly, and as the zone where no name has it": {
    row: "extendedZone at an unusual offset",
    example: use("DateTime#toISOTime", [js`DateTime.fromMillis(1900075653760)`, { extendedZone: true }], {
      defaultZone: "UTC+5:30",
    }),
    repairs: {
      [ISO_PRINTERS]: (original, value, options) => {
        const text = original(value, options);
        if (!text || !options?.extendedZone) return text;
        const exact = offsetText(value.offset);
        const isNameless =
          value.zone.type === "fixed" && (value.offset % 60 !== 0 || value.offset < -720 || value.offset > 840);
        return text
          .replace(/[+-]\d\d:\d\d(?=\[)/, exact)
          .replace(/\[.*\]/, (name) => (isNameless ? `[${exact}]` : name));
      },
    },
  },

  "the basic format has no colon in its offset": {
    row: 'The offset in format: "basic"',
    example: use("DateTime#toISO", [js`DateTime.fromMillis(0, {zone: "UTC+2"})`, { format: "basic" }]),
    repairs: {
      [ISO_PRINTERS]: (original, value, options) => {
        const isBasic = options?.format !== undefined && options.format !== "extended";
        const text = original(value, options);
        return isBasic && text
          ? text.replace(/[+-]\d\d(:\d\d)+(?=\[|$)/, (offset) => offset.replaceAll(":", ""))
          : text;
      },
    },
  },

  "weeks and quarters are no precision of ISO text": {
    row: "A precision of quarters or of week fields",
    example: use("DateTime#toISO", [
      js`DateTime.fromMillis(1616900400000, {zone: "Europe/London"})`,
      { format: "other", precision: "quarter" },
    ]),
    repairs: {
      [`${ISO_PRINTERS} DateTime#toISODate`]: (original, value, options) =>
        value.isValid && /^(quarter|weekday|weekNumber|ordinal)/.test(options?.precision)
          ? Duration["normalizeUnit"]({ toLowerCase: () => "", toString: () => options.precision })
          : original(value, options),
    },
  },

  "a week date has six digits for a year that needs a sign": {
    row: "toISOWeekDate outside the years 0 to 9999",
    example: use("DateTime#toISOWeekDate", [js`DateTime.fromMillis(-63537227886215)`]),
    repairs: {
      "DateTime#toISOWeekDate": (original, value) =>
        original(value)?.replace(
          /^(-\d+|\d{5,})(?=-W)/,
          (year) => (year < 0 ? "-" : "+") + String(Math.abs(year)).padStart(6, "0"),
        ) ?? null,
    },
  },

  "RFC text is Gregorian whatever the default calendar": {
    row: "toRFC2822 and toHTTP with a default output calendar",
    example: use("DateTime#toHTTP", [js`DateTime.fromMillis(1518921754321, {zone: "America/Sao_Paulo"})`], {
      defaultOutputCalendar: "islamicc",
    }),
    repairs: {
      "DateTime#toHTTP DateTime#toRFC2822": (original, value) => {
        const { defaultOutputCalendar } = Settings;
        Settings.defaultOutputCalendar = null;
        const text = original(value);
        Settings.defaultOutputCalendar = defaultOutputCalendar;
        return text;
      },
    },
  },
};
