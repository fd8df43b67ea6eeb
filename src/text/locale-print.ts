import { etcZoneName } from "../calendar/digits";
import { MAX_EPOCH_MS, MINUTE_MS, SECOND_MS } from "../calendar/time";
import { merged } from "../collections/objects";
import type { DateFormatter, DatePart, ZonedInstant } from "../contracts/locale-provider";
import { excerpt } from "../errors/errors";
import type { Locale } from "../locale/locale";
import { UTC } from "../zone/fixed-offset-zone";
import { zoneFault, zoneOfName } from "../zone/normalize-zone";
import type { Zone } from "../zone/zone";
import { namedInstant } from "../zone/zone-source";
import { zonedTime, type ZonedTime } from "../zone/zoned-time";

type Options = Intl.DateTimeFormatOptions;

/** Zones for which Luxon prints with Intl's own text. For the others it joins the parts, whose spaces differ. */
function isNamed(zone: Zone, offsetMs: number): boolean {
  const { type } = zone;
  return (
    type === "iana" || type === "system" || (type === "fixed" && !!offsetMs && !!etcZoneName(offsetMs / MINUTE_MS))
  );
}

/** An instant for a format that shows no zone. */
export function bareInstant({ ts, offsetMs }: ZonedTime): ZonedInstant {
  return { epochMs: ts, offsetSeconds: offsetMs / SECOND_MS };
}

export function instantToPrint(
  { _zone: zone, ts, offsetMs }: ZonedTime,
  locale: Locale,
  options: Options,
): ZonedInstant {
  const offsetSeconds = offsetMs / SECOND_MS;
  const style =
    options.timeZoneName ?? (options.timeStyle && { full: "long", long: "short" }[options.timeStyle as string]);
  if (!style) return { epochMs: ts, offsetSeconds };
  if (!isNamed(zone, offsetMs)) {
    const label = zone.offsetName(ts, { format: style as "short" | "long", locale: locale.tag });
    return { epochMs: ts, offsetSeconds, label: String(label) };
  }
  if (zone.type === "fixed") return { epochMs: ts, offsetSeconds, zoneName: zone.ianaName };
  return namedInstant(zone, ts, offsetSeconds);
}

/** A `timeZone` option is looked up with the zone provider, like any other zone. */
function inOptionZone(time: ZonedTime, locale: Locale, { timeZone }: Options): ZonedTime {
  if (!timeZone) return time;
  const named = zoneOfName(locale.context, timeZone);
  const zone = named.isValid || timeZone !== "UTC" ? named : UTC;
  if (!zone.isValid) throw new RangeError(`Invalid time zone specified: ${excerpt(timeZone)}`);
  const shown = zonedTime(zone, time.ts);
  if (isNaN(shown.offsetMs)) throw new RangeError(zoneFault(zone).explanation!);
  return shown;
}

export function formatterFor(locale: Locale, options: Options): DateFormatter {
  return locale.wording.dateFormatter(options.timeZone ? merged(options, { timeZone: undefined }) : options);
}

export function localeParts(time: ZonedTime, locale: Locale, options: Options): DatePart[] {
  const at = instantToPrint(inOptionZone(time, locale, options), locale, options);
  return formatterFor(locale, options).formatToParts(at);
}

export function localeText(time: ZonedTime, locale: Locale, options: Options): string {
  const shown = inOptionZone(time, locale, options);
  const at = instantToPrint(shown, locale, options);
  const formatter = formatterFor(locale, options);
  if (isNamed(shown._zone, shown.offsetMs)) return formatter.format(at);
  let text = "";
  for (const part of formatter.formatToParts(at)) text += part.value;
  return text;
}

/** Both ends are shown in the zone of the start. */
export function localeRange(start: ZonedTime, end: ZonedTime, locale: Locale, options: Options): string {
  const first = inOptionZone(start, locale, options);
  const shown = zonedTime(first._zone, end.ts);
  // The last instants of all have no wall time east of UTC.
  const last = shown.ts + shown.offsetMs > MAX_EPOCH_MS ? end : shown;
  // In a range, Luxon gives UTC the locale's name for it.
  const isUtc = first._zone.type === "fixed" && !first.offsetMs;
  const at = (time: ZonedTime): ZonedInstant =>
    isUtc ? namedInstant(time._zone, time.ts, 0) : instantToPrint(time, locale, options);
  return formatterFor(locale, options).formatRange(at(first), at(last));
}
