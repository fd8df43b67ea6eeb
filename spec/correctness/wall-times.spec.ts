import fc from "fast-check";
import { DateTime, Settings } from "../../src";
import { law, oddZones, timesNearTransitions } from "./arbitraries";
import { withClockAt } from "./clock";
import { Temporal } from "./temporal";

const todays = fc.constantFrom("1800-01-01", "2011-06-15", "2040-01-15", "2040-07-15");

law(
  "every way to give a wall time agrees with Temporal, whatever today is",
  [timesNearTransitions, oddZones, todays],
  (near, otherZone, today) => {
    const zone = near.zoneName!;
    // The clock of an hour ago, run on, also lands in gaps.
    const wall = near.toUTC(Math.round(near.minus({ hours: 1 }).offset));
    const text = wall.toISO({ includeOffset: false })!;
    const { year, month, day, hour, minute, second, millisecond } = wall;
    const actual = withClockAt(today, () => [
      DateTime.fromISO(text, { zone }),
      DateTime.fromISO(`${text}[${zone}]`, { zone: otherZone }),
      DateTime.fromSQL(`${text.replace("T", " ")} ${zone}`),
      DateTime.fromFormat(text, "yyyy-MM-dd'T'HH:mm:ss.SSS", { zone }),
      DateTime.fromObject(wall.toObject(), { zone }),
      DateTime.local(year, month, day, hour, minute, second, millisecond, { zone }),
      wall.setZone(zone, { keepLocalTime: true }),
    ]);
    const expectedMs = Temporal.PlainDateTime.from(text).toZonedDateTime(zone).epochMilliseconds;
    expect(actual.map(Number)).toEqual(actual.map(() => expectedMs));
  },
);

test("earlier work leaves no trace in a zone that skipped a day", () => {
  const read = (text) => DateTime.fromISO(text, { zone: "Pacific/Apia" }).toISO();
  for (const earlier of ["2011-01-01", "2012-06-01"]) {
    Settings.resetCaches();
    withClockAt(earlier, () => read(earlier));
    expect(["2011-12-29T23:00", "2011-12-30T12:00", "2011-12-31T00:30"].map(read)).toEqual([
      "2011-12-29T23:00:00.000-10:00",
      "2011-12-31T12:00:00.000+14:00",
      "2011-12-31T00:30:00.000+14:00",
    ]);
  }
});

test.each([
  ["2024-11-03T05:59:59.999Z", undefined, -240],
  ["2024-11-03T06:00:00.000Z", undefined, -300],
  ["2024-11-03T06:59:59.999Z", undefined, -300],
  ["2024-11-03T07:00:00.000Z", undefined, -240],
  ["2023-11-05T06:10:00.000Z", undefined, -240],
  ["2024-11-03T06:10:00.000Z", "compatible", -240],
  ["2024-11-03T06:10:00.000Z", "earlier", -240],
] as const)("at %s, with disambiguation %s, a repeated time has offset %i", (now, disambiguation, offset) => {
  const read = () => DateTime.fromISO("2024-11-03T01:30", { zone: "America/New_York", disambiguation });
  expect(withClockAt(now, read).offset).toBe(offset);
});

law("set and a step of nothing keep the side of a fold", [timesNearTransitions], (time) => {
  expect([+time.set(time.toObject()), +time.plus({ days: 0 })]).toEqual([+time, +time]);
});
