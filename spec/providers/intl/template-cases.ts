import { hasParts } from "../../../providers/intl/fatal-formats";
import { DateTime, IntlLocaleProvider } from "../../../src/index";

export const PRESETS = Object.getOwnPropertyNames(DateTime)
  .filter((name) => /^(DATE|TIME)/.test(name))
  .map((name) => DateTime[name]);

export const OTHER_OPTIONS = [
  {},
  { dateStyle: "full", timeStyle: "medium" },
  { dateStyle: "short", timeStyle: "short" },
  { year: "2-digit", month: "narrow", day: "2-digit", era: "long", weekday: "narrow" },
  { month: "long" },
  { hour: "numeric", dayPeriod: "long" },
  { hour: "numeric", minute: "numeric", dayPeriod: "short" },
  { hour: "2-digit", minute: "numeric", second: "numeric", dayPeriod: "narrow", hourCycle: "h11" },
  { hour: "numeric", hourCycle: "h24" },
  { minute: "numeric", second: "numeric", fractionalSecondDigits: 2 },
];

/** Instants of all kinds: around the template's years, on whole hours and minutes, and about New Year. */
export function instants(count: number, seed: number) {
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  return Array.from({ length: count }, (_, index) => {
    const nearMs = Math.floor(1.5e12 + random() * 4e11);
    if (index % 5 === 0) return Math.floor(-3e12 + random() * 11e12);
    if (index % 5 === 1) return nearMs - (nearMs % (index % 2 ? 60_000 : 6 * 3_600_000));
    if (index % 5 === 2) return Date.UTC(2018 + (index % 9), 0, 1) + Math.floor((random() - 0.5) * 1e9);
    return nearMs;
  });
}

/** Where the provider's text or parts are not Intl's. */
export function mismatches(tag: string, options: object, epochsMs: number[]) {
  const ours = new IntlLocaleProvider().dateFormatter(tag, options);
  const theirs = new Intl.DateTimeFormat(tag, { ...options, timeZone: "UTC" });
  // Asking for the parts of some formats ends V8.
  const splits = hasParts(theirs, options);
  const label = splits ? theirs.formatToParts(0).find(({ type }) => type === "timeZoneName")?.value : undefined;
  const found = [];
  epochsMs.forEach((epochMs, index) => {
    // The same wall time at an offset.
    const offsetSeconds = ((index % 7) - 3) * 12_600;
    const at = { epochMs: epochMs - offsetSeconds * 1000, offsetSeconds, label };
    const [actual, expected] =
      splits && (index % 3 === 0 || label)
        ? [ours.formatToParts(at), theirs.formatToParts(epochMs)].map((parts) => JSON.stringify(parts))
        : [ours.format(at), theirs.format(epochMs)];
    if (actual !== expected) found.push({ tag, options, epochMs, actual, expected });
  });
  return found;
}
