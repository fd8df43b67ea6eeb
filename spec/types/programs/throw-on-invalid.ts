import { DateTime, Duration, IANAZone, Interval, Settings } from "luxon";

declare module "luxon" {
  interface TSSettings {
    throwOnInvalid: true;
  }
}

Settings.throwOnInvalid = true;

export const texts: string[] = [
  DateTime.fromISO("2024-03-05").toISO(),
  DateTime.fromMillis(0).setZone("Asia/Tokyo").zoneName,
  Duration.fromISO("P1D").toISO(),
  Interval.fromISO("2024-03-05/P1D").start.toISODate(),
  IANAZone.create("Asia/Tokyo").offsetName(0, {}),
];

export const plain = (value: DateTime): [string, number, DateTime<true>] => [
  value.toISO(),
  value.toObject().day,
  value,
];
export const ends = (span: Interval): DateTime[] => span.splitBy({ days: 1 }).map((piece) => piece.end);
