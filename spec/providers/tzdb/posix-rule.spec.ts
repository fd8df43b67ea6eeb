import fc from "fast-check";
import { HistoryRules } from "../../../providers/tzdb/history-rules";
import { parseTzString } from "../../../providers/tzdb/tz-string";
import { disagreements, hasZdump, yearMs, zdump } from "../zoneinfo/zdump";

function rulesOf(text) {
  const { standard, rule } = parseTzString(text);
  return new HistoryRules(text, { transitionsMs: [], types: [standard], rule });
}

(hasZdump ? test : test.skip)("every form of rule agrees with zdump (needs zdump)", async () => {
  const time = fc.constantFrom("", "/0", "/-1", "/24", "/2:45", "/+1:02:03", "/167", "/-167");
  const change = (month) =>
    fc
      .tuple(fc.integer({ min: 1, max: 5 }), fc.nat(6), fc.nat(2), time)
      .map(
        ([week, day, form, at]) => [`M${month}.${week}.${day}`, `J${month * 28 + day}`, month * 28 + day][form] + at,
      );
  const zone = fc.constantFrom("AAA5BBB", "<+1030>-10:30<+11>-11", "IST-1GMT0", "AAA+0:19:32BBB-2");
  const texts = fc
    .sample(fc.tuple(zone, change(2), change(10), fc.boolean()), { seed: 1003, numRuns: 120 })
    .map(([names, spring, autumn, isSouthern]) =>
      [names, ...(isSouthern ? [autumn, spring] : [spring, autumn])].join(),
    );
  const dumped = await zdump(texts, 2080, 2110);
  expect(texts.flatMap((text) => disagreements(rulesOf(text), dumped.get(text), yearMs(2080), yearMs(2110)))).toEqual(
    [],
  );
});

test("a change may fall in the year before or after its own", () => {
  expect(rulesOf("AAA0BBB,J1/-48,J100").transitionAfter(Date.UTC(2030, 6))).toBe(Date.UTC(2030, 11, 30));
  const late = rulesOf("AAA0BBB,J100,J365/73");
  expect(late.offsetSecondsAt(Date.UTC(2031, 0, 2))).toBe(3600);
  expect(late.transitionAfter(Date.UTC(2031, 0, 2))).toBe(Date.UTC(2031, 0, 3));
  expect(late.transitionBefore(Date.UTC(2031, 1))).toBe(Date.UTC(2031, 0, 3));
});

test("daylight time all year holds across the new year", () => {
  const rules = rulesOf("EST5EDT,0/0,J365/25");
  for (let hour = -30; hour < 30; hour++) expect(rules.offsetSecondsAt(yearMs(2029) + hour * 3_600_000)).toBe(-14_400);
});

test.each([
  ...["", "EST", "5", "EST5,M3.2.0,M11.1.0", "EST5EDT", "EST5EDT,M3.2.0", "EST24", "EST5:60", "<EST5", "EST5 "],
  ...["M13.1.0", "M3.6.0", "M3.1.7", "J0", "J366", "366", "M3.2.0/168", "M3.2.0/x"].map((day) => `EST5EDT,${day},J99`),
  "EST5EDT25,J1,J99",
])("%j is refused", (text) => expect(() => parseTzString(text)).toThrow("is not a valid TZ rule"));
