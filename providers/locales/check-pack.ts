import { excerpt, InvalidArgumentError } from "../../src/errors/errors";
import { isKnownSystem } from "./numbering-systems";
import { entryOf, LIST_TYPES, PACK_FORMAT, type PackData, RELATIVE_UNITS, type Table, UNITS } from "./pack-format";
import { LIST_CONDITIONS } from "./quantities";

/** Gives the path of the first damaged member, which is "" for the value itself, or undefined if all is well. */
type Check = (value: unknown) => string | undefined;

const NAME_COUNTS: Table<readonly number[]> = { G: [1, 2], M: [12], E: [7], a: [2, 24] };

function holds(test: (value: unknown) => boolean): Check {
  return (value: unknown) => (test(value) ? undefined : "");
}

function text(shape: RegExp = /./): Check {
  return holds((value: unknown) => typeof value === "string" && shape.test(value));
}

function whole(least: number, most: number): Check {
  return holds((value: unknown) => typeof value === "number" && value % 1 === 0 && value >= least && value <= most);
}

function members(keysOf: (value: object) => readonly string[], checkOf: (key: string) => Check): Check {
  return (value: unknown) => {
    if (typeof value !== "object" || !value) return "";
    for (const key of keysOf(value)) {
      const path = checkOf(key)((value as Table<unknown>)[key]);
      if (path !== undefined) return `.${key}${path}`;
    }
    return undefined;
  };
}

function record(checks: Table<Check>): Check {
  return members(
    () => Object.keys(checks),
    (key: string) => checks[key],
  );
}

function table(check: Check, requiredKeys: readonly string[] = []): Check {
  return members(
    (value: object) => requiredKeys.concat(Object.keys(value)),
    () => check,
  );
}

function list(check: Check, length?: number): Check {
  return (value: unknown) =>
    Array.isArray(value) && value.length === (length ?? value.length) ? table(check)(value) : "";
}

/** A date pattern whose fields all exist, as do the names they point to. */
function datePattern(names: readonly string[]): Check {
  const dropIfNamed = (field: string, letter: string, index: string): string =>
    NAME_COUNTS[letter].indexOf(names[+index]?.split("|").length) < 0 ? field : "";
  return holds(
    (value: unknown) =>
      typeof value === "string" &&
      value !== "" &&
      !/[{}]/.test(value.replace(/\{>?([yMdhHmsz])\1?\}/g, "").replace(/\{>?([GMEa])(\d+)\}/g, dropIfNamed)),
  );
}

function packCheck(pack: PackData): Check {
  const joiner = text(/\{0\}.*\{1\}|\{1\}.*\{0\}/);
  const sequence = text(/^\d*\|\d+$/);
  const forms = text(/^[^|]/);
  const listPatterns = text(/^([^|]*\{0\}[^|]*\{1\}[^|]*(\||$)){4}$/);
  const offsets = list(text(), 7);
  const alternatives = members(Object.keys, (key: string) =>
    entryOf(LIST_CONDITIONS, key) ? listPatterns : holds(() => false),
  );
  const pattern = datePattern(pack.names);
  // The patterns from which all others take their names.
  const basicSkeletons = "G3y1 G4y1 G5y1 M3 M4 M5 M3d1 M4d1 M5d1 E3 E4 E5 h1 y1M1d1".split(" ");
  // Members are checked in this order, so a check may read those above it.
  return record({
    cldr: text(),
    tag: text(/^[a-z]{2,3}(-[a-z\d]{2,8})*$/i),
    hourCycle: text(/^h(11|12|23|24)$/),
    numberingSystem: holds((value: unknown) => isKnownSystem(value as string)),
    week: record({ firstDay: whole(1, 7), minimalDays: whole(1, 7), weekend: list(whole(1, 7)) }),
    names: list(text()),
    calendars: table(
      record({ patterns: table(pattern, basicSkeletons), dateTime: list(joiner, 4), ranges: table(pattern) }),
      ["gregory"],
    ),
    calendar: holds((value: unknown) => !!entryOf(pack.calendars, value as string)),
    range: joiner,
    zones: record({
      utc: list(text(), 2),
      shortOffsets: offsets,
      longOffsets: offsets,
      groups: list(record({ names: table(text()), since: table(text()) })),
    }),
    symbols: table(
      record({
        decimal: text(),
        group: text(),
        groupSize: whole(2, 3),
        groupsFrom: whole(4, 9),
        minus: text(),
        plus: text(),
        nan: text(),
      }),
      ["latn"],
    ),
    plurals: record({
      whole: sequence,
      million: whole(0, 5),
      zeroFraction: sequence,
      fractions: list(sequence, 9),
      trimsZeros: holds((value: unknown) => typeof value === "boolean"),
    }),
    units: table(list(forms, 3), UNITS),
    relative: table(list(list(text(), 3), 3), RELATIVE_UNITS),
    lists: table(
      list(
        record({
          patterns: listPatterns,
          before: (value: unknown) => (value === undefined ? value : alternatives(value)),
        }),
        3,
      ),
      LIST_TYPES,
    ),
  });
}

/** The value as a pack. Throws an `InvalidArgumentError` that names what is wrong with it. */
export function checkPack(value: unknown): PackData {
  // `import()` and some bundlers give the module, with the pack as its default export.
  const pack = ((value as { default?: unknown } | undefined)?.default ?? value) as PackData | undefined;
  if (typeof pack?.format !== "number") {
    throw new InvalidArgumentError("a locale pack has a format number, as the value of daymark/locales/de does");
  }
  const subject = `the locale pack "${excerpt(pack.tag)}"`;
  if (pack.format > PACK_FORMAT) {
    throw new InvalidArgumentError(
      `${subject} has format ${pack.format}, and this release of Daymark reads up to ${PACK_FORMAT}; update Daymark`,
    );
  }
  const path = pack.format === PACK_FORMAT ? packCheck(pack)(pack) : ".format";
  if (path !== undefined) throw new InvalidArgumentError(`${subject} is damaged at ${excerpt(path.slice(1))}`);
  return pack;
}
