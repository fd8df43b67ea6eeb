import type { PluralData, PluralSequence } from "../../providers/locales/pack-format";
import { pluralIndex } from "../../providers/locales/plurals";
import { InvalidArgumentError } from "../../src/errors/errors";

/** A locale's plural rules, and for each of its forms a number that takes it. */
export interface ProbedPlurals {
  readonly plurals: PluralData;
  readonly samples: readonly (number | undefined)[];
}

const CATEGORIES = ["other", "one", "few", "many", "two", "zero"];

function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** The shortest sequence that gives these forms, which reach at most to 199. Undefined stands for any form. */
function sequenceOf(forms: readonly (number | undefined)[]): PluralSequence {
  const spellings = [1, 10, 100].map((period) => {
    const cycle = upTo(period).map((index) => forms.filter((_, at) => at % period === index).pop() ?? 0);
    const misfits = forms.map((form, at) => form !== undefined && form !== cycle[at % period]);
    const first = forms.slice(0, misfits.lastIndexOf(true) + 1).map((form) => form ?? 0);
    return { text: `${first.join("")}|${cycle.join("")}`, repeats: first.length <= 100 };
  });
  return spellings.filter(({ repeats }) => repeats).sort((a, b) => a.text.length - b.text.length)[0].text;
}

/** Tabulates a locale's plural rules, and checks the tables against numbers that they were not made from. */
export function probePlurals(tag: string): ProbedPlurals {
  const rules = upTo(5).map(
    (digits) => new Intl.PluralRules(tag, { minimumFractionDigits: digits, maximumFractionDigits: digits }),
  );
  const used: string[] = rules[0].resolvedOptions().pluralCategories;
  const categories = CATEGORIES.filter((category) => used.includes(category));
  const formOf = (whole: number, fraction: string): number =>
    categories.indexOf(rules[fraction.length].select(Number(`${whole}.${fraction}`)));

  const fractionSequence = (whole: number, length: number): PluralSequence =>
    sequenceOf(
      upTo(Math.min(10 ** length, 200)).map((digits) =>
        digits ? formOf(whole, String(digits).padStart(length, "0")) : undefined,
      ),
    );
  const tables = {
    whole: sequenceOf(upTo(200).map((whole) => formOf(whole, ""))),
    million: formOf(1e6, ""),
    zeroFraction: sequenceOf(upTo(200).map((whole) => formOf(whole, "0"))),
    fractions: [0, 1, 2].flatMap((whole) => [1, 2, 3].map((length) => fractionSequence(whole, length))),
  };

  const wholes = [...upTo(25), 100, 101, 111, 121, 1000, 1001, 1002, 1011, 20_000, 100_000, 1e6, 1e6 + 1, 3e6];
  const fractions = ["", "0", "00", "1", "5", "10", "11", "21", "110", "210", "311", "500", "1001", "0011"];
  const plurals = [false, true]
    .map((trimsZeros) => ({ ...tables, trimsZeros }))
    .find((data) =>
      wholes.every((whole) =>
        fractions.every((fraction) => pluralIndex(data, String(whole), fraction) === formOf(whole, fraction)),
      ),
    );
  if (!plurals) throw new InvalidArgumentError(`the plural rules of "${tag}" do not fit a pack`);

  const candidates = [...upTo(200).slice(1), 0, 1e6, 0.5, 1.5, 2.5, 0.1];
  const select = new Intl.PluralRules(tag);
  return {
    plurals,
    samples: categories.map((category) => candidates.find((number) => select.select(number) === category)),
  };
}
