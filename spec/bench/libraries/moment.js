const moment = require("moment-timezone");

module.exports = {
  parseIso: ({ iso }) => moment(iso).valueOf(),
  toIso: ({ epochMs }) => moment.utc(epochMs).toISOString(),
  systemHour: ({ epochMs }) => moment(epochMs).hour(),
  namedHour: ({ epochMs, zone }) => moment.tz(epochMs, zone).hour(),
  wallToInstant: ({ year, month, day, hour, minute, zone }) =>
    moment.tz([year, month - 1, day, hour, minute], zone).valueOf(),
  plus: ({ epochMs, zone }) => moment.tz(epochMs, zone).add(1, "month").add(3, "days").valueOf(),
  startOfDay: ({ epochMs, zone }) => moment.tz(epochMs, zone).startOf("day").valueOf(),
  diffDays: ({ epochMs, laterMs, zone }) => moment.tz(laterMs, zone).diff(moment.tz(epochMs, zone), "days"),
  toFormat: ({ epochMs, zone }) => moment.tz(epochMs, zone).format("YYYY-MM-DD HH:mm:ss"),
  fromFormat: ({ text, zone }) => moment.tz(text, "DD/MM/YYYY HH:mm", zone).valueOf(),
  duration: ({ duration }) => moment.duration(duration).toISOString(),
};
