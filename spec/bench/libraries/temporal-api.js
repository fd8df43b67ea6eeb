const DATETIME_MED = require("./datetime-med");

/** The operations for Temporal's API, native or polyfilled. */
module.exports = function operationsOf({ Duration, Instant, Now, ZonedDateTime }) {
  const at = (epochMs, zone) => Instant.fromEpochMilliseconds(epochMs).toZonedDateTimeISO(zone);
  const systemZone = Now.timeZoneId();
  return {
    parseIso: ({ iso }) => Instant.from(iso).epochMilliseconds,
    toIso: ({ epochMs }) => Instant.fromEpochMilliseconds(epochMs).toString({ fractionalSecondDigits: 3 }),
    systemHour: ({ epochMs }) => at(epochMs, systemZone).hour,
    namedHour: ({ epochMs, zone }) => at(epochMs, zone).hour,
    wallToInstant: ({ year, month, day, hour, minute, zone }) =>
      ZonedDateTime.from({ year, month, day, hour, minute, timeZone: zone }).epochMilliseconds,
    plus: ({ epochMs, zone }) => at(epochMs, zone).add({ months: 1, days: 3 }).epochMilliseconds,
    startOfDay: ({ epochMs, zone }) => at(epochMs, zone).startOfDay().epochMilliseconds,
    diffDays: ({ epochMs, laterMs, zone }) => at(epochMs, zone).until(at(laterMs, zone), { largestUnit: "day" }).days,
    localized: ({ epochMs, zone }) => at(epochMs, zone).toLocaleString("de", DATETIME_MED),
    duration: ({ duration }) => Duration.from(duration).toString(),
  };
};
