// Bundled by webpack for a browser. It mixes `import` and `require`, as an application and its dependencies do.
import { DateTime, InvalidArgumentError, Settings } from "daymark";
import { BundledLocaleProvider } from "daymark/locales";
import de from "daymark/locales/de";
import { fromMomentFormat } from "daymark/moment";
import { tzdb } from "daymark/tzdb";

Settings.zoneProvider = tzdb;
Settings.localeProvider = new BundledLocaleProvider([de, require("daymark/locales/fr")]);
const dt = DateTime.fromISO("2024-03-31T01:00Z", { zone: "Europe/Berlin" });

let error;
try {
  fromMomentFormat(1);
} catch (thrown) {
  error = thrown;
}

globalThis.result = {
  texts: ["de", "fr"].map((locale) => dt.setLocale(locale).toFormat("MMMM HH:mm")),
  oneCopy: require("daymark").Settings === Settings && error instanceof InvalidArgumentError,
};
