import type { PluralData, PluralForms, PluralSequence } from "./pack-format";

function formAt(sequence: PluralSequence, digits: string): number {
  const [first, cycle] = sequence.split("|");
  return +(+digits < first.length ? first.charAt(+digits) : cycle.charAt(+digits.slice(-2) % cycle.length));
}

/** The index of the plural form of a number, given as the digits printed on each side of the point. */
export function pluralIndex(plurals: PluralData, whole: string, fraction: string): number {
  if (isNaN(+whole)) return 0;
  if (!fraction) return /[1-9]0{6,}$/.test(whole) ? plurals.million : formAt(plurals.whole, whole);
  if (!+fraction) return formAt(plurals.zeroFraction, whole);
  const digits = plurals.trimsZeros ? fraction.replace(/0+$/, "") : fraction;
  return formAt(plurals.fractions[3 * Math.min(+whole, 2) + Math.min(digits.length, 3) - 1], digits);
}

/** The pattern of one plural form. */
export function pluralForm(forms: PluralForms, index: number): string {
  const patterns = forms.split("|");
  return patterns[index] || patterns[0];
}
