import { DateTime } from "../../../src";
import { Temporal } from "../temporal";
import { DAY_MS, dayBoundsOf, FIRST_MS, type Period, periodsOf, readingsOf } from "./intl-history";

const SHARES = 4;

type Check = (what: string, atMs: number, actual: unknown, expected: unknown) => void;

const wallText = (wallMs: number) => new Date(wallMs).toISOString().slice(0, -1);

function checkInstant(check: Check, zone: string, periods: Period[], epochMs: number, offsetMs: number) {
  const time = DateTime.fromMillis(epochMs, { zone });
  check("offset", epochMs, Math.round(time.offset * 60_000), offsetMs);
  check("wall time", epochMs, time.toISO({ includeOffset: false }), wallText(epochMs + offsetMs));

  const [startMs, endMs] = dayBoundsOf(periods, Math.floor((epochMs + offsetMs) / DAY_MS));
  const [start, end] = [time.startOf("day"), time.endOf("day")];
  check("startOf day", epochMs, +start, startMs);
  check("endOf day", epochMs, +end, endMs);
  check("hasSame day", epochMs, start.hasSame(time, "day") && time.hasSame(end, "day"), true);
  check("hasSame day outside", epochMs, time.hasSame(start.minus(1), "day") || time.hasSame(end.plus(1), "day"), false);
  const [hourStart, hourEnd] = [time.startOf("hour"), time.endOf("hour")];
  check("hour holds", epochMs, +hourStart <= epochMs && epochMs <= +hourEnd, true);
  check("hour is one", epochMs, hourStart.hour === time.hour && hourEnd.hour === time.hour, true);

  const iso = time.toISO()!;
  check("ISO by Date", epochMs, Date.parse(iso), epochMs);
  check("ISO", epochMs, +DateTime.fromISO(iso, { zone }), epochMs);
  check("SQL", epochMs, +DateTime.fromSQL(time.toSQL()!, { zone }), epochMs);
  check("RFC 2822", epochMs, +DateTime.fromRFC2822(time.toRFC2822()!, { zone }), Math.floor(epochMs / 1000) * 1000);
  const extended = DateTime.fromISO(time.toISO({ extendedZone: true })!, { setZone: true });
  check("extendedZone", epochMs, extended.equals(time), true);
  return time;
}

function checkWallTime(check: Check, zone: string, periods: Period[], wallMs: number) {
  const { count, earlierMs, laterMs } = readingsOf(periods, wallMs);
  const text = wallText(wallMs);
  const read = (disambiguation?) => +DateTime.fromISO(text, { zone, disambiguation });
  check("default", wallMs, read(), count ? earlierMs : laterMs);
  check("compatible", wallMs, read("compatible"), count ? earlierMs : laterMs);
  check("earlier", wallMs, read("earlier"), earlierMs);
  check("later", wallMs, read("later"), laterMs);
  check("reject", wallMs, read("reject"), count === 1 ? earlierMs : NaN);
}

function checkWithTemporal(check: Check, time: DateTime, middleWallMs: number) {
  const zone = time.zoneName!;
  const theirs = Temporal.ZonedDateTime.from(time.toISO({ extendedZone: true })!);
  check("read by Temporal", +time, theirs.epochMilliseconds, +time);
  check("written by Temporal", +time, +DateTime.fromISO(theirs.toString()), +time);
  const text = wallText(middleWallMs);
  const plain = Temporal.PlainDateTime.from(text);
  for (const disambiguation of ["earlier", "later"] as const) {
    const { epochMilliseconds } = plain.toZonedDateTime(zone, { disambiguation });
    check(`Temporal ${disambiguation}`, +time, +DateTime.fromISO(text, { zone, disambiguation }), epochMilliseconds);
  }
  check("Temporal startOfDay", +time, +time.startOf("day"), theirs.startOfDay().epochMilliseconds);
}

/** The polyfill samples offsets weeks apart, so it is no witness beside a short period. */
function isSeenByTemporal(nearby: Period[]): boolean {
  return nearby.every(({ startMs, endMs }) => endMs - startMs > 60 * DAY_MS);
}

export function sweepZone(zone: string) {
  const faults: string[] = [];
  const check: Check = (what, atMs, actual, expected) => {
    if (!Object.is(actual, expected)) faults.push(`${zone} ${wallText(atMs)} ${what}: ${actual}, not ${expected}`);
  };
  const periods = periodsOf(zone);
  let previous = checkInstant(check, zone, periods, FIRST_MS, periods[0].offsetMs);
  let withTemporal = 0;
  for (let index = 1; index < periods.length; index++) {
    const [before, after] = [periods[index - 1], periods[index]];
    const nearby = periods.slice(Math.max(index - 2, 0), index + 2);
    const changeMs = after.startMs;
    checkInstant(check, zone, nearby, changeMs - 1, before.offsetMs);
    const time = checkInstant(check, zone, nearby, changeMs, after.offsetMs);
    check("nextTransition", changeMs, previous.nextTransition()?.toMillis(), changeMs);
    check("previousTransition", changeMs, time.plus(1).previousTransition()?.toMillis(), changeMs);
    previous = time;

    const [lowMs, highMs] = [changeMs + before.offsetMs, changeMs + after.offsetMs].sort((a, b) => a - b);
    for (const wallMs of [lowMs - 1, lowMs, highMs - 1, highMs]) checkWallTime(check, zone, nearby, wallMs);
    // Temporal writes and matches offsets to the minute, so it confuses the sides of a shorter fold.
    const isBriefFold = after.offsetMs < before.offsetMs && highMs - lowMs < 60_000;
    if (isBriefFold || !isSeenByTemporal(nearby)) continue;
    checkWithTemporal(check, time, (lowMs + highMs) / 2);
    withTemporal++;
  }
  return { faults, transitions: periods.length - 1, withTemporal };
}

/** Declares the test for one of four shares of the zones, so that workers can run them side by side. */
export function sweepShare(share: number) {
  test(`share ${share} of the zones is right at every transition from 1850 to 2037`, () => {
    const zones = Intl.supportedValuesOf("timeZone").filter((_, index) => index % SHARES === share - 1);
    const results = zones.map(sweepZone);
    const total = (key: "transitions" | "withTemporal") => results.reduce((sum, result) => sum + result[key], 0);
    if (process.env.SWEEP_COUNTS) console.log(zones.length, total("transitions"), total("withTemporal"));
    expect(results.flatMap(({ faults }) => faults).slice(0, 30)).toEqual([]);
    expect(total("withTemporal")).toBeGreaterThan(4000);
  });
}
