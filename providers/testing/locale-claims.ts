import { DAY_MS } from "../../src/calendar/time";
import type { LocaleProvider } from "../../src/contracts/locale-provider";
import { inUtc, namesOf, partOf, plainTag, SAMPLE_MS } from "./date-formatter-checks";
import { demand, show } from "./report";
import { relativeText, unitText } from "./wording-checks";

const COMMON_LANGUAGES = ["de", "fr", "es", "pt", "ru", "ar", "hi", "ja", "zh"];
const YEAR_2024_IN_DIGITS: Record<string, string> = {
  arab: "\u0662\u0660\u0662\u0664",
  deva: "\u0968\u0966\u0968\u096a",
};
// The first day and the weekend of three regions, from the CLDR.
const WEEK_FACTS: Record<string, string> = { US: "7 and 6,7", DE: "1 and 6,7", EG: "6 and 5,6" };

/** The proof of each capability, on locales that the provider knows. `tags` is not empty. */
export function proofsOfLocaleClaims(provider: LocaleProvider, tags: readonly string[]): Record<string, () => void> {
  const demandNotEnglish = (english: string, print: (tag: string) => string): void => {
    let foreign = tags.filter((tag: string) => !/^en(-|$)/i.test(tag));
    if (foreign.length === 0) foreign = COMMON_LANGUAGES.filter((tag: string) => provider.resolve(tag) !== undefined);
    demand(
      foreign.length > 0,
      () => "the provider knows no common language but English; name one in the option locales",
    );
    for (const tag of foreign) demand(print(tag) !== english, () => `${show(tag)} gives the English ${show(english)}`);
  };
  const year = (tag: string): string => provider.dateFormatter(tag, { year: "numeric" }).format(inUtc(SAMPLE_MS));

  return {
    languages(): void {
      demandNotEnglish(
        "Tuesday, March",
        (tag: string) => `${namesOf(provider, tag, "weekday")[0]}, ${namesOf(provider, tag, "month")[2]}`,
      );
    },
    numberingSystems(): void {
      for (const system of Object.keys(YEAR_2024_IN_DIGITS)) {
        const tag = plainTag(tags[0], "gregory", system);
        for (const text of [year(tag), provider.numberFormatter(tag, { useGrouping: false }).format(2024)]) {
          demand(text.indexOf(YEAR_2024_IN_DIGITS[system]) >= 0, () => `${show(tag)} prints 2024 as ${show(text)}`);
        }
      }
    },
    calendars(): void {
      const tag = plainTag(tags[0], "hebrew");
      const text = year(tag);
      // Hebrew writes the year in letters.
      demand(/5784|\u05ea\u05e9\u05e4/.test(text), () => `${show(tag)} prints the Hebrew year 5784 as ${show(text)}`);
    },
    zoneNames(): void {
      const formatter = provider.dateFormatter(plainTag(tags[0]), { hour: "numeric", timeZoneName: "long" });
      const nameAt = (epochMs: number, offsetSeconds: number): string =>
        partOf(formatter, { epochMs, offsetSeconds, zoneName: "America/New_York" }, "timeZoneName");
      const winter = nameAt(SAMPLE_MS, -18_000);
      const summer = nameAt(SAMPLE_MS + 120 * DAY_MS, -14_400);
      demand(
        winter !== summer && !/\d/.test(winter + summer),
        () => `the long names of New York's time are ${show(winter)} and ${show(summer)}`,
      );
    },
    relativeTime(): void {
      demandNotEnglish("in 5 days", (tag: string) => relativeText(provider, tag, 5, "day"));
    },
    units(): void {
      demandNotEnglish("5 days", (tag: string) => unitText(provider, tag, 5, "day"));
      demandNotEnglish("1, 2, and 3", (tag: string) =>
        provider.listFormatter(tag, { style: "long", type: "conjunction" }).format(["1", "2", "3"]),
      );
    },
    weekRules(): void {
      for (const region of Object.keys(WEEK_FACTS)) {
        const tag = `${tags[0].split("-")[0]}-${region}`;
        const rules = provider.weekRules(tag);
        const actual = `${rules.firstDay} and ${rules.weekend.slice().sort().join()}`;
        demand(
          actual === WEEK_FACTS[region],
          () => `the first day and the weekend of ${show(tag)} are ${WEEK_FACTS[region]}, not ${actual}`,
        );
      }
    },
  };
}
