import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { excerpt, InvalidArgumentError } from "../../src/errors/errors";
import type { ZoneHistory } from "../tzdb/zone-history";
import { isZoneName } from "../tzdb/zone-name";
import { readPrimaryNames } from "./primary-names";
import { readTzif, TZIF_MAGIC } from "./tzif";

const SYSTEM_DIRECTORIES = ["/usr/share/zoneinfo", "/usr/share/lib/zoneinfo", "/usr/lib/zoneinfo", "/etc/zoneinfo"];
// Copies of the whole tree, and the machine's own settings.
const NOT_ZONES = /^(?:posix|right|localtime|posixrules)(?:\/|$)/i;
// The largest file of the tz database has 4 kB, and tzdata.zi has 120.
const MAX_FILE_BYTES = 1_000_000;
// These mean that a path leads nowhere. Any other failure, such as a refused read, must not pass as an unknown zone.
const ABSENT_CODES = ["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG"];

/** A TZif file inside the folder. */
export interface ZoneFile {
  /** The zone's name as the folder spells it. */
  readonly name: string;
  readonly path: string;
}

/** A folder of TZif files. Nothing outside it is ever opened, whatever the name and whatever links it holds. */
export class ZoneinfoFolder {
  /** With every link resolved. */
  readonly path: string;
  /** Absolute, with its links unresolved, as an update may point one of them elsewhere. */
  readonly givenPath: string;

  /** Without a directory, it is `TZDIR` or else the system's. */
  constructor(directory?: string) {
    if (directory !== undefined && (typeof directory !== "string" || !/^[^\0]+$/.test(directory))) {
      throw new InvalidArgumentError(`the zoneinfo folder must be a path, not "${excerpt(directory)}"`);
    }
    const chosen = directory ?? process.env.TZDIR;
    const found = (chosen ? [chosen] : SYSTEM_DIRECTORIES).find(isDirectory);
    if (found === undefined) {
      throw new InvalidArgumentError(
        chosen
          ? `the zoneinfo folder "${excerpt(chosen)}"${directory ? "" : ", named by TZDIR,"} is not a folder`
          : "this system has no zoneinfo folder; install tzdata, set TZDIR, or use daymark/tzdb",
      );
    }
    this.path = realpathSync(found);
    this.givenPath = resolve(found);
  }

  /** The file of a zone named in any letter case. */
  locate(name: string): ZoneFile | undefined {
    if (!isZoneName(name) || NOT_ZONES.test(name)) return undefined;
    const spelled: string[] = [];
    let path = this.path;
    for (const part of name.split("/")) {
      const entries = unlessAbsent((): string[] => readdirSync(path)) ?? [];
      const lowerPart = part.toLowerCase();
      const entry = entries.includes(part)
        ? part
        : entries.find((candidate: string): boolean => candidate.toLowerCase() === lowerPart);
      const next = entry && this.resolve(path, entry);
      if (!next) return undefined;
      spelled.push(entry);
      path = next;
    }
    return isTzif(path) ? { name: spelled.join("/"), path } : undefined;
  }

  /** Every zone's file, sorted by name. */
  list(): ZoneFile[] {
    return this.listBelow("", [this.path]).sort((a: ZoneFile, b: ZoneFile): number => (a.name < b.name ? -1 : 1));
  }

  /** The tz release that the folder names: in tzdata.zi on Linux, and in +VERSION on macOS and the BSDs. */
  release(): string | undefined {
    for (const entry of ["tzdata.zi", "+VERSION"]) {
      const path = this.resolve(this.path, entry);
      const match = path && /^\s*(?:# version )?(\d{4}[a-z][\w.+-]*)\s*$/m.exec(decodeText(startOf(path, 200)));
      if (match) return match[1];
    }
    return undefined;
  }

  /** The primary name of each alias. Empty where the folder has no tzdata.zi. */
  primaryNames(): Map<string, string> {
    return readPrimaryNames(this.textOf("tzdata.zi"), this.textOf("zone.tab"));
  }

  private textOf(entry: string): string {
    const path = this.resolve(this.path, entry);
    return path ? decodeText(startOf(path, MAX_FILE_BYTES)) : "";
  }

  private listBelow(prefix: string, ancestors: readonly string[]): ZoneFile[] {
    return readdirSync(ancestors[0]).flatMap((entry: string): ZoneFile[] => {
      const name = prefix + entry;
      const path = isZoneName(name) && !NOT_ZONES.test(name) && this.resolve(ancestors[0], entry);
      if (!path || ancestors.includes(path)) return [];
      if (isDirectory(path)) return this.listBelow(name + "/", [path, ...ancestors]);
      return isTzif(path) ? [{ name, path }] : [];
    });
  }

  /** The real path of an entry, unless a link leads out of the folder or nowhere. */
  private resolve(directory: string, entry: string): string | undefined {
    const path = unlessAbsent((): string => realpathSync(join(directory, entry)));
    return path?.startsWith(join(this.path, sep)) ? path : undefined;
  }
}

/** Throws for a damaged file, with a message that names the file and the damage. */
export function readZoneFile({ path }: ZoneFile): ZoneHistory {
  const bytes = statSync(path).size <= MAX_FILE_BYTES ? readFileSync(path) : undefined;
  try {
    if (!bytes) throw new Error(`it is larger than ${MAX_FILE_BYTES} bytes`);
    return readTzif(bytes);
  } catch (error) {
    throw new Error(`the TZif file ${path} is damaged: ${(error as Error).message}`, { cause: error });
  }
}

function unlessAbsent<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (ABSENT_CODES.includes(String((error as NodeJS.ErrnoException).code))) return undefined;
    throw error;
  }
}

function isDirectory(path: string): boolean {
  return unlessAbsent((): boolean => statSync(path).isDirectory()) === true;
}

function isTzif(path: string): boolean {
  return startOf(path, TZIF_MAGIC.length).toString("latin1") === TZIF_MAGIC;
}

/** The first bytes of a regular file. Anything else counts as empty, since opening a pipe would hang. */
function startOf(path: string, length: number): Buffer {
  if (!statSync(path).isFile()) return Buffer.alloc(0);
  const descriptor = openSync(path, "r");
  try {
    const bytes = Buffer.alloc(length);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, 0));
  } finally {
    closeSync(descriptor);
  }
}

/** ASCII text in any Unicode encoding, as an editor or a Windows shell may have saved it. */
function decodeText(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[^\t\n\r -~]/g, "");
}
