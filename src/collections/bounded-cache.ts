interface Table<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

declare const Map: (new <K, V>() => Table<K, V>) | undefined;

/** A `Map` where the engine has one. Any key is safe, `__proto__` included. */
function createTable<K extends string | number, V>(): Table<K, V> {
  if (typeof Map === "function") return new Map<K, V>();
  const entries: Record<string, V> = {};
  return {
    get: (key: K): V | undefined => entries["$" + key],
    set: (key: K, value: V): V => (entries["$" + key] = value),
  };
}

// Keys often come from users' input, and a bound on their number is no bound on memory without this.
const MAX_KEY_LENGTH = 400;

/** A cache that starts afresh when full, which keeps a hit as cheap as one lookup. */
export class BoundedCache<K extends string | number, V> {
  private table: Table<K, V> = createTable();
  private size: number = 0;

  constructor(private readonly capacity: number) {}

  get(key: K): V | undefined {
    return this.table.get(key);
  }

  /** Stores a value and returns it, for use as `cache.get(key) ?? cache.set(key, make())`. A large one weighs more. */
  set(key: K, value: V, weight: number = 1): V {
    if (typeof key === "string" && key.length > MAX_KEY_LENGTH) return value;
    if (this.size >= this.capacity) this.clear();
    this.size += weight;
    this.table.set(key, value);
    return value;
  }

  clear(): void {
    this.table = createTable();
    this.size = 0;
  }
}
