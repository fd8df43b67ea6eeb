import { execFileSync } from "node:child_process";
import * as path from "node:path";
import { filesIn, PAGES, read } from "./files";

const { examplesIn } = require("./extract");

// A result has to be true for every reader, so each example runs on two unlike machines.
export const MACHINES = {
  usual: { TZ: "America/Los_Angeles", LC_ALL: "en_US.UTF-8" },
  unusual: { TZ: "Pacific/Chatham", LC_ALL: "ar_EG.UTF-8" },
};

/** The files that may hold examples. */
export const FILES = [...PAGES, ...filesIn("src", ".ts"), ...filesIn("providers", ".ts")];

/** Runs the examples in order, in one process, and gives the faults of each by its code. */
export function faultsOf(codes: string[], machine: object): Map<string, string[]> {
  const options = { input: JSON.stringify(codes), encoding: "utf8", env: { ...process.env, ...machine } } as const;
  const faults = JSON.parse(execFileSync(process.execPath, [path.join(__dirname, "run-examples.js")], options));
  return new Map(codes.map((code, index) => [code, faults[index]]));
}

export function testExamplesOn(machine: typeof MACHINES.usual) {
  const examples = FILES.flatMap((file) =>
    examplesIn(read(file)).map(({ line, code }) => ({ place: `${file}:${line}`, code })),
  );
  describe(`in ${machine.TZ} and ${machine.LC_ALL}`, () => {
    let faults: Map<string, string[]>;
    beforeAll(() => {
      const codes = examples.map(({ code }) => code);
      faults = faultsOf(codes, machine);
    });
    for (const { place, code } of examples) test(place, () => expect(faults.get(code)).toEqual([]));
  });
}
