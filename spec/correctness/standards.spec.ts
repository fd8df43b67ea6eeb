// Expected instants are written in UTC. Text credited to a program is that program's real output.
import { DateTime, Duration, Interval } from "../../src";
import { withClockAt } from "./clock";
import { Temporal } from "./temporal";

const UTC = { zone: "utc" };
const REFUSED = null;

function reads(method: string, cases: [string, string | null][]) {
  test.each(cases)(`${method} of %j is %s`, (text, expected) => {
    const time = withClockAt("2026-01-15", () => DateTime[method](text, UTC));
    expect(time.toISO()).toBe(expected && new Date(expected).toISOString());
  });
}

describe("RFC 3339", () => {
  reads("fromISO", [
    ["1985-04-12T23:20:50.52Z", "1985-04-12T23:20:50.520Z"],
    ["1996-12-19T16:39:57-08:00", "1996-12-20T00:39:57Z"],
    ["1990-12-31T15:59:60-08:00", "1990-12-31T23:59:59Z"],
    ["1990-12-31T23:59:60.5Z", "1990-12-31T23:59:59.5Z"],
    ["1937-01-01T12:00:27.87+00:20", "1937-01-01T11:40:27.870Z"],
    ["2021-04-09T08:07:06-00:00", "2021-04-09T08:07:06Z"],
    ["2021-04-09T08:07:06-00:30", "2021-04-09T08:37:06Z"],
    ["2021-04-09T08:07:06+23:59", "2021-04-08T08:08:06Z"],
    [`2021-04-09T08:07:06.${"9".repeat(40)}Z`, "2021-04-09T08:07:06.999Z"],
    ["0000-02-29T00:00:00Z", "0000-02-29T00:00:00Z"],
    ["2021-04-09 08:07:06Z", REFUSED],
    ["2021-04-09T08:07:61Z", REFUSED],
    ["2021-04-09T24:00:01Z", REFUSED],
    ["2021-04-09T08:07:06+24:00", REFUSED],
    ["2021-04-09T08:07:06+02:00:60", REFUSED],
    ["2021-04-09T08:07:06.Z", REFUSED],
    ["2021-04-09T08:07:06Z\n", REFUSED],
    ["1900-02-29T00:00:00Z", REFUSED],
    ["2021-00-09", REFUSED],
    ["2021-04-00", REFUSED],
    ["2021-W53-1", REFUSED],
    ["2021-W01-0", REFUSED],
    ["2021-366", REFUSED],
  ]);

  test("section 5.8: an offset with seconds is written as the next whole minute", () => {
    // Amsterdam's offset in that section's example was +00:19:32.
    const time = DateTime.fromISO("1937-01-01T12:00:00+00:19:32", { setZone: true });
    expect(time.toISO()).toBe("1937-01-01T12:00:28.000+00:20");
  });
});

describe("RFC 9557", () => {
  reads("fromISO", [
    ["2022-07-08T00:14:07Z[!Europe/London]", "2022-07-08T00:14:07Z"],
    ["2022-07-08T00:14:07-00:00[!Europe/London]", "2022-07-08T00:14:07Z"],
    ["2022-07-08T00:14:07+00:00[!Europe/London]", REFUSED],
    ["2022-07-08T00:14:07+01:00[!Europe/Paris]", REFUSED],
    ["2022-07-08T00:14:07+01:00[Europe/Paris]", "2022-07-07T22:14:07Z"],
    ["2022-03-27T02:30:00+01:00[!Europe/Paris]", REFUSED],
    ["2022-07-08T00:14:07+01:00[!+02:00]", REFUSED],
    ["2022-07-08T00:14:07+08:45[+08:45]", "2022-07-07T15:29:07Z"],
    ["2022-07-08T00:14:07Z[knort=blargel][x=a-b]", "2022-07-08T00:14:07Z"],
    ["2022-07-08T00:14:07Z[u-ca=hebrew]", "2022-07-08T00:14:07Z"],
    ["2022-07-08T00:14:07Z[!u-ca=iso8601]", "2022-07-08T00:14:07Z"],
    ["2022-07-08T00:14:07Z[!knort=blargel]", REFUSED],
    ["2022-07-08T00:14:07Z[U-CA=iso8601]", REFUSED],
    ["2022-07-08T00:14:07Z[u-ca=iso8601][Europe/Paris]", REFUSED],
    ["2022-07-08T00:14:07Z[Europe/Paris][Europe/Paris]", REFUSED],
    ["2022-07-08T00:14:07Z[Mars/Olympus]", REFUSED],
    ["2022-07-08T00:14:07Z[+24:00]", REFUSED],
    ["2022-07-08T00:14:07Z[]", REFUSED],
  ]);
});

describe("RFC 5322", () => {
  const NAMED_ZONES = { UT: 0, GMT: 0, EDT: 4, EST: 5, CDT: 5, CST: 6, MDT: 6, MST: 7, PDT: 7, PST: 8, A: 0, z: 0 };
  reads("fromRFC2822", [
    ...Object.entries(NAMED_ZONES).map(([name, hour]): [string, string] => [
      `4 Mar 2022 00:05 ${name}`,
      `2022-03-04T0${hour}:05Z`,
    ]),
    ["Thu,\r\n 13\r\n  Feb\r\n 1969\r\n 23:32\r\n -0330 (Newfoundland Time)", "1969-02-14T03:02Z"],
    ["Fri, 21 Nov 1997 09(a (nested\\)) comment):   55  :  06 -0600", "1997-11-21T15:55:06Z"],
    ["fri,21 NOV 97 09:55:06 gmt", "1997-11-21T09:55:06Z"],
    ["1 Jan 49 00:00 +0000", "2049-01-01T00:00Z"],
    ["1 Jan 50 00:00 +0000", "1950-01-01T00:00Z"],
    ["1 Jan 103 00:00 +0000", "2003-01-01T00:00Z"],
    ["1 Jan 0050 00:00 +0000", "0050-01-01T00:00Z"],
    ["31 Dec 2016 23:59:60 +0000", "2016-12-31T23:59:59Z"],
    ["4 Mar 2022 00:05 -0030", "2022-03-04T00:35Z"],
    ["Sat, 4 Mar 2022 00:05 +0000", REFUSED],
    ["4 Mar 2022 00:05 +0060", REFUSED],
    ["4 Mar 2022 00:05 J", REFUSED],
    ["4 Mar 2022 00:05 +0000 (open", REFUSED],
    ["30 Feb 2022 00:05 +0000", REFUSED],
  ]);
});

describe("RFC 9110", () => {
  reads("fromHTTP", [
    ["Sun, 06 Nov 1994 08:49:37 GMT", "1994-11-06T08:49:37Z"],
    ["Sunday, 06-Nov-94 08:49:37 GMT", "1994-11-06T08:49:37Z"],
    ["Sun Nov  6 08:49:37 1994", "1994-11-06T08:49:37Z"],
    ["Wednesday, 15-Jan-76 00:00:00 GMT", "2076-01-15T00:00Z"],
    ["Thursday, 15-Jan-76 00:00:01 GMT", "1976-01-15T00:00:01Z"],
    ["Sat, 31 Dec 2016 23:59:60 GMT", "2016-12-31T23:59:59Z"],
    ["Mon, 06 Nov 1994 08:49:37 GMT", REFUSED],
    ["Sun, 06 Nov 1994 08:49:37 EST", REFUSED],
    ["sun, 06 nov 1994 08:49:37 gmt", REFUSED],
  ]);
});

describe("what PostgreSQL writes", () => {
  reads("fromSQL", [
    ["2021-04-09 08:07:06.123456+02", "2021-04-09T06:07:06.123Z"],
    ["1900-01-02 03:04:05+00:09:21", "1900-01-02T02:54:44Z"],
    ["0044-03-15 12:00:00+00:09:21 BC", "-000043-03-15T11:50:39Z"],
    ["0001-02-29 BC", "0000-02-29T00:00Z"],
    ["12345-01-02 03:04:05+01", "+012345-01-02T02:04:05Z"],
    ["04:05:06+05:30", "2026-01-14T22:35:06Z"],
    ["infinity", REFUSED],
  ]);
});

describe("what Python writes", () => {
  reads("fromISO", [
    ["1900-01-02T03:04:05.678901+00:09:21", "1900-01-02T02:54:44.678Z"],
    ["19000102T030405+000921", "1900-01-02T02:54:44Z"],
    ["0001-02-03T00:00:00+00:00", "0001-02-03T00:00Z"],
  ]);
  reads("fromSQL", [["1900-01-02 03:04:05.678901+00:09:21", "1900-01-02T02:54:44.678Z"]]);
  reads("fromRFC2822", [
    ["Fri, 09 Apr 2021 08:07:06 -0000", "2021-04-09T08:07:06Z"],
    ["Sat, 03 Feb 0001 00:00:00 +0000", "0001-02-03T00:00Z"],
  ]);
});

describe("what Java writes", () => {
  reads("fromISO", [
    ...`10:07+02:00[Europe/Paris] 08:07Z[UTC] 08:07Z[GMT] 08:07Z[UT] 10:07+02:00[GMT+02:00] 13:37+05:30[UTC+05:30]
    05:07-03:00[UT-03:00] 09:09:03+01:02:03[UTC+01:02:03] 09:09:03+01:02:03 03:07-05:00[Etc/GMT+5]`
      .split(/\s+/)
      .map((time): [string, string] => [`2021-04-09T${time}`, "2021-04-09T08:07Z"]),
    ["1900-01-02T03:04:05.000120+00:09:21[Europe/Paris]", "1900-01-02T02:54:44Z"],
    ["-0001-01-02T02:54:44.000120Z", "-000001-01-02T02:54:44Z"],
    ["-12345-01-02", "-012345-01-02T00:00Z"],
    ["+12345-01-02T03:04:05.000120+01:00[Europe/Paris]", "+012345-01-02T02:04:05Z"],
    ["2021-04-09+02:00", "2021-04-08T22:00Z"],
    ["2021-W14-5+02:00", "2021-04-08T22:00Z"],
    ["2021-099+02:00", "2021-04-08T22:00Z"],
    ["20210409+0200", "2021-04-08T22:00Z"],
  ]);
  reads("fromRFC2822", [["Fri, 9 Apr 2021 08:07:06 +0200", "2021-04-09T06:07:06Z"]]);
});

describe("an offset right after a date", () => {
  // Luxon and Temporal refuse these too.
  const MISTYPED_TIMES = `2019-07-19-14:30:00 2019-07-19+14:30:10 2019-07-19:01:00 2019-07-05:14:30 20190719-143000
  2019-W29-5-14:30:00 2019-200-14:30:00 1973-01-01-00:44:30`.split(/\s+/);
  reads("fromISO", [
    ...MISTYPED_TIMES.map((text): [string, null] => [text, REFUSED]),
    // By zdump, Monrovia kept the last offset with seconds until 7 January 1972.
    ["1972-01-06-00:44:30", "1972-01-06T00:44:30Z"],
    ["1972-W01-4-00:44:30", "1972-01-06T00:44:30Z"],
    // What `toISO` writes with `extendedZone`.
    ["1974-09-10+05:30:30[+05:30:30]", "1974-09-09T18:29:30Z"],
    ["19740910+053030[+05:30:30]", "1974-09-09T18:29:30Z"],
    ["2019-07-19-03:30", "2019-07-19T03:30Z"],
    ["2019-07-05:00", "2019-07-01T05:00Z"],
  ]);
});

describe("what Temporal writes", () => {
  const OPTIONS = [
    {},
    { calendarName: "always" },
    { calendarName: "critical" },
    { timeZoneName: "critical" },
    { offset: "never" },
    { smallestUnit: "nanosecond" },
  ];
  test.each(["Africa/Monrovia", "Europe/Paris", "UTC", "-03:30", "Etc/GMT-14"])("in %s", (zone) => {
    for (const epochMs of [-1e14, -2.2e12 - 1, 0, 1.7e12 + 1, 4e14]) {
      const theirs = Temporal.Instant.fromEpochMilliseconds(epochMs).toZonedDateTimeISO(zone);
      for (const text of OPTIONS.map((options) => theirs.toString(options as never))) {
        expect([text, +DateTime.fromISO(text)]).toEqual([text, epochMs]);
      }
    }
  });
});

describe("ISO 8601 durations", () => {
  test.each([
    [
      "P1Y2M3W4DT5H6M7.008S",
      { years: 1, months: 2, weeks: 3, days: 4, hours: 5, minutes: 6, seconds: 7, milliseconds: 8 },
    ],
    ["P0,5Y", { years: 0.5 }],
    ["-P1DT2H", { days: -1, hours: -2 }],
    ["+P1D", { days: 1 }],
    ["-PT-0.5S", { seconds: 0, milliseconds: 500 }],
    // From Java.
    ["PT-0.5S", { seconds: 0, milliseconds: -500 }],
    ["PT1.999999999S", { seconds: 1, milliseconds: 999 }],
    ["P1Y-2M3D", { years: 1, months: -2, days: 3 }],
    // From PostgreSQL.
    [
      "P-1Y-2M3DT-4H-5M-6.5S",
      { years: -1, months: -2, days: 3, hours: -4, minutes: -5, seconds: -6, milliseconds: -500 },
    ],
  ])("%s", (text, expected) => expect(Duration.fromISO(text).toObject()).toEqual(expected));

  test.each(["-P", "P1", "P1H", "PT1D", "P1M1Y", "P1D1D", "PT1S1M", "P1e3D", "P.5D", "P1.D", "P1DTT1H", "P1D ", "1D"])(
    "%j is refused",
    (text) => expect(Duration.fromISO(text).invalidReason).toBe("unparsable"),
  );
});

describe("ISO 8601 intervals", () => {
  test.each([
    ["2007-03-01T13:00:00Z/P1Y2M10DT2H30M", "2007-03-01T13:00Z", "2008-05-11T15:30Z"],
    ["P1Y2M10DT2H30M/2008-05-11T15:30:00Z", "2007-03-01T13:00Z", "2008-05-11T15:30Z"],
    ["2007-12-14T13:30+02:00/15:30", "2007-12-14T11:30Z", "2007-12-14T13:30Z"],
    ["2007-12-14T13:30+02:00/15:30Z", "2007-12-14T11:30Z", "2007-12-14T15:30Z"],
    ["2007-12-14T13:30/T15:30", "2007-12-14T13:30Z", "2007-12-14T15:30Z"],
    ["2007-11-13/15", "2007-11-13T00:00Z", "2007-11-15T00:00Z"],
    ["2007-11-13T09:00/15T17:00", "2007-11-13T09:00Z", "2007-11-15T17:00Z"],
    ["2008-02/05", "2008-02-01T00:00Z", "2008-05-01T00:00Z"],
    ["20080215/0314", "2008-02-15T00:00Z", "2008-03-14T00:00Z"],
    ["20071214T1330/1530", "2007-12-14T13:30Z", "2007-12-14T15:30Z"],
    ["20071214T133000/153000", "2007-12-14T13:30Z", "2007-12-14T15:30Z"],
    ["2021-W10-1/W11-3", "2021-03-08T00:00Z", "2021-03-17T00:00Z"],
    ["2021-067/070", "2021-03-08T00:00Z", "2021-03-11T00:00Z"],
    ["2007/2009", "2007-01-01T00:00Z", "2009-01-01T00:00Z"],
    ["2024-03-31T01:00[Europe/Paris]/04:00", "2024-03-31T00:00Z", "2024-03-31T02:00Z"],
    ["2024-03-31T01:00+01:00[Europe/Paris]/04:00", "2024-03-31T00:00Z", "2024-03-31T02:00Z"],
  ])("%s", (text, start, end) => {
    const interval = Interval.fromISO(text, UTC);
    expect([interval.start?.toJSDate(), interval.end?.toJSDate()]).toEqual([new Date(start), new Date(end)]);
  });

  test.each(["P1D/P2D", "2021-03-08", "2021-03-08/", "/2021-03-08", "2021-03-08/07", "2021/2022/2023"])(
    "%j is refused",
    (text) => expect(Interval.fromISO(text, UTC).isValid).toBe(false),
  );
});
