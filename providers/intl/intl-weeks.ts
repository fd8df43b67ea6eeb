import type { WeekRules } from "../../src/contracts/locale-provider";
import { isoWeekRules } from "../wording/english-phrases";
import { FOUR_DAY_REGIONS } from "./minimal-days";

interface LocaleWithWeeks {
  readonly weekInfo?: Partial<WeekRules>;
  getWeekInfo?(): Partial<WeekRules>;
  maximize?(): { readonly region?: string };
}

const DAYS = "montuewedthufrisatsun";

/** The week rules of a tag. Newer engines leave out `minimalDays`, and older ones ignore the `rg` and `fw` keys. */
export function intlWeekRules(Locale: typeof Intl.Locale, tag: string): WeekRules {
  const keys = /-u-.*/.exec(tag.toLowerCase().split("-x-")[0])?.[0] ?? "";
  const isIso = /-ca-iso8601/.test(keys);
  const region = /-rg-([a-z]{2})\w/.exec(keys)?.[1];
  const day = /-fw-(mon|tue|wed|thu|fri|sat|sun)\b/.exec(keys)?.[1];
  const locale = new Locale(region ? `und-${region}${keys}` : tag) as LocaleWithWeeks;
  const iso = isoWeekRules();
  const {
    firstDay = iso.firstDay,
    minimalDays,
    weekend = iso.weekend,
  } = locale.getWeekInfo?.() ?? locale.weekInfo ?? {};
  return {
    firstDay: day ? DAYS.indexOf(day) / 3 + 1 : firstDay,
    minimalDays: minimalDays ?? (isIso || FOUR_DAY_REGIONS.indexOf(locale.maximize?.().region ?? "?") >= 0 ? 4 : 1),
    weekend,
  };
}
