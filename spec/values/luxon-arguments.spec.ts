import * as luxon from "luxon";
import * as daymark from "../../src/index";

const { DateTime, Duration, Interval } = daymark;
const at = (library, iso, zone) => library.DateTime.fromISO(iso, { zone, locale: "en-US" });

/** Each takes a value of Daymark and the arguments' library. */
const CALLS = {
  diff: (value, { time }) => value.diff(time, ["months", "days", "hours"]),
  until: (value, { time }) => value.until(time).splitBy({ months: 1 }).map(String),
  hasSame: (value, { time }) => ["year", "month"].map((unit) => value.hasSame(time, unit)),
  equals: (value, { time }) => value.plus(time.diff(value)).equals(time),
  "isBefore and isAfter": (value, { time }) => [value.isBefore(time, "month"), value.isAfter(time)],
  max: (value, { time }) => DateTime.max(value, time),
  "relative time": (value, { time: base }) => [
    value.toRelative({ base }),
    value.toRelativeCalendar({ base }),
    value.toCalendar({ base }),
  ],
  setZone: (value, { time }) => value.toUTC().setZone(time.zone).plus({ months: 5 }).toFormat("ffff z"),
  "plus and minus": (value, { duration }) => [value.plus(duration), value.minus(duration)],
  "Duration's methods": (_value, { duration }) => [
    Duration.fromMillis(1).plus(duration),
    Duration.fromDurationLike(duration).humanize(),
    Duration.fromISO("P1M2D", { locale: "de" }).equals(duration),
  ],
  "Interval's methods": (value, { interval, time, duration }) => {
    const own = Interval.after(value, { months: 5 });
    const pieces = [own.union(interval), own.intersection(interval), ...own.difference(interval), ...own.splitAt(time)];
    pieces.push(...Interval.merge([interval]), ...Interval.xor([own, interval]), Interval.after(time, duration));
    return [own.overlaps(interval), own.contains(time), pieces.map((piece) => piece.humanize() + piece)];
  },
};

describe.each(["America/New_York", "UTC+5:30", "system"])("in %s", (zone) => {
  const argumentsOf = (library) => {
    const time = at(library, "2024-05-20T12:00", zone);
    const duration = library.Duration.fromISO("P1M2D", { locale: "de" });
    return { time, duration, interval: library.Interval.after(time, { months: 6 }) };
  };

  test.each(Object.entries(CALLS))("%s takes Luxon's values as it takes its own", (_name, call) => {
    const value = at(daymark, "2024-02-05T09:00", zone);
    expect(JSON.stringify(call(value, argumentsOf(luxon)))).toBe(JSON.stringify(call(value, argumentsOf(daymark))));
  });
});

test("each library knows the other's values", () => {
  for (const [library, other] of [
    [daymark, luxon],
    [luxon, daymark],
  ]) {
    expect(library.DateTime.isDateTime(other.DateTime.now())).toBe(true);
    expect(library.Duration.isDuration(other.Duration.fromMillis(1))).toBe(true);
    expect(library.Interval.isInterval(other.Interval.fromISO("2024/P1D"))).toBe(true);
  }
});

test("Luxon's invalid values stay invalid", () => {
  expect(Interval.fromDateTimes(DateTime.now(), luxon.DateTime.invalid("because")).isValid).toBe(false);
  expect(Duration.fromDurationLike(luxon.Duration.invalid("because")).invalidReason).toBe("because");
});
