import { faultsOf, FILES, MACHINES, testExamplesOn } from "./examples";
import { read } from "./files";

const { countResults, examplesIn } = require("./extract");

testExamplesOn(MACHINES.usual);

test("every result that is shown stands in an example that runs", () => {
  const missed = FILES.filter((file) => {
    const prose = read(file).replace(/(?<!`)`[^`\n]+`/g, (span) => (span.includes("//") ? "" : span));
    return countResults(prose) !== examplesIn(prose).reduce((sum, { code }) => sum + countResults(code), 0);
  });
  expect(missed).toEqual([]);
});

describe("the runner", () => {
  const FAULTY = [
    ["a wrong result", "1 + 1; // => 3", "gives 2, not 3"],
    ["a result of the wrong type", '1 + 1;\n// => "2"', "gives 2, not '2'"],
    ["a wrong result in TypeScript", "const a: number = 2;\na; // => 3", "gives 2, not 3"],
    ["a result that is never reached", "if (false) {\n1; // => 1\n}", "only 0 of 1"],
    ["a result after a declaration", "const a = 1; // => 1", "only 0 of 1"],
    ["bad syntax", "const = 1;", "throws SyntaxError"],
    ["an error", "DateTime.missing();", "throws TypeError"],
    ["a missing error", "1; // throws InvalidUnitError", "does not throw"],
    ["the wrong error", 'DateTime.fromMillis("1"); // throws InvalidUnitError', "requires a numerical input"],
  ];
  const SOUND = [
    ["lets an example change Settings", 'Settings.defaultLocale = "fr";\nDateTime.now().locale; // => "fr"'],
    ["keeps those Settings from the next example", "Settings.defaultLocale; // => null"],
    ["has one copy of the package in an example", 'require("daymark").Settings === Settings; // => true'],
    [
      "takes the zone and the locale of the machine that it is given",
      '[DateTime.now().zoneName, DateTime.now().locale]; // => ["Pacific/Chatham", "ar-EG"]',
    ],
  ];
  let faults: Map<string, string[]>;
  beforeAll(() => {
    faults = faultsOf(
      [...FAULTY, ...SOUND].map(([, code]) => code),
      MACHINES.unusual,
    );
  });

  test.each(FAULTY)("reports %s", (_, code, fault) =>
    expect(faults.get(code)).toEqual([expect.stringContaining(fault)]),
  );
  test.each(SOUND)("%s", (_, code) => expect(faults.get(code)).toEqual([]));
});
