import type { ZoneCapabilities, ZoneProvider, ZoneRules } from "../../src/contracts/zone-provider";
import { InvalidArgumentError, ZoneProviderError } from "../../src/errors/errors";
import { Fault, type Property } from "./content-lines";
import { type Observance, observancesOf, type Part, partsOf } from "./observances";
import { observedRules } from "./observed-rules";
import { unquote } from "./values";
import { type ZoneBlock, zoneBlocksOf } from "./zone-blocks";

const PROVIDER_NAME = "icalendar";

/** The blocks of one TZID. A file that was joined from several has more than one. */
interface Entry {
  readonly tzid: string;
  readonly blocks: ZoneBlock[];
  /** Reads them on first use. A closure, so that the provider can be frozen. */
  readonly read: () => ZoneRules | Fault;
}

/** The same text for blocks that differ only in order, folding, names and comments. */
function contentOf(parts: Part[]): string {
  const linesOf = ({ properties }: Part): string =>
    properties
      .filter(({ name }: Property) => name !== "TZNAME")
      .map(({ name, value }: Property) => `${name}:${value.toUpperCase().split(";").sort()}`)
      .sort()
      .join("\n");
  return parts.map(linesOf).sort().join("\n\n");
}

function readZone(tzid: string, [block, ...repeats]: ZoneBlock[]): ZoneRules | Fault {
  try {
    const parts = partsOf(block);
    const content = repeats.length ? contentOf(parts) : "";
    for (const repeat of repeats) {
      if (contentOf(partsOf(repeat)) !== content)
        return new Fault(repeat, `the VTIMEZONE on line ${block.lineNumber} has the same TZID and other rules`);
    }
    return observedRules(PROVIDER_NAME, tzid, ([] as Observance[]).concat(...parts.map(observancesOf)));
  } catch (thrown) {
    if (thrown instanceof Fault) return thrown;
    throw thrown;
  }
}

function createEntry(tzid: string): Entry {
  const blocks: ZoneBlock[] = [];
  let outcome: ZoneRules | Fault | undefined;
  return { tzid, blocks, read: (): ZoneRules | Fault => (outcome ??= readZone(tzid, blocks)) };
}

/**
 * The zones that an iCalendar file (RFC 5545) defines in its VTIMEZONE blocks, under their TZIDs. A zone that is damaged,
 * or has a rule that is not supported, throws when it is looked up, and the file's other zones still work.
 * @example
 * ```js
 * const { ICalendarZoneProvider } = require("daymark/zones");
 *
 * const zoneProvider = new ICalendarZoneProvider(`BEGIN:VTIMEZONE
 * TZID:Head Office
 * BEGIN:STANDARD
 * DTSTART:16010101T000000
 * TZOFFSETFROM:+0530
 * TZOFFSETTO:+0530
 * END:STANDARD
 * END:VTIMEZONE`);
 * const { DateTime } = createContext({ zoneProvider });
 * DateTime.fromISO("20240701T090000", { zone: "Head Office" }).toISO(); // => "2024-07-01T09:00:00.000+05:30"
 * ```
 */
export class ICalendarZoneProvider implements ZoneProvider {
  /** The name used in explanations and errors. */
  readonly name: string = PROVIDER_NAME;
  private readonly entries: Entry[] = [];
  /** By "=" and the TZID, and by "~" and the TZID in lower case, where null stands for more than one. */
  private readonly index: Record<string, Entry | null | undefined> = {};
  private readonly namelessFaults: Fault[] = [];

  /**
   * Finds the zones of a file. Each is read on first use.
   * @param text - A whole .ics file, or VTIMEZONE blocks alone.
   * @throws InvalidArgumentError if the text is not iCalendar, is past a limit, or has zones but none with a TZID.
   */
  constructor(text: string) {
    if (typeof text !== "string")
      throw new InvalidArgumentError('ICalendarZoneProvider needs the text of an .ics file: read it as "utf8"');
    for (const block of zoneBlocksOf(text)) {
      if (block.tzid) this.entryFor(block.tzid).blocks.push(block);
      else this.namelessFaults.push(block.fault ?? new Fault(block, "the VTIMEZONE has no TZID"));
    }
    if (!this.entries.length && this.namelessFaults.length)
      throw new InvalidArgumentError(`the iCalendar text is damaged: ${this.namelessFaults[0].message}`);
  }

  /** What the provider knows, which depends on the file: it has abbreviations if a zone has a TZNAME. */
  get capabilities(): ZoneCapabilities {
    const sound = this.soundEntries();
    const hasName = ({ blocks }: Entry): boolean =>
      blocks[0].properties.some(({ name, value }: Property) => name === "TZNAME" && value !== "");
    return { zoneList: sound.length > 0, transitions: sound.length > 0, abbreviations: sound.some(hasName) };
  }

  /**
   * The rules of a zone, or undefined if the file lacks it.
   * @param name - A TZID, with or without the quotes that an event puts around it. Letter case matters only between
   * TZIDs that differ in nothing else.
   * @throws ZoneProviderError with the line and the cause, if the zone is damaged or has a rule that is not supported.
   * @example
   * ```js
   * const { ICalendarZoneProvider } = require("daymark/zones");
   * const text = require("node:fs").readFileSync("docs/examples/invitation.ics", "utf8");
   * new ICalendarZoneProvider(text).find("Customized Time Zone").abbreviationAt(0); // => "CET"
   * ```
   */
  find(name: string): ZoneRules | undefined {
    if (typeof name !== "string") return undefined;
    const tzid = unquote(name);
    const outcome = (this.index["=" + tzid] ?? this.index["~" + tzid.toLowerCase()])?.read();
    if (outcome instanceof Fault) throw new ZoneProviderError(this.name, name, new Error(outcome.message));
    return outcome;
  }

  /**
   * The TZIDs of the zones that can be used, in the order of the file.
   * @example
   * ```js
   * const { ICalendarZoneProvider } = require("daymark/zones");
   * const text = require("node:fs").readFileSync("docs/examples/invitation.ics", "utf8");
   * new ICalendarZoneProvider(text).names(); // => ["Customized Time Zone"]
   * ```
   */
  names(): readonly string[] {
    return this.soundEntries().map(({ tzid }: Entry) => tzid);
  }

  /**
   * The line and the cause for each zone that cannot be used, those without a TZID included.
   * @example
   * ```js
   * const { ICalendarZoneProvider } = require("daymark/zones");
   * new ICalendarZoneProvider("BEGIN:VTIMEZONE\nTZID:Office").problems();
   * // => ["line 1: the VTIMEZONE has no END:VTIMEZONE"]
   * ```
   */
  problems(): string[] {
    const faults = this.entries
      .map((entry: Entry) => entry.read())
      .filter((outcome: ZoneRules | Fault) => outcome instanceof Fault);
    return faults.concat(this.namelessFaults).map(({ message }: Fault) => message);
  }

  private soundEntries(): Entry[] {
    return this.entries.filter((entry: Entry) => !(entry.read() instanceof Fault));
  }

  private entryFor(tzid: string): Entry {
    let entry = this.index["=" + tzid];
    if (!entry) {
      const lowered = "~" + tzid.toLowerCase();
      this.entries.push((entry = this.index["=" + tzid] = createEntry(tzid)));
      this.index[lowered] = lowered in this.index ? null : entry;
    }
    return entry;
  }
}
