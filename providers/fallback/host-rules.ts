import { DAY_MS } from "../../src/calendar/time";
import type { ZoneRules } from "../../src/contracts/zone-provider";
import { offsetText } from "../../src/digits";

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

/** The machine's zone as `Date` sees it. It follows a change of the machine's zone. */
export function hostRules(findName?: () => string | undefined): ZoneRules {
  let fingerprint: string | undefined;
  let name = "";
  return {
    get name(): string {
      // Asking Intl for the name costs 50 µs, so it is asked again only when there is a sign of change.
      const variable = typeof process === "undefined" ? undefined : process.env?.TZ;
      const offsetSeconds = hostOffsetSecondsAt(Date.now());
      const current = `${variable} ${offsetSeconds}`;
      if (current !== fingerprint) {
        name = findName?.() || variable || describeHost(offsetSeconds);
        fingerprint = current;
      }
      return name;
    },
    offsetSecondsAt: hostOffsetSecondsAt,
  };
}
