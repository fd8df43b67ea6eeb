/**
 * Languages from locale packs, with no need of `Intl`.
 * @packageDocumentation
 */

export { BundledLocaleProvider } from "./bundled-locale-provider";
export type { LocalePack } from "./locale-pack";
