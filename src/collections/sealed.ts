// Hosts hand values to their users' expressions, so a value must not lead to its context. What it has to hold of one
// goes in a seal: a function that returns nothing, and leaves its content where only this module can read it.

declare const content: unique symbol;

/** Holds something that only {@link unseal} can reach. Freezing, proxies and deep equality leave it alone. */
export interface Seal<T> {
  (): void;
  readonly [content]?: T;
}

let handedOver: unknown;

export function seal<T>(secret: T): Seal<T> {
  return (): void => {
    handedOver = secret;
  };
}

/** Undefined where there is no seal of this library, as in a deep clone or in a value of Luxon's. */
export function unseal<T>(sealed: Seal<T> | undefined): T | undefined {
  handedOver = undefined;
  sealed?.();
  const secret = handedOver as T | undefined;
  handedOver = undefined;
  return secret;
}
