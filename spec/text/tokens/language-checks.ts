import * as luxon from "luxon";
import { createContext } from "../../../src/index";
import { hasOwnCalendar } from "./languages";

const { DateTime } = createContext({ defaultZone: "utc" });
const NAME_TOKENS = "MMM MMMM MMMMM LLL LLLL LLLLL EEE EEEE EEEEE ccc cccc ccccc a G GG GGGGG".split(" ");
const MACROS = "D DD DDD DDDD t tt T TT f ff F FF ttt fff ffff".split(" ");
/** Every month and weekday, both eras, and hours all round the clock. */
const INSTANTS = Array.from({ length: 12 }, (_, month) =>
  Date.UTC(month < 11 ? 2024 : -5, month, month + 10, month * 2),
);

/** The name tokens print what Luxon's do, in the Gregorian calendar. */
export function checkNames(locale) {
  const options = { locale, zone: "utc", ...(hasOwnCalendar(locale) && { outputCalendar: "gregory" }) };
  for (const epochMs of INSTANTS) {
    const pattern = NAME_TOKENS.join("|");
    expect(DateTime.fromMillis(epochMs, { locale }).toFormat(pattern)).toBe(
      luxon.DateTime.fromMillis(epochMs, options).toFormat(pattern),
    );
  }
}

/** Names read back in capitals and in small letters, by the language's own rules of case and by the general ones. */
export function checkLetterCase(locale) {
  const cases = [
    (text) => text,
    (text) => text.toUpperCase(),
    (text) => text.toLowerCase(),
    (text) => text.toLocaleUpperCase(locale),
    (text) => text.toLocaleLowerCase(locale),
  ];
  // A name with a dot must not hide a longer one, as "on." would "ons" in Nynorsk.
  for (const token of ["EEE", "ccc", "MMM", "LLL"]) {
    const texts = INSTANTS.map((epochMs) => DateTime.fromMillis(epochMs, { locale }).toFormat(token));
    expect(texts.filter((text) => !DateTime.fromFormat(text, token, { locale }).isValid)).toEqual([]);
  }
  for (const pattern of ["EEEE|d|MMMM|y|h|a|GG", "cccc|d|LLLL|y|h|aaa|G", "d|MMM|y|H", "d|bbbb|y|H", "d|bbb|y|H"]) {
    for (const epochMs of INSTANTS.slice(0, 11)) {
      const text = DateTime.fromMillis(epochMs, { locale }).toFormat(pattern);
      const read = (written) => DateTime.fromFormat(written, pattern, { locale }).toISO();
      expect([text, ...cases.map((inCase) => read(inCase(text)))]).toEqual([text, ...cases.map(() => read(text))]);
      // A few languages have one short name for two months.
      if (!/\|(MMM|bbb)\|/.test(pattern)) expect([text, read(text)]).toEqual([text, new Date(epochMs).toISOString()]);
    }
  }
}

/** A macro expands to Luxon's tokens and words, and the result prints and reads those words as text. */
export function checkExpansions(locale) {
  const value = DateTime.utc(2019, 7, 23, 14, 37, 49, { locale });
  const gregorian = { locale, outputCalendar: "gregory" };
  // A month that the locale writes as a number expands to `M`.
  const comparable = (pattern) => pattern.replace(/'/g, "").replace(/M+/g, "M");
  for (const macro of MACROS) {
    const pattern = DateTime.expandFormat(macro, { locale });
    const byLuxon = luxon.DateTime.expandFormat(macro, { locale });
    expect(pattern).not.toBe(macro);
    if (byLuxon !== macro) expect(comparable(pattern)).toBe(comparable(byLuxon));
    for (const quoted of pattern.replace(/''/g, "").match(/'[^']*'/g) ?? []) {
      expect([pattern, quoted]).toEqual([pattern, expect.stringMatching(/^'[yLMdcEaHhms ]+'$/)]);
    }
    expect(DateTime.expandFormat(pattern, { locale })).toBe(pattern);

    const text = value.toFormat(pattern);
    const words = luxon.DateTime.fromFormatExplain("", macro, byLuxon === macro ? gregorian : { locale }).tokens;
    for (const { literal, val } of words) if (literal && byLuxon !== macro) expect(text).toContain(val);
    if (/Z/.test(pattern)) continue;
    const read = DateTime.fromFormat(text, pattern, { locale });
    expect([text, read.toFormat(pattern)]).toEqual([text, text]);
    if (/y/.test(pattern)) expect(read.toISODate()).toBe("2019-07-23");
  }
}

/** A macro reads what it prints, in the locale's own calendar. */
export function checkMacros(locale) {
  const value = DateTime.utc(2024, 3, 5, { locale });
  for (const macro of ["D", "DD", "DDD", "DDDD", "f", "FF"]) {
    const text = value.toFormat(macro);
    expect([text, +DateTime.fromFormat(text, macro, { locale })]).toEqual([text, +value]);
  }
  // Thai ends a time with a word in the Gregorian calendar, and without it in its own.
  for (const macro of ["t", "tt", "T", "TT"]) {
    for (const outputCalendar of [undefined, "gregory"]) {
      const text = luxon.DateTime.utc(2024, 3, 5, 13, 30, { locale, outputCalendar }).toFormat(macro);
      const { hour, minute } = DateTime.fromFormat(text, macro, { locale });
      expect([text, hour, minute]).toEqual([text, 13, 30]);
    }
  }
}
