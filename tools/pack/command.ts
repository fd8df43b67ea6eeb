import { parseArgs } from "node:util";
import { excerpt, InvalidArgumentError } from "../../src/errors/errors";
import { packLocale } from "./locale-pack";
import { packZones } from "./zone-pack";

const HELP = `Writes a pack for Daymark as JSON.

Usage:
  daymark-pack zones [ZONE...] [options]   a pack for TzdbZoneProvider, from a folder of TZif files
  daymark-pack locale TAG [options]        a pack for BundledLocaleProvider, from the Intl of this Node

A ZONE is a name in any letter case, or a prefix such as "Europe/*". With none, every zone is packed.
A TAG is a language tag such as "eu" or "de-LU".

Options:
  -o, --out FILE      write to FILE instead of standard output
  -h, --help          show this help

Options for zones:
  --dir FOLDER        the zoneinfo folder (default: TZDIR, else the system's)
  --from YEAR         drop earlier history; before YEAR, each zone keeps the offset it began YEAR with
  --to YEAR           drop later history; after YEAR, a zone with further changes on record keeps the
                      offset it ended YEAR with, and any other goes on with its yearly rule
  --release NAME      the tz release to record (default: the one the folder names)

Examples:
  daymark-pack zones "Europe/*" America/New_York --from 2000 --out zones.json
  daymark-pack locale eu --out eu.json
`;

const OPTIONS = {
  out: { type: "string", short: "o" },
  help: { type: "boolean", short: "h" },
  dir: { type: "string" },
  from: { type: "string" },
  to: { type: "string" },
  release: { type: "string" },
} as const;

const ZONE_OPTIONS = ["dir", "from", "to", "release"] as const;

type ZoneOptions = Partial<Record<(typeof ZONE_OPTIONS)[number], string>>;

/** What a command wants written, and where: to standard output if there is no path. */
export interface Output {
  readonly text: string;
  readonly outPath?: string;
}

/** Runs a command line of `daymark-pack`. Throws an error whose message is meant for the user. */
export function runCommand(args: string[]): Output {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return { text: HELP };
  const [command, ...operands] = positionals;
  if (command === "zones") return { text: zonesText(operands, values), outPath: values.out };
  if (command === "locale") return { text: localeText(operands, values), outPath: values.out };
  const problem = command === undefined ? "no command given" : `unknown command "${excerpt(command)}"`;
  throw new InvalidArgumentError(`${problem}; see daymark-pack --help`);
}

function zonesText(operands: string[], options: ZoneOptions): string {
  const zones = operands.join(" ").match(/[^\s,]+/g) ?? undefined;
  if (operands.length > 0 && !zones) throw new InvalidArgumentError("the list of zones is empty");
  const pack = packZones({
    directory: options.dir,
    zones,
    fromYear: yearOf("--from", options.from),
    toYear: yearOf("--to", options.to),
    release: options.release,
  });
  // A line for each zone, so that a diff between releases shows which zones changed.
  return JSON.stringify(pack, null, 2) + "\n";
}

function localeText(operands: string[], options: ZoneOptions): string {
  const misplaced = ZONE_OPTIONS.find((option: keyof ZoneOptions): boolean => options[option] !== undefined);
  if (misplaced) throw new InvalidArgumentError(`--${misplaced} is an option of "zones", not of "locale"`);
  if (operands.length !== 1) throw new InvalidArgumentError('"locale" needs one language tag, such as "de-LU"');
  return JSON.stringify(packLocale(operands[0])) + "\n";
}

// Four digits, so that "24" is not taken for the year 24.
function yearOf(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^\d{4}$/.test(text)) {
    throw new InvalidArgumentError(`${option} needs a year of four digits, not "${excerpt(text)}"`);
  }
  return Number(text);
}
