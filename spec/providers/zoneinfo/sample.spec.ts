import { existsSync } from "node:fs";
import { join } from "node:path";
import { TzdbZoneProvider } from "../../../providers/tzdb";
import { ZoneinfoZoneProvider } from "../../../providers/zoneinfo";
import { packZones } from "../../../tools/pack/zone-pack";
import { disagreements, hasZdump, zdump } from "./zdump";

// Negative daylight time, Ramadan, a skipped day, half an hour of daylight time, and seconds. The sweep has every zone.
const ZONES = ["Europe/Dublin", "Africa/Casablanca", "Pacific/Apia", "Australia/Lord_Howe", "Africa/Monrovia"];
const directory = process.env.TZDIR || "/usr/share/zoneinfo";
const paths = ZONES.map((name) => join(directory, name));

(hasZdump && paths.every(existsSync) ? test : test.skip)(
  "a folder and its pack agree with zdump (needs tzdata)",
  async () => {
    const dumped = await zdump(paths, 1800, 2101);
    expect([...dumped.values()].flat().length).toBeGreaterThan(500);
    for (const provider of [
      new ZoneinfoZoneProvider(directory),
      new TzdbZoneProvider(packZones({ directory, zones: ZONES })),
    ]) {
      expect(ZONES.flatMap((name, index) => disagreements(provider.find(name), dumped.get(paths[index])))).toEqual([]);
    }
  },
);
