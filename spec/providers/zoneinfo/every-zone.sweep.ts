import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { tzdb, TzdbZoneProvider } from "../../../providers/tzdb";
import committedPack from "../../../providers/tzdb/data/zones.json";
import { ZoneinfoZoneProvider } from "../../../providers/zoneinfo";
import { packZones } from "../../../tools/pack/zone-pack";
import { disagreements, hasZdump, zdump } from "./zdump";

const directory = process.env.TZDIR || "/usr/share/zoneinfo";
const sourcePath = join(directory, "tzdata.zi");
const source = existsSync(sourcePath) ? readFileSync(sourcePath, "utf8") : "";
const names = [...source.matchAll(/^(?:Z|L \S+) (\S+)/gm)]
  .map((match) => match[1])
  .filter((name) => existsSync(join(directory, name)))
  .sort();
// Other systems build the same release without backzone, or leave out the old names.
const isPackedRelease =
  source.startsWith(`# version ${committedPack.release}\n`) &&
  /^# ddeps backzone/m.test(source) &&
  names.length === source.match(/^[ZL] /gm).length;

(hasZdump && names.length > 0 ? describe : describe.skip)("every zone up to 2100 (needs zdump and tzdata)", () => {
  const pathOf = (name) => realpathSync(join(directory, name));
  let dumped;
  beforeAll(async () => {
    const paths = [...new Set(names.map(pathOf))];
    const halves = [0, 1].map((half) => paths.filter((_, index) => index % 2 === half));
    dumped = new Map((await Promise.all(halves.map((half) => zdump(half, 1800, 2101)))).flatMap((map) => [...map]));
  });

  function expectAgreement(provider) {
    expect(provider.names()).toEqual(names);
    expect(names.flatMap((name) => disagreements(provider.find(name), dumped.get(pathOf(name))))).toEqual([]);
  }

  test("zdump has a real history to compare with", () => {
    expect([...dumped.values()].flat().length).toBeGreaterThan(20_000);
  });

  test("the zoneinfo provider agrees with zdump", () => expectAgreement(new ZoneinfoZoneProvider(directory)));

  test("a pack of the folder agrees with zdump", () => expectAgreement(new TzdbZoneProvider(packZones({ directory }))));

  (isPackedRelease ? describe : describe.skip)(`tzdb (needs Debian's tzdata ${committedPack.release})`, () => {
    test("agrees with zdump", () => expectAgreement(tzdb));

    test("is what the packer writes", () => expect(committedPack).toEqual(packZones({ directory })));
  });
});
