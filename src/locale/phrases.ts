import type { Unit } from "../calendar/units";
import { merged } from "../collections/objects";
import type { ListOptions, NumberFormatter, RelativeOptions, RelativeUnit } from "../contracts/locale-provider";
import { onceForOptions } from "./options-cache";
import { perWording, type Wording } from "./wording";

const relativeWording = /* @__PURE__ */ perWording((wording: Wording) => {
  const isAmerican = wording.tag === "en" || /^en-US/.test(wording.resolvedTag);
  const tag = isAmerican ? wording.tag : wording.fullTag;
  const formatterFor = onceForOptions((options: RelativeOptions) => wording.provider.relativeFormatter(tag, options));
  return { isAmerican, formatterFor };
});

const listFormatters = /* @__PURE__ */ perWording(({ provider, fullTag }: Wording) =>
  onceForOptions((options: ListOptions) => provider.listFormatter(fullTag, options)),
);

/** "in 3 days", or with `numeric: "auto"` also "tomorrow". */
export function relativePhrase(wording: Wording, count: number, unit: Unit, options: RelativeOptions): string {
  const { isAmerican, formatterFor } = relativeWording(wording);
  const singular = unit.slice(0, -1) as RelativeUnit;
  if (!isAmerican) return formatterFor(options).format(count, singular);
  // Luxon's American English is not quite CLDR's: it has no narrow style, no "last yr.", no "this hour", no other digits,
  // no grouping and no "qtrs.".
  const isMs = unit === "milliseconds";
  const isWord = options.numeric === "auto" && (!count || Math.abs(count) === 1) && !/^(hour|mi|sec)/.test(unit);
  const style = isWord || options.style === "long" ? "long" : "short";
  const phrase = formatterFor({ style, numeric: isWord ? "auto" : "always" }).format(count, isMs ? "second" : singular);
  return phrase.replace(/(\d),(?=\d)|(qtr)s/g, "$1$2").replace("sec", isMs ? "millisec" : "sec");
}

export function listPhrase(wording: Wording, items: string[], options: ListOptions): string {
  return listFormatters(wording)(options).format(items);
}

/** For a user's options of `Intl.NumberFormat`, the function that gives "3 days". */
export const quantityPhrases = /* @__PURE__ */ perWording(({ provider, fullTag }: Wording) =>
  onceForOptions((options: object) => {
    const common = merged({ style: "unit", unitDisplay: "long", useGrouping: false } as const, options);
    const formatters: Partial<Record<Unit, NumberFormatter>> = {};
    return (amount: number, unit: Unit): string =>
      (formatters[unit] ??= provider.numberFormatter(fullTag, merged(common, { unit: unit.slice(0, -1) }))).format(
        amount,
      );
  }),
);
