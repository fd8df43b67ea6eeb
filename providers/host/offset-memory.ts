import { bisect, clampToRange, WINDOW_MS } from "../../src/calendar/time";
import { BoundedCache } from "../../src/collections/bounded-cache";
import type { ZoneRules } from "../../src/contracts/zone-provider";

/** The offset in seconds throughout a window, or the one transition in it. Null when it has been asked for just once. */
type Window = null | number | { beforeSeconds: number; changeMs: number; afterSeconds: number };

const MAX_WINDOWS = 100_000;

/** Remembers slow offset lookups. All the zones of one memory share one bound. */
export class OffsetMemory {
  private size: number = 0;
  private filled: BoundedCache<number, Window>[] = [];

  rulesFor(name: string, lookUpSeconds: (epochMs: number) => number): ZoneRules {
    const windows = new BoundedCache<number, Window>(2 * MAX_WINDOWS);
    let registeredIn: unknown;

    const sample = (index: number): Window => {
      const startMs = clampToRange(index * WINDOW_MS);
      const endMs = clampToRange((index + 1) * WINDOW_MS);
      const previous = windows.get(index - 1);
      const next = windows.get(index + 1);
      const beforeSeconds = typeof previous === "number" ? previous : lookUpSeconds(startMs);
      const afterSeconds = typeof next === "number" ? next : lookUpSeconds(endMs);

      if (beforeSeconds === afterSeconds) return beforeSeconds;
      // Transitions fall on whole seconds, which saves ten steps.
      const isPast = (second: number): boolean => lookUpSeconds(second * 1000) !== beforeSeconds;
      const changeMs = 1000 * bisect(Math.floor(startMs / 1000), Math.floor(endMs / 1000), isPast);
      return { beforeSeconds, changeMs, afterSeconds };
    };

    // Lookups come in runs around one instant.
    let lastIndex = 0.5;
    let window: Window = 0;
    return {
      name,
      offsetSecondsAt: (epochMs: number): number => {
        const index = Math.floor(epochMs / WINDOW_MS) | 0;
        if (index !== lastIndex) {
          const known = windows.get(index);
          if (known === undefined) {
            // Sampling costs two lookups, which a window that is never asked for again would not repay.
            if (++this.size > MAX_WINDOWS) this.forget();
            if (registeredIn !== this.filled) (registeredIn = this.filled).push(windows);
            windows.set(index, null);
            return lookUpSeconds(epochMs);
          }
          window = known ?? windows.set(index, sample(index));
          lastIndex = index;
        }
        if (typeof window === "number") return window;
        return epochMs < window!.changeMs ? window!.beforeSeconds : window!.afterSeconds;
      },
    };
  }

  private forget(): void {
    for (const windows of this.filled) windows.clear();
    this.filled = [];
    this.size = 0;
  }
}
