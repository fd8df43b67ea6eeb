import { clampToRange, MAX_EPOCH_MS, MINUTE_MS } from "../calendar/time";
import { seal, type Seal, unseal } from "../collections/sealed";
import type { Context } from "../context/context";
import type { ZonedInstant } from "../contracts/locale-provider";
import type { ZoneRules } from "../contracts/zone-provider";
import { providerFailure } from "../errors/errors";
import type { Zone } from "./zone";

/** Runs a call into a provider, adding the provider and the zone to what it throws. */
export function askProvider<T>(providerName: string, zoneName: string, question: () => T): T {
  try {
    return question();
  } catch (cause) {
    throw providerFailure(providerName, zoneName, cause);
  }
}

/**
 * What a zone may hold of its source: a function from an instant to the offset in seconds, with all else in a seal.
 * The offset is NaN outside the range of `Date`, and where the provider's answer is no offset.
 */
export interface SealedSource {
  (epochMs: number): number;
  seal: Seal<ZoneSource>;
}

/** A provider's rules for one zone, with every answer checked. */
export class ZoneSource {
  readonly sealed: SealedSource;

  constructor(
    readonly context: Context,
    readonly providerName: string,
    private readonly zoneName: string,
    /** Undefined where the provider gave none that can be used. */
    public rules: ZoneRules | undefined,
    /** Whether it gave anything for the name. */
    readonly isFound?: boolean,
  ) {
    const sealed = (epochMs: number): number => {
      if (this.rules === undefined || !(Math.abs(epochMs) <= MAX_EPOCH_MS)) return NaN;
      let seconds: unknown;
      try {
        seconds = this.rules.offsetSecondsAt(+epochMs);
      } catch (cause) {
        throw providerFailure(providerName, zoneName, cause);
      }
      const isOffset = typeof seconds === "number" && (seconds | 0) === seconds && Math.abs(seconds) < 86_400;
      return isOffset ? (seconds as number) | 0 : NaN;
    };
    sealed.seal = seal<ZoneSource>(this);
    this.sealed = sealed;
  }

  ask<T>(question: (rules: ZoneRules) => T): T | undefined {
    const rules = this.rules;
    return rules && askProvider(this.providerName, this.zoneName, () => question(rules));
  }

  /** Undefined where the answer is no text. */
  askText(question: (rules: ZoneRules) => unknown): string | undefined {
    const answer = this.ask(question);
    return (typeof answer === "string" && answer) || undefined;
  }

  abbreviationAt(epochMs: number): string | undefined {
    return this.askText((rules: ZoneRules) => rules.abbreviationAt?.(epochMs));
  }
}

/** Undefined for fixed offsets and users' zones, which have no provider. */
export function sourceOf(zone: Zone): ZoneSource | undefined {
  return unseal((zone as { sealedSource?: SealedSource }).sealedSource?.seal);
}

/** Asks the zone's public method, which users override. An instant past the range of `Date` means the range's end. */
export function offsetMsAt(zone: Zone, epochMs: number): number {
  return Math.round(zone.offset(clampToRange(epochMs)) * MINUTE_MS);
}

export function rulesNameOf(zone: Zone): string | undefined {
  return sourceOf(zone)?.askText((rules: ZoneRules) => rules.name);
}

/** An instant in a named zone, for a formatter that shows the zone. */
export function namedInstant(zone: Zone, epochMs: number, offsetSeconds: number): ZonedInstant {
  const abbreviation = sourceOf(zone)?.abbreviationAt(epochMs);
  // The tz database has "+03" where a zone has no letters, which is no better than the locale's own form.
  const isLetters = abbreviation && /^[a-z]/i.test(abbreviation);
  const zoneName = rulesNameOf(zone) ?? zone.name;
  return { epochMs, offsetSeconds, zoneName, abbreviation: isLetters ? abbreviation : undefined };
}
