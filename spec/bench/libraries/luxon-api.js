/** The operations for Luxon's API, so that Daymark and Luxon run the same code. */
module.exports = function operationsOf({ DateTime, Duration, Interval }) {
  const at = (epochMs, zone) => DateTime.fromMillis(epochMs, { zone });
  return {
    parseIso: ({ iso }) => DateTime.fromISO(iso).toMillis(),
    toIso: ({ epochMs }) => at(epochMs, "utc").toISO(),
    systemHour: ({ epochMs }) => DateTime.fromMillis(epochMs).hour,
    namedHour: ({ epochMs, zone }) => at(epochMs, zone).hour,
    wallToInstant: ({ year, month, day, hour, minute, zone }) =>
      DateTime.fromObject({ year, month, day, hour, minute }, { zone }).toMillis(),
    plus: ({ epochMs, zone }) => at(epochMs, zone).plus({ months: 1, days: 3 }).toMillis(),
    startOfDay: ({ epochMs, zone }) => at(epochMs, zone).startOf("day").toMillis(),
    diffDays: ({ epochMs, laterMs, zone }) => Math.floor(at(laterMs, zone).diff(at(epochMs, zone), "days").days),
    toFormat: ({ epochMs, zone }) => at(epochMs, zone).toFormat("yyyy-MM-dd HH:mm:ss"),
    fromFormat: ({ text, zone }) => DateTime.fromFormat(text, "dd/MM/yyyy HH:mm", { zone }).toMillis(),
    localized: ({ epochMs, zone }) =>
      DateTime.fromMillis(epochMs, { zone, locale: "de" }).toLocaleString(DateTime.DATETIME_MED),
    duration: ({ duration }) => Duration.fromISO(duration).toISO(),

    create: ({ epochMs, zone }) => at(epochMs, zone),
    zoneName: ({ epochMs, zone }) => at(epochMs, zone).toFormat("ZZZZ"),
    relative: ({ epochMs, laterMs, zone }) => at(laterMs, zone).toRelative({ base: at(epochMs, zone) }),
    merge(spans) {
      const intervals = spans.map(([startMs, endMs]) => Interval.fromDateTimes(at(startMs, "utc"), at(endMs, "utc")));
      return Interval.merge(intervals).reduce(
        (sum, { start, end }) => sum + (end.toMillis() - start.toMillis()) + 1,
        0,
      );
    },
  };
};
