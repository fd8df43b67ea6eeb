import { execFileSync } from "node:child_process";
import path from "node:path";

const DIRECTION = "daymark/import-direction";
const CASES: [file: string, code: string, brokenRule?: string][] = [
  ["src/datetime/a.ts", 'export { a } from "../text/iso";'],
  ["src/datetime/a.ts", 'export { a } from "../interval/interval";'],
  ["src/text/a.ts", 'export { a } from "../datetime/datetime";', DIRECTION],
  ["src/text/a.ts", 'export type { A } from "../datetime/datetime";'],
  ["src/zone/a.ts", 'import "../text/iso";', DIRECTION],
  ["src/context/context.ts", 'import "../zone/zone";', DIRECTION],
  ["src/errors/errors.ts", 'import "../context/context";', DIRECTION],
  ["src/calendar/a.ts", 'import "../contracts/a";', DIRECTION],
  ["src/datetime/a.ts", 'import "../plain/a";', DIRECTION],
  ["src/plain/a.ts", 'import "../index"; import "../internal"; import "./b";'],
  ["src/plain/a.ts", 'import "../context/context";', DIRECTION],
  ["src/plain/a.ts", 'export { excerpt } from "../errors/errors";'],
  ["src/plain/a.ts", 'export { InvalidUnitError } from "../errors/errors";', DIRECTION],
  ["src/scope/a.ts", 'import "../plain";', DIRECTION],
  ["src/work/a.ts", 'import "../plain";'],
  ["src/work/a.ts", 'import "../plain/plain-date";', DIRECTION],
  ["src/moment/a.ts", 'import "./b"; import "../errors/errors";'],
  ["src/moment/a.ts", 'import "../context/context";', DIRECTION],
  ["src/scope/a.ts", 'import "node:async_hooks";'],
  ["src/plain/a.ts", 'import "../work";', DIRECTION],
  ["providers/windows/a.ts", 'import "../../src/zone/zone";', DIRECTION],
  ["providers/icalendar/a.ts", 'import "node:fs";', DIRECTION],
  ["providers/reloadable/a.ts", 'import "../../src/context/context";', DIRECTION],
  ["providers/zones/a.ts", 'import "../windows/a"; import "../../src/contracts/a";'],
  ["src/index.ts", 'export * from "./internal";', DIRECTION],
  ["providers/host/a.ts", 'import "../intl/a";', DIRECTION],
  ["src/context/defaults.ts", 'import "../../providers/intl/a";'],
  ["src/zone/a.ts", 'import "../../providers/intl/a";', DIRECTION],
  ["src/zone/a.ts", 'import "node:fs";', DIRECTION],
  ["src/zone/a.ts", 'import "luxon";', DIRECTION],
  ["src/unheard-of/a.ts", 'import "../errors";', DIRECTION],
  ["providers/tzdb/a.ts", 'import "../../src/collections/bounded-cache";'],
  ["providers/tzdb/a.ts", 'import "../../src/zone/zone";', DIRECTION],
  ["providers/tzdb/a.ts", 'import "../../src";', DIRECTION],
  ["providers/zoneinfo/a.ts", 'import "node:fs";'],
  ["src/locale/a.ts", "export const a = new Intl.NumberFormat();", "no-restricted-globals"],
  ["src/locale/a.ts", "export type A = Intl.NumberFormatOptions;"],
  ["src/locale/a.ts", "export type A = any;", "@typescript-eslint/no-explicit-any"],
];

// In a process of its own, as ESLint loads its configuration with `import()`, which Jest lacks.
const LINT = `
  const eslint = new (require("eslint").ESLint)();
  const runs = JSON.parse(process.argv[1]).map(([filePath, code]) => eslint.lintText(code, { filePath }));
  Promise.all(runs).then((all) => console.log(JSON.stringify(all.map(([run]) => run.messages.map((m) => m.ruleId)))));`;

let brokenRules: string[][];
beforeAll(() => {
  const options = { cwd: path.resolve(__dirname, "../.."), encoding: "utf8" } as const;
  brokenRules = JSON.parse(execFileSync(process.execPath, ["-e", LINT, JSON.stringify(CASES)], options));
});

CASES.forEach(([file, code, brokenRule], index) => {
  test(`the linter ${brokenRule ? "refuses" : "allows"} ${code} in ${file}`, () => {
    expect(brokenRules[index]).toEqual(brokenRule ? [brokenRule] : []);
  });
});
