import { clampToRange, MAX_EPOCH_MS } from "../calendar/time";
import { merged } from "../collections/objects";
import { seal, type Seal, unseal } from "../collections/sealed";
import type { Context } from "../context/context";
import type { ZonedInstant } from "../contracts/locale-provider";
import type { ZoneRules } from "../contracts/zone-provider";
import { providerFailure } from "../errors/errors";
import { localeFor } from "../locale/locale";
import { DATE_SHORT } from "../locale/presets";
import type { Zone, ZoneOffsetOptions } from "./zone";

/** Runs a call into a provider, adding the provider and the zone to what it throws. */
export function askProvider<T>(providerName: string, zoneName: string, question: () => T): T {
  try {
    return question();
  } catch (cause) {
    throw providerFailure(providerName, zoneName, cause);
  }
}

/** A provider's rules for one zone, with every answer checked. */
export class ZoneSource {
  /** What a zone may hold of this. */
  readonly sealed: Seal<ZoneSource> = seal(this);

  constructor(
    readonly context: Context,
    readonly providerName: string,
    private readonly zoneName: string,
    /** Undefined for a zone that the provider does not know. */
    readonly rules: ZoneRules | undefined,
  ) {}

  /** NaN outside the range of `Date`, and where the provider's answer is no offset. */
  offsetSecondsAt(epochMs: number): number {
    if (!this.rules || !(Math.abs(epochMs) <= MAX_EPOCH_MS)) return NaN;
    let seconds: unknown;
    try {
      seconds = this.rules.offsetSecondsAt(+epochMs);
    } catch (cause) {
      throw providerFailure(this.providerName, this.zoneName, cause);
    }
    return typeof seconds === "number" && (seconds | 0) === seconds && Math.abs(seconds) < 86_400 ? seconds | 0 : NaN;
  }

  ask<T>(question: (rules: ZoneRules) => T): T | undefined {
    const rules = this.rules;
    return rules && askProvider(this.providerName, this.zoneName, () => question(rules));
  }

  abbreviationAt(epochMs: number): string | undefined {
    const abbreviation = this.ask((rules: ZoneRules) => rules.abbreviationAt?.(epochMs));
    return (typeof abbreviation === "string" && abbreviation) || undefined;
  }
}

/** Undefined for fixed offsets and users' zones, which have no provider. */
export function sourceOf(zone: Zone): ZoneSource | undefined {
  return unseal((zone as { sealedSource?(): Seal<ZoneSource> }).sealedSource?.());
}

/** Asks the zone's public method, which users override. An instant past the range of `Date` means the range's end. */
export function offsetMsAt(zone: Zone, epochMs: number): number {
  return Math.round(zone.offset(clampToRange(epochMs)) * 60_000);
}

/** An instant in a named zone, for a formatter that shows the zone. */
export function namedInstant(zone: Zone, epochMs: number, offsetSeconds: number): ZonedInstant {
  const abbreviation = sourceOf(zone)?.abbreviationAt(epochMs);
  // The tz database has "+03" where a zone has no letters, which is no better than the locale's own form.
  const isLetters = abbreviation && /^[a-z]/i.test(abbreviation);
  return { epochMs, offsetSeconds, zoneName: zone.name, abbreviation: isLetters ? abbreviation : undefined };
}

export function providedOffsetName(zone: Zone, epochMs: number, options: ZoneOffsetOptions | undefined): string | null {
  const offsetSeconds = Math.round(zone.offset(epochMs) * 60);
  if (!options?.format || isNaN(offsetSeconds)) return null;
  const { wording } = localeFor(sourceOf(zone)!.context, { locale: options.locale });
  // The other fields pick the pattern, and with it the form of the name in a few languages.
  const fields = merged(DATE_SHORT, {
    hour: "2-digit",
    minute: "2-digit",
    hourCycle: "h23",
    timeZoneName: options.format,
  } as const);
  return wording.bare.part(namedInstant(zone, +epochMs, offsetSeconds), fields, "timeZoneName") ?? null;
}
