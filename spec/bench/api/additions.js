// What Luxon lacks. These are timed so that a slow one shows, and have no ratio.

module.exports = ({ DateTime, Duration, IANAZone, Info, Interval }) => {
  const { Temporal } = require("temporal-polyfill");
  const [zoned, span] = [
    Temporal.ZonedDateTime.from("2024-03-05T14:07[Europe/Berlin]"),
    Temporal.Duration.from("P1DT2H"),
  ];
  const interval = Interval.fromISO("2024-03-05T09:00Z/PT2H");
  const copies = structuredClone([interval.start, interval.toDuration(), interval]);
  return {
    "DateTime.fromText": (s) => DateTime.fromText(s.text, { locale: "en-GB" }),
    "DateTime.fromTemporal": () => DateTime.fromTemporal(zoned),
    "DateTime.fromClone": () => DateTime.fromClone(copies[0]),
    "DateTime#toTemporal": (s) => s.time.toTemporal(Temporal).epochMilliseconds,
    "DateTime#zoneAbbreviation": (s) => s.time.zoneAbbreviation,
    "DateTime#nextTransition": (s) => s.time.nextTransition(),
    "DateTime#previousTransition": (s) => s.time.previousTransition(),
    "DateTime#isBefore": (s) => s.time.isBefore(s.later, "day"),
    "DateTime#isAfter": (s) => s.time.isAfter(s.later, "day"),
    "DateTime#roundTo": (s) => s.time.roundTo({ minutes: 15 }),
    "DateTime#toCalendar": (s) => s.middle.toCalendar({ base: s.time }),
    "Duration.fromFormat": () => Duration.fromFormat("125:07", "h:mm"),
    "Duration.fromTemporal": () => Duration.fromTemporal(span),
    "Duration.fromClone": () => Duration.fromClone(copies[1]),
    "Duration#humanize": (s) => s.span.humanize(),
    "Duration#toTemporal": (s) => s.span.toTemporal(Temporal).days,
    "Interval.fromClone": () => Interval.fromClone(copies[2]),
    "Interval#humanize": (s) => s.interval.humanize(),
    "Info.zoneNames": () => Info.zoneNames().length,
    "IANAZone.normalizeZone": (s) => IANAZone.normalizeZone(s.zone),
  };
};
