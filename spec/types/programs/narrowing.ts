import { DateTime, DateTimeMaybeValid, Duration, IANAZone, Interval, Settings, Zone } from "luxon";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Expected>(proof: Same<Actual, Expected>): void };

const parsed = DateTime.fromISO("2024-03-05");
typeOf(parsed.toISO()).is<string | null>(true);
if (parsed.isValid) {
  typeOf(parsed).is<DateTime<true>>(true);
  typeOf(parsed.plus({ days: 1 }).startOf("week").toUTC().toISODate()).is<string>(true);
  typeOf(parsed.invalidReason).is<null>(true);
  typeOf(parsed.zone).is<Zone<true>>(true);
  typeOf(parsed.toObject().year).is<number>(true);
  typeOf(parsed.toObject({ includeConfig: true }).locale).is<string | undefined>(true);
  typeOf(parsed.diff(parsed).toISO()).is<string>(true);
  typeOf(parsed.weekday).is<1 | 2 | 3 | 4 | 5 | 6 | 7>(true);
  typeOf(parsed.daysInMonth).is<28 | 29 | 30 | 31>(true);
} else {
  typeOf(parsed).is<DateTime<false>>(true);
  typeOf(parsed.invalidReason).is<string>(true);
  typeOf(parsed.toISO()).is<null>(true);
  typeOf(parsed.toObject().year).is<number | undefined>(true);
}

const length = Duration.fromISO("P1D");
if (length.isValid) typeOf(length.shiftTo("hours").toISO()).is<string>(true);
else typeOf(length.toISO()).is<null>(true);

const span = Interval.after(parsed, length);
if (span.isValid) typeOf(span.start).is<DateTime<true>>(true);
else typeOf(span.end).is<null>(true);

const zone = IANAZone.create("Asia/Tokyo");
if (zone.isValid) typeOf(zone.offsetName(0, { format: "long" })).is<string>(true);

const now = DateTime.now();
typeOf(DateTime.local()).is<DateTime<true>>(true);
typeOf(DateTime.utc({ locale: "fr" })).is<DateTime<true>>(true);
typeOf(DateTime.max(now, now)).is<DateTime<true>>(true);
typeOf(DateTime.min()).is<undefined>(true);
typeOf(DateTime.min(...[now].slice())).is<DateTime<true> | undefined>(true);

export const widened: [DateTime, DateTime, Duration, Duration, Interval, Zone, Zone] = [
  now,
  parsed,
  length,
  Duration.invalid("because"),
  span,
  zone,
  Settings.defaultZone,
];
export const valid: DateTime<true>[] = [parsed].filter((each): each is DateTime<true> => each.isValid);
export const asserted = [widened[0] as DateTime<true>, widened[0] as DateTimeMaybeValid];
export const later = <Validity extends boolean>(value: DateTime<Validity>): DateTime<Validity> => value.plus(1);

export function describe(value: unknown) {
  if (DateTime.isDateTime(value)) return typeOf(value).is<DateTime<boolean>>(true);
  if (Duration.isDuration(value)) return typeOf(value).is<Duration<boolean>>(true);
  if (Interval.isInterval(value)) return typeOf(value).is<Interval<boolean>>(true);
  return value instanceof DateTime ? value.toISO() : undefined;
}

// @ts-expect-error A value that may be invalid is not a valid one.
export const unchecked: DateTime<true> = parsed;
// @ts-expect-error Nor is one of unknown validity.
export const unknown: DateTime<true> = widened[0];
