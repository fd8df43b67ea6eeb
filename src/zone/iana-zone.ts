import { BoundedCache } from "../collections/bounded-cache";
import { hide } from "../collections/objects";
import { type Context, contextOf, currentContext, forgetCaches } from "../context/context";
import type { ZoneRules } from "../contracts/zone-provider";
import { type CanBeInvalid, type DefaultValidity, type IfValid, whenInvalid, whenValid } from "../errors/validity";
import { providedOffsetName } from "./printed-names";
import { RENAMED_ZONES } from "./renamed-zones";
import { formatOffsetAs, Zone, type ZoneOffsetFormat, type ZoneOffsetOptions } from "./zone";
import { askProvider, type SealedSource, sourceOf, ZoneSource } from "./zone-source";
import { MAX_NAME_LENGTH, type ZoneTable, zoneTableOf } from "./zone-table";

function findRules({ zoneProvider: provider }: Context, name: string): ZoneRules | undefined {
  const isName = typeof name === "string" && name !== "" && name.length <= MAX_NAME_LENGTH;
  const rules = isName && askProvider(provider.name, name, () => provider.find(name));
  // A provider that looks names up in a plain object finds something under "constructor" and "__proto__".
  return rules && (rules.offsetSecondsAt || !(name in {})) ? rules : undefined;
}

/** A named zone, such as "Europe/Berlin". It keeps the rules that the zone provider had for it when it was made. */
export class IANAZone<IsValid extends boolean = DefaultValidity> extends Zone<IsValid> {
  /**
   * The name, as it was given.
   * @group Read
   */
  readonly zoneName: string;
  /**
   * Whether the zone provider knows the name.
   * @group Read
   */
  readonly valid: boolean;

  /**
   * Looks a zone up. {@link IANAZone.create} does the same with a cache.
   * @param name - A name that the zone provider knows.
   * @example
   * ```js
   * new IANAZone("Asia/Tokyo").isValid; // => true
   * ```
   * @group Create
   */
  constructor(name: string);
  /** @internal */
  constructor(name: string, context: Context, found?: ZoneRules | null);
  constructor(name: string, context: Context = currentContext(), found?: ZoneRules | null) {
    super();
    const rules = found === undefined ? findRules(context, name) : found;
    const isValid = typeof rules?.offsetSecondsAt === "function";
    this.zoneName = name;
    this.valid = isValid;
    const source = new ZoneSource(context, context.zoneProvider.name, name, isValid ? rules : undefined, !!rules);
    hide(this, "sealedSource", source.sealed);
  }

  /**
   * The zone of a name. It is invalid if the zone provider does not know the name.
   * @param name - A name such as "Europe/Berlin".
   * @example
   * ```js
   * IANAZone.create("Asia/Tokyo").offset(0); // => 540
   * ```
   * @group Create
   */
  static create(name: string): CanBeInvalid extends true ? IANAZone<true> | IANAZone<false> : IANAZone {
    // Every zone is one of the two, which the compiler cannot tell from `IANAZone<boolean>`.
    return zoneNamed(contextOf(this), name) as IANAZone<true> | IANAZone<false>;
  }

  /**
   * Forgets the zones that were looked up, so that the zone provider is asked again.
   * @example
   * ```js
   * const before = IANAZone.create("Asia/Tokyo");
   * IANAZone.resetCache();
   * IANAZone.create("Asia/Tokyo") === before; // => false
   * ```
   * @group Change
   */
  static resetCache(): void {
    forgetCaches(contextOf(this));
  }

  /**
   * Whether the zone provider knows the name.
   * @param name - The name to test.
   * @example
   * ```js
   * IANAZone.isValidSpecifier("Asia/Tokyo"); // => true
   * ```
   * @deprecated Use {@link IANAZone.isValidZone}.
   * @group Read
   */
  static isValidSpecifier(name: string): boolean {
    return zoneNamed(contextOf(this), name).valid;
  }

  /**
   * Whether the zone provider knows the name.
   * @param name - The name to test.
   * @example
   * ```js
   * ["Asia/Tokyo", "Asia/Atlantis"].map(IANAZone.isValidZone); // => [true, false]
   * ```
   * @group Read
   */
  static isValidZone(name: string): boolean {
    return zoneNamed(contextOf(this), name).valid;
  }

  /**
   * The primary name of a zone in its proper case, or null if the zone provider does not know the name.
   * @param name - A zone's name, an old name or an alias.
   * @example
   * ```js
   * ["asia/calcutta", "US/Eastern", "Etc/GMT"].map(IANAZone.normalizeZone); // => ["Asia/Kolkata", "America/New_York", "UTC"]
   * ```
   * @group Read
   * @daymark
   */
  static normalizeZone(name: string): string | null {
    const context = contextOf(this);
    const source = sourceOf(zoneNamed(context, name))!;
    if (!source.rules) return null;
    const primary = source.askText((rules: ZoneRules) => rules.primaryName?.() ?? rules.name) ?? name;
    return /^(Etc\/)?(UTC|GMT([+-]0)?)$/.test(primary) ? "UTC" : currentZoneName(context, primary);
  }

  /**
   * Each zone hides its own. This one serves the copies that deep-cloning tools make.
   * @internal
   */
  get sealedSource(): SealedSource {
    return zoneNamed(currentContext(), this.zoneName).sealedSource;
  }

  /**
   * "iana".
   * @group Read
   */
  override get type(): IfValid<string, "invalid", IsValid> {
    // As in Luxon, also for an unknown name, of which its types say otherwise. The same holds for `equals`.
    return whenValid("iana");
  }

  /**
   * The name, as it was given.
   * @group Read
   */
  override get name(): string {
    return this.zoneName;
  }

  /**
   * False.
   * @group Read
   */
  override get isUniversal(): IfValid<boolean, false, IsValid> {
    return whenValid(false);
  }

  /**
   * The name of the offset at an instant, from the locale provider.
   * @param epochMs - The instant, in milliseconds since 1970.
   * @param options - The length and the language of the name.
   * @example
   * ```js
   * IANAZone.create("America/New_York").offsetName(0, { format: "short", locale: "en-US" }); // => "EST"
   * ```
   * @group Print
   */
  override offsetName(epochMs: number, options: ZoneOffsetOptions): IfValid<string, null, IsValid> {
    const name = providedOffsetName(this, epochMs, options);
    return name === null ? whenInvalid(name) : whenValid(name);
  }

  /**
   * The offset at an instant as text.
   * @param epochMs - The instant, in milliseconds since 1970.
   * @param format - "narrow" gives "+9", "short" gives "+09:00", and "techie" gives "+0900".
   * @example
   * ```js
   * IANAZone.create("Asia/Tokyo").formatOffset(0, "short"); // => "+09:00"
   * ```
   * @group Print
   */
  override formatOffset(epochMs: number, format: ZoneOffsetFormat): IfValid<string, "", IsValid> {
    return whenValid(formatOffsetAs(this.offset(epochMs), format));
  }

  /**
   * The offset at an instant, in minutes east of UTC. It has a fraction where the offset has seconds.
   * @param epochMs - The instant, in milliseconds since 1970.
   * @example
   * ```js
   * IANAZone.create("America/New_York").offset(Date.UTC(2024, 6)); // => -240
   * ```
   * @group Read
   */
  override offset(epochMs: number): IfValid<number, number, IsValid> {
    return whenValid(this.sealedSource(epochMs) / 60);
  }

  /**
   * Whether the other zone has the same name.
   * @param other - The zone to compare with.
   * @example
   * ```js
   * IANAZone.create("Asia/Kolkata").equals(IANAZone.create("Asia/Calcutta")); // => false
   * ```
   * @group Compare
   */
  override equals(other: Zone): IfValid<boolean, false, IsValid> {
    return whenValid(other.type === "iana" && other.name === this.name);
  }

  /**
   * Whether the zone provider knows the name.
   * @group Read
   */
  override get isValid(): IfValid<true, false, IsValid> {
    return this.valid ? whenValid(true) : whenInvalid(false);
  }
}

/** One zone per name. A provider that may learn a name is asked again about an unknown one. */
export function zoneNamed(context: Context, name: string): IANAZone {
  if (typeof name !== "string") return new IANAZone(name, context);
  const table = zoneTableOf(context);
  return (table.byName[name] ??
    table.index(context, "byName", name, table.found.get(name) ?? lookUp(context, table, name))) as IANAZone;
}

function lookUp(context: Context, table: ZoneTable, name: string): Zone {
  const provider = context.zoneProvider;
  if (table.provider !== provider) {
    table.provider = provider;
    table.revision = provider.revision;
    table.unknown = undefined;
  }
  const rules = findRules(context, name);
  if (rules) {
    const zone = new IANAZone(name, context, rules);
    return zone.valid ? table.found.set(name, zone) : zone;
  }
  const unknown = (table.unknown ??= new BoundedCache(32));
  return unknown.get(name) ?? unknown.set(name, new IANAZone(name, context, null));
}

/** The name that the tz database has given a zone since Intl fixed its own, if the provider knows it. Else `name`. */
export function currentZoneName(context: Context, name: string): string {
  const [, area, city] = /^(\w+\/)(\w+)$/.exec(name) ?? [];
  const renamed = city && RENAMED_ZONES.split(` ${city}>`)[1];
  const current = renamed && area + renamed.split(" ")[0].replace("*", city);
  return current && zoneNamed(context, current).valid ? current : name;
}
