import type { WeekRules } from "../../src/contracts/locale-provider";
import { extensionValue, subtagsOf } from "./tags";
import { REGIONS_BY_WEEK_RULES, WORLD_WEEK_RULES } from "./week-regions";

const DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

/** The week rules of a region. */
export function regionalRules(region: string): WeekRules {
  const [code = WORLD_WEEK_RULES] = Object.keys(REGIONS_BY_WEEK_RULES).filter(
    (key: string) => REGIONS_BY_WEEK_RULES[key].indexOf(region.toUpperCase()) >= 0,
  );
  const [firstDay, minimalDays, ...weekend] = code.split("").map(Number);
  return { firstDay, minimalDays, weekend };
}

/** The region of a tag's `-u-rg-` key, which is written as "gbzzzz" or as a subdivision such as "gbsct", or "". */
function overridingRegion(tag: string): string {
  return /^(?!zz)([a-z]{2}|\d{3})[a-z\d]{1,4}$/.exec(extensionValue(tag, "rg"))?.[1] ?? "";
}

/**
 * The week rules of a tag's `-u-rg-` key or its region, or else those of its language. A `-u-fw-` key sets the first day.
 */
export function weekRulesOf(tag: string, ofLanguage: WeekRules): WeekRules {
  const region = overridingRegion(tag) || subtagsOf(tag).region;
  const { firstDay, minimalDays, weekend } = region ? regionalRules(region) : ofLanguage;
  return { firstDay: DAYS.indexOf(extensionValue(tag, "fw")) + 1 || firstDay, minimalDays, weekend: weekend.slice() };
}
