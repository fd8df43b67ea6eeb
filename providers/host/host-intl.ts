/** The parts of `Intl` that a provider uses. Any may be missing, and a polyfill's classes will do. */
export interface IntlLike {
  /** Needed for zones and for dates in other languages. */
  readonly DateTimeFormat?: unknown;
  /** Needed for digits and units. */
  readonly NumberFormat?: unknown;
  /** Needed for relative time. */
  readonly RelativeTimeFormat?: unknown;
  /** Needed for lists. */
  readonly ListFormat?: unknown;
  /** Needed for week rules. */
  readonly Locale?: unknown;
  /** Needed for the list of zones. */
  readonly supportedValuesOf?: unknown;
}

/** Options of the two Intl providers. */
export interface IntlProviderOptions {
  /** What to use in place of the global `Intl`. */
  readonly intl?: IntlLike | undefined;
}

export type PartialIntl = Partial<typeof Intl> & { supportedValuesOf?(key: "timeZone"): string[] };

declare const process: { versions?: Record<string, string | undefined> } | undefined;

const NO_INTL: PartialIntl = {};

export function hostIntl(): PartialIntl {
  return (typeof Intl === "object" && Intl) || NO_INTL;
}

/** The release of the host's "tz" or "cldr" data, where the host tells. */
export function hostDataVersion(data: string): string | undefined {
  return typeof process === "undefined" ? undefined : process.versions?.[data];
}

/** Intl says by throwing that it lacks a zone, a locale or an option. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function hostZoneName(intl: PartialIntl): string | undefined {
  return attempt(() => new intl.DateTimeFormat!().resolvedOptions().timeZone);
}

/** An instant to hand to Intl. Fake timers take 0 for no date, and Intl drops the fraction. */
export function instantForIntl(epochMs: number): number {
  return epochMs || 0.5;
}

/** A stub's instances may have what its prototype lacks. */
export function printsParts({ DateTimeFormat }: PartialIntl): boolean {
  return !!(DateTimeFormat?.prototype?.formatToParts || attempt(() => new DateTimeFormat!().formatToParts));
}

/** Whether the host is no engine too old for the Intl locale provider. A stub with only a few methods is none. */
export function hostHasLocales(): boolean {
  const intl = hostIntl();
  return !!intl.DateTimeFormat && (!("format" in (intl.DateTimeFormat.prototype ?? {})) || printsParts(intl));
}
