// A newspaper's own short month names in English, with everything else from Intl.
// Tokens and parsers read their names from the provider's parts, so they follow without further work.

const { createContext, IntlLocaleProvider } = require("daymark");
const { checkLocaleProvider } = require("daymark/testing");

const MONTHS = ["Jan.", "Feb.", "March", "April", "May", "June", "July", "Aug.", "Sept.", "Oct.", "Nov.", "Dec."];

class HouseLocaleProvider extends IntlLocaleProvider {
  name = "house";

  dateFormatter(tag, options) {
    const usual = super.dateFormatter(tag, options);
    const { locale, calendar } = usual.resolvedOptions();
    const hasShortMonth = options.month === "short" || options.dateStyle === "medium";
    if (!hasShortMonth || !/^en\b/.test(locale) || calendar !== "gregory") return usual;

    const formatToParts = (at) => {
      const month = MONTHS[new Date(at.epochMs + at.offsetSeconds * 1000).getUTCMonth()];
      return usual.formatToParts(at).map((part) => (part.type === "month" ? { type: "month", value: month } : part));
    };
    const format = (at) => formatToParts(at).reduce((text, part) => text + part.value, "");
    return { ...usual, format, formatToParts, formatRange: (start, end) => `${format(start)} – ${format(end)}` };
  }
}

const localeProvider = new HouseLocaleProvider();
const { DateTime, Info } = createContext({ localeProvider, defaultLocale: "en-US", defaultZone: "utc" });

const date = DateTime.fromISO("2024-09-05");
console.log(`Preset: ${date.toLocaleString(DateTime.DATE_MED)}`);
console.log(`Token: ${date.toFormat("d MMM")}`);
console.log(`Parsed: ${DateTime.fromFormat("Aug. 1, 2024", "MMM d, yyyy").toISODate()}`);
console.log(`Names: ${Info.months("short").join(" ")}`);
console.log(`French: ${date.setLocale("fr").toLocaleString(DateTime.DATE_MED)}`);
console.log(`Failures in the kit: ${JSON.stringify(checkLocaleProvider(localeProvider).failures)}`);
