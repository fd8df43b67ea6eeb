import { HOUR_MS } from "../calendar/time";
import { merged } from "../collections/objects";
import {
  DateTime,
  type DateTimeFormatOptions,
  FixedOffsetZone,
  InvalidArgumentError,
  type LocaleOptions,
} from "../index";
import { dateTimeOf, localeOf, PATTERN_LOCALE } from "../internal";
import { DATE, type Kind, TIME } from "./kinds";
import { tokensOfKind } from "./patterns";
import type { PlainValue } from "./plain-value";

const DATE_OPTIONS = ["dateStyle", "era", "year", "month", "day", "weekday"];
const TIME_OPTIONS = ["timeStyle", "dayPeriod", "hour", "minute", "second", "fractionalSecondDigits"];

/** An hour from UTC: in UTC itself, a `DateTime` follows Luxon in printing other spaces than in a named zone. */
function forPrinting({ wallMs, loc }: PlainValue): DateTime<true> {
  const offsetHours = wallMs > 0 ? 1 : -1;
  return dateTimeOf(wallMs - offsetHours * HOUR_MS, FixedOffsetZone.instance(offsetHours * 60), loc);
}

export function patternText(kind: Kind, value: PlainValue, pattern: string, options?: LocaleOptions): string {
  tokensOfKind(kind, pattern, localeOf(value).derive(options, PATTERN_LOCALE));
  return forPrinting(value).toFormat(pattern, options);
}

/** The options that show a value of the kind and nothing else. Throws if they ask for what it lacks. */
function formatOfKind(kind: Kind, format: DateTimeFormatOptions): DateTimeFormatOptions {
  const firstGiven = (names: string[]): string | undefined =>
    names.filter((name: string): boolean => format[name as keyof DateTimeFormatOptions] !== undefined)[0];
  const foreign = firstGiven(kind === DATE ? TIME_OPTIONS : DATE_OPTIONS);
  if (foreign || format.timeZoneName) {
    const lacked = foreign ? kind.lacks : "zone or offset";
    throw new InvalidArgumentError(`Invalid option ${foreign ?? "timeZoneName"}: a ${kind.name} has no ${lacked}`);
  }
  // As in Temporal, `timeZone` moves nothing, and the long styles of time lose their zone's name.
  if (format.timeZone) format = merged(format, { timeZone: undefined });
  if (/^(long|full)$/.test(format.timeStyle ?? "")) format = merged(format, { timeStyle: "medium" as const });
  // Given no fields, Intl shows a date.
  return kind === TIME && !firstGiven(TIME_OPTIONS) ? merged(format, DateTime.TIME_SIMPLE) : format;
}

export function localeText(
  kind: Kind,
  value: PlainValue,
  format: DateTimeFormatOptions | undefined,
  options: LocaleOptions | undefined,
): string {
  const preset = kind === DATE ? DateTime.DATE_SHORT : DateTime.TIME_SIMPLE;
  return forPrinting(value).toLocaleString(format ? formatOfKind(kind, format) : preset, options);
}
