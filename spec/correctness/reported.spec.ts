// Cases from public bug reports against date libraries. A title ends with the source of its expected value.
import { DateTime, Duration, Interval, InvalidArgumentError } from "../../src";
import { withClockAt } from "./clock";

describe("zones and calendars", () => {
  test("fold choice ignores today (Temporal)", () => {
    const actual = ["2024-01-15", "2024-07-15"].map((today) =>
      withClockAt(today, () =>
        DateTime.fromObject({ year: 2022, month: 10, day: 30, hour: 2, minute: 20 }, { zone: "Europe/Vienna" }).toISO(),
      ),
    );
    expect(actual).toEqual(["2022-10-30T02:20:00.000+02:00", "2022-10-30T02:20:00.000+02:00"]);
  });

  test("wall time read inside the repeated hour", () => {
    const actual = withClockAt("2024-11-03T06:10Z", () =>
      DateTime.fromFormat("2024-11-03 01:11", "yyyy-MM-dd HH:mm", { zone: "America/New_York" }).toISO(),
    );
    expect(actual).toEqual("2024-11-03T01:11:00.000-05:00");
  });

  test("is in dst after permanent shift (Python)", () => {
    const actual = [
      DateTime.fromISO("2016-08-20T12:00Z", { zone: "America/Caracas" }).isInDST,
      DateTime.fromISO("2016-12-20T12:00Z", { zone: "Europe/Istanbul" }).isInDST,
    ];
    expect(actual).toEqual([false, false]);
  });

  test("start of day with two midnights (Temporal)", () => {
    const actual = DateTime.fromISO("2023-11-05T17:00Z", { zone: "America/Havana" }).startOf("day").toISO();
    expect(actual).toEqual("2023-11-05T00:00:00.000-04:00");
  });

  test("has same day around two midnights (Temporal)", () => {
    const actual = ["2021-10-30T15:00Z", "2021-10-31T15:00Z"].map((s) =>
      DateTime.fromISO(s, { zone: "Atlantic/Azores" }).hasSame(
        DateTime.fromISO("2021-10-31T00:20Z", { zone: "Atlantic/Azores" }),
        "day",
      ),
    );
    expect(actual).toEqual([false, true]);
  });

  test("day bounds when midnight is skipped (Temporal)", () => {
    const actual = ["startOf", "endOf"].map((m) =>
      DateTime.fromISO("2022-09-11T15:00Z", { zone: "America/Santiago" })[m]("day").toISO(),
    );
    expect(actual).toEqual(["2022-09-11T01:00:00.000-03:00", "2022-09-11T23:59:59.999-03:00"]);
  });

  test("relative calendar uses own zone (Temporal)", () => {
    const actual = withClockAt("2024-06-15T22:00:00Z", () =>
      [16, 17].map((day) =>
        DateTime.fromObject(
          { year: 2024, month: 6, day, hour: 9 },
          { zone: "Asia/Tokyo", locale: "en-US" },
        ).toRelativeCalendar(),
      ),
    );
    expect(actual).toEqual(["today", "tomorrow"]);
  });

  test("diff across zones has one sign (Temporal)", () => {
    const actual = DateTime.fromISO("2023-02-08T01:00", { zone: "Asia/Tokyo" })
      .diff(DateTime.fromISO("2023-02-01T20:00", { zone: "utc" }), ["days", "hours"])
      .toObject();
    expect(actual).toEqual({ days: 5, hours: 20 });
  });

  test("iso round trip with seconds in offset (Python)", () => {
    const actual = DateTime.fromISO(DateTime.fromISO("1960-05-05T12:00Z", { zone: "Africa/Monrovia" }).toISO(), {
      zone: "utc",
    }).toISO();
    expect(actual).toEqual("1960-05-05T12:00:00.000Z");
  });

  test("iso offset with seconds (Temporal)", () => {
    const actual = DateTime.fromISO("1960-05-05T11:15:30-00:44:30", { zone: "utc" }).toISO();
    expect(actual).toEqual("1960-05-05T12:00:00.000Z");
  });

  test("set weekday in week 53 (Python)", () => {
    const sunday = DateTime.utc(2032, 12, 28).set({ weekday: 7 });
    expect([sunday.toISODate(), sunday.toISOWeekDate()]).toEqual(["2033-01-02", "2032-W53-7"]);
  });
});

describe("intervals", () => {
  test("count days from day without midnight (Temporal)", () => {
    const actual = Interval.fromDateTimes(
      DateTime.fromISO("2022-09-11T12:00", { zone: "America/Santiago" }),
      DateTime.fromISO("2022-09-13T12:00", { zone: "America/Santiago" }),
    ).count("days");
    expect(actual).toEqual(3);
  });

  test("interval iso abbreviated end (ISO 8601)", () => {
    const actual = withClockAt("2024-01-15T00:00:00Z", () =>
      ["2021-03-08T09:00/17:30", "2021-03-08/04-02"].map((s) => Interval.fromISO(s, { zone: "utc" }).end.toISO()),
    );
    expect(actual).toEqual(["2021-03-08T17:30:00.000Z", "2021-04-02T00:00:00.000Z"]);
  });

  test("interval is empty when invalid", () => {
    const actual = Interval.fromDateTimes(DateTime.utc(2021, 3, 9), DateTime.utc(2021, 3, 8)).isEmpty();
    expect(actual).toEqual(false);
  });

  test("interval split by negative step (Python)", () => {
    const day = Interval.fromDateTimes(DateTime.utc(2021, 3, 8), DateTime.utc(2021, 3, 9));
    expect(() => day.splitBy({ years: -60000 })).toThrow(InvalidArgumentError);
  });

  test("interval split by month does not drift (Temporal)", () => {
    const actual = Interval.fromDateTimes(DateTime.utc(2023, 1, 31), DateTime.utc(2023, 5, 1))
      .splitBy({ months: 1 })
      .map((piece) => piece.start.toISODate());
    expect(actual).toEqual(["2023-01-31", "2023-02-28", "2023-03-31", "2023-04-30"]);
  });
});

describe("standard formats", () => {
  test("iso lower case t and z (Temporal)", () => {
    const actual = DateTime.fromISO("2021-04-09t08:07:06z", { zone: "utc" }).toISO();
    expect(actual).toEqual("2021-04-09T08:07:06.000Z");
  });

  test("iso offset out of range (Temporal)", () => {
    const actual = ["+02:75", "+31:00", "-88:88"].map(
      (o) => DateTime.fromISO("2021-04-09T08:07:06" + o, { zone: "utc" }).isValid,
    );
    expect(actual).toEqual([false, false, false]);
  });

  test("iso real leap second (Temporal)", () => {
    const actual = DateTime.fromISO("2015-06-30T23:59:60Z", { zone: "utc" }).isValid;
    expect(actual).toEqual(true);
  });

  test("iso nanoseconds truncate (Temporal)", () => {
    const actual = DateTime.fromISO("2021-12-31T23:59:59.999999999Z", { zone: "utc" }).toISO();
    expect(actual).toEqual("2021-12-31T23:59:59.999Z");
  });

  test("iso basic format offset (Python)", () => {
    const actual = DateTime.fromISO("2019-07-23T15:00", { zone: "Europe/Vienna" }).toISO({
      format: "basic",
      suppressMilliseconds: true,
    });
    expect(actual).toEqual("20190723T150000+0200");
  });

  test("bracket zone offset picks fold side (Temporal)", () => {
    const actual = ["2024-01-15", "2024-07-15"].map((today) =>
      withClockAt(today, () =>
        ["+02:00", "+01:00"].map((offset) =>
          DateTime.fromISO(`2022-10-30T02:20:00${offset}[Europe/Vienna]`, { zone: "utc" }).toISO(),
        ),
      ),
    );
    expect(actual).toEqual([
      ["2022-10-30T00:20:00.000Z", "2022-10-30T01:20:00.000Z"],
      ["2022-10-30T00:20:00.000Z", "2022-10-30T01:20:00.000Z"],
    ]);
  });

  test("bracket zone after z keeps instant (Temporal)", () => {
    const actual = DateTime.fromISO("2022-06-01T10:00:00Z[Europe/Vienna]", { setZone: true }).toISO();
    expect(actual).toEqual("2022-06-01T12:00:00.000+02:00");
  });

  test("bracket suffixes of rfc9557 (Temporal)", () => {
    const actual = ["[!Europe/Vienna]", "[Europe/Vienna][u-ca=iso8601]", "[+02:00]"].map((tail) =>
      DateTime.fromISO("2022-06-01T10:00:00+02:00" + tail, { zone: "utc" }).toISO(),
    );
    expect(actual).toEqual(["2022-06-01T08:00:00.000Z", "2022-06-01T08:00:00.000Z", "2022-06-01T08:00:00.000Z"]);
  });

  test("rfc2822 ut zone (Python)", () => {
    const actual = DateTime.fromRFC2822("Fri, 04 Mar 2022 08:05:00 UT", { zone: "utc" }).toISO();
    expect(actual).toEqual("2022-03-04T08:05:00.000Z");
  });

  test("http rfc850 fifty year window (Python)", () => {
    const actual = withClockAt("2026-01-15T00:00:00Z", () =>
      DateTime.fromHTTP("Tuesday, 04-Mar-70 08:05:00 GMT", { zone: "utc" }).toISO(),
    );
    expect(actual).toEqual("2070-03-04T08:05:00.000Z");
  });
});

describe("tokens", () => {
  test("format space matches narrow no break space (Python)", () => {
    const actual = ["\u202f", "\u00a0"].map((gap) =>
      DateTime.fromFormat("2020-01-02 7:45" + gap + "PM", "yyyy-MM-dd h:mm a", {
        zone: "utc",
        locale: "en-US",
      }).toISO(),
    );
    expect(actual).toEqual(["2020-01-02T19:45:00.000Z", "2020-01-02T19:45:00.000Z"]);
  });

  test("format sep in british english (CLDR)", () => {
    const actual = ["Sep", "Sept"].map((m) =>
      DateTime.fromFormat("9 " + m + " 2020", "d MMM yyyy", { zone: "utc", locale: "en-GB" }).toISODate(),
    );
    expect(actual).toEqual(["2020-09-09", "2020-09-09"]);
  });

  test("format twelve hour token out of range", () => {
    const actual = ["17:10 AM", "21:10 PM"].map(
      (s) => DateTime.fromFormat("2020-01-02 " + s, "yyyy-MM-dd h:mm a", { zone: "utc", locale: "en-US" }).isValid,
    );
    expect(actual).toEqual([false, true]);
  });

  test("format month dot is optional (CLDR)", () => {
    const actual = ["janv.", "janv"].map((m) =>
      DateTime.fromFormat("9 " + m + " 2020", "d MMM yyyy", { zone: "utc", locale: "fr" }).toISODate(),
    );
    expect(actual).toEqual(["2020-01-09", "2020-01-09"]);
  });

  test("expanded macro keeps literal words (Intl)", () => {
    const actual = DateTime.fromFormat("23 de julio de 2019", DateTime.expandFormat("DDD", { locale: "es" }), {
      zone: "utc",
      locale: "es",
    }).toISODate();
    expect(actual).toEqual("2019-07-23");
  });

  test("doubled quote inside literal (Unicode TR35)", () => {
    const actual = DateTime.utc(2019, 7, 23, 15).toFormat("h 'o''clock'", { locale: "en-US" });
    expect(actual).toEqual("3 o'clock");
  });
});

describe("durations", () => {
  test("duration iso has no exponent (Temporal)", () => {
    const text = Duration.fromMillis(2).shiftTo("days").toISO();
    expect(text).not.toMatch(/e/i);
    expect(Duration.fromISO(text).isValid).toBe(true);
  });

  test("duration iso needs a component (Temporal)", () => {
    const actual = ["P", "PT", "P2DT"].map((s) => Duration.fromISO(s).isValid);
    expect(actual).toEqual([false, false, false]);
  });

  test("duration iso decimal comma (Temporal)", () => {
    const actual = Duration.fromISO("PT2,25H").as("minutes");
    expect(actual).toEqual(135);
  });

  test("shift to keeps length of a year (Temporal)", () => {
    const actual = [365, 1095].map((days) =>
      Duration.fromObject({ days }).shiftTo("years", "months", "days").as("days"),
    );
    expect(actual).toEqual([365, 1095]);
  });

  test("duration format keeps sign under an hour (Python)", () => {
    const actual = Duration.fromObject({ minutes: -45 }, { locale: "en-US" }).toFormat("hh:mm", {
      signMode: "negativeLargestOnly",
    });
    expect(actual).toEqual("-00:45");
  });

  test("duration to human with quarters", () => {
    const actual = typeof Duration.fromObject({ quarters: 2 }, { locale: "en-US" }).toHuman();
    expect(actual).toEqual("string");
  });

  test("duration iso time ignores locale (Temporal)", () => {
    const actual = Duration.fromObject({ hours: 7, minutes: 26 }, { locale: "ar-EG" }).toISOTime();
    expect(actual).toEqual("07:26:00.000");
  });
});
