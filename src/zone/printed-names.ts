import { merged } from "../collections/objects";
import { isWritableZoneName } from "../contracts/zone-name";
import { localeFor } from "../locale/locale";
import { DATE_SHORT } from "../locale/presets";
import type { Zone, ZoneOffsetOptions } from "./zone";
import { namedInstant, rulesNameOf, sourceOf } from "./zone-source";

/**
 * What ISO and SQL text call a zone that is not a fixed offset: its name if RFC 9557 can hold that, and else its rules'
 * name. Undefined where the offset has to stand for it. A user's own zone keeps whatever name it has.
 */
export function writtenZoneName(zone: Zone): string | undefined {
  const name = zone.ianaName ?? zone.name;
  if (isWritableZoneName(name) || !sourceOf(zone)) return name;
  const rulesName = rulesNameOf(zone);
  return isWritableZoneName(rulesName ?? "") ? rulesName : undefined;
}

/** The other fields pick the pattern, and with it the form of the name in a few languages. */
function fieldsFor(timeZoneName: "short" | "long"): Intl.DateTimeFormatOptions {
  return merged(DATE_SHORT, { hour: "2-digit", minute: "2-digit", hourCycle: "h23", timeZoneName } as const);
}

let shortFields: Intl.DateTimeFormatOptions | undefined;
let longFields: Intl.DateTimeFormatOptions | undefined;

export function providedOffsetName(zone: Zone, epochMs: number, options: ZoneOffsetOptions | undefined): string | null {
  const offsetSeconds = Math.round(zone.offset(epochMs) * 60);
  const style = options?.format;
  if (!style || isNaN(offsetSeconds)) return null;
  const { wording } = localeFor(sourceOf(zone)!.context, { locale: options.locale });
  const fields =
    style === "short"
      ? (shortFields ??= fieldsFor(style))
      : style === "long"
        ? (longFields ??= fieldsFor(style))
        : fieldsFor(style);
  return wording.bare.part(namedInstant(zone, +epochMs, offsetSeconds), fields, "timeZoneName") ?? null;
}
