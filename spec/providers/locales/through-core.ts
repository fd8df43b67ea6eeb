import { BundledLocaleProvider } from "../../../providers/locales";
import { createContext, IntlLocaleProvider } from "../../../src";
import { comparablePack, PRESETS, WIDTHS } from "./packs";

const TOKENS =
  `S SSS u s ss m mm h hh H HH Z ZZ ZZZ ZZZZ ZZZZZ a d dd do c ccc cccc ccccc E EEE EEEE EEEEE L LL LLL LLLL LLLLL
  M MM MMM MMMM MMMMM y yy yyyy yyyyyy G GG GGGGG kk kkkk W WW ii iiii n nn o ooo q qq X
  D DD DDD DDDD t tt ttt tttt T TT TTT TTTT f ff fff ffff F FF FFF FFFF`.split(/\s+/);
const READABLE_FORMATS = [
  "EEEE d MMMM yyyy h:mm a",
  "ccc dd LLL yyyy G HH:mm",
  "EEE, d MMM y GG H:m",
  "LLLL d yyyy HH:mm",
  "f",
  "ff",
  "DDDD T",
  "DDD t",
];
const INSTANTS = [Date.UTC(2023, 0, 1, 0, 5), Date.UTC(2024, 4, 15, 12, 30), Date.UTC(2021, 8, 28, 19, 59)];
// A zone with a name in every pack, and one with none.
const ZONES = ["UTC", "Etc/GMT+3"];

const intl = createContext({ localeProvider: new IntlLocaleProvider() });

export function textsIn({ DateTime, Duration, Info }, locale) {
  const texts = {};
  for (const [index, epochMs] of INSTANTS.entries()) {
    const date = DateTime.fromMillis(epochMs, { zone: ZONES[index % 2], locale });
    for (const preset of PRESETS) texts[`${index} ${preset}`] = date.toLocaleString(DateTime[preset]);
    for (const token of TOKENS) texts[`${index} ${token}`] = date.toFormat(token);
  }
  const base = DateTime.fromMillis(INSTANTS[1], { zone: "UTC", locale });
  for (const style of WIDTHS) {
    const shifts = [
      { seconds: 1 },
      { minutes: -21 },
      { hours: 2 },
      { days: -1 },
      { days: 5 },
      { months: 1 },
      { years: -11 },
    ];
    texts[`relative ${style}`] = shifts.map((shift) => base.plus(shift).toRelative({ base, style }));
    texts[`calendar ${style}`] = shifts.map((shift) => base.plus(shift).toRelativeCalendar({ base, style }));
    const duration = Duration.fromObject(
      { years: 1, months: 2, weeks: 0, days: 1.5, hours: 21, milliseconds: 1234 },
      { locale },
    );
    texts[`human ${style}`] = duration.toHuman({ unitDisplay: style, listStyle: style });
    texts[`names ${style}`] = [Info.months, Info.monthsFormat, Info.weekdays, Info.weekdaysFormat, Info.eras].map(
      (names) => names(style, { locale }),
    );
  }
  return texts;
}

/** The tests that compare one pack with the Intl provider, through the public classes. */
export function testThroughCore(locale) {
  let packed;
  beforeAll(() => {
    packed = createContext({ localeProvider: new BundledLocaleProvider([comparablePack(locale)]) });
  });

  test("prints what the Intl provider prints", () => {
    expect(textsIn(packed, locale)).toEqual(textsIn(intl, locale));
  });

  test("parses what it prints", () => {
    const options = { zone: "UTC", locale };
    const misread = READABLE_FORMATS.flatMap((format) =>
      INSTANTS.map((epochMs) => {
        const text = packed.DateTime.fromMillis(epochMs, options).toFormat(format);
        const read = packed.DateTime.fromFormat(text, format, options);
        return read.toMillis() !== epochMs && `${format}: ${text} -> ${read.toISO() ?? read.invalidReason}`;
      }),
    );
    expect(misread.filter(Boolean)).toEqual([]);
  });
}
