/**
 * The data of one locale, as plain JSON: a module such as `daymark/locales/de`, or a file from `daymark-pack`.
 * Its other members belong to its format, and only `BundledLocaleProvider` reads them.
 */
export interface LocalePack {
  /** The version of the pack format. */
  readonly format: number;
  /** The CLDR release that the data comes from, such as "48.0". */
  readonly cldr: string;
  /** The locale, such as "de" or "pt-PT". */
  readonly tag: string;
}
