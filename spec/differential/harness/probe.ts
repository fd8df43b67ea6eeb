import * as Luxon from "luxon";
import { randomSettings } from "../inputs/settings";
import { call, Code, literal } from "./code";
import { Random } from "./random";

/** One expression to run in both libraries. */
export interface Case {
  /** "DateTime.fromISO" or "DateTime#plus"; for a scenario, its title. */
  member: string;
  code: Code;
  /** The receiver and the arguments, as the generator gave them. */
  self?: unknown;
  args: any[];
  settings: Record<string, any>;
}

export interface Probe {
  title: string;
  member?: string;
  cases(seed: string, scale: number): Case[];
}

/** One use of a member. For an instance member, the receiver comes before the arguments. */
export function use(name: string, given: unknown[], settings = {}): Case {
  const [owner, key] = name.split(/[.#]/);
  const onInstance = name.includes("#");
  const holder = onInstance ? Luxon[owner].prototype : Luxon[owner];
  const isGetter = Object.getOwnPropertyDescriptor(holder, key)?.get !== undefined || key === "ianaName";
  const [self, args] = onInstance ? [given[0], given.slice(1)] : [undefined, given];
  const target = `${onInstance ? literal(self) : owner}.${key}`;
  return { member: name, self, args, code: isGetter ? new Code(target) : call(target, args), settings };
}

/** One expression, as a case of the scenario with that title. */
export function expression(title: string, code: Code, settings = {}): Case {
  return { member: title, args: [], code, settings };
}

/** Generated uses of one member, named by the first word of the title. */
export function member(title: string, runs: number, generate: (random: Random) => unknown[]): Probe {
  const name = title.split(" ")[0];
  return { title, member: name, cases: generated(title, runs, (random) => use(name, generate(random))) };
}

/** Fixed calls of one static member, named by the first word of the title. */
export function calls(title: string, argumentLists: unknown[][]): Probe {
  const name = title.split(" ")[0];
  return {
    title,
    member: name,
    cases: () => argumentLists.map((args) => use(name, args)),
  };
}

/** Generated expressions that use several members together. */
export function scenario(title: string, runs: number, generate: (random: Random) => Code): Probe {
  return { title, cases: generated(title, runs, (random) => expression(title, generate(random))) };
}

/** Fixed expressions, one on each line. */
export function examples(title: string, lines: string): Probe {
  const sources = lines.trim().split(/\s*\n\s*/);
  return {
    title,
    cases: () => sources.map((line) => expression(title, new Code(line))),
  };
}

function generated(title: string, runs: number, make) {
  return (seed: string, scale: number) => {
    const random = new Random(`${seed} ${title}`);
    return Array.from({ length: Math.ceil(runs * scale) }, () => ({
      ...make(random),
      settings: randomSettings(random),
    }));
  };
}
