// Each reader gives a DateTime whose wall time is what was read, or an invalid one that says why.

import { merged } from "../collections/objects";
import { excerpt, type Invalidity } from "../errors/errors";
import { invalidity, textToParse, unparsable } from "../errors/validity";
import { DateTime, FixedOffsetZone, InvalidArgumentError, type LocaleOptions } from "../index";
import {
  adopt,
  currentContext,
  fieldsOfFreeText,
  localeFor,
  parseIso,
  PATTERN_LOCALE,
  temporalKind,
  wallTimeOf,
} from "../internal";
import type { Locale } from "../locale/locale";
import type { Fields } from "../text/fields";
import { DATE, fieldsOfKind, type Kind, TIME } from "./kinds";
import type { PlainParseOptions } from "./options";
import { hasLargestUnit, tokensOfKind } from "./patterns";
import { utcAt } from "./plain-value";

const IN_UTC = { zone: "utc" };

export function currentLocale(options?: LocaleOptions): Locale {
  return localeFor(currentContext(), options);
}

function hasYear(fields: Fields): boolean {
  return (fields.year ?? fields.weekYear ?? fields.localWeekYear) !== undefined;
}

function fromFields(fields: Fields, locale: Locale): DateTime {
  // A time alone needs some day to stand on, and any but today's leaves the clock unread.
  if (!hasYear(fields)) fields.year = 1970;
  return utcAt(wallTimeOf(fields, FixedOffsetZone.utcInstance as FixedOffsetZone, locale), locale.handle);
}

function fromParsed(kind: Kind, text: string, parsed: Fields | Invalidity, locale: Locale): DateTime {
  const refuse = (reason: string, problem: string): DateTime =>
    utcAt(invalidity(reason, `"${excerpt(text)}" ${problem}`), locale.handle);
  if ("reason" in parsed) return utcAt(parsed, locale.handle);
  if ((parsed.offsetMs ?? parsed.zone ?? parsed.abbreviation ?? parsed.epochMs) !== undefined) {
    const advice = `read it as a DateTime in the zone that you mean, and pass that to ${kind.name}.fromDateTime`;
    return refuse("unexpected offset", `has an offset or a zone, which a ${kind.name} cannot keep; ${advice}`);
  }
  if (kind === DATE && !hasYear(parsed)) return refuse("unparsable", "has no date");
  if (kind === TIME && parsed.hour === undefined) return refuse("unparsable", "has no time of day");
  return fromFields(parsed, locale);
}

export function readIso(kind: Kind, text: string, locale: Locale): DateTime {
  const input = textToParse(text);
  // Without its "T", "1430" would be a year. SQL and RFC 3339 put a space in the place of the "T".
  const time = kind === TIME && /^\d+([:.,]|$)/.test(input) ? parseIso("T" + input) : undefined;
  const parsed = time ?? parseIso(input.replace(/^([-+\d]{10,}) (?=\d\d:)/, "$1T"));
  return fromParsed(kind, text, parsed ?? unparsable(text, "ISO 8601"), locale);
}

export function readObject(kind: Kind, object: object, locale: Locale): DateTime {
  const fields = fieldsOfKind(kind, object);
  if (kind === TIME || hasYear(fields)) return fromFields(fields, locale);
  return utcAt(invalidity("invalid input", "the fields have no year"), locale.handle);
}

export function readFormat(kind: Kind, text: string, pattern: string, options?: PlainParseOptions): DateTime {
  if (hasLargestUnit(kind, tokensOfKind(kind, pattern, localeFor(currentContext(), options, PATTERN_LOCALE)))) {
    return DateTime.fromFormat(text, pattern, merged(options, IN_UTC));
  }
  const explanation = `the format "${excerpt(pattern)}" has no ${kind.largestUnit}`;
  return utcAt(invalidity("unparsable", explanation), currentLocale(options).handle);
}

export function readText(kind: Kind, text: string, options?: PlainParseOptions): DateTime {
  const locale = currentLocale(options);
  return fromParsed(kind, text, fieldsOfFreeText(locale.context, text, merged(options, IN_UTC)), locale);
}

export function readDateTime(dateTime: DateTime): DateTime {
  if (!DateTime.isDateTime(dateTime)) throw new InvalidArgumentError(`expected a DateTime, got "${excerpt(dateTime)}"`);
  return adopt(dateTime, currentContext());
}

export function readTemporal(kind: Kind, value: object, locale: Locale): DateTime {
  temporalKind(value, new RegExp(`^Temporal\\.(${kind.name}|PlainDateTime|ZonedDateTime)$`));
  // All of them print their wall time first, in the ISO calendar whatever their own. An offset and brackets follow.
  return readIso(kind, String(value).replace(/(T[\d:.]+)[+-].*|\[.*/, "$1"), locale);
}
