export interface WeakTable<V> {
  get(key: object): V | undefined;
  set(key: object, value: V): unknown;
}

declare const WeakMap: (new <V>() => WeakTable<V>) | undefined;

const MAX_STRONG_KEYS = 8;

/** A `WeakMap` where the engine has one. Elsewhere it keeps the latest few keys, and lets the others be collected. */
export function createWeakTable<V>(): WeakTable<V> {
  if (typeof WeakMap === "function") return new WeakMap<V>();
  let keys: object[] = [];
  let values: V[] = [];
  return {
    get: (key: object): V | undefined => values[keys.lastIndexOf(key)],
    set(key: object, value: V): void {
      keys = keys.concat([key]).slice(-MAX_STRONG_KEYS);
      values = values.concat([value]).slice(-MAX_STRONG_KEYS);
    },
  };
}
