interface Table<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
  delete(key: K): unknown;
}

declare const Map: (new <K, V>() => Table<K, V>) | undefined;

/** A `Map` where the engine has one. Any key is safe, `__proto__` included. */
function createTable<K extends string | number, V>(): Table<K, V> {
  if (typeof Map === "function") return new Map<K, V>();
  const entries: Record<string, V> = {};
  return {
    get: (key: K): V | undefined => entries["$" + key],
    set: (key: K, value: V): V => (entries["$" + key] = value),
    delete: (key: K): boolean => delete entries["$" + key],
  };
}

// Keys often come from users' input, and a bound on their number is no bound on memory without this.
const MAX_KEY_LENGTH = 400;

const MAX_REFUSALS = 1000;

/**
 * A cache that forgets its oldest quarter when full. It keeps no record of use, so a hit is one lookup. Before it forgets
 * it turns new keys away for a while, or a program that cycles through a few more keys than it holds would never hit.
 */
export class BoundedCache<K extends string | number, V> {
  private readonly table: Table<K, V> = createTable();
  /** Oldest first, with their weights beside them. */
  private readonly keys: K[] = [];
  private readonly weights: number[] = [];
  private size: number = 0;
  private refusals: number = 0;

  constructor(private readonly capacity: number) {}

  get(key: K): V | undefined {
    return this.table.get(key);
  }

  /** Stores a value and returns it, for use as `cache.get(key) ?? cache.set(key, make())`. A large one weighs more. */
  set(key: K, value: V, weight: number = 1): V {
    if (typeof key === "string" && key.length > MAX_KEY_LENGTH) return value;
    if (this.table.get(key) === undefined) {
      if (this.size >= this.capacity) {
        if (this.refusals++ < Math.min(this.keys.length, MAX_REFUSALS)) return value;
        this.shrinkTo(this.capacity * 0.75);
      }
      this.size += weight;
      this.keys.push(key);
      this.weights.push(weight);
    }
    this.table.set(key, value);
    return value;
  }

  clear(): void {
    this.shrinkTo(0);
  }

  private shrinkTo(size: number): void {
    let count = (this.refusals = 0);
    for (; this.size > size && count < this.keys.length; count++) {
      this.table.delete(this.keys[count]);
      this.size -= this.weights[count];
    }
    this.keys.splice(0, count);
    this.weights.splice(0, count);
  }
}
