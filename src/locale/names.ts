import { epochDayOf } from "../calendar/gregorian";
import { DAY_MS, HOUR_MS } from "../calendar/time";
import type { ZonedInstant } from "../contracts/locale-provider";
import type { StringUnitLength, UnitLength } from "./options";
import { perWording, type Wording } from "./wording";

export function sampleInstant(year: number, month: number, day: number, msOfDay: number = 0): ZonedInstant {
  return { epochMs: epochDayOf(year, month, day) * DAY_MS + msOfDay, offsetSeconds: 0, label: "UTC" };
}

function table(count: number, nameAt: (index: number) => string | undefined): string[] {
  const names: string[] = [];
  for (let index = 0; index < count; index++) names.push(nameAt(index) ?? "");
  return names;
}

/** The place of a table among those of its kind. Comparing is far quicker than a lookup by a joined key. */
function slotOf(length: UnitLength, inDate: boolean): number {
  const index = length === "long" ? 0 : length === "short" ? 1 : length === "narrow" ? 2 : length === "numeric" ? 3 : 4;
  return 2 * index + +inDate;
}

const noTables = (): (string[] | undefined)[] => [];
const monthTables = /* @__PURE__ */ perWording(noTables);
const weekdayTables = /* @__PURE__ */ perWording(noTables);
const eraTables = /* @__PURE__ */ perWording(noTables);

/** Japanese has the "月" of "3月" as a separate part. */
function isJapanese(wording: Wording): boolean {
  return /^ja\b/.test(wording.tag);
}

/** `inDate` asks for the form used beside a day, which some languages inflect. */
export function monthNameAt(wording: Wording, at: ZonedInstant, month: UnitLength, inDate: boolean): string {
  if (isJapanese(wording)) return wording.dateFormatter({ month }).format(at);
  return wording.part(at, inDate ? { month, day: "numeric" } : { month }, "month") ?? "";
}

/** A month's name as a token has it. In Japanese the pattern supplies the "月", except for lunar months. */
export function monthTokenText(wording: Wording, name: string): string {
  return isJapanese(wording) && !/-ca-(chinese|dangi)/.test(wording.fullTag) ? name.replace("月", "") : name;
}

export function monthNames(wording: Wording, length: UnitLength, inDate: boolean): string[] {
  return (monthTables(wording)[slotOf(length, inDate)] ??= table(12, (index: number) =>
    monthNameAt(wording, sampleInstant(2009, index + 1, 1), length, inDate),
  ));
}

/** From Monday. A few languages, such as Finnish, inflect the name in a date only if that has a year. */
export function weekdayNames(
  wording: Wording,
  weekday: StringUnitLength,
  inDate: boolean,
  isYearless?: boolean,
): string[] {
  return (weekdayTables(wording)[slotOf(weekday, inDate) + (isYearless ? 10 : 0)] ??= table(7, (index: number) =>
    wording.part(
      sampleInstant(2024, 1, index + 1),
      inDate ? { weekday, year: isYearless ? undefined : "numeric", month: "long", day: "numeric" } : { weekday },
      "weekday",
    ),
  ));
}

/** The day period of each of the 24 hours. Some languages have more than two. */
export const dayPeriods = /* @__PURE__ */ perWording((wording: Wording): string[] =>
  table(24, (hour: number) =>
    wording.part(sampleInstant(2024, 1, 1, hour * HOUR_MS), { hour: "numeric", hourCycle: "h12" }, "dayPeriod"),
  ),
);

export function eraNames(wording: Wording, era: StringUnitLength): string[] {
  return (eraTables(wording)[slotOf(era, false)] ??= table(2, (index: number) =>
    // Without a year, SpiderMonkey 102 gives the narrow name for any length.
    wording.part(sampleInstant(index ? 2017 : -40, 1, 1), { era, year: "numeric" }, "era"),
  ));
}

// Intl has no ordinal numbers, so their endings are the one piece of language that the core holds.
function ordinalSuffix(language: string, day: number): string {
  const lastDigit = day > 10 && day < 14 ? 0 : day % 10;
  if (language === "en") return ["", "st", "nd", "rd"][lastDigit] || "th";
  if (language === "sv") return lastDigit === 1 || lastDigit === 2 ? ":a" : ":e";
  if (language === "fr") return day === 1 ? "er" : "";
  if (language === "nl") return "e";
  if (/^(es|gl|it|pt)$/.test(language)) return "º";
  if (/^(ru|uk)$/.test(language)) return "-го";
  return /^(cs|da|de|et|fi|hr|hu|is|lv|n[bno]|pl|s[klr]|tr)$/.test(language) ? "." : "";
}

/** The days of a month as ordinals, from the first. */
export const ordinalDays = /* @__PURE__ */ perWording((wording: Wording): string[] =>
  table(
    31,
    (index: number) => wording.number(index + 1, 1) + ordinalSuffix(wording.resolvedTag.split("-")[0], index + 1),
  ),
);
