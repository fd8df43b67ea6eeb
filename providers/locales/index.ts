export { BundledLocaleProvider } from "./bundled-locale-provider";
export type { LocalePack } from "./locale-pack";
