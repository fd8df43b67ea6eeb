import { checkPack } from "../../providers/locales/check-pack";
import type { LocalePack } from "../../providers/locales/locale-pack";
import { isKnownSystem } from "../../providers/locales/numbering-systems";
import { type CalendarData, PACK_FORMAT, type PackData } from "../../providers/locales/pack-format";
import { excerpt, InvalidArgumentError } from "../../src/errors/errors";
import { probeCalendar, probeRangeJoiner } from "./locale-dates";
import { probePlurals } from "./locale-plurals";
import { probeLists, probeRelative, probeSymbols, probeUnits } from "./locale-quantities";
import { probeWeekRules } from "./locale-weeks";
import { probeZones } from "./locale-zones";

function supportedLocale(tag: string): Intl.Locale {
  let locale: Intl.Locale;
  try {
    locale = new Intl.Locale(tag);
  } catch {
    throw new InvalidArgumentError(`"${excerpt(tag)}" is not a language tag such as "de" or "pt-PT"`);
  }
  const services: { supportedLocalesOf(tag: string): string[] }[] = [
    Intl.DateTimeFormat,
    Intl.NumberFormat,
    Intl.RelativeTimeFormat,
    Intl.ListFormat,
  ];
  if (services.some((service) => service.supportedLocalesOf(locale.baseName).length === 0)) {
    throw new InvalidArgumentError(
      `the Intl of this Node (CLDR ${process.versions.cldr}) has no data for "${excerpt(tag)}"`,
    );
  }
  return locale;
}

/**
 * Makes a locale's pack by probing the Intl of the running Node. The tag's `-u-ca-`, `-u-nu-` and `-u-hc-` keys set the
 * pack's defaults. Throws an `InvalidArgumentError` for a locale that Intl lacks or that a pack cannot hold.
 */
export function packLocale(tag: string): LocalePack {
  const locale = supportedLocale(tag);
  const base = locale.baseName;
  const defaults = new Intl.DateTimeFormat(locale.toString(), { hour: "numeric" }).resolvedOptions();
  const { calendar, numberingSystem } = defaults;
  const hourCycle = defaults.hourCycle as string;
  if (calendar !== "gregory" && calendar !== "buddhist") {
    throw new InvalidArgumentError(
      `"${tag}" uses the ${calendar} calendar, which packs lack; "${base}-u-ca-gregory" packs it with Gregorian dates`,
    );
  }
  if (!isKnownSystem(numberingSystem)) {
    throw new InvalidArgumentError(
      `"${tag}" uses ${numberingSystem} digits, which packs lack; "${base}-u-nu-latn" packs it with 0 to 9`,
    );
  }
  const names: string[] = [];
  const calendars: Record<string, CalendarData> = {};
  for (const name of new Set([calendar, "gregory"])) {
    calendars[name] = probeCalendar({ tag: base, calendar: name, hourCycle, names }, name === calendar);
  }
  const { plurals, samples } = probePlurals(base);
  const pack: PackData = {
    format: PACK_FORMAT,
    cldr: process.versions.cldr as string,
    tag: base,
    calendar,
    hourCycle,
    numberingSystem,
    week: probeWeekRules(base),
    names,
    calendars,
    range: probeRangeJoiner(base),
    zones: probeZones(base),
    symbols: probeSymbols(base),
    plurals,
    units: probeUnits(base, samples),
    relative: probeRelative(base, samples),
    lists: probeLists(base),
  };
  return checkPack(pack);
}
