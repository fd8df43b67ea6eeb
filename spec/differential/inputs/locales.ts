const COMMON = "en-US en-US en en-GB fr de es ja ru ar-EG zh-CN".split(" ");
// Burmese is left out: in other calendars, Luxon's calls of Intl end the process.
const RARER =
  `en-us EN-US en-AU en-CA en-IN fr-CA de-AT de-CH it pt-BR pt-PT nl sv fi pl cs uk be el tr hu he ar ar-SA fa
  hi bn mr ne th as ko zh-TW vi id ca eu lt sr-Latn en-u-nu-arab ja-JP-u-ca-japanese th-TH-u-nu-thai-ca-gregory
  en-US-u-hc-h23 en-US-u-fw-mon de-u-co-phonebk en-x-private en-US-u-ca-islamic-x-tag zz und`.split(/\s+/);
const NUMBERING_SYSTEMS = `latn latn arab arabext bali beng deva fullwide gujr hanidec khmr knda laoo limb mlym mong
  mymr orya tamldec telu thai tibt`.split(/\s+/);
const CALENDARS = `gregory gregory iso8601 buddhist chinese coptic ethioaa ethiopic hebrew indian islamic islamicc
  japanese persian roc`.split(/\s+/);

export const locale = (random) => random.mostly(COMMON, RARER, 0.35);
export const numberingSystem = (random) => random.pick(NUMBERING_SYSTEMS);
export const outputCalendar = (random) => random.pick(CALENDARS);

export const weekSettings = (random) => ({
  firstDay: random.int(1, 7),
  minimalDays: random.int(1, 7),
  weekend: random.list(0, 3, [1, 4, 5, 6, 7]),
});

export const BAD_WEEK_SETTINGS = [
  {},
  5,
  "monday",
  null,
  { firstDay: 0, minimalDays: 4, weekend: [6] },
  { firstDay: 1, minimalDays: 8, weekend: [6] },
  { firstDay: 1.5, minimalDays: 4, weekend: [6] },
  { firstDay: "1", minimalDays: 4, weekend: [6] },
  { firstDay: 1, minimalDays: 4, weekend: [8] },
  { firstDay: 1, minimalDays: 4, weekend: 6 },
  { firstDay: 1, minimalDays: 4 },
];

export function localeOptions(random, localeProbability = 0.4) {
  return {
    ...random.some({ locale: () => random.mostly(locale, [undefined, null, ""], 0.03) }, localeProbability),
    ...random.some({ numberingSystem, outputCalendar }, localeProbability / 5),
    ...random.some({ weekSettings }, 0.04),
  };
}

export const PRESETS = `DATE_SHORT DATE_MED DATE_MED_WITH_WEEKDAY DATE_FULL DATE_HUGE TIME_SIMPLE TIME_WITH_SECONDS
  TIME_WITH_SHORT_OFFSET TIME_WITH_LONG_OFFSET TIME_24_SIMPLE TIME_24_WITH_SECONDS TIME_24_WITH_SHORT_OFFSET
  TIME_24_WITH_LONG_OFFSET DATETIME_SHORT DATETIME_SHORT_WITH_SECONDS DATETIME_MED DATETIME_MED_WITH_SECONDS
  DATETIME_MED_WITH_WEEKDAY DATETIME_FULL DATETIME_FULL_WITH_SECONDS DATETIME_HUGE DATETIME_HUGE_WITH_SECONDS`.split(
  /\s+/,
);
