// The values whose clones are frozen in fixtures/clones.json, as V8 serializes them for IndexedDB and `postMessage`.
// That file has one set for Luxon 3.7.2 and one for each form that Daymark has released. Add to it, and change nothing.
const AT_MS = 1_698_543_000_123; // in the second pass of a repeated hour in Berlin
const WEEKS = { firstDay: 6, minimalDays: 2, weekend: [4, 5] };

module.exports = {
  named: ({ DateTime }) => DateTime.fromMillis(AT_MS, { zone: "Europe/Berlin", locale: "de" }),
  fixed: ({ DateTime }) => DateTime.fromMillis(AT_MS, { zone: "UTC-3:30", locale: "en-CA" }),
  utc: ({ DateTime }) => DateTime.fromMillis(0, { zone: "utc", locale: "en-US" }),
  system: ({ DateTime }) => DateTime.fromMillis(AT_MS, { zone: "system", locale: "fr" }),
  configured: ({ DateTime }) =>
    DateTime.utc(2024, 3, 5, {
      locale: "th",
      numberingSystem: "thai",
      outputCalendar: "buddhist",
      weekSettings: WEEKS,
    }),
  invalid: ({ DateTime }) => DateTime.invalid("because", "it is a sample"),
  duration: ({ Duration }) => Duration.fromObject({ months: 1, hours: -2.5 }, { locale: "es" }),
  longTerm: ({ Duration }) => Duration.fromObject({ years: 400 }, { locale: "es", conversionAccuracy: "longterm" }),
  ownRates: ({ Duration }) => Duration.fromObject({ hours: 20 }, { locale: "es", matrix: { days: { hours: 8 } } }),
  invalidDuration: ({ Duration }) => Duration.invalid("because", "it is a sample"),
  interval: (library) => module.exports.utc(library).until(module.exports.named(library)),
  invalidInterval: ({ Interval }) => Interval.invalid("because", "it is a sample"),
};
