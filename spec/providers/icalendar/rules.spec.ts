import { checkZoneProvider } from "../../../providers/testing";
import { tzdb } from "../../../providers/tzdb";
import { ICalendarZoneProvider } from "../../../providers/zones";
import { chainZoneProviders, createContext } from "../../../src";
import { changesOf, NEW_YORK, OUTLOOK, OUTLOOK_BERLIN, part, zone } from "./calendars";

const rulesOf = (...parts) => new ICalendarZoneProvider(zone("Z", ...parts)).find("Z");
const unnamed = (changes) => changes.map((change) => change.slice(0, 2));

describe("beside the tz database", () => {
  test.each([
    [1967, 2100],
    [9990, 10_010],
    [275_750, 275_760],
  ])("New York from %i to %i", (from, to) => {
    const rules = new ICalendarZoneProvider(NEW_YORK).find("New York");
    const expected = changesOf(tzdb.find("America/New_York"), from, to);
    expect(changesOf(rules, from, to)).toEqual(expected);
    const instantsMs = expected.map(([text]) => Date.parse(text));
    expect(instantsMs.slice(1).map((ms) => rules.transitionBefore(ms))).toEqual(instantsMs.slice(0, -1));
  });

  test("Outlook's Berlin, which starts in 1601", () => {
    const rules = new ICalendarZoneProvider(OUTLOOK).find(OUTLOOK_BERLIN);
    expect(unnamed(changesOf(rules, 1996, 2100))).toEqual(unnamed(changesOf(tzdb.find("Europe/Berlin"), 1996, 2100)));
    // 1601 has the calendar of 2001.
    expect(changesOf(rules, 1000, 1602)).toEqual([
      ["1601-03-25T01:00:00.000Z", 7200, undefined],
      ["1601-10-28T01:00:00.000Z", 3600, undefined],
    ]);
  });

  test("Cairo, whose autumn change is on the Friday after October's last Thursday", () => {
    const rules = rulesOf(
      part("DAYLIGHT", "EEST", "+0200", "+0300", "20230428T000000", "RRULE:FREQ=YEARLY;BYMONTH=4;BYDAY=-1FR"),
      part(
        "STANDARD",
        "EET",
        "+0300",
        "+0200",
        "20231027T000000",
        "RRULE:FREQ=YEARLY;BYYEARDAY=-61,-62,-63,-64,-65,-66,-67;BYDAY=FR",
      ),
    );
    expect(changesOf(rules, 2023, 2026)).toEqual(changesOf(tzdb.find("Africa/Cairo"), 2023, 2026));
  });

  test("Tehran, on fixed dates", () => {
    const rules = rulesOf(
      part("DAYLIGHT", "+0430", "+0330", "+0430", "20170322T000000", "RRULE:FREQ=YEARLY;COUNT=3"),
      part(
        "STANDARD",
        "+0330",
        "+0430",
        "+0330",
        "20170922T000000",
        "RRULE:FREQ=YEARLY;BYMONTH=9;BYMONTHDAY=-9;COUNT=3",
      ),
    );
    expect(changesOf(rules, 2017, 2030)).toEqual(changesOf(tzdb.find("Asia/Tehran"), 2017, 2020));
  });

  test("Monrovia, whose offset had seconds", () => {
    const rules = rulesOf(part("STANDARD", "GMT", "-004430", "-0000", "19720107T000000"));
    expect(changesOf(rules, 1970, 2030)).toEqual(changesOf(tzdb.find("Africa/Monrovia"), 1970, 2030));
    expect([rules.offsetSecondsAt(0), rules.abbreviationAt(0)]).toEqual([-2670, undefined]);
  });
});

describe("a yearly rule", () => {
  const autumn = part("STANDARD", "S", "+0100", "+0000", "19991231T120000", "RRULE:FREQ=YEARLY");
  const springsOf = (rule, toYear) =>
    changesOf(
      rulesOf(autumn, part("DAYLIGHT", "D", "+0000", "+0100", "20000101T000000", `RRULE:FREQ=YEARLY;${rule}`)),
      2000,
      toYear,
    )
      .filter(([, seconds]) => seconds)
      .map(([text]) => text.slice(0, 10));

  test("passes over the years that lack its day", () => {
    expect(springsOf("BYMONTH=2;BYMONTHDAY=29;BYDAY=SU", 2130)).toEqual([
      "2004-02-29",
      "2032-02-29",
      "2060-02-29",
      "2088-02-29",
      "2128-02-29",
    ]);
  });

  test("counts weekdays through the year if it names no month", () => {
    expect(springsOf("BYDAY=20MO;COUNT=2", 2010)).toEqual(["2000-05-15", "2001-05-14"]);
  });

  test.each([1, 400, 401, 1234])("ends after a COUNT of %i", (count) => {
    const springs = springsOf(`BYMONTH=3;BYMONTHDAY=1;COUNT=${count}`, 4000);
    expect([springs.length, springs.at(-1)]).toEqual([count, `${1999 + count}-03-01`]);
  });

  test("may have a COUNT that outlasts the range of Date", () => {
    expect(springsOf("BYMONTH=3;BYMONTHDAY=1;COUNT=999999999999", 2002)).toEqual(["2000-03-01", "2001-03-01"]);
  });

  test("includes the instant of its UNTIL, and no later one", () => {
    expect(springsOf("BYMONTH=3;BYMONTHDAY=1;UNTIL=20010301T000000Z", 2010)).toHaveLength(2);
    expect(springsOf("BYMONTH=3;BYMONTHDAY=1;UNTIL=20010228T235959Z", 2010)).toHaveLength(1);
  });
});

test("a change of name alone is no transition, however often it comes", () => {
  const rules = rulesOf(
    part("DAYLIGHT", "SUMMER", "+0100", "+0100", "20000301T000000", "RRULE:FREQ=YEARLY"),
    part("STANDARD", "WINTER", "+0100", "+0100", "20001001T000000", "RRULE:FREQ=YEARLY"),
  );
  expect([rules.transitionAfter(0), rules.transitionBefore(8e15)]).toEqual([undefined, undefined]);
  expect([0, 6].map((month) => rules.abbreviationAt(Date.UTC(2024, month)))).toEqual(["WINTER", "SUMMER"]);
});

test("of two parts that agree and start together, the standard one names the time", () => {
  const rules = rulesOf(
    ...["DAYLIGHT", "STANDARD"].map((kind) => part(kind, kind, "+0900", "+0900", "16010101T000000")),
  );
  expect([rules.abbreviationAt(0), rules.abbreviationAt(-8e15)]).toEqual(["STANDARD", "STANDARD"]);
});

test.each([
  ["names", NEW_YORK, true],
  ["no names", OUTLOOK, false],
])("a file with %s passes the conformance kit", (_, text, abbreviations) => {
  const provider = new ICalendarZoneProvider(text);
  expect(provider.capabilities).toEqual({ zoneList: true, transitions: true, abbreviations });
  expect(checkZoneProvider(provider).failures).toEqual([]);
});

test("the library reads wall times by a file's rules, and writes text that reads back anywhere", () => {
  const zoneProvider = chainZoneProviders(Object.freeze(new ICalendarZoneProvider(OUTLOOK)), tzdb);
  const skipped = createContext({ zoneProvider }).DateTime.fromISO("20240331T023000", { zone: OUTLOOK_BERLIN });
  expect(skipped.toISO({ extendedZone: true })).toBe("2024-03-31T03:30:00.000+02:00[+02:00]");
  expect(skipped.nextTransition().toISO()).toBe("2024-10-27T02:00:00.000+01:00");
  expect([skipped.isInDST, skipped.zoneName]).toEqual([true, OUTLOOK_BERLIN]);
});
