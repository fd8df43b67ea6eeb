import { etcZoneName, offsetText } from "../../src/calendar/digits";
import { merged } from "../../src/collections/objects";
import type { DateFormatter, DatePart, ResolvedDateOptions, ZonedInstant } from "../../src/contracts/locale-provider";
import type { ZoneProvider } from "../../src/contracts/zone-provider";
import { attempt, instantForIntl } from "../host/host-intl";
import { plainText } from "../wording/date-parts";
import { DateTemplate } from "./date-template";
import { hasParts, withParts } from "./fatal-formats";

type RangeFormat = Intl.DateTimeFormat & {
  formatRange?(startMs: number, endMs: number): string;
};

// Learning costs more than printing, so a format that is used only a few times never starts.
const USES_BEFORE_TEMPLATE = 32;

function wallMsOf(at: ZonedInstant): number {
  return instantForIntl(at.epochMs + Math.round(at.offsetSeconds * 1000));
}

/**
 * Prints the wall time as if it were UTC, so that Intl's own zone data has no say. Only to name a zone is Intl given
 * that zone, and only if it has the same offset for it.
 * @param formatIn - Gives Intl's format for a zone. None is held here, so that the provider bounds their number.
 * @param isUnchanged - Whether Intl is still the one that this formatter began with, and no stub.
 */
export function intlDateFormatter(
  formatIn: (zoneName: string) => RangeFormat,
  options: Intl.DateTimeFormatOptions,
  intlZones: ZoneProvider,
  isUnchanged: () => boolean,
): DateFormatter {
  const utc = (): RangeFormat => formatIn("UTC");
  // A malformed tag or option throws now, not at the first use.
  utc();
  const style = options.timeZoneName ?? { full: "long", long: "short" }[options.timeStyle as string];
  let splits: boolean | undefined;
  let resolved: ResolvedDateOptions | undefined;
  let template: DateTemplate | undefined;
  let uses = 0;

  const isSplittable = (): boolean => (splits ??= hasParts(utc(), options));
  const partsIn = (format: Intl.DateTimeFormat, epochMs: number): DatePart[] =>
    (isSplittable() ? format : withParts(format, options)).formatToParts(epochMs);
  const resolvedOptions = (): ResolvedDateOptions => (resolved ??= Object.freeze(merged(utc().resolvedOptions(), {})));

  const currentTemplate = (): DateTemplate | undefined => {
    if (!isUnchanged()) return undefined;
    if (uses <= USES_BEFORE_TEMPLATE && uses++ === USES_BEFORE_TEMPLATE) {
      template = attempt(() =>
        resolvedOptions().calendar === "gregory" && isSplittable() ? new DateTemplate(utc) : undefined,
      );
    }
    return template;
  };

  const agrees = (name: string | undefined, at: ZonedInstant): boolean =>
    !!name && intlZones.find(name)?.offsetSecondsAt(at.epochMs) === at.offsetSeconds;

  const trueZone = (at: ZonedInstant): string | undefined => {
    if (!style || at.label !== undefined) return undefined;
    if (agrees(at.zoneName, at)) return at.zoneName;
    const etcName = at.offsetSeconds ? etcZoneName(at.offsetSeconds / 60) : undefined;
    return !(style === "short" && at.abbreviation) && agrees(etcName, at) ? etcName : undefined;
  };

  const labelOf = (at: ZonedInstant): string =>
    at.label ??
    ((style === "short" && at.abbreviation) ||
      "GMT" + (at.offsetSeconds ? offsetText(at.offsetSeconds / 60, ":", /^short/.test(style!)) : ""));

  const formatToParts = (at: ZonedInstant): DatePart[] => {
    const zoneName = trueZone(at);
    if (zoneName) return partsIn(formatIn(zoneName), instantForIntl(at.epochMs));
    const wallMs = wallMsOf(at);
    const parts = currentTemplate()?.partsAt(wallMs) ?? partsIn(utc(), wallMs);
    if (style) for (const part of parts) if (part.type === "timeZoneName") part.value = labelOf(at);
    return parts;
  };

  const format = (at: ZonedInstant): string => {
    if (!style) return currentTemplate()?.textAt(wallMsOf(at)) ?? utc().format(wallMsOf(at));
    const zoneName = trueZone(at);
    return zoneName ? formatIn(zoneName).format(instantForIntl(at.epochMs)) : plainText(formatToParts(at));
  };

  return {
    format,
    formatToParts,
    formatRange(start: ZonedInstant, end: ZonedInstant): string {
      const zoneName = trueZone(start);
      const inUtc = utc();
      if (inUtc.formatRange) {
        if (zoneName && zoneName === trueZone(end)) return formatIn(zoneName).formatRange!(start.epochMs, end.epochMs);
        const text = inUtc.formatRange(wallMsOf(start), wallMsOf(end));
        if (!style) return text;
        // Ends in one offset may share a label. It is put into the text, as asking for a range's parts can end V8.
        if (start.offsetSeconds === end.offsetSeconds) {
          // A range's own pattern may have the short name in place of the one asked for.
          for (const { type, value } of partsIn(inUtc, 1).concat({ type: "timeZoneName", value: "UTC" })) {
            if (type === "timeZoneName" && text.indexOf(value) >= 0) return text.split(value).join(labelOf(start));
          }
        }
      }
      return `${format(start)}\u2009–\u2009${format(end)}`;
    },
    resolvedOptions,
  };
}
