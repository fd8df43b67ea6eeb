import { BoundedCache } from "../collections/bounded-cache";
import { hide } from "../collections/objects";
import { seal, type Seal, unseal } from "../collections/sealed";
import { type Context, currentContext, perContext } from "../context/context";
import type { WeekRules } from "../contracts/locale-provider";
import { tagOf } from "../contracts/locale-tag";
import { isSameWeek, readWeekSettings } from "./week-settings";
import { MAX_LOCALES, type Wording, wordingFor } from "./wording";

export interface LocaleRequest {
  readonly locale?: string | null | undefined;
  readonly numberingSystem?: string | null | undefined;
  readonly outputCalendar?: string | null | undefined;
  readonly weekSettings?: WeekRules | null | undefined;
}

const TAG_PROPERTY: PropertyDescriptor = {
  enumerable: true,
  get(this: LocaleHandle): string {
    return localeBehind(this).tag;
  },
};

const WEEKS_PROPERTY: PropertyDescriptor = {
  enumerable: true,
  get(this: LocaleHandle): WeekRules | null {
    return readWeekSettings(localeBehind(this).weekSettings);
  },
};

/**
 * What values hold of their locale: its settings, for deep equality to compare. Many values share it, so it is frozen
 * and hands out only copies.
 */
export class LocaleHandle implements LocaleRequest {
  declare readonly locale: string;
  /** Missing from the copies that deep-cloning tools make. */
  declare readonly sealed?: Seal<Locale>;
  readonly numberingSystem: string | null;
  readonly outputCalendar: string | null;
  declare readonly weekSettings: WeekRules | null;

  constructor(locale: Locale) {
    this.numberingSystem = locale.numberingSystem;
    this.outputCalendar = locale.outputCalendar;
    if (locale.weekSettings) Object.defineProperty(this, "weekSettings", WEEKS_PROPERTY);
    else this.weekSettings = null;
    // A getter, as finding the machine's locale wakes Intl, which takes milliseconds.
    Object.defineProperty(this, "locale", TAG_PROPERTY);
    hide(this, "sealed", seal(locale));
    Object.freeze(this);
  }
}

// Most programs use one locale at a time, and opening a seal is a large part of a getter such as `monthLong`.
let lastOpened: Locale | undefined;

export function localeBehind(handle: LocaleHandle): Locale {
  if (lastOpened !== undefined && lastOpened.handle === handle) return lastOpened;
  return (lastOpened = unseal(handle.sealed) ?? localeFor(currentContext(), handle));
}

/** The locale of a date or a duration. */
export function localeOf(value: { readonly loc: LocaleHandle }): Locale {
  return localeBehind(value.loc);
}

/** The providers, clock and defaults that a date or a duration was made with. */
export function contextOfValue(value: { readonly loc: LocaleHandle }): Context {
  return localeBehind(value.loc).context;
}

/** A language, digits, calendar and week rules in one context, shared by all the values that use them. */
export class Locale {
  readonly numberingSystem: string | null;
  readonly outputCalendar: string | null;
  readonly handle: LocaleHandle;
  private readonly publicTag: string | null;
  private cachedWording: Wording | undefined = undefined;
  private cachedFor: unknown = undefined;
  private cachedRevision: number | undefined = undefined;

  constructor(
    readonly context: Context,
    /** Null for the machine's locale. */
    readonly givenTag: string | null,
    readonly givenNumbering: string | null,
    readonly givenCalendar: string | null,
    readonly weekSettings: WeekRules | null,
  ) {
    let tag = givenTag && tagOf(givenTag).replace(/-x-.*/, "");
    if (tag && /-u-/.test(tag)) {
      const provider = context.localeProvider;
      if (!provider.resolve(tag)) tag = tag.replace(/-u-.*/, "");
      const resolved = wordingFor(provider, tag, null, null).dateFormatter({}).resolvedOptions();
      givenNumbering ||= resolved.numberingSystem;
      givenCalendar ||= resolved.calendar;
    }
    this.publicTag = tag;
    this.numberingSystem = givenNumbering;
    this.outputCalendar = givenCalendar;
    this.handle = new LocaleHandle(this);
  }

  get tag(): string {
    return this.publicTag ?? this.wording.tag;
  }

  /** The texts of the context's present locale provider. */
  get wording(): Wording {
    const { context, cachedWording: known, cachedRevision: revision } = this;
    const isCurrent =
      known !== undefined &&
      this.cachedFor === context.caches &&
      known.provider.revision === revision &&
      // The fallback, which has no revision, gives way when Intl arrives.
      (revision !== undefined || known.provider === context.localeProvider);
    return isCurrent ? known : this.findWording();
  }

  private findWording(): Wording {
    const { caches, localeProvider: provider } = this.context;
    const revision = provider.revision;
    this.cachedWording = wordingFor(provider, this.publicTag, this.numberingSystem, this.outputCalendar);
    this.cachedFor = caches;
    this.cachedRevision = revision;
    return this.cachedWording;
  }

  get weekRules(): WeekRules {
    return this.weekSettings ?? this.wording.weekRules;
  }

  /** This locale with the settings that `changes` has. `unsetTag` stands in for the machine's locale. */
  derive(changes: LocaleRequest | null | undefined, unsetTag?: string): Locale {
    if (!changes && !unsetTag) return this;
    // A key in a new tag wins over what is inherited.
    const tag = changes?.locale;
    return find(
      this.context,
      tag || this.givenTag || this.context.defaultLocale || unsetTag,
      changes?.numberingSystem || (this.numberingSystem && hasKey(tag, "-nu-") ? null : this.numberingSystem),
      changes?.outputCalendar || (this.outputCalendar && hasKey(tag, "-ca-") ? null : this.outputCalendar),
      readWeekSettings(changes?.weekSettings) ?? this.weekSettings,
    );
  }

  /** A duration has a language and digits, and no calendar. */
  forDurations(changes: LocaleRequest | undefined): Locale {
    const isBare = !this.outputCalendar && !this.weekSettings;
    const bare = isBare ? this : find(this.context, this.givenTag, this.numberingSystem, null, null);
    return bare.derive(changes);
  }

  equals(other: LocaleRequest): boolean {
    return (
      other === this.handle ||
      (this.tag === other.locale &&
        this.numberingSystem === other.numberingSystem &&
        this.outputCalendar === other.outputCalendar)
    );
  }

  toString(): string {
    return `Locale(${this.tag}, ${this.numberingSystem}, ${this.outputCalendar})`;
  }
}

/** Whether a user's tag has a key of the Unicode extension, such as "-ca-". */
export function hasKey(tag: string | null | undefined, key: string): boolean {
  return !!tag && String(tag).indexOf(key) > 0;
}

// Of the locales that differ only in digits, calendar or weeks.
const MAX_VARIANTS = 12;
const MAX_NAME_LENGTH = 100;

const localesOf = perContext(() => ({
  ofMachine: [] as Locale[],
  byTag: new BoundedCache<string, Locale[]>(MAX_LOCALES),
}));

/** A list such as `navigator.languages` means its first known tag. */
function tagAmong(context: Context, tags: unknown): string | null {
  if (!Array.isArray(tags)) return String(tags);
  return tags.map(String).filter((tag: string) => context.localeProvider.resolve(tagOf(tag)))[0] ?? null;
}

function find(
  context: Context,
  given: string | null | undefined,
  numbering: string | null | undefined,
  calendar: string | null | undefined,
  weeks: WeekRules | null,
): Locale {
  const tag = !given ? null : typeof given === "string" ? given : tagAmong(context, given);
  // A key in the tag wins over a default.
  numbering ||= context.defaultNumberingSystem && !hasKey(tag, "-nu-") ? context.defaultNumberingSystem : null;
  calendar ||= context.defaultOutputCalendar && !hasKey(tag, "-ca-") ? context.defaultOutputCalendar : null;
  weeks ??= context.defaultWeekSettings;
  const { ofMachine, byTag } = localesOf(context);
  const variants = tag ? (byTag.get(tag) ?? byTag.set(tag, [])) : ofMachine;
  for (const locale of variants) {
    const hasNames = locale.givenNumbering === numbering && locale.givenCalendar === calendar;
    if (hasNames && isSameWeek(locale.weekSettings, weeks)) return locale;
  }
  return add(variants, new Locale(context, tag, numbering, calendar, readWeekSettings(weeks)));
}

function add(variants: Locale[], locale: Locale): Locale {
  const { givenTag, givenNumbering, givenCalendar, context } = locale;
  // The keys of a tag are resolved by the provider, behind which there may be a stub.
  const isStubbed = hasKey(givenTag, "-u-") && isNaN(context.localeProvider.revision ?? 0);
  const isKept = !isStubbed && `${givenNumbering}${givenCalendar}`.length < MAX_NAME_LENGTH;
  if (isKept && variants.push(locale) > MAX_VARIANTS) variants.shift();
  return locale;
}

/** The locale for a user's options, with the context's defaults. `unsetTag` stands in for the machine's locale. */
export function localeFor(context: Context, options: LocaleRequest | null | undefined, unsetTag?: string): Locale {
  return find(
    context,
    options?.locale || context.defaultLocale || unsetTag,
    options?.numberingSystem,
    options?.outputCalendar,
    readWeekSettings(options?.weekSettings),
  );
}
