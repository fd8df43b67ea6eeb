// Writes docs/capabilities.md from the built package: a cell says "yes" only for a claim that the conformance kit has
// just run. With --check, it fails if the page is stale and writes nothing.

const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const prettier = require("prettier");
const daymark = require("daymark");
const { BundledLocaleProvider } = require("daymark/locales");
const { checkLocaleProvider, checkZoneProvider } = require("daymark/testing");
const { tzdb } = require("daymark/tzdb");
const { ZoneinfoZoneProvider } = require("daymark/zoneinfo");
const { ICalendarZoneProvider, ReloadableZoneProvider, WindowsZoneProvider } = require("daymark/zones");

const CALENDAR = readFileSync(path.join(__dirname, "../docs/examples/invitation.ics"), "utf8");
const PAGE = path.join(__dirname, "../docs/capabilities.md");

const ZONE_PROVIDERS = {
  "`IntlZoneProvider`": new daymark.IntlZoneProvider(),
  "`tzdb`": tzdb,
  "`ZoneinfoZoneProvider`": new ZoneinfoZoneProvider(),
  "`FixedOffsetZoneProvider`": new daymark.FixedOffsetZoneProvider(),
  "`FallbackZoneProvider`": new daymark.FallbackZoneProvider(),
};

const ADDED_ZONE_PROVIDERS = {
  "`WindowsZoneProvider`": new WindowsZoneProvider(tzdb),
  "`ReloadableZoneProvider`": new ReloadableZoneProvider(tzdb),
  "`ICalendarZoneProvider`": new ICalendarZoneProvider(CALENDAR),
};

const LOCALE_PROVIDERS = {
  "`IntlLocaleProvider`": new daymark.IntlLocaleProvider(),
  "`BundledLocaleProvider`": new BundledLocaleProvider([require("daymark/locales/en"), require("daymark/locales/de")]),
  "`FallbackLocaleProvider`": new daymark.FallbackLocaleProvider(),
};

const ZONE_FEATURES = {
  namedZones: [
    "Zones such as America/New_York",
    'The value is invalid, with the reason "unsupported zone". UTC and offsets such as `UTC+5:30` always work.',
  ],
  systemZone: [
    "The machine's zone",
    "Daymark asks the provider for the zone that the host names, and uses the offsets of `Date` if that is unknown.",
  ],
  zoneList: ["A list of its zones", "`Info.zoneNames()` is empty."],
  transitions: [
    "Its own transitions",
    "`nextTransition()` and `previousTransition()` still work: Daymark searches the offsets, which is slower.",
  ],
  abbreviations: [
    "Abbreviations such as AEST",
    "`zoneAbbreviation` is the locale provider's short name, which for many zones is an offset such as GMT+10.",
  ],
};

const dateIn = ({ DateTime }, options) =>
  DateTime.fromISO("2024-03-05T12:00", { zone: "America/New_York", ...options });

// Each example runs on every provider, so that the page shows real output.
const LOCALE_FEATURES = {
  languages: [
    "Other languages",
    "A date in German",
    (context) => dateIn(context, { locale: "de" }).toLocaleString({ dateStyle: "long" }),
  ],
  numberingSystems: [
    "Other digits",
    "A year in Devanagari",
    (context) => dateIn(context, { numberingSystem: "deva" }).toLocaleString({ year: "numeric" }),
  ],
  calendars: [
    "Other calendars",
    "A date in the Hebrew calendar",
    (context) => dateIn(context, { outputCalendar: "hebrew" }).toLocaleString({ dateStyle: "long" }),
  ],
  zoneNames: ["Long zone names", "New York in winter", (context) => dateIn(context).offsetNameLong],
  relativeTime: [
    "Localized relative time",
    "Three days ago in German",
    (context) => dateIn(context, { locale: "de" }).toRelative({ base: dateIn(context).plus({ days: 3 }) }),
  ],
  units: [
    "Localized units and lists",
    "A duration in German",
    ({ Duration }) => Duration.fromObject({ hours: 2, minutes: 15 }, { locale: "de" }).toHuman(),
  ],
  weekRules: [
    "Regional weeks",
    "The first day of an Egyptian week",
    ({ Info }) => Info.weekdays("long")[Info.getStartOfWeek({ locale: "en-EG" }) - 1],
  ],
};

function table(header, rows) {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function matrix(providers, features, check) {
  for (const [name, provider] of Object.entries(providers)) {
    const { ok, failures } = check(provider);
    if (!ok) throw new Error(`${name} fails the conformance kit:\n${failures.join("\n")}`);
    const unlisted = Object.keys(provider.capabilities).find((key) => key !== "dataVersion" && !(key in features));
    if (unlisted) throw new Error(`${name} has the capability ${unlisted}, which the matrix lacks`);
  }
  const rows = Object.entries(features).map(([key, [title]]) => [
    `${title} (\`${key}\`)`,
    ...Object.values(providers).map((provider) => (provider.capabilities[key] ? "yes" : "no")),
  ]);
  return table(["Feature", ...Object.keys(providers)], rows);
}

function localeExamples() {
  const contexts = Object.values(LOCALE_PROVIDERS).map((localeProvider) =>
    daymark.createContext({ localeProvider, zoneProvider: tzdb, defaultLocale: "en-US" }),
  );
  const rows = Object.values(LOCALE_FEATURES).map(([, title, example]) => [title, ...contexts.map(example)]);
  return table(["Asked for", ...Object.keys(LOCALE_PROVIDERS)], rows);
}

function page() {
  const withoutZoneFeature = Object.entries(ZONE_FEATURES).map(([key, [, result]]) => [`\`${key}\``, result]);
  return `<!-- Generated by \`npm run matrix\` from tools/capability-matrix.js. -->

# What each provider can do

Each "yes" is a claim in the provider's \`capabilities\` that the [conformance kit](providers.md#testing) has run.
The Intl columns are for a complete Intl, such as Node 20's. On an older engine those providers claim less, and
\`Info.features()\` tells what is in use.

## Zones

${matrix(ZONE_PROVIDERS, ZONE_FEATURES, checkZoneProvider)}

The providers of \`daymark/zones\` depend on what they are given. The first two below claim what the provider inside
them claims, which here is \`tzdb\`. The third has abbreviations if its file has \`TZNAME\` lines.

${matrix(ADDED_ZONE_PROVIDERS, ZONE_FEATURES, checkZoneProvider)}

${table(["Without", "What you see"], withoutZoneFeature)}

Abbreviations do not replace the localized names that \`ZZZZ\` and \`offsetNameShort\` print: in American English, Sydney
is GMT+10 with \`tzdb\` too. [Zone names](providers.md#zone-names) says where each name comes from.

## Locales

${matrix(LOCALE_PROVIDERS, LOCALE_FEATURES, checkLocaleProvider)}

A missing feature never throws. This is what each provider prints, with the packs \`en\` and \`de\` loaded:

${localeExamples()}

Packs also lack day periods such as "in the evening", some number options and rare combinations of date options.
[Locale packs](locale-packs.md#what-packs-lack) lists what you get for each.
`;
}

async function main() {
  const text = await prettier.format(page(), { ...(await prettier.resolveConfig(PAGE)), filepath: PAGE });
  if (!process.argv.includes("--check")) return writeFileSync(PAGE, text);
  if (existsSync(PAGE) && readFileSync(PAGE, "utf8") === text) return;
  console.error("docs/capabilities.md is stale. Run `npm run build && npm run matrix`.");
  process.exitCode = 1;
}

main();
