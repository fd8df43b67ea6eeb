import { join } from "node:path";
import { TzdbZoneProvider } from "../../providers/tzdb";
import { runCommand } from "../../tools/pack/command";
import { packZones } from "../../tools/pack/zone-pack";
import { folderWith, tzif } from "../providers/zoneinfo/tzif-builder";
import { disagreements, FIXTURES, recorded, yearMs } from "../providers/zoneinfo/zdump";

const fat = join(FIXTURES, "fat");
const pack = (...args) => JSON.parse(runCommand(["zones", "--dir", fat, ...args]).text);
const open = (...args) => new TzdbZoneProvider(pack(...args));
const wrongAnswers = (provider, fromMs, untilMs) =>
  [...recorded].flatMap(([name, periods]) => disagreements(provider.find(name), periods, fromMs, untilMs));

test.each(["fat", "slim"])("a pack of %s files agrees with zdump", (kind) => {
  expect(wrongAnswers(new TzdbZoneProvider(packZones({ directory: join(FIXTURES, kind) })))).toEqual([]);
});

test("zones are chosen by name or prefix, in any case and order", () => {
  expect(open("europe/*", "ETC/utc").names()).toEqual(["Etc/UTC", "Europe/Berlin", "Europe/Dublin"]);
  expect(JSON.stringify(pack("Etc/UTC, Europe/*,Europe/Berlin"))).toBe(JSON.stringify(pack("europe/*", "ETC/utc")));
});

test("a pack records its format, release and years", () => {
  expect(pack("--from", "1990", "--to=2030")).toMatchObject({
    format: 1,
    release: "2026f",
    fromYear: 1990,
    toYear: 2030,
  });
  expect(open("--release", "2026f-ours").capabilities.dataVersion).toBe("2026f-ours");
});

test("equal zones are stored once", () => {
  const { zones, links } = packZones({ directory: folderWith({ A: tzif(), B: tzif() }) });
  expect([Object.keys(zones), links]).toEqual([["A"], { B: "A" }]);
});

test("a zone may have more types than the alphabet has letters", () => {
  const types = Array.from({ length: 60 }, (_, index) => [index * 60, "T" + index]);
  const directory = folderWith({ Many: tzif({ types, transitions: types.map((_, index) => [index * 1e6, index]) }) });
  const rules = new TzdbZoneProvider(packZones({ directory })).find("Many");
  expect(types.map((_, at) => [rules.offsetSecondsAt(at * 1e9), rules.abbreviationAt(at * 1e9)])).toEqual(types);
});

describe("limited years", () => {
  test.each([
    [1900, 1950],
    [1996, 1996],
    [2011, 2022],
    [2023, 2024],
    [2040, 2090],
  ])("%d to %d are exact, in local time too", (from, to) => {
    const provider = open("--from", String(from), "--to", String(to));
    expect(wrongAnswers(provider, yearMs(from) - 86_400_000, yearMs(to + 1) + 86_400_000)).toEqual([]);
  });

  test.each(["1990", "2020"])("before %s, the first offset holds", (from) => {
    const berlin = open("--from", from).find("Europe/Berlin");
    expect([berlin.offsetSecondsAt(Date.UTC(1985, 6)), berlin.transitionBefore(yearMs(+from))]).toEqual([
      3600,
      undefined,
    ]);
  });

  test("afterwards, a rule in force goes on, and otherwise the last offset holds", () => {
    const summerOffset = (to) => open("--to", to).find("Europe/Berlin").offsetSecondsAt(Date.UTC(2050, 6));
    expect([summerOffset("2000"), summerOffset("1990")]).toEqual([7200, 3600]);
  });
});

describe("the command line", () => {
  test("has help and an output file", () => {
    expect(runCommand(["--help"]).text).toContain("daymark-pack zones");
    expect(runCommand(["zones", "--dir", fat, "-o", "zones.json"]).outPath).toBe("zones.json");
  });

  test("packs a locale", () => {
    const { text } = runCommand(["locale", "de-AT"]);
    expect(JSON.parse(text).tag).toBe("de-AT");
    expect(text).toContain("Jänner");
  });

  test.each([
    [[], "no command given"],
    [["zone"], 'unknown command "zone"'],
    [["zones", "--years", "2000"], "--years"],
    [["zones", "--from", "24"], '--from needs a year of four digits, not "24"'],
    [["zones", "--from", "2030", "--to", "2020"], "is after the last"],
    [["locale"], "needs one language tag"],
    [["locale", "de", "fr"], "needs one language tag"],
    [["locale", "de", "--from", "2000"], '--from is an option of "zones"'],
    [["locale", "not a tag"], "not a tag"],
    [["zones", ""], "the list of zones is empty"],
    [["zones", "--dir", fat, "Mars/Base"], 'matches "Mars/Base"'],
    [["zones", "--dir", join(fat, "none")], "is not a folder"],
  ])("refuses %j", (args, message) => expect(() => runCommand(args)).toThrow(message));

  test.each([
    [{}, "has no TZif files"],
    [{ Cut: tzif().subarray(0, 50) }, "Cut is damaged"],
    [{ Odd: tzif({ types: [[0, "A|B"]] }) }, 'cannot pack Odd: the abbreviation "A|B"'],
  ])("refuses a bad folder: case %#", (files, message) => {
    expect(() => runCommand(["zones", "--dir", folderWith(files)])).toThrow(message);
  });
});
