// Changes the machine's zone several times, and prints what the source sees each time.
const { readFileSync } = require("node:fs");
const { transpileModule } = require("typescript");

require.extensions[".ts"] = (module, file) => {
  const compilerOptions = { module: "commonjs", target: "es2020", esModuleInterop: true };
  module._compile(transpileModule(readFileSync(file, "utf8"), { compilerOptions }).outputText, file);
};

const daymark = require("../../src/index.ts");
const { chainZoneProviders, createContext, FallbackZoneProvider, FixedOffsetZoneProvider, IntlZoneProvider } = daymark;

const withProvider = (zoneProvider) => createContext({ zoneProvider }).DateTime;
const classes = {
  default: daymark.DateTime,
  intl: withProvider(new IntlZoneProvider()),
  fallback: withProvider(new FallbackZoneProvider()),
  bare: withProvider({ name: "bare", find: () => undefined }),
  chain: withProvider(chainZoneProviders(new IntlZoneProvider())),
};
const overridden = withProvider(
  chainZoneProviders(new FixedOffsetZoneProvider({ "Europe/Berlin": 15 }), new IntlZoneProvider()),
);

const seen = {};
const note = (key, value) => (seen[key] ??= []).push(value);
for (const zone of ["America/New_York", "Asia/Kathmandu", "Europe/Berlin", "Europe/Paris"]) {
  process.env.TZ = zone;
  for (const [name, DateTime] of Object.entries(classes)) {
    note(name, `${DateTime.now().zoneName} ${DateTime.local(2024, 7).toISO()} ${DateTime.local(1850).toUTC().toISO()}`);
  }
  note("text", daymark.DateTime.fromISO("2024-07-01T00:00Z").toFormat("T ZZZZ", { locale: "en-US" }));
  note("overridden", overridden.local(2024, 7).offset);
}

const { tzdb } = require("../../providers/tzdb/index.ts");
classes.tzdb = withProvider(tzdb);
const VARIABLES = [
  "UTC+3",
  "UTC-3",
  "GMT+3",
  "JST-9",
  ":/etc/localtime",
  ":Asia/Tokyo",
  "",
  "No/Where",
  "IST",
  "EST5EDT",
];
for (const variable of VARIABLES) {
  process.env.TZ = variable;
  for (const [provider, DateTime] of Object.entries(classes)) {
    const value = DateTime.fromMillis(1.594e12);
    const { zoneName } = value;
    note("passedBack", {
      label: `TZ=${variable} with ${provider}, named ${zoneName}`,
      expected: 0 - new Date(1.594e12).getTimezoneOffset(),
      offsets: [
        value,
        value.toUTC().setZone(zoneName),
        DateTime.fromISO(value.toISO({ extendedZone: true }), { zone: "utc", setZone: true }),
        DateTime.fromSQL(value.toSQL({ includeZone: true }), { zone: "utc", setZone: true }),
      ].map(({ offset }) => offset),
    });
  }
  note("names", daymark.DateTime.now().zoneName);
}

// A class with a fixed time, as tests install one. It gives a summer's offset for every instant.
process.env.TZ = "America/Chicago";
const RealDate = Date;
const winterOffset = () => [1, 2, 3].map(() => daymark.DateTime.fromMillis(1.579e12).offset)[2];
globalThis.Date = class extends RealDate {
  constructor() {
    super(1.594e12);
  }
};
note("fixedTime", winterOffset());
globalThis.Date = RealDate;
note("fixedTime", winterOffset());

console.log(JSON.stringify(seen));
