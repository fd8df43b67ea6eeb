import type {
  ListFormatter,
  ListOptions,
  NumberFormatter,
  RelativeFormatter,
  RelativeOptions,
} from "../../src/contracts/locale-provider";
import { excerpt, InvalidArgumentError, InvalidUnitError } from "../../src/errors/errors";
import { type Decimal, isNegative, toDecimal } from "../fallback/decimal";
import { inSystem } from "./numbering-systems";
import { entryOf, fill, type NumberSymbols, type PackData, type PluralForms, type Table, WIDTHS } from "./pack-format";
import { pluralForm, pluralIndex } from "./plurals";

/** Starts of an item that change the word before it: Spanish "y" to "e" and "o" to "u", and Hebrew "ו" to "ו-". */
export const LIST_CONDITIONS: Table<RegExp> = {
  iSound: /^(i|hi(?![ae]))/i,
  oSound: /^(h?o|8|11( |$))/i,
  notHebrew: /^[^\u0591-\u05f4\ufb1d-\ufb4f]/,
};

/** A locale's symbols in a numbering system. */
export function symbolsOf(pack: PackData, system: string): NumberSymbols {
  return pack.symbols[system] ?? pack.symbols.latn;
}

function ofWidth<T>(byWidth: readonly T[], width: string): T {
  const index = (WIDTHS as readonly string[]).indexOf(width);
  if (index < 0) throw new InvalidArgumentError(`the width "${excerpt(width)}" is not long, short or narrow`);
  return byWidth[index];
}

function ofUnit<T>(byUnit: Table<T>, unit: string): T {
  const entry = entryOf(byUnit, unit);
  if (!entry) throw new InvalidUnitError(unit);
  return entry;
}

function numberText(
  pack: PackData,
  system: string,
  { sign, whole, fraction }: Decimal,
  useGrouping: unknown = "auto",
): string {
  const symbols = symbolsOf(pack, system);
  const groupsFrom = useGrouping === "auto" ? symbols.groupsFrom : useGrouping === "min2" ? 5 : 4;
  let digits = whole === "NaN" ? symbols.nan : whole;
  if (useGrouping && whole.length >= groupsFrom) {
    digits = whole.replace(symbols.groupSize === 2 ? /\B(?=(\d\d)*\d{3}$)/g : /\B(?=(\d{3})+$)/g, () => symbols.group);
  }
  const prefix = sign && (sign === "-" ? symbols.minus : symbols.plus);
  return prefix + inSystem(digits + (fraction && symbols.decimal + fraction), system);
}

function quantityText(pack: PackData, forms: PluralForms, decimal: Decimal, number: string): string {
  return fill(pluralForm(forms, pluralIndex(pack.plurals, decimal.whole, decimal.fraction)), number);
}

/** A formatter of numbers, bare or with a unit of time. */
export function packNumberFormatter(
  pack: PackData,
  system: string,
  options: Intl.NumberFormatOptions,
): NumberFormatter {
  const forms =
    options.style === "unit" && ofWidth(ofUnit(pack.units, options.unit as string), options.unitDisplay ?? "short");
  return {
    format(value: number): string {
      const decimal = toDecimal(value, options);
      const number = numberText(pack, system, decimal, options.useGrouping);
      return forms ? quantityText(pack, forms, decimal, number) : number;
    },
  };
}

/** A formatter of relative time. */
export function packRelativeFormatter(pack: PackData, system: string, options: RelativeOptions): RelativeFormatter {
  return {
    format(count: number, unit: string): string {
      const [past, future, words] = ofWidth(ofUnit(pack.relative, unit), options.style);
      const word = options.numeric === "auto" && words.split("|")[count + 2];
      if (word) return word;
      const decimal = toDecimal(Math.abs(count), {});
      return quantityText(pack, isNegative(count) ? past : future, decimal, numberText(pack, system, decimal));
    },
  };
}

/** A formatter of lists. */
export function packListFormatter(pack: PackData, { type, style }: ListOptions): ListFormatter {
  const byWidth = entryOf(pack.lists, type);
  if (!byWidth) throw new InvalidArgumentError(`the list type "${excerpt(type)}" is unknown`);
  const { patterns, before = {} } = ofWidth(byWidth, style);
  return {
    format(items: string[]): string {
      if (items.length < 2) return items.join("");
      const lastIndex = items.length - 1;
      const [condition] = Object.keys(before).filter((name: string) => LIST_CONDITIONS[name].test(items[lastIndex]));
      const [pair, start, middle, end] = (condition ? before[condition] : patterns).split("|");
      return items.reduce((text: string, item: string, index: number) =>
        fill(lastIndex === 1 ? pair : index === 1 ? start : index < lastIndex ? middle : end, text, item),
      );
    },
  };
}
