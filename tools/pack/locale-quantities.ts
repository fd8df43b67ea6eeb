import { ZERO_CODES } from "../../providers/locales/numbering-systems";
import {
  LIST_TYPES,
  type ListData,
  type NumberSymbols,
  type PackData,
  type PluralForms,
  RELATIVE_UNITS,
  UNITS,
  WIDTHS,
} from "../../providers/locales/pack-format";

type Samples = readonly (number | undefined)[];
type Part = { type: string; value: string };

// For each of the provider's list conditions, an item that meets it.
const CONDITION_ITEMS = { iSound: "i", oSound: "o", notHebrew: "x" };
// An item that meets none: a Hebrew letter.
const PLAIN_ITEM = "\u05d0";

function tableOf<K extends string, V>(keys: readonly K[], valueOf: (key: K) => V): Record<string, V> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)]));
}

function symbolsIn(tag: string, system: string): NumberSymbols {
  const format = new Intl.NumberFormat(`${tag}-u-nu-${system}`, { signDisplay: "exceptZero" });
  const valuesOf = (number: number, type: string): string[] =>
    format
      .formatToParts(number)
      .filter((part) => part.type === type)
      .map((part) => part.value);
  const prefixOf = (number: number): string => format.format(number).slice(0, -valuesOf(number, "integer")[0].length);
  return {
    decimal: valuesOf(0.5, "decimal")[0],
    group: valuesOf(1e9, "group")[0],
    groupSize: valuesOf(1e9, "integer")[1].length,
    groupsFrom: [4, 5, 6, 7].find((digits) => valuesOf(10 ** (digits - 1), "group").length) as number,
    minus: prefixOf(-1),
    plus: prefixOf(1),
    nan: format.format(NaN),
  };
}

/** The symbols for 0 to 9, and for each other numbering system that has its own. */
export function probeSymbols(tag: string): PackData["symbols"] {
  const all = tableOf(Object.keys(ZERO_CODES), (system) => symbolsIn(tag, system));
  const isOwn = (system: string): boolean =>
    system === "latn" || JSON.stringify(all[system]) !== JSON.stringify(all.latn);
  return tableOf(Object.keys(all).filter(isOwn), (system) => all[system]);
}

function pluralForms(samples: Samples, partsOf: (number: number) => Part[]): PluralForms {
  const patterns = samples.map((sample) =>
    (sample === undefined ? [] : partsOf(sample))
      .map((part) => (/^(integer|group|decimal|fraction)$/.test(part.type) ? "{0}" : part.value))
      .join("")
      .replace(/(\{0\})+/, "{0}"),
  );
  return patterns
    .map((pattern, index) => (index && pattern === patterns[0] ? "" : pattern))
    .join("|")
    .replace(/\|+$/, "");
}

/** The patterns of quantities such as "3 hours". */
export function probeUnits(tag: string, samples: Samples): PackData["units"] {
  return tableOf(UNITS, (unit) =>
    WIDTHS.map((unitDisplay) => {
      const format = new Intl.NumberFormat(tag, { style: "unit", unit, unitDisplay });
      return pluralForms(samples, (number) => format.formatToParts(number));
    }),
  );
}

/** The patterns and words of relative time. */
export function probeRelative(tag: string, samples: Samples): PackData["relative"] {
  return tableOf(RELATIVE_UNITS, (unit) =>
    WIDTHS.map((style) => {
      const always = new Intl.RelativeTimeFormat(tag, { style });
      const auto = new Intl.RelativeTimeFormat(tag, { style, numeric: "auto" });
      const words = [-2, -1, 0, 1, 2].map((count) =>
        auto.formatToParts(count, unit).length > 1 ? "" : auto.format(count, unit),
      );
      return [
        ...[-1, 1].map((sign) => pluralForms(samples, (number) => always.formatToParts(sign * number, unit))),
        words.join("|"),
      ];
    }),
  );
}

function listPatterns(format: Intl.ListFormat, lastItem: string): string {
  const textsAround = (count: number): string[] => {
    const texts = [""];
    for (const part of format.formatToParts([...Array<string>(count - 1).fill(PLAIN_ITEM), lastItem])) {
      if (part.type === "element") texts.push("");
      else texts[texts.length - 1] = part.value;
    }
    return texts;
  };
  const pair = textsAround(2);
  const [opening, start, middle, end, closing] = textsAround(4);
  return `${pair[0]}{0}${pair[1]}{1}${pair[2]}|${opening}{0}${start}{1}|{0}${middle}{1}|{0}${end}{1}${closing}`;
}

/** The patterns of lists. */
export function probeLists(tag: string): PackData["lists"] {
  return tableOf(LIST_TYPES, (type) =>
    WIDTHS.map((style): ListData => {
      const format = new Intl.ListFormat(tag, { type, style });
      const patterns = listPatterns(format, PLAIN_ITEM);
      // "i" and "o" are not Hebrew either, so of the conditions that change the patterns, the last is the cause.
      const change = Object.entries(CONDITION_ITEMS)
        .map(([condition, item]) => [condition, listPatterns(format, item)])
        .filter(([, changed]) => changed !== patterns)
        .pop();
      return change ? { patterns, before: { [change[0]]: change[1] } } : { patterns };
    }),
  );
}
