// Overrides one IANA zone and leaves the others to Intl.
// Suppose that Germany stays on summer time from March 2030, and that the tz database does not say so yet.

const { chainZoneProviders, createContext, IntlZoneProvider } = require("daymark");
const { checkZoneProvider } = require("daymark/testing");

const intl = new IntlZoneProvider();
const official = intl.find("Europe/Berlin");
const LAST_CHANGE_MS = Date.UTC(2030, 2, 31, 1);

const berlin = {
  name: "Europe/Berlin",
  offsetSecondsAt: (epochMs) => (epochMs < LAST_CHANGE_MS ? official.offsetSecondsAt(epochMs) : 2 * 3600),
};
// Intl takes names in any letter case, so the override has to as well.
const company = { name: "company", find: (name) => (name.toLowerCase() === "europe/berlin" ? berlin : undefined) };

const zoneProvider = chainZoneProviders(company, intl);
const { DateTime } = createContext({ zoneProvider, defaultLocale: "en-GB" });

const noon = DateTime.utc(2031, 1, 15, 12);
for (const zone of ["Europe/Berlin", "Europe/Paris"]) {
  console.log(`${zone}: ${noon.setZone(zone).toLocaleString({ timeStyle: "long" })}`);
}
// Daymark finds transitions from the offsets alone.
console.log(`Berlin's last change: ${noon.setZone("Europe/Berlin").previousTransition().toISO()}`);
console.log(`Failures in the kit: ${JSON.stringify(checkZoneProvider(zoneProvider).failures)}`);
