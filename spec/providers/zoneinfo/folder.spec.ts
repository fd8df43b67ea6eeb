import fs, { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ZoneinfoZoneProvider } from "../../../providers/zoneinfo";
import { InvalidArgumentError, ZoneProviderError } from "../../../src/errors/errors";
import { folderWith, tzif } from "./tzif-builder";

const plusFive = tzif({ footer: "<+05>-5" });
const originalTzdir = process.env.TZDIR;

afterEach(() => {
  jest.restoreAllMocks();
  if (originalTzdir === undefined) delete process.env.TZDIR;
  else process.env.TZDIR = originalTzdir;
});

describe("names", () => {
  let outer, provider;
  beforeAll(() => {
    const tzifNames = ["Area/City", "Factory", "posix/Area/City", "right/Area/City", "localtime", "posixrules"];
    outer = folderWith({
      ...Object.fromEntries(tzifNames.map((name) => ["zones/" + name, plusFive])),
      "zones/zone.tab": "# a table",
      "zones/Empty": "",
      "zones/Odd name": plusFive,
      "zones-beside/City": plusFive,
      Outside: plusFive,
    });
    const links = { Link: "Area/City", Out: "../Outside", Beside: "../zones-beside", Dead: "None", Loop: "Loop" };
    for (const [name, target] of Object.entries({ ...links, "Area/Self": "." })) {
      symlinkSync(target, join(outer, "zones", name));
    }
    provider = new ZoneinfoZoneProvider(join(outer, "zones"));
  });

  test("lists only zones", () => expect(provider.names()).toEqual(["Area/City", "Factory", "Link"]));

  test("match in any letter case, and a link keeps its own", () => {
    expect(provider.find("aREA/cITY").name).toBe("Area/City");
    expect(provider.find("AREA/CITY")).toBe(provider.find("Area/City"));
    expect([provider.find("link").name, provider.find("link").offsetSecondsAt(0)]).toEqual(["Link", 18_000]);
  });

  test.each([
    ...["../Outside", "Area/../../Outside", "Area/../Link", "..\\Outside", "Out", "Beside/City", "./Link", "..", "."],
    ...["Area", "Area/", "Area//City", "Area/City/More", "zone.tab", "Empty", "Dead", "Loop", "Link\0", "Link\n", ""],
    ...["posix/Area/City", "RIGHT/Area/City", "localtime", "posixrules", "__proto__", "constructor", "Lin\u212a"],
    undefined,
  ])("%j is unknown", (name) => expect(provider.find(name)).toBeUndefined());

  test("an absolute or endless path is unknown", () => {
    expect(provider.find(join(outer, "Outside"))).toBeUndefined();
    expect(provider.find("a/".repeat(1e6) + "a")).toBeUndefined();
  });
});

describe("files", () => {
  test("a zone is read once, and an unknown name is not remembered", () => {
    const folder = folderWith({ Old: plusFive });
    const provider = new ZoneinfoZoneProvider(folder);
    const rules = provider.find("Old");
    expect(provider.find("New")).toBeUndefined();
    rmSync(join(folder, "Old"));
    writeFileSync(join(folder, "New"), plusFive);
    expect(provider.find("Old")).toBe(rules);
    expect(provider.find("New").name).toBe("New");
  });

  test.each([
    [/"Bad".*Bad is damaged: it ends before its data/, plusFive.subarray(0, 60)],
    [/larger than 1000000 bytes/, Buffer.concat([plusFive, Buffer.alloc(1e6)])],
  ])("damage gives a typed error: %s", (message, Bad) => {
    const provider = new ZoneinfoZoneProvider(folderWith({ Bad }));
    expect(() => provider.find("Bad")).toThrow(ZoneProviderError);
    expect(() => provider.find("Bad")).toThrow(message);
  });

  test("a refused read is an error, not an unknown zone", () => {
    const provider = new ZoneinfoZoneProvider(folderWith({ Zone: plusFive }));
    jest.spyOn(fs, "readdirSync").mockImplementation(() => {
      throw Object.assign(new Error("permission denied"), { code: "EACCES" });
    });
    expect(() => provider.find("Zone")).toThrow(/zoneinfo.*Zone.*permission denied/);
  });
});

describe("the folder", () => {
  test("is the argument, else TZDIR", () => {
    process.env.TZDIR = folderWith({ FromEnvironment: plusFive });
    expect(new ZoneinfoZoneProvider().names()).toEqual(["FromEnvironment"]);
    expect(new ZoneinfoZoneProvider(folderWith({ Given: plusFive })).names()).toEqual(["Given"]);
  });

  (fs.existsSync("/usr/share/zoneinfo/Asia/Tokyo") ? test : test.skip)("is else the system's (needs tzdata)", () => {
    process.env.TZDIR = "";
    expect(new ZoneinfoZoneProvider().find("Asia/Tokyo").abbreviationAt(0)).toBe("JST");
  });

  test("must exist", () => {
    const missing = join(folderWith({}), "missing");
    for (const directory of [missing, __filename, "", "a\0b", 5, null]) {
      expect(() => new ZoneinfoZoneProvider(directory)).toThrow(InvalidArgumentError);
    }
    process.env.TZDIR = missing;
    expect(() => new ZoneinfoZoneProvider()).toThrow("named by TZDIR");
    delete process.env.TZDIR;
    jest.spyOn(fs, "statSync").mockReturnValue({ isDirectory: () => false });
    expect(() => new ZoneinfoZoneProvider()).toThrow("install tzdata");
  });

  test.each([
    [{ "tzdata.zi": "# version 2031a\n# ddeps\n" }, "2031a"],
    [{ "tzdata.zi": "# version unknown\n", "+VERSION": "2031b-rearguard\r\n" }, "2031b-rearguard"],
    [{ "+VERSION": Buffer.from("\ufeff2031c\r\n", "utf16le") }, "2031c"],
    [{}, undefined],
  ])("names its release: case %#", (files, release) => {
    expect(new ZoneinfoZoneProvider(folderWith(files)).capabilities.dataVersion).toBe(release);
  });
});
