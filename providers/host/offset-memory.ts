import { bisect, clampToRange, SECOND_MS, WINDOW_MS } from "../../src/calendar/time";
import { BoundedCache } from "../../src/collections/bounded-cache";

export type OffsetSecondsAt = (epochMs: number) => number;

interface Transition {
  readonly beforeSeconds: number;
  readonly changeMs: number;
  readonly afterSeconds: number;
}

// Time is cut into windows that hold at most one transition. Four bits say what is known of a window: nothing (0), that
// it has been asked about, that it has a transition, or which of the zone's few offsets holds throughout.
const ASKED = 1;
const CHANGING = 2;
const FIRST_OFFSET = 3;
const CODES = 16;

// A page is 32 numbers of eight windows each, and then its key: 2.2 years of one zone in about 380 bytes. A transition
// takes about 150. All zones share the two bounds, which hold every zone of the tz database for a century.
const KEY = 32;
let pages: BoundedCache<number, number[]> | undefined;
let transitions: BoundedCache<number, Transition>;
let zoneCount = 0;

// The pages last used, each at the place that its key gives. Finding one here takes a third of the time.
const RECENT_PAGES = 2048;
const recentPages: number[][] = [];
const blankPage: number[] = [];

function pageOf(key: number): number[] {
  let page = pages!.get(key);
  if (!page) {
    page = pages!.set(key, blankPage.slice());
    page[KEY] = key;
  }
  return (recentPages[key & (RECENT_PAGES - 1)] = page);
}

function codeIn(page: number[], windowIndex: number): number {
  // A shift counts modulo 32.
  return (page[(windowIndex >> 3) & 31] >> (windowIndex << 2)) & 15;
}

/** Remembers the answers of a slow lookup of one zone's offsets. */
export function remembered(lookUpSeconds: OffsetSecondsAt): OffsetSecondsAt {
  if (!pages) {
    pages = new BoundedCache(20_000);
    transitions = new BoundedCache(36_000);
    while (blankPage.length <= KEY) blankPage.push(0);
    while (recentPages.length < RECENT_PAGES) recentPages.push(blankPage);
  }
  // The range of `Date` has fewer than 2^18 pages, and 41 more set the zones' recent pages apart. No key is 0.
  const firstKey = ++zoneCount * 262_185;
  const offsetsSeconds: number[] = [];

  function learn(epochMs: number, page: number[], windowIndex: number): number {
    const code = codeIn(page, windowIndex);
    const setCode = (next: number): void => {
      page[(windowIndex >> 3) & 31] ^= (code ^ next) << (windowIndex << 2);
    };
    if (!code) {
      // Sampling costs two lookups, which a window that is never asked about again would not repay.
      setCode(ASKED);
      return lookUpSeconds(epochMs);
    }
    const key = firstKey * 256 + windowIndex;
    let transition = code === CHANGING && transitions.get(key);
    if (!transition) {
      const edgeSeconds = (neighbour: number, edge: number): number =>
        (neighbour >> 8 === windowIndex >> 8 ? offsetsSeconds[codeIn(page, neighbour) - FIRST_OFFSET] : undefined) ??
        lookUpSeconds(clampToRange(edge * WINDOW_MS));
      const beforeSeconds = edgeSeconds(windowIndex - 1, windowIndex);
      const afterSeconds = edgeSeconds(windowIndex + 1, windowIndex + 1);
      if (beforeSeconds === afterSeconds) {
        if (offsetsSeconds.indexOf(beforeSeconds) < 0) offsetsSeconds.push(beforeSeconds);
        const next = FIRST_OFFSET + offsetsSeconds.indexOf(beforeSeconds);
        if (next < CODES) setCode(next);
        return beforeSeconds;
      }
      // Transitions fall on whole seconds, which saves ten steps.
      const startSecond = (windowIndex * WINDOW_MS) / SECOND_MS;
      const isPast = (second: number): boolean => lookUpSeconds(clampToRange(second * SECOND_MS)) !== beforeSeconds;
      const changeSecond = bisect(Math.floor(startSecond), Math.ceil(startSecond + WINDOW_MS / SECOND_MS), isPast);
      transition = transitions.set(key, { beforeSeconds, changeMs: changeSecond * SECOND_MS, afterSeconds });
      setCode(CHANGING);
    }
    return epochMs < transition.changeMs ? transition.beforeSeconds : transition.afterSeconds;
  }

  return (epochMs: number): number => {
    const windowIndex = Math.floor(epochMs / WINDOW_MS) | 0;
    const key = firstKey + (windowIndex >> 8);
    let page = recentPages[key & (RECENT_PAGES - 1)];
    if (page[KEY] !== key) page = pageOf(key);
    const code = codeIn(page, windowIndex);
    return code >= FIRST_OFFSET ? offsetsSeconds[code - FIRST_OFFSET] : learn(epochMs, page, windowIndex);
  };
}
