import { InvalidArgumentError } from "../../src/errors/errors";

interface Link {
  readonly name: string;
  readonly capabilities?: { readonly dataVersion?: string | undefined };
}

export function checkLinks<T extends Link>(providers: T[], method: keyof T & string): void {
  if (
    !providers.length ||
    providers.some((provider: T): boolean => typeof provider?.[method] !== "function" || Array.isArray(provider))
  ) {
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
