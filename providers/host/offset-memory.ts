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

// A page is 32 numbers of eight windows each: 2.2 years of one zone in about 370 bytes. A transition takes about 150.
// All zones share the two bounds, which hold every zone of the tz database for a century.
let pages: BoundedCache<number, number[]> | undefined;
let transitions: BoundedCache<number, Transition>;
const blankPage: number[] = [];
let zoneCount = 0;

function codeIn(page: number[], windowIndex: number): number {
  // A shift counts modulo 32.
  return (page[(windowIndex >> 3) & 31] >> (windowIndex << 2)) & 15;
}

/** Remembers the answers of a slow lookup of one zone's offsets. */
export function remembered(lookUpSeconds: OffsetSecondsAt): OffsetSecondsAt {
  if (!pages) {
    pages = new BoundedCache(20_000);
    transitions = new BoundedCache(36_000);
    while (blankPage.length < 32) blankPage.push(0);
  }
  // The range of `Date` has fewer than 2^18 pages.
  const firstKey = zoneCount++ * 2 ** 18;
  const offsetsSeconds: number[] = [];
  // Lookups come in runs around one instant.
  let pageIndex = 2 ** 18;
  let page: number[];

  function turnTo(index: number): void {
    pageIndex = index;
    page = pages!.get(firstKey + index) ?? pages!.set(firstKey + index, blankPage.slice());
  }

  function learn(epochMs: number, windowIndex: number, code: number): number {
    const ownPage = page;
    const setCode = (next: number): void => {
      ownPage[(windowIndex >> 3) & 31] ^= (codeIn(ownPage, windowIndex) ^ next) << (windowIndex << 2);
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
        (neighbour >> 8 === windowIndex >> 8 ? offsetsSeconds[codeIn(ownPage, neighbour) - FIRST_OFFSET] : undefined) ??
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
    if (windowIndex >> 8 !== pageIndex) turnTo(windowIndex >> 8);
    const code = codeIn(page, windowIndex);
    return code >= FIRST_OFFSET ? offsetsSeconds[code - FIRST_OFFSET] : learn(epochMs, windowIndex, code);
  };
}
