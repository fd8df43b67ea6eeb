import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { filesIn, PAGES, ROOT } from "./files";

const { countResults, examplesIn, instrument } = require("./extract");

// A result has to be true for every reader, so each example runs on two unlike machines.
const MACHINES = [
  { TZ: "America/Los_Angeles", LC_ALL: "en_US.UTF-8" },
  { TZ: "Pacific/Chatham", LC_ALL: "ar_EG.UTF-8" },
];

function faultsOf(codes: string[], machine = MACHINES[0]): string[][] {
  const input = JSON.stringify(codes.map((code) => ({ program: instrument(code), resultCount: countResults(code) })));
  const options = { input, encoding: "utf8", env: { ...process.env, ...machine } } as const;
  return JSON.parse(execFileSync(process.execPath, [path.join(__dirname, "run-examples.js")], options));
}

const SOURCES = [...filesIn("src", ".ts"), ...filesIn("providers", ".ts")];
const read = (file: string) => fs.readFileSync(path.join(ROOT, file), "utf8");
const EXAMPLES = [...PAGES, ...SOURCES].flatMap((file) =>
  examplesIn(read(file)).map(({ line, code }) => ({ place: `${file}:${line}`, code })),
);

describe.each(MACHINES)("in $TZ and $LC_ALL", (machine) => {
  let faults: string[][];
  beforeAll(() => {
    const codes = EXAMPLES.map(({ code }) => code);
    faults = faultsOf(codes, machine);
  });
  EXAMPLES.forEach(({ place }, index) => test(place, () => expect(faults[index]).toEqual([])));
});

test("every result that is shown stands in an example that runs", () => {
  const missed = [...PAGES, ...SOURCES].filter((file) => {
    const prose = read(file).replace(/(?<!`)`[^`\n]+`/g, (span) => (span.includes("//") ? "" : span));
    return countResults(prose) !== examplesIn(prose).reduce((sum, { code }) => sum + countResults(code), 0);
  });
  expect(missed).toEqual([]);
});

describe("the runner", () => {
  test.each([
    ["a wrong result", "1 + 1; // => 3", "gives 2, not 3"],
    ["a result of the wrong type", '1 + 1;\n// => "2"', "gives 2, not '2'"],
    ["a result that is never reached", "if (false) {\n1; // => 1\n}", "only 0 of 1"],
    ["a result after a declaration", "const a = 1; // => 1", "only 0 of 1"],
    ["an error", "DateTime.missing();", "throws TypeError"],
    ["a missing error", "1; // throws InvalidUnitError", "does not throw"],
    ["the wrong error", 'DateTime.fromMillis("1"); // throws InvalidUnitError', "requires a numerical input"],
  ])("reports %s", (_, code, fault) => {
    expect(faultsOf([code])).toEqual([[expect.stringContaining(fault)]]);
  });

  test("keeps one example's Settings from the next", () => {
    expect(faultsOf(['Settings.defaultLocale = "fr";', "Settings.defaultLocale; // => null"])).toEqual([[], []]);
  });

  test("takes the zone and the locale of the machine that it is given", () => {
    const code = '[DateTime.now().zoneName, DateTime.now().locale]; // => ["Pacific/Chatham", "ar-EG"]';
    expect(faultsOf([code], MACHINES[1])).toEqual([[]]);
  });
});
