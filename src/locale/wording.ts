import { pad } from "../calendar/digits";
import { BoundedCache } from "../collections/bounded-cache";
import { merged } from "../collections/objects";
import type {
  DateFormatter,
  DatePart,
  LocaleProvider,
  NumberFormatter,
  ZonedInstant,
} from "../contracts/locale-provider";

type Options = Record<string, unknown>;

/** Compares by content, as users change their option objects between calls. */
function hasSameOptions(options: Options, copy: Options, count: number): boolean {
  for (const key in options) if (options[key] !== copy[key] || !(key in copy) || count-- === 0) return false;
  return count === 0;
}

/** Puts a Unicode extension key first in a tag, where it wins over a later one. */
function withKey(tag: string, key: string, value: string | null): string {
  return value ? tag.replace(/-u(?=-)|$/, () => `-u-${key}-${value}`) : tag;
}

/** One locale as one provider has it. Makes each formatter and table of names once. */
export class Wording {
  /** The tag with digits and calendar, as the provider takes it. */
  readonly fullTag: string;
  /** See `perWording`. */
  readonly slots: unknown[] = [];
  private readonly made: BoundedCache<string, unknown> = new BoundedCache(200);
  private lastDate: { options: Options; count: number; formatter: DateFormatter } | undefined = undefined;
  private cachedDigits: string[] | null | undefined = undefined;

  constructor(
    readonly provider: LocaleProvider,
    readonly tag: string,
    private readonly numberingSystem: string | null,
    private readonly outputCalendar: string | null,
  ) {
    this.fullTag = withKey(withKey(tag, "nu", numberingSystem), "ca", outputCalendar);
  }

  once<T>(key: string, make: () => T): T {
    return (this.made.get(key) ?? this.made.set(key, make())) as T;
  }

  /** The tag of the data in use, which is the provider's default for a language that it does not know. */
  get resolvedTag(): string {
    return this.once("tag", () => this.provider.resolve(this.tag) ?? this.provider.resolve() ?? "en-US");
  }

  /** Whether tokens print another calendar. A locale's own, such as the Persian, applies to whole dates only. */
  get hasOtherCalendar(): boolean {
    return !!this.outputCalendar && this.outputCalendar !== "gregory" && this.outputCalendar !== "iso8601";
  }

  get gregorian(): Wording {
    if (this.outputCalendar === "gregory") return this;
    return this.once("gregorian", () => new Wording(this.provider, this.tag, this.numberingSystem, "gregory"));
  }

  /** The language alone, without chosen digits or calendar. */
  get bare(): Wording {
    return this.once("bare", () => new Wording(this.provider, this.tag, null, null));
  }

  dateFormatter(options: Intl.DateTimeFormatOptions): DateFormatter {
    const last = this.lastDate;
    if (last && hasSameOptions(options as Options, last.options, last.count)) return last.formatter;
    const copy = merged(options, {} as Options);
    this.lastDate = this.once(JSON.stringify(copy), () => ({
      options: copy,
      count: Object.keys(copy).length,
      formatter: this.provider.dateFormatter(this.fullTag, copy),
    }));
    return this.lastDate.formatter;
  }

  /** One part of a formatted date. */
  part(at: ZonedInstant, options: Intl.DateTimeFormatOptions, type: string): string | undefined {
    const parts = this.dateFormatter(options).formatToParts(at);
    // Old engines write "dayperiod", and the Chinese calendar has a "relatedYear".
    const isWanted = (part: DatePart): boolean => part.type.toLowerCase().replace("related", "") === type.toLowerCase();
    return parts.filter(isWanted)[0]?.value;
  }

  numberText(value: number, options: Intl.NumberFormatOptions): string {
    const make = (): NumberFormatter => this.provider.numberFormatter(this.fullTag, options);
    return this.once("number" + JSON.stringify(options), make).format(value);
  }

  /** The ten digits, or null if they are those of ASCII. */
  get digits(): string[] | null {
    if (this.cachedDigits === undefined) {
      // English needs no provider, so numeric formats never wake Intl.
      const isAscii = this.numberingSystem ? this.numberingSystem === "latn" : /^en\b/.test(this.tag);
      const digits = isAscii ? [] : [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((digit: number) => this.numberText(digit, {}));
      this.cachedDigits = isAscii || digits[0] === "0" ? null : digits;
    }
    return this.cachedDigits;
  }

  /** A number in the locale's digits, at least `width` long. */
  number(value: number, width: number): string {
    if (!this.digits) return pad(value, width);
    return this.numberText(value, { useGrouping: false, minimumIntegerDigits: Math.min(width, 21) });
  }
}

let slotCount = 0;

/** Declares something that each wording makes once. Quicker to find than with `once`, and never forgotten. */
export function perWording<T>(create: (wording: Wording) => T): (wording: Wording) => T {
  const slot = slotCount++;
  return (wording: Wording): T => (wording.slots[slot] ??= create(wording)) as T;
}
