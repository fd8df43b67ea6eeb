// The examples run as users run them: in a process of their own, on the built package.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { DateTime } from "luxon";

const fileOf = (name) => join(__dirname, "../../docs/examples", name);
const run = (name) => execFileSync(process.execPath, [fileOf(name)], { encoding: "utf8" });

test("the tour prints what Luxon works out", () => {
  const output = run("tour.js").replace(/ {2,}/g, "|");
  const meeting = DateTime.fromISO("2024-03-30T09:00", { zone: "Europe/Berlin", locale: "en-US" });
  const nextDay = meeting.plus({ days: 1 });
  const print = (time) => time.toFormat("EEE d MMM HH:mm ZZ");

  expect(output.split("|2024-03-30T08:00:00.000Z\n")).toHaveLength(5);
  expect(output).toContain(`|Asia/Kathmandu|${print(meeting.setZone("Asia/Kathmandu"))}\n`);
  expect(output).toContain("|the change|Sun 31 Mar 03:00 +02:00\n");
  expect(output).toContain(`|a day later|${print(nextDay)}\n`);
  expect(output).toContain(`|24 hours later|${print(meeting.plus({ hours: 24 }))}\n`);
  expect(output).toContain("|hours in that day|23\n");
  expect(output).toContain(`skipped|${print(nextDay.set({ hour: 2, minute: 30 }))}\n`);
  for (const locale of ["en-US", "de", "fr", "ja", "ar-EG"]) {
    const local = nextDay.setLocale(locale);
    const relative = local.toRelativeCalendar({ base: meeting });
    expect(output).toContain(`|${locale}|${local.toLocaleString(DateTime.DATE_HUGE)} (${relative})\n`);
  }
  expect(output).toMatch(/\|2024-02-30\|.*30.*day/);
});

test("the company zone overrides Berlin alone, and does not call it CET", () => {
  expect(run("company-zone.js").trim().split("\n")).toEqual([
    "Europe/Berlin: 14:00:00 GMT+2",
    "Europe/Paris: 13:00:00 CET",
    "Berlin's last change: 2030-03-31T03:00:00.000+02:00",
    "Failures in the kit: []",
  ]);
});

test("house month names reach presets, tokens, the parser and Info", () => {
  expect(run("house-months.js").trim().split("\n")).toEqual([
    "Preset: Sept. 5, 2024",
    "Token: 5 Sept.",
    "Parsed: 2024-08-01",
    "Names: Jan. Feb. March April May June July Aug. Sept. Oct. Nov. Dec.",
    `French: ${DateTime.utc(2024, 9, 5, { locale: "fr" }).toLocaleString(DateTime.DATE_MED)}`,
    "Failures in the kit: []",
  ]);
});

describe("the tenant server", () => {
  let server;
  let origin;
  const get = async (path) => {
    const response = await fetch(origin + path);
    return { status: response.status, ...(await response.json()) };
  };
  const seenIn = (zone, locale, iso) => {
    const time = DateTime.fromISO(iso, { zone, locale });
    return { status: 200, iso: time.toISO(), text: time.toLocaleString(DateTime.DATETIME_MED) };
  };

  beforeAll(async () => {
    server = spawn(process.execPath, [fileOf("tenant-server.js")], { stdio: ["ignore", "pipe", "inherit"] });
    const [output] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    origin = new URL(String(output).split("\n")[0]).origin;
  });
  afterAll(() => server.kill());

  test("gives each tenant its own rules, language and clock", async () => {
    const at = "2024-07-01T10:00Z";
    expect(await Promise.all([`/berlin?at=${at}`, `/factory?at=${at}`, "/demo", `/berlin?at=${at}`].map(get))).toEqual([
      seenIn("Europe/Berlin", "de", at),
      seenIn("UTC+1", "en-GB", at),
      seenIn("Asia/Tokyo", "ja", "2030-01-01T00:00Z"),
      seenIn("Europe/Berlin", "de", at),
    ]);
    expect((await get("/berlin")).iso).not.toMatch(/^2030-01-01T01:00:00.000/);
  });

  test("refuses what it does not know", async () => {
    expect(await get("/__proto__")).toEqual({ status: 404, error: "no such tenant" });
    expect(await get("/berlin?at=soon")).toEqual({ status: 400, error: expect.stringContaining("soon") });
  });
});
