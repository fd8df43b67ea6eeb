// Bundled by webpack for a browser. It mixes `import` and `require`, as an application and its dependencies do.
import { DateTime, InvalidArgumentError, Settings } from "daymark";
import { BundledLocaleProvider } from "daymark/locales";
import de from "daymark/locales/de";
import { fromMomentFormat } from "daymark/moment";
import { PlainDate } from "daymark/plain";
import { checkZoneProvider } from "daymark/testing";
import { tzdb } from "daymark/tzdb";
import { WindowsZoneProvider } from "daymark/zones";

Settings.zoneProvider = new WindowsZoneProvider(tzdb);
Settings.defaultZone = "Tokyo Standard Time";
Settings.localeProvider = new BundledLocaleProvider([de, require("daymark/locales/fr")]);
const dt = DateTime.fromISO("2024-03-31T01:00Z", { zone: "Europe/Berlin" });

let error;
try {
  fromMomentFormat(1);
} catch (thrown) {
  error = thrown;
}

const { WorkCalendar } = require("daymark/work");
const due = new WorkCalendar({ weekend: [6, 7] }).plusWorkdays(PlainDate.fromISO("2024-03-29"), 2).toDateTime();

globalThis.result = {
  texts: ["de", "fr"].map((locale) => dt.setLocale(locale).toFormat("MMMM HH:mm")),
  due: due.toISO(),
  oneCopy:
    require("daymark").Settings === Settings &&
    error instanceof InvalidArgumentError &&
    due instanceof DateTime &&
    typeof checkZoneProvider === "function",
};
