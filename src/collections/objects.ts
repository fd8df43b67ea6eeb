export function hasOwn(object: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** A shallow copy of `base` with `changes` on top. ES5 has no `Object.assign`. */
export function merged<A extends object, B extends object>(base: A | undefined, changes: B | undefined): A & B {
  const copy: Record<string, unknown> = {};
  for (const source of [base, changes]) {
    for (const key in source) if (key !== "__proto__") copy[key] = (source as Record<string, unknown>)[key];
  }
  return copy as A & B;
}

/** An object without a prototype, in which keys such as "constructor" are as unknown as any other. */
export function dictionary<V>(): Record<string, V | undefined> {
  return Object.create(null);
}

/**
 * Adds a property that deep equality does not see. State that changes goes behind a function hidden in this way,
 * where freezing and proxies do not reach it.
 */
export function hide(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, configurable: true, writable: true });
}

declare const Symbol: { for?(key: string): symbol } | undefined;

/** Gives a class its text in Node's console. */
export function inspectAs<T extends object>(prototype: T, inspect: (value: T) => string): void {
  if (typeof Symbol === "undefined" || !Symbol.for) return;
  hide(prototype, Symbol.for("nodejs.util.inspect.custom"), function (this: T): string {
    return inspect(this);
  });
}

/** A structured clone has a value's fields, its mark among them, and none of its getters and methods. */
export function isClone(value: object): boolean {
  return (value as { isValid?: boolean }).isValid === undefined && "invalid" in value;
}

/** An array or a typed array, such as a `Buffer`. */
export function isList(value: object): boolean {
  return Array.isArray(value) || (value as { BYTES_PER_ELEMENT?: number }).BYTES_PER_ELEMENT !== undefined;
}
