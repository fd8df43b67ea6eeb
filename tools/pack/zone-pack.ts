import { PACK_FORMAT } from "../../providers/tzdb/decode-zone";
import type { ZonePack } from "../../providers/tzdb/zone-pack";
import { readZoneFile, type ZoneFile, ZoneinfoFolder } from "../../providers/zoneinfo/zoneinfo-folder";
import { epochDayOf } from "../../src/calendar/gregorian";
import { DAY_MS } from "../../src/calendar/time";
import { excerpt, InvalidArgumentError } from "../../src/errors/errors";
import { encodeZone } from "./encode-zone";
import { since, until, withoutRedundancy } from "./trim-history";

/** What goes into a zone pack. */
export interface ZonePackOptions {
  /** The folder of TZif files; by default `TZDIR` or the system's. */
  readonly directory?: string;
  /** Names in any letter case, or prefixes such as "Europe/*"; by default every zone. */
  readonly zones?: readonly string[];
  /** The first year to keep. */
  readonly fromYear?: number;
  /** The last year to keep. */
  readonly toYear?: number;
  /** The tz release; by default the one that the folder names. */
  readonly release?: string;
}

const MAX_YEAR = 9999;

/** Packs zones from a folder of TZif files. The same zones and options always give the same pack. */
export function packZones(options: ZonePackOptions = {}): ZonePack {
  const { fromYear, toYear } = options;
  checkYears(fromYear, toYear);
  const folder = new ZoneinfoFolder(options.directory);
  const zones: [name: string, text: string][] = [];
  const links: [name: string, target: string][] = [];
  const namesByText = new Map<string, string>();
  const files = selectFiles(folder, options.zones ?? ["*"]);
  for (const file of files) {
    const text = packZone(file, options);
    const target = namesByText.get(text);
    if (target === undefined) {
      namesByText.set(text, file.name);
      zones.push([file.name, text]);
    } else links.push([file.name, target]);
  }
  const names = new Set(files.map((file: ZoneFile): string => file.name));
  const aliases = [...folder.primaryNames()].filter((pair: string[]) => pair.every((name: string) => names.has(name)));
  const release = options.release ?? folder.release();
  return {
    format: PACK_FORMAT,
    ...(release !== undefined && { release }),
    ...(fromYear !== undefined && { fromYear }),
    ...(toYear !== undefined && { toYear }),
    zones: Object.fromEntries(zones),
    links: Object.fromEntries(links),
    ...(aliases.length > 0 && { primaryNames: Object.fromEntries(aliases.sort()) }),
  };
}

function checkYears(fromYear: number = 0, toYear: number = MAX_YEAR): void {
  for (const year of [fromYear, toYear]) {
    if (!Number.isInteger(year) || year < 0 || year > MAX_YEAR) {
      throw new InvalidArgumentError(`a year must be a whole number from 0 to ${MAX_YEAR}, not ${year}`);
    }
  }
  if (fromYear > toYear) throw new InvalidArgumentError(`the first year, ${fromYear}, is after the last, ${toYear}`);
}

function selectFiles(folder: ZoneinfoFolder, patterns: readonly string[]): ZoneFile[] {
  const files = folder.list();
  if (files.length === 0) throw new InvalidArgumentError(`the folder ${folder.path} has no TZif files`);
  const selected = new Set<ZoneFile>();
  for (const pattern of patterns) {
    const lowerPattern = pattern.toLowerCase();
    const matches = files.filter(({ name }: ZoneFile): boolean =>
      pattern.endsWith("*")
        ? name.toLowerCase().startsWith(lowerPattern.slice(0, -1))
        : name.toLowerCase() === lowerPattern,
    );
    if (matches.length === 0) throw new InvalidArgumentError(`no zone in ${folder.path} matches "${excerpt(pattern)}"`);
    for (const file of matches) selected.add(file);
  }
  return files.filter((file: ZoneFile): boolean => selected.has(file));
}

function packZone(file: ZoneFile, { fromYear, toYear }: ZonePackOptions): string {
  let history = withoutRedundancy(readZoneFile(file));
  // A day to spare at each end covers the whole of both years in local time too.
  if (toYear !== undefined) history = until(history, epochDayOf(toYear + 1, 1, 2) * DAY_MS);
  if (fromYear !== undefined) history = since(history, epochDayOf(fromYear, 1, 0) * DAY_MS);
  try {
    return encodeZone(history);
  } catch (error) {
    throw new InvalidArgumentError(`cannot pack ${file.name}: ${(error as Error).message}`);
  }
}
