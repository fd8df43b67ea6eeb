import { BoundedCache } from "../collections/bounded-cache";
import { hide } from "../collections/objects";
import { type Seal, unseal } from "../collections/sealed";
import { type Context, contextOf, currentContext, perContext } from "../context/context";
import type { CanBeInvalid, DefaultValidity, IfValid } from "../errors/validity";
import { formatOffsetAs, Zone, type ZoneOffsetFormat, type ZoneOffsetOptions } from "./zone";
import { askProvider, providedOffsetName, ZoneSource } from "./zone-source";

const MAX_NAME_LENGTH = 256;

function lookUp(context: Context, name: string): ZoneSource {
  const provider = context.zoneProvider;
  const isName = typeof name === "string" && name !== "" && name.length <= MAX_NAME_LENGTH;
  const rules = isName ? askProvider(provider.name, name, () => provider.find(name)) : undefined;
  // A provider that looks names up in a plain object finds something under "constructor".
  return new ZoneSource(context, provider.name, name, typeof rules?.offsetSecondsAt === "function" ? rules : undefined);
}

/** A named zone, such as "Europe/Berlin". It keeps the rules that the zone provider had for it when it was made. */
export class IANAZone<IsValid extends boolean = DefaultValidity> extends Zone<IsValid> {
  /** The name, as it was given. */
  readonly zoneName: string;
  /** Whether the zone provider knows the name. */
  readonly valid: boolean;

  /** Looks a zone up. {@link IANAZone.create} does the same with a cache. */
  constructor(name: string);
  /** @internal */
  constructor(name: string, context: Context);
  constructor(name: string, context: Context = currentContext()) {
    super();
    const source = lookUp(context, name);
    this.zoneName = name;
    this.valid = !!source.rules;
    hide(this, "sealedSource", (): Seal<ZoneSource> => source.sealed);
  }

  /** The zone of a name. It is invalid if the zone provider does not know the name. */
  static create(name: string): CanBeInvalid extends true ? IANAZone<true> | IANAZone<false> : IANAZone {
    return zoneNamed(contextOf(this), name) as never;
  }

  /** Forgets the zones that were looked up. */
  static resetCache(): void {
    contextOf(this).caches = [];
  }

  /**
   * Whether the zone provider knows the name.
   * @deprecated Use {@link IANAZone.isValidZone}.
   */
  static isValidSpecifier(name: string): boolean {
    return zoneNamed(contextOf(this), name).valid;
  }

  /** Whether the zone provider knows the name. */
  static isValidZone(name: string): boolean {
    return zoneNamed(contextOf(this), name).valid;
  }

  /**
   * Each zone hides its own. This one serves the copies that deep-cloning tools make.
   * @internal
   */
  sealedSource(): Seal<ZoneSource> {
    return zoneNamed(currentContext(), this.zoneName).sealedSource();
  }

  /** "iana". */
  override get type(): IfValid<string, "invalid", IsValid> {
    return "iana" as never;
  }

  /** The name, as it was given. */
  override get name(): string {
    return this.zoneName;
  }

  /** False. */
  override get isUniversal(): IfValid<boolean, false, IsValid> {
    return false as never;
  }

  /** The name of the offset at an instant, from the locale provider. */
  override offsetName(epochMs: number, options: ZoneOffsetOptions): IfValid<string, null, IsValid> {
    return providedOffsetName(this, epochMs, options) as never;
  }

  /** The offset at an instant as text. */
  override formatOffset(epochMs: number, format: ZoneOffsetFormat): IfValid<string, "", IsValid> {
    return formatOffsetAs(this.offset(epochMs), format) as never;
  }

  /** The offset at an instant, in minutes east of UTC. It has a fraction where the offset has seconds. */
  override offset(epochMs: number): IfValid<number, number, IsValid> {
    return (unseal(this.sealedSource())!.offsetSecondsAt(epochMs) / 60) as never;
  }

  /** Whether the other zone has the same name. */
  override equals(other: Zone): IfValid<boolean, false, IsValid> {
    return (other.type === "iana" && other.name === this.name) as never;
  }

  /** Whether the zone provider knows the name. */
  override get isValid(): IfValid<true, false, IsValid> {
    return this.valid as never;
  }
}

const zonesOf = perContext(() => new BoundedCache<string, IANAZone>(1000));

// Kept apart, so that an endless supply of unknown names displaces no real zone.
const unknownZonesOf = perContext(() => new BoundedCache<string, IANAZone>(32));

/** One zone per name. The provider is asked again about an unknown name, which it may have learned since. */
export function zoneNamed(context: Context, name: string): IANAZone {
  const zones = zonesOf(context);
  const known = zones.get(name);
  if (known) return known;
  const zone = new IANAZone(name, context);
  if (zone.valid) return zones.set(name, zone);
  const unknownZones = unknownZonesOf(context);
  return unknownZones.get(name) ?? unknownZones.set(name, zone);
}
