// Prints, as JSON, what MUI's date field shows in each language and format, and what its adapter reads back.
const { AdapterLuxon } = require("@mui/x-date-pickers/AdapterLuxon");
const { DateTimeField } = require("@mui/x-date-pickers/DateTimeField");
const { LocalizationProvider } = require("@mui/x-date-pickers/LocalizationProvider");
const { DateTime } = require("luxon");
const { createElement } = require("react");
const { renderToStaticMarkup } = require("react-dom/server");

const LOCALES = `ar be bg bn ca cs da de el en-GB en-US es et eu fa fi fr fr-CA he hi hr hu id is it ja kk ko lt lv mk
  ms nb nl pl pt pt-BR ro ru sk sl sr sv th tr uk ur vi zh-CN zh-HK zh-TW`.split(/\s+/);
const FORMATS = [undefined, "D", "DD", "DDD", "DDDD", "t", "T", "tt", "f", "ff"];
const value = DateTime.fromISO("2024-05-15T14:07:09", { zone: "Europe/Berlin" });

function shownText(adapterLocale, format) {
  const field = createElement(DateTimeField, { value, format });
  const html = renderToStaticMarkup(
    createElement(LocalizationProvider, { dateAdapter: AdapterLuxon, adapterLocale }, field),
  );
  return /<input[^>]* value="([^"]*)"/.exec(html)[1];
}

function outcomeOf(action) {
  try {
    return action();
  } catch (error) {
    return { threw: error.message };
  }
}

const results = {};
for (const locale of LOCALES) {
  const adapter = new AdapterLuxon({ locale });
  for (const format of FORMATS)
    results[`${locale} ${format ?? "default"}`] = outcomeOf(() => shownText(locale, format));
  for (const name of Object.keys(adapter.formats)) results[`${locale} ${name}`] = adapter.format(value, name);
  const typed = adapter.formatByString(value, "d MMMM yyyy HH:mm");
  results[`${locale} reads its own text`] = adapter.parse(typed, "d MMMM yyyy HH:mm").toISO()?.slice(0, 16) ?? null;
  results[`${locale} has a 12-hour clock`] = adapter.is12HourCycleInCurrentLocale();
  results[`${locale} weeks`] = adapter
    .getWeekArray(value)
    .map(([day]) => [day.day, adapter.getWeekNumber(day)])
    .join(" ");
}
console.log(JSON.stringify(results));
