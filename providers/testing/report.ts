import { excerpt } from "../../src/errors/errors";

/** What the conformance kit found. */
export interface CheckResult {
  /** Whether the provider passed every check. */
  readonly ok: boolean;
  /** One sentence for each check that failed. */
  readonly failures: string[];
}

// Carries a check's complaint to `Report.check`, apart from whatever the provider itself throws.
class Violation {
  constructor(readonly problem: string) {}
}

/** Ends the current check unless `holds`. The problem is worded only when there is one. */
export function demand(holds: boolean, problem: () => string): asserts holds {
  if (!holds) throw new Violation(problem());
}

/** Any value as it may appear in a failure, even one that refuses to become text. */
export function show(value: unknown): string {
  try {
    if (typeof value === "string") return `"${excerpt(value)}"`;
    if (typeof value === "function") return "a function";
    const isData = typeof value === "object" && value !== null && !("message" in value);
    return excerpt(isData ? JSON.stringify(value) : value);
  } catch {
    return "an unprintable value";
  }
}

export function isText(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

export function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}

export function isWholeBetween(value: unknown, min: number, max: number): boolean {
  return typeof value === "number" && Math.floor(value) === value && value >= min && value <= max;
}

/** Demands that the required members are functions, and the optional ones functions or absent. */
export function demandMethods(owner: object, required: string[], optional: string[]): void {
  for (const key of required.concat(optional)) {
    const member = (owner as Record<string, unknown>)[key];
    const mayLack = member === undefined && optional.indexOf(key) >= 0;
    demand(typeof member === "function" || mayLack, () => `${key} must be a function, but is ${show(member)}`);
  }
}

/** Runs checks one by one, so that a fault or an exception costs one sentence and the rest still run. */
export class Report {
  private readonly failures: string[] = [];

  /** Returns whether the check passed. `subject` opens the sentence. */
  check(subject: string, body: () => void): boolean {
    try {
      body();
      return true;
    } catch (thrown) {
      const problem = thrown instanceof Violation ? thrown.problem : `the provider threw ${show(thrown)}`;
      this.failures.push(`${subject}: ${problem}.`);
      return false;
    }
  }

  /** Checks the members that both kinds of provider have, and returns whether it is worth going on. */
  checkShape(provider: { name: string }, required: string[], optional: string[]): boolean {
    const usable = this.check("The provider", () => {
      demand(isObject(provider), () => `it must be an object, but is ${show(provider)}`);
      demandMethods(provider, required, optional);
    });
    if (usable) {
      this.check("The provider", () => demand(isText(provider.name), () => `its name is ${show(provider.name)}`));
    }
    return usable;
  }

  /** Runs the proof of each capability that the provider claims. */
  checkClaims(provider: { capabilities?: object }, proofs: Record<string, () => void>): void {
    this.check("The capabilities", () => {
      const claims = provider.capabilities as Record<string, unknown> | undefined;
      if (claims === undefined) return;
      demand(isObject(claims), () => `they must be an object, but are ${show(claims)}`);
      for (const key of Object.keys(proofs)) {
        this.check(`The capability ${key}`, () => {
          const claim = claims[key];
          demand(claim === undefined || typeof claim === "boolean", () => `it must be a boolean, not ${show(claim)}`);
          if (claim) proofs[key]();
        });
      }
      const version = claims.dataVersion;
      demand(version === undefined || isText(version), () => `dataVersion must be text, but is ${show(version)}`);
    });
  }

  /** The names that the caller asked to have checked, or undefined if there are none. */
  requested(option: string, names: readonly string[] | undefined): readonly string[] | undefined {
    const usable = this.check(`The option ${option}`, () =>
      demand(names === undefined || (Array.isArray(names) && names.every(isText)), () => "it must be a list of names"),
    );
    return usable && names?.length ? names : undefined;
  }

  result(): CheckResult {
    return { ok: this.failures.length === 0, failures: this.failures };
  }
}
