import { DAY_MS, HOUR_MS } from "../../src/calendar/time";
import type { DateFormatter, DatePart, LocaleProvider, ZonedInstant } from "../../src/contracts/locale-provider";
import { demand, isObject, isText, show } from "./report";

/** Tuesday 5 March 2024, 21:07:09 UTC. No two fields are equal, so a swap shows. */
export const SAMPLE_MS = 1_709_672_829_000;

const NUMERIC: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "numeric",
  day: "numeric",
  hour: "numeric",
  minute: "2-digit",
  second: "2-digit",
  hourCycle: "h23",
};
const DATE: Intl.DateTimeFormatOptions = { year: "numeric", month: "long", day: "numeric" };
const STYLES: Intl.DateTimeFormatOptions[] = [
  NUMERIC,
  DATE,
  { month: "long" },
  { weekday: "short", year: "numeric", month: "short", day: "numeric" },
  { hour: "numeric", minute: "numeric", timeZoneName: "short" },
];
// Across midnight, with a half hour, and with seconds.
const OFFSETS_SECONDS = [0, 19_800, -28_800, 50_400, -17_762];

export function inUtc(epochMs: number): ZonedInstant {
  return { epochMs, offsetSeconds: 0 };
}

export function textOf(value: unknown, call: string): string {
  demand(isText(value), () => `${call} must return text, but returned ${show(value)}`);
  return value;
}

export function demandDistinct(texts: string[], what: string): void {
  texts.forEach((text: string, index: number) =>
    demand(texts.indexOf(text) === index, () => `different ${what} both come out as ${show(text)}`),
  );
}

function partsOf(formatter: DateFormatter, at: ZonedInstant): DatePart[] {
  const parts = formatter.formatToParts(at);
  const isPart = (part: DatePart): boolean => isObject(part) && isText(part.type) && typeof part.value === "string";
  demand(
    Array.isArray(parts) && parts.length < 100 && parts.every(isPart),
    () => `formatToParts must return a list of types and values, but returned ${show(parts)}`,
  );
  return parts;
}

export function partOf(formatter: DateFormatter, at: ZonedInstant, type: string): string {
  const part = partsOf(formatter, at).filter((candidate: DatePart) => candidate.type === type)[0];
  demand(part !== undefined, () => `the parts of ${show(formatter.format(at))} have no ${type}`);
  return part.value;
}

/** The tag without its extensions, asking for the calendar and the digits in which results can be verified. */
export function plainTag(tag: string, calendar: string = "gregory", digits: string = "latn"): string {
  return `${tag.replace(/-[a-z]-.*/i, "")}-u-ca-${calendar}-nu-${digits}`;
}

/** The long names of the months of 2024, or of the days of one week. */
export function namesOf(provider: LocaleProvider, tag: string, field: "month" | "weekday"): string[] {
  const formatter = provider.dateFormatter(plainTag(tag), { [field]: "long" });
  const names: string[] = [];
  for (let index = 0; index < (field === "month" ? 12 : 7); index++) {
    const at = inUtc(field === "month" ? Date.UTC(2024, index, 15) : SAMPLE_MS + index * DAY_MS);
    names.push(partOf(formatter, at, field));
  }
  return names;
}

function checkTextAndParts(provider: LocaleProvider, tag: string): void {
  const plainSpaces = (text: string): string => text.replace(/\u202f/g, " ");
  for (const options of STYLES) {
    const formatter = provider.dateFormatter(tag, options);
    const at = inUtc(SAMPLE_MS);
    const text = textOf(formatter.format(at), "format");
    const joined = partsOf(formatter, at).reduce((sum: string, part: DatePart) => sum + part.value, "");
    demand(
      plainSpaces(joined) === plainSpaces(text),
      () => `the text is ${show(text)}, but the parts are ${show(joined)}`,
    );
    formatter.format(inUtc(0));
    for (const again of [formatter.format(at), provider.dateFormatter(tag, options).format(at)]) {
      demand(again === text, () => `one date came out as ${show(text)} and then as ${show(again)}`);
    }
  }
}

function checkOffsets(provider: LocaleProvider, tag: string): void {
  const formatter = provider.dateFormatter(tag, NUMERIC);
  const texts = OFFSETS_SECONDS.map((offsetSeconds: number) => {
    const text = formatter.format({ epochMs: SAMPLE_MS, offsetSeconds });
    const expected = formatter.format(inUtc(SAMPLE_MS + offsetSeconds * 1000));
    demand(
      text === expected,
      () => `with offsetSeconds ${offsetSeconds} the wall time is ${show(expected)}, but format gave ${show(text)}`,
    );
    return text;
  });
  demandDistinct(texts, "times");
}

function checkFields(provider: LocaleProvider, tag: string): void {
  const formatter = provider.dateFormatter(plainTag(tag), NUMERIC);
  for (const offsetSeconds of OFFSETS_SECONDS) {
    const wall = new Date(SAMPLE_MS + offsetSeconds * 1000);
    const fields: Record<string, number> = {
      year: wall.getUTCFullYear(),
      month: wall.getUTCMonth() + 1,
      day: wall.getUTCDate(),
      hour: wall.getUTCHours(),
      minute: wall.getUTCMinutes(),
      second: wall.getUTCSeconds(),
    };
    for (const type of Object.keys(fields)) {
      const value = partOf(formatter, { epochMs: SAMPLE_MS, offsetSeconds }, type);
      // Some languages write even a numeric month in Roman numerals, and a provider need not have every set of digits.
      const digits = /\d+/.exec(value);
      demand(
        !digits || Number(digits[0]) === fields[type],
        () => `with offsetSeconds ${offsetSeconds} the ${type} is ${fields[type]}, but its part is ${show(value)}`,
      );
    }
  }
}

function checkNames(provider: LocaleProvider, tag: string): void {
  demandDistinct(namesOf(provider, tag, "month"), "months");
  demandDistinct(namesOf(provider, tag, "weekday"), "weekdays");
  const clock = provider.dateFormatter(tag, { hour: "numeric", hourCycle: "h12" });
  const periodAt = (epochMs: number): string => partOf(clock, inUtc(epochMs), "dayPeriod");
  demandDistinct([periodAt(SAMPLE_MS), periodAt(SAMPLE_MS - 12 * HOUR_MS)], "halves of the day");
}

function checkZoneNames(provider: LocaleProvider, tag: string): void {
  for (const timeZoneName of ["short", "long"] as const) {
    const formatter = provider.dateFormatter(tag, { ...NUMERIC, timeZoneName });
    const label = partOf(formatter, { epochMs: SAMPLE_MS, offsetSeconds: 3600, label: "$& Time" }, "timeZoneName");
    demand(label === "$& Time", () => `the label "$& Time" came out as ${show(label)}`);

    const usual: ZonedInstant = { epochMs: SAMPLE_MS, offsetSeconds: -18_000, zoneName: "America/New_York" };
    const overridden: ZonedInstant = { ...usual, offsetSeconds: 19_800 };
    demand(
      partOf(formatter, overridden, "hour") === partOf(formatter, inUtc(SAMPLE_MS + 19_800_000), "hour"),
      () => "the hour follows zoneName, but must follow offsetSeconds",
    );
    const name = partOf(formatter, overridden, "timeZoneName");
    demand(
      name !== partOf(formatter, usual, "timeZoneName"),
      () => `the name ${show(name)} is printed for an offset of which it is not true`,
    );
  }
}

function checkRanges(provider: LocaleProvider, tag: string): void {
  const formatter = provider.dateFormatter(tag, DATE);
  const range = (startDays: number, endDays: number, offsetSeconds: number): string => {
    const at = (days: number): ZonedInstant => ({ epochMs: SAMPLE_MS + days * DAY_MS, offsetSeconds });
    return textOf(formatter.formatRange(at(startDays), at(endDays)), "formatRange");
  };
  demandDistinct([range(0, 3, 0), range(0, 4, 0), range(1, 4, 0)], "ranges");
  demand(range(0, 3, 19_800) === range(1, 4, 0), () => "formatRange does not follow offsetSeconds");
}

function checkResolvedOptions(provider: LocaleProvider, tag: string): void {
  for (const hourCycle of ["h12", "h23"] as const) {
    const resolved = provider.dateFormatter(tag, { hour: "numeric", hourCycle }).resolvedOptions();
    demand(
      isObject(resolved) && [resolved.locale, resolved.numberingSystem, resolved.calendar].every(isText),
      () => `resolvedOptions must give a locale, a numberingSystem and a calendar, but gave ${show(resolved)}`,
    );
    demand(
      resolved.hour12 === (hourCycle === "h12"),
      () => `resolvedOptions gives hour12 as ${show(resolved.hour12)} for the hour cycle ${hourCycle}`,
    );
  }
}

export const DATE_CHECKS: ((provider: LocaleProvider, tag: string) => void)[] = [
  checkTextAndParts,
  checkOffsets,
  checkFields,
  checkNames,
  checkZoneNames,
  checkRanges,
  checkResolvedOptions,
];
