import { regionalRules } from "../../providers/locales/week-rules";
import type { WeekRules } from "../../src/contracts/locale-provider";

interface LocaleWithWeeks extends Intl.Locale {
  getWeekInfo?(): Partial<WeekRules>;
  weekInfo?: Partial<WeekRules>;
}

/** The week rules that Intl has for a tag. */
export function probeWeekRules(tag: string): WeekRules {
  const locale = new Intl.Locale(tag) as LocaleWithWeeks;
  const info = locale.getWeekInfo?.() ?? locale.weekInfo;
  // Newer engines leave out minimalDays.
  const { firstDay, minimalDays, weekend } = { ...regionalRules(locale.maximize().region ?? "001"), ...info };
  return { firstDay, minimalDays, weekend: [...weekend] };
}

function weekCode(region: string): string {
  const { firstDay, minimalDays, weekend } = probeWeekRules(`und-${region}`);
  return [firstDay, minimalDays, ...weekend].join("");
}

/** The source of providers/locales/week-regions.ts. */
export function weekRegionsSource(): string {
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  const world = weekCode("001");
  const regions: Record<string, string[]> = {};
  for (const region of letters.flatMap((first) => letters.map((second) => first + second))) {
    const code = weekCode(region);
    // "ZZ" is the unknown region, for which Intl guesses one.
    if (code !== world && region !== "ZZ") (regions[code] ??= []).push(region);
  }
  return [
    `// Generated from CLDR ${process.versions.cldr} by tools/pack/locale-data.ts. The licence is in data/LICENSE.`,
    "// A code's digits are the first day, the minimal days of the first week, and the days of the weekend.",
    "",
    "/** The code of every region not listed below. */",
    `export const WORLD_WEEK_RULES = "${world}";`,
    "",
    "/** Regions by the code of their week rules. */",
    "// prettier-ignore",
    "export const REGIONS_BY_WEEK_RULES: Readonly<Record<string, string>> = {",
    ...Object.entries(regions).map(([code, list]) => `  ${code}: "${list.join(" ")}",`),
    "};",
    "",
  ].join("\n");
}
