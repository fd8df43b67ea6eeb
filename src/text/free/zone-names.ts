import type { Locale } from "../../locale/locale";
import { zoneNamed } from "../../zone/iana-zone";
import type { Zone } from "../../zone/zone";
import { Fields } from "../fields";
import { foldCase, plainText } from "../plain-text";
import type { Cause } from "./pieces";
import { plainSpelling } from "./spelling";
import { SAMPLE_YEAR } from "./words";

/** January and July, counted from the sample year, and both fifteen years earlier, when more zones had summer time. */
const SAMPLE_MONTHS = [0, 6, -180, -174];

/**
 * Parses a text that has one of the zone's names, of either season. A name may hold any words, so it is taken out whole.
 * Whether the zone has it at that time is checked with the instant.
 */
export function parseBesideZoneName(
  text: string,
  zone: Zone,
  locale: Locale,
  parse: (text: string) => Fields | Cause,
): Fields | undefined {
  for (const format of ["long", "short"] as const) {
    for (const month of SAMPLE_MONTHS) {
      // The provider's zone of that name, as the fixed offset UTC has no long one.
      const name =
        zoneNamed(locale.context, zone.name).offsetName(Date.UTC(SAMPLE_YEAR, month), { format, locale: locale.tag }) ??
        "";
      const halves = foldCase(text).split(foldCase(plainSpelling(name, locale.wording)));
      // "GMT+1" is no name in "GMT+10" or "GMT+1.30".
      const isWhole = halves.length === 2 && !(/\d$/.test(name) && /^[.:]?\d/.test(halves[1]));
      const fields = name && isWhole && parse(halves.join(" "));
      if (fields instanceof Fields && (fields.offsetMs ?? fields.zone ?? fields.abbreviation) === undefined) {
        fields.zone = zone.name;
        fields.abbreviation = plainText(name, locale.wording);
        return fields;
      }
    }
  }
  return undefined;
}
