import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compileErrors, daymarkTypes, luxonTypes } from "./compiler";
import { everySignature } from "./every-signature";

const PROGRAMS = join(__dirname, "programs");
const THROW_ON_INVALID = `\ndeclare module "luxon" { interface TSSettings { throwOnInvalid: true } }`;

// Compiling against @types/luxon too shows that each program is one that Luxon's users could have written.
describe.each([
  ["@types/luxon", luxonTypes],
  ["Daymark", daymarkTypes],
])("against %s", (_name, load) => {
  const types = load();

  test.each(readdirSync(PROGRAMS))("%s compiles", (name) => {
    const source = readFileSync(join(PROGRAMS, name), "utf8");
    expect(compileErrors(source, types, { noImplicitOverride: true })).toEqual([]);
  });

  test("every name and signature compiles", () => {
    expect(compileErrors(everySignature(["true", "false", "boolean"]), types)).toEqual([]);
  });

  test("every name and signature compiles with throwOnInvalid declared", () => {
    expect(compileErrors(everySignature(["true"]) + THROW_ON_INVALID, types)).toEqual([]);
  });

  test("every name and signature compiles with exact optional properties", () => {
    expect(compileErrors(everySignature(["boolean"]), types, { exactOptionalPropertyTypes: true })).toEqual([]);
  });

  test("a wrong program does not compile", () => {
    const source = `import { DateTime } from "luxon"; export const text: string = DateTime.fromISO("").toISO();`;
    expect(compileErrors(source, types)).toEqual([expect.stringContaining("'null' is not assignable")]);
  });
});
