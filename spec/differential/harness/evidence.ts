// What the deliberate rules ask of Luxon and of arithmetic before they accept a difference.
import { DateTime } from "luxon";
import { quietly } from "./correction";

export const isClose = (a, b, margin = 0) => Math.abs(a - b) <= margin + 1e-12 * Math.max(Math.abs(a), Math.abs(b), 1);

/** "+05:30", or "+00:09:21" for an offset with seconds. */
export function offsetText(offsetMinutes: number) {
  const clock = new Date(Math.round(Math.abs(offsetMinutes) * 60) * 1000).toISOString().slice(11, 19);
  return (offsetMinutes < 0 ? "-" : "+") + clock.replace(/:00$/, "");
}

/** The offsets in minutes that a Luxon value's zone has on each day of a span of days from it. */
export function offsetsAround(value, firstDay: number, lastDay: number) {
  const days = Array.from({ length: (lastDay - firstDay) / 5 + 1 }, (_, index) => firstDay + index * 5);
  return days.map((day) => value.zone.offset(value.toMillis() + day * 86_400_000));
}

/** The first instant at which a Luxon zone shows the wall time or a later one, found from its offsets alone. */
export function firstInstantFrom(wall, zone) {
  const hasReached = (epochMs) => epochMs + Math.round(zone.offset(epochMs) * 60_000) >= +wall;
  const [earlierMs, laterMs] = [-2, 2]
    .map((days) => wall - Math.round(zone.offset(+wall + days * 86_400_000) * 60_000))
    .sort((a, b) => a - b);
  let [lowMs, highMs] = [earlierMs - 1, hasReached(earlierMs) ? earlierMs : laterMs];
  while (highMs - lowMs > 1) {
    const middleMs = lowMs + Math.floor((highMs - lowMs) / 2);
    [lowMs, highMs] = hasReached(middleMs) ? [lowMs, middleMs] : [middleMs, highMs];
  }
  return highMs;
}

/** The value's wall time as a value in UTC, where every day has 24 hours. */
export const wallOf = (value) => value.setZone("utc", { keepLocalTime: true });

export const sameButAt = (value, epochMs: number) => value.plus(epochMs - value.toMillis());

/** Whether a snapshot is what an invalid value answers. */
export function isInvalidAnswer(answer) {
  if (Array.isArray(answer)) return answer.length === 0;
  return [null, undefined, false, NaN].includes(answer) || /^invalid /i.test(answer.is ?? answer);
}

/** The year that a two-digit year of RFC 9110 means: the latest that is at most 50 years ahead. */
export function httpYear(twoDigits: string, month: string, day: string) {
  const limit = DateTime.utc().plus({ years: 50 });
  const year = limit.year - ((limit.year - Number(twoDigits)) % 100);
  return quietly(() => DateTime.fromRFC2822(`${day} ${month} ${year} 00:00 Z`)) > limit ? year - 100 : year;
}

/** The two halves of an ISO interval: a slash inside a bracketed zone does not part them. */
export const halvesOf = (text: string) => text.split(/\/(?![^[]*\])/);

/** The hours that spans of [start, end] cover, as text to compare. */
export function coverOf(spans: number[][]) {
  const hours = spans.flatMap(([startMs, endMs]) =>
    Array.from({ length: (endMs - startMs) / 3_600_000 }, (_, index) => startMs / 3_600_000 + index),
  );
  return [...new Set(hours)].sort((a, b) => a - b).join();
}

/** An interval's end that is only a time, with the date and any offset or zone of its start. */
export function completedEnd(startText: string, start, endText: string) {
  const suffix = /T[\d:.,]*(.*)$/i.exec(startText)?.[1] ?? "";
  const time = endText.replace(/^T/i, "");
  // "T24:00" has moved the start into the next day.
  const date = /T24/i.test(startText) ? start.minus({ days: 1 }) : start;
  return `${date.toISODate()}T${time}${/^[\d:.,]*$/.test(time) ? suffix : ""}`;
}
