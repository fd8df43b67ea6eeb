// Sends interleaved requests of unlike tenants to a server on the built package, on Node and on Bun.
// The right answers come from cron-parser on the real Luxon, which is given each tenant's settings as options.
const assert = require("node:assert/strict");
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const http = require("node:http");
const os = require("node:os");
const path = require("node:path");
const { json } = require("node:stream/consumers");
const { test } = require("node:test");

require("../engines/install")(__dirname);
const { CronExpressionParser } = require("cron-parser");
const { DateTime } = require("luxon");

const REQUESTS = 2000;
const ROUNDS = 4;
const CONNECTIONS = 200;
// A scope that was kept would cost several kilobytes.
const MAX_GROWTH_BYTES_PER_REQUEST = 200;

const RUNTIMES = {
  Node: [process.execPath, "--expose-gc"],
  Bun: [path.join(__dirname, "node_modules/@oven/bun-linux-x64/bin/bun"), "--no-install"],
};
const ZONES = { official: "Europe/Berlin", winter: "UTC+1", moved: "America/New_York" };
const LOCALES = ["de", "fr", "ja", "es", "pl"];
const CRONS = ["0 9 * * *", "30 2 * * *", "15 */6 * * *", "0 0 * * 1"];

/** Of 60 tenants, with clocks around the changes of offset in Europe and in America. */
function jobOf(index) {
  const tenant = (index * 7) % 60;
  return {
    tenant,
    rules: Object.keys(ZONES)[tenant % 3],
    locale: LOCALES[tenant % 5],
    nowMs: Date.UTC(2024, tenant % 2 ? 2 : 9, 7 + (tenant >> 1), 12),
    cron: CRONS[Math.floor(index / 60) % 4],
    pauseMs: (index * 13) % 23,
    isKept: index % 7 < 3,
    otherLocale: index % 11 === 0 ? "it" : undefined,
  };
}

function expectedOf({ rules, locale, nowMs, cron, otherLocale }) {
  const zone = ZONES[rules];
  return CronExpressionParser.parse(cron, { tz: zone, currentDate: new Date(nowMs) })
    .take(3)
    .map((date) => DateTime.fromJSDate(date.toDate(), { zone, locale: otherLocale ?? locale }))
    .map((run) => [run.plus({ days: 1 }).toISO(), run.monthLong, run - nowMs]);
}

function createProject() {
  const project = fs.mkdtempSync(path.join(os.tmpdir(), "daymark-scope-"));
  const copy = (from, to) => fs.cpSync(path.join(__dirname, from), path.join(project, to), { recursive: true });
  copy("../../package.json", "node_modules/luxon/package.json");
  copy("../../dist", "node_modules/luxon/dist");
  copy("node_modules/cron-parser", "node_modules/cron-parser");
  copy("server.js", "server.js");
  return project;
}

const jobs = Array.from({ length: REQUESTS }, (_, index) => jobOf(index));
const expected = jobs.map(expectedOf);

for (const [name, [program, ...flags]] of Object.entries(RUNTIMES)) {
  test(`${REQUESTS} interleaved requests on ${name}, ${ROUNDS} times`, { timeout: 600_000 }, async (context) => {
    const project = createProject();
    const agent = new http.Agent({ keepAlive: true, maxSockets: CONNECTIONS });
    const server = spawn(program, [...flags, "server.js"], { cwd: project, stdio: ["ignore", "pipe", "inherit"] });
    context.after(() => {
      agent.destroy();
      server.kill();
      fs.rmSync(project, { recursive: true });
    });
    const [output] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    assert.ok(Buffer.isBuffer(output), "the server did not start");
    const get = async (query) => {
      const [response] = await once(http.get(`http://127.0.0.1:${parseInt(output)}/?${query}`, { agent }), "response");
      return json(response);
    };

    const heapsBytes = [];
    for (let round = 0; round < ROUNDS; round++) {
      const answers = await Promise.all(jobs.map((job) => get(new URLSearchParams({ job: JSON.stringify(job) }))));
      answers.forEach((answer, index) => assert.deepEqual([jobs[index], answer], [jobs[index], expected[index]]));
      const { heapBytes, mostActive, globals } = await get("");
      assert.ok(mostActive >= 10, `only ${mostActive} requests were under way at once`);
      assert.deepEqual(globals, [null, "intl"]);
      heapsBytes.push(heapBytes);
    }
    context.diagnostic(`heap after each round: ${heapsBytes.map((bytes) => (bytes / 1e6).toFixed(2)).join(", ")} MB`);
    // The first rounds fill the caches and compile the code.
    const growthBytes = (heapsBytes.at(-1) - heapsBytes[1]) / ((ROUNDS - 2) * REQUESTS);
    assert.ok(growthBytes < MAX_GROWTH_BYTES_PER_REQUEST, `the heap grows by ${growthBytes} bytes a request`);
  });
}
