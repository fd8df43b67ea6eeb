// Runs in a project where "luxon" is Daymark. cron-parser imports the global classes, and knows nothing of tenants.
const http = require("node:http");
const { setTimeout: sleep } = require("node:timers/promises");
const { CronExpressionParser } = require("cron-parser");
const { createContext, DateTime, FixedOffsetZoneProvider, Settings } = require("luxon");
const { withContext } = require("luxon/scope");
const { tzdb } = require("luxon/tzdb");

// Every tenant calls its zone by this name, and each has other rules for it.
const ZONE = "Europe/Berlin";
const PROVIDERS = {
  official: () => tzdb,
  // A new provider for each request, which has to be collected with it.
  winter: () => new FixedOffsetZoneProvider({ [ZONE]: 60 }),
  moved: () => ({ name: "moved", find: () => tzdb.find("America/New_York") }),
};
const optionsOf = ({ rules, locale, nowMs }) => ({
  zoneProvider: PROVIDERS[rules](),
  defaultZone: ZONE,
  defaultLocale: locale,
  now: () => nowMs,
});

const kept = new Map();
function keptContextOf(job) {
  if (!kept.has(job.tenant)) kept.set(job.tenant, createContext(optionsOf(job)));
  return kept.get(job.tenant);
}

async function nextRuns({ cron, pauseMs, otherLocale }) {
  await sleep(pauseMs);
  if (otherLocale) Settings.defaultLocale = otherLocale;
  const schedule = CronExpressionParser.parse(cron, { tz: ZONE });
  const runs = [];
  for (let count = 0; count < 3; count++) {
    await new Promise((resolve) => setImmediate(resolve));
    runs.push(DateTime.fromJSDate(schedule.next().toDate()));
  }
  return runs;
}

let active = 0;
let mostActive = 0;

async function answer(job) {
  mostActive = Math.max(mostActive, ++active);
  const runs = await withContext(job.isKept ? keptContextOf(job) : optionsOf(job), () => nextRuns(job));
  active--;
  // Outside the scope, the values still have the tenant's rules, language and clock.
  return runs.map((run) => [run.plus({ days: 1 }).toISO(), run.monthLong, run.diffNow().toMillis()]);
}

function status() {
  const { Bun, gc } = globalThis;
  if (Bun) Bun.gc(true);
  else gc();
  const heapBytes = Bun ? require("bun:jsc").heapSize() : process.memoryUsage().heapUsed;
  return { heapBytes, mostActive, globals: [Settings.defaultLocale, Settings.zoneProvider.name] };
}

const server = http.createServer(async (request, response) => {
  const job = new URL(request.url, "http://127.0.0.1").searchParams.get("job");
  response.end(JSON.stringify(job ? await answer(JSON.parse(job)) : status()));
});
server.listen(0, "127.0.0.1", () => console.log(server.address().port));
