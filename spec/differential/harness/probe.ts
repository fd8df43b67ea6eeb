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

/**
 * Generated calls of one member, named by the first word of the title. The generator gives the arguments, after the
 * receiver for an instance member.
 */
export function member(title: string, runs: number, generate: (random: Random) => unknown[]): Probe {
  const name = title.split(" ")[0];
  const [owner, key] = name.split(/[.#]/);
  const onInstance = name.includes("#");
  const holder = onInstance ? Luxon[owner].prototype : Luxon[owner];
  const isGetter = Object.getOwnPropertyDescriptor(holder, key)?.get !== undefined || key === "ianaName";
  const make = (random) => {
    const args = generate(random);
    const self = onInstance ? args.shift() : undefined;
    const target = `${onInstance ? literal(self) : owner}.${key}`;
    return { member: name, self, args, code: isGetter ? new Code(target) : call(target, args) };
  };
  return { title, member: name, cases: generated(title, runs, make) };
}

/** Fixed calls of one static member, named by the first word of the title. */
export function calls(title: string, argumentLists: unknown[][]): Probe {
  const name = title.split(" ")[0];
  return {
    title,
    member: name,
    cases: () => argumentLists.map((args) => ({ member: name, args, code: call(name, args), settings: {} })),
  };
}

/** Generated expressions that use several members together. */
export function scenario(title: string, runs: number, generate: (random: Random) => Code): Probe {
  return { title, cases: generated(title, runs, (random) => ({ member: title, args: [], code: generate(random) })) };
}

/** Fixed expressions, one on each line. */
export function examples(title: string, lines: string): Probe {
  const sources = lines.trim().split(/\s*\n\s*/);
  return {
    title,
    cases: () => sources.map((line) => ({ member: title, args: [], code: new Code(line), settings: {} })),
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
