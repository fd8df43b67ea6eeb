// One process serves tenants with their own zone rules, language and clock. Nothing here touches the global Settings.
// Run it with `node docs/examples/tenant-server.js [port]`, and open one of the addresses that it prints.

const http = require("node:http");
const { createContext, FixedOffsetZoneProvider } = require("daymark");
const { tzdb } = require("daymark/tzdb");

const tenants = new Map([
  ["berlin", createContext({ zoneProvider: tzdb, defaultZone: "Europe/Berlin", defaultLocale: "de" })],
  // The same zone name with other rules: this factory's machines stay on winter time.
  [
    "factory",
    createContext({
      zoneProvider: new FixedOffsetZoneProvider({ "Europe/Berlin": 60 }),
      defaultZone: "Europe/Berlin",
      defaultLocale: "en-GB",
    }),
  ],
  // For a demonstration account, time stands still.
  ["demo", createContext({ defaultZone: "Asia/Tokyo", defaultLocale: "ja", now: () => Date.UTC(2030, 0, 1) })],
]);

/** Answers /TENANT with the tenant's time now, and /TENANT?at=ISO with that time as the tenant sees it. */
function answer(url) {
  const [path, query] = url.split("?");
  const context = tenants.get(path.slice(1));
  if (!context) return [404, { error: "no such tenant" }];

  const { DateTime } = context;
  const at = new URLSearchParams(query).get("at");
  const time = at === null ? DateTime.now() : DateTime.fromISO(at);
  if (!time.isValid) return [400, { error: time.invalidExplanation }];
  return [200, { iso: time.toISO(), text: time.toLocaleString(DateTime.DATETIME_MED) }];
}

const server = http.createServer((request, response) => {
  const [status, body] = answer(request.url);
  response.writeHead(status, { "content-type": "application/json; charset=utf-8" });
  response.end(JSON.stringify(body));
});

server.listen(Number(process.argv[2] ?? 0), "127.0.0.1", () => {
  const origin = `http://127.0.0.1:${server.address().port}`;
  console.log([...tenants.keys()].map((name) => `${origin}/${name}?at=2024-07-01T10:00Z`).join("\n"));
});
