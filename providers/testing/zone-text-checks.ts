import { isWritableZoneName } from "../../src/contracts/zone-name";
import type { ZoneProvider } from "../../src/contracts/zone-provider";
import { demand, show } from "./report";
import { type CheckedZone, showInstant } from "./zone-rules-checks";

// Daymark reads these names without asking a provider.
const UTC_NAME = /^(utc|gmt)$/i;
const SETTING_NAME = /^(local|system|default)$/i;

/** Where RFC 9557 cannot hold a zone's name, ISO text has the name of its rules, which must lead to the same rules. */
export function checkTextReadsBack(provider: ZoneProvider, name: string, { rules, samples }: CheckedZone): void {
  if (isWritableZoneName(name) || !isWritableZoneName(rules.name)) return;
  const problem = `its ISO text does not read back: that has the name of its rules, ${show(rules.name)}`;
  demand(!SETTING_NAME.test(rules.name), () => `${problem}, which means the machine's zone or the default`);
  const readBack = UTC_NAME.test(rules.name) ? { offsetSecondsAt: (): number => 0 } : provider.find(rules.name);
  demand(!!readBack, () => `${problem}, which find does not know`);
  for (const { epochMs, offsetSeconds } of samples) {
    demand(
      readBack.offsetSecondsAt(epochMs) === offsetSeconds,
      () => `${problem}, which has another offset at ${showInstant(epochMs)}`,
    );
  }
}
