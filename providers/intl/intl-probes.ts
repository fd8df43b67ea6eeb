// Finds out what an old, trimmed or polyfilled Intl lacks.
import type { LocaleProvider } from "../../src/contracts/locale-provider";
import { attempt, type PartialIntl } from "../host/host-intl";

/** A day in January 2024. */
function sample({ DateTimeFormat }: PartialIntl, tag: string | undefined, options: Intl.DateTimeFormatOptions): string {
  return attempt(() => new DateTimeFormat!(tag, options).format(1705e9)) ?? "";
}

/** Builds with English data alone print "M01" for the January of other languages. Some, such as kkj, do have "M11". */
export function hasMonthNames(intl: PartialIntl, tag: string | undefined): boolean {
  return /^en\b/.test(tag ?? "") || !/^M\d\d$/.test(sample(intl, tag?.replace(/-u-.*/, ""), { month: "long" }));
}

export function hasCalendars(intl: PartialIntl): boolean {
  return /5784/.test(sample(intl, "en-u-ca-hebrew", { year: "numeric" }));
}

export function ignoresHourCycle(intl: PartialIntl): boolean {
  return /M/.test(sample(intl, "en", { hour: "numeric", hourCycle: "h23" }));
}

export function hasUnits({ NumberFormat }: PartialIntl): boolean {
  return attempt(() => new NumberFormat!("en", { style: "unit", unit: "day" }).format(1)) === "1 day";
}

/** Intl has no list of its languages, and a polyfill may hold any one beside English. */
export function hasOtherLanguage({ DateTimeFormat }: PartialIntl, provider: LocaleProvider): boolean {
  const codes = ["fil"];
  // In base 36 the letters are the digits from 10 up, so these are "aa" to "zz".
  for (let index = 370; index < 1296; index++) if (index % 36 > 9) codes.push(index.toString(36));
  const known = attempt(() => DateTimeFormat!.supportedLocalesOf(codes, { localeMatcher: "lookup" })) ?? [];
  return known.some((code: string): boolean => !/^en\b/.test(provider.resolve(code) ?? "en"));
}
