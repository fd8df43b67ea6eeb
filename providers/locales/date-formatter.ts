import type { DateFormatter, DatePart, ResolvedDateOptions, ZonedInstant } from "../../src/contracts/locale-provider";
import { type DateOptions, expandOptions, requestedHourCycle, withOptions } from "../fallback/date-options";
import { padDigits } from "../fallback/decimal";
import { widenForRange } from "../fallback/english-date-formatter";
import { joinParts, plainText } from "../wording/date-parts";
import { hourInCycle, type WallFields, wallFieldsOf } from "../fallback/wall-fields";
import { nearestPattern } from "./nearest-pattern";
import { inSystem } from "./numbering-systems";
import { type CalendarData, fill, type PackData, type Table } from "./pack-format";
import { symbolsOf } from "./quantities";
import { largestDifference, rangePattern } from "./range-pattern";
import { dateSkeleton, hourLetter } from "./skeleton";
import { zoneLabel } from "./zone-labels";

/** The type of the part that each letter of a pattern prints. */
export const PART_TYPES: Table<string> = {
  G: "era",
  y: "year",
  M: "month",
  d: "day",
  E: "weekday",
  a: "dayPeriod",
  h: "hour",
  H: "hour",
  m: "minute",
  s: "second",
  S: "fractionalSecond",
  z: "timeZoneName",
};

/** What is added to a Gregorian year to give the Buddhist one. */
export const BUDDHIST_YEAR_OFFSET = 543;

/** A pack, with the choices that a tag and options made from it. */
export interface DateLocale {
  readonly pack: PackData;
  /** The resolved tag. */
  readonly tag: string;
  readonly calendar: string;
  readonly numberingSystem: string;
}

/** A piece of a pattern: text if it has no letter, else a field. */
interface Piece {
  readonly text: string;
  readonly letter?: string;
  readonly isDoubled?: boolean;
  readonly isOfEnd?: boolean;
  readonly names?: readonly string[] | undefined;
}

function piecesOf(pattern: string, pack: PackData): Piece[] {
  return (pattern.match(/\{[^}]*\}|[^{]+/g) ?? []).map((text: string): Piece => {
    const field = /^\{(>?)(\w)(\2?)(\d*)\}/.exec(text);
    if (!field) return { text };
    const names = field[4] ? pack.names[+field[4]].split("|") : undefined;
    return { text, letter: field[2], isDoubled: !!field[3], isOfEnd: !!field[1], names };
  });
}

/** The position of a field's value among its names. */
function nameIndex(letter: string | undefined, wall: WallFields, count: number): number {
  if (letter === "M") return wall.month - 1;
  if (letter === "E") return wall.weekday - 1;
  return letter === "G" ? (wall.year > 0 ? count - 1 : 0) : Math.floor((wall.hour * count) / 24);
}

/** Prints dates from a pack's patterns. */
export class PackDateFormatter implements DateFormatter {
  private readonly options: DateOptions;
  private readonly data: CalendarData;
  private readonly decimal: string;
  private readonly pieces: Piece[];

  constructor(
    private readonly locale: DateLocale,
    tag: string,
    given: Intl.DateTimeFormatOptions,
  ) {
    const hourCycle = requestedHourCycle(tag, given) ?? locale.pack.hourCycle;
    this.options = withOptions(expandOptions(given), { hourCycle });
    this.data = locale.pack.calendars[locale.calendar];
    this.decimal = symbolsOf(locale.pack, locale.numberingSystem).decimal;
    this.pieces = this.piecesFor(this.options);
  }

  format(at: ZonedInstant): string {
    return plainText(this.formatToParts(at));
  }

  formatToParts(at: ZonedInstant): DatePart[] {
    return this.print(this.pieces, at, at);
  }

  formatRange(start: ZonedInstant, end: ZonedInstant): string {
    const { pack } = this.locale;
    const widened = widenForRange(this.options, start, end);
    // Styles would hide the fields that were added.
    const hasGrown = dateSkeleton(widened) !== dateSkeleton(this.options);
    const options = hasGrown ? withOptions(widened, { timeStyle: "" }) : this.options;
    const pieces = this.piecesFor(options);
    const [first, last] = [start, end].map((at: ZonedInstant) => joinParts(this.print(pieces, at, at)));
    if (first === last) return this.format(start);
    // A stored pattern may name the zone once, which would be false of one end.
    if (options.timeZoneName && start.offsetSeconds !== end.offsetSeconds) return fill(pack.range, first, last);
    const source = { calendar: this.data, joiner: pack.range, decimal: this.decimal };
    const pattern = rangePattern(source, options, largestDifference(wallFieldsOf(start), wallFieldsOf(end)));
    return joinParts(this.print(piecesOf(pattern, pack), start, end));
  }

  resolvedOptions(): ResolvedDateOptions {
    const { tag, numberingSystem, calendar } = this.locale;
    const hour12 = this.options.hour ? hourLetter(this.options.hourCycle) === "h" : undefined;
    return { locale: tag, numberingSystem, calendar, hour12 };
  }

  private piecesFor(options: DateOptions): Piece[] {
    return piecesOf(nearestPattern(this.data, options, this.decimal), this.locale.pack);
  }

  private print(pieces: Piece[], start: ZonedInstant, end: ZonedInstant): DatePart[] {
    const from = wallFieldsOf(start);
    const to = end === start ? from : wallFieldsOf(end);
    return pieces.map((piece: Piece): DatePart => {
      if (!piece.letter) return { type: "literal", value: piece.text };
      const value = piece.isOfEnd ? this.fieldText(piece, end, to) : this.fieldText(piece, start, from);
      return { type: PART_TYPES[piece.letter], value };
    });
  }

  private fieldText({ letter, isDoubled, names }: Piece, at: ZonedInstant, wall: WallFields): string {
    const { options } = this;
    const { pack, numberingSystem, calendar } = this.locale;
    if (names) return names[nameIndex(letter, wall, names.length)];
    if (letter === "z") {
      // The pattern sets the length, as some locales have a long name where a short one is asked for.
      const style = (isDoubled ? "long" : "short") + String(options.timeZoneName).replace(/^(long|short)/, "");
      return zoneLabel(pack.zones, at, style, numberingSystem);
    }
    if (letter === "S") {
      return inSystem(
        padDigits(wall.millisecond, 3).slice(0, options.fractionalSecondDigits as number),
        numberingSystem,
      );
    }
    const type = PART_TYPES[letter as string] as keyof WallFields;
    let value = wall[type];
    if (type === "hour") value = hourInCycle(value, options.hourCycle as string);
    if (type === "year") value = calendar === "buddhist" ? value + BUDDHIST_YEAR_OFFSET : value > 0 ? value : 1 - value;
    const digits = isDoubled ? padDigits(Math.abs(value) % 100, 2) : String(Math.abs(value));
    return (value < 0 ? "-" : "") + inSystem(digits, numberingSystem);
  }
}
