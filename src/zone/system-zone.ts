import { hide } from "../collections/objects";
import { type Context, contextOf, currentContext, defaultContext } from "../context/context";
import { systemRulesOf } from "../context/defaults";
import type { ZoneProvider } from "../contracts/zone-provider";
import { providedOffsetName } from "./printed-names";
import { formatOffsetAs, Zone, type ZoneOffsetFormat, type ZoneOffsetOptions } from "./zone";
import { askProvider, type SealedSource, sourceOf, ZoneSource } from "./zone-source";

/** The machine's zone. It follows a change of `process.env.TZ`. */
export class SystemZone extends Zone<true> {
  /**
   * Makes another instance, for which {@link SystemZone.instance} leaves little need.
   * @example
   * ```js
   * new SystemZone().equals(SystemZone.instance); // => true
   * ```
   * @group Create
   */
  constructor();
  /** @internal */
  constructor(unused: unknown, context: Context);
  constructor(_unused?: unknown, context: Context = currentContext()) {
    super();
    if (context !== defaultContext) hide(this, "sealedSource", systemZoneOf(context).sealedSource);
  }

  /**
   * The one instance.
   * @group Create
   */
  static get instance(): SystemZone {
    return systemZoneOf(contextOf(this));
  }

  /**
   * A context's instance hides its own. This one serves `new SystemZone()` and the copies of deep-cloning tools.
   * @internal
   */
  get sealedSource(): SealedSource {
    return systemZoneOf(currentContext()).sealedSource;
  }

  /**
   * "system".
   * @group Read
   */
  override get type(): string {
    return "system";
  }

  /**
   * A name that means this zone when it is passed back: the one that the host reports, such as "Europe/Berlin". Where
   * the host has no true one, it is a fixed offset such as "UTC-3", or else "system".
   * @group Read
   */
  override get name(): string {
    return sourceOf(this)!.rules!.name;
  }

  /**
   * False.
   * @group Read
   */
  override get isUniversal(): boolean {
    return false;
  }

  /**
   * The name of the offset at an instant, from the locale provider.
   * @param epochMs - The instant, in milliseconds since 1970.
   * @param options - The length and the language of the name.
   * @example
   * ```js
   * const here = DateTime.local({ zone: "system", locale: "en-US" });
   * SystemZone.instance.offsetName(+here, { format: "long", locale: "en-US" }) === here.offsetNameLong; // => true
   * ```
   * @group Print
   */
  override offsetName(epochMs: number, options: ZoneOffsetOptions): string {
    // As in Luxon, it is null without a format, which its types leave out.
    return providedOffsetName(this, epochMs, options)!;
  }

  /**
   * The offset at an instant as text.
   * @param epochMs - The instant, in milliseconds since 1970.
   * @param format - "narrow" gives "+9", "short" gives "+09:00", and "techie" gives "+0900".
   * @example
   * ```js
   * /^[+-]\d\d:\d\d$/.test(SystemZone.instance.formatOffset(Date.now(), "short")); // => true
   * ```
   * @group Print
   */
  override formatOffset(epochMs: number, format: ZoneOffsetFormat): string {
    return formatOffsetAs(this.offset(epochMs), format);
  }

  /**
   * The offset at an instant, in minutes east of UTC.
   * @param epochMs - The instant, in milliseconds since 1970.
   * @example
   * ```js
   * const date = new Date();
   * SystemZone.instance.offset(+date) + date.getTimezoneOffset(); // => 0
   * ```
   * @group Read
   */
  override offset(epochMs: number): number {
    return this.sealedSource(epochMs) / 60;
  }

  /**
   * Whether the other zone is the machine's too.
   * @param other - The zone to compare with.
   * @example
   * ```js
   * SystemZone.instance.equals(DateTime.local({ zone: "local" }).zone); // => true
   * ```
   * @group Compare
   */
  override equals(other: Zone): boolean {
    return other.type === "system";
  }

  /**
   * True.
   * @group Read
   */
  override get isValid(): true {
    return true;
  }
}

/** A context's `SystemZone`, and what its rules were looked up under. */
interface Lookup {
  readonly zone: SystemZone;
  readonly revision: ZoneProvider["revision"];
  readonly caches: unknown;
}

/** One per provider and revision, so that existing values keep their rules when either changes. */
export function systemZoneOf(context: Context): SystemZone {
  const last = context.systemZone as Lookup | undefined;
  const provider = context.chosenZoneProvider;
  const isCurrent = last && (!provider || (last.revision === provider.revision && last.caches === context.caches));
  return isCurrent ? last.zone : lookUp(context, provider, last);
}

function lookUp(context: Context, provider: ZoneProvider | undefined, last: Lookup | undefined): SystemZone {
  const providerName = provider?.name ?? "default";
  const revision = provider?.revision;
  const rules = askProvider(providerName, "system", () => systemRulesOf(provider));
  let zone: SystemZone;
  if (last && last.revision === revision) {
    // The instance outlives a reset of the caches, as Luxon's does.
    zone = last.zone;
    sourceOf(zone)!.rules = rules;
  } else {
    zone = new SystemZone(undefined, defaultContext);
    hide(zone, "sealedSource", new ZoneSource(context, providerName, "system", rules).sealed);
  }
  context.systemZone = { zone, revision, caches: context.caches } satisfies Lookup;
  return zone;
}
