import { BoundedCache } from "../collections/bounded-cache";
import { hide } from "../collections/objects";
import { seal, type Seal, unseal } from "../collections/sealed";
import { type Context, currentContext, perContext } from "../context/context";
import type { WeekRules } from "../contracts/locale-provider";
import { readWeekSettings } from "./week-settings";
import { Wording } from "./wording";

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

/** What values hold of their locale: its settings, for deep equality to compare, and nothing that ever changes. */
export class LocaleHandle implements LocaleRequest {
  declare readonly locale: string;
  /** Missing from the copies that deep-cloning tools make. */
  declare readonly sealed?: Seal<Locale>;
  readonly numberingSystem: string | null;
  readonly outputCalendar: string | null;
  readonly weekSettings: WeekRules | null;

  constructor(locale: Locale) {
    this.numberingSystem = locale.numberingSystem;
    this.outputCalendar = locale.outputCalendar;
    this.weekSettings = locale.weekSettings;
    // A getter, as finding the machine's locale wakes Intl, which takes milliseconds.
    Object.defineProperty(this, "locale", TAG_PROPERTY);
    hide(this, "sealed", seal(locale));
  }
}

export function localeBehind(handle: LocaleHandle): Locale {
  return unseal(handle.sealed) ?? localeFor(currentContext(), handle);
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

  constructor(
    readonly context: Context,
    /** Null for the machine's locale. */
    readonly givenTag: string | null,
    readonly givenNumbering: string | null,
    readonly givenCalendar: string | null,
    readonly weekSettings: WeekRules | null,
  ) {
    let tag = givenTag && String(givenTag).replace(/-x-.*/, "");
    if (tag && /-u-/.test(tag)) {
      const provider = context.localeProvider;
      if (!provider.resolve(tag)) tag = tag.replace(/-u-.*/, "");
      const resolved = provider.dateFormatter(tag, {}).resolvedOptions();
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
    const { caches } = this.context;
    if (this.cachedFor !== caches) {
      const provider = this.context.localeProvider;
      const tag = this.publicTag ?? provider.resolve() ?? "en-US";
      this.cachedWording = new Wording(provider, tag, this.numberingSystem, this.outputCalendar);
      this.cachedFor = caches;
    }
    return this.cachedWording!;
  }

  get weekRules(): WeekRules {
    return this.weekSettings ?? this.context.localeProvider.weekRules(this.tag);
  }

  /** This locale with the settings that `changes` has. `unsetTag` stands in for the machine's locale. */
  derive(changes: LocaleRequest | null | undefined, unsetTag?: string): Locale {
    if (!changes && !unsetTag) return this;
    // A key in a new tag wins over what is inherited.
    const tag = changes?.locale;
    return find(
      this.context,
      tag || this.givenTag || this.context.defaultLocale || unsetTag,
      changes?.numberingSystem || (tag && /-nu-/.test(tag) ? null : this.numberingSystem),
      changes?.outputCalendar || (tag && /-ca-/.test(tag) ? null : this.outputCalendar),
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

const localesOf = perContext(() => ({
  byKey: new BoundedCache<string, Locale>(200),
  last: undefined as Locale | undefined,
}));

function find(
  context: Context,
  tag: string | null | undefined,
  numbering: string | null | undefined,
  calendar: string | null | undefined,
  weeks: WeekRules | null,
): Locale {
  // A list such as `navigator.languages` means its first known tag.
  if (Array.isArray(tag)) tag = tag.filter((item: string) => context.localeProvider.resolve(item))[0];
  tag ||= null;
  // A key in the tag wins over a default.
  numbering ||= (context.defaultNumberingSystem && !/-nu-/.test(tag!) && context.defaultNumberingSystem) || null;
  calendar ||= (context.defaultOutputCalendar && !/-ca-/.test(tag!) && context.defaultOutputCalendar) || null;
  weeks ??= context.defaultWeekSettings;
  const locales = localesOf(context);
  const last = locales.last;
  if (
    last &&
    last.givenTag === tag &&
    last.givenNumbering === numbering &&
    last.givenCalendar === calendar &&
    last.weekSettings === weeks
  ) {
    return last;
  }
  const key = numbering || calendar || weeks ? JSON.stringify([tag, numbering, calendar, weeks]) : String(tag ?? "");
  return (locales.last =
    locales.byKey.get(key) ?? locales.byKey.set(key, new Locale(context, tag, numbering, calendar, weeks)));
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
