import { etcZoneName, offsetText } from "../../src/calendar/digits";
import type { DateFormatter, DatePart, ZonedInstant } from "../../src/contracts/locale-provider";
import type { ZoneProvider } from "../../src/contracts/zone-provider";
import { joinParts, plainText } from "../wording/date-parts";
import { assertHasParts } from "./fatal-formats";

type RangeFormat = Intl.DateTimeFormat & {
  formatRange?(startMs: number, endMs: number): string;
  formatRangeToParts?(startMs: number, endMs: number): (DatePart & { source: string })[];
};

function wallMsOf(at: ZonedInstant): number {
  return at.epochMs + Math.round(at.offsetSeconds * 1000);
}

/**
 * Prints the wall time as if it were UTC, so that Intl's own zone data has no say. Only to name a zone is Intl given
 * that zone, and only if it has the same offset for it.
 */
export function intlDateFormatter(
  formatIn: (zoneName: string) => RangeFormat,
  options: Intl.DateTimeFormatOptions,
  intlZones: ZoneProvider,
): DateFormatter {
  const utc = formatIn("UTC");
  const style = options.timeZoneName ?? { full: "long", long: "short" }[options.timeStyle as string];
  let hasParts: true | undefined;

  const trueZone = (at: ZonedInstant): string | undefined => {
    if (!style || at.label !== undefined) return undefined;
    const agrees = (name: string | undefined): boolean =>
      !!name && intlZones.find(name)?.offsetSecondsAt(at.epochMs) === at.offsetSeconds;
    if (agrees(at.zoneName)) return at.zoneName;
    const etcName = at.offsetSeconds ? etcZoneName(at.offsetSeconds / 60) : undefined;
    return !(style === "short" && at.abbreviation) && agrees(etcName) ? etcName : undefined;
  };

  const labelled = (part: DatePart, at: ZonedInstant): DatePart => {
    if (part.type !== "timeZoneName") return part;
    const gmt = "GMT" + (at.offsetSeconds ? offsetText(at.offsetSeconds / 60, ":", /^short/.test(style!)) : "");
    return { type: part.type, value: at.label ?? ((style === "short" && at.abbreviation) || gmt) };
  };

  const formatToParts = (at: ZonedInstant): DatePart[] => {
    hasParts ??= assertHasParts(utc, options);
    const zoneName = trueZone(at);
    if (zoneName) return formatIn(zoneName).formatToParts(at.epochMs);
    return utc.formatToParts(wallMsOf(at)).map((part: DatePart): DatePart => labelled(part, at));
  };

  const format = (at: ZonedInstant): string => {
    if (!style) return utc.format(wallMsOf(at));
    const zoneName = trueZone(at);
    return zoneName ? formatIn(zoneName).format(at.epochMs) : plainText(formatToParts(at));
  };

  return {
    format,
    formatToParts,
    formatRange(start: ZonedInstant, end: ZonedInstant): string {
      const zoneName = trueZone(start);
      if (utc.formatRange && utc.formatRangeToParts) {
        if (zoneName && zoneName === trueZone(end)) return formatIn(zoneName).formatRange!(start.epochMs, end.epochMs);
        if (!style) return utc.formatRange(wallMsOf(start), wallMsOf(end));
        // Ends in one offset may share a label.
        if (start.offsetSeconds === end.offsetSeconds) {
          hasParts ??= assertHasParts(utc, options);
          const parts: DatePart[] = utc.formatRangeToParts(wallMsOf(start), wallMsOf(end));
          return joinParts(parts.map((part: DatePart): DatePart => labelled(part, start)));
        }
      }
      return `${format(start)}\u2009–\u2009${format(end)}`;
    },
    resolvedOptions: () => utc.resolvedOptions(),
  };
}
