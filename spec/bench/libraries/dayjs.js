const dayjs = require("dayjs");

for (const plugin of ["utc", "timezone", "customParseFormat", "duration"])
  dayjs.extend(require(`dayjs/plugin/${plugin}`));

module.exports = {
  parseIso: ({ iso }) => dayjs(iso).valueOf(),
  toIso: ({ epochMs }) => dayjs.utc(epochMs).toISOString(),
  systemHour: ({ epochMs }) => dayjs(epochMs).hour(),
  namedHour: ({ epochMs, zone }) => dayjs(epochMs).tz(zone).hour(),
  wallToInstant: ({ year, month, day, hour, minute, zone }) =>
    dayjs.tz(`${year}-${month}-${day} ${hour}:${minute}`, zone).valueOf(),
  // Its arithmetic keeps the old offset until the zone is set again.
  plus: ({ epochMs, zone }) => dayjs(epochMs).tz(zone).add(1, "month").add(3, "day").tz(zone, true).valueOf(),
  startOfDay: ({ epochMs, zone }) => dayjs(epochMs).tz(zone).startOf("day").valueOf(),
  diffDays: ({ epochMs, laterMs, zone }) => dayjs(laterMs).tz(zone).diff(dayjs(epochMs).tz(zone), "day"),
  toFormat: ({ epochMs, zone }) => dayjs(epochMs).tz(zone).format("YYYY-MM-DD HH:mm:ss"),
  fromFormat: ({ text, zone }) => dayjs.tz(text, "DD/MM/YYYY HH:mm", zone).valueOf(),
  duration: ({ duration }) => dayjs.duration(duration).toISOString(),
};
