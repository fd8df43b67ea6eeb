/**
 * Checks for providers of your own, and a fake clock and fake zones for tests.
 * @packageDocumentation
 */

export { checkLocaleProvider } from "./check-locale-provider";
export type { LocaleCheckOptions } from "./check-locale-provider";
export { checkZoneProvider } from "./check-zone-provider";
export type { ZoneCheckOptions } from "./check-zone-provider";
export { FakeClock } from "./fake-clock";
export { FakeZoneProvider } from "./fake-zone-provider";
export type { FakeTransition, FakeZone } from "./fake-zone-provider";
export type { CheckResult } from "./report";
