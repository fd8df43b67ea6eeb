// Offsets and the names of zones.
import { DateTime } from "luxon";
import { js } from "../harness/code";
import { quietly } from "../harness/correction";
import { offsetsAround } from "../harness/evidence";
import { luxon } from "../harness/library";
import { selfOf } from "../harness/outcomes";
import { use } from "../harness/probe";
import { type Rules } from "../harness/rule";

export const zones: Rules = {
  "the system zone has the exact seconds of local mean time": {
    row: "Local mean time in the system zone",
    repairs: {
      "SystemZone#offset": (original, zone, epochMs) => {
        const date = new Date(epochMs);
        const seconds = (date.getSeconds() - date.getUTCSeconds() + 60) % 60;
        const minutes = Math.trunc(original(zone, epochMs));
        return seconds ? (minutes * 60 + (minutes < 0 ? seconds - 60 : seconds)) / 60 : minutes;
      },
    },
  },

  "a permanent change of offset is not DST": {
    row: "isInDST after a permanent change of offset",
    example: use("DateTime#isInDST", [js`DateTime.fromMillis(1322649000000, {zone: "Pacific/Apia"})`]),
    accepts: ({ theirs, ours }, difference) => {
      if (difference.member !== "DateTime#isInDST" || theirs !== true || ours !== false) return false;
      const value = selfOf(difference);
      const fallsBack = (offsets) => offsets.some((offset) => offset < value.offset && value.offset - offset <= 120);
      return !fallsBack(offsetsAround(value, -365, 0)) || !fallsBack(offsetsAround(value, 0, 365));
    },
  },

  "an offset's minutes have two digits": {
    row: "An offset of under ten minutes past the hour",
    example: use("Info.normalizeZone", [1.5]),
    repairs: {
      "FixedOffsetZone#name FixedOffsetZone#ianaName FixedOffsetZone#formatOffset IANAZone#formatOffset SystemZone#formatOffset":
        (original, ...args) => original(...args).replace(/:(\d)$/, ":0$1"),
    },
  },

  "a zone's name follows the default locale": {
    row: "A zone's name, with a default locale set",
    example: use("IANAZone#offsetName", [js`IANAZone.create("Asia/Tokyo")`, 0, { format: "long" }], {
      defaultLocale: "fo",
    }),
    accepts: ({ ours }, { member, self, args, settings }) => {
      if (!/#offsetName/.test(member) || !settings.defaultLocale) return false;
      const value = member.startsWith("DateTime")
        ? self
        : js`DateTime.fromMillis(${args[0]}, ${{ zone: self, locale: args[1].locale }})`;
      const timeZoneName = member.endsWith("Long") ? "long" : member.endsWith("Short") ? "short" : args[1].format;
      const parts = luxon.evaluate(js`${value}.toLocaleParts(${{ timeZoneName }})`, {
        ...settings,
        defaultNumberingSystem: null,
      });
      // Other fields can bring another form of the name, as in Greek.
      const told = js`${value}.zone.offsetName(+${value}, { format: ${timeZoneName}, locale: ${value}.locale })`;
      return [parts.find(({ type }) => type === "timeZoneName").value, luxon.evaluate(told, settings)].includes(ours);
    },
  },

  "a zone has an offset at the last instant": {
    row: "A zone's offset at the ends of the range of Date",
    example: use("IANAZone#offset", [js`IANAZone.create("Europe/London")`, 8640000000000000]),
    accepts: ({ theirs, ours }, { member, self, args: [epochMs, format], settings }) =>
      /#(offset|formatOffset)$/.test(member) &&
      Math.abs(epochMs) === 8.64e15 &&
      /NaN/.test(theirs) &&
      ours ===
        luxon.evaluate(
          js`${self}[${member.split("#")[1]}](${epochMs - Math.sign(epochMs) * 86_400_000}, ${format})`,
          settings,
        ),
  },

  "a user's zone is told the length of name that a timeStyle wants, and the call's locale": {
    row: "A Zone of your own",
    example: use("DateTime#toFormat", [
      js`DateTime.fromMillis(163108131316, {zone: new SummerZone()})`,
      "yyyyyy ffff EEE\\LLLL",
      { locale: "fr" },
    ]),
    accepts: ({ theirs, ours }, { args: [format, options] }) => {
      const locale = options?.locale || format?.locale;
      const told = (length) =>
        theirs.replace(
          /(undefined|short\w*|long\w*) (\S+)(?= -\d{3})/g,
          (_, asked, own) => `${asked === "undefined" ? length : asked} ${locale || own}`,
        );
      return ["short", "long"].some((length) => ours === told(length) || ours === theirs.replace("undefined", length));
    },
  },

  "a duck-typed zone's name stands in for its missing ianaName": {
    row: "A Zone of your own",
    example: use("DateTime#toISO", [js`DateTime.fromMillis(0, {zone: duckZone(120)})`, { extendedZone: true }]),
    accepts: ({ theirs, ours }) => ours === theirs.replaceAll("[undefined]", "[Test/Duck]"),
  },

  "an invalid zone has no DST, and null is the default zone": {
    row: "Info.hasDST of an unknown zone, or of null",
    example: use("Info.hasDST", [{}]),
    repairs: {
      "Info.hasDST": (original, zone) =>
        quietly(() => DateTime.now().setZone(zone).isValid) && original(zone ?? undefined),
    },
  },

  "a bare offset is a zone": {
    row: 'A bare offset as a zone, such as "+05:30"',
    example: use("Info.normalizeZone", ["+05:30"]),
    respells: (source) =>
      source.replace(/(?<=zone: |(?:setZone|normalizeZone|hasDST)\(|defaultZone = )"\+05:30"/g, '"UTC+05:30"'),
  },
};
