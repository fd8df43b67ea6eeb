import { offsetText } from "../../src/calendar/digits";
import { DAY_MS } from "../../src/calendar/time";
import type { ZoneRules } from "../../src/contracts/zone-provider";
import { OffsetMemory } from "./offset-memory";

declare const process: { env?: { TZ?: string } } | undefined;

// The last offset with seconds, Liberia's, ended in 1972.
const WHOLE_MINUTES_SINCE_MS = 1e11;

function hostOffsetSecondsAt(epochMs: number): number {
  const date = new Date(epochMs);
  const roughSeconds = 0 - Math.round(date.getTimezoneOffset() * 60);
  if (!(epochMs < WHOLE_MINUTES_SINCE_MS)) return roughSeconds;
  // `getTimezoneOffset` drops an offset's seconds, while the local fields have them.
  const seconds = (date.getMinutes() - date.getUTCMinutes()) * 60 + date.getSeconds() - date.getUTCSeconds();
  const exactSeconds = seconds + 3600 * Math.round((roughSeconds - seconds) / 3600);
  return isNaN(exactSeconds) ? roughSeconds : exactSeconds;
}

/** A name that means the same zone when it is passed back, for a host that tells none. */
function describeHost(offsetSeconds: number): string {
  const changes = [1, 2, 3].some(
    (step: number) => hostOffsetSecondsAt(Date.now() + step * 91 * DAY_MS) !== offsetSeconds,
  );
  return changes ? "system" : "UTC" + (offsetSeconds ? offsetText(offsetSeconds / 60, ":", true) : "");
}

// A `Date` keeps its local fields until the machine's zone changes, so reading them is a far quicker sign of that than
// `process.env`. The first has local mean time; with the rest it tells apart all the zones of the tz database.
const PROBES_MS = [-6e12, -6.2e11, -8e10, 1.579e12, 1.594e12];
const realGetOffset = Date.prototype.getTimezoneOffset;

function signatureOf(probes: Date[]): number {
  let signature = (probes[0].getDay() * 60 + probes[0].getMinutes()) * 60 + probes[0].getSeconds();
  for (const probe of probes) signature = signature * 24 + probe.getHours();
  return signature;
}

/** The machine's zone as `Date` sees it. It follows a change of the machine's zone. */
export function hostRules(findName?: () => string | undefined): ZoneRules {
  const probes = PROBES_MS.map((epochMs: number): Date => new Date(epochMs));
  let rulesSignature = NaN;
  let rules: ZoneRules;
  let nameSignature: string | undefined;
  let name = "";
  return {
    get name(): string {
      // Asking Intl for the name costs 50 µs. Two names of one zone differ in the variable alone.
      const variable = typeof process === "undefined" ? undefined : process.env?.TZ;
      const signature = `${variable} ${signatureOf(probes)}`;
      if (signature !== nameSignature) name = findName?.() || variable || describeHost(hostOffsetSecondsAt(Date.now()));
      nameSignature = signature;
      return name;
    },
    offsetSecondsAt(epochMs: number): number {
      // A test's stand-in may answer differently each time.
      if (Date.prototype.getTimezoneOffset !== realGetOffset) return hostOffsetSecondsAt(epochMs);
      const signature = signatureOf(probes);
      if (signature !== rulesSignature) rules = new OffsetMemory().rulesFor("", hostOffsetSecondsAt);
      rulesSignature = signature;
      return rules.offsetSecondsAt(epochMs);
    },
  };
}
