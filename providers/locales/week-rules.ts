import type { WeekRules } from "../../src/contracts/locale-provider";
import { extensionValue, subtagsOf } from "./tags";
import { REGIONS_BY_WEEK_RULES, WORLD_WEEK_RULES } from "./week-regions";

const DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

function regionalRules(region: string): WeekRules {
  const [code = WORLD_WEEK_RULES] = Object.keys(REGIONS_BY_WEEK_RULES).filter(
    (key: string) => REGIONS_BY_WEEK_RULES[key].indexOf(region.toUpperCase()) >= 0,
  );
  const [firstDay, minimalDays, ...weekend] = code.split("").map(Number);
  return { firstDay, minimalDays, weekend };
}

/** The week rules of a tag's region, or else those of its language, with a first day from the tag's `-u-fw-` key. */
export function weekRulesOf(tag: string, ofLanguage: WeekRules): WeekRules {
  const { region } = subtagsOf(tag);
  const { firstDay, minimalDays, weekend } = region ? regionalRules(region) : ofLanguage;
  return { firstDay: DAYS.indexOf(extensionValue(tag, "fw")) + 1 || firstDay, minimalDays, weekend: weekend.slice() };
}
