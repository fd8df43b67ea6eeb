import { isList } from "../../src/collections/objects";
import { InvalidArgumentError } from "../../src/errors/errors";

interface Link {
  readonly name: string;
  readonly capabilities?: { readonly dataVersion?: string | undefined };
}

/** A list or a file's bytes are no provider, though they have a `find`. */
export function isProvider<T extends Link>(candidate: T, method: keyof T & string): boolean {
  return typeof candidate?.[method] === "function" && !isList(candidate);
}

export function checkLinks<T extends Link>(providers: T[], method: keyof T & string): void {
  if (!providers.length || !providers.every((provider: T): boolean => isProvider(provider, method))) {
    throw new InvalidArgumentError(`a chain needs one or more providers, each with a ${method} method`);
  }
}

export function chainName(providers: Link[]): string {
  return `chain(${providers.map((provider: Link): string => provider.name).join(", ")})`;
}

export function chainVersion(providers: Link[]): string | undefined {
  const versions = providers.map((provider: Link): string | undefined => provider.capabilities?.dataVersion);
  return versions.filter(Boolean).join(", ") || undefined;
}

/** Makes a function whose result grows whenever the revision of one of the providers has changed. */
export function revisionCounter(providers: readonly { readonly revision?: unknown }[]): () => number {
  const seen: unknown[] = [];
  let count = 0;
  return (): number => {
    for (let index = 0; index < providers.length; index++) {
      const { revision } = providers[index];
      if (revision !== seen[index]) count++;
      seen[index] = revision;
    }
    return count;
  };
}
