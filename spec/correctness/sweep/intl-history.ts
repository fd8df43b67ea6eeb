// A zone's history from raw Intl, and answers worked out from it by brute force. None of it uses the library.

export const DAY_MS = 86_400_000;
export const FIRST_MS = Date.UTC(1850, 0, 1);
const LAST_MS = Date.UTC(2038, 0, 1);
// Under the 3.99 days of the shortest period in the tz database.
const STEP_MS = 3.75 * DAY_MS;

export interface Period {
  startMs: number;
  endMs: number;
  offsetMs: number;
}

function offsetMsOf(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(?:([+−-])(\d\d):(\d\d)(?::(\d\d))?)?$/.exec(text)!;
  const sizeMs = ((+hours * 60 + +minutes) * 60 + +seconds) * 1000;
  return sign === "+" ? sizeMs : 0 - sizeMs;
}

/** The stretches of one offset from 1850 to 2037, with the first and the last left open. */
export function periodsOf(timeZone: string): Period[] {
  const { format } = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset", second: "numeric" });
  // Steps are whole minutes, so the text changes only when the offset does.
  let text = format(FIRST_MS);
  const periods = [{ startMs: -Infinity, endMs: Infinity, offsetMs: offsetMsOf(text) }];
  for (let probeMs = FIRST_MS + STEP_MS; probeMs < LAST_MS; probeMs += STEP_MS) {
    const previousText = text;
    text = format(probeMs);
    if (text === previousText) continue;
    const last = periods.at(-1)!;
    let [lowMs, highMs] = [probeMs - STEP_MS, probeMs];
    while (highMs - lowMs > 1000) {
      const middleMs = lowMs + Math.floor((highMs - lowMs) / 2000) * 1000;
      if (offsetMsOf(format(middleMs)) === last.offsetMs) lowMs = middleMs;
      else highMs = middleMs;
    }
    last.endMs = highMs;
    periods.push({ startMs: highMs, endMs: Infinity, offsetMs: offsetMsOf(text) });
  }
  return periods;
}

/** The earlier and the later reading of a wall time, and how often the clocks show it. */
export function readingsOf(periods: Period[], wallMs: number) {
  const shown = periods
    .filter(({ startMs, endMs, offsetMs }) => startMs <= wallMs - offsetMs && wallMs - offsetMs < endMs)
    .map(({ offsetMs }) => wallMs - offsetMs);
  if (shown.length) return { count: shown.length, earlierMs: shown[0], laterMs: shown.at(-1)! };
  const after = periods.findIndex(({ startMs, offsetMs }) => startMs + offsetMs > wallMs);
  return { count: 0, earlierMs: wallMs - periods[after].offsetMs, laterMs: wallMs - periods[after - 1].offsetMs };
}

/** The first and the last instant at which the clocks show a date. */
export function dayBoundsOf(periods: Period[], epochDay: number): [number, number] {
  const parts = periods
    .map(({ startMs, endMs, offsetMs }) => [
      Math.max(startMs, epochDay * DAY_MS - offsetMs),
      Math.min(endMs, (epochDay + 1) * DAY_MS - offsetMs),
    ])
    .filter(([fromMs, toMs]) => fromMs < toMs);
  return [parts[0][0], parts.at(-1)![1] - 1];
}
