import { offsetText } from "../../src/calendar/digits";
import { DAY_MS } from "../../src/calendar/time";
import type { ZoneProvider, ZoneRules } from "../../src/contracts/zone-provider";
import { IS_SLIM } from "../../src/edition";
import { dateOffsetSecondsAt, hostOffsetSecondsAt, hostZoneSignature, isDateOwn, MEAN_TIME_MS } from "./host-date";
import { hostIntl, hostZoneName, type PartialIntl } from "./host-intl";
import { intlZone } from "./intl-offsets";
import { intlRevision } from "./intl-stubs";
import type { OffsetSecondsAt } from "./offset-memory";

declare const process: { env?: { TZ?: string } } | undefined;

// Leaves out paths, POSIX's rules such as "JST-9" and "UTC+3", which is west, and ICU's word for no zone.
const ZONE_NAME = /^(?!Etc\/Unknown)(Etc\/.+|[A-Za-z][\w/-]*[A-Za-z])$/;

/** A spy on the `Date` class has no `now`, and one on `now` may count its calls. */
function presentMs(): number {
  return +new Date();
}

/** Whether `Date` has these offsets in each season of the coming year. */
function agreesWithDate(offsetSecondsAt: OffsetSecondsAt): boolean {
  return [0, 91, 182, 273].every((days: number): boolean => {
    const epochMs = presentMs() + days * DAY_MS;
    return offsetSecondsAt(epochMs) === dateOffsetSecondsAt(epochMs);
  });
}

/** The name in `TZ` or from Intl may be no zone, or another one than `Date` is in: V8 calls "IST" India and runs on UTC. */
function isTrueName(intl: PartialIntl, name: string): boolean {
  const zone = intlZone(intl, name);
  // An Intl without zones cannot tell.
  return zone ? agreesWithDate(zone.lookUpSeconds) : !IS_SLIM && !intlZone(intl, "Asia/Tokyo");
}

function offsetName(): string {
  const offsetSeconds = dateOffsetSecondsAt(presentMs());
  const isFixed = agreesWithDate((): number => offsetSeconds) && dateOffsetSecondsAt(MEAN_TIME_MS) === offsetSeconds;
  if (!isFixed) return "system";
  return "UTC" + (offsetSeconds ? offsetText(offsetSeconds / 60, ":", true) : "");
}

/** The machine's zone as `Date` sees it, under a name that means the same zone when it is passed back. */
export class HostRules implements ZoneRules {
  // A closure, so that freezing a provider does not touch what it keeps.
  private readonly findName: () => string;

  constructor(intlOf: () => PartialIntl) {
    let seen: unknown[] = [];
    let name: string | undefined;
    this.findName = (): string => {
      // Asking Intl for the name costs 50 µs. Two names of one zone differ in the variable alone.
      const variable = typeof process === "undefined" ? undefined : process.env?.TZ;
      const signature = hostZoneSignature();
      const revision = intlRevision(true);
      if (variable !== seen[0] || signature !== seen[1] || revision !== seen[2]) {
        seen = [variable, signature, revision];
        const intl = intlOf();
        // A test may stub the name alone or the offsets alone, so Intl's name is then not checked.
        const isStubbed = isNaN(revision) || !isDateOwn();
        name = [hostZoneName(intl), variable?.replace(/^:/, "")].filter(
          (candidate: string = "", index: number): boolean =>
            ZONE_NAME.test(candidate) && ((isStubbed && index === 0) || isTrueName(intl, candidate)),
        )[0];
      }
      return name ?? offsetName();
    };
  }

  get name(): string {
    return this.findName();
  }

  offsetSecondsAt(epochMs: number): number {
    return hostOffsetSecondsAt(epochMs);
  }
}

let rules: ZoneRules | undefined;

/** The machine's zone, named by the global `Intl`. */
export function hostRules(): ZoneRules {
  return (rules ??= new HostRules(hostIntl));
}

/** A provider's rules for whichever zone the machine is in, and those of `Date` where it lacks that zone. */
export function followHost(provider: ZoneProvider): ZoneRules {
  const host = hostRules();
  let name: string | undefined;
  let found = host;
  const current = (): ZoneRules => {
    const hostName = host.name;
    if (hostName !== name) found = provider.find(hostName) ?? host;
    name = hostName;
    return found;
  };
  // Looked up now, before the provider's rules can change.
  current();
  return {
    get name(): string {
      return host.name;
    },
    offsetSecondsAt(epochMs: number): number {
      const rules = current();
      if (!rules.offsetSecondsAt) throw new TypeError("it gave rules that lack offsetSecondsAt");
      return rules.offsetSecondsAt(epochMs);
    },
    abbreviationAt: (epochMs: number): string | undefined => current().abbreviationAt?.(epochMs),
  };
}
