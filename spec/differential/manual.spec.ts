// Ties the deliberate rules to the list of differences in the manual, in both directions.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { RULES } from "./deliberate";
import { Code } from "./harness/code";
import { unexplained } from "./harness/compare";
import { daymark, luxon } from "./harness/library";

const read = (path) => readFileSync(join(__dirname, "../..", path), "utf8");

const ROWS = read("docs/from-luxon.md")
  .split("## Deliberate differences")[1]
  .match(/^\|[^|]+/gm)
  .map((cell) => cell.slice(1).replaceAll("`", "").trim())
  .filter((cell) => !/^(Case|-+)$/.test(cell));

/** Rows that no probe meets: an expression, and Daymark's answer, which is not Luxon's. */
const SHOWN_ROWS = {
  "An offset before [Zone], in a repeated hour": [
    `["-04:00", "-05:00"].map((offset) => DateTime.fromISO("2024-11-03T01:30" + offset + "[America/New_York]", { setZone: true }).offset)`,
    [-240, -300],
  ],
  "[!Zone], [+02:00] and [u-ca=iso8601]": [`+DateTime.fromISO("1970-01-01T02:00+02:00[!+02:00][u-ca=iso8601]")`, 0],
  "Java's [GMT+02:00] and short expanded years, and PostgreSQL's BC": [`DateTime.fromSQL("0044-03-15 BC").year`, -43],
  "An explicit style: undefined": [
    `DateTime.utc(2020).toRelative({ base: DateTime.utc(2022), style: undefined, locale: "en-US" })`,
    "2 years ago",
  ],
  "isDateTime and isDuration of a structured clone": [
    `DateTime.isDateTime(structuredClone(DateTime.utc(2024)))`,
    false,
  ],
};

/** Rows that need another machine or would hang or end Luxon, each with the spec that sets that up and a word that it has. */
const HOST_ROWS = {
  "toLocaleParts of a format that can end the process": ["spec/providers/intl/fatal-formats.spec.ts", "buddhist"],
  "The system zone's name under a POSIX rule": ["spec/zone/machine-zone-child.js", "JST-9"],
  "Locale weeks in current browsers and Bun": ["spec/providers/intl/weeks.spec.ts", "minimalDays"],
  "Input past [the limits](validity.md#limits)": ["spec/correctness/limits.spec.ts", "InvalidArgumentError"],
  "A test's stub of Intl": ["spec/providers/host/intl-stubs.spec.ts", "spyOn(Intl"],
};

describe.each(Object.entries(RULES))("%s", (_title, rule) => {
  test("has its row in the manual", () => {
    expect(ROWS).toContain(rule.row);
  });

  if (!rule.example) return;
  test("explains its example, which the other rules do not", () => {
    const others = Object.values(RULES).filter((each) => each !== rule);
    const example = {
      ...rule.example,
      settings: { defaultZone: "utc", defaultLocale: "en-US", ...rule.example.settings },
    };
    expect(unexplained(example)?.mismatches).toBeUndefined();
    expect(unexplained(example, others)).toBeDefined();
  });
});

test("each row of the manual has a rule or a test", () => {
  const covered = [...Object.values(RULES).map(({ row }) => row), ...Object.keys({ ...SHOWN_ROWS, ...HOST_ROWS })];
  expect([...new Set(covered)].sort()).toEqual([...ROWS].sort());
});

test.each(Object.entries(SHOWN_ROWS))("%s differs from Luxon", (_row, [source, expected]: [string, unknown]) => {
  expect(daymark.outcome(new Code(source), {})).toEqual(expected);
  expect(luxon.outcome(new Code(source), {})).not.toEqual(expected);
});

test.each(Object.entries(HOST_ROWS))("%s has a spec of its own", (_row, [path, word]) => {
  expect(read(path)).toContain(word);
});
