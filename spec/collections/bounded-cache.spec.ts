import { BoundedCache } from "../../src/collections/bounded-cache";

const range = (count) => Array.from({ length: count }, (_, index) => index);

/** Asks for each key in turn, storing those that are missing, and gives the share that was there. */
function hitRate(cache, keys) {
  return keys.filter((key) => cache.get(key) ?? !cache.set(key, true)).length / keys.length;
}

test("it never holds more than its capacity, nor less than three quarters once full", () => {
  const cache = new BoundedCache(100);
  const keys = range(1000);
  for (const key of keys) {
    cache.set(key, true);
    const held = keys.filter((other) => cache.get(other)).length;
    expect(held >= Math.min(key + 1, 75) && held <= 100).toBe(true);
  }
});

test("a cycle that is a quarter too long for it still mostly hits", () => {
  const rounds = range(20).flatMap(() => range(125));
  expect(hitRate(new BoundedCache(100), rounds)).toBeGreaterThan(0.6);
});

test("new keys that stay in use take the place of old ones", () => {
  const cache = new BoundedCache(100);
  hitRate(cache, range(100));
  const fresh = ["a", "b", "__proto__"];
  range(40).forEach(() => hitRate(cache, fresh));
  expect([hitRate(cache, fresh), cache.get(0)]).toEqual([1, undefined]);
});
