const {
  CalendarDateTime,
  DateFormatter,
  fromAbsolute,
  getLocalTimeZone,
  parseAbsolute,
} = require("@internationalized/date");
const DATETIME_MED = require("./datetime-med");

const MIDNIGHT = { hour: 0, minute: 0, second: 0, millisecond: 0 };

module.exports = {
  parseIso: ({ iso }) => parseAbsolute(iso, "UTC").toDate().getTime(),
  toIso: ({ epochMs }) => fromAbsolute(epochMs, "UTC").toAbsoluteString(),
  systemHour: ({ epochMs }) => fromAbsolute(epochMs, getLocalTimeZone()).hour,
  namedHour: ({ epochMs, zone }) => fromAbsolute(epochMs, zone).hour,
  wallToInstant: ({ year, month, day, hour, minute, zone }) =>
    new CalendarDateTime(year, month, day, hour, minute).toDate(zone).getTime(),
  plus: ({ epochMs, zone }) => fromAbsolute(epochMs, zone).add({ months: 1, days: 3 }).toDate().getTime(),
  startOfDay: ({ epochMs, zone }) => fromAbsolute(epochMs, zone).set(MIDNIGHT).toDate().getTime(),
  localized: ({ epochMs, zone }) =>
    new DateFormatter("de", { ...DATETIME_MED, timeZone: zone }).format(new Date(epochMs)),
};
