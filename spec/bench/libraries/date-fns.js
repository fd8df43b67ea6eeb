const { TZDate } = require("@date-fns/tz");
const {
  add,
  differenceInDays,
  format,
  formatRFC3339,
  getHours,
  intlFormat,
  parse,
  parseISO,
  startOfDay,
} = require("date-fns");
const DATETIME_MED = require("./datetime-med");

module.exports = {
  parseIso: ({ iso }) => parseISO(iso).getTime(),
  toIso: ({ epochMs }) => formatRFC3339(new TZDate(epochMs, "UTC"), { fractionDigits: 3 }),
  systemHour: ({ epochMs }) => getHours(epochMs),
  namedHour: ({ epochMs, zone }) => new TZDate(epochMs, zone).getHours(),
  wallToInstant: ({ year, month, day, hour, minute, zone }) =>
    new TZDate(year, month - 1, day, hour, minute, zone).getTime(),
  plus: ({ epochMs, zone }) => add(new TZDate(epochMs, zone), { months: 1, days: 3 }).getTime(),
  startOfDay: ({ epochMs, zone }) => startOfDay(new TZDate(epochMs, zone)).getTime(),
  diffDays: ({ epochMs, laterMs, zone }) => differenceInDays(new TZDate(laterMs, zone), new TZDate(epochMs, zone)),
  toFormat: ({ epochMs, zone }) => format(new TZDate(epochMs, zone), "yyyy-MM-dd HH:mm:ss"),
  fromFormat: ({ text, zone }) => parse(text, "dd/MM/yyyy HH:mm", new TZDate(0, zone)).getTime(),
  localized: ({ epochMs, zone }) => intlFormat(epochMs, { ...DATETIME_MED, timeZone: zone }, { locale: "de" }),
};
