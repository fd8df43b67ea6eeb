import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { HistoryRules } from "../../../providers/tzdb/history-rules";
import { ZoneinfoZoneProvider } from "../../../providers/zoneinfo";
import { readTzif } from "../../../providers/zoneinfo/tzif";
import { tzif } from "./tzif-builder";
import { disagreements, FIXTURES, recorded, yearMs } from "./zdump";

const rulesOf = (bytes) => new HistoryRules("Test", readTzif(bytes));
const fixture = (path) => readFileSync(join(FIXTURES, path));
const types = [
  [3600, "ONE"],
  [7200, "TWO"],
];

describe("real files agree with zdump", () => {
  test.each([...recorded.keys()])("%s, fat", (name) => {
    expect(disagreements(new ZoneinfoZoneProvider(join(FIXTURES, "fat")).find(name), recorded.get(name))).toEqual([]);
  });

  // The slim Ojinaga ends in standard time a week before its footer does.
  test.each([...recorded.keys()])("%s, slim", (name) => {
    expect(disagreements(new ZoneinfoZoneProvider(join(FIXTURES, "slim")).find(name), recorded.get(name))).toEqual([]);
  });

  test("with leap seconds, until the file expires", () => {
    const rules = rulesOf(fixture("leap/Europe/Berlin"));
    expect(disagreements(rules, recorded.get("Europe/Berlin"), yearMs(1800), yearMs(2027))).toEqual([]);
  });

  test("version 1, which is the first block of a fat file", () => {
    const fat = fixture("fat/Europe/Dublin");
    const file = Buffer.from(fat.subarray(0, fat.indexOf("TZif", 4))).fill(0, 4, 5);
    expect(disagreements(rulesOf(file), recorded.get("Europe/Dublin"), yearMs(1902), yearMs(2038))).toEqual([]);
  });
});

describe("RFC 9636", () => {
  test.each(["\0", "2", "3", "4", "5"])("version %j without a rule keeps its last offset", (version) => {
    const rules = rulesOf(tzif({ version, types, transitions: [[-100, 1]] }));
    expect([-100_001, -100_000, 8.64e15].map((ms) => rules.offsetSecondsAt(ms))).toEqual([3600, 7200, 7200]);
  });

  test("version 4 may cut the start off its leap seconds and mark their expiry", () => {
    const leaps = [
      [1_483_228_826, 27],
      [1_719_532_827, 27],
    ];
    const rules = rulesOf(tzif({ version: "4", types, transitions: [[1_640_995_227, 1]], leaps }));
    expect(rules.transitionAfter(0)).toBe(yearMs(2022));
  });

  test("with no transitions, the footer covers all time", () => {
    expect(rulesOf(tzif({ footer: "<+05>-5" })).offsetSecondsAt(0)).toBe(18_000);
    const rules = rulesOf(tzif({ footer: "EST5EDT,M3.2.0,M11.1.0" }));
    expect(rules.abbreviationAt(Date.UTC(1500, 6))).toBe("EDT");
    expect(rules.transitionBefore(-8.64e15)).toBeUndefined();
  });

  test("a transition before the range of Date sets the first offset", () => {
    const rules = rulesOf(tzif({ types, transitions: [[-(2 ** 59), 1]], footer: "TWO-2" }));
    expect([rules.offsetSecondsAt(-8.64e15), rules.transitionBefore(0)]).toEqual([7200, undefined]);
  });

  test("a transition after the range of Date keeps the rule from starting", () => {
    const rules = rulesOf(tzif({ types, transitions: [[2 ** 59, 1]], footer: "ONE-1TWO,M3.5.0,M10.5.0" }));
    expect([rules.offsetSecondsAt(Date.UTC(2030, 6)), rules.transitionAfter(0)]).toEqual([3600, undefined]);
  });

  test("daylight time all year has no transitions", () => {
    const rules = rulesOf(tzif({ version: "3", types, transitions: [[0, 1]], footer: "ONE-1TWO,0/0,J365/25" }));
    expect([rules.offsetSecondsAt(yearMs(2030)), rules.transitionAfter(0)]).toEqual([7200, undefined]);
    expect(rules.transitionBefore(yearMs(2030))).toBe(0);
  });

  test("a rule that changes only the abbreviation has no transitions", () => {
    const rules = rulesOf(tzif({ types, transitions: [[0, 1]], footer: "TWO-2DUO-2,M3.5.0,M10.5.0" }));
    expect(rules.abbreviationAt(Date.UTC(2030, 6))).toBe("DUO");
    expect([rules.transitionAfter(0), rules.transitionBefore(yearMs(2030))]).toEqual([undefined, 0]);
  });
});

describe("damage", () => {
  const pairs = (...values) => values.flatMap((value, index) => (index % 2 ? [] : [[value, values[index + 1]]]));

  test.each([
    ["version byte is 49", tzif({ version: "1" })],
    ["version byte is 65", tzif({ version: "A" })],
    ["goes on after its data", tzif().fill(0, 4, 5)],
    ['does not start with "TZif"', tzif().fill("x", 51, 52)],
    ["ends before its data", tzif().fill(255, 32, 36)],
    ["no local time types", tzif({ types: [] })],
    ["a day or more", tzif({ types: [[-86_400, "DAY"]] })],
    ["daylight flag", tzif({ types: [[0, "UTC", 2]] })],
    ["ASCII text", tzif({ types: [[0, "\xe9"]] })],
    ["does not exist", tzif({ transitions: [[0, 1]] })],
    ["transitions are out of order", tzif({ transitions: pairs(5, 0, 5, 0) })],
    ["leap seconds are out of order", tzif({ leaps: pairs(9, 1, 5, 2) })],
    ["leap seconds are out of order", tzif({ leaps: pairs(5, 1, 9, 3) })],
    ["not a valid TZ rule", tzif({ footer: "EST5EDT" })],
    ["contradicts", tzif({ transitions: [[0, 0]], footer: "EST5" })],
    ["contradicts", tzif({ transitions: [[0, 0]], footer: "EST5EDT,M3.2.0,M11.1.0" })],
  ])("is named: %s", (message, bytes) => {
    expect(() => readTzif(bytes)).toThrow(message);
  });

  const files = ["slim/America/Nuuk", "fat/Asia/Kolkata", "leap/Europe/Berlin"].map(fixture);

  test("every truncation is refused", () => {
    for (const file of files.slice(0, 2)) {
      for (let length = 0; length < file.length; length++) {
        expect(() => readTzif(file.subarray(0, length))).toThrow(/ends before its data|footer is missing/);
      }
    }
  });

  test("altered bytes give a described error, or rules that keep the contract", () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const outcomes = new Set();
    const property = fc.property(fc.constantFrom(...files), edits, (file, changes) => {
      const bytes = Buffer.from(file);
      for (const [position, value] of changes) bytes[position % bytes.length] = value;
      let rules;
      try {
        rules = rulesOf(bytes);
      } catch (error) {
        outcomes.add("refused");
        return error.constructor === Error;
      }
      outcomes.add("read");
      return [-8.64e15, -1e12, 0, 2e12, 8.64e15].every((ms) => {
        const [offsetSeconds, nextMs] = [rules.offsetSecondsAt(ms), rules.transitionAfter(ms)];
        const changes = () => nextMs > ms && rules.offsetSecondsAt(nextMs) !== offsetSeconds;
        return Math.abs(offsetSeconds) < 86_400 && (nextMs === undefined || changes());
      });
    });
    fc.assert(property, { seed: 9636, numRuns: 4000 });
    expect(outcomes).toEqual(new Set(["read", "refused"]));
  });
});
