import {
  COMMON_FORMS,
  FORMS_WITH_YEAR,
  FORMS_WITHOUT_YEAR,
  LOCALES,
  RANGE_FORMS,
  readBack,
  validRanges,
  validWithoutYear,
} from "./intl-texts";

const SEED = +(process.env.SEED ?? 13);

/** Declares the properties of `fromText`. Each locale gets every `formStep`th form, from a start of its own. */
export function describeProperties(source, classFor, { formStep, instantsPerForm, locales = LOCALES }) {
  const inEachLocale = (check, forms, step = formStep) =>
    locales.flatMap((locale, start) => {
      const share = forms.filter((_form, index) => (index + start) % step === 0);
      return check(classFor(locale), locale, share, instantsPerForm, SEED + start);
    });

  describe(`with the words of ${source}`, () => {
    test("what Intl prints with a year reads back or is refused", () => {
      expect(inEachLocale(readBack, FORMS_WITH_YEAR).flatMap(({ misread }) => misread)).toEqual([]);
    });

    test("99% of the dates in a style, with a short or medium time or none, are read", () => {
      const outcomes = inEachLocale(readBack, COMMON_FORMS, 1);
      const total = outcomes.reduce((sum, outcome) => sum + outcome.total, 0);
      expect(outcomes.flatMap(({ misread }) => misread)).toEqual([]);
      expect(outcomes.flatMap(({ refused }) => refused).length / total).toBeLessThan(0.01);
    });

    test("nothing that Intl prints without a year is valid", () => {
      expect(inEachLocale(validWithoutYear, FORMS_WITHOUT_YEAR)).toEqual([]);
    });

    test("no range of days or times is valid, with Intl's dash or with a hyphen", () => {
      expect(inEachLocale(validRanges, RANGE_FORMS)).toEqual([]);
    });
  });
}
