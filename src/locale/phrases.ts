import type { Unit } from "../calendar/units";
import type { ListFormatter, ListOptions, RelativeOptions, RelativeUnit } from "../contracts/locale-provider";
import type { Wording } from "./wording";

function providerPhrase(
  { provider }: Wording,
  tag: string,
  count: number,
  unit: Unit,
  options: RelativeOptions,
): string {
  // Whether the provider has relative time may change under a polyfill, so it keeps the formatter and the core does not.
  return provider.relativeFormatter(tag, options).format(count, unit.slice(0, -1) as RelativeUnit);
}

/** "in 3 days", or with `numeric: "auto"` also "tomorrow". */
export function relativePhrase(wording: Wording, count: number, unit: Unit, options: RelativeOptions): string {
  if (wording.tag !== "en" && !/^en-US/.test(wording.resolvedTag))
    return providerPhrase(wording, wording.fullTag, count, unit, options);
  // Luxon's American English is not quite CLDR's: it has no narrow style, no "this hour", no other digits, no grouping
  // and no "qtrs.".
  const isMs = unit === "milliseconds";
  const phrase = providerPhrase(wording, wording.tag, count, isMs ? "seconds" : unit, {
    style: options.style === "long" ? "long" : "short",
    numeric: /^(hour|mi|sec)/.test(unit) ? "always" : options.numeric,
  });
  return phrase.replace(/(\d),(?=\d)|(qtr)s/g, "$1$2").replace("sec", isMs ? "millisec" : "sec");
}

export function listPhrase(wording: Wording, items: string[], options: ListOptions): string {
  const make = (): ListFormatter => wording.provider.listFormatter(wording.fullTag, options);
  return wording.once(`list ${options.style} ${options.type}`, make).format(items);
}
