import type { ZoneCapabilities, ZoneProvider, ZoneRules } from "../../src/contracts/zone-provider";
import { InvalidArgumentError } from "../../src/errors/errors";
import { isProvider } from "../chain/links";
import { attempt } from "../host/host-intl";

interface State {
  provider: ZoneProvider;
  /** The revision that `provider` had when it was last asked. */
  seenRevision: ZoneProvider["revision"];
  revision: number;
  /** Set by every question, so that a replacement which leads back here shows itself. */
  wasAsked: boolean;
}

function checked(provider: ZoneProvider): ZoneProvider {
  if (!isProvider(provider, "find")) throw new InvalidArgumentError("a zone provider needs a find method");
  return provider;
}

/**
 * Answers as another provider, which can be replaced while the program runs.
 * @example
 * ```js
 * const { ReloadableZoneProvider } = require("daymark/zones");
 * const zoneProvider = new ReloadableZoneProvider(new FixedOffsetZoneProvider({ "Acme/HQ": 60 }));
 * const tenant = createContext({ zoneProvider, defaultZone: "Acme/HQ" });
 * const before = tenant.DateTime.now();
 *
 * zoneProvider.replace(new FixedOffsetZoneProvider({ "Acme/HQ": 120 }));
 * [before.plus({ days: 1 }).offset, tenant.DateTime.now().offset]; // => [60, 120]
 * ```
 */
export class ReloadableZoneProvider implements ZoneProvider {
  // A closure, so that the provider still works when the configuration that holds it is frozen.
  private readonly state: () => State;

  /**
   * Makes the provider.
   * @param initial - The provider that answers until the first replacement.
   * @throws InvalidArgumentError if it is not a zone provider.
   */
  constructor(initial: ZoneProvider) {
    const state: State = { provider: checked(initial), seenRevision: initial.revision, revision: 0, wasAsked: false };
    this.state = (): State => {
      state.wasAsked = true;
      return state;
    };
  }

  /** A name such as "reloadable(tzdb)". */
  get name(): string {
    return `reloadable(${this.state().provider.name})`;
  }

  /** Grows with each replacement, and with each change of the present provider's own revision. */
  get revision(): number {
    const state = this.state();
    const { revision } = state.provider;
    if (revision !== state.seenRevision) state.revision++;
    state.seenRevision = revision;
    return state.revision;
  }

  /** What the present provider claims to know. */
  get capabilities(): ZoneCapabilities {
    return this.state().provider.capabilities ?? {};
  }

  /**
   * Makes new lookups, in every context, go to another provider. Existing values keep their rules.
   * @param next - The provider that answers from now on.
   * @throws InvalidArgumentError if it is not a zone provider, or is built on this one. The old rules then stay.
   * @example
   * ```js
   * const { ReloadableZoneProvider } = require("daymark/zones");
   * const provider = new ReloadableZoneProvider(new FixedOffsetZoneProvider());
   * provider.replace(new FixedOffsetZoneProvider({ "Acme/HQ": 60 }));
   * provider.find("Acme/HQ").offsetSecondsAt(0); // => 3600
   * ```
   */
  replace(next: ZoneProvider): void {
    const state = this.state();
    state.wasAsked = false;
    const { revision } = checked(next);
    // A wrapper without a revision shows where it leads only when it is asked for a zone.
    attempt(() => next.find("Etc/Unknown"));
    if (state.wasAsked) throw new InvalidArgumentError("a reloadable provider cannot answer through itself");
    state.provider = next;
    state.seenRevision = revision;
    state.revision++;
  }

  /**
   * The present provider's rules of a zone.
   * @param name - The zone's name.
   * @example
   * ```js
   * const { ReloadableZoneProvider } = require("daymark/zones");
   * const provider = new ReloadableZoneProvider(new FixedOffsetZoneProvider({ "Acme/HQ": 60 }));
   * provider.find("Acme/HQ").offsetSecondsAt(0); // => 3600
   * ```
   */
  find(name: string): ZoneRules | undefined {
    return this.state().provider.find(name);
  }

  /**
   * The present provider's rules of the machine's zone, if it has any.
   * @example
   * ```js
   * const { ReloadableZoneProvider } = require("daymark/zones");
   * const provider = new ReloadableZoneProvider(new FixedOffsetZoneProvider({ "Acme/HQ": 60 }));
   * provider.system(); // => undefined
   * ```
   */
  system(): ZoneRules | undefined {
    return this.state().provider.system?.();
  }

  /**
   * The names that the present provider lists.
   * @example
   * ```js
   * const { ReloadableZoneProvider } = require("daymark/zones");
   * const provider = new ReloadableZoneProvider(new FixedOffsetZoneProvider({ "Acme/HQ": 60 }));
   * provider.names().includes("Acme/HQ"); // => true
   * ```
   */
  names(): readonly string[] {
    return this.state().provider.names?.() ?? [];
  }
}
