// The expected values are counted one day or one minute at a time, on the engine's own Date and Intl.
import fc from "fast-check";
import { DateTime } from "../../src";
import { PlainDate } from "../../src/plain";
import { WorkCalendar } from "../../src/work";
import { between, DAY_MS, law } from "../correctness/arbitraries";

const MINUTE_MS = 60_000;
const isoOf = (day: number) => new Date(day * DAY_MS).toISOString().slice(0, 10);
const dateOf = (day: number) => PlainDate.fromISO(isoOf(day));
const weekdayOf = (day: number) => new Date(day * DAY_MS).getUTCDay() || 7;
const weekends = fc.oneof(fc.constant([6, 7]), fc.shuffledSubarray([1, 2, 3, 4, 5, 6, 7], { maxLength: 6 }));

function holidaysAs(isFunction: boolean, days: number[]) {
  const texts = days.map(isoOf);
  if (isFunction) return (date) => texts.includes(date.toISO());
  return texts.map((text, index) => (index % 2 ? text : PlainDate.fromISO(text)));
}

const days = between(-40, 40);
law(
  "workdays are those counted day by day",
  [weekends, fc.array(days, { maxLength: 60, size: "max" }), fc.boolean(), days, days, between(-25, 25)],
  (weekend, holidays, isFunction, from, to, count) => {
    const calendar = new WorkCalendar({ weekend, holidays: holidaysAs(isFunction, holidays) });
    const isWorkday = (day) => !weekend.includes(weekdayOf(day)) && !holidays.includes(day);
    expect(calendar.isWorkday(dateOf(from))).toBe(isWorkday(from));

    let counted = 0;
    for (let day = Math.min(from, to); day < Math.max(from, to); day++)
      if (isWorkday(day)) counted += to < from ? -1 : 1;
    expect(calendar.workdaysBetween(dateOf(from), dateOf(to))).toBe(counted);

    let reached = from;
    for (let left = Math.abs(count); left;) if (isWorkday((reached += Math.sign(count)))) left--;
    expect(calendar.plusWorkdays(dateOf(from), count)).toEqual(dateOf(reached));
    const evening = DateTime.fromISO(`${isoOf(from)}T23:30`, { zone: "Pacific/Honolulu" });
    expect(calendar.plusWorkdays(evening, count).toISO()).toBe(`${isoOf(reached)}T23:30:00.000-10:00`);
  },
  200,
);

// Gaps and folds of an hour and of half an hour, at night and at midnight, and a whole day skipped and repeated.
const CHANGES = [
  ["Europe/Berlin", "2024-03-31"],
  ["Europe/Berlin", "2024-10-27"],
  ["America/Sao_Paulo", "2017-10-15"],
  ["America/Sao_Paulo", "2018-02-18"],
  ["America/St_Johns", "2006-10-29"],
  ["Australia/Lord_Howe", "2023-10-01"],
  ["Pacific/Apia", "2011-12-30"],
  ["Pacific/Kwajalein", "1969-09-30"],
];
const WINDOW_MINUTES = 6 * 1440;
const clocks = new Map<unknown, number[]>();

/** What the zone's clocks show in each minute of the window, in minutes since 1970. */
function wallMinutes(change: string[], firstMs: number): number[] {
  if (!clocks.has(change)) {
    const format = new Intl.DateTimeFormat("sv", { timeZone: change[0], dateStyle: "short", timeStyle: "short" });
    const read = (minute) =>
      Date.parse(format.format(firstMs + minute * MINUTE_MS).replace(" ", "T") + "Z") / MINUTE_MS;
    const minutes: number[] = [];
    for (let hour = 0; hour < WINDOW_MINUTES; hour += 60) {
      const start = read(hour);
      const isEven = read(hour + 59) === start + 59;
      for (let minute = 0; minute < 60; minute++) minutes.push(isEven ? start + minute : read(hour + minute));
    }
    clocks.set(change, minutes);
  }
  return clocks.get(change)!;
}

const clockMinutes = fc.oneof(
  between(0, 1439),
  between(0, 14).map((step) => step * 15),
  fc.constant(23 * 60 + 30),
);
const shifts = fc.array(fc.tuple(clockMinutes, clockMinutes), { maxLength: 3 });
const weeks = fc.oneof(
  shifts.map((list) => Array(7).fill(list)),
  fc.array(shifts, { minLength: 7, maxLength: 7 }),
);
const clockText = (minutes) => new Date(minutes * MINUTE_MS).toISOString().slice(11, 16);
const minutes = between(0, WINDOW_MINUTES);

law(
  "working time is that counted minute by minute",
  [
    fc.constantFrom(...CHANGES),
    weekends,
    fc.array(between(-3, 3), { maxLength: 2 }),
    fc.boolean(),
    weeks,
    minutes,
    minutes,
  ],
  (change, weekend, holidayOffsets, isFunction, week, from, to) => {
    const changeDay = Date.parse(change[1]) / DAY_MS;
    const firstMs = (changeDay - 3) * DAY_MS;
    const holidays = holidayOffsets.map((offset) => changeDay + offset);
    const texts = week.map((list) => list.map((pair) => pair.map(clockText)));
    const hours = week[0] === week[1] ? texts[0] : Object.fromEntries(texts.map((list, index) => [index + 1, list]));
    const calendar = new WorkCalendar({ weekend, holidays: holidaysAs(isFunction, holidays), hours, zone: change[0] });

    const open = new Set<number>();
    for (let day = changeDay - 5; day < changeDay + 5; day++) {
      if (weekend.includes(weekdayOf(day)) || holidays.includes(day)) continue;
      for (const [start, end] of week[weekdayOf(day) - 1]) {
        let minute = day * 1440 + start;
        do open.add(minute++);
        while (((minute % 1440) + 1440) % 1440 !== end);
      }
    }
    const wall = wallMinutes(change, firstMs);
    const worked: number[] = [];
    for (let minute = Math.min(from, to); minute < Math.max(from, to); minute++)
      if (open.has(wall[minute])) worked.push(minute);

    const at = (minute) => DateTime.fromMillis(firstMs + minute * MINUTE_MS, { zone: "Asia/Kathmandu" });
    const sign = to < from ? -1 : 1;
    expect(calendar.workTimeBetween(at(from), at(to)).toMillis()).toBe(sign * worked.length * MINUTE_MS + 0);
    if (!worked.length) return;
    for (const count of [1, Math.ceil(worked.length / 2), worked.length]) {
      const expected = sign > 0 ? worked[count - 1] + 1 : worked[worked.length - count];
      expect(calendar.plusWorkTime(at(from), { minutes: sign * count }).toISO()).toBe(at(expected).toISO());
    }
  },
  150,
);
