import { hide } from "../collections/objects";
import { type Seal, unseal } from "../collections/sealed";
import { type Context, contextOf, currentContext, perContext } from "../context/context";
import { systemRulesOf } from "../context/defaults";
import { formatOffsetAs, Zone, type ZoneOffsetFormat, type ZoneOffsetOptions } from "./zone";
import { askProvider, providedOffsetName, ZoneSource } from "./zone-source";

function lookUp(context: Context): ZoneSource {
  const provider = context.chosenZoneProvider;
  const providerName = provider?.name ?? "default";
  const rules = askProvider(providerName, "system", () => systemRulesOf(provider));
  return new ZoneSource(context, providerName, "system", rules);
}

const sourceIn = perContext(lookUp);

/** The machine's zone. It follows a change of `process.env.TZ`. */
export class SystemZone extends Zone<true> {
  /** The one instance. */
  static get instance(): SystemZone {
    return systemZoneOf(contextOf(this));
  }

  /**
   * A context's instance hides its own. This one serves `new SystemZone()` and the copies of deep-cloning tools.
   * @internal
   */
  sealedSource(): Seal<ZoneSource> {
    return sourceIn(currentContext()).sealed;
  }

  /** "system". */
  override get type(): string {
    return "system";
  }

  /** The name that the host gives its zone. */
  override get name(): string {
    return unseal(this.sealedSource())!.rules!.name;
  }

  /** False. */
  override get isUniversal(): boolean {
    return false;
  }

  /** The name of the offset at an instant, from the locale provider. */
  override offsetName(epochMs: number, options: ZoneOffsetOptions): string {
    return providedOffsetName(this, epochMs, options) as string;
  }

  /** The offset at an instant as text. */
  override formatOffset(epochMs: number, format: ZoneOffsetFormat): string {
    return formatOffsetAs(this.offset(epochMs), format);
  }

  /** The offset at an instant, in minutes east of UTC. */
  override offset(epochMs: number): number {
    return unseal(this.sealedSource())!.offsetSecondsAt(epochMs) / 60;
  }

  /** Whether the other zone is the machine's too. */
  override equals(other: Zone): boolean {
    return other.type === "system";
  }

  /** True. */
  override get isValid(): true {
    return true;
  }
}

/** One per choice of provider, so that existing values keep their rules when the provider is replaced. */
export function systemZoneOf(context: Context): SystemZone {
  if (!context.systemZone) {
    const provider = context.chosenZoneProvider;
    let source = sourceIn(context);
    const zone = new SystemZone();
    hide(
      zone,
      "sealedSource",
      (): Seal<ZoneSource> => (provider === context.chosenZoneProvider ? (source = sourceIn(context)) : source).sealed,
    );
    context.systemZone = zone;
  }
  return context.systemZone as SystemZone;
}
