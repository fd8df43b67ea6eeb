import type { ZoneData, ZoneNameGroup } from "../../providers/locales/pack-format";

type ZoneStyle = NonNullable<Intl.DateTimeFormatOptions["timeZoneName"]>;

// Names are read in a fixed year, so that a pack does not depend on the day it is made.
const PRESENT_YEAR = 2025;
// CLDR ties names to zones from this year on.
const FIRST_YEAR = 1970;

// Zones in wide use that Intl knows but may list under another name, or not at all.
const UNLISTED_ZONES = (
  "Asia/Kolkata Asia/Kathmandu Asia/Ho_Chi_Minh Asia/Yangon Europe/Kyiv Atlantic/Faroe America/Nuuk " +
  "America/Argentina/Buenos_Aires America/Indiana/Indianapolis America/Kentucky/Louisville " +
  "US/Eastern US/Central US/Mountain US/Pacific US/Alaska US/Hawaii US/Arizona Etc/GMT GMT"
).split(" ");

// A zone and a year for each offset pattern, with the hours, minutes and seconds of the offset it then has.
const OFFSET_SAMPLES: readonly (readonly [string, number, string, string, string?])[] = [
  ["UTC", 2020, "0", "00"],
  ["Etc/GMT-3", 2020, "3", "00"],
  ["Etc/GMT+3", 2020, "3", "00"],
  ["Asia/Kolkata", 2020, "5", "30"],
  ["America/St_Johns", 2020, "3", "30"],
  ["Asia/Kolkata", 1800, "5", "53", "28"],
  ["America/New_York", 1800, "4", "56", "02"],
];

function zoneNamer(tag: string, timeZone: string, timeZoneName: ZoneStyle): (epochMs: number) => string {
  const format = new Intl.DateTimeFormat(`${tag}-u-nu-latn`, { timeZone, timeZoneName, year: "numeric" });
  return (epochMs) => format.formatToParts(epochMs).find((part) => part.type === "timeZoneName")?.value as string;
}

function offsetPatterns(tag: string, style: ZoneStyle): string[] {
  return OFFSET_SAMPLES.map(([zone, year, hours, minutes, seconds = "00"]) =>
    zoneNamer(
      tag,
      zone,
      style,
    )(Date.UTC(year, 0, 15)).replace(
      new RegExp(`(0?${hours})(?:(\\D*)${minutes}(?:(\\D*)${seconds})?)?`),
      (_, hour: string, beforeMinutes?: string, beforeSeconds?: string) =>
        `{${"H".repeat(hour.length)}}` +
        (beforeMinutes === undefined ? "" : `${beforeMinutes}{mm}`) +
        (beforeSeconds === undefined ? "" : `${beforeSeconds}{ss}`),
    ),
  );
}

function seasonsOf(year: number): number[] {
  return [Date.UTC(year, 0, 15), Date.UTC(year, 6, 15)];
}

/** A zone's short names by offset in minutes, and the year since which no such offset has had another name. */
function probeZoneNames(tag: string, zone: string): { names: Record<string, string>; year: number } | undefined {
  const nameAt = zoneNamer(tag, zone, "short");
  const named = seasonsOf(PRESENT_YEAR).filter((epochMs) => !/\d/.test(nameAt(epochMs)));
  if (named.length === 0) return undefined;
  const offsetAt = zoneNamer("en", zone, "longOffset");
  const minutesAt = (epochMs: number): number => {
    const [, sign, hours, minutes] = /([+-])(\d+):(\d+)/.exec(offsetAt(epochMs)) ?? ["", "+", "0", "0"];
    return Number(sign + (Number(hours) * 60 + Number(minutes)));
  };
  const names = Object.fromEntries(named.map((epochMs) => [minutesAt(epochMs), nameAt(epochMs)]));
  const holdsAt = (epochMs: number): boolean => [undefined, nameAt(epochMs)].includes(names[minutesAt(epochMs)]);
  let year = PRESENT_YEAR;
  while (year > FIRST_YEAR && seasonsOf(year - 1).every(holdsAt)) year--;
  return { names, year };
}

/** Zones as "Europe/Berlin,Paris Africa/Ceuta". */
function zoneList(zones: readonly string[]): string {
  const places = new Map<string, string[]>();
  for (const zone of zones) {
    const area = zone.slice(0, zone.indexOf("/") + 1);
    places.set(area, [...(places.get(area) ?? []), zone.slice(area.length)]);
  }
  return [...places].map(([area, list]) => area + list.join(",")).join(" ");
}

function probeGroups(tag: string): ZoneNameGroup[] {
  const groups: Record<string, Record<string, string[]>> = {};
  for (const zone of [...new Set([...Intl.supportedValuesOf("timeZone"), ...UNLISTED_ZONES])].sort()) {
    const found = zone !== "UTC" && probeZoneNames(tag, zone);
    if (found) ((groups[JSON.stringify(found.names)] ??= {})[found.year] ??= []).push(zone);
  }
  return Object.entries(groups).map(([names, years]) => ({
    names: JSON.parse(names) as Record<string, string>,
    since: Object.fromEntries(Object.entries(years).map(([year, zones]) => [year, zoneList(zones)])),
  }));
}

/** How a locale writes offsets from GMT, and the short zone names it has in place of them. */
export function probeZones(tag: string): ZoneData {
  return {
    utc: [zoneNamer(tag, "UTC", "short")(0), zoneNamer(tag, "UTC", "long")(0)],
    shortOffsets: offsetPatterns(tag, "shortOffset"),
    longOffsets: offsetPatterns(tag, "longOffset"),
    groups: probeGroups(tag),
  };
}
