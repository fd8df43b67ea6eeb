import { pad } from "../calendar/digits";
import { BoundedCache } from "../collections/bounded-cache";
import { perProvider } from "../context/context";
import type {
  DateFormatter,
  DatePart,
  LocaleProvider,
  NumberFormatter,
  WeekRules,
  ZonedInstant,
} from "../contracts/locale-provider";
import { onceForOptions } from "./options-cache";

/** More than Intl has. */
export const MAX_LOCALES = 1200;

let slotCount = 0;

/** Declares something that each wording makes once. Quicker to find than with `once`, and never forgotten. */
export function perWording<T>(create: (wording: Wording) => T): (wording: Wording) => T {
  const slot = slotCount++;
  return (wording: Wording): T => (wording.slots[slot] ??= create(wording)) as T;
}

const dateFormatters = /* @__PURE__ */ perWording(({ provider, fullTag }: Wording) =>
  onceForOptions((options: Intl.DateTimeFormatOptions): DateFormatter => provider.dateFormatter(fullTag, options)),
);

const numberFormatters = /* @__PURE__ */ perWording(({ provider, fullTag }: Wording) =>
  onceForOptions((options: Intl.NumberFormatOptions): NumberFormatter => provider.numberFormatter(fullTag, options)),
);

/** Puts a Unicode extension key first in a tag, where it wins over a later one. */
function withKey(tag: string, key: string, value: string | null): string {
  return value ? tag.replace(/-u(?=-)|$/, () => `-u-${key}-${value}`) : tag;
}

/**
 * One locale as one provider has it. Makes each formatter and table of names once. Contexts share it, and it is
 * replaced when what it holds is void, so whatever depends on words is kept here or checked against its identity.
 */
export class Wording {
  /** The tag with digits and calendar, as the provider takes it. */
  readonly fullTag: string;
  /** Whether tokens print another calendar. A locale's own, such as the Persian, applies to whole dates only. */
  readonly hasOtherCalendar: boolean;
  /** See `perWording`. */
  readonly slots: unknown[] = [];
  private made: BoundedCache<string, unknown> | undefined = undefined;
  private cachedGregorian: Wording | undefined = undefined;
  private cachedWeeks: WeekRules | undefined = undefined;
  private cachedDigits: string[] | null | undefined = undefined;

  constructor(
    readonly provider: LocaleProvider,
    readonly tag: string,
    private readonly numberingSystem: string | null,
    private readonly outputCalendar: string | null,
  ) {
    this.fullTag = withKey(withKey(tag, "nu", numberingSystem), "ca", outputCalendar);
    this.hasOtherCalendar = !!outputCalendar && outputCalendar !== "gregory" && outputCalendar !== "iso8601";
  }

  once<T>(key: string, make: () => T): T {
    return ((this.made ??= new BoundedCache(200)).get(key) ?? this.made.set(key, make())) as T;
  }

  /** The tag of the data in use, which is the provider's default for a language that it does not know. */
  get resolvedTag(): string {
    return this.once("tag", () => this.provider.resolve(this.tag) ?? this.provider.resolve() ?? "en-US");
  }

  get gregorian(): Wording {
    return (this.cachedGregorian ??=
      this.outputCalendar === "gregory" ? this : new Wording(this.provider, this.tag, this.numberingSystem, "gregory"));
  }

  /** The language alone, without chosen digits or calendar. */
  get bare(): Wording {
    return this.fullTag === this.tag ? this : this.once("bare", () => new Wording(this.provider, this.tag, null, null));
  }

  get weekRules(): WeekRules {
    return this.cachedWeeks ?? this.askWeekRules();
  }

  private askWeekRules(): WeekRules {
    const rules = this.provider.weekRules(this.tag);
    if (this.provider.revision !== undefined && Object.isFrozen(rules)) this.cachedWeeks = rules;
    return rules;
  }

  dateFormatter(options: Intl.DateTimeFormatOptions): DateFormatter {
    return dateFormatters(this)(options);
  }

  /** One part of a formatted date. */
  part(at: ZonedInstant, options: Intl.DateTimeFormatOptions, type: string): string | undefined {
    const parts = this.dateFormatter(options).formatToParts(at);
    for (const part of parts) if (part.type === type) return part.value;
    // Old engines write "dayperiod", and the Chinese calendar has a "relatedYear".
    const isWanted = (part: DatePart): boolean => part.type.toLowerCase().replace("related", "") === type.toLowerCase();
    return parts.filter(isWanted)[0]?.value;
  }

  numberText(value: number, options: Intl.NumberFormatOptions): string {
    return numberFormatters(this)(options).format(value);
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

  /** The chosen digits are read also in a language that the provider lacks, and so prints with its default ones. */
  get digitsToRead(): string[] | null {
    const { provider, numberingSystem } = this;
    return this.digits ?? (numberingSystem ? wordingFor(provider, "en", numberingSystem, null).digits : null);
  }

  /** A number in the locale's digits, at least `width` long. */
  number(value: number, width: number): string {
    const { digits } = this;
    if (!digits) return pad(value, width);
    // Signs and decimal marks are the provider's to choose.
    if (value >>> 0 !== value || width > 21) {
      return this.numberText(value, { useGrouping: false, minimumIntegerDigits: Math.min(width, 21) });
    }
    let text = "";
    for (; width-- > 0 || value || !text; value = Math.floor(value / 10)) text = digits[value % 10] + text;
    return text;
  }
}

const wordingsOf = /* @__PURE__ */ perProvider(() => ({
  byKey: new BoundedCache<string, Wording>(2 * MAX_LOCALES),
  revision: undefined as number | undefined,
}));

/** The wording that all contexts share for the provider's present revision. A null tag means the provider's default. */
export function wordingFor(
  provider: LocaleProvider,
  givenTag: string | null,
  numberingSystem: string | null,
  outputCalendar: string | null,
): Wording {
  const wordings = wordingsOf(provider);
  const { byKey } = wordings;
  const { revision } = provider;
  if (revision !== wordings.revision) byKey.clear();
  wordings.revision = revision;
  const tag = givenTag ?? provider.resolve() ?? "en-US";
  const key = numberingSystem || outputCalendar ? `${tag}\0${numberingSystem ?? ""}\0${outputCalendar ?? ""}` : tag;
  return byKey.get(key) ?? byKey.set(key, new Wording(provider, tag, numberingSystem, outputCalendar));
}
