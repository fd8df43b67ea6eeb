import fc from "fast-check";
import moment from "moment";
import { createContext, DateTime } from "../../src";
import { InvalidArgumentError } from "../../src/errors/errors";
import { fromMomentFormat } from "../../src/moment";

const SAME =
  `Y YY YYYY y yyyy N NN NNN NNNN NNNNN Q M MM MMM MMMM D Do DD DDD DDDD ddd dddd E w ww W WW gg gggg GG GGGG A a
  H HH h hh m mm s ss S SS SSS SSSS SSSSS SSSSSS SSSSSSS SSSSSSSS SSSSSSSSS Z ZZ X x Hmm Hmmss hmm hmmss
  LT LTS LL LLL LLLL l ll lll llll`.split(/\s+/);
const WITHOUT_EQUIVALENT = "YYYYY YYYYYY yo yy yyy Qo Mo DDDo d do dd e wo Wo ggggg GGGGG k kk".split(" ");
const US_WEEKS = { firstDay: 7, minimalDays: 1, weekend: [6, 7] };

const momentsFrom = (year) =>
  fc.record({
    epochMs: fc.integer({ min: Date.parse(`${year}-01-09T00:00Z`), max: Date.parse("9999-12-20T00:00Z") }),
    offset: fc.constantFrom(0, 60, -300, 330, 765, -570),
  });
const SAMPLE = { epochMs: Date.UTC(2024, 2, 5, 14, 7, 9, 45), offset: 60 };

function byMoment(pattern, { epochMs, offset } = SAMPLE) {
  return moment(epochMs).utcOffset(offset).format(pattern);
}

function byDaymark(pattern, { epochMs, offset } = SAMPLE) {
  return DateTime.fromMillis(epochMs, { zone: offset, locale: "en-US", weekSettings: US_WEEKS })
    .toFormat(fromMomentFormat(pattern))
    .replace(/\u202f/g, " ");
}

describe("fromMomentFormat prints what Moment prints", () => {
  test.each(SAME)("for the token %s", (token) => {
    // The provider's localized formats do not pad a year to four digits.
    const moments = momentsFrom(/^l/i.test(token) ? "1000" : "0001");
    fc.assert(
      fc.property(moments, (at) => expect(byDaymark(token, at)).toBe(byMoment(token, at))),
      { seed: 1, numRuns: 60 },
    );
  });

  test.each([
    "",
    "YYYY-MM-DDTHH:mm:ss.SSSZ",
    "YYYYMMDDHHmmss",
    "dddd, MMMM Do YYYY [at] h:mm A",
    "GGGG-[W]WW-E",
    "YYYY年M月D日",
    "h [o'clock]",
    "MMM 'YY",
    "''",
    "[']['][a]'[b']",
    "[a][b]",
    "[Y[b]c]",
    "[a]b]",
    "[[]YYYY[]]",
    "[YYYY",
    "\\YYYY \\Hmm \\[YYYY] \\\\D \\",
    "[\\Y]",
    "D\nM[\n]",
    "D[o]",
    "DoD",
    "MMMMM",
    "MM[]M[]MM",
    "MM[]MMM",
    "h:mma",
    "EE",
    "SSSS[]SSS",
    "b c f i j n o p q r t u v T F",
    "$& $1 __proto__".replace(/[eo]/g, "[$&]"),
  ])("for %j", (pattern) => {
    expect(byDaymark(pattern)).toBe(byMoment(pattern));
  });

  test("for random patterns, unless it refuses them", () => {
    // Moment pastes localized formats into the pattern as text, where they fuse with their neighbours.
    const tokens = SAME.filter((token) => !/^l/i.test(token));
    const literals = [..."'''[]\\ -:/.,Tfot0é\n", "[]", "[Y]", "[it's]", "[']"];
    const patterns = fc.array(fc.oneof(fc.constantFrom(...tokens), fc.constantFrom(...literals)), { maxLength: 8 });
    let compared = 0;
    fc.assert(
      fc.property(patterns, momentsFrom("0001"), (pieces, at) => {
        const pattern = pieces.join("") + ".";
        try {
          fromMomentFormat(pattern);
        } catch (error) {
          expect(error).toBeInstanceOf(InvalidArgumentError);
          return;
        }
        compared++;
        expect(byDaymark(pattern, at)).toBe(byMoment(pattern, at));
      }),
      { seed: 2, numRuns: 4000 },
    );
    expect(compared).toBeGreaterThan(3500);
  });

  test("apart from the wording that comes from the locale provider", () => {
    expect(byDaymark("L")).toBe(byMoment("L").replace(/\b0/g, ""));
    const newYork = DateTime.fromMillis(SAMPLE.epochMs, { zone: "America/New_York", locale: "en-US" });
    expect(newYork.toFormat(fromMomentFormat("z, zz"))).toBe("EST, Eastern Standard Time");
  });
});

test.each([
  "YYYY-MM-DD HH:mm:ss.SSS Z",
  "MMMM Do YYYY, h:mm:ss a ZZ",
  "DD/MM/YY [at] HH[h]mm Z",
  "GGGG-[W]WW-E Z",
  "x",
])("the translation of %j reads what Moment reads", (pattern) => {
  const text = byMoment(pattern);
  const read = DateTime.fromFormat(text, fromMomentFormat(pattern), { locale: "en-US" });
  expect(read.toMillis()).toBe(moment(text, pattern, true).valueOf());
});

test.each([
  ["+0530x2024", "Z[x]YYYY"],
  ["+05:30T2024", "ZZ[T]YYYY"],
])("%s has an offset of the other form before a letter", (text, pattern) => {
  expect(+DateTime.fromFormat(text, fromMomentFormat(pattern))).toBe(+moment.utc(text, pattern, true));
});

test.each(["Z", "ZZ"])("%s reads an offset with or without a colon, as Moment's does", (token) => {
  const pattern = "YYYY-MM-DDTHH:mm:ss" + token;
  for (const offset of ["+0530", "+05:30", "-0800", "-08:00", "+05", "Z"]) {
    const text = "2024-03-05T14:07:09" + offset;
    expect(+DateTime.fromFormat(text, fromMomentFormat(pattern))).toBe(+moment(text, pattern, true));
  }
});

test("two-digit years are Moment's with a cutoff of 68", () => {
  const { DateTime: asMoment } = createContext({ twoDigitCutoffYear: 68 });
  for (const text of ["00", "60", "61", "68", "69", "99"]) {
    expect(asMoment.fromFormat(text, fromMomentFormat("YY")).year).toBe(moment(text, "YY").year());
  }
});

describe("fromMomentFormat refuses", () => {
  test.each(WITHOUT_EQUIVALENT)("the token %s, and names it", (token) => {
    expect(() => fromMomentFormat(`HH ${token} mm`)).toThrow(`the Moment token "${token}" in "HH ${token} mm"`);
    expect(byDaymark(`[${token}] \\${token}`)).toBe(byMoment(`[${token}] \\${token}`));
  });

  test.each(["HHH", "DoDDD", "D[]DDD", "MMM[]MMM", "Aa"])("%s, whose tokens would merge", (pattern) => {
    expect(() => fromMomentFormat(pattern)).toThrow(/directly after/);
  });

  test.each([undefined, null, 5, {}])("%p", (pattern) => {
    expect(() => fromMomentFormat(pattern)).toThrow(InvalidArgumentError);
  });
});

test("a translation quotes only what needs it", () => {
  expect(fromMomentFormat("YYYY-MM-DD [at] HH:mm")).toBe("yyyy-MM-dd 'at' HH:mm");
});
