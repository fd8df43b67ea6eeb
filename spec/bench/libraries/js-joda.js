const {
  ChronoUnit,
  DateTimeFormatter,
  Duration,
  Instant,
  LocalDateTime,
  ZonedDateTime,
  ZoneId,
} = require("@js-joda/core");
require("@js-joda/timezone");

const PRINTER = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");
const PARSER = DateTimeFormatter.ofPattern("dd/MM/yyyy HH:mm");

const at = (epochMs, zone) => Instant.ofEpochMilli(epochMs).atZone(ZoneId.of(zone));
const millisOf = (zoned) => zoned.toInstant().toEpochMilli();

module.exports = {
  parseIso: ({ iso }) => millisOf(ZonedDateTime.parse(iso)),
  toIso: ({ epochMs }) => Instant.ofEpochMilli(epochMs).toString(),
  systemHour: ({ epochMs }) => Instant.ofEpochMilli(epochMs).atZone(ZoneId.systemDefault()).hour(),
  namedHour: ({ epochMs, zone }) => at(epochMs, zone).hour(),
  wallToInstant: ({ year, month, day, hour, minute, zone }) =>
    millisOf(LocalDateTime.of(year, month, day, hour, minute).atZone(ZoneId.of(zone))),
  plus: ({ epochMs, zone }) => millisOf(at(epochMs, zone).plusMonths(1).plusDays(3)),
  startOfDay: ({ epochMs, zone }) => millisOf(at(epochMs, zone).truncatedTo(ChronoUnit.DAYS)),
  diffDays: ({ epochMs, laterMs, zone }) => at(epochMs, zone).until(at(laterMs, zone), ChronoUnit.DAYS),
  toFormat: ({ epochMs, zone }) => at(epochMs, zone).format(PRINTER),
  fromFormat: ({ text, zone }) => millisOf(LocalDateTime.parse(text, PARSER).atZone(ZoneId.of(zone))),
  duration: ({ duration }) => Duration.parse(duration).toString(),
};
