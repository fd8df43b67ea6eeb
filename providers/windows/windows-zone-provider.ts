import { dictionary } from "../../src/collections/objects";
import type { ZoneCapabilities, ZoneProvider, ZoneRules } from "../../src/contracts/zone-provider";
import { InvalidArgumentError } from "../../src/errors/errors";
import { isProvider } from "../chain/links";
import { allWindowsNames, ianaNamesOf } from "./windows-names";

/**
 * Adds the zone names of Windows to another provider, as Outlook, Exchange, Microsoft Graph, .NET and SQL Server send
 * them. Each means the IANA zone that CLDR gives for it, with the other provider's rules.
 * @example
 * ```js
 * const { WindowsZoneProvider } = require("daymark/zones");
 *
 * Settings.zoneProvider = new WindowsZoneProvider(new IntlZoneProvider());
 * DateTime.fromISO("2024-07-01T09:00", { zone: "Pacific Standard Time" }).toISO();
 * // => "2024-07-01T09:00:00.000-07:00"
 * ```
 */
export class WindowsZoneProvider implements ZoneProvider {
  /** The name used in explanations and errors. */
  readonly name: string;
  private readonly inner: ZoneProvider;

  /**
   * Wraps a provider.
   * @param inner - The source of the rules, which also answers for all other names.
   * @throws InvalidArgumentError if it is not a zone provider.
   */
  constructor(inner: ZoneProvider) {
    if (!isProvider(inner, "find"))
      throw new InvalidArgumentError("WindowsZoneProvider needs a zone provider with a find method");
    this.inner = inner;
    this.name = `windows(${inner.name})`;
  }

  /** What the inner provider claims to know. */
  get capabilities(): ZoneCapabilities {
    return this.inner.capabilities ?? {};
  }

  /** The inner provider's revision. */
  get revision(): ZoneProvider["revision"] {
    return this.inner.revision;
  }

  /**
   * The rules of a zone, which keep their IANA name.
   * @param name - A Windows name in any letter case, or a name that the inner provider knows.
   * @example
   * ```js
   * const { WindowsZoneProvider } = require("daymark/zones");
   * new WindowsZoneProvider(new IntlZoneProvider()).find("tokyo standard time").name; // => "Asia/Tokyo"
   * ```
   */
  find(name: string): ZoneRules | undefined {
    for (const ianaName of ianaNamesOf(name)) {
      const rules = this.inner.find(ianaName);
      if (rules) return rules;
    }
    return this.inner.find(name);
  }

  /**
   * The inner provider's rules for the machine's zone.
   * @example
   * ```js
   * const { WindowsZoneProvider } = require("daymark/zones");
   * const ship = { name: "Ship", offsetSecondsAt: () => 0 };
   * new WindowsZoneProvider({ name: "fleet", find() {}, system: () => ship }).system().name; // => "Ship"
   * ```
   */
  system(): ZoneRules | undefined {
    return this.inner.system?.();
  }

  /**
   * The inner provider's names, and then the Windows names of the zones among them.
   * @example
   * ```js
   * const { WindowsZoneProvider } = require("daymark/zones");
   * new WindowsZoneProvider(new IntlZoneProvider()).names().includes("Tokyo Standard Time"); // => true
   * ```
   */
  names(): readonly string[] {
    const names = this.inner.names?.() ?? [];
    const listed = dictionary<boolean>();
    for (const name of names) listed[name] = true;
    const isListed = (name: string): boolean => !!listed[name];
    return names.concat(
      allWindowsNames().filter((name: string) => !isListed(name) && ianaNamesOf(name).some(isListed)),
    );
  }
}
