// Changes the machine's zone several times, and prints what the source sees each time.
const { readFileSync } = require("node:fs");
const { transpileModule } = require("typescript");

require.extensions[".ts"] = (module, file) => {
  const compilerOptions = { module: "commonjs", target: "es2020" };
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
console.log(JSON.stringify(seen));
