import fc from "fast-check";
import { ICalendarZoneProvider } from "../../../providers/zones";
import { chainZoneProviders, createContext, InvalidArgumentError, ZoneProviderError } from "../../../src";
import { changesOf, NEW_YORK, OUTLOOK, OUTLOOK_BERLIN, part, zone } from "./calendars";

const FILE = OUTLOOK + NEW_YORK;
const summary = (provider) => provider.names().map((name) => [name, changesOf(provider.find(name), 2005, 2009)]);
const folded = (text, width, blank) =>
  text.replace(/\r\n /g, "").replace(new RegExp(`.{${width}}(?=.)`, "g"), `$&\r\n${blank}`);

test.each([
  ["LF", (text) => text.replace(/\r/g, "")],
  ["CR", (text) => text.replace(/\n/g, "")],
  ["line ends that were converted twice", (text) => text.replace(/\n/g, "\r\n")],
  ["a byte-order mark before each file", () => `\ufeff${OUTLOOK}\ufeff${NEW_YORK}`],
  ["no last line end", (text) => text.trim()],
  ["lines folded with a space", (text) => folded(text, 7, " ")],
  ["lines folded with a tab", (text) => folded(text, 1, "\t")],
  ["spaces after lines", (text) => text.replace(/\r\n(?! )/g, "  \r\n")],
  ["lower case", (text) => text.replace(/^(BEGIN|END|RRULE|DTSTART|RDATE).*|^TZ\w+/gm, (line) => line.toLowerCase())],
  ["quoted names", (text) => text.replace(/^TZID:(.*)/gm, 'TZID:"$1"')],
  ["parameters", (text) => text.replace(/^(TZID|TZNAME):/gm, '$1;X-NOTE="a:b;c";LANGUAGE=en:')],
  ["comments and extensions", (text) => text.replace(/^(TZOFFSETTO|TZID):/gm, "COMMENT:a\r\nX-A:b\r\n$&")],
  ["a TZID in an event", (text) => text.replace("UID:1", "TZID:New York")],
  ["each zone twice", (text) => text + text.replace("FREQ=YEARLY;INTERVAL=1", "INTERVAL=1;FREQ=YEARLY")],
  ["a very long attachment", (text) => text.replace("UID:1", "ATTACH:" + "AAAA\r\n ".repeat(50_000))],
])("a file reads the same with %s", (_, change) => {
  const provider = new ICalendarZoneProvider(change(FILE));
  expect(provider.names()).toEqual([OUTLOOK_BERLIN, "India Standard Time", "New York"]);
  expect(summary(provider)).toEqual(summary(new ICalendarZoneProvider(FILE)));
  expect(provider.problems()).toEqual([]);
});

describe("a TZID", () => {
  const fixed = (tzid, offset) => zone(tzid, part("STANDARD", "X", offset, offset, "19700101T000000"));
  const provider = new ICalendarZoneProvider(
    fixed("a\\;b\\\\n\\nc", "+0100") +
      fixed("Home", "+0200") +
      fixed("HOME", "+0300") +
      fixed("__proto__", "+0400") +
      fixed("Köln", "+0500"),
  );

  test.each([
    ["a;b\\n\nc", 1],
    ["Home", 2],
    ['"HOME"', 3],
    ["__proto__", 4],
    ["KÖLN", 5],
  ])("is found as %j", (name, hours) => expect(provider.find(name).offsetSecondsAt(0)).toBe(hours * 3600));

  test.each(["home", "constructor", "", undefined])("is not found as %p", (name) => {
    expect(provider.find(name)).toBeUndefined();
  });
});

describe("a zone that cannot be used", () => {
  const RULE = "RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU";
  // BEGIN:DAYLIGHT is line 3, DTSTART line 7, and the rule line 8.
  const SOUND = zone("Bad", part("DAYLIGHT", "D", "+0100", "+0200", "19700329T020000", RULE));
  const clash = (start, ...lines) => part("STANDARD", "S", "+0100", "+0100", start, ...lines) + "\r\nEND:VTIMEZONE";

  test.each(
    [
      ["YEARLY", "MONTHLY", /line 8: FREQ=MONTHLY .*not supported/],
      ["FREQ=YEARLY;", "", /line 8: .*no FREQ/],
      ["-1SU", "-1SU;INTERVAL=2", /line 8: INTERVAL=2 .*not supported/],
      ["-1SU", "SU;BYWEEKNO=12", /line 8: BYWEEKNO=12 .*not supported/],
      ["-1SU", "-1SU;BYHOUR=1,2", /line 8: BYHOUR=1,2 .*not supported/],
      ["-1SU", "-1SU;BYMONTH=4", /line 8: .*second BYMONTH/],
      ["-1SU", "-1XX", /line 8: BYDAY=-1XX .*not a weekday/],
      ["-1SU", "0SU", /line 8: BYDAY=0SU .*out of range/],
      ["BYMONTH=3;BYDAY=-1SU", "BYDAY=SU", /line 8: .*limit of 12 days a year/],
      ["-1SU", "-6SU", /line 8: .*picks no day/],
      ["-1SU", "6SU", /line 8: .*picks no day/],
      ["-1SU", "SU,".repeat(31) + "SU", /line 8: .*limit of 31 values/],
      ["BYMONTH=3", "BYMONTH=13", /line 8: BYMONTH=13 .*out of range/],
      ["BYMONTH=3", "BYMONTH", /line 8: BYMONTH= .*not a whole number/],
      ["BYMONTH=3", "BYMONTHDAY=25", /line 8: BYMONTHDAY without BYMONTH/],
      ["-1SU", "-1SU;COUNT=0", /line 8: COUNT=0 .*out of range/],
      ["-1SU", "-1SU;COUNT=2;UNTIL=19800101", /line 8: .*both COUNT and UNTIL/],
      ["-1SU", "-1SU;UNTIL=soon", /line 8: UNTIL=SOON .*not a time/],
      ["-1SU", "-1SU;UNTIL=19600101", /line 8: .*UNTIL before/],
      ["RRULE", "EXRULE", /line 8: EXRULE is not supported/],
      ["RRULE", "RRUL", /line 8: RRUL is not supported/],
      ["RRULE:", "RRULE ", /line 8: "RRULE FREQ.*NAME:VALUE/],
      ["RRULE:", 'RRULE;X=":', /line 8: .*NAME:VALUE/],
      [RULE, "RDATE;VALUE=DATE:19710328", /line 8: RDATE "19710328" is not a local time/],
      [RULE, "DTSTART:19710328T020000", /line 8: .*second DTSTART/],
      [RULE, "TZID:Other", /line 8: .*second TZID/],
      [RULE, "BEGIN:STANDARD", /line 3: BEGIN:DAYLIGHT has no END/],
      [RULE, "COMMENT:" + "x".repeat(100_000), /line 8: .*limit of 100000 characters/],
      ["0329T", "0230T", /line 7: DTSTART "19700230T020000" is not a local time/],
      ["T020000", "T020000Z", /line 7: .*not a local time/],
      ["DTSTART", "DTSTART;TZID=Other", /line 7: .*without a TZID/],
      ["+0200", "+2400", /line 6: TZOFFSETTO "\+2400" is not an offset/],
      ["+0100", "0100", /line 5: TZOFFSETFROM "0100" is not an offset/],
      ["TZOFFSETTO", "X-TO", /line 3: .*no TZOFFSETTO/],
      ["BEGIN:DAYLIGHT", "BEGIN:SUMMER", /line 3: BEGIN:SUMMER is neither/],
      ["BEGIN:DAYLIGHT", "X-LOST:", /line 5: TZOFFSETFROM is outside/],
      ["END:DAYLIGHT", "END:STANDARD", /line 9: END:STANDARD has no BEGIN/],
      ["END:DAYLIGHT", "X-LOST:", /line 3: BEGIN:DAYLIGHT has no END/],
      [/BEGIN:DAYLIGHT.*END:DAYLIGHT/s, "", /line 1: .*no STANDARD or DAYLIGHT/],
      ["END:VTIMEZONE", "", /line 1: .*no END:VTIMEZONE/],
      ["BEGIN:VTIMEZONE", "", /line 10: END:VTIMEZONE has no BEGIN/],
      ["END:VTIMEZONE", clash("19700329T020000"), /line 10: .*line 3 set different offsets at 1970-03-29T01:00/],
      [/$/, SOUND.replace("+0200", "+0300"), /line 11: .*line 1 has the same TZID/],
      [RULE, `${RULE}\r\n`.repeat(501), /line 508: .*limit of 500 rules/],
      [RULE, "RDATE:19710328T020000,19720326T020000\r\n".repeat(5001), /line 5008: .*limit of 10000 dates/],
      ["BEGIN:DAYLIGHT", "BEGIN:STANDARD\r\nEND:STANDARD\r\n".repeat(2000) + "$&", /line 4003: .*limit of 2000 parts/],
    ].map(([sound, damaged, cause]) => [cause, SOUND.replace(sound, damaged)]),
  )("says %p, and spoils no other", (cause, text) => {
    for (const rest of [FILE, NEW_YORK]) {
      const provider = new ICalendarZoneProvider(text + rest);
      expect(() => provider.find("Bad")).toThrow(ZoneProviderError);
      expect(() => provider.find("Bad")).toThrow(cause);
      expect(provider.problems()).toEqual([expect.stringMatching(cause)]);
      expect(summary(provider)).toEqual(summary(new ICalendarZoneProvider(rest)));
    }
  });

  test("is not left to the next provider of a chain", () => {
    const other = { name: "other", find: (name) => ({ name, offsetSecondsAt: () => 0 }) };
    const zoneProvider = chainZoneProviders(new ICalendarZoneProvider(SOUND.slice(0, -30)), other);
    expect(() => createContext({ zoneProvider }).DateTime.local({ zone: "Bad" })).toThrow(/"icalendar".*"Bad": line 1/);
  });

  test("two parts that clash in some years throw in those", () => {
    const rules = new ICalendarZoneProvider(
      SOUND.replace("END:VTIMEZONE", clash("19690331T020000", "RRULE:FREQ=YEARLY")),
    ).find("Bad");
    expect(rules.offsetSecondsAt(Date.UTC(2023, 2, 27))).toBe(7200);
    expect(() => rules.offsetSecondsAt(Date.UTC(2024, 6))).toThrow(/line 10: .*different offsets at 2024-03-31/);
  });

  test("one without a TZID is listed, and refused if it is the only one", () => {
    const nameless = SOUND.replace("TZID:Bad", "TZID:");
    expect(new ICalendarZoneProvider(nameless + FILE).problems()).toEqual(["line 1: the VTIMEZONE has no TZID"]);
    expect(() => new ICalendarZoneProvider(nameless)).toThrow(/line 1: the VTIMEZONE has no TZID/);
  });
});

test("a calendar may have no zones", () => {
  const provider = new ICalendarZoneProvider("BEGIN:VCALENDAR\nEND:VCALENDAR");
  expect([provider.names(), provider.problems(), provider.find("UTC")]).toEqual([[], [], undefined]);
});

test.each([
  [/needs the text/, () => Buffer.from(FILE)],
  [/needs the text/, () => undefined],
  [/not iCalendar/, () => ""],
  [/not iCalendar/, () => "calendar.ics"],
  [/not iCalendar/, () => Buffer.from(FILE, "utf16le").toString()],
  [/limit of 32000000 characters/, () => FILE + " ".repeat(32e6)],
  [/limit of 8000000 characters in its zones/, () => zone("A", `COMMENT:${"x".repeat(90_000)}\n`.repeat(90))],
  [/limit of 400000 lines/, () => zone("A", "a\n".repeat(400_001))],
  [/limit of 5000 zones/, () => zone("A").repeat(5001)],
  [/limit of 20000 rules/, () => zone("A", "RRULE:\n".repeat(20_001))],
])("a whole text is refused with %p", (cause, make) => {
  const read = () => new ICalendarZoneProvider(make());
  expect(read).toThrow(InvalidArgumentError);
  expect(read).toThrow(cause);
});

test("any damage gives sound rules or a typed error with a line, and leaves the next zone as it was", () => {
  const neighbour = summary(new ICalendarZoneProvider(OUTLOOK));
  const pieces = fc.constantFrom(
    "",
    "\r\n",
    "\r\n ",
    ":",
    ";",
    ",",
    "=",
    '"',
    "-",
    "0",
    "9",
    "Z",
    "\\",
    "SU",
    ";COUNT=1",
    "END:",
    "\0",
  );
  const edit = fc.tuple(fc.nat(NEW_YORK.length), fc.constantFrom(0, 1, 1, 2, 30), pieces);
  const outcomes = new Set();
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const text = edits.reduce((all, [at, cut, piece]) => all.slice(0, at) + piece + all.slice(at + cut), NEW_YORK);
    const provider = new ICalendarZoneProvider(`${OUTLOOK}${text}`);
    expect(summary(provider).slice(0, 2)).toEqual(neighbour);
    for (const problem of provider.problems()) expect(problem).toMatch(/^line \d+: \S/);
    outcomes.add(provider.problems().length > 0);
    for (const rules of provider.names().map((name) => provider.find(name))) {
      for (const epochMs of [-8.64e15, 0, 1e12, 8.64e15]) {
        expect(Math.abs(rules.offsetSecondsAt(epochMs))).toBeLessThan(86_400);
        const changeMs = rules.transitionAfter(epochMs);
        if (changeMs !== undefined) expect(rules.transitionBefore(changeMs + 1)).toBe(changeMs);
      }
    }
  });
  fc.assert(property, { seed: 5545, numRuns: 150 });
  expect(outcomes.size).toBe(2);
});
