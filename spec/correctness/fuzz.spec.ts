import fc from "fast-check";
import { ConflictingSpecificationError, DateTime, Duration, Interval } from "../../src";
import { between, law } from "./arbitraries";

const SAMPLES = [
  "2021-04-09T08:07:06.123+02:00[!Europe/Paris][u-ca=iso8601]",
  "+275760-09-13T00:00:00.000Z",
  "-271821-04-20T00:00+00:09:21[Europe/Paris]",
  "2020-W53-7T24:00",
  "2020366T235960,5-0330",
  "08:07:06.5",
  "0044-03-15 12:00:00+00:09:21 BC",
  "2021-04-09 08:07:06 America/New_York",
  "Fri, 21 Nov 1997 09:55:06 -0600 (CST)",
  "Sunday, 06-Nov-94 08:49:37 GMT",
  "Sun Nov  6 08:49:37 1994",
  "-P1Y2M3W4DT5H6M7.008S",
  "2007-11-13T09:00Z/15T17:00",
  "2007-03-01T13:00Z/P1Y2.5M",
  "P1D/2008-05-11",
  "Tuesday, March 5th, 2024 at 2:30 pm EST",
  "5 mars 2024 14h30",
  "05/03/24 14.30 UTC+2",
  "2024年3月5日 午後2:30",
];
const FRAGMENTS = [
  ..."0123456789-+:.,/TZWP[]!()\\' \n\0ßİſ٣５\u202f\ud800",
  "00",
  "60",
  "99",
  "999999",
  "9".repeat(310),
  "__proto__",
  "constructor",
  "system",
  "UTC",
  "pm",
  "Mon",
  "May",
];
const fragments = fc.constantFrom(...FRAGMENTS);
const edits = fc.array(fc.tuple(between(0, 100), between(0, 3), fc.oneof(fragments, fc.constant(""))), {
  maxLength: 3,
});

function edited(text: string, changes: [number, number, string][]): string {
  return changes.reduce((result, [place, removed, added]) => {
    const index = place % (result.length + 1);
    return result.slice(0, index) + added + result.slice(index + removed);
  }, text);
}

const texts = fc.oneof(
  {
    weight: 12,
    arbitrary: fc.tuple(fc.constantFrom(...SAMPLES), edits).map(([text, changes]) => edited(text, changes)),
  },
  { weight: 3, arbitrary: fc.string({ unit: fragments }) },
  fc.string({ unit: "binary" }),
  fc
    .tuple(fc.string({ unit: fragments, maxLength: 3 }), fragments)
    .map(([run, end]) => run.repeat(4000).slice(0, 4000) + end),
);
const options = fc.record({
  zone: fc.constantFrom("utc", "Pacific/Apia", "America/New_York"),
  locale: fc.constantFrom("en-US", "fr", "de", "tr", "ja", "ar-EG", "fa", "th"),
  setZone: fc.boolean(),
});

/** A parser's answer is invalid with a short reason, or a value whose own text reads back. */
function expectSound(value, type) {
  if (!value.isValid)
    return expect(`${value.invalidReason}: ${value.invalidExplanation}`).toMatch(/^[a-z][^]{5,320}$/i);
  const text = value.toISO();
  // RFC 5322 allows offsets of a day or more, which ISO 8601 cannot carry.
  fc.pre(!(Math.abs(value.offset) >= 1440));
  expect([text, type.fromISO(text, { setZone: true }).isValid]).toEqual([text, true]);
}

describe("no text makes a parser throw", () => {
  const PARSERS = [
    ...["fromISO", "fromSQL", "fromRFC2822", "fromHTTP", "fromText"].map((method) => [DateTime, method] as const),
    [Duration, "fromISO"],
    [Duration, "fromISOTime"],
    [Interval, "fromISO"],
  ] as const;
  for (const [type, method] of PARSERS) {
    law(
      `${type.name}.${method}`,
      [texts, options],
      (text, given) => expectSound(type[method](text, given), type),
      4000,
    );
  }

  const TOKENS =
    `y yy yyyy yyyyyy M MM MMM MMMM LLL d dd do o E EEE cccc H HH h a m s S SSS u q G GG kkkk WW ii n Z ZZ ZZZ ZZZZ
    ZZZZZ z X x D DD DDDD t ttt f FF ' '' - : ( [ \\ * ß`.split(/\s+/);
  const patterns = fc.string({ unit: fc.constantFrom(...TOKENS, " ", " ", " "), maxLength: 8 });

  law(
    "fromFormat and fromFormatExplain",
    [patterns, edits, options, between(-1e13, 1e13)],
    (pattern, changes, given, epochMs) => {
      const text = edited(DateTime.fromMillis(epochMs, given).toFormat(pattern), changes);
      try {
        expectSound(DateTime.fromFormat(text, pattern, given), DateTime);
        expect(DateTime.fromFormatExplain(text, pattern, given).input).toBe(text);
      } catch (error) {
        // A pattern that contradicts itself is the program's fault, and throws in Luxon too.
        if (!(error instanceof ConflictingSpecificationError)) throw error;
      }
    },
    5000,
  );
});
