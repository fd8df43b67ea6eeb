import type { WeekRules } from "../../src/contracts/locale-provider";
import { IS_SLIM } from "../../src/edition";
import type { PartialIntl } from "../host/host-intl";
import { isoWeekRules } from "../wording/english-phrases";
import { FOUR_DAY_REGIONS } from "./minimal-days";

interface LocaleWithWeeks {
  readonly weekInfo?: Partial<WeekRules>;
  getWeekInfo?(): Partial<WeekRules>;
  maximize?(): { readonly region?: string };
}

export function hasWeekRules(intl: PartialIntl): boolean {
  const prototype: object = intl.Locale?.prototype ?? {};
  return "weekInfo" in prototype || "getWeekInfo" in prototype;
}

/** The week rules of a tag. Newer engines leave out `minimalDays`, and older ones ignore the `rg` and `fw` keys. */
export function intlWeekRules(intl: PartialIntl, tag: string): WeekRules {
  if (!hasWeekRules(intl)) return isoWeekRules();
  const keys = /-u-.*/.exec(tag.toLowerCase().split("-x-")[0])?.[0] ?? "";
  const region = /-rg-([a-z]{2})\w/.exec(keys)?.[1];
  const locale = new intl.Locale!(region ? `und-${region}${keys}` : tag) as LocaleWithWeeks;
  const hasFour = /-ca-iso8601/.test(keys) || FOUR_DAY_REGIONS.indexOf(locale.maximize?.().region ?? "?") >= 0;
  const rules = { ...isoWeekRules(), minimalDays: hasFour ? 4 : 1, ...(locale.getWeekInfo?.() ?? locale.weekInfo) };
  const day = !IS_SLIM && /-fw-(mon|tue|wed|thu|fri|sat|sun)\b/.exec(keys)?.[1];
  if (day) rules.firstDay = "montuewedthufrisatsun".indexOf(day) / 3 + 1;
  return rules;
}
