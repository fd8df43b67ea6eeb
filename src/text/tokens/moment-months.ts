// The tokens `bbb` and `bbbb`, which stand for Moment's `MMM` and `MMMM`. Moment has one token for all the forms of a
// month's name, and chooses among them by the language and by the place of the day in the pattern.
import { monthNames, sampleInstant } from "../../locale/names";
import type { StringUnitLength } from "../../locale/options";
import { perWording, type Wording } from "../../locale/wording";

const AFTER_DAY = /do?(\s|'[^']*')+b/;

/** The patterns in which a language inflects a long name. In other languages Moment has one form. */
const INFLECTED: Record<string, RegExp | undefined> = {
  be: AFTER_DAY,
  ca: /do?\s+b/,
  cs: /do?\.?(\s|'[^']*')+b/,
  el: /d.*b/,
  hr: AFTER_DAY,
  hy: AFTER_DAY,
  lt: /do?(\s|'[^']*')+b|b(\s|'[^']*')+d/,
  pl: /d\.? b/,
  ru: AFTER_DAY,
  uk: AFTER_DAY,
};

function languageOf(wording: Wording): string {
  return wording.resolvedTag.split("-")[0];
}

const longNamesAlone = /* @__PURE__ */ perWording((wording: Wording): string[] => {
  const names = monthNames(wording, "long", false);
  // Intl's name by itself is inflected in Greek, and has a capital in the others. Beside a year it is the plain word.
  if (!/^(el|kk|ky|vi)$/.test(languageOf(wording))) return names;
  return names.map(
    (name: string, index: number): string =>
      wording.part(sampleInstant(2009, index + 1, 1), { year: "numeric", month: "long" }, "month") ?? name,
  );
});

export function momentMonthNames(wording: Wording, length: StringUnitLength, pattern: string): string[] {
  const language = languageOf(wording);
  if ((length === "long" || language === "ru") && INFLECTED[language]?.test(pattern)) {
    return monthNames(wording, length, true);
  }
  return length === "long" ? longNamesAlone(wording) : monthNames(wording, length, false);
}
