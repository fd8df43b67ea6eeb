import fc from "fast-check";
import { createContext } from "../../../src/index";
import { Temporal } from "../../correctness/temporal";

const { DateTime } = createContext({ defaultZone: "utc", defaultLocale: "en-US" });

describe("the tags of RFC 9557", () => {
  const read = (tags) => DateTime.fromISO("2021-04-09T10:15:00-08:00" + tags);

  test.each([
    "[team=red]",
    "[a_b-1=Red-2][team=blue]",
    "[team=red][team=blue]",
    "[u-ca=hebrew][u-ca=iso8601]",
    "[!u-ca=gregory][u-ca=gregory]",
    "[!u-ca=iso8601][menu-ca=hebrew]",
    "[Etc/GMT+8][team=red][!u-ca=iso8601]",
  ])("%s leaves the instant as it is", (tags) => expect(+read(tags)).toBe(Date.UTC(2021, 3, 9, 18, 15)));

  test.each([
    ["section 3.2, an experimental key", "[_team=red] [!_team=red] [team=red][_a=b] [Etc/GMT+8][_=b]"],
    ["section 3.3, an unknown critical tag", "[!team=red] [!u-ca=iso8601][!team=red] [!u-ca=hebrew]"],
    [
      "section 3.3, a critical tag that another contradicts",
      "[!u-ca=iso8601][u-ca=hebrew] [u-ca=hebrew][a=b][!u-ca=iso8601] [!u-ca=iso8601][!u-ca=gregory]",
    ],
    ["section 4.1, the grammar", "[a=] [=b] [a=b-] [a=-b] [a=b--c] [a=b_c] [1a=b] [-a=b] [A=b] [a=b=c] [!!a=b] [a=b"],
  ])("are refused by %s", (_, list) => {
    expect(list.split(" ").filter((tags) => read(tags).invalidReason !== "unparsable")).toEqual([]);
  });
});

describe("RFC 5322", () => {
  test.each([
    ...["UTC", "utc", "CET", "CEST", "AEST", "NZDT", "WITA", "ChST"].map((zone) => [
      `Tue, 5 Mar 2024 14:07:09 ${zone}`,
      "2024-03-05T14:07:09Z",
    ]),
    ["Tue, 5 Mar 2024 14:07:09 BST (British Summer Time)", "2024-03-05T14:07:09Z"],
    ["Tue,5Mar2024 14:07:09EST", "2024-03-05T19:07:09Z"],
    ["(a) Tue (b) , 5(c)Mar(d)24(e)14\t:07 +0100 (f)", "2024-03-05T13:07Z"],
    ["5 Mar 2024 23:59:60 -0000", "2024-03-05T23:59:59Z"],
    ["5 Mar 2024 00:00 +9959", "2024-02-29T20:01Z"],
    ["5 Mar 2024 00:00 -1245", "2024-03-05T12:45Z"],
    ["15 Mar -0044 12:00 +0000", "-000044-03-15T12:00Z"],
  ])("reads %j", (text, instant) => expect(+DateTime.fromRFC2822(text)).toBe(Date.parse(instant)));

  test.each([
    "Tue, 5 Mar 2024 24:00:00 +0000",
    "5 Mar 2024 24:00 GMT",
    "5 Mar 2024 14:60 GMT",
    "5 Mar 2024 14:07:61 GMT",
    "0 Mar 2024 14:07 GMT",
    "5 Mar 2024 02:07 PM",
    "5 Mar 0044 02:07 BC",
    "5 Mar 2024 14:07",
    "5 Mar 2024 14:07+0100",
    "5 Mar 2024 14:07 +01:00",
    "5 Mar 2024 14:07 GMT+0100",
    "5 Mar-2024 14:07 GMT",
    "5 Mar -24 14:07 GMT",
    "5 Anf 2024 14:07 GMT",
    "Ont, 5 Mar 2024 14:07 GMT",
    "Tue 5 Mar 2024 14:07 GMT",
  ])("refuses %j", (text) => expect(DateTime.fromRFC2822(text).isValid).toBe(false));

  test("a zone that it does not list is UTC with setZone", () => {
    expect(DateTime.fromRFC2822("5 Mar 2024 14:07 CET", { setZone: true }).zoneName).toBe("UTC");
  });
});

test.each(["Tue, 05 Mar 2024 24:00:00 GMT", "Tuesday, 05-Mar-24 24:00:00 GMT", "Tue Mar  5 24:00:00 2024"])(
  "RFC 9110 has no hour 24: %s",
  (text) => expect(DateTime.fromHTTP(text).isValid).toBe(false),
);

test("an SQL zone's name may start like an offset", () => {
  expect(DateTime.fromSQL("2024-03-05 14:07:09 Zulu", { setZone: true }).toISO()).toBe("2024-03-05T14:07:09.000+00:00");
});

describe("text for an offset with seconds", () => {
  test("rounds down in the last seconds of a day", () => {
    // Berlin's offset was +00:53:28.
    const end = DateTime.fromISO("1880-12-31", { zone: "Europe/Berlin" }).endOf("day");
    expect(end.toISO()).toBe("1880-12-31T23:59:31.999+00:53");
    expect(end.toISOTime()).toBe("23:59:31.999+00:53");
    expect(end.toSQL()).toBe("1880-12-31 23:59:31.999 +00:53");
    expect(end.toRFC2822()).toBe("Fri, 31 Dec 1880 23:59:31 +0053");
  });

  test("that an earlier release rounded past midnight reads as the same instant", () => {
    expect(+DateTime.fromISO("1881-01-01T00:00:31.999+00:54")).toBe(Date.UTC(1880, 11, 31, 23, 6, 31, 999));
  });

  test("keeps the date and the instant on both sides of midnight", () => {
    const zones = fc.constantFrom("Europe/Berlin", "America/New_York", "Europe/London", "Asia/Tokyo", "Africa/Accra");
    const days = fc.integer({ min: -60_000, max: -35_000 });
    const property = fc.property(zones, days, fc.integer({ min: -61, max: 61 }), (zone, day, seconds) => {
      const wallText = new Date(day * 86_400_000 + seconds * 1000).toISOString().slice(0, -1);
      const { epochMilliseconds } = Temporal.PlainDateTime.from(wallText).toZonedDateTime(zone);
      const value = DateTime.fromMillis(epochMilliseconds, { zone });
      for (const form of ["ISO", "SQL", "RFC2822"]) {
        const read = DateTime["from" + form](value["to" + form](), { setZone: true });
        expect([read.toISODate(), +read]).toEqual([wallText.slice(0, 10), epochMilliseconds]);
      }
    });
    fc.assert(property, { seed: 3339, numRuns: 200 });
  });
});
