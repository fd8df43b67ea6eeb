import { HOUR_MS } from "../calendar/time";
import type { Context } from "../context/context";
import { excerpt, type Invalidity } from "../errors/errors";
import { invalidity, MAX_TEXT_LENGTH, unparsable } from "../errors/validity";
import { type Locale, localeFor } from "../locale/locale";
import { calendarWording } from "../text/calendar-dates";
import type { Fields } from "../text/fields";
import { AMBIGUOUS } from "../text/free/date-order";
import { bareNumberCause, parseStandard, withStampSpeltOut } from "../text/free/machine-forms";
import { parseWritten } from "../text/free/parse";
import type { Cause } from "../text/free/pieces";
import { plainSpelling } from "../text/free/spelling";
import { parseBesideZoneName } from "../text/free/zone-names";
import { PATTERN_LOCALE } from "../text/tokens/tokenize";
import { normalizeZone } from "../zone/normalize-zone";
import type { Zone } from "../zone/zone";
import { instantOfText } from "./from-parsed";
import type { DateTimeOptions } from "./options";

/** The abbreviations that a zone shares with the United States, each before the name of such a zone. */
const NAMESAKES = /^C.*(Havana|Cuba|Shanghai|Ch[ou]ng|Harbin|PRC|Taipei|ROC|Maca)|^PS.*Manila/i;

/** "Eastern Time" is ET. A word before it, as in "Australian Eastern Time", stays unknown. */
const US_ZONE_IN_WORDS = /\b([ECMP])(astern|entral|ountain|acific) Time\b/;

/** Reads an abbreviation of the United States as that, unless it is the zone's own. */
function settleUsAbbreviation(fields: Fields, name: string, zone: Zone, locale: Locale): void {
  const [, region, season] = /^([ECMP]|AK(?=[SD])|H(?=S))([SD]?)T$/.exec(name) ?? [];
  if (!region || fields.zone) return;
  const hoursWest = "ECMPAH".indexOf(name.charAt(0));
  if (!season) {
    fields.abbreviation = undefined;
    fields.zone = "America/" + ["New_York", "Chicago", "Denver", "Los_Angeles"][hoursWest];
  } else if (NAMESAKES.test(name + zone.name)) {
    fields.abbreviation = name;
    fields.offsetMs = undefined;
  } else if (typeof instantOfText(fields, zone, locale, undefined) !== "number") {
    fields.offsetMs = ((season === "D" ? -4 : -5) - hoursWest) * HOUR_MS;
  }
}

/** What a free text says, or why it is refused. A field that the text leaves out is undefined. */
export function fieldsOfFreeText(
  context: Context,
  input: unknown,
  options: DateTimeOptions | undefined,
): Fields | Invalidity {
  if (typeof input !== "string" || input.length > MAX_TEXT_LENGTH) return unparsable(input, "a date");
  const locale = localeFor(context, options, PATTERN_LOCALE);
  const calendar = options?.inputCalendar == null ? undefined : calendarWording(locale, options.inputCalendar);
  if (calendar && "reason" in calendar) return calendar;
  const zone = normalizeZone(context, options?.zone);
  const text = plainSpelling(input, locale.wording).trim().replace(US_ZONE_IN_WORDS, "$1T");
  const parse = (written: string): Fields | Cause =>
    parseWritten(withStampSpeltOut(written), locale, !!options?.locale, calendar);

  // The standards are Gregorian, and Kyrgyz and Uyghur print a day where ISO 8601 has the month.
  const isStandard =
    calendar === calendar?.gregorian && !/^(ky|ug)\b.*\d{4}-\d\d-\d\d(,| |$)/.test(options?.locale + " " + text);
  let result = (isStandard && parseStandard(text, context)) || bareNumberCause(text) || parse(text);
  if (typeof result === "string") result = parseBesideZoneName(text, zone, locale, parse) ?? result;
  if (typeof result === "string") {
    return invalidity(result === AMBIGUOUS ? "ambiguous date" : "unparsable", `"${excerpt(input)}" ${result}`);
  }
  // The parser of mail dates keeps only the offset.
  const abbreviation = result.abbreviation ?? /:\d\d ?(\w[SD]T)( ?\(|$)/i.exec(text)?.[1] ?? "";
  settleUsAbbreviation(result, abbreviation.toUpperCase(), zone, locale);
  return result;
}
