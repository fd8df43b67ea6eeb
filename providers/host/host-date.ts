import { type OffsetSecondsAt, remembered } from "./offset-memory";

// The last offset with seconds, Liberia's, ended in 1972.
const WHOLE_MINUTES_SINCE_MS = 1e11;

/** Asks `Date`, or whatever stands in for it. */
export function dateOffsetSecondsAt(epochMs: number): number {
  const date = new Date(epochMs);
  const roughSeconds = 0 - Math.round(date.getTimezoneOffset() * 60);
  if (!(epochMs < WHOLE_MINUTES_SINCE_MS)) return roughSeconds;
  // `getTimezoneOffset` drops an offset's seconds, while the local fields have them. A stub of it disagrees with them.
  const seconds = (date.getMinutes() - date.getUTCMinutes()) * 60 + date.getSeconds() - date.getUTCSeconds();
  const exactSeconds = seconds + 3600 * Math.round((roughSeconds - seconds) / 3600);
  return Math.abs(exactSeconds - roughSeconds) < 60 ? exactSeconds : roughSeconds;
}

/** An instant at which every place kept local mean time. */
export const MEAN_TIME_MS = -6e12;

// Together they tell apart all the zones of the tz database.
const PROBES_MS = [MEAN_TIME_MS, -6.2e11, -8e10, 1.579e12, 1.594e12];

function makeProbes(): Date[] {
  return PROBES_MS.map((epochMs: number): Date => new Date(epochMs));
}

let seenDate: unknown;
let seenGetOffset: unknown;
let isOwn = false;
/** Dates whose local fields follow the machine's zone. Reading them is a far quicker sign of a change than `process.env`. */
let liveProbes: Date[] | undefined;

function inspectDate(): void {
  seenDate = Date;
  seenGetOffset = Date.prototype.getTimezoneOffset;
  // Bound functions and proxies show native code too, but no name.
  isOwn = [seenDate, seenGetOffset].every(
    (member: unknown): boolean =>
      typeof member === "function" &&
      /^\s*function (Date|getTimezoneOffset)\(.*\s*\[native/.test(Function.prototype.toString.call(member)),
  );
  // JavaScriptCore, whose errors alone have a `line`, keeps a date's local fields after the zone has changed.
  liveProbes = isOwn && !("line" in new Error()) ? makeProbes() : undefined;
}

/** Whether `Date` and its offsets are the engine's own, and no test's stub. */
export function isDateOwn(): boolean {
  if (Date !== seenDate || Date.prototype.getTimezoneOffset !== seenGetOffset) inspectDate();
  return isOwn;
}

function signatureOf(probes: Date[]): number {
  const first = probes[0];
  const minuteOfWeek = (first.getDay() * 24 + first.getHours()) * 60 + first.getMinutes();
  const hours = ((probes[1].getHours() * 24 + probes[2].getHours()) * 24 + probes[3].getHours()) * 24;
  return (minuteOfWeek * 60 + first.getSeconds()) * 24 ** 4 + hours + probes[4].getHours();
}

/** A number that changes with the machine's zone, and when a stub of `Date` comes or goes. */
export function hostZoneSignature(): number {
  return isDateOwn() ? signatureOf(liveProbes ?? makeProbes()) : -1 - signatureOf(makeProbes());
}

let memorySignature: number | undefined;
let memory: OffsetSecondsAt;

/** The offset of the machine's zone. Only the engine's own answers are kept, and only until the zone changes. */
export function hostOffsetSecondsAt(epochMs: number): number {
  if (!isDateOwn() || liveProbes === undefined) return dateOffsetSecondsAt(epochMs);
  const signature = signatureOf(liveProbes);
  if (signature !== memorySignature) {
    memory = remembered(dateOffsetSecondsAt);
    memorySignature = signature;
  }
  return memory(epochMs);
}
