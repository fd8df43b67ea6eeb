import { createContext, IntlLocaleProvider } from "../../../src/index";

const infoOf = (tag) => {
  const locale = new Intl.Locale(tag);
  return locale.getWeekInfo?.() ?? locale.weekInfo;
};

/** As in current browsers, and with no knowledge of a tag's keys, as in old ones. */
class Locale extends Intl.Locale {
  getWeekInfo() {
    const { firstDay, weekend } = infoOf(this.baseName);
    return { firstDay, weekend };
  }
}

const provider = new IntlLocaleProvider({ intl: { Locale } });

// From CLDR's weekData and likelySubtags.
test.each([
  ["en-US", 7, 1],
  ["en", 7, 1],
  ["en-GB", 1, 4],
  ["de", 1, 4],
  ["pt", 7, 1],
  ["pt-PT", 7, 4],
  ["es-419", 1, 1],
  ["en-US-u-rg-gbzzzz", 1, 4],
  ["de-u-rg-usca", 7, 1],
  ["de-u-fw-sun", 7, 4],
  ["en-US-u-fw-wed-rg-dezzzz", 3, 4],
  ["en-US-x-u-fw-wed", 7, 1],
])("%s starts its week on day %i, with %i minimal days", (tag, firstDay, minimalDays) => {
  expect(provider.weekRules(tag)).toMatchObject({ firstDay, minimalDays });
});

test("the ISO calendar has four minimal days", () => {
  expect(provider.weekRules("en-US-u-ca-iso8601").minimalDays).toBe(4);
});

test("the American week of 2026-12-23 is 52", () => {
  const { DateTime } = createContext({ localeProvider: provider });
  expect(DateTime.utc(2026, 12, 23, { locale: "en-US" }).localWeekNumber).toBe(52);
});

// Only an engine that has the field, and the table's release of CLDR, can judge it.
const canJudge = infoOf("de").minimalDays && process.versions.cldr.startsWith("48");

(canJudge ? test : test.skip)("the rules are this engine's in every region and language", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const tags = [...codes, ...codes.map((code) => `en-${code}`)];
  expect(tags.map((tag) => [tag, provider.weekRules(tag)])).toEqual(tags.map((tag) => [tag, infoOf(tag)]));
});
